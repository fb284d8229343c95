package io.pilebook.methods.analyses.settlement;

import io.pilebook.model.keys.ChoiceType;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Keys;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.Map;

/** The keys of settlement. */
final class SettlementKeys {
  static final Keys KEYS = new Keys("settlement");

  /** The field test, or the moduli, that a group's settlement in sand is estimated from. */
  enum FieldTest {
    SPT,
    CPT,
    ELASTIC
  }

  static final Key<Amount> LIMIT = KEYS.amount("settlement.limit", Measure.SIZE, "1 mm", "1 m");
  static final Key<FieldTest> SAND =
      KEYS.of(
          "settlement.sand",
          ChoiceType.of(FieldTest.class).withSynonyms(Map.of("탄성", FieldTest.ELASTIC)),
          null);
  static final Key<Amount> TIP_COEFFICIENT =
      KEYS.amount("settlement.tip_coefficient", Measure.FACTOR, "0.005", "0.5");

  static final Key<Amount> RECOMPRESSION_INDEX =
      KEYS.amount("ground.layers[].recompression_index", Measure.FACTOR, "0", "3").asFact();
  static final Key<Amount> VOID_RATIO =
      KEYS.amount("ground.layers[].void_ratio", Measure.FACTOR, "0.1", "25").asFact();

  private SettlementKeys() {}
}
