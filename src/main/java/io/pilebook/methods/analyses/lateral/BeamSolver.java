package io.pilebook.methods.analyses.lateral;

import java.util.Optional;

/**
 * Finds the equilibrium of a {@link Beam} by Newton's method. Every step lowers the potential
 * energy, so that what it converges to is stable.
 */
final class BeamSolver {
  private static final int MOST_ITERATIONS = 100;
  private static final int MOST_HALVINGS = 30;

  /** Of the work that the next step would do, to the work of the loads. */
  private static final double TOLERANCE = 1e-12;

  /** Keeps the matrix regular where every spring has yielded, as a share of the secant. */
  private static final double LEAST_SLOPE = 1e-4;

  /**
   * The loads on the head, in kN and kN·m. The moment tilts the pile the way that the shear does.
   *
   * @param axial compression, taken as constant down the pile
   */
  record Loading(Restraint head, double shear, double moment, double axial) {
    Loading times(double share) {
      return new Loading(head, share * shear, share * moment, axial);
    }
  }

  private final Beam beam;
  private final Loading loading;
  private final boolean swayed;
  private final BandMatrix pile;
  private final double[] reactions;
  private double[] state;
  private double[] residual;
  private double headMoment;
  private double headShear;

  private BeamSolver(Beam beam, Loading loading, boolean swayed) {
    this.swayed = swayed;
    this.beam = beam;
    this.loading = loading;
    pile = beam.matrix(loading.axial());
    reactions = new double[beam.supports().size()];
    state = new double[2 * beam.elements() + 2];
    residual = state;
  }

  /** Empty if the pile buckles, or moves more than {@code reach} at the top of the ground. */
  static Optional<Deflected> solve(Beam beam, Loading loading, double reach) {
    return new BeamSolver(beam, loading, false).iterate(reach);
  }

  /** With the head moved by {@code sway}, in place of the loading's shear. */
  static Optional<Deflected> sway(Beam beam, Loading loading, double sway, double reach) {
    BeamSolver solver = new BeamSolver(beam, loading, true);
    solver.state[0] = sway;
    return solver.iterate(reach);
  }

  private Optional<Deflected> iterate(double reach) {
    moveTo(state);
    for (int iteration = 1; iteration <= MOST_ITERATIONS; iteration++) {
      double[] step =
          matrix(LEAST_SLOPE).solve(residual).or(() -> matrix(1).solve(residual)).orElse(null);
      if (step == null) {
        return Optional.empty();
      }
      double work = dot(step, residual);
      advance(step, work);
      double moved = Math.abs(beam.supports().get(0).deflection(state));
      if (work
          <= TOLERANCE * (Math.abs(headShear * state[0]) + Math.abs(loading.moment() * state[1]))) {
        return moved > reach
            ? Optional.empty()
            : Optional.of(
                Deflected.of(
                    beam,
                    new Loading(loading.head(), headShear, loading.moment(), loading.axial()),
                    state,
                    headMoment));
      }
      if (moved > 10 * reach) {
        break;
      }
    }
    return Optional.empty();
  }

  /** Takes as much of a step as does not overshoot the least energy along it by far. */
  private void advance(double[] step, double work) {
    double[] start = state;
    double share = 1;
    for (int halving = 0; halving < MOST_HALVINGS; halving++) {
      double[] next = start.clone();
      for (int i = 0; i < next.length; i++) {
        next[i] += share * step[i];
      }
      moveTo(next);
      if (dot(step, residual) >= -work / 2) {
        return;
      }
      share /= 2;
    }
  }

  private void moveTo(double[] next) {
    state = next;
    residual = pile.times(next);
    for (int s = 0; s < reactions.length; s++) {
      Beam.Support support = beam.supports().get(s);
      reactions[s] = support.force(support.deflection(next));
      for (int i = 0; i < support.shape.length; i++) {
        residual[support.first + i] += support.shape[i] * reactions[s];
      }
    }
    for (int i = 0; i < residual.length; i++) {
      residual[i] = -residual[i];
    }
    boolean fixed = loading.head() == Restraint.FIXED;
    headMoment = fixed ? residual[1] : loading.moment();
    headShear = swayed ? -residual[0] : loading.shear();
    residual[0] += headShear;
    residual[1] -= headMoment;
  }

  /** With each spring's tangent, but at least the given share of its secant. */
  private BandMatrix matrix(double secantShare) {
    BandMatrix matrix = pile.copy();
    for (int s = 0; s < reactions.length; s++) {
      Beam.Support support = beam.supports().get(s);
      double deflection = Math.abs(support.deflection(state));
      double force = Math.abs(reactions[s]);
      double slope = support.weight * support.spring.slope(deflection, force / support.weight);
      if (deflection > 0) {
        slope = Math.max(slope, secantShare * force / deflection);
      }
      for (int i = 0; i < support.shape.length; i++) {
        for (int j = i; j < support.shape.length; j++) {
          matrix.add(
              support.first + i, support.first + j, slope * support.shape[i] * support.shape[j]);
        }
      }
    }
    if (loading.head() == Restraint.FIXED) {
      matrix.hold(1);
    }
    if (swayed) {
      matrix.hold(0);
    }
    return matrix;
  }

  private static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }
}
