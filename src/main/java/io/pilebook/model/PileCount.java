package io.pilebook.model;

import static io.pilebook.text.Text.text;

import io.pilebook.model.keys.CountType;
import io.pilebook.model.keys.InvalidValueException;
import io.pilebook.model.keys.ValueType;
import io.pilebook.text.Text;
import java.util.OptionalInt;

/** How many piles a footing has: so many, or as few as pass. */
public record PileCount(OptionalInt fixed) {
  private static final CountType COUNT = new CountType(1, CustomaryLayout.MOST_PILES);

  static final ValueType<PileCount> TYPE =
      new ValueType<>() {
        @Override
        public PileCount parse(String typed) {
          if (typed.strip().matches("(?i)auto|자동")) {
            return new PileCount(OptionalInt.empty());
          }
          try {
            return new PileCount(OptionalInt.of(COUNT.parse(typed)));
          } catch (InvalidValueException e) {
            throw invalid(typed);
          }
        }

        @Override
        public Text expected() {
          return text("model.type.either", "auto", COUNT.expected());
        }
      };

  @Override
  public String toString() {
    return fixed.isPresent() ? Integer.toString(fixed.getAsInt()) : "auto";
  }
}
