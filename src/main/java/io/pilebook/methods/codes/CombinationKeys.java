package io.pilebook.methods.codes;

import io.pilebook.model.keys.ChoiceType;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Keys;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.Map;

/** What the codes for load combinations leave to the project. */
public final class CombinationKeys {
  public static final Keys KEYS = new Keys("loads");

  /** The rows of EH in KDS 24 12 11 table 4.1-2. */
  public enum EarthPressure {
    ACTIVE,
    AT_REST
  }

  /** Its rows of EV. */
  public enum VerticalEarth {
    ABUTMENT,
    RIGID_CULVERT,
    FRAME,
    FLEXIBLE_CULVERT,
    STEEL_BOX
  }

  /** Its rows of PS, CR and SH. */
  public enum Restraints {
    EFFECTIVE,
    GROSS,
    SEGMENTAL
  }

  public static final Key<Boolean> ORTHOGONAL = KEYS.flag("combinations.orthogonal", null);
  public static final Key<Integer> WIND_RETURN_PERIOD =
      KEYS.of(
          "combinations.wind_return_period",
          ChoiceType.of(List.of(500, 100), String::valueOf),
          null);
  public static final Key<Boolean> LIGHT_LIVE_LOAD =
      KEYS.flag("combinations.light_live_load", "false");
  public static final Key<Amount> LOAD_MODIFIER =
      KEYS.amount("combinations.load_modifier", Measure.FACTOR, "0.95", "1.5", "1");
  public static final Key<Amount> EARTHQUAKE_LIVE_FACTOR =
      KEYS.amount("combinations.earthquake_live_factor", Measure.FACTOR, "0", "1");
  public static final Key<Amount> SETTLEMENT_FACTOR =
      KEYS.amount("combinations.settlement_factor", Measure.FACTOR, "0", "2");
  public static final Key<EarthPressure> EARTH_PRESSURE =
      KEYS.of(
          "combinations.earth_pressure",
          ChoiceType.of(EarthPressure.class)
              .withSynonyms(Map.of("주동", EarthPressure.ACTIVE, "정지", EarthPressure.AT_REST)),
          "active");
  public static final Key<VerticalEarth> VERTICAL_EARTH =
      KEYS.of(
          "combinations.vertical_earth",
          ChoiceType.of(VerticalEarth.class)
              .withSynonyms(
                  Map.of(
                      "교대",
                      VerticalEarth.ABUTMENT,
                      "옹벽",
                      VerticalEarth.ABUTMENT,
                      "강성암거",
                      VerticalEarth.RIGID_CULVERT,
                      "라멘",
                      VerticalEarth.FRAME,
                      "연성암거",
                      VerticalEarth.FLEXIBLE_CULVERT,
                      "강재박스",
                      VerticalEarth.STEEL_BOX)),
          "abutment");
  public static final Key<Restraints> RESTRAINTS =
      KEYS.of(
          "combinations.restraints",
          ChoiceType.of(Restraints.class)
              .withSynonyms(
                  Map.of(
                      "유효단면",
                      Restraints.EFFECTIVE,
                      "전단면",
                      Restraints.GROSS,
                      "세그멘탈",
                      Restraints.SEGMENTAL)),
          "effective");

  private CombinationKeys() {}
}
