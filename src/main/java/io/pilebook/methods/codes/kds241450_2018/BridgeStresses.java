package io.pilebook.methods.codes.kds241450_2018;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.codes.AllowableSteel;
import io.pilebook.methods.codes.BodyStresses;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.materials.Prestress;
import io.pilebook.methods.materials.SectionKeys;
import io.pilebook.methods.materials.SteelGrade;
import io.pilebook.methods.materials.Stresses;
import io.pilebook.methods.numerics.DataTable;
import io.pilebook.methods.steps.Limits;
import io.pilebook.model.keys.Fields;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;

/** 4.1: the allowable stresses in the piles of a bridge. */
public record BridgeStresses() implements BodyStresses {
  private static final DataTable STEEL = DataTable.load(BridgeStresses.class, "steel.csv");

  @Override
  public Citation clause() {
    return Sources.KDS_BRIDGES.whole();
  }

  @Override
  public Variable concrete(Text name, Variable strength, boolean wet, Sheet sheet) {
    Expr most = Expr.constant(7.5, Unit.MPA);
    return Limits.capped(
        "f_a", name, strength.times(0.25), most, Measure.STRENGTH, clause(), sheet);
  }

  @Override
  public Expr prestressed(Prestress concrete) {
    return Expr.min(concrete.strength().over(4), Expr.constant(20, Unit.MPA));
  }

  /** The table predates the present grades, so a steel takes the row of one that is no stronger. */
  @Override
  public AllowableSteel steel(Fields fields, Variable strength, Sheet sheet) {
    DataTable.Row row =
        STEEL.rows().stream()
            .filter(
                each ->
                    Relation.AT_MOST.holds(
                        SteelGrade.valueOf(each.word("grade")).yieldStrength().value(),
                        strength.value()))
            .reduce((weaker, stronger) -> stronger)
            .orElseThrow(
                () -> fields.refusal(SectionKeys.YIELD_STRENGTH, "section.allowable.weak"));
    Citation table = Sources.KDS_BRIDGES.table("4.1-6");
    sheet.note(text("section.allowable.row", row.word("grade")), table);
    return new AllowableSteel(
        sheet.given(
            Stresses.tabulated("f_a", "section.allowable", row.number("normal_mpa")), table),
        sheet.given(
            Stresses.tabulated("τ_a", "section.allowable.shear", row.number("shear_mpa")), table));
  }
}
