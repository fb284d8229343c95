package io.pilebook.methods.analyses.section;

import io.pilebook.methods.numerics.Bracketing;
import java.util.function.DoubleFunction;

/**
 * A round reinforced section by working stresses: plane sections, no tension in the concrete, and
 * the bars smeared into a ring. Lengths are in m.
 */
public record CrackedSection(
    double radius, double ringRadius, double steelArea, double modularRatio) {
  /**
   * The extreme stresses in kPa, each zero or positive.
   *
   * @param centre the concrete's stress at the centre were it to take tension; compression positive
   * @param gradient what that stress gains for each metre toward the compressed edge
   */
  public record State(double concrete, double steelTension, double centre, double gradient) {}

  /** An axial force in kN, compression positive, and a moment in kN·m. */
  public record Forces(double axial, double moment) {}

  /** The compressed concrete and the bars, as concrete, about the centre. */
  record Transformed(double area, double firstMoment, double secondMoment) {}

  public State under(double axial, double moment) {
    if (moment == 0) {
      double centre = axial / transformed(axial < 0 ? -1 : 1, 0).area;
      return new State(Math.max(0, centre), modularRatio * Math.max(0, -centre), centre, 0);
    }
    // Stress planes run from uniform compression, at 0, to uniform tension, at π.
    double wanted = StrictMath.atan2(Math.abs(moment) / radius, axial);
    double plane =
        Bracketing.root(
            angle -> {
              Forces unit = resultant(StrictMath.cos(angle), StrictMath.sin(angle) / radius);
              return StrictMath.atan2(unit.moment / radius, unit.axial) - wanted;
            },
            0,
            Math.PI);
    double centre = StrictMath.cos(plane);
    double gradient = StrictMath.sin(plane) / radius;
    Forces unit = resultant(centre, gradient);
    double scale =
        StrictMath.hypot(axial, moment / radius)
            / StrictMath.hypot(unit.axial, unit.moment / radius);
    return new State(
        scale * Math.max(0, centre + gradient * radius),
        scale * modularRatio * Math.max(0, gradient * ringRadius - centre),
        scale * centre,
        scale * gradient);
  }

  /** The moment at which the concrete or the bars reach their limit; 0 if the force alone does. */
  double momentAt(double axial, double concreteLimit, double steelLimit) {
    DoubleFunction<Forces> atLimit =
        angle -> {
          double centre = StrictMath.cos(angle);
          double gradient = StrictMath.sin(angle) / radius;
          double use =
              Math.max(
                  (centre + gradient * radius) / concreteLimit,
                  modularRatio * (gradient * ringRadius - centre) / steelLimit);
          return resultant(centre / use, gradient / use);
        };
    if (axial >= atLimit.apply(0).axial || axial <= -steelLimit * steelArea) {
      return 0;
    }
    return atLimit.apply(Bracketing.root(angle -> axial - atLimit.apply(angle).axial, 0, Math.PI))
        .moment;
  }

  /** The forces that a plane of stress carries. */
  public Forces resultant(double centre, double gradient) {
    Transformed section = transformed(centre, gradient);
    return new Forces(
        centre * section.area + gradient * section.firstMoment,
        centre * section.firstMoment + gradient * section.secondMoment);
  }

  private Transformed transformed(double centre, double gradient) {
    double edge = gradient * radius;
    double cos = Math.abs(centre) >= edge ? -Math.signum(centre) : -centre / edge;
    double half = StrictMath.acos(cos);
    double sin = Math.sqrt(1 - cos * cos);
    double square = radius * radius;
    double steel = modularRatio * steelArea;
    return new Transformed(
        square * (half - sin * cos) + steel,
        2 * square * radius * sin * sin * sin / 3,
        square * square * (half - sin * cos * (cos * cos - sin * sin)) / 4
            + steel * ringRadius * ringRadius / 2);
  }
}
