package io.pilebook.methods.piles.driven;

import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.calc.figure.BoreholeLog;
import io.pilebook.methods.basis.NominalResistance;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.codes.kds115020_2016.ConeTip;
import io.pilebook.methods.codes.kds115020_2016.DrivenFriction;
import io.pilebook.methods.codes.kds115020_2016.SptTip;
import io.pilebook.methods.contact.Blows;
import io.pilebook.methods.contact.Outline;
import io.pilebook.methods.contact.Shaft;
import io.pilebook.methods.contact.SliceResistance;
import io.pilebook.methods.contact.Tip;
import io.pilebook.methods.contact.TipRamp;
import io.pilebook.methods.contact.TipResistance;
import io.pilebook.methods.loadtest.LoadTests;
import io.pilebook.model.Design;
import io.pilebook.model.Layer;
import io.pilebook.model.Pile;
import io.pilebook.model.Slice;
import io.pilebook.model.Soil;
import io.pilebook.model.keys.Problems;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The calculated resistance of one driven pile, each slice and the tip by its own technique. */
final class StaticResistance {

  /** The code sets no limit on a tip by the CPT; above this one, which is ours, it is doubted. */
  private static final Amount USUAL_CONE_TIP = Measure.STRENGTH.base(15_000);

  private final Design design;
  private final Sheet sheet;
  private final DrivenShape shape;
  private final ChartReader charts;
  private final ClayMethods clay;
  private final Nordlund nordlund;
  private final ConeShaft cone;

  private StaticResistance(Design design, Sheet sheet) {
    this.design = design;
    this.sheet = sheet;
    this.shape = new DrivenShape(design.pile());
    this.charts = new ChartReader(sheet);
    this.clay = new ClayMethods(design, charts, sheet);
    this.nordlund = new Nordlund(design, charts, sheet);
    this.cone = new ConeShaft(design, charts, sheet);
  }

  static NominalResistance of(Design design, Sheet sheet) {
    return new StaticResistance(design, sheet).write();
  }

  private NominalResistance write() {
    shape.validate();
    Problems problems = new Problems();
    Shaft.begin(sheet);
    List<SliceResistance> slices = problems.attempt(this::shaft).orElse(List.of());
    Variable shaft = Shaft.total(slices, sheet);
    TipResistance tip = problems.attempt(this::tip).orElseGet(TipResistance::none);
    problems.throwIfAny();
    sheet.section(Chapter.AXIAL, text("driven.charts.title"));
    charts.draw();
    List<BoreholeLog.Zone> zones =
        design.ground().layers().stream()
            .filter(layer -> layer.soil() == Soil.HARD_ROCK)
            .filter(
                layer ->
                    layer.top() < design.pile().tipDepth()
                        && layer.bottom() > design.pile().shaftTop())
            .map(this::frictionless)
            .toList();
    return new NominalResistance(
        tip,
        slices,
        shaft,
        zones,
        new NominalResistance.Clauses(Sources.DRIVEN_FACTORS, KDS.clause("2.3(2)")));
  }

  private BoreholeLog.Zone frictionless(Layer rock) {
    Pile pile = design.pile();
    return new BoreholeLog.Zone(
        Math.max(rock.top(), pile.shaftTop()),
        Math.min(rock.bottom(), pile.tipDepth()),
        text("driven.rock.zone"));
  }

  private List<SliceResistance> shaft() {
    double ramp = ConeShaft.rampEnd(design.pile());
    boolean cut = technique(design.ground().layerAt(ramp)) == Technique.CPT;
    List<Slice> slices = cut ? design.shaftSlices(ramp) : design.shaftSlices();
    slices.stream()
        .map(slice -> technique(slice.layer()))
        .distinct()
        .forEach(used -> introduce(used, slices));
    if (shape.tapered()) {
      sheet.warn(text("driven.taper.note"));
      return Problems.each(slices, slice -> resist(slice, () -> shape.perimeter(slice, sheet)));
    }
    Variable perimeter = Outline.perimeter(design.pile(), sheet);
    return Problems.each(slices, slice -> resist(slice, () -> perimeter));
  }

