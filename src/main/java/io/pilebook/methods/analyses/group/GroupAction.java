package io.pilebook.methods.analyses.group;

import io.pilebook.calc.Check;
import java.util.List;

/**
 * Two or more piles acting together.
 *
 * @param checks those of the whole group in compression
 */
public record GroupAction(Efficiency efficiency, Footprint footprint, List<Check> checks) {}
