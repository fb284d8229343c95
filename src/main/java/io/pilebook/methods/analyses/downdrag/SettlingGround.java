package io.pilebook.methods.analyses.downdrag;

import io.pilebook.calc.expression.Relation;
import io.pilebook.model.Design;
import io.pilebook.model.GroundKeys;
import io.pilebook.model.Layer;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.Slice;
import io.pilebook.model.Soil;
import io.pilebook.model.keys.Fields;
import io.pilebook.units.Amount;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the ground that may settle around a pile, for a design that does not speak of downdrag. */
final class SettlingGround {
  private static final Pattern FILL =
      Pattern.compile(
          "매립|(?<!점)성토|\\b(?:(?:back|land)?fill|embankment|made ground)\\b",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern PEAT = Pattern.compile("이탄|\\bpeat\\b", Pattern.CASE_INSENSITIVE);

  /** Clay or silt under this strength in kPa, or without one under this N, may settle. */
  private static final double SOFT_STRENGTH = 50;

  private static final double SOFT_BLOWS = 8;

  private SettlingGround() {}

  /** The layers along the shaft. Fill above the head counts only as a load on those. */
  static List<Layer> of(Design design) {
    List<Slice> shaft = design.shaftSlices();
    double embankment = design.fields().given(GroundKeys.EMBANKMENT).map(Amount::value).orElse(0.0);
    double fill =
        design.ground().layers().stream()
            .filter(layer -> named(layer, FILL))
            .mapToDouble(Layer::top)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    return shaft.stream()
        .filter(
            slice ->
                settlesAlone(slice)
                    || ((embankment > 0 || fill < slice.top()) && compressible(slice.layer())))
        .map(Slice::layer)
        .distinct()
        .toList();
  }

  private static boolean settlesAlone(Slice slice) {
    Layer layer = slice.layer();
    Fields fields = layer.fields();
    if (fields.has(DowndragKeys.BETA) || named(layer, FILL) || named(layer, PEAT)) {
      return true;
    }
    return isFine(layer)
        && fields
            .given(LayerKeys.SU)
            .map(strength -> Relation.LESS.holds(strength.value(), SOFT_STRENGTH))
            .orElseGet(() -> !fields.has(LayerKeys.N) || hasSoftReading(slice));
  }

  private static boolean hasSoftReading(Slice slice) {
    return slice.layer().profile().bands().stream()
        .anyMatch(
            band ->
                band.top() < slice.bottom()
                    && band.bottom() > slice.top()
                    && band.n() < SOFT_BLOWS);
  }

  private static boolean compressible(Layer layer) {
    return isFine(layer) || layer.fields().has(LayerKeys.COMPRESSION_INDEX);
  }

  private static boolean isFine(Layer layer) {
    return layer.soil() == Soil.CLAY || layer.soil() == Soil.SILT;
  }

  private static boolean named(Layer layer, Pattern words) {
    return layer
        .fields()
        .given(LayerKeys.NAME)
        .filter(name -> words.matcher(name).find())
        .isPresent();
  }
}
