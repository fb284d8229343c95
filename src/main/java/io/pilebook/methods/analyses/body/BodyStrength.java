package io.pilebook.methods.analyses.body;

import io.pilebook.calc.Check;
import io.pilebook.calc.expression.Variable;
import java.util.List;
import java.util.Optional;

/**
 * What the checks of the body found.
 *
 * @param allowable the long-term compression that the body may take, once its stresses are known
 * @param compression the checks that its compression enters; none unless an allowable load is among
 *     them
 */
public record BodyStrength(Optional<Variable> allowable, List<Check> compression) {}
