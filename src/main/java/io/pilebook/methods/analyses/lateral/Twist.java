package io.pilebook.methods.analyses.lateral;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.methods.analyses.reactions.PileForces;
import io.pilebook.model.Depths;
import io.pilebook.model.Group;
import io.pilebook.model.Load;
import io.pilebook.units.Measure;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** A shear that misses the centroid of the piles twists the cap, which equal shares leave out. */
final class Twist {
  /** The share that it may add to a pile's shear without being listed. Ours. */
  private static final double NEGLIGIBLE = 0.03;

  private Twist() {}

  static void list(Group group, List<PileForces.Case> cases, Sheet sheet) {
    double x = group.piles().stream().mapToDouble(Group.Position::x).average().orElseThrow();
    double y = group.piles().stream().mapToDouble(Group.Position::y).average().orElseThrow();
    DoubleSummaryStatistics squares =
        group.piles().stream()
            .mapToDouble(pile -> (pile.x() - x) * (pile.x() - x) + (pile.y() - y) * (pile.y() - y))
            .summaryStatistics();
    double arm =
        Depths.snap(cases.stream().mapToDouble(each -> arm(each.load(), x, y)).max().orElse(0));
    // The outermost pile takes H·e·r/Σr² beside its H/n.
    if (arm > 0 && arm * Math.sqrt(squares.getMax()) >= NEGLIGIBLE * squares.getAverage()) {
      sheet.notChecked(
          "lateral.torsion",
          text("lateral.twist", Measure.LENGTH.base(arm)),
          LateralKeys.METHOD.path());
    }
  }

  /** From the centroid to the line of the shear, which passes through the origin. */
  private static double arm(Load load, double x, double y) {
    if (load.shear() == 0) {
      return 0;
    }
    return load.hasShearDirection()
        ? Math.abs((load.shearX() * y - load.shearY() * x) / load.shear())
        : StrictMath.hypot(x, y);
  }
}
