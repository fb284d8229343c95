package io.pilebook.methods;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Chapter;
import io.pilebook.calc.Check;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.piles.FavourableValues;
import io.pilebook.methods.piles.GroupingKeys;
import io.pilebook.model.Design;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.InputException;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.HashSet;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Warns where the engineer's bearing length gives better results than the log's. A longer one
 * spreads the load wider over a weak layer, and a shorter one leaves less clay to consolidate, so
 * it is taken out and the design calculated again.
 */
final class FavourableBearingLength {
  private FavourableBearingLength() {}

  /** {@code sheet} holds what {@code analyses} wrote of the design as it is. */
  static void warn(Design design, BiConsumer<Design, Sheet> analyses, Sheet sheet) {
    Amount length =
        design.levels().given().unrecorded().given(GroupingKeys.BEARING_LENGTH).orElse(null);
    if (length == null) {
      return;
    }
    // What only the trial reads must still count as unused.
    Fields given = design.levels().given().recording(new HashSet<>());
    Sheet trial = Sheet.unprinted();
    try {
      analyses.accept(
          Design.from(given.toBuilder().remove(GroupingKeys.BEARING_LENGTH).build()), trial);
    } catch (InputException noValue) {
      return;
    }
    Calculation adopted = sheet.finish();
    Calculation logged = trial.finish();
    sheet.section(Chapter.SETTLEMENT, text("axial.own.title"));
    for (String id : List.of("settlement.group", "settlement.pile")) {
      Variable less = adopted.values().get(id);
      Variable more = logged.values().get(id);
      if (less != null && more != null && more.value() > FavourableValues.NOTABLE * less.value()) {
        sheet.warn(text("group.own.settlement", length, less.amount(), more.amount()));
      }
    }
    sheet.section(Chapter.GROUP, text("axial.own.title"));
    double less = punching(adopted);
    double more = punching(logged);
    if (less > 0 && more > FavourableValues.NOTABLE * less) {
      sheet.warn(
          text("group.own.punching", length, Measure.FACTOR.base(less), Measure.FACTOR.base(more)));
    }
  }

  private static double punching(Calculation calculation) {
    return calculation.checks().stream()
        .filter(check -> check.id().equals("group.weak_layer"))
        .mapToDouble(Check::severity)
        .max()
        .orElse(0);
  }
}
