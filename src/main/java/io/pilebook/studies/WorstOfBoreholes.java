package io.pilebook.studies;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Check;
import io.pilebook.calc.expression.Variable;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts each check at its worst, and each result at its least favourable, over the boreholes. */
public final class WorstOfBoreholes {
  /** Results that belong together, taken from the hole where the first of them is worst. */
  private record Family(String prefix, String leader, boolean leastIsWorst) {}

  private static final Family AXIAL = new Family("axial.", "axial.design", true);
  private static final List<Family> FAMILIES =
      List.of(
          AXIAL,
          new Family("uplift.", "uplift.design", true),
          new Family("body.governing", "body.governing", true),
          new Family("granular.", "granular.allowable", true),
          new Family("settlement.pile", "settlement.pile", false),
          new Family("settlement.group", "settlement.group", false),
          new Family("lateral.displacement", "lateral.displacement", false));

  /**
   * A check's place among those of one hole; {@code repeat} tells apart those of one id and load.
   */
  private record Slot(String id, @Nullable String load, int repeat) {}

  private WorstOfBoreholes() {}

  /** The calculation of the hole that the report follows, with the worse results of the others. */
  public static Calculation values(
      List<BoreholeComparison.Result> results, int followed, Calculation calculation) {
    Map<String, Variable> values = new TreeMap<>(calculation.values());
    for (Family family : FAMILIES) {
      int worst = worstIn(family, results, followed);
      if (worst != followed) {
        BoreholeComparison.Result other = results.get(worst);
        values.keySet().removeIf(id -> id.startsWith(family.prefix));
        other
            .calculation()
            .values()
            .forEach(
                (id, value) -> {
                  if (id.startsWith(family.prefix)) {
                    values.put(
                        id,
                        new Variable(
                            value.symbol(),
                            text("studies.boreholes.named", value.description(), other.name()),
                            value.amount(),
                            value.origin()));
                  }
                });
      }
    }
    return calculation.with(Collections.unmodifiableMap(values), calculation.checks());
  }

  /** The hole with the least bearing resistance; of equals, the one that the report follows. */
  static int weakest(List<BoreholeComparison.Result> results, int followed) {
    return worstIn(AXIAL, results, followed);
  }

  private static int worstIn(Family family, List<BoreholeComparison.Result> results, int followed) {
    ToDoubleFunction<Integer> badness =
        i -> {
          Variable leader = results.get(i).calculation().values().get(family.leader);
          return leader == null
              ? -Double.MAX_VALUE
              : leader.value() * (family.leastIsWorst ? -1 : 1);
        };
    return IntStream.range(0, results.size())
        .boxed()
        .reduce(followed, BinaryOperator.maxBy(Comparator.comparingDouble(badness)));
  }

  /** The checks of {@code calculation}, each replaced by another hole's where that is worse. */
  static List<Check> checks(
      List<BoreholeComparison.Result> results, int followed, Calculation calculation) {
    Map<Slot, Check> worst = slots(calculation);
    for (int i = 0; i < results.size(); i++) {
      if (i != followed) {
        String hole = results.get(i).name();
        slots(results.get(i).calculation())
            .forEach(
                (slot, check) ->
                    worst.merge(slot, check.in(hole), BinaryOperator.maxBy(Check.WORSE)));
      }
    }
    return List.copyOf(worst.values());
  }

  private static Map<Slot, Check> slots(Calculation calculation) {
    Map<Slot, Check> slots = new LinkedHashMap<>();
    for (Check check : calculation.checks()) {
      int repeat = 0;
      while (slots.putIfAbsent(new Slot(check.id(), check.load(), repeat), check) != null) {
        repeat++;
      }
    }
    return slots;
  }
}
