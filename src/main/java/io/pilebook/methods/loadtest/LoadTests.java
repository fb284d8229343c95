package io.pilebook.methods.loadtest;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.basis.AxialResistance;
import io.pilebook.methods.basis.DesignBasis;
import io.pilebook.methods.basis.NominalResistance;
import io.pilebook.methods.basis.UpliftResistance;
import io.pilebook.model.Design;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Sets a design's load tests against its calculated resistance. They replace it where a code gives
 * them a resistance factor, and otherwise can only limit it.
 *
 * @param nominal what the pile's formulas give in any design
 */
public record LoadTests(
    Design design, Optional<TestRules> rules, Function<Design, NominalResistance> nominal) {
  public AxialResistance compression(AxialResistance calculated, Sheet sheet) {
    List<Evidence> all = evidence();
    return replacing()
        .map(by -> by.compression(select(all, false), calculated, sheet))
        .orElseGet(() -> new TestLimits(design).compression(all, calculated, sheet));
  }

  public UpliftResistance uplift(UpliftResistance calculated, Sheet sheet) {
    List<Evidence> pulls = select(evidence(), true);
    return replacing()
        .map(by -> by.uplift(pulls, calculated, sheet))
        .orElseGet(() -> new TestLimits(design).uplift(pulls, calculated, sheet));
  }

  private Optional<TestedResistance> replacing() {
    return rules
        .filter(any -> DesignBasis.of(design).factorsLoads())
        .map(by -> new TestedResistance(design, by));
  }

  private List<Evidence> evidence() {
    return TestResult.of(design, replacing().isEmpty()).stream()
        .map(test -> Evidence.of(test, design, nominal))
        .toList();
  }

  private static List<Evidence> select(List<Evidence> all, boolean uplift) {
    return all.stream()
        .filter(each -> (each.test().kind() == TestResult.Kind.UPLIFT) == uplift)
        .toList();
  }

  /** Whether a pile was tested statically or dynamically. */
  public static boolean anyInCompression(Design design) {
    return design.fields().items(LoadTestKeys.RESULTS).stream()
        .flatMap(test -> test.given(LoadTestKeys.TYPE).stream())
        .anyMatch(kind -> kind != TestResult.Kind.UPLIFT);
  }

  /** For driven piles not yet tested, notes how many dynamic tests the site would need. */
  public static void advise(Design design, Sheet sheet) {
    if (design.fields().items(LoadTestKeys.RESULTS).isEmpty()) {
      Variable needed = TestFactors.dynamicTestsNeeded(design);
      sheet.publish("load_test.needed", needed);
      sheet.remark(
          text("loadtest.advice", needed.description(), needed.amount()),
          TestFactors.countSource());
    }
  }
}
