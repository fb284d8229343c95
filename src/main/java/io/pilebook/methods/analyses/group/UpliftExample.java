package io.pilebook.methods.analyses.group;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.Verification;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.catalogue.Examples;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Design;
import io.pilebook.model.GroundKeys;
import io.pilebook.model.GroupKeys;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.PileKeys;
import io.pilebook.model.keys.Fields;
import java.util.List;

/** The uplift block of a row of H piles in clay, from FHWA GEC-12, appendix D. */
final class UpliftExample {
  private static final double TOLERANCE = 0.002;

  private UpliftExample() {}

  static Verification recompute() {
    Fields fields =
        Fields.builder()
            .set(GroundKeys.WATER_TABLE, "none")
            .item(
                GroundKeys.LAYERS,
                layer ->
                    Examples.layer(layer, "clay", "30 ft", "47.6 pcf")
                        .set(LayerKeys.SU, "0.67 ksf"))
            .set(PileKeys.TYPE, "driven")
            .set(PileKeys.DIAMETER, "1 ft")
            .set(PileKeys.LENGTH, "9 ft")
            .set(GroupKeys.ROWS, "1")
            .set(GroupKeys.COLUMNS, "13")
            .set(GroupKeys.SPACING, "3 ft")
            .set(GroupKeys.CAP_WEIGHT, "87.49 kip")
            .build();
    Design design = Design.from(fields);
    Sheet sheet = new Sheet();
    Footprint footprint = Footprint.of(design, design.group().orElseThrow(), sheet);
    Variable block =
        UpliftBlock.straight(
            design,
            List.of(),
            footprint,
            Inputs.required(fields, GroupKeys.CAP_WEIGHT, "W_c"),
            "Q_ug",
            sheet);

    return new Verification(
        text("group.example"),
        Sources.FHWA_GEC_12.clause("D.37"),
        List.of(Verification.Line.of(block, "561.6 kip", TOLERANCE)),
        List.of(text("group.example.note")));
  }
}
