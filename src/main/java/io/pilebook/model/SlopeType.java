package io.pilebook.model;

import static io.pilebook.text.Text.text;

import io.pilebook.model.keys.InvalidValueException;
import io.pilebook.model.keys.ValueType;
import io.pilebook.text.Text;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import io.pilebook.units.QuantityParser;
import java.util.regex.Pattern;

/** A batter with a direction: 0, 1:5, -1:5 or an angle. */
record SlopeType() implements ValueType<Amount> {
  private static final Pattern ZERO = Pattern.compile("0(\\.0*)?");

  @Override
  public Amount parse(String typed) {
    String plain = QuantityParser.normalise(typed).strip();
    boolean negative = plain.startsWith("-");
    String size = negative || plain.startsWith("+") ? plain.substring(1).strip() : plain;
    if (ZERO.matcher(size).matches()) {
      return Measure.ANGLE.base(0);
    }
    try {
      double angle = new BatterType().parse(size).value();
      return Measure.ANGLE.base(negative ? 0 - angle : angle);
    } catch (InvalidValueException e) {
      throw invalid(typed);
    }
  }

  @Override
  public Text expected() {
    return text("displacement.type.slope");
  }
}
