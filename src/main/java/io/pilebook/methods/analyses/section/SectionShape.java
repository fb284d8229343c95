package io.pilebook.methods.analyses.section;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.contact.Outline;
import io.pilebook.methods.materials.PhcCatalogue;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Pile;
import io.pilebook.model.PileKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Key;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.Optional;

/**
 * The shape of the section after corrosion.
 *
 * @param outside the outer diameter, the side, or the flange width
 * @param bore the inner diameter of a hollow section
 * @param shearArea the shear force over this gives the largest shear stress
 */
public record SectionShape(
    Variable outside,
    Optional<Variable> bore,
    Variable area,
    Variable inertia,
    Variable sectionModulus,
    Expr shearArea,
    Optional<Plates> plates) {
  /** From here, in m², an area in mm² would print more digits than it is known to. */
  private static final double LARGE_AREA = 0.1;

  /** Of an H section: the thicknesses, and the clear height of the web. */
  public record Plates(Variable flange, Variable web, Expr clear) {}

  private SectionShape with(Plates parts) {
    return new SectionShape(
        outside, bore, area, inertia, sectionModulus, shearArea, Optional.of(parts));
  }

  static SectionShape of(Pile pile, Sheet sheet) {
    Fields fields = pile.fields();
    Variable diameter = Inputs.required(fields, PileKeys.DIAMETER, "D");
    return switch (pile.material().orElseThrow()) {
      case STEEL_PIPE -> {
        sheet.note(text(pile.grouted() ? "section.casing" : "section.pipe"));
        Variable outside = corroded("D_e", "section.outside", diameter, fields, sheet);
        yield ring(diameter, outside, Inputs.required(fields, PileKeys.THICKNESS, "t"), sheet);
      }
      case PHC ->
          ring(diameter, diameter, sheet.given(PhcCatalogue.thickness(pile).orElseThrow()), sheet);
      case STEEL_H -> weakAxis(diameter, fields, sheet);
      case CONCRETE -> solid(diameter, pile.isSquare(), sheet);
    };
  }

  private static SectionShape ring(
      Variable diameter, Variable outside, Variable wall, Sheet sheet) {
    Variable bore = sheet.step("D_i", "section.bore", diameter.minus(wall.times(2)), Measure.SIZE);
    Variable area = area(Outline.ring(outside, bore), sheet);
    Expr inertia = Expr.pi().times(outside.pow(4).minus(bore.pow(4))).over(64);
    return finish(outside, Optional.of(bore), area, inertia, area.times(0.5), sheet);
  }

  private static SectionShape solid(Variable width, boolean square, Sheet sheet) {
    Variable area = area(square ? width.squared() : Outline.circle(width), sheet);
    Expr inertia = square ? width.pow(4).over(12) : Expr.pi().times(width.pow(4)).over(64);
    Expr shearArea = square ? area.over(1.5) : area.times(0.75);
    return finish(width, Optional.empty(), area, inertia, shearArea, sheet);
  }

  private static SectionShape weakAxis(Variable height, Fields fields, Sheet sheet) {
    sheet.note(text("section.h"));
    Variable depth = corroded("h_e", "section.h.depth", height, fields, sheet);
    Variable width = plate("b_e", "section.h.width", PileKeys.FLANGE_WIDTH, "b_f", fields, sheet);
    Variable flange =
        plate("t_fe", "section.h.flange", PileKeys.FLANGE_THICKNESS, "t_f", fields, sheet);
    Variable web = plate("t_we", "section.h.web", PileKeys.WEB_THICKNESS, "t_w", fields, sheet);
    Expr clear = depth.minus(flange.times(2));
    if (clear.value() <= 0 || web.value() >= width.value()) {
      throw fields
          .problem(
              clear.value() <= 0 ? PileKeys.FLANGE_THICKNESS : PileKeys.WEB_THICKNESS,
              text("section.h.solid"),
              text("model.pile.check_units"))
          .exception();
    }
    Expr flanges = width.times(2).times(flange);
    Variable area = area(flanges.plus(clear.times(web)), sheet);
    Expr inertia = flange.times(2).times(width.pow(3)).plus(clear.times(web.pow(3))).over(12);
    Expr shearArea = Expr.min(flanges.over(1.5), clear.times(web));
    return finish(width, Optional.empty(), area, inertia, shearArea, sheet)
        .with(new Plates(flange, web, clear));
  }

  private static Variable plate(
      String symbol, String description, Key<Amount> key, String from, Fields fields, Sheet sheet) {
    return corroded(symbol, description, Inputs.required(fields, key, from), fields, sheet);
  }

  private static Variable corroded(
      String symbol, String description, Variable size, Fields fields, Sheet sheet) {
    Expr loss = Inputs.required(fields, PileKeys.CORROSION, "t_c").times(2);
    if (Relation.AT_LEAST.holds(loss.value(), size.value())) {
      throw fields
          .problem(
              PileKeys.CORROSION,
              text("section.eaten", size.description()),
              text("model.pile.check_units"))
          .exception();
    }
    return sheet.step(symbol, description, size.minus(loss), Measure.SIZE);
  }

  private static Variable area(Expr formula, Sheet sheet) {
    return sheet.step(
        "A",
        "section.area",
        formula,
        formula.value() < LARGE_AREA ? Measure.SECTION_AREA : Measure.AREA);
  }

  private static SectionShape finish(
      Variable outside,
      Optional<Variable> bore,
      Variable area,
      Expr inertiaFormula,
      Expr shearArea,
      Sheet sheet) {
    Variable inertia = sheet.step("I", "section.inertia", inertiaFormula, Measure.INERTIA);
    Variable sectionModulus =
        sheet.step("Z", "section.section_modulus", inertia.times(2).over(outside), Measure.VOLUME);
    return new SectionShape(
        outside, bore, area, inertia, sectionModulus, shearArea, Optional.empty());
  }
}
