package io.pilebook.methods.analyses.body;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Check;
import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.downdrag.Downdrag;
import io.pilebook.methods.analyses.section.GoverningCode;
import io.pilebook.methods.analyses.section.PileStructure;
import io.pilebook.methods.analyses.section.Reinforcement;
import io.pilebook.methods.analyses.section.SectionProperties;
import io.pilebook.methods.analyses.section.StrengthCodes;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.piles.Conventions;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.methods.steps.LoadChecks;
import io.pilebook.model.Design;
import io.pilebook.model.Load;
import io.pilebook.model.Pile;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Sets service and extreme loads against the allowable loads and stresses of the body. */
record AllowableChecks(
    Design design,
    Conventions conventions,
    SectionProperties section,
    Member member,
    Optional<Downdrag> drag) {

  BodyStrength write(List<BodyForces> all, Optional<Variable> critical, Sheet sheet) {
    Pile pile = design.pile();
    Variable allowable =
        PileStructure.isCasing(pile)
            ? member.compression()
            : Reductions.apply(pile, conventions, member.compression(), sheet);
    sheet.publish("body.allowable", allowable);
    boolean extreme =
        !design.loads(Load.LimitState.EXTREME).isEmpty() && !StrengthChecks.replaceExtreme(design);
    Optional<Variable> increase =
        extreme ? Increase.write(design, section, sheet) : Optional.empty();
    List<BodyForces> loads =
        all.stream()
            .filter(
                each ->
                    each.load().limitState() == Load.LimitState.SERVICE
                        || (extreme && StrengthCodes.isExtreme(each.load())))
            .map(each -> each.withIncrease(increase))
            .toList();

    sheet.section(Chapter.BODY, text("body.compression"));
    List<Check> checks =
        new ArrayList<>(compress(loads, "body.compression", allowable, member.citation(), sheet));
    Optional<SlenderColumn> column = critical.map(load -> buckle(load, sheet));
    column.ifPresent(
        each ->
            checks.addAll(compress(loads, "body.buckling", each.capacity(), each.clause(), sheet)));
    pull(those(loads, each -> -each.smallest().value()), sheet);
    List<BodyForces> bent = those(loads, each -> each.moment().value());
    if (!bent.isEmpty()) {
      sheet.section(Chapter.BODY, text("body.bending"));
      sheet.note(text("body.bending.basis"));
      member.bend(
          bent,
          (forces, page) -> column.map(each -> each.amplify(design, forces, page)).orElse(forces),
          sheet);
    }
    sheet.section(Chapter.BODY, text("body.shear"));
    LoadChecks.write(those(loads, each -> each.shear().value()), this::shear, sheet);
    Variable least =
        column
            .map(SlenderColumn::capacity)
            .filter(load -> load.value() < allowable.value())
            .orElse(allowable);
    if (GoverningCode.ofBuildings(design.fields())) {
      new Mislocation(design).check(loads, least, sheet);
    }
    return new BodyStrength(Optional.of(least), List.copyOf(checks));
  }

  private static List<BodyForces> those(
      List<BodyForces> loads, ToDoubleFunction<BodyForces> effect) {
    return loads.stream().filter(each -> effect.applyAsDouble(each) > 0).toList();
  }

  private List<Check> compress(
      List<BodyForces> loads,
      String id,
      Variable capacity,
      @Nullable Citation citation,
      Sheet sheet) {
    return LoadChecks.write(
        those(loads, each -> each.compression(design, drag, Sheet.SCRAP).value()),
        (each, page) ->
            each.check(
                id, each.compression(design, drag, page), each.limit(capacity, page), citation),
        sheet);
  }

  private SlenderColumn buckle(Variable critical, Sheet sheet) {
    sheet.section(Chapter.BODY, text("body.buckling"));
    Variable share = Inputs.defaulted(design.fields(), BodyKeys.BUCKLING_FACTOR, "k_b");
    if (!share.overridden()) {
      sheet.departure(text("body.column.share"), CasingMember.MANUAL.whole());
    }
    Expr reduced = sheet.given(share).times(critical);
    Variable elastic = sheet.step("P_e", "body.column.elastic", reduced, Measure.FORCE);
    SlenderColumn column = SlenderColumn.write(design, member.compression(), elastic, "P_b", sheet);
    sheet.publish("body.buckling", column.capacity());

    return column;
  }

  private void pull(List<BodyForces> loads, Sheet sheet) {
    if (loads.isEmpty()) {
      return;
    }
    sheet.section(Chapter.BODY, text("body.tension"));
    Variable capacity = member.tension(sheet).orElse(null);
    if (capacity == null) {
      sheet.notChecked(
          "body.tension", text("body.tension.unchecked"), Reinforcement.missing(design.fields()));
      return;
    }
    sheet.publish("body.tension", capacity);
    LoadChecks.write(
        loads,
        (each, page) ->
            each.check(
                "body.tension",
                page.step("P_t", "body.tension.force", each.smallest().negated(), Measure.FORCE),
                member.tensionLimit(capacity, each, page),
                Sources.KDS_ALLOWABLE.clause("4.1.1.8")),
        sheet);
  }

  private Check shear(BodyForces forces, Sheet sheet) {
    Expr peak = forces.shear().over(section.geometry().shearArea());
    Variable stress = sheet.step("τ", "body.shear.stress", peak, Measure.STRENGTH);
    Variable limit =
        Inputs.override(design.fields(), BodyKeys.SHEAR_STRESS, "τ_a")
            .map(own -> forces.limit(sheet.given(own), sheet))
            .orElseGet(() -> member.shearStress(forces, sheet));
    return forces.check("body.shear", stress, limit, null);
  }
}
