package io.pilebook.methods.loadtest;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.basis.NominalResistance;
import io.pilebook.methods.contact.Strata;
import io.pilebook.model.Design;
import io.pilebook.model.GroundKeys;
import io.pilebook.model.Layer;
import io.pilebook.model.LevelKeys;
import io.pilebook.model.Levels;
import io.pilebook.model.Liquefied;
import io.pilebook.model.Pile;
import io.pilebook.model.PileKeys;
import io.pilebook.model.Site;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Problems;
import io.pilebook.text.Text;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * What one test says of the design's pile in this borehole.
 *
 * @param predicted what the formulas give for the tested pile, where it was tested
 * @param here what they give for the design's pile, in kN, if the test may be credited to it
 * @param speaks whether the test may raise a calculated resistance, and not only lower it
 */
record Evidence(
    TestResult test, Optional<NominalResistance> predicted, Optional<Double> here, boolean speaks) {
  /**
   * A test that names no borehole is taken to be from the strongest. One whose borehole the design
   * does not hold can only lower the resistance.
   */
  static Evidence of(TestResult test, Design design, Function<Design, NominalResistance> nominal) {
    Optional<String> named = test.fields().given(LoadTestKeys.BOREHOLE);
    Predicate<Fields> candidate =
        hole -> named.isEmpty() || named.equals(hole.given(GroundKeys.NAME));
    Optional<NominalResistance> own =
        Optional.of(design.fields())
            .filter(candidate)
            .flatMap(hole -> predict(test, hole, nominal));
    Optional<Tested> other =
        Site.around(design.fields()).stream()
            .filter(candidate)
            .flatMap(
                hole -> predict(test, hole, nominal).map(found -> new Tested(hole, found)).stream())
            .max(Comparator.comparingDouble(each -> carried(test, each.predicted)))
            .filter(
                strongest ->
                    own.filter(found -> carried(test, found) >= carried(test, strongest.predicted))
                        .isEmpty());
    if (other.isPresent()) {
      // What a test cannot show of the pile in its own borehole, it cannot show in another.
      boolean speaks =
          new Problems().attempt(() -> isAlike(test, Design.from(other.get().hole))).orElse(false);
      return new Evidence(
          test,
          other.map(Tested::predicted),
          Optional.of(carried(test, nominal.apply(design))),
          speaks);
    }
    boolean alike = candidate.test(design.fields()) && isAlike(test, design);
    return design.levels().removed() > 0 || design.fields().has(Liquefied.KEY)
        ? new Evidence(
            test, own, Optional.of(carried(test, nominal.apply(design))), alike && own.isPresent())
        : new Evidence(
            test,
            own,
            own.filter(any -> alike).map(any -> carried(test, nominal.apply(design))),
            alike);
  }

  private record Tested(Fields hole, NominalResistance predicted) {}

  /** Whether the tested pile ends no deeper, and in the same soil that is not much stronger. */
  private static boolean isAlike(TestResult test, Design design) {
    double tip = design.levels().belowSurface(test.tipDepth());
    Layer bearing = design.bearingLayer();
    Layer first = design.ground().topOfRun(bearing, above -> Strata.alike(bearing, above));
    return first.top() <= tip && tip <= design.pile().tipDepth();
  }

  /** A pile is tested before scour and liquefaction, and may have been before the excavation. */
  private static Optional<NominalResistance> predict(
      TestResult test, Fields hole, Function<Design, NominalResistance> nominal) {
    return new Problems()
        .attempt(
            () -> {
              Amount length = Measure.LENGTH.base(test.tipDepth() - Levels.headDepth(hole));
              if (length.value() <= 0) {
                throw hole.refusal(PileKeys.LENGTH, Pile.AIRBORNE);
              }
              Fields.Builder intact =
                  hole.toBuilder()
                      .remove(LevelKeys.SCOUR)
                      .remove(LevelKeys.EXCAVATION)
                      .remove(Liquefied.KEY);
              return nominal.apply(
                  Design.from(
                      intact.removeAll(LevelKeys.EMBEDMENT).put(PileKeys.LENGTH, length).build()));
            });
  }

  private static double carried(TestResult test, NominalResistance resistance) {
    return test.kind() == TestResult.Kind.UPLIFT ? resistance.shaft().value() : resistance.total();
  }

  /** The prediction of what the test measured as a whole, in kN. */
  Optional<Double> expected() {
    return predicted.map(found -> carried(test, found));
  }

  /** The share of what was measured that counts here: never more than all. */
  double share() {
    return here.flatMap(
            own ->
                expected()
                    .filter(tested -> Relation.GREATER.holds(tested, own))
                    .map(tested -> own / tested))
        .orElse(1.0);
  }

  double resistance() {
    return share() * test.fields().get(LoadTestKeys.RESISTANCE).value();
  }

  /** Writes a measured value, scaled down to this ground if that is the weaker. */
  Variable credit(Key<Amount> key, String symbol, Citation clause, Sheet sheet) {
    Text description =
        key.equals(LoadTestKeys.YIELD)
            ? text("loadtest.yielded", test.label())
            : text("loadtest.measured", test.kind().label(), test.label());
    Variable measured =
        sheet.given(Variable.of(symbol, description, test.fields().get(key)), clause);
    if (share() == 1) {
      return measured;
    }
    Expr ratio =
        Variable.of("Q_c", "loadtest.calculated.here", Measure.FORCE.base(here.orElseThrow()))
            .over(
                Variable.of(
                    "Q_c,t",
                    "loadtest.calculated.tested",
                    Measure.FORCE.base(expected().orElseThrow())));
    return sheet.step(
        symbol.replace("_", "′_"), "loadtest.scaled", measured.times(ratio), Measure.FORCE);
  }
}
