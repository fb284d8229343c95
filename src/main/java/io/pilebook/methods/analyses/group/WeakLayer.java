package io.pilebook.methods.analyses.group;

import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Source;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.basis.AxialResistance;
import io.pilebook.methods.contact.Outline;
import io.pilebook.methods.contact.Overburden;
import io.pilebook.methods.contact.Tip;
import io.pilebook.methods.piles.GroupRules;
import io.pilebook.methods.piles.PileMethod;
import io.pilebook.methods.steps.Finding;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.methods.steps.Missing;
import io.pilebook.model.AxialKeys;
import io.pilebook.model.Depths;
import io.pilebook.model.Design;
import io.pilebook.model.Layer;
import io.pilebook.model.Pile;
import io.pilebook.model.PileKeys;
import io.pilebook.model.Soil;
import io.pilebook.model.keys.Fields;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A weaker layer within ten widths of the tip. By Meyerhof's rule the unit tip resistance falls
 * linearly to that layer's own as the tip nears it.
 *
 * @param layerTip the unit tip resistance of the same pile in the weak layer
 * @param tip the reduced nominal tip resistance
 */
public record WeakLayer(Layer layer, Variable layerTip, Variable tip) {
  static final int REACH = 10;

  private static final Source MEYERHOF = new Source("group.source.meyerhof");

  /** In pile widths: enough for any method to give the limiting resistance of a soil. */
  private static final double FULL_EMBEDMENT = 20;

  public static Finding<WeakLayer> find(
      Design design, PileMethod method, AxialResistance axial, Sheet sheet) {
    if (axial.tip().value() <= 0 || axial.unitTip().value() <= 0) {
      return Finding.notApplicable();
    }
    double reach =
        Depths.snap(design.pile().tipDepth() + REACH * Outline.baseWidth(design.pile()).value());
    sheet.section(Chapter.AXIAL, text("group.weak.title"));
    if (!design.ground().layerAt(reach).soil().isRock()) {
      Tip.lookDownTo(design, reach, sheet);
    }
    List<WeakLayer> weaker = new ArrayList<>();
    List<String> missing = new ArrayList<>();
    for (Layer layer : below(design, method.groupRules())) {
      if (layer.top() < reach) {
        Finding<Variable> unit =
            Missing.resultIfPossible(
                "weak_layer",
                text("group.weak.missing", layer.number(), layer.label()),
                page -> unitTipIn(layer, design, method),
                sheet);
        missing.addAll(unit.missing());
        unit.result()
            .filter(weak -> Relation.LESS.holds(weak.value(), axial.unitTip().value()))
            .ifPresent(weak -> weaker.add(reduce(design, axial, layer, weak, new Sheet())));
      }
    }
    if (weaker.isEmpty() && missing.isEmpty()) {
      sheet.note(text("group.weak.none", Measure.LENGTH.base(reach)), KDS.clause("2.3(1)"));
    }
    return weaker.stream()
        .min(Comparator.comparingDouble(weak -> weak.tip().value()))
        .map(weak -> Finding.done(reduce(design, axial, weak.layer(), weak.layerTip(), sheet)))
        .orElse(missing.isEmpty() ? Finding.notApplicable() : new Finding.Unchecked<>(missing));
  }

  /** The layers under the bearing layer that could be weaker than it. */
  static List<Layer> below(Design design, GroupRules rules) {
    Layer bearing = design.bearingLayer();
    return design.ground().layers().stream()
        .filter(layer -> layer.number() > bearing.number())
        .filter(layer -> !plainlyStronger(layer, design, rules))
        .toList();
  }

  private static boolean plainlyStronger(Layer layer, Design design, GroupRules rules) {
    Layer bearing = design.bearingLayer();
    if (layer.soil().isBedrock()) {
      return !bearing.soil().isBedrock()
          || (layer.soil() == Soil.HARD_ROCK && bearing.soil() != Soil.HARD_ROCK);
    }
    return rules.isSoundBelow(design, layer);
  }

  /** The stress is held at the real tip's, so that depth alone does not make a layer weaker. */
  private static Variable unitTipIn(Layer layer, Design design, PileMethod method) {
    Pile pile = design.pile();
    Fields.Builder trial = design.fields().toBuilder().remove(AxialKeys.TIP_N);

    trial
        .put(PileKeys.LENGTH, Measure.LENGTH.base(layer.top() - pile.headDepth()))
        .put(AxialKeys.TIP_STRESS, Overburden.atTip(design, new Sheet()).amount());
    trial.put(
        AxialKeys.TIP_EMBEDMENT,
        layer.soil() == Soil.HARD_ROCK
            ? Tip.embedment(design, new Sheet()).amount()
            : Measure.LENGTH.base(FULL_EMBEDMENT * pile.groundWidth()));
    Variable unit = method.compression(Design.from(trial.build()), new Sheet()).unitTip();
    return Variable.of("q_w", "group.weak.unit", unit.amount()).printedAs(Measure.STRESS);
  }

  private static WeakLayer reduce(
      Design design, AxialResistance axial, Layer layer, Variable weak, Sheet sheet) {
    sheet.note(text("group.weak.found", layer.number(), layer.label()), KDS.clause("2.3(1)"));
    sheet.note(text("group.weak.trial"));
    sheet.given(weak);
    Expr between =
        Inputs.length("z_w", "group.weak.top", layer.top()).minus(Tip.depth(design.pile()));
    Variable distance = sheet.step("H_w", "group.weak.distance", between, Measure.LENGTH);
    Variable unit =
        sheet.step(
            "q_pw",
            "group.weak.reduced_unit",
            weak.plus(
                axial
                    .unitTip()
                    .minus(weak)
                    .times(distance.over(Outline.baseWidth(design.pile()).times(REACH)))),
            Measure.STRESS,
            MEYERHOF.whole());
    Variable tip =
        sheet.step(
            "Q_pw",
            "group.weak.reduced",
            axial.tip().times(unit.over(axial.unitTip())),
            Measure.FORCE);
    sheet.publish("weak_layer.tip_unit", unit);
    return new WeakLayer(layer, weak, tip);
  }
}
