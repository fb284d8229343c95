package io.pilebook.report.flow;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Check;
import io.pilebook.calc.Citation;
import io.pilebook.calc.Verdict;
import io.pilebook.text.Text;
import io.pilebook.text.Wording;
import io.pilebook.units.UnitSystem;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The words and marks that recur throughout a report, in its language and units. */
public record Phrases(Wording wording) {
  /** Stands in a cell that has no value. */
  public static final String DASH = "–";

  private static final int LONGEST_UNBROKEN_LOAD = 11;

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
    return citation == null ? Markup.EMPTY : of(citation.label());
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
