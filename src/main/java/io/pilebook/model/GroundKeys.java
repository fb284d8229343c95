package io.pilebook.model;

import io.pilebook.model.keys.AmountType;
import io.pilebook.model.keys.ChoiceType;
import io.pilebook.model.keys.EitherType;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Keys;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.Map;

/** The keys of {@code ground}, apart from those of its layers. */
public final class GroundKeys {
  public static final Keys KEYS = new Keys("model");

  public static final Key<String> NAME = KEYS.text("ground.name").asFact();
  public static final Key<EitherType.Value<String>> WATER_TABLE =
      KEYS.of(
              "ground.water_table",
              new EitherType<>(
                  ChoiceType.of(List.of("none"), word -> word)
                      .withSynonyms(Map.of("없음", "none", "심도이하", "none")),
                  new AmountType(Measure.LENGTH, "-100 m", "300 m")),
              null)
          .asFact();
  public static final Key<Amount> WATER_UNIT_WEIGHT =
      KEYS.amount(
              "ground.water_unit_weight",
              Measure.UNIT_WEIGHT,
              "9.5 kN/m3",
              "11 kN/m3",
              "9.81 kN/m3")
          .asFact();
  public static final Key<Amount> HAMMER_EFFICIENCY =
      KEYS.amount("ground.hammer_efficiency", Measure.PERCENT, "20 %", "100 %", "60 %").asFact();
  public static final Key<Amount> REFUSAL_CAP =
      KEYS.amount("ground.refusal_cap", Measure.NUMBER, "10", "300", "50").asFact();
  public static final Key<List<Fields>> LAYERS = KEYS.items("ground.layers", 500).asFact();
  public static final Key<Amount> EMBANKMENT =
      KEYS.amount("ground.embankment.thickness", Measure.LENGTH, "0 m", "100 m").asFact();

  public static final Key<List<Fields>> SPT = KEYS.items("ground.spt", 2_000).asFact();
  public static final Key<Amount> SPT_DEPTH =
      KEYS.amount("ground.spt[].depth", Measure.LENGTH, "0 m", "300 m").asFact();
  public static final Key<BlowCount> SPT_N =
      KEYS.of("ground.spt[].n", BlowCount.TYPE, null).asFact();

  public static final Key<List<Fields>> CPT = KEYS.items("ground.cpt", 50_000).asFact();
  public static final Key<Amount> CPT_DEPTH =
      KEYS.amount("ground.cpt[].depth", Measure.LENGTH, "0 m", "300 m").asFact();
  public static final Key<Amount> CPT_QC =
      KEYS.amount("ground.cpt[].qc", Measure.STRENGTH, "0 MPa", "150 MPa").asFact();
  public static final Key<Amount> CPT_FS =
      KEYS.amount("ground.cpt[].fs", Measure.STRESS, "0 kPa", "5000 kPa").asFact();

  private GroundKeys() {}
}
