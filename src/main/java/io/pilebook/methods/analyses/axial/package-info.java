/** The check of each load against the ground's resistance to one pile. */
@NullMarked
package io.pilebook.methods.analyses.axial;

import org.jspecify.annotations.NullMarked;
