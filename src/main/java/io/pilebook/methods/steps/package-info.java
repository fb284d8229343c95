/** Ways to write inputs, limits and checks on a sheet, and what a step of the calculation finds. */
@NullMarked
package io.pilebook.methods.steps;

import org.jspecify.annotations.NullMarked;
