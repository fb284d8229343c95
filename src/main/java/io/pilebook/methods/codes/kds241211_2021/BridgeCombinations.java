package io.pilebook.methods.codes.kds241211_2021;

import static io.pilebook.methods.codes.CaseTable.line;
import static io.pilebook.model.CaseType.BP;
import static io.pilebook.model.CaseType.BR;
import static io.pilebook.model.CaseType.CF;
import static io.pilebook.model.CaseType.CR;
import static io.pilebook.model.CaseType.CT;
import static io.pilebook.model.CaseType.CV;
import static io.pilebook.model.CaseType.DC;
import static io.pilebook.model.CaseType.DR;
import static io.pilebook.model.CaseType.DW;
import static io.pilebook.model.CaseType.EH;
import static io.pilebook.model.CaseType.EL;
import static io.pilebook.model.CaseType.EQ;
import static io.pilebook.model.CaseType.ES;
import static io.pilebook.model.CaseType.EV;
import static io.pilebook.model.CaseType.FR;
import static io.pilebook.model.CaseType.GD;
import static io.pilebook.model.CaseType.IC;
import static io.pilebook.model.CaseType.IM;
import static io.pilebook.model.CaseType.LL;
import static io.pilebook.model.CaseType.LR;
import static io.pilebook.model.CaseType.LS;
import static io.pilebook.model.CaseType.PL;
import static io.pilebook.model.CaseType.PS;
import static io.pilebook.model.CaseType.SB;
import static io.pilebook.model.CaseType.SD;
import static io.pilebook.model.CaseType.SH;
import static io.pilebook.model.CaseType.TG;
import static io.pilebook.model.CaseType.TU;
import static io.pilebook.model.CaseType.WA;
import static io.pilebook.model.CaseType.WL;
import static io.pilebook.model.CaseType.WP;
import static io.pilebook.model.CaseType.WS;
import static io.pilebook.model.Load.LimitState.EXTREME;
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
import io.pilebook.model.LevelKeys;
import io.pilebook.model.Load;
import io.pilebook.model.LoadCase;
import io.pilebook.model.Structure;
import io.pilebook.model.SumChoices;
import io.pilebook.model.keys.Fields;
import io.pilebook.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * KDS 24 12 11 tables 4.1-1 and 4.1(철)-1. Strength II is left out: with the same live load it lies
 * between Strength I with that load and without it.
 */
public record BridgeCombinations() implements CombinationCode {
  public static final Source CODE = new Source("loads.source.kds241211");

  private static final List<CaseType> COMMON =
      List.of(
          DC, DW, EH, EV, ES, EL, PS, CR, SH, LL, IM, PL, LS, CF, WA, BP, WP, WS, WL, TU, TG, GD,
          SD, EQ, IC, CT, CV);

  @Override
  public List<Line> lines(List<LoadCase> cases, Fields design) {
    Bridge bridge = new Bridge(table(cases, design), design, isRailway(design));
    return Stream.of(bridge.strength(), bridge.extreme(), List.of(bridge.service()))
        .flatMap(List::stream)
        .toList();
  }

  private static CaseTable table(List<LoadCase> cases, Fields design) {
    Stream<CaseType> own = isRailway(design) ? Stream.of(SB, LR, DR) : Stream.of(BR, FR);
    return new CaseTable(cases, Stream.concat(COMMON.stream(), own).toList(), CODE, design);
  }

  private static boolean isRailway(Fields design) {
    return Structure.of(design) == Structure.RAILWAY_BRIDGE;
  }

  private record Bridge(CaseTable of, Fields design, boolean railway) {
    List<Line> strength() {
      double eta = design.get(CombinationKeys.LOAD_MODIFIER).value();
      SumChoices permanent = PermanentFactors.of(of, design, eta, false);
      SumChoices always = SumChoices.all(List.of(water(eta), of.variable(0.5 * eta, TU)));
      SumChoices settlement = settlement(eta);
      return List.of(
          line(
              title("strength_1"),
              STRENGTH,
              permanent,
              railway ? traffic(1.85 * eta, 1.35 * eta, 0) : traffic(1.8 * eta),
              always,
              settlement),
          line(
              title("strength_3"),
              STRENGTH,
              permanent,
              of.alternative((railway ? 1.35 : 1.4) * eta, WS),
              always,
              settlement),
          line(title("strength_4"), STRENGTH, PermanentFactors.of(of, design, eta, true), always),
          line(
              title("strength_5"),
              STRENGTH,
              permanent,
              railway ? traffic(1.4 * eta, 1.35 * eta, 1.4 * eta) : traffic(1.4 * eta),
              of.alternative((railway ? 0.7 : 0.4) * eta, WS),
              of.alternative((railway ? 1.35 : 1.0) * eta, WL),
              always,
              settlement));
    }

