package io.pilebook.methods.piles.granular;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Verification;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.catalogue.Examples;
import io.pilebook.model.GroundKeys;
import io.pilebook.model.GroupKeys;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.PileKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.text.Text;
import java.util.List;
import java.util.Objects;

/** Tables 2 and 3 of the paper, with the soil inputs that it leaves out. */
final class PaperExamples {
  private static final double LONE_TOLERANCE = 0.002;
  private static final double GROUP_TOLERANCE = 0.015;

  private PaperExamples() {}

  static Verification loneColumns() {
    Fields.Builder hughes =
        column("19.1 kPa", "35 deg")
            .set(GranularKeys.LATERAL_STRESS, "54 kPa")
            .set(GranularKeys.CAVITY_FACTOR, "4");
    Fields.Builder mori =
        column("20 kPa", "38 deg")
            .set(GroundKeys.WATER_UNIT_WEIGHT, "9.68 kN/m3")
            .set(PileKeys.LENGTH, "5 m");
    return new Verification(
        text("granular.example.lone"),
        GranularAnalysis.PAPER.table("2"),
        List.of(
            lone(1, column("19.1 kPa", "35 deg"), 419.8),
            lone(2, column("20 kPa", "38 deg"), 503.0),
            lone(3, column("22 kPa", "38 deg"), 539.0),
            line(
                text("granular.hughes_withers"),
                hughes,
                "granular.hughes_withers",
                481.3,
                LONE_TOLERANCE),
            line(text("granular.mori"), mori, "granular.mori", 493.5, LONE_TOLERANCE)),
        List.of(text("granular.example.inputs"), text("granular.example.recovered")));
  }

  static Verification groups() {
    return new Verification(
        text("granular.example.groups"),
        GranularAnalysis.PAPER.table("3"),
        List.of(group(2, 745.6), group(3, 742.6), group(4, 735.9)),
        List.of(text("granular.example.inputs")));
  }

  private static Verification.Line lone(int number, Fields.Builder inputs, double printed) {
    return line(
        text("granular.example.case", number), inputs, "granular.single", printed, LONE_TOLERANCE);
  }

  private static Verification.Line group(int diameters, double printed) {
    Fields.Builder inputs =
        column("19.1 kPa", "35 deg")
            .set(GroupKeys.ROWS, "5")
            .set(GroupKeys.COLUMNS, "5")
            .set(GroupKeys.SPACING, 660 * diameters + " mm");
    return line(
        text("granular.example.spacing", diameters),
        inputs,
        "granular.group_mean",
        printed,
        GROUP_TOLERANCE);
  }

  private static Fields.Builder column(String strength, String friction) {
    return Fields.builder()
        .set(GroundKeys.WATER_TABLE, "0 m")
        .item(
            GroundKeys.LAYERS,
            layer ->
                Examples.layer(layer, "clay", "12 m", "16.68 kN/m3")
                    .set(LayerKeys.SU, strength)
                    .set(LayerKeys.MODULUS, "4900 kPa")
                    .set(LayerKeys.POISSON, "0.33")
                    .set(LayerKeys.K0, "1"))
        .set(PileKeys.TYPE, "granular")
        .set(PileKeys.DIAMETER, "660 mm")
        .set(PileKeys.LENGTH, "8 m")
        .set(PileKeys.MODULUS, "49 MPa")
        .set(GranularKeys.FRICTION_ANGLE, friction);
  }

  private static Verification.Line line(
      Text label, Fields.Builder inputs, String id, double printed, double tolerance) {
    Variable computed =
        Objects.requireNonNull(Examples.results(GranularAnalysis::check, inputs.build()).get(id));
    return Verification.Line.of(computed, printed, tolerance).labelled(label);
  }
}
