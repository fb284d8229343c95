package io.pilebook.methods.piles;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Variable;
import io.pilebook.model.Design;
import io.pilebook.model.Slice;
import java.util.List;
import java.util.Optional;

/** How settling ground drags on one type of pile. */
public interface DragRules {
  /** Writes the unit drag on a slice. */
  interface UnitDrag {
    Variable on(Design design, Slice slice, Sheet sheet);
  }

  /** Empty if the drag is the friction that the pile's resistance counted. */
  default Optional<UnitDrag> unitDrag() {
    return Optional.empty();
  }

  /** A drag that a slice has at the least, where the resistance's formula may give too little. */
  default Optional<UnitDrag> leastDrag(Slice slice) {
    return Optional.empty();
  }

  /** Writes the load factor on the drag of these slices, if the type's clause gives one. */
  default Optional<Variable> loadFactor(List<Slice> slices, Sheet sheet) {
    return Optional.empty();
  }

  default boolean forbidsBatter() {
    return false;
  }
}
