package io.pilebook.methods.loadtest;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Depths;
import io.pilebook.model.Design;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Problems;
import io.pilebook.text.Text;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One load test.
 *
 * @param number counts from 1 in the order given
 * @param tipDepth of the tested pile, in m
 * @param fields holds what was measured
 */
public record TestResult(int number, Kind kind, double tipDepth, Fields fields) {
  public enum Kind {
    STATIC,
    DYNAMIC,
    UPLIFT;

    public Text label() {
      return LoadTestKeys.TYPE.choiceLabel(this);
    }
  }

  /**
   * The tests that a design lists. With {@code partsSuffice}, one may give its tip, shaft or yield
   * alone.
   */
  public static List<TestResult> of(Design design, boolean partsSuffice) {
    List<Fields> rows = design.fields().items(LoadTestKeys.RESULTS);
    return Problems.each(
        IntStream.range(0, rows.size()).boxed().toList(),
        index -> {
          Fields row = rows.get(index);
          if (partsSuffice
              && Stream.of(LoadTestKeys.TIP, LoadTestKeys.SHAFT, LoadTestKeys.YIELD)
                  .anyMatch(row::has)) {
            row.require(LoadTestKeys.TYPE, LoadTestKeys.TIP_DEPTH);
          } else {
            row.require(LoadTestKeys.TYPE, LoadTestKeys.TIP_DEPTH, LoadTestKeys.RESISTANCE);
          }
          double depth = Depths.snap(row.get(LoadTestKeys.TIP_DEPTH).value());
          return new TestResult(index + 1, row.get(LoadTestKeys.TYPE), depth, row);
        });
  }

  /** The engineer's name for the test, or else its number. */
  public Text label() {
    return fields
        .given(LoadTestKeys.NAME)
        .map(Text::literal)
        .orElse(text("loadtest.unnamed", number));
  }

  Variable resistance() {
    return Inputs.required(fields, LoadTestKeys.RESISTANCE, "Q_m#" + number);
  }
}
