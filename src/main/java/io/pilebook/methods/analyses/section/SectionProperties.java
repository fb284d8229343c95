package io.pilebook.methods.analyses.section;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Source;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.contact.Outline;
import io.pilebook.methods.materials.PhcCatalogue;
import io.pilebook.methods.materials.Stresses;
import io.pilebook.methods.steps.Finding;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.methods.steps.Missing;
import io.pilebook.model.Pile;
import io.pilebook.model.PileKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;
import java.util.List;
import java.util.Optional;

/**
 * The section that carries the load: steel after corrosion, concrete uncracked, an H section about
 * its weak axis, and a micropile's casing without its grout.
 *
 * @param leastArea that of a rock socket, where it is narrower than the shaft
 */
public record SectionProperties(
    Pile.Material material,
    Variable modulus,
    SectionShape geometry,
    Variable stiffness,
    Expr leastArea) {
  private static final Source CONCRETE_CODE = new Source("section.source.kds142010");

  public Variable area() {
    return geometry.area();
  }

  public Variable inertia() {
    return geometry.inertia();
  }

  public Variable sectionModulus() {
    return geometry.sectionModulus();
  }

  private static List<String> missing(Pile pile) {
    Fields fields = pile.fields();
    if (pile.material().isEmpty()) {
      return List.of(PileKeys.MATERIAL.path());
    }
    return switch (pile.material().get()) {
      case STEEL_PIPE -> Missing.among(fields, PileKeys.THICKNESS, PileKeys.CORROSION);
      case STEEL_H ->
          Missing.among(
              fields,
              PileKeys.FLANGE_WIDTH,
              PileKeys.FLANGE_THICKNESS,
              PileKeys.WEB_THICKNESS,
              PileKeys.CORROSION);
      case PHC ->
          PhcCatalogue.thickness(pile).isPresent() ? List.of() : List.of(PileKeys.THICKNESS.path());
      case CONCRETE ->
          fields.has(PileKeys.MODULUS)
              ? List.of()
              : Missing.among(fields, PileKeys.CONCRETE_STRENGTH);
    };
  }

  public static Finding<SectionProperties> of(
      Pile pile, Optional<Variable> narrowing, Sheet sheet) {
    return Finding.unless(missing(pile), () -> write(pile, narrowing, sheet));
  }

  private static SectionProperties write(Pile pile, Optional<Variable> narrowing, Sheet sheet) {
    sheet.section(Chapter.PILE, text("section.title"));
    Pile.Material material = pile.material().orElseThrow();
    SectionShape geometry = SectionShape.of(pile, sheet);
    Variable modulus =
        Inputs.written(pile.fields(), PileKeys.MODULUS, "E_p", sheet)
            .orElseGet(() -> usualModulus(material, pile.fields(), sheet));
    Variable stiffness =
        sheet.step(
            "EI",
            "section.stiffness",
            modulus.times(geometry.inertia()),
            Measure.BENDING_STIFFNESS);
    sheet.publish("section.area", geometry.area());
    sheet.publish("section.inertia", geometry.inertia());
    sheet.publish("section.section_modulus", geometry.sectionModulus());
    sheet.publish("section.stiffness", stiffness);
    return new SectionProperties(
        material,
        modulus,
        geometry,
        stiffness,
        narrowing.map(Outline::circle).orElse(geometry.area()));
  }

  private static Variable usualModulus(Pile.Material material, Fields fields, Sheet sheet) {
    return switch (material) {
      case STEEL_PIPE, STEEL_H -> sheet.given(modulusOf(Stresses.STEEL_MODULUS));
      case PHC -> sheet.given(modulusOf(42_000), Sources.KDS_BRIDGES.whole());
      case CONCRETE ->
          concreteModulus(
              "E_p", Inputs.required(fields, PileKeys.CONCRETE_STRENGTH, "f_ck"), sheet);
    };
  }

  /** The secant modulus of normal-weight concrete. */
  public static Variable concreteModulus(String symbol, Variable strength, Sheet sheet) {
    double margin = Stresses.meanMargin(strength);
    return sheet.step(
        symbol,
        "section.modulus.concrete",
        strength.in(Unit.MPA).plus(margin).root(3).times(8500).as(Unit.MPA),
        Measure.STRENGTH,
        CONCRETE_CODE.whole());
  }

  private static Variable modulusOf(double megapascals) {
    return Stresses.tabulated("E_p", "model.key.pile.modulus", megapascals);
  }
}
