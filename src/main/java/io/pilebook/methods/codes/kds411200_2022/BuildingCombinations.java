package io.pilebook.methods.codes.kds411200_2022;

import static io.pilebook.methods.codes.CaseTable.line;
import static io.pilebook.model.CaseType.D;
import static io.pilebook.model.CaseType.E;
import static io.pilebook.model.CaseType.F;
import static io.pilebook.model.CaseType.H;
import static io.pilebook.model.CaseType.L;
import static io.pilebook.model.CaseType.LR;
import static io.pilebook.model.CaseType.R;
import static io.pilebook.model.CaseType.S;
import static io.pilebook.model.CaseType.T;
import static io.pilebook.model.CaseType.W;
import static io.pilebook.model.Load.LimitState.SERVICE;
import static io.pilebook.model.Load.LimitState.STRENGTH;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Citation;
import io.pilebook.calc.Source;
import io.pilebook.methods.codes.CaseTable;
import io.pilebook.methods.codes.CombinationCode;
import io.pilebook.methods.codes.CombinationKeys;
import io.pilebook.model.CaseType;
import io.pilebook.model.Combination;
import io.pilebook.model.LoadCase;
import io.pilebook.model.SumChoices;
import io.pilebook.model.keys.Fields;
import io.pilebook.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** KDS 41 12 00 1.7.1 and 1.7.2: a building's loads for strength and for allowable stress. */
public record BuildingCombinations() implements CombinationCode {
  public static final Source CODE = new Source("loads.source.kds411200");

  private static final List<CaseType> TYPES = List.of(D, L, LR, S, R, W, E, F, T, H);

  /** What a 100-year wind was multiplied by for strength: KDS 14 20 10 eq. 4.2-4. */
  private static final double OLD_WIND = 1.3;

  @Override
  public List<Line> lines(List<LoadCase> cases, Fields design) {
    CaseTable of = new CaseTable(cases, TYPES, CODE, design);
    double wind = of.has(W) && hasOldWind(design) ? OLD_WIND : 1;
    boolean orthogonal = of.has(E) && design.given(CombinationKeys.ORTHOGONAL).orElse(false);
    return Stream.concat(strength(of, wind, orthogonal, design), allowable(of, wind, orthogonal))
        .toList();
  }

  private static Stream<Line> strength(
      CaseTable of, double wind, boolean orthogonal, Fields design) {
    SumChoices dead = of.permanent(D, 1.2);
    SumChoices light = of.permanent(D, 0.9);
    SumChoices live =
        of.variable(of.has(L) && design.get(CombinationKeys.LIGHT_LIVE_LOAD) ? 0.5 : 1.0, L);
    SumChoices quake = of.earthquake(1.0, E, orthogonal).orAbsent();
    SumChoices earth = of.adverse(H, 1.6, 0.9);
    return Stream.of(
        line(equation(1), STRENGTH, of.permanent(D, 1.4), of.variable(1.4, F), earth),
        line(
            equation(2),
            STRENGTH,
            dead,
            of.variable(1.2, F, T),
            of.variable(1.6, L),
            roof(of, 0.5),
            earth),
        line(
            equation(3),
            STRENGTH,
            dead,
            roof(of, 1.6),
            SumChoices.any(List.of(live, of.alternative(0.5 * wind, W))),
            earth),
        line(equation(4), STRENGTH, dead, of.alternative(wind, W), live, roof(of, 0.5), earth),
        line(equation(5), STRENGTH, dead, quake, live, of.variable(0.2, S), earth),
        line(equation(6), STRENGTH, light, of.alternative(wind, W), earth),
        line(equation(7), STRENGTH, light, quake, earth));
  }

  private static Stream<Line> allowable(CaseTable of, double wind, boolean orthogonal) {
    SumChoices dead = SumChoices.all(List.of(of.permanent(D, 1), of.variable(1, F)));
    SumChoices light = of.permanent(D, 0.6);
    SumChoices gust = of.alternative(0.65 * wind, W);
    SumChoices quake = of.earthquake(0.7, E, orthogonal).orAbsent();
    SumChoices lesser =
        SumChoices.any(
            List.of(
                of.alternative(0.75 * 0.65 * wind, W),
                of.earthquake(0.75 * 0.7, E, orthogonal).orAbsent()));
    SumChoices earth = of.adverse(H, 1, 0.6);
    return Stream.of(
        line(equation(8), SERVICE, dead, earth),
        line(equation(9), SERVICE, dead, of.variable(1, L, T), earth),
        line(equation(10), SERVICE, dead, roof(of, 1), earth),
        line(equation(11), SERVICE, dead, of.variable(0.75, L, T), roof(of, 0.75), earth),
        line(equation(12), SERVICE, dead, SumChoices.any(List.of(gust, quake)), earth),
        line(equation(13), SERVICE, dead, lesser, of.variable(0.75, L), roof(of, 0.75), earth),
        line(equation(14), SERVICE, light, gust, earth),
        line(equation(15), SERVICE, light, quake, earth));
  }

  private static SumChoices roof(CaseTable of, double factor) {
    return SumChoices.any(Stream.of(LR, S, R).map(type -> of.variable(factor, type)).toList());
  }

  private static boolean hasOldWind(Fields design) {
    return design.given(CombinationKeys.WIND_RETURN_PERIOD).orElse(500) == 100;
  }

  private static Text equation(int number) {
    return text("loads.equation", "1.7-" + number);
  }

  @Override
  public String name(Combination combination, int number, Fields design) {
    return combination.formula();
  }

  @Override
  public CaseType deadLoad() {
    return D;
  }

  @Override
  public String word() {
    return "kds411200";
  }

  @Override
  public Citation citation() {
    return CODE.clause("1.7");
  }

  @Override
  public Text summary(List<LoadCase> cases, Fields design) {
    CaseTable of = new CaseTable(cases, TYPES, CODE, design);
    Text summary = text("loads.building.rule");
    if (of.has(W) && design.has(CombinationKeys.WIND_RETURN_PERIOD)) {
      summary =
          text(
              "loads.sentences",
              summary,
              text(hasOldWind(design) ? "loads.building.old_wind" : "loads.building.wind"));
    }
    return of.has(L) && design.get(CombinationKeys.LIGHT_LIVE_LOAD)
        ? text("loads.sentences", summary, text("loads.building.light_live"))
        : summary;
  }

  @Override
  public Optional<Text> assumption(List<LoadCase> cases, Fields design) {
    return Optional.of(text("loads.building.wind_assumed"))
        .filter(
            unused ->
                cases.stream().anyMatch(each -> each.is(W))
                    && !design.has(CombinationKeys.WIND_RETURN_PERIOD));
  }
}
