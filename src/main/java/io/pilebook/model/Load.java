package io.pilebook.model;

import io.pilebook.model.keys.ChoiceType;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Problems;
import io.pilebook.text.Text;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** One combined and factored load, in kN and kN·m; compression is positive. */
public record Load(
    String name,
    LimitState limitState,
    double axial,
    double shear,
    double momentX,
    double momentY,
    Fields fields) {
  public enum LimitState {
    STRENGTH,
    SERVICE,
    EXTREME;

    public static final ChoiceType<LimitState> TYPE =
        ChoiceType.of(LimitState.class)
            .withSynonyms(
                Map.of(
                    "극한",
                    STRENGTH,
                    "극한한계상태",
                    STRENGTH,
                    "사용",
                    SERVICE,
                    "사용한계상태",
                    SERVICE,
                    "극단상황",
                    EXTREME,
                    "극단상황한계상태",
                    EXTREME));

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
          return new Load(
              name,
              fields.get(LoadKeys.LIMIT_STATE),
              fields.get(LoadKeys.AXIAL).value(),
              fields.get(LoadKeys.SHEAR).value(),
              fields.get(LoadKeys.MOMENT_X).value(),
              fields.get(LoadKeys.MOMENT_Y).value(),
              fields);
        });
  }

  /** The resultant of the two moments. */
  public double moment() {
    return StrictMath.hypot(momentX, momentY);
  }
}
