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
   * The force in the outermost pile. A sway is what the heads' fixing moments add to a pile, for
   * each metre of their lever arm.
   *
   * @param sway of the pile that has this force
   * @param mostSway of any pile
   */
  public record End(double force, double sway, double mostSway) {
    private static End of(double[] forces, double[] sways, int forceSign, int swaySign) {
      int outer = 0;
      double mostSway = 0;
      for (int i = 0; i < forces.length; i++) {
        double gain = forceSign * (forces[i] - forces[outer]);
        outer = gain > 0 || (gain == 0 && swaySign * (sways[i] - sways[outer]) > 0) ? i : outer;
        mostSway = Math.max(mostSway, swaySign * sways[i]);
      }
      return new End(forceSign * forces[outer], swaySign * sways[outer], mostSway);
    }

    /** Whether its pile has at least the force of each of the other's, whatever the lever arm. */
    public boolean covers(End other) {
      return force >= other.force && sway >= other.mostSway;
    }
  }

  public static List<HeadEffects> of(Design design) {
    Group group = design.group().orElse(Group.ONE);
    Layout layout = Layout.of(group);
    boolean row = layout.isRow();
    List<Point> carrying = influence(layout, row);
    List<Point> fixing = influence(layout, !Layout.spreadsBothWays(group));
    Point axis = layout.axis();
    return design.loads().stream()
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
                          ? dot(fixing.get(i), shear)
                          : Math.abs(load.shear()) * length(fixing.get(i)));
              if (load.givesPileReactions()) {
                List<Double> given = GivenReactions.onEachPile(load, layout);
                Arrays.setAll(forces, given::get);
              } else {
                Arrays.setAll(
                    forces, i -> load.axial() / forces.length + dot(carrying.get(i), moment));
              }
              double across =
                  group.count() == 1
                      ? length(moment)
                      : Math.abs(moment.y() * axis.x() - moment.x() * axis.y());
              return new HeadEffects(
                  load,
                  End.of(forces, sways, 1, 1),
                  End.of(forces, sways, -1, directed ? -1 : 1),
                  row && !load.givesPileReactions() ? across : 0);
            })
        .toList();
  }

  /** The force in each pile from 1 kN·m that presses the +x side, and the +y side. */
  private static List<Point> influence(Layout layout, boolean row) {
    Point axis = layout.axis();
    double sum =
        layout.offsets().stream().mapToDouble(pile -> dot(pile, axis) * dot(pile, axis)).sum();
    return layout.offsets().stream()
        .map(
            pile -> {
              double along = sum == 0 ? 0 : dot(pile, axis) / sum;
              return row
                  ? new Point(along * axis.x(), along * axis.y())
                  : layout.gradient(pile.x(), pile.y());
            })
        .toList();
  }

  private static double dot(Point first, Point second) {
    return first.x() * second.x() + first.y() * second.y();
  }

  private static double length(Point vector) {
    return Math.sqrt(dot(vector, vector));
  }

  public double shear() {
    return Math.abs(load.shear());
  }

  /** In each limit state, the loads with the largest and least force, shear and head moment. */
  public static Set<Load> extremes(Design design) {
    List<HeadEffects> all = of(design);
    Comparator<HeadEffects> pressing = Comparator.comparingDouble(each -> each.pressed.force);
    Set<Load> loads = new LinkedHashSet<>();
    for (Load.LimitState state : Load.LimitState.values()) {
      List<HeadEffects> own = all.stream().filter(each -> each.load.limitState() == state).toList();
      own.stream().max(pressing).ifPresent(each -> loads.add(each.load));
      own.stream()
          .max(Comparator.comparingDouble(each -> each.lifted.force))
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
