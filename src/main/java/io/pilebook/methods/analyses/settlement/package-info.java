/** The settlement of one pile and of a group under service loads. */
@NullMarked
package io.pilebook.methods.analyses.settlement;

import org.jspecify.annotations.NullMarked;
