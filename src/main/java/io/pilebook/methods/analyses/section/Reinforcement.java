package io.pilebook.methods.analyses.section;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.materials.Hoops;
import io.pilebook.methods.materials.SectionKeys;
import io.pilebook.methods.materials.Stresses;
import io.pilebook.methods.steps.Finding;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.methods.steps.Missing;
import io.pilebook.model.Pile;
import io.pilebook.model.keys.Fields;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.Optional;

/** The main bars of a concrete pile, on one ring. A square pile counts as its inscribed circle. */
public record Reinforcement(
    Variable area,
    Variable radius,
    Variable strength,
    CrackedWorking cracked,
    Optional<Hoops> hoops) {

  public static List<String> missing(Fields fields) {
    return Missing.among(
        fields, SectionKeys.BAR_COUNT, SectionKeys.BAR_SIZE, SectionKeys.BAR_COVER);
  }

  static Finding<Reinforcement> of(Fields fields, SectionProperties section, Sheet sheet) {
    return section.material() == Pile.Material.CONCRETE
        ? Finding.unless(missing(fields), () -> write(fields, section, sheet))
        : Finding.notApplicable();
  }

  private static Reinforcement write(Fields fields, SectionProperties section, Sheet sheet) {
    sheet.section(Chapter.PILE, text("section.bars.title"));
    Variable diameter = section.geometry().outside();
    Variable count = Inputs.count(fields, SectionKeys.BAR_COUNT, "n_b");
    Expr steel = count.times(fields.get(SectionKeys.BAR_SIZE).area("A_b"));
    Expr ring = diameter.over(2).minus(Inputs.required(fields, SectionKeys.BAR_COVER, "d_c"));
    if (ring.value() <= 0) {
      throw fields
          .problem(
              SectionKeys.BAR_COVER, text("section.bars.cover"), text("model.pile.check_units"))
          .exception();
    }
    Variable area = sheet.step("A_s", "section.bars.area", steel, Measure.SECTION_AREA);
    Variable radius = sheet.step("r_s", "section.bars.radius", ring, Measure.SIZE);
    Expr ratio =
        Stresses.tabulated("E_st", "section.bars.modulus", Stresses.STEEL_MODULUS)
            .over(section.modulus());
    Variable modular = sheet.step("n_E", "section.bars.ratio", ratio, Measure.NUMBER);
    Variable strength = sheet.given(Inputs.defaulted(fields, SectionKeys.BAR_YIELD, "f_y"));
    sheet.figure(SectionSketch.of(fields, diameter, radius), null);
    return new Reinforcement(
        area,
        radius,
        strength,
        new CrackedWorking(diameter, radius.printedAs(Measure.LENGTH), area, modular),
        Hoops.of(fields));
  }
}
