package io.pilebook.methods.piles.augered;

import static io.pilebook.methods.codes.Sources.KDS;

import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.basis.AxialResistance;
import io.pilebook.methods.basis.DesignBasis;
import io.pilebook.methods.basis.NominalResistance;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.contact.Outline;
import io.pilebook.methods.contact.Shaft;
import io.pilebook.methods.contact.SliceResistance;
import io.pilebook.methods.contact.Tip;
import io.pilebook.methods.contact.TipRamp;
import io.pilebook.methods.contact.TipResistance;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Design;
import io.pilebook.model.Layer;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Problems;
import io.pilebook.units.Amount;
import java.util.List;
import java.util.Optional;

/** Sums a formula's unit resistances over the pile. */
final class UltimateLoad {

  private static final Citation SUM = Formula.PAPER.equation("1");

  private final UnitResistance formula;
  private final Design design;
  private final Sheet sheet;
  private final boolean takesOwnValues;

  private UltimateLoad(UnitResistance formula, boolean takesOwnValues) {
    this.formula = formula;
    this.design = formula.design;
    this.sheet = formula.sheet;
    this.takesOwnValues = takesOwnValues;
  }

  /** By the design's formula, with the engineer's unit resistances where a layer has them. */
  static NominalResistance adopted(Design design, Sheet sheet) {
    return new UltimateLoad(design.fields().get(AugeredKeys.FORMULA).on(design, sheet), true)
        .write();
  }

  /** By the formula alone, for a comparison. */
  static AxialResistance by(UnitResistance formula) {
    return DesignBasis.of(formula.design)
        .compression(new UltimateLoad(formula, false).write(), formula.sheet);
  }

  private NominalResistance write() {
    Problems problems = new Problems();
    Shaft.begin(sheet);
    formula.introduce();
    List<SliceResistance> slices = problems.attempt(this::slices).orElse(List.of());
    Variable shaft = Shaft.total(slices, sheet);
    Tip.begin(design, sheet);
    Variable unit =
        problems
            .attempt(
                () ->
                    TipRamp.of(
                        design,
                        (tried, page) ->
                            new UltimateLoad(formula.on(tried, page), takesOwnValues).unitTip(),
                        sheet))
            .orElseGet(() -> TipResistance.none().unit());
    problems.throwIfAny();
    Variable tip = Tip.resistance(design, unit, Outline.area(design.pile()), SUM, sheet);
    return new NominalResistance(
        new TipResistance(unit, tip, Optional.empty()),
        slices,
        shaft,
        List.of(),
        new NominalResistance.Clauses(
            SUM, Sources.DRIVEN_FACTORS, KDS.clause("2.3(2)"), Optional.empty()));
  }

  static Variable unitTip(Design design, Sheet sheet) {
    return new UltimateLoad(design.fields().get(AugeredKeys.FORMULA).on(design, sheet), true)
        .unitTip();
  }

  private Variable unitTip() {
    return own(design.bearingLayer(), AugeredKeys.TIP, "q_p").orElseGet(formula::tip);
  }

  private List<SliceResistance> slices() {
    Variable perimeter = Outline.perimeter(design.pile(), sheet);
    return Problems.each(
        design.shaftSlices(),
        slice -> {
          Shaft.heading(slice, sheet);
          Variable unit =
              own(slice.layer(), AugeredKeys.FRICTION, "f_s#" + slice.number())
                  .orElseGet(() -> formula.shaft(slice));
          Variable force = Shaft.force(slice, unit, perimeter, SUM, sheet);
          return new SliceResistance(slice, unit, force, Optional.empty(), Optional.empty());
        });
  }

  private Optional<Variable> own(Layer layer, Key<Amount> key, String symbol) {
    return Inputs.override(layer.fields(), key, symbol)
        .filter(unused -> takesOwnValues)
        .map(sheet::given);
  }
}
