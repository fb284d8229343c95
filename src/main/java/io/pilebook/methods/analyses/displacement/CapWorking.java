package io.pilebook.methods.analyses.displacement;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.downdrag.DowndragKeys;
import io.pilebook.methods.analyses.reactions.ReactionTables;
import io.pilebook.methods.basis.DesignBasis;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Design;
import io.pilebook.model.Load;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Prints the governing loads so that a calculator can follow them, and tabulates the rest. */
final class CapWorking {
  private final CapSolution solution;
  private final CapOnSprings cap;
  private final double[] action;
  private final double[] movement;
  private final Sheet sheet;

  private CapWorking(CapSolution solution, double[] action, Sheet sheet) {
    this.solution = solution;
    this.cap = solution.cap;
    this.action = action;
    this.movement = cap.movement(action);
    this.sheet = sheet;
  }

  static void write(Design design, List<List<CapSolution>> solutions, Sheet sheet) {
    if (solutions.isEmpty()) {
      sheet.section(Chapter.PILE, text("reactions.plan"));
      design
          .group()
          .ifPresent(
              group ->
                  sheet.figure(
                      ReactionTables.plan(design, group, text("reactions.plan"), List.of()), null));
      return;
    }
    List<CapSolution> designed = solutions.stream().map(each -> each.get(0)).toList();
    sheet.section(Chapter.REACTIONS, text("displacement.forces.title"));
    sheet.note(text("displacement.equations"));
    CapSolution pressed =
        Collections.max(designed, Comparator.comparingDouble(each -> each.compression.value));
    CapWorking first = new CapWorking(pressed, pressed.compression.action, sheet);
    first.write("displacement.governs.compression", Optional.of(pressed.compression.pile));
    design
        .group()
        .ifPresent(
            group ->
                sheet.figure(
                    ReactionTables.plan(
                        design,
                        group,
                        text("reactions.plan.loaded", pressed.load.name()),
                        first.axialForces()),
                    null));
    designed.stream()
        .filter(each -> each.tension.value > 0)
        .max(Comparator.comparingDouble(each -> each.tension.value))
        .filter(each -> !first.shows(each, each.tension))
        .ifPresent(
            each ->
                new CapWorking(each, each.tension.action, sheet)
                    .write("displacement.governs.tension", Optional.empty()));
    designed.stream()
        .filter(each -> each.load.limitState() == Load.LimitState.SERVICE && each.sway.value > 0)
        .max(Comparator.comparingDouble(each -> each.sway.value))
        .filter(each -> !first.shows(each, each.sway))
        .ifPresent(
            each ->
                new CapWorking(each, each.sway.action, sheet)
                    .write("displacement.governs.sway", Optional.empty()));
    List<CapSolution> all = solutions.stream().flatMap(List::stream).toList();
    sheet.add(CapTables.summary(all));
    if (design.fields().unrecorded().has(DowndragKeys.NEUTRAL_PLANE)) {
      underDrag(design, designed, sheet);
    }
    CapSolution bent = Collections.max(all, Comparator.comparingDouble(each -> each.moment.value));
    if (bent.moment.value > 0) {
      Leg.Forces head = bent.cap.forces(bent.moment.action).get(bent.moment.pile);
      sheet.section(Chapter.LATERAL, text("displacement.bending.title"));
      sheet.note(
          text(
              "displacement.bending.basis",
              bent.moment.pile + 1,
              Measure.MOMENT.base(bent.moment.value)));
      sheet.figure(bent.cap.pile.plot(bent.label(), head.shear(), head.moment()), null);
    }
  }

  /** The force that a drag joins, worked for the load that the ground is checked under. */
  private static void underDrag(Design design, List<CapSolution> designed, Sheet sheet) {
    List<CapSolution> reduced =
        designed.stream().filter(each -> each.load.joinsDrag() && each.hasTransientPart()).toList();
    if (reduced.isEmpty()) {
      return;
    }
    CapSolution worst =
        Collections.max(
            reduced,
            Comparator.comparing((CapSolution each) -> DesignBasis.of(design).checks(each.load))
                .thenComparingDouble(each -> each.lasting.value));
    sheet.section(Chapter.DOWNDRAG, text("displacement.lasting.title"));
    sheet.note(text("displacement.lasting.basis"));
    sheet.heading(text("reactions.governing", worst.load.name()));
    CapWorking working = new CapWorking(worst, worst.lasting.action, sheet);
    working.equations();
    int pile = worst.lasting.pile;
    working.axial(pile, "P_D,max", text("displacement.lasting", pile + 1));
    if (reduced.size() > 1) {
      sheet.add(CapTables.lasting(reduced));
    }
  }

