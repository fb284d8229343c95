package io.pilebook.methods.analyses.displacement;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.reactions.ReactionTables;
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

  private boolean shows(CapSolution other, CapSolution.Extreme extreme) {
    return other.equals(solution) && Arrays.equals(extreme.action, action);
  }

  private List<Double> axialForces() {
    return cap.forces(action).stream().map(Leg.Forces::axial).toList();
  }

  private void write(String reason, Optional<Integer> pile) {
    sheet.heading(text(reason, solution.label()));
    for (Freedom freedom : Freedom.ALL) {
      if (movement[freedom.at()] != 0) {
        equation(freedom);
      }
    }
    pile.ifPresent(this::pile);
    sheet.add(CapTables.forces(solution, action));
    sheet.add(CapTables.balance(solution, action));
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
  private void pile(int index) {
    Leg leg = cap.legs.get(index);
    Variable x = Inputs.length("x", "displacement.x", leg.position.x());
    Variable y = Inputs.length("y", "displacement.y", leg.position.y());
    Variable theta =
        Variable.of("θ", "displacement.theta", Measure.ANGLE.base(leg.position.batterX()));
    Variable phi = Variable.of("φ", "displacement.phi", Measure.ANGLE.base(leg.outward));
    Terms twist = moved(Freedom.OMEGA);
    Terms u = moved(Freedom.X).minus(twist.times(y));
    Terms v = moved(Freedom.Y).plus(twist.times(x));
    Terms w =
        moved(Freedom.Z).plus(moved(Freedom.ALPHA).times(x)).plus(moved(Freedom.PSI).times(y));
    Terms inPlane = u.sin(theta).plus(w.cos(theta));
    int number = index + 1;
    Terms along =
        step(
            "δ_N",
            text("displacement.along", number),
            inPlane.cos(phi).plus(v.sin(phi)),
            Measure.SIZE);
    step("P_N", text("displacement.axial", number), along.by(cap.springs.kv()), Measure.FORCE);
    Terms tilt =
        moved(Freedom.ALPHA)
            .cos(phi)
            .plus(moved(Freedom.PSI).sin(theta).plus(twist.cos(theta)).sin(phi));
    across("x", u.cos(theta).minus(w.sin(theta)), tilt);
    across(
        "y",
        v.cos(phi).minus(inPlane.sin(phi)),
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
