package io.pilebook.methods.piles.augered;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.Verification;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.basis.AxialResistance;
import io.pilebook.methods.catalogue.Examples;
import io.pilebook.model.Design;
import io.pilebook.model.GroundKeys;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.PileKeys;
import io.pilebook.model.Soil;
import io.pilebook.model.keys.Fields;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;
import java.util.List;
import java.util.stream.Stream;

/** The paper has no worked example, but its text works out each formula at its highest N. */
final class StatedValues {
  private StatedValues() {}

  static Verification recompute() {
    return new Verification(
        text("augered.example"),
        PaperFormula.PAPER.section("4.2~4.5"),
        Stream.of(
                lines(Soil.CLAY, 40, 600, 10),
                lines(Soil.SAND, 50, 1250, 12.5),
                lines(Soil.RESIDUAL_SOIL, 50, 1000, 12.5),
                lines(Soil.WEATHERED_ROCK, 50, 1250, 15))
            .flatMap(List::stream)
            .toList(),
        List.of(text("augered.example.note")));
  }

  private static List<Verification.Line> lines(Soil soil, int blows, double tip, double friction) {
    Fields fields =
        Fields.builder()
            .set(GroundKeys.WATER_TABLE, "none")
            .item(
                GroundKeys.LAYERS,
                layer ->
                    Examples.layer(layer, soil.id(), "20 m", "19 kN/m3")
                        .set(LayerKeys.N, Integer.toString(blows)))
            .set(PileKeys.TYPE, "augered")
            .set(PileKeys.DIAMETER, "500 mm")
            .set(PileKeys.LENGTH, "9 m")
            .set(AugeredKeys.WATER_CEMENT, "59 %")
            .build();
    AxialResistance axial = new AugeredMethod().compression(Design.from(fields), new Sheet());
    return List.of(
        line(axial.unitTip(), soil, blows, tip),
        line(axial.slices().get(0).unit(), soil, blows, friction));
  }

  private static Verification.Line line(Variable computed, Soil soil, int blows, double printed) {
    return new Verification.Line(
        text("augered.example.line", computed.description(), soil.label(), blows),
        new Amount(Unit.TF_PER_M2.of(printed), Measure.STRESS),
        computed.amount(),
        0.001);
  }
}
