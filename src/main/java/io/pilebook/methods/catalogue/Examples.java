package io.pilebook.methods.catalogue;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Variable;
import io.pilebook.model.Design;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.keys.Fields;
import java.util.Map;
import java.util.function.BiConsumer;

/** What the published examples are built from. */
public final class Examples {
  private Examples() {}

  /** Starts a layer with what every layer has, as it would be typed in a file. */
  public static Fields.Builder layer(
      Fields.Builder layer, String soil, String thickness, String unitWeight) {
    return layer
        .set(LayerKeys.SOIL, soil)
        .set(LayerKeys.THICKNESS, thickness)
        .set(LayerKeys.UNIT_WEIGHT, unitWeight);
  }

  /** The results that an analysis publishes when it runs on its own. */
  public static Map<String, Variable> results(BiConsumer<Design, Sheet> analysis, Fields fields) {
    Sheet sheet = new Sheet();
    analysis.accept(Design.from(fields), sheet);
    return sheet.finish().values();
  }
}
