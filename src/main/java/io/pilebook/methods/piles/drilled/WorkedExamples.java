package io.pilebook.methods.piles.drilled;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.Verification;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.basis.AxialResistance;
import io.pilebook.methods.catalogue.Examples;
import io.pilebook.methods.codes.Sources;
import io.pilebook.model.Design;
import io.pilebook.model.GroundKeys;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.PileKeys;
import io.pilebook.model.keys.Fields;
import java.util.List;

/** Two examples from FHWA manuals, entered in their own units. */
final class WorkedExamples {
  /** The manuals round β to two digits, and their tip coefficient is 0.8 % above the code's. */
  private static final double TOLERANCE = 0.01;

  private WorkedExamples() {}

  static Verification clayOverSand() {
    AxialResistance axial =
        calculate(
            Fields.builder()
                .set(GroundKeys.WATER_TABLE, "17 ft")
                .item(
                    GroundKeys.LAYERS,
                    layer ->
                        Examples.layer(layer, "clay", "32 ft", "125 pcf")
                            .set(LayerKeys.SU, "1.6 ksf"))
                .item(
                    GroundKeys.LAYERS,
                    layer ->
                        Examples.layer(layer, "sand", "40 ft", "115 pcf").set(LayerKeys.N, "25")),
            "3 ft",
            "50 ft");
    return new Verification(
        text("drilled.example.layered"),
        Sources.FHWA_SOILS.whole(),
        List.of(line(axial.shaft(), "608 kip"), line(axial.tip(), "212 kip")),
        List.of(text("drilled.example.layered.note")));
  }

  static Verification tipInSand() {
    AxialResistance axial =
        calculate(
            Fields.builder()
                .set(GroundKeys.WATER_TABLE, "none")
                .item(
                    GroundKeys.LAYERS,
                    layer ->
                        Examples.layer(layer, "sand", "100 ft", "120 pcf").set(LayerKeys.N, "41")),
            "8 ft",
            "60 ft");
    return new Verification(
        text("drilled.example.tip"),
        Sources.FHWA_GEC_10.whole(),
        List.of(line(axial.unitTip(), "49.2 ksf"), line(axial.tip(), "2473 kip")),
        List.of(text("drilled.example.tip.note")));
  }

  private static AxialResistance calculate(Fields.Builder ground, String diameter, String length) {
    Fields fields =
        ground
            .set(PileKeys.TYPE, "drilled")
            .set(PileKeys.DIAMETER, diameter)
            .set(PileKeys.LENGTH, length)
            .build();
    return new DrilledMethod().compression(Design.from(fields), new Sheet());
  }

  private static Verification.Line line(Variable computed, String printed) {
    return Verification.Line.of(computed, printed, TOLERANCE);
  }
}
