package io.pilebook.diff;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Check;
import io.pilebook.calc.PrintedCheck;
import io.pilebook.project.Outcome;
import io.pilebook.results.Columns;
import io.pilebook.text.Language;
import io.pilebook.text.Text;
import io.pilebook.text.Wording;
import io.pilebook.units.UnitSystem;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/** A difference for the terminal. */
public final class DiffText {
  private static final String ARROW = "→";
  private static final String ABSENT = "–";

  private static final int MOST_OF_FOOTINGS = 50;

  private final Wording wording;
  private final List<String> lines = new ArrayList<>();

  private DiffText(Wording wording) {
    this.wording = wording;
  }

  public static List<String> lines(Difference difference, Language language) {
    Outcome latest = difference.after().outcome();
    DiffText text = new DiffText(new Wording(language, latest.wording().units()));
    text.line(
        text(
            "diff.heading",
            latest.source(),
            difference.before().label(),
            difference.after().label()));
    text.line(difference.verdicts());
    // A new export of reactions changes thousands of numbers, which would bury what they led to.
    List<InputChange> buried =
        difference.inputs().stream()
            .filter(change -> !change.footing().isEmpty())
            .skip(MOST_OF_FOOTINGS)
            .toList();
    text.table(
        "diff.inputs",
        difference.inputs().stream()
            .filter(Predicate.not(Set.copyOf(buried)::contains))
            .map(text::input)
            .toList());
    if (!buried.isEmpty()) {
      text.line(text("footings.diff.more", buried.size()));
    }
    text.table("footings.diff.title", difference.footings().stream().map(text::footing).toList());
    text.table("diff.values", difference.values().stream().map(text::value).toList());
    text.table("diff.checks", difference.checks().stream().map(text::check).toList());
    if (difference.textChanged()) {
      text.line(text("diff.text"));
    } else if (difference.inputs().isEmpty()
        && difference.values().isEmpty()
        && !difference.hasErrors()) {
      text.line(text("diff.nothing"));
    }
    return text.lines;
  }

  private void line(Text text) {
    lines.add(wording.plain(text));
  }

  private void table(String heading, List<List<String>> rows) {
    if (!rows.isEmpty()) {
      lines.add("");
      line(text(heading));
      Columns.align(rows).forEach(row -> lines.add("  " + row));
    }
  }

  private List<String> input(InputChange change) {
    UnitSystem units = wording.units();
    return List.of(
        change.place(),
        change.print(change.before(), units),
        ARROW,
        change.print(change.after(), units));
  }

  private List<String> value(Difference.ValueChange change) {
    return List.of(
        change.id(),
        change.before().map(amount -> amount.print(wording.units())).orElse(ABSENT),
        ARROW,
        change.after().map(amount -> amount.print(wording.units())).orElse(ABSENT),
        change.percentage());
  }

  private List<String> check(Difference.CheckChange change) {
    return List.of(
        wording.plain(change.latest().title()),
        Objects.requireNonNullElse(change.latest().load(), ""),
        change.before().map(this::outcome).orElse(ABSENT),
        ARROW,
        change.after().map(this::outcome).orElse(ABSENT),
        change.flipped() ? wording.plain(text("diff.flipped")) : "");
  }

  private String outcome(Check check) {
    return PrintedCheck.of(check, wording.units()).ratio().map(ratio -> ratio + " ").orElse("")
        + wording.plain(text("site.verdict." + check.verdict()));
  }

  private List<String> footing(FootingChange change) {
    return List.of(
        change.name(),
        wording.plain(FootingChange.words(change.before())),
        ARROW,
        wording.plain(FootingChange.words(change.after())),
        change.flipped() ? wording.plain(text("diff.flipped")) : "");
  }
}
