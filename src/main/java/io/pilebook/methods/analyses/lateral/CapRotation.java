package io.pilebook.methods.analyses.lateral;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Variable;
import io.pilebook.calc.figure.Point;
import io.pilebook.methods.analyses.reactions.Layout;
import io.pilebook.model.Design;
import io.pilebook.model.Group;
import io.pilebook.model.Load;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import java.util.Optional;
import java.util.OptionalDouble;

/** Warns where a cap that is analysed as level would sway past the limit once it rotates. */
final class CapRotation {
  /** The displacement method's usual sway over that of fixed heads, for want of an axial spring. */
  private static final double TYPICAL = 1.7;

  private CapRotation() {}

  static void warn(AxialSpring spring, LateralResponse response, Sheet sheet) {
    Design design = spring.design();
    if (design.pileCount() == 1 || !Restraint.surelyFixed(design)) {
      return;
    }
    Group group = design.group().orElseThrow();
    Layout layout = Layout.of(group);
    OptionalDouble axial =
        Layout.spreadsBothWays(group) ? spring.estimate() : OptionalDouble.empty();
    double worst = 1;
    Optional<Text> warning = Optional.empty();
    for (LateralResponse.Case level : response.cases()) {
      double limit =
          DisplacementChecks.limitOf(design, level.load())
              .map(Variable::value)
              .orElse(Double.POSITIVE_INFINITY);
      double sway = level.displacement().value();
      if (sway <= limit && level.shear().value() > 0) {
        double turned =
            axial.isPresent()
                ? turned(layout, axial.getAsDouble(), spring.section().stiffness().value(), level)
                : TYPICAL * sway;
        if (turned / limit > worst) {
          worst = turned / limit;
          warning =
              Optional.of(
                  text(
                      "lateral.rotation",
                      level.load().name(),
                      Measure.SIZE.base(turned),
                      Measure.SIZE.base(limit)));
        }
      }
    }
    warning.ifPresent(sheet::warn);
  }

  /**
   * With a = M0/H, a head that turns by α sways a·α further, and resists with EI·α/2a beside the
   * axial springs. That is exact for a long pile on uniform springs.
   */
  private static double turned(
      Layout piles, double axial, double stiffness, LateralResponse.Case level) {
    Load load = level.load();
    int count = piles.offsets().size();
    double sway = level.displacement().value();
    double fixing = count * level.headMoment().value();
    double arm = level.headMoment().value() / level.shear().value();
    double lever = arm / axial;
    double bending = count * stiffness / (2 * arm) / axial;
    Layout layout =
        new Layout(
            piles.centroid(),
            piles.offsets(),
            piles.sumXx() + bending,
            piles.sumYy() + bending,
            piles.sumXy());
    double pressingX = load.momentY() - load.axial() * layout.centroid().x();
    double pressingY = load.momentX() - load.axial() * layout.centroid().y();
    if (load.hasShearDirection()) {
      double x = load.shearX() / load.shear();
      double y = load.shearY() / load.shear();
      Point tilt = layout.gradient(pressingX + fixing * x, pressingY + fixing * y);
      return StrictMath.hypot(sway * x + lever * tilt.x(), sway * y + lever * tilt.y());
    }
    Point applied = layout.gradient(pressingX, pressingY);
    Point across = layout.gradient(-fixing * layout.axis().y(), fixing * layout.axis().x());
    return sway
        + lever
            * (StrictMath.hypot(applied.x(), applied.y())
                + StrictMath.hypot(across.x(), across.y()));
  }
}
