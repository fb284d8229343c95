package io.pilebook.methods.codes.kds115020_2016;

import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.contact.Overburden;
import io.pilebook.methods.contact.Shaft;
import io.pilebook.model.Slice;
import io.pilebook.units.Measure;

/** 3.3(5): the unit resistances of a rock socket. */
public final class DrilledInRock {

  private DrilledInRock() {}

  public static Variable friction(
      Slice slice, Variable reduction, Variable rock, Variable concrete, Sheet sheet) {
    Citation equation = KDS.equation("3.3-12");
    Variable atmosphere = Overburden.atmosphere().printedAs(Measure.STRENGTH);
    Expr most = atmosphere.times(0.65).times(concrete.over(atmosphere).sqrt());
    Variable limit = sheet.step("q_s,max", "drilled.rock.limit", most, Measure.STRESS, equation);
    sheet.departure(text("drilled.departure.concrete"), equation);
    Expr friction = reduction.times(0.65).times(atmosphere).times(rock.over(atmosphere).sqrt());
    return Shaft.cappedUnit("q_s", slice, friction, limit, equation, sheet);
  }

  public static Variable intactTip(String symbol, Variable strength, Sheet sheet) {
    return sheet.step(
        symbol, "drilled.rock.intact", strength.times(2.5), Measure.STRESS, KDS.equation("3.3-13"));
  }

  public static Variable jointedTip(
      String symbol, Variable m, Variable s, Variable strength, Sheet sheet) {
    Expr unit = s.sqrt().plus(m.times(s.sqrt()).plus(s).sqrt()).times(strength);
    return sheet.step(symbol, "drilled.rock.jointed", unit, Measure.STRESS, KDS.equation("3.3-14"));
  }
}
