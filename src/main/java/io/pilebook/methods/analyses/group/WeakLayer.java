package io.pilebook.methods.analyses.group;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Source;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.basis.AxialResistance;
import io.pilebook.methods.contact.Blows;
import io.pilebook.methods.contact.Outline;
import io.pilebook.methods.contact.Strata;
import io.pilebook.methods.contact.Tip;
import io.pilebook.methods.piles.GroupRules;
import io.pilebook.methods.piles.PileMethod;
import io.pilebook.methods.steps.Finding;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.methods.steps.Missing;
import io.pilebook.model.BlowProfile;
import io.pilebook.model.Depths;
import io.pilebook.model.Design;
import io.pilebook.model.Layer;
import io.pilebook.model.Soil;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A weaker layer within ten widths of the tip. By Meyerhof's rule the unit tip resistance falls
 * linearly to that layer's own as the tip nears it.
 *
 * @param top the depth, in m, where the weak ground begins
 * @param layerTip the unit tip resistance of the same pile in the weak layer
 * @param tip the reduced nominal tip resistance
 */
public record WeakLayer(Layer layer, double top, Variable layerTip, Variable tip) {
  /** In pile widths below the tip. */
  public static final int REACH = 10;

  private static final Source MEYERHOF = new Source("group.source.meyerhof");

  public static Finding<WeakLayer> find(
      Design design, PileMethod method, AxialResistance axial, Sheet sheet) {
    if (axial.tip().value() <= 0 || axial.unitTip().value() <= 0) {
      return Finding.notApplicable();
    }
    double reach =
        Depths.snap(design.pile().tipDepth() + REACH * Outline.baseWidth(design.pile()).value());
    sheet.section(Chapter.AXIAL, text("group.weak.title"));
    Soil deepest = design.ground().layerAt(reach).soil();
    if (!deepest.isRock() || deepest == Soil.FRACTURED_ROCK) {
      Tip.lookDownTo(design, reach, sheet);
    }
    List<WeakLayer> weaker = new ArrayList<>();
    List<String> missing = new ArrayList<>();
    List<Layer> layers = new ArrayList<>(List.of(design.bearingLayer()));
    layers.addAll(below(design, method.groupRules()));
    for (Layer layer : layers) {
      for (double top : weakenings(layer, design, reach)) {
        Finding<Variable> unit =
            Missing.resultIfPossible(
                "weak_layer",
                text("group.weak.missing", layer.number(), layer.label()),
                page -> unitTipAt(top, design, method),
                sheet);
        missing.addAll(unit.missing());
        unit.result()
            .filter(weak -> Relation.LESS.holds(weak.value(), axial.unitTip().value()))
            .ifPresent(weak -> weaker.add(reduce(design, axial, top, weak, Sheet.SCRAP)));
      }
    }
    if (weaker.isEmpty() && missing.isEmpty()) {
      double logged = design.ground().bottom();
      sheet.note(
          reach > logged
              ? text(
                  "group.weak.none.logged", Measure.LENGTH.base(logged), Measure.LENGTH.base(reach))
              : text("group.weak.none", Measure.LENGTH.base(reach)),
          MEYERHOF.whole());
    }
    return weaker.stream()
        .min(Comparator.comparingDouble(weak -> weak.tip().value()))
        .map(weak -> Finding.done(reduce(design, axial, weak.top(), weak.layerTip(), sheet)))
        .orElse(missing.isEmpty() ? Finding.notApplicable() : new Finding.Unchecked<>(missing));
  }

  /** The depths within reach where a layer may be weaker: its top, and wherever its N falls. */
  private static List<Double> weakenings(Layer layer, Design design, double reach) {
    Layer bearing = design.bearingLayer();
    Layer last = design.ground().bottomOfRun(bearing, other -> Strata.continues(other, bearing));
    List<Double> depths = new ArrayList<>();
    if (layer.number() > last.number()) {
      depths.add(layer.top());
    }
    if (layer.profiled()) {
      double least =
          depths.isEmpty() ? Blows.loggedAtTip(design) : layer.blows(layer.top(), layer.top());
      for (BlowProfile.Band band : layer.profile().bands()) {
        if (band.top() > design.pile().tipDepth() && band.n() < least) {
          depths.add(band.top());
          least = band.n();
        }
      }
    }
    return depths.stream().filter(depth -> depth < reach).toList();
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
    if (layer.soil() == Soil.SOFT_ROCK || layer.soil() == Soil.HARD_ROCK) {
      return !bearing.soil().isBedrock()
          || (layer.soil() == Soil.HARD_ROCK && bearing.soil() != Soil.HARD_ROCK);
    }
    return rules.isSoundBelow(design, layer);
  }

  private static Variable unitTipAt(double depth, Design design, PileMethod method) {
    double embedment =
        design.ground().layerAt(depth).soil() == Soil.HARD_ROCK
            ? Tip.embedment(design, Strata.entry(design), Sheet.SCRAP).value()
            : Tip.fullEmbedment(design.pile());
    Variable unit = method.unitTip(Tip.movedTo(design, depth, embedment), Sheet.SCRAP);
    return Variable.of("q_w", "group.weak.unit", unit.amount()).printedAs(Measure.STRESS);
  }

  private static WeakLayer reduce(
      Design design, AxialResistance axial, double top, Variable weak, Sheet sheet) {
    Layer layer = design.ground().layerAt(top);
    sheet.note(
        text("group.weak.found", layer.number(), layer.label(), Measure.LENGTH.base(top)),
        MEYERHOF.whole());
    sheet.note(text("group.weak.trial"));
    sheet.given(weak);
    Expr between = Inputs.length("z_w", "group.weak.top", top).minus(Tip.depth(design.pile()));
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
    return new WeakLayer(layer, top, weak, tip);
  }
}
