package io.pilebook.model;

import io.pilebook.model.keys.Fields;
import io.pilebook.text.Text;
import io.pilebook.units.Amount;

/**
 * One layer of a borehole; depths are in m, the total unit weight in kN/m³.
 *
 * @param number counts from 1 at the surface
 * @param fields holds the properties that only some methods need
 */
public record Layer(
    int number,
    Soil soil,
    double top,
    double bottom,
    double unitWeight,
    BlowProfile profile,
    Fields fields) {
  /** Where a layer ends by what was typed, before that is checked. */
  public static double bottomOf(Fields layer, double top) {
    return Depths.snap(
        layer
            .given(LayerKeys.BOTTOM)
            .map(Amount::value)
            .orElse(top + layer.given(LayerKeys.THICKNESS).map(Amount::value).orElse(0.0)));
  }

  /** The engineer's name for the layer, or else its soil. */
  public Text label() {
    return fields.given(LayerKeys.NAME).map(Text::literal).orElse(soil.label());
  }

  /**
   * Whether the layer resists by undrained strength, and not by friction: clay and plastic silt. An
   * {@link #undecided} silt counts, until it is calculated the other way too.
   */
  public boolean cohesive() {
    return soil == Soil.CLAY
        || (soil == Soil.SILT && fields.given(LayerKeys.PLASTIC).orElseGet(this::undecided));
  }

  /**
   * A silt with an undrained strength, of which the engineer has not said whether it is plastic.
   */
  public boolean undecided() {
    return soil == Soil.SILT && !fields.has(LayerKeys.PLASTIC) && fields.has(LayerKeys.SU);
  }

  /** The mean N between two depths, held within the layer. It asks for N, if the layer has none. */
  public double blows(double from, double to) {
    fields.require(LayerKeys.N);
    return profile.mean(from, to);
  }

  public Slice whole() {
    return new Slice(number, this, top, bottom);
  }

  public double thickness() {
    return Depths.snap(bottom - top);
  }

  /** Whether N varies with depth, as the SPT readings do. */
  public boolean profiled() {
    return fields.has(LayerKeys.N_READINGS);
  }
}
