package io.pilebook.methods.analyses.body;

import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.codes.Sources;
import io.pilebook.model.Design;
import io.pilebook.units.Measure;
import java.util.Optional;

/**
 * A pile that can buckle, by Johnson's parabola and its tangent Euler curve.
 *
 * @param stocky what the section carries if it cannot buckle
 * @param elastic the critical load, with the same margin as {@code stocky}
 * @param bends whether the pile stands free, so that its axial force adds to its moment
 */
record SlenderColumn(Variable stocky, Variable elastic, Variable capacity, boolean bends) {
  static SlenderColumn write(
      Design design, Variable stocky, Variable elastic, String symbol, Sheet sheet) {
    Expr load =
        stocky.value() <= 2 * elastic.value()
            ? stocky.times(Expr.number(1).minus(stocky.over(elastic.times(4))))
            : elastic;
    boolean standing = design.pile().freeLength() > 0;
    if (standing) {
      sheet.departure(text("body.column.departure"), KDS.clause("2.4(2)"));
    }
    Variable capacity = sheet.step(symbol, "body.column", load, Measure.FORCE);
    return new SlenderColumn(stocky, elastic, capacity, standing);
  }

  /** The forces that a stocky section must carry to be as safe as this column. */
  BodyForces amplify(Design design, BodyForces forces, Sheet sheet) {
    if (forces.largest().value() <= 0 || capacity.value() <= 0) {
      return forces;
    }
    Expr axial = forces.largest().times(stocky).over(capacity);
    return new BodyForces(
        forces.head(),
        sheet.step("P_δ", "body.column.axial", axial, Measure.FORCE),
        forces.magnified(design, Optional.of(elastic), sheet),
        forces.shear(),
        forces.increase());
  }

  Citation clause() {
    return bends ? KDS.clause("2.4(2)") : Sources.MICROPILE_BOOK.clause("6.4.5");
  }
}
