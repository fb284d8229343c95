package io.pilebook.methods.piles.augered;

import io.pilebook.calc.expression.Relation;
import io.pilebook.methods.numerics.DataTable;
import io.pilebook.model.Design;
import io.pilebook.model.Soil;
import io.pilebook.model.keys.Fields;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.Optional;

/** One of the three cement milks that the paper tested; the masses are in kg for 1 m³. */
record Mix(int percent, double cement, double water) {
  static final List<Mix> ALL =
      DataTable.load(Mix.class, "mixes.csv").rows().stream()
          .map(row -> new Mix((int) row.number("mix"), row.number("cement"), row.number("water")))
          .toList();

  static Mix of(Fields design) {
    Amount ratio = design.get(AugeredKeys.WATER_CEMENT);
    return find(ratio)
        .orElseThrow(() -> design.refusal(AugeredKeys.WATER_CEMENT, "augered.mix.untested", ratio));
  }

  static Optional<Mix> find(Amount ratio) {
    return ALL.stream()
        .filter(mix -> Relation.EQUAL.holds(mix.ratio().value(), ratio.value()))
        .findFirst();
  }

  /** The richest for clay or sand, which a thin milk escapes into; the middle one otherwise. */
  static Mix recommended(Design design) {
    boolean weatheredOnly =
        design.shaftSlices().stream()
            .allMatch(slice -> slice.soil() == Soil.RESIDUAL_SOIL || slice.soil().isRock());
    return ALL.get(weatheredOnly ? 1 : 0);
  }

  Amount ratio() {
    return Measure.PERCENT.base(percent / 100.0);
  }
}
