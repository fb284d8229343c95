package io.pilebook.methods.analyses.displacement;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.figure.Point;
import io.pilebook.methods.analyses.lateral.ElasticPile;
import io.pilebook.methods.analyses.lateral.Restraint;
import io.pilebook.model.Load;
import io.pilebook.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** The extremes that one load causes, over all piles and over the directions of a bare shear. */
final class CapSolution {
  /** A magnitude between two of these directions is underestimated by less than 1 %. */
  private static final int DIRECTIONS = 24;

  /** An extreme value, with the cap's loads and the pile that have it. */
  static final class Extreme {
    double value = Double.NEGATIVE_INFINITY;
    double[] action = new double[Freedom.COUNT];
    int pile;

    private void offer(double other, double[] under, int at) {
      if (other > value + 1e-12) {
        value = other;
        action = under;
        pile = at;
      }
    }
  }

  final Load load;
  final CapOnSprings cap;
  final Extreme compression = new Extreme();

  /** Negative while every pile is compressed. */
  final Extreme tension = new Extreme();

  /** The largest compression without the transient axial force, which piles share unequally. */
  final Extreme lasting;

  final Extreme sway = new Extreme();
  final Extreme moment = new Extreme();
  double headShear;
  double headMoment;

  /** The head moment about the line of a row, which no axial force shares. */
  double tipping;

  double shear;
  double pressure;
  double groundMovement;
  boolean twistsLonePile;

  /** A bare shear lifts several piles, and in each direction a different block of them. */
  boolean liftsAnyBlock;

  /** {@code row} is the direction of a single row, and zero for a lone pile. */
  CapSolution(Load load, CapOnSprings cap, Optional<Point> row) {
    this.load = load;
    this.cap = cap;
    for (Point direction : shears(load.axial())) {
      take(action(direction, load.axial()), row);
    }
    lasting = hasTransientPart() ? pressedBy(load.permanentAxial()) : compression;
  }

  boolean hasTransientPart() {
    return load.permanentAxial() != load.axial();
  }

  private Extreme pressedBy(double axial) {
    Extreme most = new Extreme();
    for (Point direction : shears(axial)) {
      double[] action = action(direction, axial);
      List<Leg.Forces> forces = cap.forces(action);
      for (int i = 0; i < forces.size(); i++) {
        most.offer(forces.get(i).axial(), action, i);
      }
    }
    return most;
  }

  private double[] action(Point horizontal, double axial) {
    return new double[] {horizontal.x(), horizontal.y(), axial, load.momentY(), load.momentX(), 0};
  }

  /** A bare shear is tried all round, and exactly where it presses and lifts a pile most. */
  private List<Point> shears(double axial) {
    if (load.hasShearDirection()) {
      return List.of(new Point(load.shearX(), load.shearY()));
    }
    List<Point> shears = new ArrayList<>();
    for (int i = 0; i < DIRECTIONS; i++) {
      double angle = 2 * Math.PI * i / DIRECTIONS;
      shears.add(toward(StrictMath.cos(angle), StrictMath.sin(angle)));
    }
    double[] still = cap.movement(action(new Point(0, 0), axial));
    double[] byX = cap.movement(new double[] {load.shear(), 0, 0, 0, 0, 0});
    double[] byY = cap.movement(new double[] {0, load.shear(), 0, 0, 0, 0});
    for (int sign : new int[] {1, -1}) {
      Leg worst =
          Collections.max(
              cap.legs,
              Comparator.comparingDouble(
                  leg ->
                      sign * leg.shortening(still)
                          + StrictMath.hypot(leg.shortening(byX), leg.shortening(byY))));
      double scale = sign * Math.signum(load.shear());
      if (worst.shortening(byX) != 0 || worst.shortening(byY) != 0) {
        shears.add(toward(scale * worst.shortening(byX), scale * worst.shortening(byY)));
      }
    }
    return shears;
  }

  private Point toward(double x, double y) {
    double size = StrictMath.hypot(x, y);
    DoubleUnaryOperator part =
        along -> Math.abs(along) < 1e-9 * size ? 0 : Math.abs(load.shear()) * along / size;
    return new Point(part.applyAsDouble(x), part.applyAsDouble(y));
  }

  private void take(double[] action, Optional<Point> row) {
    double[] movement = cap.movement(action);
    List<Leg.Forces> bent = new ArrayList<>();
    int lifted = 0;
    for (int i = 0; i < cap.legs.size(); i++) {
      Leg leg = cap.legs.get(i);
      Leg.Forces forces = leg.forces(cap.springs, movement);
      twistsLonePile |= cap.legs.size() == 1 && Math.abs(leg.carries(forces, Freedom.OMEGA)) > 1e-3;
      compression.offer(forces.axial(), action, i);
      tension.offer(0 - forces.axial(), action, i);
      lifted += forces.axial() < 0 ? 1 : 0;
      sway.offer(leg.sway(movement), action, i);
      if (bent.stream().noneMatch(forces::bendsAs)) {
        bent.add(forces);
        ElasticPile.Peaks peaks = cap.pile.peaks(forces.shear(), forces.moment());
        moment.offer(peaks.moment(), action, i);
        shear = Math.max(shear, peaks.shear());
        pressure = Math.max(pressure, peaks.pressure());
        groundMovement = Math.max(groundMovement, peaks.movement());
        headShear = Math.max(headShear, size(forces.shear()));
        headMoment = Math.max(headMoment, size(forces.moment()));
        tipping = Math.max(tipping, row.map(line -> about(line, forces.moment())).orElse(0.0));
      }
    }
    liftsAnyBlock |= !load.hasShearDirection() && lifted > 1 && lifted < cap.legs.size();
  }

  private static double about(Point line, Point moment) {
    return size(line) == 0 ? size(moment) : Math.abs(moment.y() * line.x() - moment.x() * line.y());
  }

  private static double size(Point vector) {
    return Math.sqrt(vector.x() * vector.x() + vector.y() * vector.y());
  }

  Text label() {
    return text("lateral.trial", load.name(), jointLabel(cap.joint));
  }

  static Text jointLabel(Restraint joint) {
    return text(joint == Restraint.FIXED ? "displacement.rigid" : "displacement.hinged");
  }
}
