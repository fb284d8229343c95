package io.pilebook.methods.analyses.reactions;

import io.pilebook.calc.figure.Point;
import io.pilebook.model.Design;
import io.pilebook.model.Group;
import io.pilebook.model.Load;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * What a load puts on the heads under a rigid cap, in plain numbers, for choosing among many loads.
 * Nothing that is printed or checked comes from here.
 *
 * @param pressed the end of the piles' axial forces that presses most
 * @param lifted the other end, with its signs turned, so that more is worse at both
 * @param moment that which the axial forces cannot carry, on all heads together
 */
public record HeadEffects(Load load, End pressed, End lifted, double moment) {
  /**
   * The force in the outermost pile, as the heads' fixing moments add to it. Their lever arm is not
   * known yet, so it is followed over a range of arms. A sway is what a pile gains for each metre.
   */
  public static final class End {
    /** As shares of the pile's length. */
    private static final double[] ARMS = {0, 1.0 / 16, 1.0 / 8, 1.0 / 4, 1.0 / 2, 1};

    /** The most that any pile has at each arm, or has without fixing. */
    private final double[] most = new double[ARMS.length];

    /** What the pile that has the most at one arm is left with at the next. */
    private final double[] carried = new double[ARMS.length - 1];

    private final double mostSway;

    private End(double[] forces, double[] sways, int forceSign, int swaySign, double length) {
      for (int k = 0; k < ARMS.length; k++) {
        double best = Double.NEGATIVE_INFINITY;
        double sway = 0;
        for (int i = 0; i < forces.length; i++) {
          double force = forceSign * forces[i] + ARMS[k] * length * swaySign * sways[i];
          if (force > best || (force == best && swaySign * sways[i] > sway)) {
            best = force;
            sway = swaySign * sways[i];
          }
        }
        most[k] = k == 0 ? best : Math.max(best, most[0]);
        if (k < carried.length) {
          // Below the force without fixing, or falling, only that force is sure to be reached.
          carried[k] =
              best < most[0] || sway < 0 ? most[0] : best + (ARMS[k + 1] - ARMS[k]) * length * sway;
        }
      }
      double widest = 0;
      for (double sway : sways) {
        widest = Math.max(widest, swaySign * sway);
      }
      mostSway = widest;
    }

    /** Without fixing moments. */
    public double force() {
      return most[0];
    }

    public double mostSway() {
      return mostSway;
    }

    /**
     * Whether it has at least the other's force at every arm. That force is convex in the arm, so
     * between two arms the other's lies under its chord, and this one's over a single pile's line.
     */
    public boolean covers(End other) {
      for (int k = 0; k < carried.length; k++) {
        if (most[k] < other.most[k] || carried[k] < other.most[k + 1] - NOISE) {
          return false;
        }
      }
      return true;
    }
  }

  private static final double NOISE = 1e-9;

  public static List<HeadEffects> of(Design design) {
    return of(design, design.loads());
  }

  public static List<HeadEffects> of(Design design, List<Load> loads) {
    Group group = design.group().orElse(Group.ONE);
    Layout layout = Layout.of(group);
    boolean row = layout.isRow();
    List<Point> carrying = layout.influence(row);
    List<Point> fixing = layout.influence(!Layout.spreadsBothWays(group));
    double length = design.hasGround() ? design.pile().length() : 0;
    Point axis = layout.axis();
    return loads.stream()
        .map(
            load -> {
              Point moment =
                  new Point(
                      load.momentY() - load.axial() * layout.centroid().x(),
                      load.momentX() - load.axial() * layout.centroid().y());
              Point shear = new Point(load.shearX(), load.shearY());
              boolean directed = load.hasShearDirection();
              double[] forces = new double[group.count()];
              double[] sways = new double[group.count()];
              Arrays.setAll(
                  sways,
                  i ->
                      directed
                          ? fixing.get(i).dot(shear)
                          : Math.abs(load.shear()) * fixing.get(i).length());
              if (load.givesPileReactions()) {
                List<Double> given = GivenReactions.onEachPile(load, layout);
                Arrays.setAll(forces, given::get);
              } else {
                Arrays.setAll(
                    forces, i -> load.axial() / forces.length + carrying.get(i).dot(moment));
              }
              double across =
                  group.count() == 1
                      ? moment.length()
                      : Math.abs(moment.y() * axis.x() - moment.x() * axis.y());
              return new HeadEffects(
                  load,
                  new End(forces, sways, 1, 1, length),
                  new End(forces, sways, -1, directed ? -1 : 1, length),
                  row && !load.givesPileReactions() ? across : 0);
            })
        .toList();
  }

  /** Whether its two ends lie at least as far apart as the other's, at every arm. */
  public boolean spreadsAsWideAs(HeadEffects other) {
    for (int k = 0; k < pressed.carried.length; k++) {
      if (spread(k) < other.spread(k) - NOISE
          || pressed.carried[k] + lifted.carried[k] < other.spread(k + 1) - NOISE) {
        return false;
      }
    }
    return true;
  }

  private double spread(int arm) {
    return pressed.most[arm] + lifted.most[arm];
  }

  public double shear() {
    return Math.abs(load.shear());
  }

  /** In each limit state, the loads with the largest and least force, shear and head moment. */
  public static Set<Load> extremes(Design design) {
    List<HeadEffects> all = of(design);
    Comparator<HeadEffects> pressing = Comparator.comparingDouble(each -> each.pressed.force());
    Set<Load> loads = new LinkedHashSet<>();
    for (Load.LimitState state : Load.LimitState.values()) {
      List<HeadEffects> own = all.stream().filter(each -> each.load.limitState() == state).toList();
      own.stream().max(pressing).ifPresent(each -> loads.add(each.load));
      own.stream()
          .max(Comparator.comparingDouble(each -> each.lifted.force()))
          .ifPresent(each -> loads.add(each.load));
      for (ToDoubleFunction<HeadEffects> effect :
          List.<ToDoubleFunction<HeadEffects>>of(HeadEffects::shear, HeadEffects::moment)) {
        own.stream()
            .filter(each -> effect.applyAsDouble(each) > 0)
            .max(Comparator.comparingDouble(effect).thenComparing(pressing))
            .ifPresent(each -> loads.add(each.load));
      }
    }
    return loads;
  }
}
