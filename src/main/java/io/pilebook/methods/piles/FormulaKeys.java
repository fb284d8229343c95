package io.pilebook.methods.piles;

import io.pilebook.model.keys.ChoiceType;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Keys;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.Map;

/** The keys that choose a formula, and the coefficients of one per blow. */
public final class FormulaKeys {
  public static final Keys KEYS = new Keys("allowable");

  public static final Key<Formula> FORMULA =
      KEYS.of(
          "axial.formula",
          ChoiceType.of(Formula.class)
              .withSynonyms(
                  Map.of(
                      "300n",
                      Formula.N300,
                      "250n",
                      Formula.N250,
                      "200n",
                      Formula.N200,
                      "직접입력",
                      Formula.CUSTOM)),
          "sda");
  static final Key<String> SOURCE = KEYS.text("axial.custom.source");
  static final Key<Amount> TIP =
      KEYS.amount("axial.custom.tip", Measure.STRESS, "0 kPa", "1000 kPa");
  static final Key<Amount> TIP_N_LIMIT =
      KEYS.amount("axial.custom.tip_n_limit", Measure.NUMBER, "1", "100");
  static final Key<Amount> TIP_SU = KEYS.amount("axial.custom.tip_su", Measure.NUMBER, "0", "12");
  static final Key<Amount> SHAFT =
      KEYS.amount("axial.custom.shaft", Measure.STRESS, "0 kPa", "20 kPa");
  static final Key<Amount> SHAFT_N_LIMIT =
      KEYS.amount("axial.custom.shaft_n_limit", Measure.NUMBER, "1", "100");
  static final Key<Amount> SHAFT_SU =
      KEYS.amount("axial.custom.shaft_su", Measure.NUMBER, "0", "1.5");
  static final Key<Amount> SHAFT_LIMIT =
      KEYS.amount("axial.custom.shaft_limit", Measure.STRESS, "0 kPa", "1000 kPa");

  private FormulaKeys() {}
}
