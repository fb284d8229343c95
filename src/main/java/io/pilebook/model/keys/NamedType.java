package io.pilebook.model.keys;

import static io.pilebook.text.Text.text;

import io.pilebook.text.Text;
import java.util.Map;

/** A mapping from names that the engineer chooses to plain values, in the order written. */
public record NamedType<T>(ValueType<T> element, int most) implements ValueType<Map<String, T>> {
  @Override
  public Map<String, T> parse(String typed) {
    throw invalid(typed);
  }

  @Override
  public Text expected() {
    return text("loads.type.named", most, element.expected());
  }
}
