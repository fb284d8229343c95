/** Load combinations: the codes that there are, and what they assume. */
@NullMarked
package io.pilebook.methods.analyses.combinations;

import org.jspecify.annotations.NullMarked;
