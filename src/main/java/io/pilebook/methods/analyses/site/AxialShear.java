package io.pilebook.methods.analyses.site;

import io.pilebook.calc.figure.Point;
import io.pilebook.methods.analyses.lateral.LateralKeys;
import io.pilebook.methods.analyses.reactions.Tripod;
import io.pilebook.model.Design;
import io.pilebook.model.Group;
import io.pilebook.model.Load;
import java.util.List;

/** The shear that a check of axial forces must keep, because piles carry it along their axes. */
final class AxialShear {
  /** The sine of the angle in plan within which two piles lean in one plane. */
  private static final double PARALLEL = 0.01;

  private AxialShear() {}

  /** By a batter, or by the couple that balances the fixing moments of a group's heads. */
  static boolean arises(Design design) {
    return design.pileCount() > 1 || Tripod.applies(design) || LateralKeys.byDisplacement(design);
  }

  /** The load without any shear that acts across the plane that all battered piles lean in. */
  static Load ofLeaningPiles(Design design, Load load) {
    if (Tripod.applies(design)) {
      return load;
    }
    List<Point> leanings =
        design.group().orElse(Group.ONE).piles().stream()
            .filter(pile -> pile.batter() > 0)
            .map(AxialShear::leaning)
            .toList();
    if (leanings.isEmpty()) {
      return load.withoutShear();
    }
    Point plane = leanings.get(0);
    if (!load.hasShearDirection()
        || leanings.stream()
            .anyMatch(each -> Math.abs(each.x() * plane.y() - each.y() * plane.x()) > PARALLEL)) {
      return load;
    }
    double along = load.shearX() * plane.x() + load.shearY() * plane.y();
    return load.withShear(along * plane.x(), along * plane.y());
  }

  private static Point leaning(Group.Position pile) {
    double x = pile.slopeX();
    double y = pile.slopeY();
    double size = StrictMath.hypot(x, y);
    return new Point(x / size, y / size);
  }
}
