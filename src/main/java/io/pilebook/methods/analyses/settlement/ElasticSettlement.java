package io.pilebook.methods.analyses.settlement;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.group.EquivalentFooting;
import io.pilebook.methods.contact.Tip;
import io.pilebook.methods.piles.Conventions;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Depths;
import io.pilebook.model.Design;
import io.pilebook.model.Layer;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.keys.Problems;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.Optional;

/**
 * The compression of each layer under the equivalent footing, from its modulus, with the load
 * spread at 2 to 1. It serves weathered rock, whose N is capped.
 *
 * @param flexibility the settlement under a unit load
 */
record ElasticSettlement(Variable flexibility) {
  private static final Measure FLEXIBILITY = Measure.of("mm/MN", "mm/tf", 3);

  /**
   * Clay consolidates instead. Rock without a modulus is rigid, and the last layer goes on without
   * end.
   */
  static Optional<ElasticSettlement> under(
      Design design, Conventions pile, EquivalentFooting footing, Sheet sheet) {
    boolean inRock = Settling.of(design.bearingLayer(), pile) == Settling.ROCK;
    List<Layer> layers =
        design.ground().layers().stream()
            .filter(layer -> layer.bottom() > footing.depth().value())
            .filter(
                layer ->
                    switch (Settling.of(layer, pile)) {
                      case GRANULAR -> true;
                      case ROCK -> !inRock && layer.fields().has(LayerKeys.MODULUS);
                      case CONSOLIDATING -> false;
                    })
            .toList();
    if (layers.isEmpty()) {
      return Optional.empty();
    }
    sheet.heading(text("allowable.elastic.title"));
    sheet.note(text("allowable.elastic.basis"));
    Tip.lookDownTo(design, footing.depth().value() + footing.width().value(), sheet);
    List<Variable> parts =
        Problems.each(
            layers,
            layer -> part(layer, layer.bottom() >= design.ground().bottom(), footing, sheet));
    return Optional.of(
        new ElasticSettlement(
            parts.size() == 1
                ? parts.get(0)
                : sheet.step("c", "allowable.elastic.sum", Expr.sum(parts), FLEXIBILITY)));
  }

  /**
   * The geometric mean of the areas at its top and bottom is exact for a square, and on the safe
   * side otherwise.
   */
  private static Variable part(
      Layer layer, boolean endless, EquivalentFooting footing, Sheet sheet) {
    String index = "#" + layer.number();
    double level = footing.depth().value();
    Variable modulus = Inputs.required(layer.fields(), LayerKeys.MODULUS, "E_s" + index);
    Variable top =
        Inputs.length(
            "z_t" + index, "allowable.elastic.top", Depths.snap(Math.max(0, layer.top() - level)));
    Variable bottom =
        Inputs.length(
            "z_b" + index, "allowable.elastic.bottom", Depths.snap(layer.bottom() - level));
    Expr part =
        endless
            ? Expr.number(1).over(modulus.times(footing.areaAt(top).sqrt()))
            : bottom
                .minus(top)
                .over(modulus.times(footing.areaAt(top).times(footing.areaAt(bottom)).sqrt()));
    return sheet.step(
        "c" + index, text("allowable.elastic.layer", layer.label()), part, FLEXIBILITY);
  }

  Variable settle(Expr load, Sheet sheet) {
    return sheet.step("ρ_E", "allowable.elastic.title", load.times(flexibility), Measure.SIZE);
  }
}
