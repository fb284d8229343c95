package io.pilebook.methods.piles.driven;

import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.Verification;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.basis.AxialResistance;
import io.pilebook.methods.catalogue.Examples;
import io.pilebook.methods.catalogue.PublishedExample;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.codes.kds115020_2016.OverburdenCorrection;
import io.pilebook.methods.piles.FormulaKeys;
import io.pilebook.model.Design;
import io.pilebook.model.GroundKeys;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.Pile;
import io.pilebook.model.PileKeys;
import io.pilebook.model.Slice;
import io.pilebook.model.keys.Fields;
import io.pilebook.text.Text;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import io.pilebook.units.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Worked examples from FHWA's manuals, entered in their own units. */
final class DrivenExamples {
  private static final double TOLERANCE = 0.03;

  private DrivenExamples() {}

  static List<PublishedExample> all() {
    return List.of(
        new PublishedExample(uses(Technique.SPT), DrivenExamples::overburdenCorrection),
        new PublishedExample(uses(Technique.ALPHA), DrivenExamples::twoClays),
        new PublishedExample(uses(Technique.NORDLUND), DrivenExamples::concreteInSand),
        new PublishedExample(uses(Technique.NORDLUND), DrivenExamples::layeredSand));
  }

  private static Predicate<Design> uses(Technique technique) {
    return design ->
        design.hasGround()
            && design.pile().type() == Pile.Type.DRIVEN
            && !design.fields().get(FormulaKeys.FORMULA).isPerBlow()
            && Stream.concat(
                    design.shaftSlices().stream().map(Slice::layer),
                    Stream.of(design.bearingLayer()))
                .anyMatch(layer -> Technique.of(layer, design.fields()) == technique);
  }

  private static Verification overburdenCorrection() {
    return new Verification(
        text("driven.example.correction"),
        Sources.FHWA_GEC_12.table("D-4"),
        List.of(
            correction("0.630 ksf", 1.39),
            correction("2.058 ksf", 0.99),
            correction("6.180 ksf", 0.62)),
        List.of());
  }

  private static Verification.Line correction(String stress, double printed) {
    Variable effective =
        Variable.of("σ′_v", Text.EMPTY, new Amount(Quantity.parse(stress), Measure.STRESS));
    Variable oneBlow = Variable.of("N", Text.EMPTY, Measure.NUMBER.base(1));
    Variable factor =
        OverburdenCorrection.of(
            "N_corr", oneBlow, effective, KDS.equation("2.3-12"), "", new Sheet());
    return new Verification.Line(
        text("driven.example.correction.at", effective.amount()),
        Measure.FACTOR.base(printed),
        Measure.FACTOR.base(factor.value()),
        0.01);
  }

  private static Verification twoClays() {
    AxialResistance axial =
        resistance(
            squarePile("42 ft")
                .item(GroundKeys.LAYERS, layer -> clay(layer, "10 ft", "0.5 ksf"))
                .item(GroundKeys.LAYERS, layer -> clay(layer, "50 ft", "1.1 ksf")));
    return new Verification(
        text("driven.example.alpha"),
        Sources.FHWA_SOILS.clause("Ex. 9-3"),
        List.of(line(axial.slices().get(0).force(), "20 kip"), line(axial.shaft(), "160 kip")),
        List.of(text("driven.example.alpha.note")));
  }

  private static Verification concreteInSand() {
    AxialResistance axial =
        resistance(
            squarePile("40 ft")
                .put(DrivenKeys.SAND, Technique.NORDLUND)
                .item(
                    GroundKeys.LAYERS,
                    layer ->
                        sand(layer, "60 ft", "62.5 pcf", "30 deg")
                            .set(DrivenKeys.CORRECTION, "0.9")
                            .set(DrivenKeys.TIP_LIMIT, "10 ksf")));
    return new Verification(
        text("driven.example.concrete"),
        Sources.FHWA_SOILS.clause("Ex. 9-2"),
        List.of(
            line(axial.shaft(), "80.216 kip"),
            line(axial.tip(), "10 kip"),
            line(axial.nominal(), "90.2 kip")),
        List.of(text("driven.example.concrete.note")));
  }

  private static Verification layeredSand() {
    List<Verification.Line> lines = new ArrayList<>();
    for (String[] printed :
        new String[][] {{"15 ft", "34.4 kip", "51.3 kip"}, {"35 ft", "137.5 kip", "150.2 kip"}}) {
      AxialResistance axial = resistance(hPile(printed[0]));
      Amount length = new Amount(Quantity.parse(printed[0]), Measure.LENGTH);
      lines.add(lineAt(length, axial.shaft(), printed[1]));
      lines.add(lineAt(length, axial.tip(), printed[2]));
    }
    return new Verification(
        text("driven.example.layered"),
        Sources.FHWA_GEC_12.table("D-6"),
        List.copyOf(lines),
        List.of(text("driven.example.layered.note")));
  }

  /** An HP12x74 with its head 5 ft down. */
  private static Fields.Builder hPile(String length) {
    return Fields.builder()
        .set(GroundKeys.WATER_TABLE, "15 ft")
        .item(GroundKeys.LAYERS, layer -> sand(layer, "25 ft", "105 pcf", "33 deg"))
        .item(GroundKeys.LAYERS, layer -> sand(layer, "25 ft", "112 pcf", "36 deg"))
        .set(PileKeys.TYPE, "driven")
        .set(PileKeys.MATERIAL, "steel_h")
        .set(PileKeys.DIAMETER, "12.13 in")
        .set(PileKeys.FLANGE_WIDTH, "12.215 in")
        .set(DrivenKeys.DISPLACED_VOLUME, "21.8 in2")
        .set(PileKeys.HEAD_DEPTH, "5 ft")
        .set(PileKeys.LENGTH, length)
        .put(DrivenKeys.SAND, Technique.NORDLUND);
  }

  private static Fields.Builder squarePile(String length) {
    return Fields.builder()
        .set(GroundKeys.WATER_TABLE, "none")
        .set(PileKeys.TYPE, "driven")
        .set(PileKeys.MATERIAL, "concrete")
        .set(PileKeys.SHAPE, "square")
        .set(PileKeys.DIAMETER, "1 ft")
        .set(PileKeys.LENGTH, length);
  }

  private static Fields.Builder sand(
      Fields.Builder layer, String thickness, String weight, String angle) {
    return Examples.layer(layer, "sand", thickness, weight).set(LayerKeys.FRICTION_ANGLE, angle);
  }

  /** The unit weight plays no part in the α method. */
  private static Fields.Builder clay(Fields.Builder layer, String thickness, String strength) {
    return Examples.layer(layer, "clay", thickness, "120 pcf")
        .set(LayerKeys.SU, strength)
        .set(DrivenKeys.ALPHA, "1");
  }

  private static AxialResistance resistance(Fields.Builder fields) {
    return new DrivenMethod().compression(Design.from(fields.build()), new Sheet());
  }

  private static Verification.Line line(Variable computed, String printed) {
    return Verification.Line.of(computed, printed, TOLERANCE);
  }

  private static Verification.Line lineAt(Amount length, Variable computed, String printed) {
    return line(computed, printed)
        .labelled(text("driven.example.at", computed.description(), length));
  }
}
