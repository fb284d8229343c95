package io.pilebook.methods.analyses.axial;

import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Check;
import io.pilebook.calc.Citation;
import io.pilebook.calc.NotChecked;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.downdrag.Downdrag;
import io.pilebook.methods.analyses.group.Efficiency;
import io.pilebook.methods.analyses.group.GroupAction;
import io.pilebook.methods.analyses.group.WeakLayer;
import io.pilebook.methods.analyses.reactions.PileForces;
import io.pilebook.methods.basis.AxialResistance;
import io.pilebook.methods.basis.DesignBasis;
import io.pilebook.methods.basis.UpliftResistance;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.steps.Finding;
import io.pilebook.methods.steps.LoadChecks;
import io.pilebook.model.Design;
import io.pilebook.model.Load;
import io.pilebook.model.LoadKeys;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Checks the most loaded pile under each load: in compression, with downdrag, and in uplift. */
public final class AxialChecks {
  private AxialChecks() {}

  public static Bearing compression(
      Design design,
      PileForces forces,
      AxialResistance axial,
      Finding<WeakLayer> weak,
      Finding<GroupAction> group,
      Finding<Downdrag> drag,
      Sheet sheet) {
    List<PileForces.Case> cases = checked(design, forces);
    listUnchecked(design, forces, cases, sheet);
    Efficiency efficiency = group.result().map(GroupAction::efficiency).orElse(Efficiency.none());
    OnePile pile = new OnePile(design, axial, efficiency, weak.result());
    List<PileForces.Case> pressed =
        cases.stream().filter(each -> presses(each) || !pulls(each)).toList();
    sheet.section(Chapter.AXIAL, text("axial.title"));
    AdoptedLoad.checkAgainstGround(design, axial, sheet);
    List<Check> checks = new ArrayList<>(LoadChecks.write(pressed, pile::plain, sheet));
    if (pile.weak().isPresent()) {
      sheet.section(Chapter.AXIAL, text("axial.weak.check"));
      checks.addAll(LoadChecks.write(pressed, pile::overWeakLayer, sheet));
    }
    drag.result().ifPresent(found -> checks.addAll(downdrag(cases, pile, found, sheet)));
    return new Bearing(
        List.copyOf(checks), group.result().map(GroupAction::checks).orElse(List.of()));
  }

  private static List<PileForces.Case> checked(Design design, PileForces forces) {
    return forces.cases().stream()
        .filter(each -> DesignBasis.of(design).checks(each.load()))
        .toList();
  }

  private record OnePile(
      Design design, AxialResistance axial, Efficiency efficiency, Optional<WeakLayer> weak) {
    Check plain(PileForces.Case forces, Sheet sheet) {
      Variable calculated = efficiency.reduce(axial.against(forces.load()), sheet);
      Variable capacity = AdoptedLoad.limit(design, axial, forces.load(), calculated, sheet);
      return Check.ofLoad(
          "axial",
          text("axial.check"),
          forces.load().name(),
          forces.largest(),
          capacity,
          axial.citation());
    }

    Check overWeakLayer(PileForces.Case forces, Sheet sheet) {
      Variable capacity = reduced(forces.load(), Optional.empty(), sheet);
      return Check.ofLoad(
          "weak_layer",
          text("axial.weak.check"),
          forces.load().name(),
          forces.largest(),
          capacity,
          KDS.clause("2.3(1)③"));
    }

    Check dragged(PileForces.Case forces, Downdrag downdrag, Sheet sheet) {
      Citation clause =
          DesignBasis.of(design)
              .term(KDS.clause("2.1(3)"), Sources.KDS_ALLOWABLE.clause("4.1.1.7"));
      Expr force = Downdrag.permanentOnPile(design, forces).plus(downdrag.atStrength());
      Variable demand = sheet.step("P_n", "axial.dragged", force, Measure.FORCE, clause);
      Variable capacity = reduced(forces.load(), Optional.of(downdrag), sheet);
      return Check.ofLoad(
          "downdrag",
          downdrag.title(text("axial.downdrag.check")),
          forces.load().name(),
          demand,
          capacity,
          clause);
    }

    private Variable reduced(Load load, Optional<Downdrag> downdrag, Sheet sheet) {
      return (downdrag.isPresent() ? efficiency.underDrag() : efficiency)
          .reduce(new ReducedResistance(axial, load).without(weak, downdrag, sheet), sheet);
    }
  }

