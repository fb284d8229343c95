package io.pilebook.report.flow;

import io.pilebook.calc.expression.Symbol;
import io.pilebook.calc.notation.Atoms;
import io.pilebook.calc.notation.LinearText;
import io.pilebook.calc.notation.Notation;
import io.pilebook.drawing.font.Face;
import io.pilebook.text.Text;
import io.pilebook.text.Wording;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A piece of safe HTML, with its plain text for measuring and for bookmarks. */
public record Markup(String html, String plain) {
  public static final Markup EMPTY = new Markup("", "");

  /**
   * A symbol that no-break spaces tie to its value and unit. Unless they are one box, the PDF
   * engine ends a line within the number.
   */
  private static final Pattern TIED =
      Pattern.compile(
          "\\(?(?:<var>(?:(?!</var>).)*</var>/?){1,2}\u00a0=\u00a0[^ <]+(?:(?<=\\d) [^ <]+)?");

  public static Markup of(String words) {
    return new Markup(escape(words), words);
  }

  public static Markup of(Text text, Wording wording) {
    Markup markup = EMPTY;
    for (Wording.Span span : wording.spans(text)) {
      markup = markup.plus(span.symbol() ? of(Symbol.parse(span.content())) : of(span.content()));
    }
    return markup.html.contains("</var>\u00a0")
        ? new Markup(
            TIED.matcher(markup.html).replaceAll("<span class=\"tied\">$0</span>"), markup.plain)
        : markup;
  }

  public static Markup of(Symbol symbol) {
    return symbol(Atoms.symbol(symbol)).inside("var", "");
  }

  public static Markup join(List<Markup> items, String separator) {
    return items.stream()
        .filter(item -> !item.isEmpty())
        .reduce((first, second) -> first.plus(separator).plus(second))
        .orElse(EMPTY);
  }

  public static String escape(String words) {
    return words
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  private static Markup symbol(@Nullable Notation part) {
    if (part instanceof Notation.Scripts scripts) {
      Markup lower = symbol(scripts.lower());
      return symbol(scripts.base())
          .plus(symbol(scripts.upper()))
          .plus(lower.isEmpty() ? lower : lower.inside("sub", ""));
    } else if (part instanceof Notation.Overline overline) {
      return symbol(overline.body()).inside("span", "overline");
    } else if (part instanceof Notation.Letters letters) {
      return of(letters.content()).inside("i", "");
    }
    return part == null ? EMPTY : of(LinearText.of(part));
  }

  public Markup plus(Markup next) {
    return new Markup(html + next.html, plain + next.plain);
  }

  public Markup plus(String words) {
    return plus(of(words));
  }

  public Markup inside(String tag, String style) {
    String open = style.isEmpty() ? tag : tag + " class=\"" + style + "\"";
    return new Markup("<" + open + ">" + html + "</" + tag + ">", plain);
  }

  public Markup linkedTo(String id) {
    return new Markup("<a href=\"#" + id + "\">" + html + "</a>", plain);
  }

  /** For use within a link, where another link or a second copy of an id cannot stand. */
  public Markup withoutLinks() {
    return html.contains("<a ") ? of(plain) : this;
  }

  public boolean isEmpty() {
    return html.isEmpty();
  }

  /** For a variable that templates test with {@code th:if}. */
  public @Nullable Markup orNull() {
    return isEmpty() ? null : this;
  }

  /** The width of the longest line, in points. */
  public double width(double size) {
    return plain.lines().mapToDouble(line -> Face.TEXT.width(line, size)).max().orElse(0);
  }
}
