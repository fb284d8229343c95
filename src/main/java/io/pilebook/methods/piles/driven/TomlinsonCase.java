package io.pilebook.methods.piles.driven;

import io.pilebook.calc.expression.Relation;
import io.pilebook.methods.contact.Strata;
import io.pilebook.model.Depths;
import io.pilebook.model.Design;
import io.pilebook.model.Ground;
import io.pilebook.model.Layer;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.Pile;
import io.pilebook.model.Soil;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * One reading of Tomlinson's three charts. Driving drags the soil above into a clay, so the choice
 * follows from what the pile has passed through. Under softer clay, case 2 holds between two
 * bounds, so that no strength makes a step: the friction is at least that of the softer clay, and
 * at most what the layer would have without it.
 *
 * @param number 1 under sand, 2 under softer clay, 3 otherwise
 * @param strength the Su that the chart is read at, in kPa: the layer's, or the softer clay's
 * @param penetration Db, in m
 */
record TomlinsonCase(int number, double strength, double penetration) {
  /** The usual lower bound of stiff clay; the code gives none. */
  static final Amount STIFF = Measure.STRESS.base(50);

  /** The reading that governs a layer. */
  static TomlinsonCase of(Design design, Layer layer) {
    Ground ground = design.ground();
    Pile pile = design.pile();
    double strength = layer.fields().get(LayerKeys.SU).value();
    Predicate<Layer> asStiff = other -> Strata.asStiff(other, layer);
    double end = Math.min(ground.bottomOfRun(layer, asStiff).bottom(), pile.tipDepth());
    double inStiff =
        Depths.snap(end - Math.max(ground.topOfRun(layer, asStiff).top(), pile.shaftTop()));
    Optional<Integer> own = layer.fields().given(DrivenKeys.TOMLINSON_CASE);
    if (own.isPresent()) {
      return new TomlinsonCase(own.get(), strength, inStiff);
    }
    double top = Math.max(ground.topOfRun(layer, Layer::cohesive).top(), pile.shaftTop());
    double inClay = Depths.snap(end - top);
    boolean underSand = sandAbove(design, layer) > 0;
    double softest =
        ground.slices(top, layer.top()).stream()
            .flatMap(above -> above.layer().fields().given(LayerKeys.SU).stream())
            .mapToDouble(Amount::value)
            .reduce(strength, Math::min);
    Comparator<TomlinsonCase> byFriction = Comparator.comparingDouble(each -> each.friction(pile));
    TomlinsonCase alone = withoutSofterClay(strength, inClay, underSand, byFriction);
    TomlinsonCase softer = withoutSofterClay(softest, inClay, underSand, byFriction);
    TomlinsonCase covered =
        Collections.max(List.of(softer, new TomlinsonCase(2, strength, inStiff)), byFriction);
    return Collections.min(List.of(alone, covered), byFriction);
  }

  /** Case 1 is for stiff clay, so soft clay takes it only where it gives less. */
  private static TomlinsonCase withoutSofterClay(
      double strength,
      double penetration,
      boolean underSand,
      Comparator<TomlinsonCase> byFriction) {
    TomlinsonCase bare = new TomlinsonCase(3, strength, penetration);
    TomlinsonCase sanded = new TomlinsonCase(1, strength, penetration);
    if (!underSand) {
      return bare;
    }
    return sanded.stiff() ? sanded : Collections.min(List.of(bare, sanded), byFriction);
  }

  /** The pile's length, in m, in the sand and gravel directly on the clay that holds a layer. */
  static double sandAbove(Design design, Layer layer) {
    Layer first = design.ground().topOfRun(layer, Layer::cohesive);
    Layer sand =
        design
            .ground()
            .topOfRun(first, other -> other.soil() == Soil.SAND || other.soil() == Soil.GRAVEL);
    return Depths.snap(Math.max(0, first.top() - Math.max(sand.top(), design.pile().shaftTop())));
  }

  boolean stiff() {
    return Relation.AT_LEAST.holds(strength, STIFF.value());
  }

  Chart chart() {
    return List.of(Chart.TOMLINSON_1, Chart.TOMLINSON_2, Chart.TOMLINSON_3).get(number - 1);
  }

  private double friction(Pile pile) {
    return strength * ChartReader.valueOf(chart(), penetration / pile.diameter(), strength);
  }
}
