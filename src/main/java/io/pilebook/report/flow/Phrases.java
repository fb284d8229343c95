package io.pilebook.report.flow;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Check;
import io.pilebook.calc.Citation;
import io.pilebook.calc.Verdict;
import io.pilebook.text.Context;
import io.pilebook.text.Text;
import io.pilebook.text.Wording;
import io.pilebook.units.UnitSystem;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The words and marks that recur throughout a report, in its language and units. */
public record Phrases(Wording wording) {
  /** Stands in a cell that has no value. */
  public static final String DASH = "–";

  private static final int LONGEST_UNBROKEN_LOAD = 11;

  /**
   * The clauses that each context can only borrow. Chapter 2 of KDS 11 50 20 is on driven piles.
   */
  private static final Map<Context, Pattern> FOREIGN =
      Map.of(
          Context.ALLOWABLE, Pattern.compile("KDS (11 50 20|24 14 51)"),
          Context.LIMIT_STATE, Pattern.compile("KDS 11 50 15"),
          Context.BUILDING, Pattern.compile("KDS 24 "),
          Context.BRIDGE, Pattern.compile("KDS 41 "),
          Context.NOT_DRIVEN, Pattern.compile("KDS 11 50 20 \\D*2\\."));

  public UnitSystem units() {
    return wording.units();
  }

  public Markup of(Text text) {
    return Markup.of(text, wording);
  }

  public Markup of(String key, Object... arguments) {
    return of(text(key, arguments));
  }

  public Markup of(@Nullable Citation citation) {
    if (citation == null) {
      return Markup.EMPTY;
    }
    Text label =
        isBorrowed(citation) ? text("report.cite.borrowed", citation.label()) : citation.label();
    return Markup.of(label, wording.in(Context.CITED));
  }

  /** Another place in the code that the line above cites. */
  Markup again(Citation citation) {
    Text label = citation.label();
    if (label.arguments().size() != 2 || !wording.plain(label).startsWith("KDS ")) {
      return of(citation);
    }
    Text brief = text(label.key(), text("report.cite.same"), label.arguments().get(1));
    return of(isBorrowed(citation) ? text("report.cite.borrowed", brief) : brief);
  }

  /** Whether the clause was written for another basis, structure or kind of pile. */
  private boolean isBorrowed(Citation citation) {
    String label = wording.plain(citation.label());
    return wording.contexts().stream()
        .map(FOREIGN::get)
        .anyMatch(foreign -> foreign != null && foreign.matcher(label).lookingAt());
  }

  /** A sentence, and the clause that it rests on. */
  public Markup cited(Text sentence, @Nullable Citation citation) {
    return citation == null
        ? of(sentence)
        : of(sentence).plus(" ").plus(of(citation).inside("span", "cited"));
  }

  public Markup of(Verdict verdict) {
    return of("report.verdict." + style(verdict)).inside("span", "verdict " + style(verdict));
  }

  /** What is checked; a check that the engineer wrote says so. */
  public Text title(Check check) {
    return check.engineersOwn()
        ? text("report.check.own", check.placedTitle())
        : check.placedTitle();
  }

  public Text titleAndLoad(Check check) {
    return check.load() == null
        ? title(check)
        : text("report.check.load", title(check), check.load());
  }

  /** For a narrow column, where the "I" of "Strength I" would else take a line of its own. */
  Text titleAndUnbrokenLoad(Check check) {
    String load = check.load();
    if (load != null && check.condition().isPresent()) {
      // The section's heading names the condition.
      return text("report.check.load", check.subject(), load);
    }
    return load == null || load.length() > LONGEST_UNBROKEN_LOAD
        ? titleAndLoad(check)
        : text("report.check.load", title(check), load.replace(' ', '\u00a0'));
  }

  /** A value, starred if the engineer gave it in place of the program's. */
  public static Markup starred(Markup value, boolean overridden) {
    return overridden ? Markup.of("* ").plus(value).inside("span", "override") : value;
  }

  public static String style(Verdict verdict) {
    return verdict.name().toLowerCase(Locale.ROOT);
  }
}