  private static List<Check> downdrag(
      List<PileForces.Case> cases, OnePile bearing, Downdrag downdrag, Sheet sheet) {
    List<PileForces.Case> lasting = cases.stream().filter(each -> each.load().joinsDrag()).toList();
    if (lasting.isEmpty()) {
      return List.of();
    }
    sheet.section(Chapter.DOWNDRAG, text("axial.downdrag.check"));
    sheet.note(text("axial.downdrag.basis"));
    if (cases.stream().anyMatch(each -> each.load().limitState() == Load.LimitState.EXTREME)) {
      sheet.note(text("axial.downdrag.extreme"), Sources.KDS_BRIDGES.clause("4.5.1(9)"));
    }
    if (ReducedResistance.exceedsCalculation(bearing.axial())) {
      sheet.warn(text("axial.downdrag.measured"));
    }
    return LoadChecks.write(lasting, (each, page) -> bearing.dragged(each, downdrag, page), sheet);
  }

  public static void uplift(
      Design design, PileForces forces, UpliftResistance uplift, Sheet sheet) {
    sheet.section(Chapter.UPLIFT, text("axial.uplift.title"));
    LoadChecks.write(
        checked(design, forces).stream().filter(AxialChecks::pulls).toList(),
        (each, page) -> {
          Variable tension =
              page.step("P_t", "axial.tension", each.smallest().abs(), Measure.FORCE);
          return Check.ofLoad(
              "uplift",
              text("axial.uplift.check"),
              each.load().name(),
              tension,
              uplift.against(each.load()),
              uplift.citation());
        },
        sheet);
  }

  private static boolean presses(PileForces.Case forces) {
    return forces.largest().value() > 0;
  }

  private static boolean pulls(PileForces.Case forces) {
    return forces.smallest().value() < 0;
  }

  private static void listUnchecked(
      Design design, PileForces all, List<PileForces.Case> checked, Sheet sheet) {
    Load.LimitState usual = DesignBasis.of(design).usualState();
    String key = design.loads().isEmpty() ? LoadKeys.LOADS.path() : LoadKeys.LIMIT_STATE.path();
    List<String> others =
        design.loads().stream()
            .filter(load -> !DesignBasis.of(design).checks(load) && !load.isCombinedByCode())
            .map(Load::name)
            .toList();
    if (checked.isEmpty()) {
      sheet.notChecked(
          NotChecked.BEARING,
          others.isEmpty()
              ? text("axial.no_load", usual.label())
              : text("axial.wrong_loads", usual.label(), others),
          key);
      return;
    }
    if (design.loads(usual).isEmpty()) {
      sheet.notChecked("axial.usual_loads", text("axial.only_extreme", usual.label()), key);
    }
    if (usual == Load.LimitState.SERVICE && !others.isEmpty()) {
      sheet.notChecked("axial.strength_loads", text("axial.strength_loads", others), key);
    }
    if (all.cases().stream().anyMatch(AxialChecks::presses)
        && checked.stream().noneMatch(AxialChecks::presses)) {
      sheet.notChecked(
          "axial.compression", text("axial.compression.unchecked", usual.label()), key);
    }
    if (all.cases().stream().anyMatch(each -> pulls(each) && !each.load().isCombinedByCode())
        && checked.stream().noneMatch(AxialChecks::pulls)) {
      sheet.notChecked("uplift", text("axial.uplift.unchecked", usual.label()), key);
    }
    List<String> beyond =
        all.cases().stream()
            .filter(each -> each.load().limitState() == Load.LimitState.SERVICE)
            .filter(each -> !each.load().isCombinedByCode())
            .filter(
                each ->
                    exceeds(each, checked, forces -> forces.largest().value())
                        || exceeds(each, checked, forces -> -forces.smallest().value()))
            .map(each -> each.load().name())
            .toList();
    if (!beyond.isEmpty()) {
      sheet.notChecked(
          "axial.service_loads", text("axial.service_loads", beyond), LoadKeys.LOADS.path());
    }
  }

  /** An effect that no checked load has at all is listed on its own. */
  private static boolean exceeds(
      PileForces.Case forces,
      List<PileForces.Case> checked,
      ToDoubleFunction<PileForces.Case> effect) {
    double covered = checked.stream().mapToDouble(effect).max().orElse(0);
    return covered > 0 && effect.applyAsDouble(forces) > covered;
  }
}