    List<Line> extreme() {
      SumChoices permanent = PermanentFactors.of(of, design, 1, false);
      List<Line> lines = new ArrayList<>();
      if (of.has(EQ)) {
        double live =
            of.has(LL, IM, BR, PL, LS) || (!railway && of.has(CF))
                ? design.get(CombinationKeys.EARTHQUAKE_LIVE_FACTOR).value()
                : 0;
        boolean orthogonal = design.given(CombinationKeys.ORTHOGONAL).orElse(true);
        lines.add(
            line(
                title("extreme_1"),
                EXTREME,
                permanent,
                traffic(live, railway ? 0 : live, 0),
                water(1),
                of.earthquake(1, EQ, orthogonal)));
      }
      // By 4.1(2)⑦, Extreme II is also that of the check flood, with no impact.
      boolean flood = design.values().containsKey(LevelKeys.EXTREME_SCOUR);
      if (flood || of.has(IC, CT, CV)) {
        SumChoices impact =
            SumChoices.any(Stream.of(IC, CT, CV).map(type -> of.oneOf(1, type)).toList());
        lines.add(
            line(
                title("extreme_2"),
                EXTREME,
                permanent,
                traffic(0.5, railway ? 0 : 0.5, 0),
                water(1),
                flood ? impact.orAbsent() : impact));
      }
      if (of.has(DR)) {
        lines.add(
            line(title("extreme_3"), EXTREME, unfactored(), traffic(1, 0, 0), of.oneOf(1, DR)));
      }
      return lines;
    }

    /** By 4.1(7), a temperature gradient takes 0.5 with live load and 1.0 without. */
    Line service() {
      SumChoices loaded =
          SumChoices.all(List.of(traffic(1, 1, 1), of.alternative(1, WL), of.variable(0.5, TG)));
      return line(
          title("service_1"),
          SERVICE,
          unfactored(),
          SumChoices.any(List.of(loaded, of.variable(1, TG))),
          of.alternative(0.3, WS),
          water(1),
          of.variable(1, TU),
          settlement(1));
    }

    private SumChoices unfactored() {
      return SumChoices.all(
          Stream.of(DC, DW, EH, EV, ES, EL, PS, CR, SH)
              .map(type -> of.permanent(type, 1))
              .toList());
    }

    private SumChoices traffic(double live) {
      return traffic(live, live, 0);
    }

    /** A railway has columns of its own for centrifugal and for longitudinal forces. */
    private SumChoices traffic(double live, double centrifugal, double longitudinal) {
      return SumChoices.all(
          List.of(
              of.alternative(live, LL),
              of.variable(live, IM, BR, PL, LS),
              of.variable(centrifugal, CF),
              of.variable(longitudinal, SB, LR)));
    }

    private SumChoices water(double factor) {
      return of.variable(factor, WA, BP, WP, FR);
    }

    private SumChoices settlement(double eta) {
      return of.has(GD, SD)
          ? of.variable(eta * design.get(CombinationKeys.SETTLEMENT_FACTOR).value(), GD, SD)
          : SumChoices.NOTHING;
    }

    private static Text title(String name) {
      return text("loads.bridge." + name);
    }
  }

  /** A bridge's sums are too long for a name, so they are numbered within their rule. */
  @Override
  public String name(Combination combination, int number, Fields design) {
    return Load.named(combination.rule().title(), design) + "-" + number;
  }

  @Override
  public CaseType deadLoad() {
    return DC;
  }

  @Override
  public String word() {
    return "kds241211";
  }

  @Override
  public Citation citation() {
    return CODE.clause("4.1");
  }

  @Override
  public Text summary(List<LoadCase> cases, Fields design) {
    return text(
        "loads.bridge.rule",
        text(isRailway(design) ? "loads.bridge.railway" : "loads.bridge.road"),
        design.get(CombinationKeys.LOAD_MODIFIER));
  }
}
