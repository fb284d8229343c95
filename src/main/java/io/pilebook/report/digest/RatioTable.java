package io.pilebook.report.digest;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Block;
import io.pilebook.calc.Cell;
import io.pilebook.calc.Check;
import io.pilebook.calc.Section;
import io.pilebook.calc.Table;
import io.pilebook.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One table of a chapter's checks against its loads, in place of a table for each check. */
final class RatioTable {
  private static final Set<String> REPLACED = Set.of("reactions.checks", "reactions.recheck.title");
  private static final int MOST_COLUMNS = 7;

  private final List<Check> checks;

  private final Set<Check> tabulated;

  private RatioTable(List<Section> chapter) {
    this.checks = chapter.stream().flatMap(RatioTable::checksOf).toList();
    this.tabulated =
        chapter.stream()
            .flatMap(section -> section.blocks().stream())
            .filter(RatioTable::isReplaced)
            .flatMap(table -> ((Table) table).checks())
            .collect(Collectors.toSet());
  }

  static List<Section> gather(List<Section> chapter) {
    if (chapter.stream()
            .flatMap(section -> section.blocks().stream())
            .filter(RatioTable::isReplaced)
            .count()
        < 2) {
      return chapter;
    }
    int last =
        IntStream.range(0, chapter.size())
            .filter(at -> checksOf(chapter.get(at)).findAny().isPresent())
            .max()
            .orElseThrow();
    List<Section> gathered = new ArrayList<>();
    for (Section section : chapter) {
      List<Block> blocks = new ArrayList<>(section.blocks());
      blocks.removeIf(RatioTable::isReplaced);
      if (gathered.size() == last) {
        blocks.addAll(new RatioTable(chapter).tables());
      }
      gathered.add(new Section(section.chapter(), section.title(), blocks));
    }
    return gathered;
  }

  private static boolean isReplaced(Block block) {
    return block instanceof Table table && REPLACED.contains(table.caption().key());
  }

  /** Those of its tables first, which have the loads in their given order. */
  private static Stream<Check> checksOf(Section section) {
    return section.blocks().stream()
        .sorted(Comparator.comparing(block -> !isReplaced(block)))
        .flatMap(
            block ->
                block instanceof Check check
                    ? Stream.of(check)
                    : isReplaced(block) ? ((Table) block).checks() : Stream.empty())
        .filter(check -> check.load() != null);
  }

  /** A check that is repeated under a condition shows only its worst load there. */
  private static Text loading(Check check) {
    return check.condition().orElse(Text.literal(Objects.requireNonNull(check.load())));
  }

  /** Whichever way round takes fewer rows, in as many parts as the page's width needs. */
  private List<Table> tables() {
    // A check under one load alone has its line, and nothing to be compared with.
    List<Text> subjects =
        checks.stream()
            .map(Check::subject)
            .distinct()
            .filter(
                subject ->
                    checks.stream()
                        .filter(check -> check.subject().equals(subject))
                        .anyMatch(tabulated::contains))
            .toList();
    List<Text> loads =
        checks.stream()
            .filter(check -> subjects.contains(check.subject()))
            .sorted(Comparator.comparing(check -> check.condition().isPresent()))
            .map(RatioTable::loading)
            .distinct()
            .toList();
    boolean loadsAcross = parts(loads) * subjects.size() <= parts(subjects) * (loads.size() + 1);
    List<Text> across = loadsAcross ? loads : subjects;
    int parts = parts(across);
    return IntStream.range(0, parts)
        .mapToObj(
            part ->
                across.subList(part * across.size() / parts, (part + 1) * across.size() / parts))
        .map(columns -> table(loadsAcross ? subjects : loads, columns, loadsAcross))
        .filter(table -> !table.rows().isEmpty())
        .toList();
  }

  private static int parts(List<Text> columns) {
    return (columns.size() + MOST_COLUMNS - 1) / MOST_COLUMNS;
  }

  private Table table(List<Text> rows, List<Text> columns, boolean loadsAcross) {
    Table.Builder table =
        Table.titled(text("report.digest.ratios"))
            .column(loadsAcross ? "report.column.item" : "report.digest.case");
    columns.forEach(column -> table.column(column, null));
    for (Text row : rows) {
      List<Cell> cells =
          columns.stream()
              .map(column -> loadsAcross ? worst(row, column) : worst(column, row))
              .toList();
      if (!cells.stream().allMatch(Cell.NONE::equals)) {
        table.row(Stream.concat(Stream.of(cell(row)), cells.stream()).toList(), false);
      }
    }
    return table.build().withoutEmptyColumns();
  }

  private Cell worst(Text subject, Text load) {
    return checks.stream()
        .filter(check -> check.subject().equals(subject) && loading(check).equals(load))
        .max(Check.WORSE)
        .map(Cell::cell)
        .orElse(Cell.NONE);
  }
}
