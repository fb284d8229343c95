package io.pilebook.methods.laws;

import io.pilebook.methods.Registry;
import io.pilebook.model.keys.ChoiceType;
import io.pilebook.model.keys.CountType;
import io.pilebook.model.keys.ItemsType;
import io.pilebook.model.keys.Key;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The ordinary values of one registered key, from its choices or from {@code ordinary.txt}.
 *
 * @param sketched whether it is drawn with others that it must fit, and never added on its own
 * @param worse -1 if less of it is worse, 1 if more is, and otherwise 0
 * @param words empty for a range
 */
record Ordinary(
    Key<?> key,
    boolean sketched,
    int worse,
    List<String> words,
    double least,
    double most,
    String unit) {
  private static final Pattern LINE = Pattern.compile("(\\S+) +(\\?)?(?:([-+]) )? *(.*)");
  private static final Pattern RANGE = Pattern.compile("(\\S+)\\.\\.(\\S+) ?(.*)");

  /** By path. A key that is no choice and has no line stops every law, until it gets one. */
  static final Map<String, Ordinary> ALL = read();

  private static Map<String, Ordinary> read() {
    Map<String, String> lines = new HashMap<>();
    try (InputStream table = Ordinary.class.getResourceAsStream("ordinary.txt")) {
      new String(table.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .forEach(line -> lines.put(line.split(" ", 2)[0], line));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Map<String, Ordinary> all = new LinkedHashMap<>();
    for (Key<?> key : Registry.inputs()) {
      if (!(key.type() instanceof ItemsType)) {
        all.put(key.path(), of(key, lines.getOrDefault(key.path(), key.path() + " ")));
      }
    }
    return all;
  }

  private static Ordinary of(Key<?> key, String text) {
    Matcher line = LINE.matcher(text);
    if (!line.matches() || (line.group(4).isEmpty() && !(key.type() instanceof ChoiceType))) {
      throw new AssertionError(key.path() + " needs its ordinary values in ordinary.txt");
    }
    boolean sketched = line.group(2) != null;
    int worse = line.group(3) == null ? 0 : Integer.parseInt(line.group(3) + "1");
    Matcher range = RANGE.matcher(line.group(4));
    if (range.matches()) {
      double least = Double.parseDouble(range.group(1));
      double most = Double.parseDouble(range.group(2));
      return new Ordinary(key, sketched, worse, List.of(), least, most, range.group(3));
    }
    List<String> words =
        line.group(4).isEmpty()
            ? List.copyOf(((ChoiceType<?>) key.type()).choices().keySet())
            : List.of(line.group(4).split("\\|", -1));
    return new Ordinary(key, sketched, worse, words, 0, 0, "");
  }

  String path() {
    return key.path();
  }

  boolean isChoice() {
    return key.type() instanceof ChoiceType;
  }

  String draw(Draft design, Random random) {
    return words.isEmpty()
        ? at(random.nextDouble(), design)
        : words.get(random.nextInt(words.size()));
  }

  /** Every word, or both ends of the range. */
  List<String> extremes(Draft design) {
    return words.isEmpty() ? List.of(at(0, design), at(1, design)) : words;
  }

  private String at(double share, Draft design) {
    double value = least + share * (most - least);
    if (key.type() instanceof CountType) {
      return String.valueOf(Math.round(value));
    }
    double scale =
        switch (unit) {
          case "D" -> design.number("pile.diameter");
          case "L" -> design.has("pile.length") ? design.number("pile.length") : 15;
          default -> 1;
        };
    String symbol = unit.matches("[DL]") ? "m" : unit;
    return Draft.of("it: %s %s", value * scale, symbol).get("it").strip();
  }
}
