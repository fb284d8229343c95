package io.pilebook.drawing.tex;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.notation.LinearText;
import io.pilebook.calc.notation.Notation;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads the commands that take arguments, and environments. */
final class TexCommands {
  static final int MAX_ROWS = 30;

  private static final Map<String, String> ACCENTS =
      Map.of(
          "\\hat", "\u0302",
          "\\widehat", "\u0302",
          "\\tilde", "\u0303",
          "\\widetilde", "\u0303",
          "\\dot", "\u0307",
          "\\ddot", "\u0308",
          "\\vec", "\u20D7");
  private static final Map<String, String> MATRIX_BRACKETS =
      Map.of("pmatrix", "()", "bmatrix", "[]", "Bmatrix", "{}", "vmatrix", "||", "Vmatrix", "∥∥");
  private static final Set<String> GRIDS =
      Set.of("aligned", "align", "split", "gathered", "gather", "equation", "matrix", "array");
  private static final Set<String> OFTEN_MISTYPED =
      Set.of(
          "\\frac", "\\sqrt", "\\text", "\\mathrm", "\\left", "\\right", "\\overline", "\\begin");
  private static final String DELIMITERS = "()[]{}|∥⟨⟩⌈⌉⌊⌋";
  private static final Pattern BRACKET_SIZE = Pattern.compile("\\\\[Bb]igg?[lrm]?");
  private static final Pattern EXTRA_LEADING = Pattern.compile("\\[[\\d.]+ ?[a-z]{2}]");

  private final Cursor cursor;
  private final TexParser parser;

  TexCommands(Cursor cursor, TexParser parser) {
    this.cursor = cursor;
    this.parser = parser;
  }

  /** Brackets grow by themselves, so {@code \big} and its kin have nothing to do. */
  static boolean isBracketSize(String token) {
    return token.length() > 3 && BRACKET_SIZE.matcher(token).matches();
  }

  boolean skipLineBreak() {
    boolean found = cursor.skip("\\\\");
    if (found) {
      cursor.take(EXTRA_LEADING);
    }
    return found;
  }

  Notation read(String command, int start) {
    if (Symbols.isFunction(command)) {
      return new Notation.Words(command.substring(1));
    }
    String accent = ACCENTS.get(command);
    if (accent != null) {
      return accented(accent, command, start);
    }
    return switch (command) {
      case "\\frac", "\\dfrac", "\\tfrac", "\\cfrac" ->
          new Notation.Fraction(parser.argument(command, start), parser.argument(command, start));
      case "\\sqrt" -> root(command, start);
      case "\\text", "\\textrm", "\\textnormal", "\\mbox", "\\operatorname" ->
          new Notation.Words(words(command, start));
      case "\\mathrm" -> parser.in(Alphabet.UPRIGHT, () -> parser.argument(command, start));
      case "\\mathbf" -> parser.in(Alphabet.BOLD, () -> parser.argument(command, start));
      case "\\mathit" -> parser.in(Alphabet.ITALIC, () -> parser.argument(command, start));
      case "\\bar", "\\overline" -> new Notation.Overline(parser.argument(command, start));
      case "\\left" -> fenced(start);
      case "\\begin" -> environment(start);
      default -> throw unknown(command, start);
    };
  }

  private static TexException unknown(String command, int start) {
    return new TexException(
        start,
        text("tex.unknown", command),
        Symbols.nearest(command, OFTEN_MISTYPED)
            .map(known -> text("tex.unknown.near", known))
            .orElse(text("tex.unknown.hint")));
  }

  private Notation root(String command, int start) {
    Notation degree = null;
    int bracket = cursor.offset();
    if (cursor.skip("[")) {
      degree = parser.row("]");
      if (!cursor.skip("]")) {
        throw parser.unclosed(bracket, "[", "]");
      }
    }
    return new Notation.Radical(parser.argument(command, start), degree);
  }

  private Notation accented(String accent, String command, int start) {
    Notation base = parser.argument(command, start);
    if (base instanceof Notation.Letters letter && letter.content().length() == 1) {
      return new Notation.Letters(letter.content() + accent);
    } else if (base instanceof Notation.Words letter && letter.content().length() == 1) {
      return new Notation.Words(letter.content() + accent);
    }
    throw TexException.at(start, "accent", command);
  }

  /** The text in braces after a command, with its spaces. */
  private String words(String command, int start) {
    int brace = cursor.offset();
    if (!cursor.skip("{")) {
      throw TexException.at(start, "argument", command);
    }
    StringBuilder words = new StringBuilder();
    for (int depth = 1, at = brace + 1; depth > 0; ) {
      String token = cursor.nextOrSpace();
      switch (token) {
        case Cursor.END -> throw TexException.at(brace, "unclosed", "{", "}");
        case "{" -> depth++;
        case "}" -> depth--;
        default -> words.append(inText(token, at));
      }
      at += token.length();
    }
    return words.toString();
  }

  private static String inText(String token, int at) {
    if (!token.startsWith("\\")) {
      return token.isBlank() ? " " : token;
    }
    Notation symbol = Symbols.of(token);
    if (symbol == null) {
      throw unknown(token, at);
    }
    return symbol instanceof Notation.Space ? " " : LinearText.of(symbol).strip();
  }

  private Notation fenced(int start) {
    String open = delimiter("\\left", start);
    Notation body = parser.row(Cursor.END);
    int right = cursor.offset();
    if (!cursor.skip("\\right")) {
      throw parser.unclosed(start, "\\left", "\\right");
    }
    return new Notation.Fenced(open, body, delimiter("\\right", right));
  }

  private String delimiter(String command, int start) {
    String token = cursor.next();
    String sign = Symbols.of(token) instanceof Notation.Words words ? words.content() : token;
    if (token.equals(".")) {
      return "";
    } else if (sign.length() != 1 || !DELIMITERS.contains(sign) || "{}".contains(token)) {
      throw TexException.at(start, "delimiter", command);
    }
    return sign;
  }

  private Notation environment(int start) {
    String name = words("\\begin", start);
    String kind = name.endsWith("*") ? name.substring(0, name.length() - 1) : name;
    String brackets = MATRIX_BRACKETS.get(kind);
    boolean cases = kind.equals("cases") || kind.equals("dcases");
    if (brackets == null && !cases && !GRIDS.contains(kind)) {
      throw TexException.at(start, "environment", name);
    } else if (kind.equals("array")) {
      words("\\begin{array}", start);
    }
    List<List<Notation>> rows = parser.rows();
    int end = cursor.offset();
    if (!cursor.skip("\\end") || !words("\\end", end).equals(name)) {
      throw TexException.at(start, "unclosed", "\\begin{" + name + "}", "\\end{" + name + "}");
    } else if (rows.size() > MAX_ROWS) {
      throw TexException.at(start, "rows", MAX_ROWS);
    }
    Notation grid = new Notation.Grid(rows);
    if (brackets != null) {
      return new Notation.Fenced(brackets.substring(0, 1), grid, brackets.substring(1));
    }
    return cases ? new Notation.Fenced("{", grid, "") : grid;
  }
}
