package io.pilebook.editor.source;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** A file in the many ways that people write YAML, and the inputs that it is known to spell. */
final class RandomDesign {
  private static final List<String> PLAIN =
      List.of("18", "-2.5 m", "50/12", "1:4", "풍화암", "NO", "016", "18 kN/m3", "교대 A1", "a-b");
  private static final List<String> AWKWARD =
      List.of(
          "a: b",
          "Pier #3",
          "[초안]",
          "모래, 자갈",
          "*",
          "null",
          "~",
          "- x",
          "---",
          "it's",
          "\"q\"",
          "C:\\data",
          "{{ x }}",
          "&a",
          "!b",
          "끝:",
          "%",
          "<b>",
          "1,200 kN",
          "? x",
          "",
          " x ",
          "a：b");
  private static final List<String> CHARSETS =
      List.of("UTF-8", "UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "x-windows-949");

  final Random random;
  final Value.Entries inputs;
  final String lineEnd;
  final Charset charset;
  final String stored;
  final String body = "\n## 개요\n\n---\n\n본문: 그대로 # 둔다\n";

  private final StringBuilder yaml = new StringBuilder();
  private final List<Value.Entries> anchored = new ArrayList<>();
  private final boolean sharing;
  private int names;

  /** With {@code sharing}, rows use anchors, aliases and merges. */
  RandomDesign(long seed, boolean sharing) {
    this.random = new Random(seed);
    this.sharing = sharing;
    lineEnd = pick(List.of("\n", "\r\n", "\r"));
    charset = Charset.forName(pick(CHARSETS));
    boolean unicode = charset.name().startsWith("UTF");
    String mark = unicode && (charset.name().length() > 5 || random.nextBoolean()) ? "\uFEFF" : "";
    yaml.append(unicode ? "# \u1112\u1161\u11AB\u200B\uD83D\uDE00\n" : "# 주석\n");
    inputs = block(0, 0, false);
    stored = mark + ("---\n" + yaml + "---\n" + body).replace("\n", lineEnd);
  }

  byte[] bytes() {
    return stored.getBytes(charset);
  }

  <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }

  Value.Word anyWord() {
    return new Value.Word(pick(random.nextBoolean() ? PLAIN : AWKWARD));
  }

  Value anyValue(int depth) {
    int kind = depth > 2 ? 0 : random.nextInt(5);
    List<Value> items = new ArrayList<>();
    Map<String, Value> entries = new LinkedHashMap<>();
    for (int i = kind < 3 ? 0 : random.nextInt(4); i > 0; i--) {
      items.add(anyValue(depth + 1));
      entries.put(random.nextInt(4) == 0 ? anyWord().text() + name() : name(), items.get(0));
    }
    return kind < 3 ? anyWord() : kind == 3 ? new Value.Items(items) : new Value.Entries(entries);
  }

  String name() {
    return "key" + (char) ('a' + names % 26) + names++;
  }

  private Value.Entries block(int indent, int depth, boolean afterDash) {
    Map<String, Value> entries = new LinkedHashMap<>();
    for (int i = 0, count = 1 + random.nextInt(4); i < count; i++) {
      if (i > 0 || !afterDash) {
        yaml.append(pick(List.of("", "", "", "\n", " ".repeat(indent) + "# key: - 설명\n")));
        yaml.append(" ".repeat(indent));
      }
      String name = name();
      yaml.append(name);
      int kind = depth > 2 ? 0 : random.nextInt(7);
      if (kind < 3) {
        yaml.append(pick(List.of(": ", ": ", ":   ", " : ", "：", ":\u3000")));
        entries.put(name, word(false));
        endLine();
      } else if (kind == 3) {
        yaml.append(": ");
        entries.put(name, flow(indent, depth));
        endLine();
      } else {
        yaml.append(":");
        endLine();
        int inner = indent + pick(List.of(2, 4));
        entries.put(
            name,
            kind == 4 ? block(inner, depth + 1, false) : rows(kind == 5 ? indent : inner, depth));
      }
    }
    return new Value.Entries(entries);
  }

  private Value rows(int indent, int depth) {
    List<Value> rows = new ArrayList<>();
    for (int i = 1 + random.nextInt(4); i > 0; i--) {
      yaml.append(" ".repeat(indent)).append("- ");
      if (random.nextInt(3) == 0) {
        rows.add(block(indent + 2, depth + 1, true));
        continue;
      }
      rows.add(sharing ? shared(indent) : random.nextBoolean() ? flow(indent, depth) : word(false));
      endLine();
    }
    return new Value.Items(rows);
  }

  private Value shared(int indent) {
    if (anchored.isEmpty() || random.nextInt(3) == 0) {
      yaml.append("&row").append(anchored.size()).append(' ');
      anchored.add(braces(indent, 3, "{ "));
      return anchored.get(anchored.size() - 1);
    }
    int index = random.nextInt(anchored.size());
    if (random.nextBoolean()) {
      yaml.append("*row").append(index);
      return anchored.get(index);
    }
    Map<String, Value> merged = new LinkedHashMap<>(anchored.get(index).entries());
    merged.putAll(braces(indent, 3, "{ <<: *row" + index + ", ").entries());
    return new Value.Entries(merged);
  }

  private Value flow(int indent, int depth) {
    if (random.nextBoolean()) {
      return braces(indent, depth, pick(List.of("{", "{ ")));
    }
    List<Value> items = new ArrayList<>();
    yaml.append('[');
    for (int i = 1 + random.nextInt(3); i > 0; i--) {
      items.add(depth < 2 && random.nextInt(4) == 0 ? flow(indent, depth + 1) : word(true));
      yaml.append(i > 1 ? comma(indent) : "]");
    }
    return new Value.Items(items);
  }

  private Value.Entries braces(int indent, int depth, String opening) {
    Map<String, Value> entries = new LinkedHashMap<>();
    yaml.append(opening);
    for (int i = 1 + random.nextInt(3); i > 0; i--) {
      String name = name();
      yaml.append(name).append(": ");
      entries.put(name, depth < 2 && random.nextInt(4) == 0 ? flow(indent, depth + 1) : word(true));
      yaml.append(i > 1 ? comma(indent) : pick(List.of("}", " }", ", }")));
    }
    return new Value.Entries(entries);
  }

  private String comma(int indent) {
    return random.nextInt(5) == 0 ? ",\n" + " ".repeat(indent + 4) : ", ";
  }

  private Value word(boolean inFlow) {
    int style = random.nextInt(inFlow ? 6 : 5);
    String text = style == 5 ? "1,200 kN" : pick(style < 3 ? PLAIN : AWKWARD);
    yaml.append(
        switch (style) {
          case 3 -> "'" + text.replace("'", "''") + "'";
          case 4 -> '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
          default -> text;
        });
    return new Value.Word(text);
  }

  private void endLine() {
    yaml.append(pick(List.of("\n", "\n", "  \n", "  # 비고: a, b\n")));
  }
}
