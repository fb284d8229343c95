package io.pilebook.methods.analyses.section;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Check;
import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.basis.DesignBasis;
import io.pilebook.methods.codes.ConcreteDesign;
import io.pilebook.methods.codes.SteelFactors;
import io.pilebook.methods.codes.kds142020_2022.BuildingConcrete;
import io.pilebook.methods.codes.kds143110_2024.SteelMembers;
import io.pilebook.methods.codes.kds241421_2021.BridgeConcrete;
import io.pilebook.methods.codes.kds241431_2018.BridgeSteel;
import io.pilebook.model.Design;
import io.pilebook.model.Load;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;

/** The codes that give design strengths. Of a structure that is not stated, both must be met. */
public final class StrengthCodes {
  private StrengthCodes() {}

  /** Whether a load carries its factors, so that it meets design strengths. */
  public static boolean meet(Design design, Load load) {
    return load.limitState() == Load.LimitState.STRENGTH
        || (isExtreme(load) && DesignBasis.of(design).factorsLoads());
  }

  public static boolean isExtreme(Load load) {
    return load.limitState() == Load.LimitState.EXTREME;
  }

  public static List<ConcreteDesign> concrete(Design design, boolean extreme) {
    return switch (design.structure()) {
      case BUILDING -> List.of(new BuildingConcrete());
      case ROAD_BRIDGE, RAILWAY_BRIDGE -> List.of(new BridgeConcrete(extreme));
      case UNKNOWN -> List.of(new BridgeConcrete(extreme), new BuildingConcrete());
    };
  }

  public static SteelFactors steel(Design design, BridgeSteel.Driving driving, boolean extreme) {
    SteelFactors bridge = BridgeSteel.ofPile(!design.pile().isH(), driving, extreme);
    return switch (design.structure()) {
      case BUILDING -> SteelMembers.FACTORS;
      case ROAD_BRIDGE, RAILWAY_BRIDGE -> bridge;
      case UNKNOWN -> bridge.least(SteelMembers.FACTORS);
    };
  }

  /** Says which codes those are. */
  public static Text basis(Design design) {
    return switch (design.structure()) {
      case BUILDING -> text("strength.basis.building");
      case ROAD_BRIDGE, RAILWAY_BRIDGE -> text("strength.basis.bridge");
      case UNKNOWN -> text("strength.basis.both");
    };
  }

  /** Writes a check of concrete by the code that it comes out worst under. */
  public static Check worst(
      Design design, Load load, BiFunction<ConcreteDesign, Sheet, Check> work, Sheet sheet) {
    List<ConcreteDesign> codes = concrete(design, isExtreme(load));
    ConcreteDesign governing =
        codes.size() == 1
            ? codes.get(0)
            : Collections.max(
                codes,
                Comparator.comparingDouble(code -> work.apply(code, Sheet.SCRAP).severity()));
    return work.apply(governing, sheet);
  }

  /** A check that the largest of these shares of a strength is at most one. */
  public static Check ofUse(
      String id, Text title, Load load, List<Expr> shares, Citation citation, Sheet sheet) {
    Expr largest =
        shares.size() > 1
            ? Expr.max(shares.toArray(Expr[]::new))
            : shares.stream().findFirst().orElse(Expr.number(0));
    return Check.ofLoad(
        id,
        title,
        load.name(),
        sheet.step("u", "strength.use", largest, Measure.FACTOR),
        Variable.of("u_a", "body.interaction.limit", Measure.FACTOR.base(1)),
        citation);
  }
}
