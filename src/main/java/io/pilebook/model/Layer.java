package io.pilebook.model;

import io.pilebook.model.keys.Fields;
import io.pilebook.text.Text;

/**
 * One layer of a borehole; depths are in m, the total unit weight in kN/m³.
 *
 * @param number counts from 1 at the surface
 * @param fields holds the properties that only some methods need
 */
public record Layer(
    int number, Soil soil, double top, double bottom, double unitWeight, Fields fields) {
  /** The engineer's name for the layer, or else its soil. */
  public Text label() {
    return fields.given(LayerKeys.NAME).map(Text::literal).orElse(soil.label());
  }

  /** Whether the layer resists by undrained strength, and not by friction. */
  public boolean cohesive() {
    return soil == Soil.CLAY;
  }

  public Slice whole() {
    return new Slice(number, this, top, bottom);
  }

  public double thickness() {
    return Depths.snap(bottom - top);
  }

  /** Cohesive, or a silt that the engineer describes by its undrained strength. */
  public boolean undrained() {
    return cohesive() || (soil == Soil.SILT && fields.has(LayerKeys.SU));
  }
}