  private void introduce(Technique used, List<Slice> slices) {
    List<Soil> soils =
        slices.stream()
            .filter(slice -> technique(slice.layer()) == used)
            .map(Slice::soil)
            .distinct()
            .toList();
    if (used == Technique.ROCK) {
      sheet.note(text("driven.rock.no_friction"));
      return;
    }
    sheet.note(
        text("driven.shaft.method", soils.stream().map(Soil::label).toList(), used.label()),
        used.clause());
    if (used == Technique.NORDLUND) {
      sheet.note(text("driven.nordlund.basis"), Nordlund.PAPER.whole());
    }
    slices.stream()
        .filter(slice -> slice.soil() == Soil.SILT && technique(slice.layer()) == used)
        .map(Slice::cohesive)
        .distinct()
        .forEach(
            plastic -> sheet.note(text(plastic ? "common.silt.plastic" : "common.silt.granular")));
    if (soils.stream().anyMatch(StaticResistance::isWeakRock)) {
      sheet.note(text("driven.weak_rock"), KDS.clause("2.3(5)"));
    }
  }

  private SliceResistance resist(Slice slice, Supplier<Variable> perimeter) {
    Shaft.heading(slice, sheet);
    Technique technique = technique(slice.layer());
    Variable unit = friction(slice, technique);
    Variable force = Shaft.force(slice, unit, perimeter.get(), KDS.equation("2.3-4"), sheet);
    return new SliceResistance(
        slice, unit, force, Optional.of(technique.compressionFactor()), technique.upliftFactor());
  }

  private Variable friction(Slice slice, Technique technique) {
    return switch (technique) {
      case ALPHA -> clay.byAlpha(slice);
      case BETA ->
          shape.tapered() && slice.layer().fields().has(DrivenKeys.K_DELTA)
              ? nordlund.shaft(slice)
              : clay.byBeta(slice);
      case LAMBDA -> clay.byLambda(slice);
      case SPT ->
          DrivenFriction.bySpt(
              slice,
              Blows.of(design.ground(), slice, "N̄#" + slice.number()),
              shape.displaces(),
              sheet);
      case NORDLUND -> nordlund.shaft(slice);
      case CPT -> cone.friction(slice);
      case ROCK ->
          sheet.given(
              Variable.of("q_s#" + slice.number(), "common.shaft.unit", Measure.STRESS.base(0)));
    };
  }

  private TipResistance tip() {
    Tip.begin(design, sheet);
    Technique technique = technique(design.bearingLayer());
    if (isWeakRock(design.bearingLayer().soil())
        && design.shaftSlices().stream().map(Slice::soil).noneMatch(StaticResistance::isWeakRock)) {
      sheet.note(text("driven.weak_rock"), KDS.clause("2.3(5)"));
    }
    // The charts that the real tip reads are drawn; those of a trial are not.
    Variable unit =
        technique.looksAboveTip()
            ? unitTip()
            : TipRamp.of(
                design,
                (tried, page) -> page.equals(sheet) ? unitTip() : unitTip(tried, page),
                sheet);
    shape.explainTipArea(technique == Technique.ROCK, sheet);
    if (technique == Technique.CPT
        && Relation.GREATER.holds(unit.value(), USUAL_CONE_TIP.value())
        && !LoadTests.anyInCompression(design)) {
      sheet.warn(text("driven.cpt.high", unit.amount(), USUAL_CONE_TIP));
    }
    Variable force =
        Tip.resistance(design, unit, shape.tipArea(sheet), KDS.equation("2.3-3"), sheet);
    return new TipResistance(unit, force, Optional.of(technique.compressionFactor()));
  }

  static Variable unitTip(Design design, Sheet sheet) {
    return new StaticResistance(design, sheet).unitTip();
  }

  private Variable unitTip() {
    return switch (technique(design.bearingLayer())) {
      case ALPHA, BETA, LAMBDA -> clay.tip();
      case SPT -> SptTip.unitResistance(design, sheet);
      case NORDLUND -> nordlund.tip();
      case CPT -> ConeTip.unitResistance(design, sheet);
      case ROCK -> RockTip.unitResistance(design, sheet);
    };
  }

  private static boolean isWeakRock(Soil soil) {
    return soil.isRock() && soil != Soil.HARD_ROCK;
  }

  private Technique technique(Layer layer) {
    return Technique.of(layer, design.fields());
  }
}
