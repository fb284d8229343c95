package io.pilebook.methods.analyses.axial;

import io.pilebook.calc.Check;
import java.util.List;

/**
 * The checks of the ground in compression.
 *
 * @param ofPile those of the most loaded pile, whose demand is its axial force
 * @param ofGroup those of the group as a whole
 */
public record Bearing(List<Check> ofPile, List<Check> ofGroup) {}
