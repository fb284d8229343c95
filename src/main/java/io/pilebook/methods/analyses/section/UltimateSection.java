package io.pilebook.methods.analyses.section;

import io.pilebook.calc.figure.Point;
import io.pilebook.methods.codes.ConcreteDesign;
import io.pilebook.methods.materials.Stresses;
import io.pilebook.methods.numerics.Bracketing;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * A round or hollow concrete section at its ultimate strain: plane sections, the parabola and
 * plateau that KDS 24 14 21 and 14 20 20 share, and the bars smeared into a ring. Units are kN and
 * m.
 *
 * @param prestress a force of the tendons that does not change as the section bends
 * @param concrete the stress on the plateau
 * @param steel the stress at which the bars yield
 */
record UltimateSection(
    double radius,
    double boreRadius,
    double ringRadius,
    double steelArea,
    double prestress,
    Parabola parabola,
    double concrete,
    double steel,
    Optional<ConcreteDesign.Reduction> reduction) {
  static final double STEEL_MODULUS = Stresses.STEEL_MODULUS * 1e3;

  private static final int STATES = 200;
  private static final int STRIPS = 48;
  private static final int MOST_KEPT = 64;

  /** Every load of every footing meets the same few sections, so each is integrated once. */
  private static final Map<UltimateSection, Diagram> KEPT = new ConcurrentHashMap<>();

  /** The shape of the concrete's curve, which the codes give up to 90 MPa. */
  record Parabola(double exponent, double peakStrain, double lastStrain) {
    static Parabola of(double megapascals) {
      double above = Math.max(0, Math.min(90, megapascals) - 40);
      return new Parabola(
          Math.min(2, 1.2 + 1.5 * StrictMath.pow(1 - above / 60, 4)),
          0.002 + above / 1e5,
          0.0033 - above / 1e5);
    }

    double share(double strain) {
      if (strain <= 0 || strain >= peakStrain) {
        return strain <= 0 ? 0 : 1;
      }
      return 1 - StrictMath.pow(1 - strain / peakStrain, exponent);
    }
  }

  /** The forces, and their moments about the centre, with the neutral axis at a depth. */
  record State(
      double depth,
      double concreteForce,
      double concreteMoment,
      double steelForce,
      double steelMoment) {
    State toward(State other, double share) {
      return new State(
          depth + share * (other.depth - depth),
          concreteForce + share * (other.concreteForce - concreteForce),
          concreteMoment + share * (other.concreteMoment - concreteMoment),
          steelForce + share * (other.steelForce - steelForce),
          steelMoment + share * (other.steelMoment - steelMoment));
    }
  }

  /** The states, with the design force of each and those at which the diagram is dented. */
  static final class Diagram {
    private final UltimateSection section;
    private final List<State> states;
    private final double[] axials;
    private final double[] dents;

    private Diagram(UltimateSection section) {
      this.section = section;
      states =
          IntStream.range(0, STATES)
              .mapToDouble(i -> (i + 0.02) / STATES)
              .mapToObj(share -> section.at(section.radius * share / (1 - share)))
              .toList();
      axials = states.stream().mapToDouble(section::axial).toArray();
      double[] moments = states.stream().mapToDouble(section::moment).toArray();
      dents =
          IntStream.range(1, STATES - 1)
              .filter(
                  i ->
                      section.reduction.isPresent()
                          && moments[i] < Math.min(moments[i - 1], moments[i + 1]))
              .mapToDouble(i -> axials[i])
              .toArray();
    }

    /** From the whole section in tension to the whole of it in compression. */
    List<State> states() {
      return states;
    }

    /**
     * The weakest state that carries an axial force; empty beyond the ends of the diagram. A factor
     * that falls as the force grows may give more than one.
     */
    Optional<State> under(double axial) {

      State weakest = null;
      double before = axials[0] - axial;
      for (int i = 1; i < STATES; i++) {
        double after = axials[i] - axial;
        if (before * after <= 0) {
          State from = states.get(i - 1);
          State to = states.get(i);
          double sign = Math.signum(after - before);
          State found =
              from.toward(
                  to,
                  Bracketing.root(
                      share -> sign * (section.axial(from.toward(to, share)) - axial), 0, 1));
          weakest =
              weakest == null || section.moment(found) < section.moment(weakest) ? found : weakest;
        }
        before = after;
      }
      return Optional.ofNullable(weakest);
    }

    /**
     * The axial force between these two at which the falling factor dents the diagram, if it does.
     */
    Optional<Double> dentBetween(double least, double most) {
      for (double dent : dents) {
        if (least < dent && dent < most) {
          return Optional.of(dent);
        }
      }
      return Optional.empty();
    }
  }

  Diagram diagram() {
    if (KEPT.size() > MOST_KEPT) {
      KEPT.clear();
    }
    return KEPT.computeIfAbsent(this, Diagram::new);
  }

  double axial(State state) {
    return factor(state) * (state.concreteForce + state.steelForce - prestress);
  }

  double moment(State state) {
    return factor(state) * (state.concreteMoment + state.steelMoment);
  }

  double factor(State state) {
    return reduction.isEmpty()
        ? 1
        : reduction
            .get()
            .at(parabola.lastStrain * (radius + ringRadius - state.depth) / state.depth);
  }

  private State at(double depth) {
    // Once the whole section is compressed, the plane turns about the point of the peak strain.
    double pivot = 2 * radius * (1 - parabola.peakStrain / parabola.lastStrain);
    double curvature =
        depth <= 2 * radius ? parabola.lastStrain / depth : parabola.peakStrain / (depth - pivot);
    double axis = radius - depth;
    Point whole = disc(radius, axis, curvature);
    Point bore = disc(boreRadius, axis, curvature);
    double force = 0;
    double moment = 0;
    for (int i = 0; i < STRIPS; i++) {
      double height = ringRadius * StrictMath.cos(Math.PI * (i + 0.5) / STRIPS);
      double strain = curvature * (height - axis);
      double stress =
          Math.max(-steel, Math.min(steel, STEEL_MODULUS * strain))
              - concrete * parabola.share(strain);
      force += stress * steelArea / STRIPS;
      moment += stress * steelArea / STRIPS * height;
    }
    return new State(depth, whole.y() - bore.y(), whole.x() - bore.x(), force, moment);
  }

  /** The moment and the force of the concrete in a full circle. */
  private Point disc(double size, double axis, double curvature) {
    if (size <= Math.max(0, axis)) {
      return new Point(0, 0);
    }
    double step = StrictMath.acos(Math.max(-1, axis / size)) / STRIPS;
    double force = 0;
    double moment = 0;
    for (int i = 0; i < STRIPS; i++) {
      double height = size * StrictMath.cos(step * (i + 0.5));
      double strip =
          concrete
              * parabola.share(curvature * (height - axis))
              * 2
              * (size * size - height * height)
              * step;
      force += strip;
      moment += strip * height;
    }
    return new Point(moment, force);
  }
}
