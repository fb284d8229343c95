package io.pilebook.model;

import io.pilebook.model.keys.ChoiceType;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Problems;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * One combined and factored load, in kN and kN·m; compression is positive.
 *
 * @param shear the resultant of {@link #shearX} and {@link #shearY}, or else a bare shear as typed
 * @param seismic whether it is an extreme load, or holds an earthquake case
 * @param fields the same forces under the keys of {@link LoadKeys}, whether typed or combined
 */
public record Load(
    String name,
    LimitState limitState,
    double axial,
    double shear,
    double momentX,
    double momentY,
    boolean seismic,
    Fields fields) {
  public enum LimitState {
    STRENGTH,
    SERVICE,
    EXTREME;

    public static final ChoiceType<LimitState> TYPE =
        ChoiceType.of(LimitState.class)
            .withSynonyms(
                Map.ofEntries(
                    Map.entry("극한", STRENGTH),
                    Map.entry("극한한계상태", STRENGTH),
                    Map.entry("사용", SERVICE),
                    Map.entry("사용한계상태", SERVICE),
                    Map.entry("상시", SERVICE),
                    Map.entry("평상시", SERVICE),
                    Map.entry("장기", SERVICE),
                    Map.entry("극단상황", EXTREME),
                    Map.entry("극단상황한계상태", EXTREME),
                    Map.entry("지진시", EXTREME),
                    Map.entry("단기", EXTREME)));

    public Text label() {
      return Text.text("model.limit_state." + name().toLowerCase(Locale.ROOT));
    }
  }

  static List<Load> from(Fields design) {
    Set<String> names = new HashSet<>();
    return Problems.each(
        design.items(LoadKeys.LOADS),
        fields -> {
          fields.require(LoadKeys.NAME, LoadKeys.LIMIT_STATE, LoadKeys.AXIAL);
          String name = fields.get(LoadKeys.NAME);
          if (!names.add(name)) {
            throw fields.refusal(LoadKeys.NAME, "model.load.repeated", name);
          }
          if (fields.has(LoadKeys.SHEAR) && isDirected(fields)) {
            throw fields.refusal(LoadKeys.SHEAR, "model.load.two_shears", name);
          }
          return of(fields, false);
        });
  }

  static Load of(Fields given, boolean holdsEarthquake) {
    Fields fields = isDirected(given) ? withResultantShear(given) : given;
    LimitState state = fields.get(LoadKeys.LIMIT_STATE);
    return new Load(
        fields.get(LoadKeys.NAME),
        state,
        fields.get(LoadKeys.AXIAL).value(),
        fields.get(LoadKeys.SHEAR).value(),
        fields.get(LoadKeys.MOMENT_X).value(),
        fields.get(LoadKeys.MOMENT_Y).value(),
        holdsEarthquake || state == LimitState.EXTREME,
        fields);
  }

  private static boolean isDirected(Fields fields) {
    return fields.has(LoadKeys.SHEAR_X) || fields.has(LoadKeys.SHEAR_Y);
  }

  private static Fields withResultantShear(Fields fields) {
    double resultant =
        StrictMath.hypot(
            fields.get(LoadKeys.SHEAR_X).value(), fields.get(LoadKeys.SHEAR_Y).value());
    return fields.toBuilder().put(LoadKeys.SHEAR, Measure.FORCE.base(resultant)).build();
  }

  /** False for a bare shear, which an analysis must take in its worst direction. */
  public boolean hasShearDirection() {
    return shear == 0 || isDirected(fields);
  }

  /** Positive toward +x, the side that a positive {@link #momentY} presses; 0 for a bare shear. */
  public double shearX() {
    return fields.get(LoadKeys.SHEAR_X).value();
  }

  /** Positive toward +y, the side that a positive {@link #momentX} presses; 0 for a bare shear. */
  public double shearY() {
    return fields.get(LoadKeys.SHEAR_Y).value();
  }

  /** The resultant of the two moments. */
  public double moment() {
    return StrictMath.hypot(momentX, momentY);
  }
}
