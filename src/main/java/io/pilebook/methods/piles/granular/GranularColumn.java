package io.pilebook.methods.piles.granular;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.Source;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.contact.Outline;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Design;
import io.pilebook.model.Layer;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.Pile;
import io.pilebook.model.PileKeys;
import io.pilebook.model.Slice;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Problems;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/**
 * What every column of a design has in common.
 *
 * @param soils the layers that it passes through, rock apart
 * @param shear the stress at which it punches down; absent when it stands on firm ground
 */
record GranularColumn(
    Design design,
    Variable diameter,
    Variable area,
    Variable passive,
    List<Cavity> soils,
    Optional<Variable> shear) {
  private static final double TIP_FACTOR = 9;
  private static final double LONGEST_CRITICAL_LENGTH = 200;

  static GranularColumn of(Design design, Sheet sheet) {
    List<Cavity> soils = soils(design);
    Source paper = GranularAnalysis.PAPER;
    Variable diameter = Outline.width(design.pile());
    Variable area = sheet.step("A_p", "granular.area", Outline.circle(diameter), Measure.AREA);
    Expr sin = Inputs.required(design.fields(), GranularKeys.FRICTION_ANGLE, "φ_p").sin();
    Variable passive =
        sheet.step(
            "K_p",
            "granular.passive",
            Expr.number(1).plus(sin).over(Expr.number(1).minus(sin)),
            Measure.FACTOR,
            paper.equation("6"));
    return new GranularColumn(
        design, diameter, area, passive, soils, shear(design, diameter, soils, sheet));
  }

  private static List<Cavity> soils(Design design) {
    Fields fields = design.fields();
    Problems problems = new Problems();
    problems.run(() -> fields.require(GranularKeys.FRICTION_ANGLE));
    if (design.pile().headDepth() < 0) {
      problems.add(fields.problem(PileKeys.HEAD_DEPTH, "granular.airborne"));
    }
    List<Layer> layers =
        design.shaftSlices().stream()
            .map(Slice::layer)
            .distinct()
            .filter(layer -> !layer.soil().isRock())
            .toList();
    if (layers.stream().noneMatch(Cavity::hasCohesion)) {
      Fields top = design.ground().layerAt(design.pile().shaftTop()).fields();
      problems.add(top.problem(LayerKeys.SU, "granular.no_clay"));
    }
    if (Cavity.hasCohesion(design.bearingLayer())) {
      problems.run(() -> design.bearingLayer().fields().require(LayerKeys.SU));
    }
    List<Cavity> soils =
        problems.attempt(() -> Problems.each(layers, Cavity::new)).orElse(List.of());
    problems.throwIfAny();
    return soils;
  }

  private static Optional<Variable> shear(
      Design design, Variable diameter, List<Cavity> soils, Sheet sheet) {
    Layer bearing = design.bearingLayer();
    Pile pile = design.pile();
    if (bearing.top() == pile.tipDepth()) {
      sheet.warn(
          text("common.tip.on_boundary", Measure.LENGTH.base(bearing.top()), bearing.label()));
    }
    if (!Cavity.hasCohesion(bearing)) {
      sheet.warn(text("granular.end_bearing", bearing.label()));
      return Optional.empty();
    }
    List<Expr> sides = new ArrayList<>();
    for (Cavity soil : soils) {
      Layer layer = soil.layer;
      double length =
          Math.min(layer.bottom(), pile.tipDepth()) - Math.max(layer.top(), pile.shaftTop());
      sides.add(
          soil.cohesion
              .named("c#" + layer.number())
              .times(Inputs.length("L#" + layer.number(), "granular.length_in_layer", length)));
    }
    Variable tip = Variable.of("S_up", "granular.tip_strength", bearing.fields().get(LayerKeys.SU));
    Expr stress = tip.times(TIP_FACTOR).plus(Expr.number(4).over(diameter).times(Expr.sum(sides)));
    return Optional.of(
        sheet.step(
            "q_sh",
            "granular.shear",
            stress,
            Measure.STRESS,
            GranularAnalysis.PAPER.section("2.2")));
  }

  double head() {
    return design.pile().shaftTop();
  }

  double length() {
    return design.pile().embeddedLength();
  }

  /** The effective overburden at a distance below the head. */
  double overburden(double belowHead) {
    return design.ground().effectiveStress(head() + belowHead);
  }

  double limitedByShear(double stress) {
    return shear.map(limit -> Math.min(limit.value(), stress)).orElse(stress);
  }

  /** The stress that punches a column of some length through uniform soil. */
  Expr shearIn(Cavity soil, Expr length) {
    return soil.cohesion
        .times(TIP_FACTOR)
        .plus(soil.cohesion.times(4).times(length).over(diameter));
  }

  /**
   * The length at which shear and bulging take the same stress; empty if shear always comes first.
   *
   * @param bulging the ultimate stress for a bulge at a distance below the head
   */
  OptionalDouble criticalLength(Cavity soil, DoubleUnaryOperator bulging) {
    return Roots.first(
        length ->
            bulging.applyAsDouble(length / 2)
                - shearIn(soil, Expr.constant(length, Unit.M)).value(),
        diameter.value(),
        LONGEST_CRITICAL_LENGTH);
  }

  /** The length over which a column bulges: the critical length, or all of a shorter column. */
  double bulgingLength(OptionalDouble criticalLength) {
    return Math.min(criticalLength.orElse(length()), length());
  }

  /** A bulge lies neither above its layer nor below the tip. */
  double bulgeIn(Cavity soil, double belowHead) {
    return Math.min(Math.max(belowHead, soil.layer.top() - head()), length());
  }

  /** Soil without cohesion is tried only where it reaches below the centre of the bulge. */
  boolean canBulgeIn(Cavity soil, double belowHead) {
    return soil.cohesion.value() > 0 || soil.layer.bottom() - head() > belowHead;
  }
}
