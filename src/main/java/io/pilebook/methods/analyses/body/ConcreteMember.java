package io.pilebook.methods.analyses.body;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.section.GoverningCode;
import io.pilebook.methods.analyses.section.Reinforcement;
import io.pilebook.methods.analyses.section.SectionProperties;
import io.pilebook.methods.codes.kds241420_2018.ConcreteStresses;
import io.pilebook.methods.materials.Hoops;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.methods.steps.LoadChecks;
import io.pilebook.model.Pile;
import io.pilebook.model.PileKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A solid concrete pile, cast in place or precast. Its bars count only where it cracks. */
record ConcreteMember(
    Pile pile, SectionProperties section, Optional<Reinforcement> bars, Variable compression)
    implements Member {

  static ConcreteMember write(
      Pile pile, SectionProperties section, Optional<Reinforcement> bars, Sheet sheet) {
    Fields fields = pile.fields();
    if (!pile.castInPlace()) {
      sheet.note(text("body.concrete.precast"));
    }
    Variable stress =
        Inputs.written(fields, PileKeys.ALLOWABLE_STRESS, "f_a", sheet)
            .orElseGet(() -> axialStress(pile, sheet));
    Expr load = stress.times(section.leastArea());
    return new ConcreteMember(
        pile, section, bars, sheet.step("P_0", "body.basic", load, Measure.FORCE));
  }

  private static boolean wet(Pile pile) {
    return pile.castInPlace() && pile.fields().get(BodyKeys.PLACEMENT) == BodyKeys.Placement.WET;
  }

  private static Variable strength(Pile pile) {
    return Inputs.required(pile.fields(), PileKeys.CONCRETE_STRENGTH, "f_ck");
  }

  private static Variable axialStress(Pile pile, Sheet sheet) {
    Text name = text(wet(pile) ? "body.concrete.axial.wet" : "body.concrete.axial");
    return GoverningCode.of(pile.fields()).concrete(name, strength(pile), wet(pile), sheet);
  }

  private Variable barStress(Reinforcement ring, Sheet sheet) {
    return Inputs.written(pile.fields(), BodyKeys.BAR_STRESS, "f_sa", sheet)
        .orElseGet(() -> usualBarStress(ring, sheet));
  }

  private static Variable usualBarStress(Reinforcement ring, Sheet sheet) {
    Expr scaled = ring.strength().times(0.4);
    Expr tabulated = Expr.constant(160, Unit.MPA);
    if (Relation.LESS.holds(scaled.value(), tabulated.value())) {
      sheet.note(text("body.concrete.bars"));
    }
    return sheet.step(
        "f_sa",
        BodyKeys.BAR_STRESS.label(),
        Expr.min(scaled, tabulated),
        Measure.STRENGTH,
        ConcreteStresses.CLAUSE);
  }

  @Override
  public Optional<Variable> tension(Sheet sheet) {
    return bars.map(
        ring ->
            sheet.step(
                "T_a",
                "body.tension.allowable",
                barStress(ring, sheet).times(ring.area()),
                Measure.FORCE));
  }

  @Override
  public Variable shearStress(BodyForces forces, Sheet sheet) {
    Hoops hoops = bars.flatMap(Reinforcement::hoops).filter(this::closeEnough).orElse(null);
    if (hoops == null) {
      return forces.limit(ConcreteStresses.shear("τ_a", strength(pile), sheet), sheet);
    }
    Variable concrete = ConcreteStresses.shear("τ_ca", strength(pile), sheet);
    Expr stress = Expr.min(hoops.strength().times(0.4), Expr.constant(160, Unit.MPA));
    Expr carried =
        hoops.legs().times(stress).over(section.geometry().outside().times(hoops.spacing()));
    Expr sum = concrete.plus(Expr.min(carried, ConcreteStresses.mostFromHoops(strength(pile))));
    return forces.limit(
        sheet.step(
            "τ_a", "body.concrete.shear.hoops", sum, Measure.STRENGTH, ConcreteStresses.CLAUSE),
        sheet);
  }

  /** Every crack at 45° crosses a hoop within half the effective depth. */
  private boolean closeEnough(Hoops hoops) {
    return Relation.AT_MOST.holds(
        hoops.spacing().value(), ConcreteStrength.EFFECTIVE_DEPTH * pile.diameter() / 2);
  }

  @Override
  public void bend(
      List<BodyForces> loads, BiFunction<BodyForces, Sheet, BodyForces> amplify, Sheet sheet) {
    if (section.leastArea().value() < section.area().value()) {
      sheet.warn(text("body.concrete.socket"));
    }
    Map<Boolean, List<BodyForces>> byCracking =
        loads.stream()
            .collect(Collectors.partitioningBy(load -> cracks(amplify.apply(load, Sheet.SCRAP))));
    List<BodyForces> cracked = byCracking.getOrDefault(true, List.of());
    if (!cracked.isEmpty() && bars.isEmpty()) {
      sheet.notChecked(
          "body.bending", text("body.concrete.cracks"), Reinforcement.missing(pile.fields()));
    }
    Optional<CrackedStresses> stresses = bars.map(ring -> new CrackedStresses(ring, sheet));
    Variable limit =
        Inputs.written(pile.fields(), BodyKeys.BENDING_STRESS, "f_ba", sheet)
            .orElseGet(() -> bendingStress(sheet));
    LoadChecks.write(
        loads.stream()
            .filter(
                load ->
                    bars.isPresent()
                        || !cracked.contains(load)
                        || crushes(amplify.apply(load, Sheet.SCRAP), limit))
            .toList(),
        (load, page) ->
            load.check(
                "body.bending",
                edge(amplify.apply(load, page), stresses, page),
                load.limit(limit, page),
                ConcreteStresses.CLAUSE),
        sheet);
    if (!cracked.isEmpty() && bars.isPresent()) {
      sheet.section(Chapter.BODY, text("body.bending_tension"));
      Variable steel = barStress(bars.get(), sheet);
      LoadChecks.write(
          cracked,
          (load, page) ->
              load.check(
                  "body.bending_tension",
                  stresses.orElseThrow().inBars(amplify.apply(load, page), page),
                  load.limit(steel, page),
                  ConcreteStresses.CLAUSE),
          sheet);
    }
  }

  private Variable bendingStress(Sheet sheet) {
    Expr dry = ConcreteStresses.bending(strength(pile));
    Text name = BodyKeys.BENDING_STRESS.label();
    if (!wet(pile)) {
      return sheet.step("f_ba", name, dry, Measure.STRENGTH, ConcreteStresses.CLAUSE);
    }
    sheet.note(text("body.concrete.bending.wet"), ConcreteStresses.CLAUSE);
    return sheet.step("f_ba", name, dry.times(0.8), Measure.STRENGTH);
  }

  private boolean cracks(BodyForces forces) {
    return forces.moment().value() / section.sectionModulus().value()
        > forces.smallest().value() / section.area().value();
  }

  /** Whether a section that cracks fails whatever the crack adds. */
  private boolean crushes(BodyForces forces, Variable limit) {
    return Relation.GREATER.holds(
        plainEdge(forces, Sheet.SCRAP).value(), forces.raised(limit).value());
  }

  /** Only the cracked section counts the bars, which must not let more load give less stress. */
  private Variable edge(BodyForces forces, Optional<CrackedStresses> stresses, Sheet sheet) {
    if (stresses.isEmpty() || !cracks(forces)) {
      return plainEdge(forces, sheet);
    }
    Variable cracked = stresses.get().inConcrete(forces, sheet);
    return plainEdge(forces, Sheet.SCRAP).value() > cracked.value()
        ? plainEdge(forces, sheet)
        : cracked;
  }

  /** In the most pressed pile without its bars, up to the moment at which it begins to crack. */
  private Variable plainEdge(BodyForces forces, Sheet sheet) {
    Expr mean = forces.largest().over(section.area());
    Expr bending = forces.moment().over(section.sectionModulus());
    return bending.value() > mean.value()
        ? sheet.step("f′_c", "body.concrete.edge.least", mean.times(2), Measure.STRENGTH)
        : sheet.step("f_c", "body.concrete.edge", mean.plus(bending), Measure.STRENGTH);
  }

  @Override
  public @Nullable Citation citation() {
    return GoverningCode.clause(pile.fields());
  }
}