  private boolean shows(CapSolution other, CapSolution.Extreme extreme) {
    return other.equals(solution) && Arrays.equals(extreme.action, action);
  }

  private List<Double> axialForces() {
    return cap.forces(action).stream().map(Leg.Forces::axial).toList();
  }

  private void write(String reason, Optional<Integer> pile) {
    sheet.heading(text(reason, solution.label()));
    equations();
    pile.ifPresent(this::pile);
    sheet.add(CapTables.forces(solution, action));
    sheet.add(CapTables.balance(solution, action));
  }

  private void equations() {
    for (Freedom freedom : Freedom.ALL) {
      if (movement[freedom.at()] != 0) {
        equation(freedom);
      }
    }
  }

  /** One of the simultaneous equations, solved for its own movement. */
  private void equation(Freedom freedom) {
    Terms rest =
        action[freedom.at()] == 0 ? Terms.NONE : Terms.of(freedom.action(action[freedom.at()]));
    for (Freedom other : Freedom.ALL) {
      if (other != freedom) {
        rest = rest.minus(moved(other).by(cap.stiffness(freedom, other)));
      }
    }
    Variable result = freedom.movement(0);
    rest.sum()
        .ifPresent(
            sum ->
                sheet.step(
                    freedom.symbolOfMovement(),
                    result.description(),
                    sum.over(cap.stiffness(freedom, freedom)),
                    result.amount().measure()));
  }

  private Terms moved(Freedom freedom) {
    return Terms.of(freedom.movement(movement[freedom.at()]));
  }

  /** The same kinematics as {@link Leg}, for one pile and in symbols. */
  private record Head(Variable theta, Variable phi, Terms u, Terms v, Terms w) {
    Terms inPlane() {
      return u.sin(theta).plus(w.cos(theta));
    }
  }

  private Head head(int index) {
    Leg leg = cap.legs.get(index);
    Variable x = Inputs.length("x", "displacement.x", leg.position.x());
    Variable y = Inputs.length("y", "displacement.y", leg.position.y());
    Terms twist = moved(Freedom.OMEGA);
    return new Head(
        Variable.of("θ", "displacement.theta", Measure.ANGLE.base(leg.position.batterX())),
        Variable.of("φ", "displacement.phi", Measure.ANGLE.base(leg.outward)),
        moved(Freedom.X).minus(twist.times(y)),
        moved(Freedom.Y).plus(twist.times(x)),
        moved(Freedom.Z).plus(moved(Freedom.ALPHA).times(x)).plus(moved(Freedom.PSI).times(y)));
  }

  private void axial(int index, String symbol, Text description) {
    Head head = head(index);
    Terms shortening = head.inPlane().cos(head.phi).plus(head.v.sin(head.phi));
    Terms along = step("δ_N", text("displacement.along", index + 1), shortening, Measure.SIZE);
    step(symbol, description, along.by(cap.springs.kv()), Measure.FORCE);
  }

  private void pile(int index) {
    axial(index, "P_N", text("displacement.axial", index + 1));
    Head head = head(index);
    Variable theta = head.theta;
    Variable phi = head.phi;
    Terms twist = moved(Freedom.OMEGA);
    Terms tilt =
        moved(Freedom.ALPHA)
            .cos(phi)
            .plus(moved(Freedom.PSI).sin(theta).plus(twist.cos(theta)).sin(phi));
    across("x", head.u.cos(theta).minus(head.w.sin(theta)), tilt);
    across(
        "y",
        head.v.cos(phi).minus(head.inPlane().sin(phi)),
        moved(Freedom.PSI).cos(theta).minus(twist.sin(theta)));
  }

  private void across(String axis, Terms sway, Terms turn) {
    HeadSprings springs = cap.springs;
    Terms moved = step("δ′_" + axis, text("displacement.across", axis), sway, Measure.SIZE);
    step(
        "P_H" + axis,
        text("displacement.shear", axis),
        moved.by(springs.sway()).minus(turn.by(springs.coupled())),
        Measure.FORCE);
    step(
        "M_t" + axis,
        text("displacement.moment", axis),
        turn.by(springs.rotational()).minus(moved.by(springs.coupled())),
        Measure.MOMENT);
  }

  /** What rounding leaves of a zero is not printed. */
  private Terms step(String symbol, Text description, Terms terms, Measure measure) {
    return terms
        .sum()
        .filter(sum -> Math.abs(sum.value()) > (measure.equals(Measure.SIZE) ? 1e-12 : 1e-6))
        .map(sum -> Terms.of(sheet.step(symbol, description, sum, measure)))
        .orElse(Terms.NONE);
  }
}
