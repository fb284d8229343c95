package io.pilebook.methods.analyses.body;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Check;
import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Source;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.section.GoverningCode;
import io.pilebook.methods.analyses.section.SectionProperties;
import io.pilebook.methods.codes.AllowableSteel;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.materials.SteelGrade;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.methods.steps.LoadChecks;
import io.pilebook.model.BodyCode;
import io.pilebook.model.PileKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A steel pipe or H section. */
record SteelMember(
    SectionProperties section,
    AllowableSteel stress,
    Variable compression,
    @Nullable Citation citation)
    implements Member {
  static final Source AISC = new Source("body.source.aisc360");

  private static final Amount LEAST_BRIDGE_WALL = Measure.SIZE.base(0.009);

  /** Beyond this multiple of E/Fy, the wall of a pipe wrinkles before it yields. */
  private static final double STOCKY_PIPE = 0.11;

  static SteelMember write(
      Fields fields, SectionProperties section, AllowableSteel stress, Sheet sheet) {
    Citation code =
        stress.normal().overridden() ? null : GoverningCode.of(fields).clause().source().whole();
    Expr load = stress.normal().times(section.area());
    Variable compression = sheet.step("P_0", "body.basic", load, Measure.FORCE, code);
    section.geometry().bore().ifPresent(bore -> checkWall(fields, section, bore, sheet));
    return new SteelMember(section, stress, compression, code);
  }

  private static void checkWall(
      Fields fields, SectionProperties section, Variable bore, Sheet sheet) {
    if (BodyCode.of(fields).equals(Optional.of(BodyCode.KDS241450))) {
      sheet.add(
          Check.atLeast(
              "body.wall",
              text("body.wall"),
              Inputs.required(fields, PileKeys.THICKNESS, "t"),
              Inputs.tabulated("t_min", "body.wall.least", LEAST_BRIDGE_WALL),
              Sources.KDS_BRIDGES.whole()));
    }
    double outside = section.geometry().outside().value();
    double ratio = 2 * outside / (outside - bore.value());
    SteelGrade.yieldOf(fields)
        .map(strength -> STOCKY_PIPE * section.modulus().value() / strength.value())
        .filter(limit -> ratio > limit)
        .ifPresent(
            limit -> {
              sheet.warn(text("body.wall.thin", ratio, limit));
              sheet.note(text("body.wall.thin.basis"), AISC.table("B4.1a"));
            });
  }

  @Override
  public Optional<Variable> tension(Sheet sheet) {
    Expr load = stress.normal().times(section.area());
    return Optional.of(sheet.step("T_a", "body.tension.allowable", load, Measure.FORCE, citation));
  }

  @Override
  public Variable shearStress(BodyForces forces, Sheet sheet) {
    return forces.limit(stress.shear(), sheet);
  }

  @Override
  public void bend(
      List<BodyForces> loads, BiFunction<BodyForces, Sheet, BodyForces> amplify, Sheet sheet) {
    LoadChecks.write(loads, (load, page) -> edge(amplify.apply(load, page), page), sheet);
  }

  private Check edge(BodyForces forces, Sheet sheet) {
    Expr axial =
        forces.largest().value() >= -forces.smallest().value()
            ? forces.largest()
            : forces.smallest().abs();
    Expr sum = axial.over(section.area()).plus(forces.moment().over(section.sectionModulus()));
    Variable edge = sheet.step("f", "body.edge_stress", sum, Measure.STRENGTH);
    return forces.check("body.bending", edge, forces.limit(stress.normal(), sheet), citation);
  }
}
