package io.pilebook.drawing.tex;

import io.pilebook.calc.notation.Notation;
import io.pilebook.calc.notation.Notation.Operator;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Reads rows, groups and scripts by recursive descent. */
final class TexParser {
  static final int MAX_DEPTH = 24;

  private static final Set<String> ENDS_ROW =
      Set.of(Cursor.END, "}", "&", "\\\\", "\\right", "\\end");
  private static final Set<String> IGNORED =
      Set.of("\\displaystyle", "\\textstyle", "\\limits", "\\nolimits", "\\nonumber", "\\notag");
  private static final Pattern REST_OF_NUMBER =
      Pattern.compile("\\d*+(?:(?:,|\\{,})\\d{3}(?!\\d))*+(?:\\.\\d+)?");
  private static final Pattern REST_OF_WORDS = Pattern.compile("(?: ?[\\p{IsHangul}\\p{IsHan}])*+");
  private static final Notation NOTHING = new Notation.Row(List.of());

  private final Cursor cursor;
  private final TexCommands commands;
  private int depth;
  private Alphabet alphabet = Alphabet.ITALIC;

  TexParser(Cursor cursor) {
    this.cursor = cursor;
    this.commands = new TexCommands(cursor, this);
  }

  Notation formula() {
    List<List<Notation>> rows = rows();
    if (!cursor.peek().equals(Cursor.END)) {
      throw TexException.at(cursor.offset(), "stray", cursor.peek());
    }
    return rows.size() == 1 && rows.get(0).size() == 1
        ? rows.get(0).get(0)
        : new Notation.Grid(rows);
  }

  /** Cells parted by {@code &}, in rows parted by a double backslash. */
  List<List<Notation>> rows() {
    List<List<Notation>> rows = new ArrayList<>();
    do {
      List<Notation> cells = new ArrayList<>();
      do {
        cells.add(row(Cursor.END));
      } while (cursor.skip("&"));
      rows.add(List.copyOf(cells));
    } while (commands.skipLineBreak());
    if (rows.size() > 1 && rows.get(rows.size() - 1).equals(List.of(NOTHING))) {
      rows.remove(rows.size() - 1);
    }
    return List.copyOf(rows);
  }

  /** Items up to the end of their group, cell or formula, or up to {@code stop}. */
  Notation row(String stop) {
    RowBuilder row = new RowBuilder();
    while (!ENDS_ROW.contains(cursor.peek()) && !cursor.peek().equals(stop)) {
      String token = cursor.peek();
      if (IGNORED.contains(token) || TexCommands.isBracketSize(token)) {
        cursor.next();
      } else if (token.equals("\\rm")) {
        cursor.next();
        row.add(in(Alphabet.UPRIGHT, () -> nested(() -> row(stop))));
      } else if (Symbols.isFunction(token) || token.equals("\\operatorname")) {
        row.addFunction(scripted(atom(true)));
      } else if (RowBuilder.opens(token)) {
        row.open(atom(false));
      } else if (RowBuilder.closes(token)) {
        row.add(scripted(row.close(atom(false))));
      } else {
        row.add(scripted(isScript(token) ? NOTHING : atom(true)));
      }
    }
    return row.build();
  }

  /** A group in braces, or else a single token, as in {@code \frac12}. */
  Notation argument(String owner, int ownerOffset) {
    if (ENDS_ROW.contains(cursor.peek()) || isScript(cursor.peek())) {
      throw TexException.at(ownerOffset, "argument", owner);
    }
    return atom(false);
  }

  Notation in(Alphabet other, Supplier<Notation> content) {
    Alphabet before = alphabet;
    alphabet = other;
    Notation notation = content.get();
    alphabet = before;
    return notation;
  }

  private Notation atom(boolean wholeNumber) {
    int start = cursor.offset();
    String token = cursor.next();
    Notation symbol = Symbols.of(token);
    if (symbol != null) {
      return symbol instanceof Notation.Letters letter
          ? alphabet.letter(letter.content().charAt(0))
          : symbol;
    } else if (token.equals("{")) {
      return nested(() -> group(start));
    } else if (token.startsWith("\\")) {
      return nested(() -> commands.read(token, start));
    } else if (token.equals("#") || Character.isISOControl(token.charAt(0))) {
      throw TexException.at(start, "stray", token);
    }
    char first = token.charAt(0);
    if (first >= '0' && first <= '9') {
      String rest = wholeNumber ? cursor.take(REST_OF_NUMBER) : "";
      return new Notation.Numeral(token + rest.replace("{,}", ","));
    } else if (first < 0x80 && Character.isLetter(first)) {
      return alphabet.letter(first);
    }
    boolean word = Character.isLetter(token.codePointAt(0));
    return new Notation.Words(word ? token + cursor.take(REST_OF_WORDS) : token);
  }

  private Notation group(int start) {
    Notation content = row(Cursor.END);
    if (!cursor.skip("}")) {
      throw unclosed(start, "{", "}");
    }
    return content;
  }

  /** Blames the opening if the source has ended, and else whatever stands in the way. */
  TexException unclosed(int start, String opening, String closing) {
    return cursor.peek().equals("&") || cursor.peek().equals("\\\\")
        ? TexException.at(cursor.offset(), "stray", cursor.peek())
        : TexException.at(start, "unclosed", opening, closing);
  }

  private Notation nested(Supplier<Notation> content) {
    if (++depth > MAX_DEPTH) {
      throw TexException.at(cursor.offset(), "deep", MAX_DEPTH);
    }
    Notation notation = content.get();
    depth--;
    return notation;
  }

  private Notation scripted(Notation base) {
    Notation lower = null;
    Notation upper = null;
    List<Notation> raised = new ArrayList<>();
    while (isScript(cursor.peek()) || IGNORED.contains(cursor.peek())) {
      int start = cursor.offset();
      String token = cursor.next();
      if (token.equals("_") ? lower != null : isScript(token) && upper != null) {
        throw TexException.at(start, "twice", token);
      } else if (token.equals("_")) {
        lower = argument(token, start);
      } else if (token.equals("^")) {
        upper = argument(token, start);
        raised.add(upper);
      } else if (isScript(token)) {
        raised.add(new Notation.Words("′"));
      }
    }
    if (lower == null && raised.equals(List.of(Notation.binary("∘")))) {
      return Notation.row(base, new Notation.Words("°"));
    }
    if (lower == null && raised.isEmpty()) {
      return base;
    }
    return new Notation.Scripts(base, lower, raised.isEmpty() ? null : plainSigns(raised));
  }

  /** A sign that stands alone in a superscript, as in N^*, is no operator. */
  private static Notation plainSigns(List<Notation> raised) {
    return raised.size() == 1 && raised.get(0) instanceof Operator sign
        ? new Notation.Words(sign.content())
        : Notation.row(raised);
  }

  private static boolean isScript(String token) {
    return token.equals("_") || token.equals("^") || token.equals("'") || token.equals("′");
  }
}
