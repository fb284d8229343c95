package io.pilebook.prose.language;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.expression.Symbol;
import io.pilebook.calc.expression.Variable;
import io.pilebook.model.BlowCount;
import io.pilebook.model.DocumentKeys;
import io.pilebook.model.GroundKeys;
import io.pilebook.model.keys.EitherType;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Schema;
import io.pilebook.model.keys.Spelling;
import io.pilebook.text.Text;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The names that a formula may use: the engineer's own, the results by id, and the inputs by key.
 */
public final class Scope {
  static final String OWN = "user.";

  private static final Pattern ITEM = Pattern.compile("([^\\[]+)\\[(\\d{1,6})]\\.(.+)");

  private final Schema schema;
  private final Fields inputs;
  private final Map<String, Variable> results;
  private final boolean complete;
  private final Map<String, Variable> own = new LinkedHashMap<>();
  private final Set<String> broken = new HashSet<>();

  /**
   * A design that has errors is not {@code complete}, and its missing ids are not reported again.
   */
  public Scope(Schema schema, Fields inputs, Map<String, Variable> results, boolean complete) {
    this.schema = schema;
    this.inputs = inputs;
    this.results = results;
    this.complete = complete;
  }

  boolean defines(String name) {
    return own.containsKey(name) || broken.contains(name);
  }

  void define(String name, Variable value) {
    own.put(name, value);
  }

  void markBroken(String name) {
    broken.add(name);
  }

  Variable variable(String name, int offset) {
    String bare = name.startsWith(OWN) ? name.substring(OWN.length()) : name;
    Variable known = own.containsKey(bare) ? own.get(bare) : results.get(name);
    if (known != null) {
      return known;
    }
    Optional<Input> input = input(inputs, name);
    if (input.isPresent()) {
      Amount amount =
          amount(input.get().value())
              .orElseThrow(() -> new FormulaException(offset, "not_a_number", name));
      // A signed report has no keys, so an input stands in a formula under its name.
      Text label = input.get().key().label();
      Matcher item = ITEM.matcher(name);
      String place = item.matches() ? " " + (Integer.parseInt(item.group(2)) + 1) : "";
      return new Variable(
          Symbol.named(DocumentKeys.wording(inputs).plain(label) + place),
          label,
          amount,
          Variable.Origin.GIVEN);
    }
    if (broken.contains(bare) || (!complete && name.contains("."))) {
      throw new UnavailableException(name);
    }
    List<String> names =
        Stream.of(own.keySet(), results.keySet(), inputs.values().keySet())
            .flatMap(Set::stream)
            .toList();
    Text hint =
        Spelling.nearest(name, names)
            .filter(unused -> name.length() > 2)
            .map(near -> text("formula.unknown.nearest", near))
            .orElse(text("formula.unknown.hint"));
    throw new FormulaException(offset, text("formula.unknown", name), hint);
  }

  /** An input that is words and not a number, such as a title, a soil or a date. */
  Optional<Text> words(String name) {
    if (defines(name) || results.containsKey(name)) {
      return Optional.empty();
    }
    return input(inputs, name)
        .filter(input -> amount(input.value()).isEmpty() && !(input.value() instanceof List))
        .map(Scope::label);
  }

  private record Input(Key<?> key, Object value) {}

  private Optional<Input> input(Fields fields, String path) {
    Matcher item = ITEM.matcher(path);
    if (item.matches()) {
      int index = Integer.parseInt(item.group(2));
      return fields.values().get(item.group(1)) instanceof List<?> items
              && index < items.size()
              && items.get(index) instanceof Fields inner
          ? input(inner, item.group(3))
          : Optional.empty();
    }
    String declared = Schema.join(Schema.declared(fields.location()), path);
    return schema
        .key(declared)
        .flatMap(key -> fields.find(key).map(value -> new Input(key, value)));
  }

  private Optional<Amount> amount(Object value) {
    if (value instanceof Amount amount) {
      return Optional.of(amount);
    } else if (value instanceof Integer count) {
      return Optional.of(Measure.NUMBER.base(count));
    } else if (value instanceof BlowCount blows) {
      return Optional.of(Measure.NUMBER.base(blows.n(inputs.get(GroundKeys.REFUSAL_CAP).value())));
    }
    return value instanceof EitherType.Value<?> either ? either.amount() : Optional.empty();
  }

  private static Text label(Input input) {
    Object value =
        input.value() instanceof EitherType.Value<?> either
            ? either.word().orElseThrow()
            : input.value();
    return input.key().choiceLabel(value);
  }
}
