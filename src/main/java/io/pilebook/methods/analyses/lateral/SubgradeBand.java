package io.pilebook.methods.analyses.lateral;

import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.BlowProfile;
import io.pilebook.model.Layer;
import io.pilebook.model.LayerKeys;
import io.pilebook.units.Amount;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A length of the embedment with one stiffness, in m below its surface.
 *
 * @param blows the N that gives its modulus, if one does
 * @param modulus E0 in kPa; zero where it is unknown or not needed
 * @param own the engineer's kh, which holds for every load
 */
record SubgradeBand(
    Layer layer,
    double top,
    double bottom,
    OptionalDouble blows,
    double modulus,
    Optional<Variable> own) {
  static final double KPA_PER_BLOW = 2_800;

  /** The diameter of the loading plate that kh is scaled from, in m. */
  static final double PLATE = 0.3;

  static List<SubgradeBand> of(Embedment ground) {
    List<SubgradeBand> bands = new ArrayList<>();
    for (Layer layer : ground.layers()) {
      double top = Math.max(0, ground.below(layer.top()));
      double bottom = Math.min(ground.length(), ground.below(layer.bottom()));
      Optional<Variable> own =
          Inputs.override(layer.fields(), LateralKeys.LAYER_SUBGRADE_MODULUS, "k_h")
              .or(
                  () ->
                      Inputs.override(
                          ground.design().fields(), LateralKeys.SUBGRADE_MODULUS, "k_h"));
      if (own.isPresent()) {
        bands.add(new SubgradeBand(layer, top, bottom, OptionalDouble.empty(), 0, own));
      } else if (layer.fields().has(LayerKeys.N)) {
        for (BlowProfile.Band reading : layer.profile().bands()) {
          double from = Math.max(top, ground.below(reading.top()));
          double to = Math.min(bottom, ground.below(reading.bottom()));
          if (to > from) {
            bands.add(
                new SubgradeBand(
                    layer,
                    from,
                    to,
                    OptionalDouble.of(reading.n()),
                    KPA_PER_BLOW * reading.n(),
                    own));
          }
        }
      } else {
        double modulus = layer.fields().given(LayerKeys.MODULUS).map(Amount::value).orElse(0.0);
        bands.add(new SubgradeBand(layer, top, bottom, OptionalDouble.empty(), modulus, own));
      }
    }
    return bands;
  }

  boolean known() {
    return own.isPresent() || blows.isPresent() || modulus > 0;
  }

  /** The kh of a single pile under normal loads, in kN/m³, for a loaded width in m. */
  double subgrade(double loadedWidth) {
    return own.isPresent()
        ? own.get().value()
        : modulus / PLATE * StrictMath.pow(loadedWidth / PLATE, -0.75);
  }

  double lengthAbove(double depth) {
    return Math.max(0, Math.min(depth, bottom) - top);
  }
}
