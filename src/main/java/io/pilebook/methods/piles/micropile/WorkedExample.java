package io.pilebook.methods.piles.micropile;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.Verification;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.basis.AxialResistance;
import io.pilebook.methods.catalogue.Examples;
import io.pilebook.methods.codes.Sources;
import io.pilebook.model.AxialKeys;
import io.pilebook.model.Design;
import io.pilebook.model.GroundKeys;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.PileKeys;
import io.pilebook.model.keys.Fields;
import java.util.List;

/** The source's design example (6.5), with the choices that its arithmetic makes. */
final class WorkedExample {
  private static final double TOLERANCE = 0.002;

  private WorkedExample() {}

  static Verification recompute() {
    Fields fields =
        Fields.builder()
            .set(GroundKeys.WATER_TABLE, "0 m")
            .set(GroundKeys.WATER_UNIT_WEIGHT, "10 kN/m3")
            .item(GroundKeys.LAYERS, layer -> sand(layer, "3 m", "30"))
            .item(GroundKeys.LAYERS, layer -> sand(layer, "5 m", "40"))
            .set(PileKeys.TYPE, "micropile")
            .set(PileKeys.DIAMETER, "114.3 mm")
            .set(PileKeys.HOLE_DIAMETER, "165 mm")
            .set(PileKeys.LENGTH, "6 m")
            .set(MicropileKeys.END_BEARING, "true")
            .set(AxialKeys.TIP_STRESS, "40.5 kPa")
            .set(AxialKeys.TIP_EMBEDMENT, "1 m")
            .set(AxialKeys.TIP_WIDTH, "114 mm")
            .build();
    AxialResistance axial = new MicropileMethod().compression(Design.from(fields), new Sheet());
    return new Verification(
        text("micropile.example"),
        Sources.MICROPILE_BOOK.clause("6.5"),
        List.of(
            line(axial.unitTip(), 17_200),
            line(axial.shaft(), 357.489 + 450.747),
            line(axial.design(), 528.85)),
        List.of(text("micropile.example.note")));
  }

  private static Fields.Builder sand(Fields.Builder layer, String thickness, String blows) {
    return Examples.layer(layer, "sand", thickness, "19 kN/m3").set(LayerKeys.N, blows);
  }

  private static Verification.Line line(Variable computed, double printed) {
    return Verification.Line.of(computed, printed, TOLERANCE);
  }
}
