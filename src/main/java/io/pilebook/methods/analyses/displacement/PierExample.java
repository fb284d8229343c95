package io.pilebook.methods.analyses.displacement;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.Source;
import io.pilebook.calc.Verification;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.lateral.AxialSpring;
import io.pilebook.methods.analyses.lateral.ElasticPile;
import io.pilebook.methods.analyses.lateral.Embedment;
import io.pilebook.methods.analyses.lateral.LateralKeys;
import io.pilebook.methods.analyses.lateral.Restraint;
import io.pilebook.methods.analyses.lateral.Subgrade;
import io.pilebook.methods.analyses.section.SectionProperties;
import io.pilebook.methods.catalogue.Examples;
import io.pilebook.methods.piles.Conventions;
import io.pilebook.model.Design;
import io.pilebook.model.GroundKeys;
import io.pilebook.model.GroupKeys;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.LoadKeys;
import io.pilebook.model.PileKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Twelve drilled shafts in four layers under an earthquake: FORUM8's sample Kui_1. */
final class PierExample {
  private static final Source SAMPLE = new Source("displacement.source.forum8");
  private static final double TOLERANCE = 0.002;

  private PierExample() {}

  static Verification recompute() {
    Design design = Design.from(fields());
    Sheet sheet = new Sheet();
    SectionProperties section =
        SectionProperties.of(design.pile(), Optional.empty(), sheet).result().orElseThrow();
    Embedment ground = Embedment.of(design);
    Conventions usage = new Conventions(SAMPLE.whole(), SAMPLE.whole(), layer -> false, Set.of());
    Variable axial = new AxialSpring(design, usage, section).write(sheet);
    Subgrade subgrade = Subgrade.write(ground, section.stiffness(), sheet);
    List<Leg> legs = design.group().orElseThrow().piles().stream().map(Leg::new).toList();
    Function<ElasticPile, Supports> supports =
        pile ->
            Supports.write(
                legs,
                List.of(Restraint.FIXED, Restraint.FREE),
                axial,
                pile,
                ground.freeLength(),
                sheet);
    HeadSprings normal = supports.apply(subgrade.normal()).rigid();
    Supports seismic = supports.apply(subgrade.seismic(sheet).orElseThrow());
    List<CapSolution> joints =
        seismic.caps().stream()
            .map(cap -> new CapSolution(design.loads().get(0), cap, Optional.empty()))
            .toList();
    CapSolution rigid = joints.get(0);
    double[] movement = rigid.cap.movement(rigid.compression.action);
    return new Verification(
        text("displacement.example"),
        SAMPLE.whole(),
        List.of(
            line(axial, 560_774),
            line(subgrade.beta(), 0.149629),
            line(normal.sway(), 33_490),
            inEarthquake(seismic.rigid().sway(), 54_140),
            inEarthquake(seismic.rigid().coupled(), 164_549),
            inEarthquake(seismic.rigid().rotational(), 943_120),
            line(Freedom.X.movement(movement[Freedom.X.at()]), 0.0047212),
            line(Freedom.ALPHA.movement(movement[Freedom.ALPHA.at()]), 0.00033262),
            line(
                Variable.of(
                    "P", "reactions.column.largest", Measure.FORCE.base(rigid.compression.value)),
                2_224.99),
            line(
                Variable.of(
                    "P", "reactions.column.smallest", Measure.FORCE.base(-rigid.tension.value)),
                546.25),
            line(
                Variable.of("M", "lateral.head_moment", Measure.MOMENT.base(rigid.headMoment)),
                463.17),
            Verification.Line.of(
                Variable.of(
                    "M",
                    "displacement.example.hinged",
                    Measure.MOMENT.base(joints.get(1).moment.value)),
                409.04,
                TOLERANCE)),
        List.of(text("displacement.example.note")));
  }

  private static Verification.Line line(Variable computed, double printed) {
    return Verification.Line.of(computed, printed, TOLERANCE);
  }

  private static Verification.Line inEarthquake(Variable computed, double printed) {
    return line(computed, printed)
        .labelled(text("displacement.example.seismic", computed.description()));
  }

  private static Fields fields() {
    return Fields.builder()
        .set(GroundKeys.WATER_TABLE, "0 m")
        .item(
            GroundKeys.LAYERS,
            layer -> Examples.layer(layer, "clay", "5 m", "16 kN/m3").set(LayerKeys.N, "2"))
        .item(
            GroundKeys.LAYERS,
            layer -> Examples.layer(layer, "clay", "12 m", "16 kN/m3").set(LayerKeys.N, "3.8"))
        .item(
            GroundKeys.LAYERS,
            layer -> Examples.layer(layer, "sand", "6 m", "18 kN/m3").set(LayerKeys.N, "20"))
        .item(
            GroundKeys.LAYERS,
            layer -> Examples.layer(layer, "sand", "20 m", "20 kN/m3").set(LayerKeys.N, "50"))
        .set(PileKeys.TYPE, "drilled")
        .set(PileKeys.DIAMETER, "1.2 m")
        .set(PileKeys.LENGTH, "25 m")
        .set(PileKeys.MODULUS, "25 GPa")
        .set(GroupKeys.ROWS, "3")
        .set(GroupKeys.COLUMNS, "4")
        .set(GroupKeys.SPACING, "3 m")
        .set(LateralKeys.METHOD, "displacement")
        .set(LateralKeys.GROUP_EFFICIENCY, "1")
        .item(
            LoadKeys.LOADS,
            load ->
                load.set(LoadKeys.NAME, "E")
                    .set(LoadKeys.LIMIT_STATE, "extreme")
                    .set(LoadKeys.AXIAL, "16627.4 kN")
                    .set(LoadKeys.SHEAR_X, "2410.5 kN")
                    .set(LoadKeys.MOMENT_Y, "19623.1 kN*m"))
        .build();
  }
}
