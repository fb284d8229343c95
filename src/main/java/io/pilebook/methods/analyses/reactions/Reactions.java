package io.pilebook.methods.analyses.reactions;

import static io.pilebook.methods.catalogue.Provision.calculated;
import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.catalogue.Method;
import io.pilebook.methods.catalogue.Provision;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Design;
import io.pilebook.model.Group;
import io.pilebook.model.GroupKeys;
import io.pilebook.model.Load;
import io.pilebook.model.LoadKeys;
import io.pilebook.model.PileKeys;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Finds the {@link PileForces} of every load, for one pile or under a rigid cap. */
public final class Reactions implements Method {
  /** In degrees. Here a pile carries 3.5 % more along its axis than its vertical share. Ours. */
  private static final double STEEPEST_AS_VERTICAL = 15;

  /** The loads that one layout has shared out so far. */
  public static final class Shared {
    private final Map<Load, RigidCap.Shares> byLoad = new HashMap<>();
  }

  public static PileForces of(Design design, Sheet sheet) {
    return of(design, new Shared(), sheet);
  }

  public static PileForces of(Design design, Shared known, Sheet sheet) {
    PileForces heads =
        design
            .group()
            .map(group -> underCap(design, group, known, sheet))
            .orElseGet(
                () -> new PileForces(onOnePile(design, sheet), load -> List.of(load.axial())));
    return published(
        new PileForces(Tripod.legForces(design, heads.cases(), sheet), heads.onEachPile()), sheet);
  }

  /** Names the extreme forces among the results, whichever method found them. */
  public static PileForces published(PileForces forces, Sheet sheet) {
    List<PileForces.Case> cases = forces.cases();
    cases.stream()
        .map(PileForces.Case::largest)
        .max(Comparator.comparingDouble(Variable::value))
        .ifPresent(force -> sheet.publish("load.pile_max", force));
    cases.stream()
        .map(PileForces.Case::smallest)
        .min(Comparator.comparingDouble(Variable::value))
        .ifPresent(force -> sheet.publish("load.pile_min", force));
    return forces;
  }

  /** The loads act on the head as they are, so only a resultant of two moments needs a step. */
  private static List<PileForces.Case> onOnePile(Design design, Sheet sheet) {
    sheet.section(Chapter.REACTIONS, text("reactions.single.title"));
    if (leans(design) && !design.loads().isEmpty()) {
      sheet.warn(text("reactions.batter.single"));
    }
    List<PileForces.Case> cases = new ArrayList<>();
    for (Load load : design.loads()) {
      Variable axial = Inputs.required(load.fields(), LoadKeys.AXIAL, "P");
      Variable shear =
          Variable.of("H", LoadKeys.SHEAR.label(), Measure.FORCE.base(Math.abs(load.shear())));
      Variable moment = Variable.of("M", "reactions.moment", Measure.MOMENT.base(load.moment()));
      if (load.momentX() != 0 && load.momentY() != 0) {
        Expr resultant =
            Inputs.required(load.fields(), LoadKeys.MOMENT_X, "M_x")
                .squared()
                .plus(Inputs.required(load.fields(), LoadKeys.MOMENT_Y, "M_y").squared())
                .sqrt();
        moment =
            sheet.step("M", text("reactions.resultant", load.name()), resultant, Measure.MOMENT);
      }
      cases.add(new PileForces.Case(load, axial, axial, shear, moment));
    }
    return List.copyOf(cases);
  }

  private static PileForces underCap(Design design, Group group, Shared known, Sheet sheet) {
    if (design.loads().isEmpty()) {
      sheet.section(Chapter.PILE, text("reactions.plan"));
      sheet.figure(ReactionTables.plan(design, group, text("reactions.plan"), List.of()), null);
      return new PileForces(List.of(), load -> List.of());
    }
    sheet.section(Chapter.REACTIONS, text("reactions.layout.title"));
    boolean given = design.loads().stream().allMatch(Load::givesPileReactions);
    if (!given) {
      sheet.note(text("reactions.basis"));
      sheet.note(text("reactions.signs"));
    }
    if (design.loads().stream().anyMatch(Load::givesPileReactions)) {
      sheet.note(text("loads.reactions.given"));
    }
    if (leans(design)) {
      sheet.note(text("reactions.batter"), KDS.clause("2.3(9)"));
      Amount batter = design.fields().get(PileKeys.BATTER);
      if (batter.value() > STEEPEST_AS_VERTICAL) {
        sheet.notChecked(
            "axial.batter", text("reactions.batter.steep", batter), GroupKeys.BATTER_X.path());
      }
    }
    if (!given && Layout.of(group).originAtEdge()) {
      sheet.warn(text("reactions.origin"));
    }
    RigidCap cap = new RigidCap(group, given ? Sheet.SCRAP : sheet);

    Function<Load, RigidCap.Shares> share = load -> cap.share(load, Sheet.SCRAP);
    List<PileForces.Case> cases =
        design.loads().stream()
            .map(load -> known.byLoad.computeIfAbsent(load, share).forces())
            .toList();
    if (sheet.isPrinted()) {
      show(design, cap, cases, sheet);
    }
    return new PileForces(cases, load -> known.byLoad.computeIfAbsent(load, share).axial());
  }

  private static void show(Design design, RigidCap cap, List<PileForces.Case> cases, Sheet sheet) {
    Group group = design.group().orElseThrow();
    sheet.section(Chapter.REACTIONS, text("reactions.forces.title"));
    Set<Load> drawn = governing(cases);
    for (Load.LimitState state : Load.LimitState.values()) {
      for (Load load :
          governing(cases.stream().filter(each -> each.load().limitState() == state).toList())) {
        sheet.heading(text("reactions.load", load.name(), load.stateLabel()));
        List<Double> forces = cap.share(load, sheet).axial();
        if (drawn.contains(load) && !load.fields().has(LoadKeys.PILE_MAX)) {
          sheet.figure(
              ReactionTables.plan(
                  design, group, text("reactions.plan.loaded", load.name()), forces),
              null);
        }
      }
    }
    sheet.add(ReactionTables.forces(cases));
  }

  private static boolean leans(Design design) {
    return design.fields().get(PileKeys.BATTER).value() > 0 && !Tripod.applies(design);
  }

  /** The loads with the greatest compression, the greatest tension and the greatest head moment. */
  private static Set<Load> governing(List<PileForces.Case> cases) {
    Set<Load> loads = new LinkedHashSet<>();
    cases.stream()
        .max(Comparator.comparingDouble(each -> each.largest().value()))
        .ifPresent(each -> loads.add(each.load()));
    Stream.<ToDoubleFunction<PileForces.Case>>of(
            each -> -each.smallest().value(), each -> each.moment().value())
        .forEach(
            effect ->
                cases.stream()
                    .filter(each -> effect.applyAsDouble(each) > 0)
                    .max(Comparator.comparingDouble(effect))
                    .ifPresent(each -> loads.add(each.load())));
    return loads;
  }

  @Override
  public List<Provision> provisions() {
    return List.of(calculated(KDS.clause("2.3(9)"), "reactions.provision.batter"));
  }
}
