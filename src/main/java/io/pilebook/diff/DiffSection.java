package io.pilebook.diff;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Block;
import io.pilebook.calc.Cell;
import io.pilebook.calc.Table;
import io.pilebook.text.Text;
import io.pilebook.units.UnitSystem;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A difference as a report's section on the changes since the last revision. */
public final class DiffSection {
  /** A new sounding would otherwise fill a hundred pages. */
  private static final int MOST_INPUTS = 100;

  private static final Pattern ABOUT_THE_DOCUMENT =
      Pattern.compile("document\\..*|title|date|tags|lang|units|format");

  private DiffSection() {}

  public static List<Block> ofNewDesign(String since) {
    return List.of(note(text("diff.section.new", since)));
  }

  public static List<Block> of(Difference difference) {
    List<InputChange> inputs =
        difference.inputs().stream()
            .filter(change -> !ABOUT_THE_DOCUMENT.matcher(change.path()).matches())
            .toList();
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        note(text("diff.section.since", difference.before().label(), difference.verdicts())));
    blocks.add(
        inputs.isEmpty()
            ? note(text("diff.section.same"))
            : inputs(inputs, difference.after().outcome().wording().units()));
    if (inputs.size() > MOST_INPUTS) {
      blocks.add(note(text("diff.section.more", inputs.size() - MOST_INPUTS)));
    }
    if (difference.hasErrors()) {
      blocks.add(note(text("diff.section.broken")));
    }
    List<FootingChange> footings =
        difference.footings().stream()
            .filter(change -> change.flipped() || change.rebuilt())
            .toList();
    if (!footings.isEmpty()) {
      Table.Builder table = beforeAndAfter("footings.diff.title", "footings.key.footings[].name");
      footings.forEach(
          change ->
              table.row(
                  List.of(
                      cell(change.name()),
                      cell(FootingChange.words(change.before())),
                      cell(FootingChange.words(change.after()))),
                  change.flipped()));
      blocks.add(table.build());
    }
    if (!difference.values().isEmpty()) {
      blocks.add(values(difference.values()));
    }
    if (!difference.checks().isEmpty()) {
      blocks.add(checks(difference.checks()));
    }
    if (difference.textChanged()) {
      blocks.add(note(text("diff.section.text")));
    }
    return blocks;
  }

  private static Block inputs(List<InputChange> changes, UnitSystem units) {
    Table.Builder table = beforeAndAfter("diff.inputs", "diff.column.item", "diff.column.key");
    for (InputChange change : changes.subList(0, Math.min(changes.size(), MOST_INPUTS))) {
      table.row(
          cell(change.key().label()),
          cell(change.place()),
          cell(change.print(change.before(), units)),
          cell(change.print(change.after(), units)));
    }
    return table.build();
  }

  private static Block values(List<Difference.ValueChange> changes) {
    Table.Builder table =
        beforeAndAfter("diff.values", "diff.column.item").column("diff.column.change");
    for (Difference.ValueChange change : changes) {
      table.row(
          cell(change.latest().description()),
          change.before().map(Cell::cell).orElse(Cell.NONE),
          change.after().map(Cell::cell).orElse(Cell.NONE),
          change.percentage().isEmpty() ? Cell.NONE : cell(change.percentage()));
    }
    return table.build();
  }

  private static Block checks(List<Difference.CheckChange> changes) {
    Table.Builder table = beforeAndAfter("diff.checks", "diff.column.item", "diff.column.load");
    for (Difference.CheckChange change : changes) {
      String load = change.latest().load();
      table.row(
          List.of(
              cell(change.latest().title()),
              load == null ? Cell.NONE : cell(load),
              change.before().map(Cell::cell).orElse(Cell.NONE),
              change.after().map(Cell::cell).orElse(Cell.NONE)),
          change.flipped());
    }
    return table.build();
  }

  private static Table.Builder beforeAndAfter(String caption, String... firstColumns) {
    Table.Builder table = Table.titled(text(caption));
    Stream.of(firstColumns).forEach(table::column);
    return table.column("diff.column.before").column("diff.column.after");
  }

  private static Block note(Text text) {
    return new Block.Note(Block.Note.Kind.PLAIN, text, null);
  }
}
