package io.pilebook.methods.codes.kds115015_2021;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.codes.AllowableSteel;
import io.pilebook.methods.codes.BodyStresses;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.codes.kds241450_2018.BridgeStresses;
import io.pilebook.methods.materials.Prestress;
import io.pilebook.methods.steps.Limits;
import io.pilebook.model.keys.Fields;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;

/** 4.1.4: the allowable stresses in a pile. It leaves those of steel to the bridge code. */
public record GeneralStresses() implements BodyStresses {
  @Override
  public Citation clause() {
    return Sources.KDS_ALLOWABLE.clause("4.1.4");
  }

  @Override
  public Variable concrete(Text name, Variable strength, boolean wet, Sheet sheet) {
    Expr most = Expr.constant(8.5, Unit.MPA);
    return Limits.capped(
        "f_a", name, strength.times(wet ? 0.2 : 0.25), most, Measure.STRENGTH, clause(), sheet);
  }

  @Override
  public Expr prestressed(Prestress concrete) {
    return concrete.strength().over(4);
  }

  @Override
  public AllowableSteel steel(Fields fields, Variable strength, Sheet sheet) {
    sheet.note(text("section.allowable.borrowed"), clause());
    return new BridgeStresses().steel(fields, strength, sheet);
  }
}
