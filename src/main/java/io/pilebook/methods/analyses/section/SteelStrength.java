package io.pilebook.methods.analyses.section;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Check;
import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.calc.figure.Point;
import io.pilebook.methods.codes.SteelFactors;
import io.pilebook.methods.codes.kds143110_2024.SteelMembers;
import io.pilebook.methods.materials.Stresses;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Design;
import io.pilebook.model.Structure;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The nominal strengths of a steel pile, and what a load takes of them once they are factored. */
public record SteelStrength(
    Variable compression,
    Variable tension,
    Variable moment,
    Variable shear,
    Optional<Variable> own) {
  public static final Citation INTERACTION = SteelMembers.CODE.clause("4.4.1");

  /**
   * Writes the nominal strengths.
   *
   * @param filled the squash load of a pipe whose fill keeps its wall from wrinkling
   * @param own the engineer's factor, in place of all the code's
   */
  public static SteelStrength write(
      Design design,
      SectionProperties section,
      Variable strength,
      Optional<Expr> filled,
      Optional<Variable> critical,
      Optional<Variable> own,
      Sheet sheet) {
    SteelMembers code = new SteelMembers(strength, section.modulus());
    SectionShape shape = section.geometry();
    Variable area;
    Variable moment;
    Variable shear;
    if (shape.bore().isPresent()) {
      Variable outside = shape.outside();
      Variable bore = shape.bore().get();
      Variable slenderness =
          sheet.step(
              "λ",
              "strength.steel.pipe",
              outside.times(2).over(outside.minus(bore)),
              Measure.NUMBER);
      if (slenderness.value() > code.thinnestPipe().value()) {
        Variable limit =
            sheet.step("λ_max", "strength.steel.thinnest", code.thinnestPipe(), Measure.NUMBER);
        sheet.add(
            Check.atMost(
                "body.wall_slenderness",
                text("strength.steel.pipe"),
                slenderness,
                limit,
                SteelMembers.CODE.clause("4.3.2.1.1.8")));
      }
      area = filled.isPresent() ? shape.area() : code.pipeArea(shape.area(), slenderness, sheet);
      moment =
          code.pipeMoment(
              outside.pow(3).minus(bore.pow(3)).over(6),
              shape.sectionModulus(),
              slenderness,
              design.structure() != Structure.BUILDING,
              sheet);
      shear = code.pipeShear(shape.area(), slenderness, sheet);
    } else {
      SectionShape.Plates plates = shape.plates().orElseThrow();
      Variable slenderness =
          sheet.step(
              "λ",
              "strength.steel.flange",
              shape.outside().over(plates.flange().times(2)),
              Measure.NUMBER);
      area = effectiveArea(code, shape, plates, sheet);
      Expr plastic =
          plates
              .flange()
              .times(shape.outside().squared())
              .over(2)
              .plus(plates.clear().times(plates.web().squared()).over(4));
      moment = code.weakAxisMoment(plastic, shape.sectionModulus(), slenderness, sheet);
      shear =
          sheet.step(
              "V_n",
              "strength.steel.shear",
              Stresses.inShear(strength).times(shape.shearArea()),
              Measure.FORCE);
    }
    Variable squash =
        sheet.step(
            "P_y",
            "strength.steel.compression",
            filled.orElse(strength.times(area)),
            Measure.FORCE);
    boolean whole = filled.isEmpty() && area.equals(shape.area());
    return new SteelStrength(
        critical.map(load -> SteelMembers.column(squash, load, sheet)).orElse(squash),
        whole
            ? squash
            : sheet.step(
                "T_y", "strength.steel.tension", strength.times(shape.area()), Measure.FORCE),
        moment,
        shear,
        own);
  }

  private static Variable effectiveArea(
      SteelMembers code, SectionShape shape, SectionShape.Plates plates, Sheet sheet) {
    List<Expr> lost =
        Stream.of(
                code.lostWidth(shape.outside().over(2), plates.flange(), true, sheet)
                    .map(width -> width.times(4).times(plates.flange())),
                code.lostWidth(plates.clear(), plates.web(), false, sheet)
                    .map(width -> width.times(plates.web())))
            .flatMap(Optional::stream)
            .toList();
    return lost.isEmpty()
        ? shape.area()
        : sheet.step(
            "A_e",
            "strength.steel.area",
            shape.area().minus(Expr.sum(lost)),
            shape.area().amount().measure());
  }

  private Expr factored(String symbol, String action, double factor, Variable nominal) {
    return own.orElse(
            Inputs.tabulated(symbol, "strength.factor." + action, Measure.FACTOR.base(factor)))
        .times(nominal);
  }

  private @Nullable Citation citation(SteelFactors factors) {
    return own.isPresent() ? null : factors.citation();
  }

  private Variable axial(SteelFactors factors, Sheet sheet) {
    return sheet.step(
        "P_d",
        "strength.compression",
        factored("ϕ_c", "axial", factors.axial(), compression),
        Measure.FORCE,
        citation(factors));
  }

  private Variable combined(SteelFactors factors, Sheet sheet) {
    return sheet.step(
        "P_r",
        "strength.steel.combined",
        factored("ϕ_cb", "combined", factors.combined(), compression),
        Measure.FORCE,
        citation(factors));
  }

  private Variable pull(SteelFactors factors, Sheet sheet) {
    return sheet.step(
        "T_d",
        "strength.tension",
        factored("ϕ_t", "tension", factors.tension(), tension),
        Measure.FORCE);
  }

  private Variable bending(SteelFactors factors, Sheet sheet) {
    return sheet.step(
        "M_r",
        "strength.steel.bending",
        factored("ϕ_f", "bending", factors.bending(), moment),
        Measure.MOMENT);
  }

  public Variable designShear(SteelFactors factors, Sheet sheet) {
    return sheet.step(
        "V_d", "strength.shear", factored("ϕ_v", "shear", factors.shear(), shear), Measure.FORCE);
  }

  /** {@code dragged} is the largest compression anywhere, which meets no moment. */
  public List<Expr> shares(
      SteelFactors factors,
      Variable dragged,
      Variable largest,
      Variable smallest,
      Variable bent,
      Sheet sheet) {
    List<Expr> shares = new ArrayList<>();
    if (dragged.value() > 0) {
      shares.add(dragged.over(axial(factors, sheet)));
    }
    Expr pulled = smallest.value() < 0 ? smallest.abs().over(pull(factors, sheet)) : Expr.number(0);
    if (pulled.value() > 0) {
      shares.add(pulled);
    }
    if (bent.value() > 0) {
      Expr pushed = largest.value() > 0 ? largest.over(combined(factors, sheet)) : Expr.number(0);
      Expr both =
          SteelMembers.interaction(
              pushed.value() >= pulled.value() ? pushed : pulled,
              bent.over(bending(factors, sheet)));
      shares.add(sheet.step("u_m", "body.interaction", both, Measure.FACTOR, INTERACTION));
    }
    return shares;
  }

  /** Moment across and axial force upward. */
  public List<Point> envelope(SteelFactors factors) {

    double most = axial(factors, Sheet.SCRAP).value();
    double pushed = combined(factors, Sheet.SCRAP).value();
    double pulled = pull(factors, Sheet.SCRAP).value();
    double full = bending(factors, Sheet.SCRAP).value();
    double knee = full * (1 - SteelMembers.KNEE / 2);
    return List.of(
        new Point(0, -pulled),
        new Point(knee, -SteelMembers.KNEE * pulled),
        new Point(full, 0),
        new Point(knee, SteelMembers.KNEE * pushed),
        new Point(full * 9 / 8 * (1 - most / pushed), most),
        new Point(0, most));
  }
}
