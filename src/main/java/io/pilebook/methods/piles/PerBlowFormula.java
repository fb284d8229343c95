package io.pilebook.methods.piles;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Table;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.numerics.DataTable;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.methods.steps.Limits;
import io.pilebook.model.Design;
import io.pilebook.model.Layer;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.Slice;
import io.pilebook.model.keys.AmountType;
import io.pilebook.model.keys.Key;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Unit resistances in proportion to N, or to Su in cohesive soil: a customary set, or the
 * engineer's own.
 */
public final class PerBlowFormula extends UnitResistance {
  private static final DataTable CUSTOMARY = DataTable.load(PerBlowFormula.class, "per_blow.csv");
  private static final List<Key<Amount>> COEFFICIENTS =
      List.of(
          FormulaKeys.TIP,
          FormulaKeys.TIP_N_LIMIT,
          FormulaKeys.TIP_SU,
          FormulaKeys.SHAFT,
          FormulaKeys.SHAFT_N_LIMIT,
          FormulaKeys.SHAFT_SU,
          FormulaKeys.SHAFT_LIMIT);
  private static final List<String> SYMBOLS =
      List.of("m_p", "N_p,max", "N_c", "m_s", "N_s,max", "α", "f_s,max");

  private final Formula formula;
  private final boolean standardBlows;

  /** With {@code standardBlows}, N is corrected to 60 % energy. */
  public PerBlowFormula(Design design, boolean standardBlows, Sheet sheet) {
    super(design, sheet);
    this.formula = design.fields().get(FormulaKeys.FORMULA);
    this.standardBlows = standardBlows;
    if (formula == Formula.CUSTOM) {
      design
          .fields()
          .require(
              Stream.concat(Stream.of(FormulaKeys.SOURCE), COEFFICIENTS.stream())
                  .toArray(Key<?>[]::new));
    } else if (COEFFICIENTS.stream().anyMatch(design.fields()::has)) {
      design.fields().require(FormulaKeys.SOURCE);
    }
  }

  @Override
  protected UnitResistance on(Design other, Sheet page) {
    return new PerBlowFormula(other, standardBlows, page);
  }

  @Override
  protected @Nullable Citation sum() {
    return null;
  }

  @Override
  protected Variable taken(Variable measured) {
    return standardBlows ? super.taken(measured) : measured;
  }

  @Override
  protected void introduce() {
    if (formula != Formula.CUSTOM) {
      sheet.note(text("allowable.customary", formula.label()));
    }
    design
        .fields()
        .given(FormulaKeys.SOURCE)
        .ifPresent(source -> sheet.note(text("allowable.own", source)));
    Table.Builder table =
        Table.titled(text("allowable.coefficients"))
            .column("conditions.item")
            .column("conditions.value");
    COEFFICIENTS.stream()
        .map(this::coefficient)
        .forEach(each -> table.row(cell(each.description()), cell(each)));
    sheet.add(table.build());
  }

  @Override
  protected Variable shaft(Slice slice) {
    Expr friction =
        slice.cohesive()
            ? coefficient(FormulaKeys.SHAFT_SU).times(strength(slice))
            : coefficient(FormulaKeys.SHAFT).times(held(blows(slice), FormulaKeys.SHAFT_N_LIMIT));
    Variable limit = coefficient(FormulaKeys.SHAFT_LIMIT);
    return Limits.capped(
        "f_s#" + slice.number(),
        text("common.shaft.unit"),
        friction,
        limit,
        Measure.STRESS,
        null,
        sheet);
  }

  @Override
  protected Variable tip() {
    Layer layer = design.bearingLayer();
    Expr unit =
        layer.cohesive()
            ? coefficient(FormulaKeys.TIP_SU)
                .times(Inputs.required(layer.fields(), LayerKeys.SU, "S_u"))
            : coefficient(FormulaKeys.TIP).times(held(tipBlows(), FormulaKeys.TIP_N_LIMIT));
    return sheet.step("q_p", "common.tip.unit", unit, Measure.STRESS);
  }

  private Expr held(Variable blows, Key<Amount> limit) {
    Variable most = coefficient(limit);
    return blows.value() > most.value() ? Expr.min(blows, most) : blows;
  }

  private Variable coefficient(Key<Amount> key) {
    String symbol = SYMBOLS.get(COEFFICIENTS.indexOf(key));
    return Inputs.override(design.fields(), key, symbol)
        .orElseGet(
            () -> {
              double value =
                  CUSTOMARY
                      .where("formula", formula.id())
                      .only()
                      .number(key.name().replace("axial.custom.", ""));
              return Inputs.tabulated(
                  symbol, key.label(), ((AmountType) key.type()).measure().base(value));
            });
  }
}
