package io.pilebook.methods.analyses.displacement;

import io.pilebook.methods.analyses.lateral.LateralResponse;
import io.pilebook.methods.analyses.reactions.PileForces;

/** What the displacement method finds at once: the forces on the heads, and how the piles bend. */
public record CapResponse(PileForces forces, LateralResponse bending) {}
