package io.pilebook.model;

import io.pilebook.model.keys.ChoiceType;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Keys;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.Map;

/** The keys that place a pile in its borehole. */
public final class LevelKeys {
  public static final Keys KEYS = new Keys("levels");

  /** Whether the ground above a buried head is dug away over the site, or only for the cap. */
  public enum Excavation {
    WIDE,
    NARROW
  }

  public static final Key<Amount> ELEVATION =
      KEYS.amount("ground.elevation", Measure.LENGTH, "-500 m", "5000 m").asFact();
  public static final Key<Excavation> EXCAVATION =
      KEYS.of(
          "ground.excavation",
          ChoiceType.of(Excavation.class)
              .withSynonyms(
                  Map.of(
                      "전면",
                      Excavation.WIDE,
                      "전면굴착",
                      Excavation.WIDE,
                      "부분",
                      Excavation.NARROW,
                      "부분굴착",
                      Excavation.NARROW)),
          null);
  public static final Key<Amount> SCOUR =
      KEYS.amount("ground.scour", Measure.LENGTH, "0 m", "60 m");
  public static final Key<Amount> HEAD_ELEVATION =
      KEYS.amount("pile.head_elevation", Measure.LENGTH, "-500 m", "5000 m");
  public static final Key<Soil> EMBEDMENT_SOIL = KEYS.of("pile.embedment.soil", Soil.TYPE, null);
  public static final Key<Amount> EMBEDMENT_LENGTH =
      KEYS.amount("pile.embedment.length", Measure.LENGTH, "0 m", "100 m");

  /** The mapping of the last two. */
  public static final String EMBEDMENT = "pile.embedment";

  /** The scour of the check flood. The methods declare its key, since they apply it. */
  public static final String EXTREME_SCOUR = "ground.extreme_scour";

  private LevelKeys() {}
}
