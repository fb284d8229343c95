package io.pilebook.methods.codes.kds411900_2022;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.codes.AllowableSteel;
import io.pilebook.methods.codes.BodyStresses;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.materials.Prestress;
import io.pilebook.methods.steps.Limits;
import io.pilebook.model.keys.Fields;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;

/** Table 4.5-1: the allowable stresses in the piles of a building. */
public record BuildingStresses() implements BodyStresses {
  /** The share of its strength that grout in a casing may carry. */
  public static final double CASED_GROUT = 0.33;

  /** The compression in the casing of a micropile. */
  public static Expr casing(Variable strength) {
    return Expr.min(strength.times(0.4), Expr.constant(220, Unit.MPA));
  }

  @Override
  public Citation clause() {
    return Sources.KDS_BUILDINGS.table("4.5-1");
  }

  @Override
  public Variable concrete(Text name, Variable strength, boolean wet, Sheet sheet) {
    return sheet.step("f_a", name, strength.times(0.3), Measure.STRENGTH, clause());
  }

  @Override
  public Expr prestressed(Prestress concrete) {
    return concrete.strength().times(0.33).minus(concrete.effective().times(0.27));
  }

  @Override
  public boolean netOfPrestress() {
    return true;
  }

  @Override
  public AllowableSteel steel(Fields fields, Variable strength, Sheet sheet) {
    Text name = text("section.allowable");
    Expr most = Expr.constant(110, Unit.MPA);
    Variable normal =
        Limits.capped("f_a", name, strength.times(0.35), most, Measure.STRENGTH, clause(), sheet);
    return AllowableSteel.withShear(normal, sheet);
  }
}
