package io.pilebook.methods.loadtest;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.basis.AxialResistance;
import io.pilebook.methods.basis.DesignBasis;
import io.pilebook.methods.basis.UpliftResistance;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.codes.kds115015_2021.SafetyFactors;
import io.pilebook.methods.loadtest.TestResult.Kind;
import io.pilebook.model.Design;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Holds a calculated resistance to what static tests bore out (KDS 11 50 15 4.1.1.4(2)). */
record TestLimits(Design design) {
  private static final Citation CLAUSE = Sources.KDS_ALLOWABLE.clause("4.1.1.4(2)");

  AxialResistance compression(List<Evidence> tests, AxialResistance calculated, Sheet sheet) {
    TestComparison.write(tests, sheet);
    List<Evidence> statics =
        tests.stream().filter(each -> each.test().kind() == Kind.STATIC).toList();
    Variable usual = calculated.design();
    boolean allowable = !DesignBasis.of(design).factorsLoads();
    boolean adopted =
        allowable
            && !statics.isEmpty()
            && design.fields().get(LoadTestKeys.ADOPT)
            && maySpeak(statics, calculated, sheet);
    List<Expr> limits = new ArrayList<>(adopted ? List.of() : List.of(usual));
    statics.stream()
        .filter(each -> adopted || fallsShort(each))
        .min(Comparator.comparingDouble(Evidence::resistance))
        .map(each -> each.credit(LoadTestKeys.RESISTANCE, "Q_m", CLAUSE, sheet))
        .filter(measured -> adopted || measured.value() < calculated.nominal().value())
        .ifPresent(
            measured ->
                limits.add(
                    allowable
                        ? measured.over(SafetyFactors.usual(design.fields()))
                        : usual.times(measured.over(calculated.nominal()))));
    if (allowable) {
      statics.stream()
          .filter(each -> each.test().fields().has(LoadTestKeys.YIELD))
          .min(
              Comparator.comparingDouble(
                  each -> each.share() * each.test().fields().get(LoadTestKeys.YIELD).value()))
          .ifPresent(
              each -> limits.add(each.credit(LoadTestKeys.YIELD, "Q_y", CLAUSE, sheet).over(2)));
    }
    if (!adopted && limits.stream().noneMatch(limit -> limit.value() < usual.value())) {
      return calculated;
    }
    Variable limited =
        sheet.step(
            "Q_t",
            "loadtest.limited",
            limits.size() == 1 ? limits.get(0) : Expr.min(limits.toArray(Expr[]::new)),
            Measure.FORCE,
            CLAUSE);
    Expr share = limited.over(usual);
    Variable nominal = calculated.nominal();
    return new AxialResistance(
        calculated.unitTip(),
        calculated.tip(),
        calculated.shaft(),
        Variable.of("Q_m", nominal.description(), Measure.FORCE.base(nominal.times(share).value())),
        limited,
        extreme("Q_t,e", calculated.extreme(), usual, limited, sheet),
        calculated.tipFactor(),
        calculated.slices(),
        calculated.zones(),
        calculated.citation());
  }

  /** The uplift resistance falls by as much as a test fell short of its prediction. */
  UpliftResistance uplift(List<Evidence> tests, UpliftResistance calculated, Sheet sheet) {
    Evidence worst =
        tests.stream()
            .filter(each -> fallsShort(each) && each.expected().isPresent())
            .min(
                Comparator.comparingDouble(
                    each -> each.test().resistance().value() / each.expected().orElseThrow()))
            .orElse(null);
    if (worst == null) {
      return calculated;
    }
    sheet.section(Chapter.UPLIFT, text("loadtest.uplift.title"));
    Variable expected =
        Variable.of(
            "Q_c,t",
            "loadtest.calculated.tested",
            Measure.FORCE.base(worst.expected().orElseThrow()));
    Expr lowered = calculated.design().times(worst.test().resistance().over(expected));
    Variable limited =
        sheet.step(
            "Q_ut",
            "loadtest.limited.uplift",
            lowered,
            Measure.FORCE,
            Sources.KDS_ALLOWABLE.clause("4.1.1.8"));
    return new UpliftResistance(
        limited,
        extreme("Q_ut,e", calculated.extreme(), calculated.design(), limited, sheet),
        calculated.windAndEarthquake(),
        calculated.citation());
  }

  private static Variable extreme(
      String symbol, Variable extreme, Variable usual, Variable limited, Sheet sheet) {
    return extreme.equals(usual) || usual.value() == 0
        ? limited
        : sheet.step(
            symbol, extreme.description(), extreme.times(limited.over(usual)), Measure.FORCE);
  }

  private static boolean maySpeak(List<Evidence> tests, AxialResistance calculated, Sheet sheet) {
    List<Text> unlike =
        tests.stream()
            .filter(each -> !each.speaks() || !each.test().fields().has(LoadTestKeys.RESISTANCE))
            .map(each -> each.test().label())
            .toList();
    if (!unlike.isEmpty()) {
      sheet.warn(text("loadtest.not_adopted", unlike));
    }
    return unlike.isEmpty() && calculated.design().value() > 0;
  }

  /** A short pile that bore its own prediction is no evidence against a longer one. */
  private static boolean fallsShort(Evidence each) {
    return each.test()
        .fields()
        .given(LoadTestKeys.RESISTANCE)
        .filter(
            measured -> each.expected().filter(expected -> measured.value() >= expected).isEmpty())
        .isPresent();
  }
}
