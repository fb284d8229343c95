package io.pilebook.methods.analyses.displacement;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.lateral.AxialSpring;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.Locale;

/** The six ways that a rigid cap moves, at the point of loading. z is downward. */
enum Freedom {
  X("x", "δ_x", "H_x"),
  Y("y", "δ_y", "H_y"),
  Z("z", "δ_z", "V"),
  /** Presses the +x piles. */
  ALPHA("α", "α", "M_y"),
  /** Presses the +y piles. */
  PSI("ψ", "ψ", "M_x"),
  /** Turns +x toward +y. */
  OMEGA("ω", "ω", "M_z");

  static final List<Freedom> ALL = List.of(values());
  static final int COUNT = ALL.size();

  private final String index;
  private final String movement;
  private final String action;

  Freedom(String index, String movement, String action) {
    this.index = index;
    this.movement = movement;
    this.action = action;
  }

  /** Its place in a vector. */
  int at() {
    return ALL.indexOf(this);
  }

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean turns() {
    return compareTo(Z) > 0;
  }

  Variable movement(double value) {
    return Variable.of(
        movement,
        "displacement.movement." + id(),
        (turns() ? Measure.NUMBER : Measure.SIZE).base(value));
  }

  String symbolOfMovement() {
    return movement;
  }

  Variable action(double value) {
    return Variable.of(
        action,
        "displacement.action." + id(),
        (turns() ? Measure.MOMENT : Measure.FORCE).base(value));
  }

  /** An entry of the cap's matrix, which is symmetric. */
  Variable stiffness(Freedom other, double value) {
    if (other.compareTo(this) < 0) {
      return other.stiffness(this, value);
    }
    Measure measure =
        turns()
            ? HeadSprings.ROTATIONAL
            : other.turns() ? HeadSprings.COUPLED : AxialSpring.MEASURE;
    return Variable.of(
        "A_" + index + other.index,
        text("displacement.entry", symbol(), other.symbol()),
        measure.base(value));
  }

  private Text symbol() {
    return text("displacement.symbol." + id());
  }
}
