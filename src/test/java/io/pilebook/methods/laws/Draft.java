package io.pilebook.methods.laws;

import io.pilebook.model.keys.Schema;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A design's front matter as it is typed, or one item of a list in it. */
final class Draft {
  private final Map<String, String> values = new LinkedHashMap<>();
  private final Map<String, List<Draft>> lists = new LinkedHashMap<>();

  /** Where a key is, or would be, typed. */
  record Place(Draft owner, String name, String path) {
    boolean given() {
      return owner.has(name);
    }

    String key() {
      return Schema.declared(path);
    }
  }

  /** From pairs such as {@code "soil: sand; n: 30"}. */
  static Draft of(String pairs, Object... arguments) {
    return new Draft().with(pairs, arguments);
  }

  Draft with(String pairs, Object... arguments) {
    Object[] typed = Stream.of(arguments).map(Draft::typed).toArray();
    for (String pair : pairs.formatted(typed).split("; ", -1)) {
      int colon = pair.indexOf(": ");
      put(pair.substring(0, colon), pair.substring(colon + 2));
    }
    return this;
  }

  private static String typed(Object value) {
    return value instanceof Double number
        ? new BigDecimal(number).round(new MathContext(6)).stripTrailingZeros().toPlainString()
        : value.toString();
  }

  /** A value takes the place of a mapping of the same name, and the reverse. */
  Draft put(String name, String value) {
    values.keySet().removeIf(other -> other.startsWith(name + ".") || name.startsWith(other + "."));
    values.put(name, value);
    return this;
  }

  /** Removes keys, lists or whole mappings. */
  Draft remove(String... names) {
    for (String name : names) {
      values.keySet().removeIf(other -> other.equals(name) || other.startsWith(name + "."));
      lists.keySet().removeIf(other -> other.equals(name) || other.startsWith(name + "."));
    }
    return this;
  }

  boolean has(String name) {
    return Stream.concat(values.keySet().stream(), lists.keySet().stream())
        .anyMatch(other -> other.equals(name) || other.startsWith(name + "."));
  }

  String get(String name) {
    return values.getOrDefault(name, "");
  }

  boolean is(String name, String words) {
    return get(name).matches(words);
  }

  boolean isNumber(String name) {
    return is(name, "-?[0-9.]+( .*)?");
  }

  /** In the unit that it is typed in; zero if it is absent. */
  double number(String name) {
    return isNumber(name) ? Double.parseDouble(get(name).split(" ", 2)[0]) : 0;
  }

  /** Changes a number that is given, and keeps its unit. */
  Draft change(String name, DoubleUnaryOperator how) {
    return isNumber(name)
        ? put(name, typed(how.applyAsDouble(number(name))) + get(name).replaceFirst("^\\S+", ""))
        : this;
  }

  /** A list of mappings, which may be changed. */
  List<Draft> list(String name) {
    return lists.getOrDefault(name, new ArrayList<>());
  }

  Draft add(String name, Draft item) {
    lists.computeIfAbsent(name, unused -> new ArrayList<>()).add(item);
    return this;
  }

  /** The places of a key: one for each item of its list, unless the path names the item. */
  List<Place> places(String path) {
    int open = path.indexOf('[');
    if (open < 0) {
      return List.of(new Place(this, path, path));
    }
    List<Place> places = new ArrayList<>();
    List<Draft> items = list(path.substring(0, open));
    String name = path.substring(Math.min(path.length(), path.indexOf(']') + 2));
    for (int i = 0; i < items.size(); i++) {
      String own = path.substring(0, open) + "[" + i + "]." + name;
      if (path.charAt(open + 1) == ']' || own.equals(path)) {
        places.add(new Place(items.get(i), name, own));
      }
    }
    return places;
  }

  /** Every plain value that is typed. */
  List<Place> given() {
    List<Place> given = new ArrayList<>();
    values.keySet().forEach(name -> given.add(new Place(this, name, name)));
    lists.forEach(
        (list, items) -> {
          for (int i = 0; i < items.size(); i++) {
            for (String name : items.get(i).values.keySet()) {
              given.add(new Place(items.get(i), name, list + "[" + i + "]." + name));
            }
          }
        });
    return given;
  }

  Draft copy() {
    return part("");
  }

  /** A copy of the keys that start so, without that start. */
  Draft part(String prefix) {
    Draft part = new Draft();
    values.forEach(
        (name, value) -> {
          if (name.startsWith(prefix)) {
            part.values.put(name.substring(prefix.length()), value);
          }
        });
    lists.forEach(
        (name, items) -> {
          if (name.startsWith(prefix)) {
            items.forEach(item -> part.add(name.substring(prefix.length()), item.copy()));
          }
        });
    return part;
  }

  /** As YAML. */
  @Override
  public String toString() {
    return String.join("\n", entries(flat())) + "\n";
  }

  private Map<String, String> flat() {
    Map<String, String> flat = new LinkedHashMap<>(values);
    lists.forEach(
        (name, items) ->
            flat.put(
                name,
                items.stream()
                    .map(item -> mapping(item.flat()))
                    .collect(Collectors.joining(",\n    ", "[\n    ", "]"))));
    return flat;
  }

  private static String mapping(Map<String, String> flat) {
    return "{ " + String.join(", ", entries(flat)) + " }";
  }

  private static List<String> entries(Map<String, String> flat) {
    List<String> entries = new ArrayList<>();
    Map<String, Map<String, String>> nested = new LinkedHashMap<>();
    flat.forEach(
        (name, value) -> {
          String[] parts = name.split("\\.", 2);
          if (parts.length == 1) {
            entries.add(name + ": " + value);
          } else {
            nested.computeIfAbsent(parts[0], unused -> new LinkedHashMap<>()).put(parts[1], value);
          }
        });
    nested.forEach((name, inner) -> entries.add(name + ": " + mapping(inner)));
    return entries;
  }
}
