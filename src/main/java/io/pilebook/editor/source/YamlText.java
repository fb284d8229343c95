package io.pilebook.editor.source;

import static java.util.stream.Collectors.joining;

import java.util.Map;
import java.util.regex.Pattern;

/** Writes new values as the starters do: mappings on lines of their own, and rows in braces. */
final class YamlText {
  private static final Pattern NEEDS_QUOTES =
      Pattern.compile(
          "^(?:[\\[\\]{},#&*!|>'\"%@`?: ]|-(?!\\d)|(?:~|null|<<|\\.\\.\\..*|)$)|: |：| #|[: ]$");
  private static final Pattern NEEDS_QUOTES_IN_FLOW = Pattern.compile("[\\[\\]{},]");

  private YamlText() {}

  /** On one line; {@code inFlow} if braces or brackets are around it. */
  static String inline(Value value, boolean inFlow) {
    if (value instanceof Value.Word word) {
      String text = word.text();
      return NEEDS_QUOTES.matcher(text).find()
              || (inFlow && NEEDS_QUOTES_IN_FLOW.matcher(text).find())
          ? quoted(text, '"')
          : text;
    } else if (value instanceof Value.Entries mapping) {
      return mapping.entries().isEmpty()
          ? "{}"
          : mapping.entries().entrySet().stream()
              .map(YamlText::flowEntry)
              .collect(joining(", ", "{ ", " }"));
    }
    return value.asList().stream().map(item -> inline(item, true)).collect(joining(", ", "[", "]"));
  }

  static String quoted(String text, char quote) {
    return quote
        + (quote == '"'
            ? text.replace("\\", "\\\\").replace("\"", "\\\"")
            : text.replace("'", "''"))
        + quote;
  }

  static String flowEntry(Map.Entry<String, Value> entry) {
    return key(entry.getKey()) + ": " + inline(entry.getValue(), true);
  }

  /** Whether a key's value goes on the lines below it. */
  static boolean takesLines(Value value) {
    return value instanceof Value.Entries mapping
        ? !mapping.entries().isEmpty()
        : value.asList().stream().anyMatch(item -> !(item instanceof Value.Word));
  }

  /** The lines of a mapping or a list, each with its line end. */
  static String lines(Value value, int indent) {
    return value instanceof Value.Entries mapping
        ? mapping.entries().entrySet().stream().map(own -> entry(own, indent)).collect(joining())
        : value.asList().stream().map(item -> item(item, indent)).collect(joining());
  }

  static String entry(Map.Entry<String, Value> entry, int indent) {
    Value value = entry.getValue();
    return " ".repeat(indent)
        + key(entry.getKey())
        + (takesLines(value)
            ? ":\n" + lines(value, indent + 2)
            : ": " + inline(value, false) + "\n");
  }

  static String item(Value item, int indent) {
    boolean holdsRows =
        item instanceof Value.Entries mapping
            && mapping.entries().values().stream()
                .anyMatch(value -> value instanceof Value.Items && takesLines(value));
    return " ".repeat(indent)
        + "- "
        + (holdsRows ? lines(item, indent + 2).substring(indent + 2) : inline(item, false) + "\n");
  }

  private static String key(String name) {
    return inline(new Value.Word(name), true);
  }
}
