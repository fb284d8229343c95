package io.pilebook.methods.analyses.head;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Verification;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.catalogue.Examples;
import io.pilebook.model.PileKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.units.Unit;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The paper's bolted specimen (table 5), at its allowable stresses and at its strengths. */
final class Specimen {
  /** The paper prints two digits of the smaller moments. */
  private static final double TOLERANCE = 0.02;

  private Specimen() {}

  static Verification recompute() {
    Map<String, Variable> allowable = values(1400, 1900, 1500);
    Map<String, Variable> ultimate = values(4100, 6500, 4500);
    return new Verification(
        text("head.example"),
        Joint.PAPER.table("5"),
        List.of(
            line(allowable, "pipe_moment", 15.3),
            line(allowable, "bolt_moment", 3.1),
            line(allowable, "bar_moment", 1.8),
            line(allowable, "moment", 4.9),
            line(allowable, "compression", 140),
            ultimateLine(ultimate, "pipe_moment", 44.8),
            ultimateLine(ultimate, "bolt_moment", 10.6),
            ultimateLine(ultimate, "bar_moment", 5.5),
            ultimateLine(ultimate, "moment", 16.1)),
        List.of(text("head.example.note")));
  }

  /** The stresses are in kgf/cm². */
  private static Map<String, Variable> values(int pipe, int bolts, int bars) {
    Fields fields =
        Fields.builder()
            .set(PileKeys.TYPE, "driven")
            .set(PileKeys.MATERIAL, "steel_pipe")
            .set(PileKeys.DIAMETER, "406.4 mm")
            .set(PileKeys.THICKNESS, "9 mm")
            .set(PileKeys.CORROSION, "0 mm")
            .set(PileKeys.ALLOWABLE_STRESS, pipe + " kgf/cm2")
            .set(HeadKeys.METHOD, "composite_bolted")
            .set(HeadKeys.BOLT_COUNT, "8")
            .set(HeadKeys.BOLT_DIAMETER, "16 mm")
            .set(HeadKeys.BOLT_SHEAR, bolts + " kgf/cm2")
            .set(HeadKeys.SUPPORT_COUNT, "4")
            .set(HeadKeys.SUPPORT_SIZE, "D22")
            .set(HeadKeys.SUPPORT_ARM, "310 mm")
            .set(HeadKeys.SUPPORT_STRESS, bars + " kgf/cm2")
            .set(HeadKeys.ANCHOR_COUNT, "8")
            .set(HeadKeys.ANCHOR_SIZE, "D19")
            .set(HeadKeys.ANCHOR_STRESS, bars + " kgf/cm2")
            .set(HeadKeys.PLATE_AREA, "690 cm2")
            .set(HeadKeys.BEARING, "120 kgf/cm2")
            .build();
    return Examples.results(HeadAnalysis::alone, fields);
  }

  /** The printed value is in tf or tf·m. */
  private static Verification.Line line(Map<String, Variable> values, String id, double printed) {
    Variable computed = Objects.requireNonNull(values.get("head." + id));
    return Verification.Line.of(computed, printed * Unit.GRAVITY, TOLERANCE);
  }

  private static Verification.Line ultimateLine(
      Map<String, Variable> values, String id, double printed) {
    return line(values, id, printed).labelled(text("head.example.ultimate." + id));
  }
}
