package io.pilebook.methods.piles.driven;

import io.pilebook.model.keys.ChoiceType;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Keys;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.List;

/** The keys that only the rules of KDS 2.1 read. */
final class RuleKeys {
  static final Keys KEYS = new Keys("driven");

  /** Conditions that the code takes as a sign of attack on a pile, whatever was measured. */
  enum Hazard {
    ORGANIC,
    LANDFILL,
    INDUSTRIAL_DRAINAGE,
    MIXED_RESISTIVITY,
    MARINE,
    WET_DRY,
    CHEMICAL_WASTE
  }

  static final Key<Boolean> FIRM = KEYS.flag("ground.layers[].firm", null).asFact();
  static final Key<Amount> PARTICLE_SIZE =
      KEYS.amount("ground.embankment.particle_size", Measure.SIZE, "0.001 mm", "3 m").asFact();

  static final Key<Amount> DRIVING_LOAD =
      KEYS.amount("pile.driving.load", Measure.FORCE, "1 kN", "500 MN");
  static final Key<Amount> DRIVING_LIMIT =
      KEYS.amount("pile.driving.limit", Measure.FORCE, "1 kN", "500 MN");

  static final Key<Amount> RESISTIVITY =
      KEYS.of("ground.chemistry.resistivity", LabValue.RESISTIVITY, null).asFact();
  static final Key<Amount> PH =
      KEYS.amount("ground.chemistry.ph", Measure.NUMBER, "0", "14").asFact();
  static final Key<Amount> SULFATE =
      KEYS.of("ground.chemistry.sulfate", LabValue.CONCENTRATION, null).asFact();
  static final Key<Amount> WATER_PH =
      KEYS.amount("ground.chemistry.water_ph", Measure.NUMBER, "0", "14").asFact();
  static final Key<Amount> WATER_SULFATE =
      KEYS.of("ground.chemistry.water_sulfate", LabValue.CONCENTRATION, null).asFact();
  static final Key<Amount> WATER_CHLORIDE =
      KEYS.of("ground.chemistry.water_chloride", LabValue.CONCENTRATION, null).asFact();
  static final Key<List<Hazard>> HAZARDS =
      KEYS.list("ground.chemistry.hazards", ChoiceType.of(Hazard.class), Hazard.values().length)
          .asFact();

  private RuleKeys() {}
}
