package io.pilebook.methods.analyses.lateral;

/** The soil's reaction at one depth, in kN/m, against a deflection in m that is not negative. */
sealed interface Spring {
  double reaction(double deflection);

  /** The slope of the curve at a point on it. */
  double slope(double deflection, double reaction);

  /** The same curve with every reaction multiplied. */
  default Spring times(double share) {
    return share == 1 ? this : new Scaled(this, share);
  }

  record Scaled(Spring whole, double share) implements Spring {
    @Override
    public double reaction(double deflection) {
      return share * whole.reaction(deflection);
    }

    @Override
    public double slope(double deflection, double reaction) {
      return share == 0 ? 0 : share * whole.slope(deflection, reaction / share);
    }
  }

  record Linear(double stiffness) implements Spring {
    @Override
    public double reaction(double deflection) {
      return stiffness * deflection;
    }

    @Override
    public double slope(double deflection, double reaction) {
      return stiffness;
    }
  }

  /** Matlock's cube root, with a chord in place of its infinitely steep start. */
  record Clay(double ultimate, double halfWay) implements Spring {
    private static final double CHORD_END = 0.1;
    private static final double CHORD_SLOPE = 0.5 * StrictMath.cbrt(CHORD_END) / CHORD_END;
    private static final double PLATEAU = 8;

    @Override
    public double reaction(double deflection) {
      double ratio = deflection / halfWay;
      if (ratio <= CHORD_END) {
        return ultimate * CHORD_SLOPE * ratio;
      }
      return ratio < PLATEAU ? 0.5 * ultimate * StrictMath.cbrt(ratio) : ultimate;
    }

    @Override
    public double slope(double deflection, double reaction) {
      double ratio = deflection / halfWay;
      if (ratio <= CHORD_END) {
        return ultimate * CHORD_SLOPE / halfWay;
      }
      return ratio < PLATEAU ? reaction / (3 * deflection) : 0;
    }
  }

  /** O'Neill and Murchison's hyperbolic tangent. */
  record Sand(double ultimate, double stiffness) implements Spring {
    /** Below this a short series is exact to twelve digits; most of a long pile lies there. */
    private static final double SMALL = 0.01;

    @Override
    public double reaction(double deflection) {
      if (ultimate == 0) {
        return 0;
      }
      double x = stiffness * deflection / ultimate;
      return ultimate * (x < SMALL ? x * (1 - x * x * (1 - 0.4 * x * x) / 3) : StrictMath.tanh(x));
    }

    @Override
    public double slope(double deflection, double reaction) {
      return ultimate == 0 ? 0 : stiffness * (1 - reaction * reaction / (ultimate * ultimate));
    }
  }
}
