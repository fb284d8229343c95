package io.pilebook.methods.analyses.body;

import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Variable;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The allowable loads and stresses of one kind of pile body. */
interface Member {
  /** The long-term compression before reductions. */
  Variable compression();

  /** Writes the long-term tension; empty if nothing in the section carries it. */
  Optional<Variable> tension(Sheet sheet);

  /** The allowable tension under one load. */
  default Variable tensionLimit(Variable longTerm, BodyForces forces, Sheet sheet) {
    return forces.limit(longTerm, sheet);
  }

  /** Writes the allowable shear stress under a load. */
  Variable shearStress(BodyForces forces, Sheet sheet);

  /** Writes the checks of axial force with bending, for loads that all have a moment. */
  void bend(List<BodyForces> loads, BiFunction<BodyForces, Sheet, BodyForces> amplify, Sheet sheet);

  /** The standard whose limits these are; null if they are the engineer's own. */
  @Nullable Citation citation();
}
