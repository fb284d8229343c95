package io.pilebook.methods.piles;

import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Variable;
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
import java.util.function.Function;

/**
 * Sums a formula's unit resistances over the pile.
 *
 * @param own where a layer may give unit resistances in place of the formula's
 */
public record UltimateLoad(UnitResistance formula, Optional<OwnValues> own) {
  public record OwnValues(Key<Amount> shaft, Key<Amount> tip) {}

  public NominalResistance write() {
    Design design = formula.design;
    Sheet sheet = formula.sheet;
    Problems problems = new Problems();
    Shaft.begin(sheet);
    if (usesFormula()) {
      formula.introduce();
    } else {
      sheet.note(text("allowable.all_own"));
    }
    List<SliceResistance> slices = problems.attempt(this::slices).orElse(List.of());
    Variable shaft = Shaft.total(slices, sheet);
    Tip.begin(design, sheet);
    Variable unit =
        problems
            .attempt(
                () ->
                    TipRamp.of(
                        design,
                        (tried, page) -> new UltimateLoad(formula.on(tried, page), own).unitTip(),
                        sheet))
            .orElseGet(() -> TipResistance.none().unit());
    problems.throwIfAny();
    Variable tip = Tip.resistance(design, unit, Outline.area(design.pile()), formula.sum(), sheet);
    return new NominalResistance(
        new TipResistance(unit, tip, Optional.empty()),
        slices,
        shaft,
        List.of(),
        new NominalResistance.Clauses(
            formula.sum(), Sources.DRIVEN_FACTORS, KDS.clause("2.3(2)"), Optional.empty()));
  }

  public Variable unitTip() {
    return given(formula.design.bearingLayer(), OwnValues::tip, "q_p").orElseGet(formula::tip);
  }

  /** False when the engineer has given every unit resistance that the pile meets. */
  public boolean usesFormula() {
    Design design = formula.design;
    return own.filter(
            keys ->
                design.bearingLayer().fields().has(keys.tip)
                    && design.shaftSlices().stream()
                        .allMatch(slice -> slice.layer().fields().has(keys.shaft)))
        .isEmpty();
  }

  private List<SliceResistance> slices() {
    Sheet sheet = formula.sheet;
    Variable perimeter = Outline.perimeter(formula.design.pile(), sheet);
    return Problems.each(
        formula.design.shaftSlices(),
        slice -> {
          Shaft.heading(slice, sheet);
          Variable unit =
              given(slice.layer(), OwnValues::shaft, "f_s#" + slice.number())
                  .orElseGet(() -> formula.shaft(slice));
          Variable force = Shaft.force(slice, unit, perimeter, formula.sum(), sheet);
          return new SliceResistance(slice, unit, force, Optional.empty(), Optional.empty());
        });
  }

  private Optional<Variable> given(
      Layer layer, Function<OwnValues, Key<Amount>> key, String symbol) {
    return own.flatMap(
        keys -> Inputs.written(layer.fields(), key.apply(keys), symbol, formula.sheet));
  }
}
