package io.pilebook.model;

import io.pilebook.model.keys.Fields;
import io.pilebook.text.Text;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** One sum of factored cases, whose forces act together. */
public record Combination(Rule rule, List<Term> terms) {
  public record Term(LoadCase of, double factor) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Term term
          && of.name().equals(term.of.name())
          && factor == term.factor;
    }

    @Override
    public int hashCode() {
      return 31 * of.name().hashCode() + Double.hashCode(factor);
    }
  }

  /** One equation of a code, or one entry of the engineer's list. */
  public record Rule(Text title, Load.LimitState limitState, String formula, boolean byCode) {}

  /** Such as {@code 1.2 Dead + Live − 0.5 WX}. */
  public String formula() {
    StringBuilder formula = new StringBuilder();
    for (Term term : terms) {
      formula
          .append(term.factor < 0 ? " − " : " + ")
          .append(times(Math.abs(term.factor), term.of.name()));
    }
    return formula.substring(terms.get(0).factor < 0 ? 1 : 3);
  }

  /** A factor in front of a name, unless it is 1. */
  public static String times(double factor, String name) {
    return factor == 1 ? name : plain(factor) + " " + name;
  }

  public static String plain(double factor) {
    return BigDecimal.valueOf(Math.round(factor * 1e5), 5).stripTrailingZeros().toPlainString();
  }

  CaseForces actions() {
    CaseForces sum = CaseForces.NONE;
    for (Term term : terms) {
      sum = sum.plus(term.factor, term.of.actions());
    }
    return sum;
  }

  /** The combined load, under the same keys as one that was typed. */
  Load load(String name, String location) {
    CaseForces sum = actions();
    Fields.Builder fields =
        Fields.builder(location)
            .put(LoadKeys.NAME, name)
            .put(LoadKeys.LIMIT_STATE, rule.limitState)
            .put(LoadKeys.AXIAL, force(sum.axial()))
            .put(LoadKeys.MOMENT_X, Measure.MOMENT.base(tidy(sum.momentX())))
            .put(LoadKeys.MOMENT_Y, Measure.MOMENT.base(tidy(sum.momentY())));
    if (sum.bareShear() > 0) {
      fields.put(
          LoadKeys.SHEAR, force(sum.bareShear() + StrictMath.hypot(sum.shearX(), sum.shearY())));
    } else if (statesShear()) {
      fields.put(LoadKeys.SHEAR_X, force(sum.shearX())).put(LoadKeys.SHEAR_Y, force(sum.shearY()));
    }
    double permanent = 0;
    boolean earthquake = false;
    for (Term term : terms) {
      permanent += term.of.lasts(term.factor) ? term.factor * term.of.actions().axial() : 0;
      earthquake |= term.of.type().filter(CaseType::isEarthquake).isPresent();
    }
    fields.put(LoadKeys.PERMANENT_AXIAL, force(Math.max(0, permanent)));
    if (!terms.get(0).of.pileReactions().isEmpty()) {
      fields.put(LoadKeys.PILE_REACTIONS, pileReactions());
    }
    return Load.of(fields.build(), earthquake, Optional.of(this));
  }

  /** Whether a case that may be absent passes before settling ground could drag on a pile. */
  boolean isTransient() {
    for (Term term : terms) {
      if (term.of.type().filter(CaseType::mayBeAbsent).isPresent() && !term.of.lasts(term.factor)) {
        return true;
      }
    }
    return false;
  }

  /** A shear that is given as zero is known; one that is not given may have been forgotten. */
  private boolean statesShear() {
    for (Term term : terms) {
      Fields given = term.of.fields();
      if (given.has(LoadCaseKeys.SHEAR_X)
          || given.has(LoadCaseKeys.SHEAR_Y)
          || given.has(LoadCaseKeys.SHEAR)) {
        return true;
      }
    }
    return false;
  }

  private List<Amount> pileReactions() {
    double[] sums = new double[terms.get(0).of.pileReactions().size()];
    for (Term term : terms) {
      Arrays.setAll(sums, i -> sums[i] + term.factor * term.of.pileReactions().get(i));
    }
    return Arrays.stream(sums).mapToObj(Combination::force).toList();
  }

  private static Amount force(double value) {
    return Measure.FORCE.base(tidy(value));
  }

  /** Cases that cancel must leave no trace of a force, which would call for checks of its own. */
  private static double tidy(double value) {
    return Math.abs(value) < 1e-6 ? 0 : value;
  }
}
