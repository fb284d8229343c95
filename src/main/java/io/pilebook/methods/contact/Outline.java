package io.pilebook.methods.contact;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Pile;
import io.pilebook.model.PileKeys;
import io.pilebook.model.keys.Key;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.Optional;

/**
 * The outline of a pile as the ground meets it. An H pile counts as the box around it, or without
 * its flange width as the circle within a square box.
 */
public final class Outline {
  private Outline() {}

  /** The diameter or width in m, as D. */
  public static Variable width(Pile pile) {
    Key<Amount> key = pile.grouted() ? PileKeys.HOLE_DIAMETER : PileKeys.DIAMETER;
    return Inputs.required(pile.fields(), key, key.equals(PileKeys.DIAMETER) ? "D" : "D_0")
        .printedAs(Measure.LENGTH);
  }

  /** The width of the tip: that of the bell, if there is one. */
  public static Variable baseWidth(Pile pile) {
    return Optional.of(pile)
        .filter(Pile::castInPlace)
        .flatMap(shaft -> Inputs.optional(shaft.fields(), PileKeys.BELL_DIAMETER, "D_p"))
        .map(bell -> bell.printedAs(Measure.LENGTH))
        .orElseGet(() -> width(pile));
  }

  /** The flange width of an H section; no other pile reads it. */
  public static Optional<Variable> givenFlange(Pile pile) {
    return pile.isH()
        ? Inputs.optional(pile.fields(), PileKeys.FLANGE_WIDTH, "b_f")
        : Optional.empty();
  }

  /** The diameter, or the narrower side of an H section. */
  public static Variable narrowSide(Pile pile) {
    Variable diameter = Inputs.required(pile.fields(), PileKeys.DIAMETER, "D");
    return givenFlange(pile).filter(flange -> flange.value() < diameter.value()).orElse(diameter);
  }

  public static Variable perimeter(Pile pile, Sheet sheet) {
    Variable width = width(pile);
    if (meetsGroundAsH(pile) && !boxed(pile)) {
      sheet.warn(text("common.h.circle"));
    }
    Expr perimeter = boxed(pile) ? width.plus(flange(pile)).times(2) : around(pile, width);
    return sheet.step("U", "common.perimeter", perimeter, Measure.LENGTH);
  }

  /** The area within the outline. */
  public static Expr area(Pile pile) {
    Variable width = width(pile);
    return boxed(pile) ? width.times(flange(pile)) : within(pile, width);
  }

  /** The perimeter of the pile's square or circle at some width. */
  public static Expr around(Pile pile, Expr width) {
    return pile.isSquare() ? width.times(4) : Expr.pi().times(width);
  }

  /** The area of the pile's square or circle at some width. */
  public static Expr within(Pile pile, Expr width) {
    return pile.isSquare() ? width.squared() : circle(width);
  }

  public static Expr ring(Expr outside, Expr inside) {
    return Expr.pi().times(outside.squared().minus(inside.squared())).over(4);
  }

  public static Expr circle(Expr diameter) {
    return Expr.pi().times(diameter.squared()).over(4);
  }

  /** In a micropile or a drilled shaft, an H section is only the core. */
  private static boolean meetsGroundAsH(Pile pile) {
    return pile.isH() && !pile.grouted() && !pile.castInPlace();
  }

  private static boolean boxed(Pile pile) {
    return meetsGroundAsH(pile) && pile.fields().has(PileKeys.FLANGE_WIDTH);
  }

  private static Variable flange(Pile pile) {
    return Inputs.required(pile.fields(), PileKeys.FLANGE_WIDTH, "b_f").printedAs(Measure.LENGTH);
  }
}
