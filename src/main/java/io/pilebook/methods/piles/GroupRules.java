package io.pilebook.methods.piles;

import static io.pilebook.methods.codes.Sources.KDS;

import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.codes.kds241451_2021.BlockFactors;
import io.pilebook.model.Design;
import io.pilebook.model.Group;
import io.pilebook.model.Layer;

/** How piles of one type act in a group. */
public interface GroupRules {
  /** The kinds of ground that may each have an η of their own. */
  enum Kind {
    COHESIVE,
    GRANULAR,
    ROCK
  }

  default Kind kindOf(Layer layer) {
    return layer.cohesive() ? Kind.COHESIVE : Kind.GRANULAR;
  }

  /** Writes η for two or more piles, on the resistance that one kind of ground gives. */
  Variable efficiency(Design design, Group group, Kind kind, Sheet sheet);

  /** Checks the spacing, and the edge distance if the type's clause limits it. */
  void checkSpacing(Design design, Group group, Sheet sheet);

  default Citation blockClause() {
    return KDS.clause("2.3(10)②");
  }

  default BlockFactors blockFactors() {
    return BlockFactors.DRIVEN;
  }

  /** Whether a layer below is no weakness, though the tip's formula would give less in it. */
  default boolean isSoundBelow(Design design, Layer layer) {
    return false;
  }
}
