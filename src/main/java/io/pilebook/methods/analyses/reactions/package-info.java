/** The forces that each load puts on the piles under a rigid cap. */
@NullMarked
package io.pilebook.methods.analyses.reactions;

import org.jspecify.annotations.NullMarked;
