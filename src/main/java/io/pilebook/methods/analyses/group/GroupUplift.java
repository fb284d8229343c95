package io.pilebook.methods.analyses.group;

import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Check;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.reactions.PileForces;
import io.pilebook.methods.basis.AxialResistance;
import io.pilebook.methods.basis.DesignBasis;
import io.pilebook.methods.piles.GroupRules;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.methods.steps.LoadChecks;
import io.pilebook.methods.steps.Missing;
import io.pilebook.model.Design;
import io.pilebook.model.Group;
import io.pilebook.model.GroupKeys;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.Load;
import io.pilebook.model.LoadKeys;
import io.pilebook.model.Slice;
import io.pilebook.units.Measure;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks uplift blocks: the whole group under a net pull, and the piles that a moment lifts. */
public record GroupUplift(Design design, GroupRules rules, AxialResistance axial) {
  /** The piles that one load puts in tension, and their tensions. */
  private record Lifted(Load load, Group piles, List<Variable> tensions) {}

  public void check(GroupAction group, PileForces forces, Sheet sheet) {
    Footprint footprint = group.footprint();
    List<Load> loads = design.loads().stream().filter(DesignBasis.of(design)::checks).toList();
    List<Load> pulls = loads.stream().filter(load -> load.axial() < 0).toList();
    if (pulls.isEmpty()) {
      inform(footprint, sheet);
    } else {
      Missing.ifPossible(
          "group.uplift",
          text("group.uplift.missing"),
          page -> whole(footprint, pulls, page),
          sheet);
    }
    List<Lifted> parts = loads.stream().flatMap(load -> lifted(load, forces).stream()).toList();
    if (!clayTip() && !missingStrengths().isEmpty() && !(pulls.isEmpty() && parts.isEmpty())) {
      sheet.notChecked(
          "group.uplift_shear", text("group.uplift.shear.missing"), missingStrengths());
    }
    if (!parts.isEmpty()) {
      Missing.ifPossible(
          "group.uplift",
          text("group.uplift.missing"),
          page -> {
            page.section(Chapter.UPLIFT, text("group.uplift.part"));
            page.note(text("group.uplift.part.basis"));
            LoadChecks.write(parts, this::part, page);
          },
          sheet);
    }
  }

  /**
   * No load needs the block, so its steps show only if uplift is asked for or there are no loads.
   */
  private void inform(Footprint footprint, Sheet sheet) {
    if (clayTip() && !missingStrengths().isEmpty()) {
      return;
    }
    Sheet page =
        design.loads().isEmpty() || design.fields().hasSection("uplift") ? sheet : Sheet.SCRAP;
    page.section(Chapter.UPLIFT, text("group.uplift.title"));
    sheet.publish("group.uplift_block", block(footprint, cap(), page));
  }

  private void whole(Footprint footprint, List<Load> pulls, Sheet sheet) {
    sheet.section(Chapter.UPLIFT, text("group.uplift.title"));
    Variable block = block(footprint, cap(), sheet);
    sheet.publish("group.uplift_block", block);
    Expr nominal = governing(block, footprint, cap(), sheet);
    LoadChecks.write(
        pulls,
        (load, page) -> {
          Expr tension = Inputs.required(load.fields(), LoadKeys.AXIAL, "P").abs().plus(cap());
          Variable demand = page.step("P_ug", "group.uplift.demand", tension, Measure.FORCE);
          return Check.ofLoad(
              "group.uplift",
              text("group.uplift.title"),
              load.name(),
              demand,
              resistance(nominal, load, page),
              UpliftBlock.CLAUSE);
        },
        sheet);
  }

  private Optional<Lifted> lifted(Load load, PileForces cap) {
    Group group = design.group().orElseThrow();
    List<Double> forces = cap.onEachPile().apply(load);
    if (Collections.min(forces) >= 0) {
      return Optional.empty();
    }
    List<Group.Position> piles =
        IntStream.range(0, group.count())
            .filter(i -> forces.get(i) < 0)
            .mapToObj(group.piles()::get)
            .toList();
    if (piles.size() < 2 || piles.size() == group.count()) {
      return Optional.empty();
    }
    List<Variable> tensions =
        IntStream.range(0, group.count())
            .filter(i -> forces.get(i) < 0)
            .mapToObj(
                i ->
                    Variable.of(
                        "P_t#" + (i + 1),
                        "group.uplift.part.tension",
                        Measure.FORCE.base(-forces.get(i))))
            .toList();
    return Optional.of(
        new Lifted(load, new Group(piles, Optional.empty(), group.spacing()), tensions));
  }

  private Check part(Lifted lifted, Sheet sheet) {
    Variable demand =
        sheet.step(
            "P_ug",
            text("group.uplift.part.demand", lifted.piles().count()),
            Expr.sum(lifted.tensions()),
            Measure.FORCE);
    Footprint footprint = Footprint.of(design, lifted.piles(), sheet);
    Variable noCap = Variable.of("W_c", "group.uplift.part.cap", Measure.FORCE.base(0));
    Expr nominal = governing(block(footprint, noCap, sheet), footprint, noCap, sheet);
    return Check.ofLoad(
        "group.uplift_part",
        text("group.uplift.part"),
        lifted.load().name(),
        demand,
        resistance(nominal, lifted.load(), sheet),
        UpliftBlock.CLAUSE);
  }

  private Variable block(Footprint footprint, Variable cap, Sheet sheet) {
    return clayTip()
        ? UpliftBlock.straight(design, axial.slices(), footprint, cap, "Q_ug", sheet)
        : UpliftBlock.widening(design, footprint, cap, "Q_ug", sheet);
  }

  /** In mixed ground either block may be the weaker, whichever soil the tips are in. */
  private Expr governing(Variable block, Footprint footprint, Variable cap, Sheet sheet) {
    boolean mixed = design.shaftSlices().stream().anyMatch(slice -> slice.cohesive() != clayTip());
    if (!mixed || !missingStrengths().isEmpty()) {
      return block;
    }
    sheet.note(text("group.uplift.mixed"));
    return Expr.min(
        block,
        clayTip()
            ? UpliftBlock.widening(design, footprint, cap, "Q′_ug", sheet)
            : UpliftBlock.straight(design, axial.slices(), footprint, cap, "Q′_ug", sheet));
  }

  private Variable resistance(Expr nominal, Load load, Sheet sheet) {
    return sheet.step(
        "Q_Rug",
        "group.uplift.design",
        new BlockReduction(design, rules.blockFactors()).uplift(nominal, load, sheet),
        Measure.FORCE,
        DesignBasis.of(design).cite(KDS.equation("2.3-20")));
  }

  private boolean clayTip() {
    return design.bearingLayer().cohesive();
  }

  private Stream<Slice> clays() {
    return design.shaftSlices().stream().filter(slice -> slice.cohesive());
  }

  private List<String> missingStrengths() {
    return clays()
        .map(slice -> slice.layer().fields())
        .filter(fields -> !fields.has(LayerKeys.SU))
        .map(fields -> fields.missing(LayerKeys.SU).key())
        .distinct()
        .toList();
  }

  private Variable cap() {
    return Inputs.required(design.fields(), GroupKeys.CAP_WEIGHT, "W_c");
  }
}
