package io.pilebook.methods.analyses.site;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.codes.kds171000_2024.CyclicResistance;
import io.pilebook.methods.codes.kds171000_2024.CyclicStress;
import io.pilebook.methods.codes.kds171000_2024.SurfaceAcceleration;
import io.pilebook.methods.contact.Blows;
import io.pilebook.methods.contact.Overburden;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Depths;
import io.pilebook.model.Design;
import io.pilebook.model.Ground;
import io.pilebook.model.GroundKeys;
import io.pilebook.model.Layer;
import io.pilebook.model.Slice;
import io.pilebook.units.Measure;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * One SPT or CPT reading, in a layer that the screening does not rule out.
 *
 * @param measured the uncorrected N, or qc in kPa
 */
record TestPoint(Layer layer, double depth, double measured, boolean cone) {
  /** 4.7(4): nothing below this depth in m, or above this N, is evaluated. */
  static final double DEEPEST = 20;

  private static final double DENSE_BLOWS = 25;

  /**
   * The stress ratio has no value at the very surface, so no reading counts as shallower than this,
   * in m.
   */
  private static final double SHALLOWEST = 0.1;

  /** The factor of safety at one reading, with what it rests on. */
  record Assessed(
      TestPoint point,
      Variable effective,
      CyclicResistance resistance,
      CyclicStress stress,
      Variable factor) {
    boolean liquefies() {
      return Relation.AT_MOST.holds(factor.value(), 1);
    }
  }

  /** Those in a range of one layer, top down. */
  static List<TestPoint> in(Design design, Slice range) {
    Ground ground = design.ground();
    Stream<TestPoint> blows =
        design.fields().items(GroundKeys.SPT).stream()
            .map(
                row ->
                    new TestPoint(
                        range.layer(),
                        design.levels().belowSurface(row.get(GroundKeys.SPT_DEPTH).value()),
                        row.get(GroundKeys.SPT_N).n(ground.refusalCap()),
                        false));
    Stream<TestPoint> cones =
        ground.cpt().stream()
            .map(cone -> new TestPoint(range.layer(), cone.depth(), cone.qc(), true));
    return Stream.concat(blows, cones)
        .filter(
            point ->
                point.depth >= range.top()
                    && point.depth <= range.bottom()
                    && point.depth < range.layer().bottom())
        .sorted(Comparator.comparingDouble(TestPoint::depth))
        .toList();
  }

  boolean tooDense() {
    return !cone && measured > DENSE_BLOWS;
  }

  Assessed assess(Ground ground, Variable acceleration, Sheet sheet) {
    double z = Math.max(depth, SHALLOWEST);
    Variable effective = Overburden.at(ground, z, "σ′_v", sheet);
    Variable head =
        Inputs.length("h_w", "seismic.water", Depths.snap(z - Math.max(0, ground.waterTable())));
    Expr pore = Inputs.required(ground.fields(), GroundKeys.WATER_UNIT_WEIGHT, "γ_w").times(head);
    Variable total = sheet.step("σ_v", "seismic.total", effective.plus(pore), Measure.STRESS);
    Variable tested = Overburden.asMeasured(ground, effective, sheet);
    Variable fines = Inputs.required(layer.fields(), SeismicKeys.FINES, "FC");
    CyclicResistance resistance =
        cone
            ? CyclicResistance.byCpt(
                Variable.of("q_c", GroundKeys.CPT_QC.label(), Measure.STRESS.base(measured)),
                fines,
                tested,
                effective,
                sheet)
            : CyclicResistance.bySpt(
                Blows.at60(
                    ground, Variable.of("N", "common.n", Measure.NUMBER.base(measured)), sheet),
                fines,
                tested,
                effective,
                sheet);
    CyclicStress stress =
        CyclicStress.at(
            Inputs.length("z", "common.depth", z), acceleration, total, effective, sheet);
    Variable factor =
        sheet.step(
            "FS",
            "seismic.factor",
            resistance.ratio().over(stress.ratio()),
            Measure.FACTOR,
            SurfaceAcceleration.CODE.equation("4.7-1"));
    return new Assessed(this, effective, resistance, stress, factor);
  }
}
