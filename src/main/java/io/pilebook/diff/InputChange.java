package io.pilebook.diff;

import io.pilebook.model.BlowCount;
import io.pilebook.model.keys.ChoiceType;
import io.pilebook.model.keys.EitherType;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.ValueType;
import io.pilebook.units.Amount;
import io.pilebook.units.Digits;
import io.pilebook.units.Measure;
import io.pilebook.units.UnitSystem;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One input that was added, removed or changed.
 *
 * @param path such as {@code ground.layers[1].n}
 * @param borehole its name when the design has several; else empty
 * @param footing the name of the footing that it belongs to; else empty
 */
public record InputChange(
    String path,
    String borehole,
    String footing,
    Key<?> key,
    @Nullable Object before,
    @Nullable Object after) {
  String place() {
    String owner = borehole + footing;
    return owner.isEmpty() ? path : path + " (" + owner + ")";
  }

  /** With every digit, so that no change is rounded out of sight. */
  String print(@Nullable Object value, UnitSystem units) {
    Object plain = plain(value);
    if (plain instanceof Amount amount) {
      return Digits.exact(amount.in(units)) + amount.measure().unit(units).suffix();
    } else if (plain instanceof List<?> items) {
      return items.stream().map(item -> print(item, units)).collect(Collectors.joining(", "));
    }
    return plain == null ? "–" : plain.toString();
  }

  /** An amount, a number, a flag, a word as it is typed, or a list of these. */
  @Nullable Object plain(@Nullable Object value) {
    if (value instanceof EitherType.Value<?> either) {
      return either.amount().isPresent()
          ? either.amount().get()
          : plain(either.word().orElseThrow());
    } else if (value instanceof List<?> items) {
      return items.stream().map(this::plain).toList();
    } else if (value instanceof Map<?, ?> named) {
      return named.entrySet().stream()
          .map(entry -> entry.getKey() + ": " + print(entry.getValue(), UnitSystem.SI))
          .toList();
    } else if (value instanceof BlowCount blows) {
      return blows.penetration() == null ? Measure.NUMBER.base(blows.blows()) : blows.logged();
    } else if (value == null
        || value instanceof Amount
        || value instanceof Number
        || value instanceof Boolean) {
      return value;
    }
    ValueType<?> type = key.type() instanceof EitherType<?> either ? either.words() : key.type();
    return type instanceof ChoiceType<?> choices ? choices.spelling(value) : value.toString();
  }
}
