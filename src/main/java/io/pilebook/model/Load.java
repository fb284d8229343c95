package io.pilebook.model;

import io.pilebook.model.keys.ChoiceType;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Problems;
import io.pilebook.text.Bundles;
import io.pilebook.text.Text;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * One combined and factored load, in kN and kN·m; compression is positive.
 *
 * @param shear the resultant of {@link #shearX} and {@link #shearY}, or else a bare shear as typed
 * @param seismic whether it is an extreme load, or holds an earthquake case
 * @param combination the cases that it sums; empty for a load that was typed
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
    Optional<Combination> combination,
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
          List<Double> onPiles =
              fields.items(LoadKeys.PILE_REACTIONS).stream().map(Amount::value).toList();
          fields.require(
              LoadKeys.NAME,
              LoadKeys.LIMIT_STATE,
              onPiles.isEmpty() ? LoadKeys.AXIAL : LoadKeys.PILE_REACTIONS);
          String name = fields.get(LoadKeys.NAME);
          if (!names.add(name)) {
            throw fields.refusal(LoadKeys.NAME, "model.load.repeated", name);
          }
          if (fields.has(LoadKeys.SHEAR) && isDirected(fields)) {
            throw fields.refusal(LoadKeys.SHEAR, "model.load.two_shears", name);
          }
          Amount axial = Measure.FORCE.base(axialOf(fields, LoadKeys.AXIAL, onPiles));
          return of(
              onPiles.isEmpty() ? fields : fields.toBuilder().put(LoadKeys.AXIAL, axial).build(),
              false,
              Optional.empty());
        });
  }

  /** The axial force, which is the sum of the piles' reactions where those are given. */
  static double axialOf(Fields fields, Key<Amount> key, List<Double> onPiles) {
    if (onPiles.isEmpty()) {
      return fields.get(key).value();
    }
    double sum = onPiles.stream().mapToDouble(force -> force).sum();
    double slack = 0.01 * onPiles.stream().mapToDouble(Math::abs).sum();
    if (fields.given(key).filter(axial -> Math.abs(axial.value() - sum) > slack).isPresent()) {
      throw fields.refusal(key, "loads.reactions.sum", fields.get(key), Measure.FORCE.base(sum));
    }
    return sum;
  }

  static Load of(Fields given, boolean holdsEarthquake, Optional<Combination> combination) {
    Fields fields = isDirected(given) ? withResultantShear(given) : given;
    LimitState state = fields.get(LoadKeys.LIMIT_STATE);
    return new Load(
        fields.get(LoadKeys.NAME),
        state,
        fields.get(LoadKeys.AXIAL).value(),
        fields.get(LoadKeys.SHEAR).value(),
        fields.get(LoadKeys.MOMENT_X).value(),
        fields.get(LoadKeys.MOMENT_Y).value(),
        fields.get(LoadKeys.SEISMIC) || holdsEarthquake || state == LimitState.EXTREME,
        combination,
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

  /** Its axial force without the transient part; all of it, unless the engineer says otherwise. */
  public double permanentAxial() {
    return fields.given(LoadKeys.PERMANENT_AXIAL).map(Amount::value).orElse(axial);
  }

  public Load withAxial(double other) {
    return of(
        fields.toBuilder().put(LoadKeys.AXIAL, Measure.FORCE.base(other)).build(),
        seismic,
        combination);
  }

  public Load withShear(double towardX, double towardY) {
    Fields changed =
        fields.toBuilder()
            .put(LoadKeys.SHEAR_X, Measure.FORCE.base(towardX))
            .put(LoadKeys.SHEAR_Y, Measure.FORCE.base(towardY))
            .build();
    return of(changed, seismic, combination);
  }

  public Load withoutShear() {
    Fields changed =
        fields.toBuilder()
            .remove(LoadKeys.SHEAR)
            .remove(LoadKeys.SHEAR_X)
            .remove(LoadKeys.SHEAR_Y)
            .build();
    return of(changed, seismic, combination);
  }

  /** An axial force of 1 kN alone, to find the piles' shares of one. */
  public Load unitAxial() {
    Fields.Builder unmoved =
        withoutShear().fields.toBuilder().remove(LoadKeys.MOMENT_X).remove(LoadKeys.MOMENT_Y);
    return of(unmoved.build(), seismic, combination).withAxial(1);
  }

  /** The resultant of the two moments. */
  public double moment() {
    return StrictMath.hypot(momentX, momentY);
  }

  public boolean isCombined() {
    return combination.isPresent();
  }

  /** Whether a code combined it, so that its cases are in the other limit states' loads as well. */
  public boolean isCombinedByCode() {
    return combination.filter(sum -> sum.rule().byCode()).isPresent();
  }

  /**
   * Whether the drag of settling ground acts with it. A code's combination with transient cases has
   * a twin without them, which takes the drag in its stead.
   */
  public boolean joinsDrag() {
    return limitState != LimitState.EXTREME
        && !(isCombinedByCode() && combination.orElseThrow().isTransient());
  }

  /** Whether an analysis of the mat gave the piles' forces, so that no rigid cap shares it out. */
  public boolean givesPileReactions() {
    return fields.has(LoadKeys.PILE_REACTIONS)
        || fields.has(LoadKeys.PILE_MAX)
        || fields.has(LoadKeys.PILE_MIN);
  }

  /** Its name tells a load from the others of its design. */
  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Fields are never compared by value.
  public boolean equals(Object other) {
    return other instanceof Load load && fields == load.fields && name.equals(load.name);
  }

  /** A name for a load or case that the program makes, in the design's language. */
  public static String named(Text name, Fields design) {
    return Bundles.word(name.key(), design.get(DocumentKeys.LANG));
  }

  /** Whether it is known to hold a wind case. */
  public boolean holdsWind() {
    for (Combination.Term term : combination.map(Combination::terms).orElse(List.of())) {
      if (term.of().is(CaseType.W) || term.of().is(CaseType.WS) || term.of().is(CaseType.WL)) {
        return true;
      }
    }
    return false;
  }

  /** The same load, seen from {@code height} below the point where it acts. */
  Load lowered(double height) {
    if (height == 0 || shear == 0) {
      return this;
    }
    if (!hasShearDirection()) {
      throw fields.refusal(LoadKeys.SHEAR, "loads.case.bare_shear", name);
    }
    return of(
        fields.toBuilder()
            .put(LoadKeys.MOMENT_X, Measure.MOMENT.base(momentX + shearY() * height))
            .put(LoadKeys.MOMENT_Y, Measure.MOMENT.base(momentY + shearX() * height))
            .build(),
        seismic,
        combination);
  }

  /** Its limit state in words. A service load with wind or an earthquake in it is not long-term. */
  public Text stateLabel() {
    return limitState() == LimitState.SERVICE && (seismic() || holdsWind())
        ? Text.text("model.limit_state.unfactored")
        : limitState().label();
  }
}
