package io.pilebook.methods.analyses.settlement;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Variable;
import io.pilebook.model.Ground;
import io.pilebook.model.Slice;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.Optional;

/** The mean cone resistance over some slices, with straight lines between the readings. */
final class ConeMean {
  private ConeMean() {}

  /** Empty unless the sounding covers at least half of their length. */
  static Optional<Variable> over(Ground ground, List<Slice> slices, Sheet sheet) {
    List<Ground.Cone> readings = ground.cpt();
    double covered = 0;
    double integral = 0;
    for (Slice slice : slices) {
      for (int i = 1; i < readings.size(); i++) {
        Ground.Cone upper = readings.get(i - 1);
        Ground.Cone lower = readings.get(i);
        double top = Math.max(upper.depth(), slice.top());
        double bottom = Math.min(lower.depth(), slice.bottom());
        if (bottom > top) {
          double share = ((top + bottom) / 2 - upper.depth()) / (lower.depth() - upper.depth());
          integral += (upper.qc() + share * (lower.qc() - upper.qc())) * (bottom - top);
          covered += bottom - top;
        }
      }
    }
    double wanted = slices.stream().mapToDouble(Slice::length).sum();
    if (covered < wanted / 2 || integral <= 0) {
      return Optional.empty();
    }
    if (covered < wanted - 1e-6) {
      sheet.warn(
          text("settlement.cone.short", Measure.LENGTH.base(covered), Measure.LENGTH.base(wanted)));
    }
    Variable mean = Variable.of("q̄_c", "settlement.cone", Measure.STRESS.base(integral / covered));
    return Optional.of(sheet.given(mean.from(Variable.Origin.CALCULATED)));
  }
}
