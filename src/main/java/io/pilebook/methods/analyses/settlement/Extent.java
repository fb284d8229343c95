package io.pilebook.methods.analyses.settlement;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Variable;
import io.pilebook.model.keys.Problems;
import java.util.Optional;
import java.util.function.Function;

/** How much of a settlement is worked out. */
enum Extent {
  /** Every part; an absent input is asked for. */
  WHOLE,
  /** The parts that the inputs allow. The others only add, so this is a lower bound. */
  KNOWN;

  <T> Optional<T> part(Function<Sheet, Optional<T>> work, Sheet sheet) {
    if (this == KNOWN && new Problems().attempt(() -> work.apply(Sheet.SCRAP)).isEmpty()) {
      return Optional.empty();
    }
    return work.apply(sheet);
  }

  /** A lower bound is no result. */
  void publish(String id, Variable value, Sheet sheet) {
    if (this == WHOLE) {
      sheet.publish(id, value);
    }
  }
}
