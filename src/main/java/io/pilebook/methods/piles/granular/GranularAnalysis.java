package io.pilebook.methods.piles.granular;

import static io.pilebook.methods.catalogue.Provision.calculated;
import static io.pilebook.methods.catalogue.Provision.checked;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Source;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.catalogue.Method;
import io.pilebook.methods.catalogue.Provision;
import io.pilebook.methods.catalogue.PublishedExample;
import io.pilebook.model.Design;
import io.pilebook.model.GroupKeys;
import io.pilebook.model.Pile;
import io.pilebook.model.PileKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Problems;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The ultimate and allowable load of one granular pile, or of a square group under a rigid mat. */
public final class GranularAnalysis implements Method {
  static final Source PAPER = new Source("granular.source");

  @Override
  public List<Key<?>> keys() {
    return GranularKeys.KEYS.all();
  }

  public static void check(Design design, Sheet sheet) {
    AllowableLoad.check(design, write(design, sheet), sheet);
  }

  /** Writes the ultimate load, and returns it in kN. */
  public static double ultimate(Design design, Sheet sheet) {
    return write(design, sheet).value();
  }

  private static Variable write(Design design, Sheet sheet) {
    sheet.section(Chapter.AXIAL, text("granular.lone.title"));
    Problems problems = new Problems();
    Optional<MatLayout> layout =
        design.group().flatMap(group -> problems.attempt(() -> MatLayout.of(design, group)));
    design
        .group()
        .ifPresent(unused -> problems.run(() -> design.fields().require(PileKeys.MODULUS)));
    Optional<GranularColumn> described = problems.attempt(() -> GranularColumn.of(design, sheet));
    problems.throwIfAny();

    GranularColumn column = described.orElseThrow();
    warnOfDoubleCounting(column, sheet);
    LoneColumn lone = LoneColumn.of(column, sheet);
    EmpiricalFormulas.write(column, lone, sheet);
    Optional<Variable> matLoad = layout.map(square -> mat(column, square, lone, sheet));
    sheet.section(Chapter.AXIAL, text("granular.allowable.title"));
    return matLoad.orElseGet(
        () ->
            sheet.step(
                "P_u", "granular.lone_load", lone.ultimate().times(column.area()), Measure.FORCE));
  }

  /** A borehole may give a clay its effective friction angle for the sake of another method. */
  private static void warnOfDoubleCounting(GranularColumn column, Sheet sheet) {
    column.soils().stream()
        .filter(soil -> soil.cohesion.value() > 0 && soil.friction.value() > 0)
        .forEach(soil -> sheet.warn(text("granular.both_strengths", soil.layer.label())));
  }

  private static Variable mat(
      GranularColumn column, MatLayout layout, LoneColumn lone, Sheet sheet) {
    Fields fields = column.design().fields();
    if (!fields.given(GroupKeys.CAP_CONTACT).orElse(true)) {
      throw fields.refusal(GroupKeys.CAP_CONTACT, "granular.no_contact");
    }
    sheet.section(Chapter.AXIAL, text("granular.mat.title"));
    sheet.note(
        text("granular.mat.basis", Measure.LENGTH.base(layout.side() * layout.spacing())),
        PAPER.section("2.5"));
    MatSolver.Solution solution = MatLayers.weakest(column, layout, lone, sheet);
    Variable load = new Mat(column, layout, solution, sheet).write();
    sheet.figure(
        MatFigures.plan(column, layout, column.design().group().orElseThrow(), solution.results()),
        null);
    sheet.figure(MatFigures.section(column, layout, solution.results()), null);
    return load;
  }

  @Override
  public List<Provision> provisions() {
    return List.of(
        calculated(PAPER.section("2.1"), "granular.provision.cavity"),
        calculated(PAPER.section("2.2"), "granular.provision.critical"),
        calculated(PAPER.section("2.3"), "granular.provision.composite"),
        calculated(PAPER.section("2.4"), "granular.provision.cone"),
        checked(PAPER.section("2.5"), "granular.provision.sharing"),
        calculated(PAPER.section("3.1"), "granular.provision.empirical"));
  }

  @Override
  public List<PublishedExample> examples() {
    Predicate<Design> granular = design -> design.pile().type() == Pile.Type.GRANULAR;
    return List.of(
        new PublishedExample("granular-lone", PAPER.table("2"), granular),
        new PublishedExample(
            "granular-groups",
            PAPER.table("3"),
            granular.and(design -> design.group().isPresent())));
  }
}
