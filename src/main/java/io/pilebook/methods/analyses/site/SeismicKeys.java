package io.pilebook.methods.analyses.site;

import static io.pilebook.text.Text.text;

import io.pilebook.methods.codes.kds171000_2024.SurfaceAcceleration;
import io.pilebook.model.LevelKeys;
import io.pilebook.model.keys.AmountType;
import io.pilebook.model.keys.ChoiceType;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Keys;
import io.pilebook.model.keys.ValueType;
import io.pilebook.text.Text;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The keys of earthquakes, and of the scour that goes with extreme loads. */
public final class SeismicKeys {
  static final Keys KEYS = new Keys("seismic");

  /** A number of g, which may be typed with or without its unit. */
  private record InGravities(AmountType number) implements ValueType<Amount> {
    @Override
    public Amount parse(String typed) {
      return number.parse(typed.replaceFirst("\\s*[gG]\\s*$", ""));
    }

    @Override
    public Text expected() {
      return text("seismic.type.acceleration");
    }
  }

  static final Key<Amount> ACCELERATION =
      KEYS.of(
          "seismic.acceleration",
          new InGravities(new AmountType(Measure.FACTOR, "0.01", "2")),
          null);
  static final Key<SurfaceAcceleration.Zone> ZONE =
      KEYS.of(
          "seismic.zone",
          ChoiceType.of(List.of(SurfaceAcceleration.Zone.values()), SurfaceAcceleration.Zone::name)
              .withSynonyms(
                  Map.of("1", SurfaceAcceleration.Zone.I, "2", SurfaceAcceleration.Zone.II)),
          null);
  static final Key<Integer> RETURN_PERIOD =
      KEYS.of(
          "seismic.return_period",
          ChoiceType.of(
                  SurfaceAcceleration.HAZARD.keySet().stream().sorted().toList(), String::valueOf)
              .withSynonyms(
                  SurfaceAcceleration.HAZARD.keySet().stream()
                      .collect(Collectors.toMap(years -> years + "년", years -> years))),
          null);
  static final Key<SurfaceAcceleration.SiteClass> SITE_CLASS =
      KEYS.of(
          "seismic.site_class",
          ChoiceType.of(
              List.of(SurfaceAcceleration.SiteClass.values()), SurfaceAcceleration.SiteClass::name),
          null);
  public static final Key<Amount> EXTREME_SCOUR =
      KEYS.amount(LevelKeys.EXTREME_SCOUR, Measure.LENGTH, "0 m", "60 m");
  static final Key<Amount> FINES =
      KEYS.amount("ground.layers[].fines", Measure.PERCENT, "0 %", "100 %").asFact();
  static final Key<Boolean> LIQUEFIABLE = KEYS.flag("ground.layers[].liquefiable", null).asFact();
  static final Key<Amount> LIQUEFIED_FACTOR =
      KEYS.amount("ground.layers[].liquefied_factor", Measure.FACTOR, "0", "1", "0").asFact();

  private SeismicKeys() {}
}
