/** The resistance of piles in a group, their spacing, and punching into a weak layer below. */
@NullMarked
package io.pilebook.methods.analyses.group;

import org.jspecify.annotations.NullMarked;
