package io.pilebook.methods.piles.driven;

import io.pilebook.calc.expression.Relation;
import io.pilebook.model.Depths;
import io.pilebook.model.Design;
import io.pilebook.model.Layer;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.Pile;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.List;

/**
 * Which of Tomlinson's three charts a clay layer takes. Driving drags the soil above into a stiff
 * clay, so the choice follows from what the pile passes through just before it.
 *
 * @param number 1 under sand, 2 under soft clay, 3 otherwise
 * @param penetration the pile's length, in m, in the run of stiff (or of soft) clay layers
 * @param sandAbove the pile's length, in m, in the sand and gravel that lie directly on that run
 */
record TomlinsonCase(int number, boolean stiff, double penetration, double sandAbove) {
  /** The usual lower bound of stiff clay; the code gives none. */
  static final Amount STIFF = Measure.STRESS.base(50);

  static TomlinsonCase of(Design design, Layer layer) {
    Pile pile = design.pile();
    List<Layer> layers = design.ground().layers();
    Layer first = design.ground().topOfRun(layer, other -> alike(other, layer));
    Layer last = design.ground().bottomOfRun(layer, other -> alike(other, layer));
    double top = first.top();
    double sand = design.ground().topOfRun(first, other -> under(other) == 1).top();
    double penetration = Math.min(last.bottom(), pile.tipDepth()) - Math.max(top, pile.shaftTop());
    int number =
        isStiff(layer) && top > pile.shaftTop() ? under(layers.get(first.number() - 2)) : 3;
    return new TomlinsonCase(
        layer.fields().given(DrivenKeys.TOMLINSON_CASE).orElse(number),
        isStiff(layer),
        Depths.snap(penetration),
        Depths.snap(Math.max(0, top - Math.max(sand, pile.shaftTop()))));
  }

  Chart chart() {
    return List.of(Chart.TOMLINSON_1, Chart.TOMLINSON_2, Chart.TOMLINSON_3).get(number - 1);
  }

  private static int under(Layer above) {
    return switch (above.soil()) {
      case SAND, GRAVEL -> 1;
      case CLAY -> 2;
      default -> 3;
    };
  }

  private static boolean alike(Layer other, Layer layer) {
    return other.cohesive() && isStiff(other) == isStiff(layer);
  }

  private static boolean isStiff(Layer clay) {
    return clay.fields()
        .given(LayerKeys.SU)
        .filter(su -> Relation.AT_LEAST.holds(su.value(), STIFF.value()))
        .isPresent();
  }
}
