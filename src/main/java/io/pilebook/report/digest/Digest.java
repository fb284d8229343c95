package io.pilebook.report.digest;

import io.pilebook.calc.Block;
import io.pilebook.calc.Calculation;
import io.pilebook.calc.Chapter;
import io.pilebook.calc.Check;
import io.pilebook.calc.Section;
import io.pilebook.calc.Table;
import io.pilebook.calc.figure.PilePlan;
import io.pilebook.calc.figure.Plot;
import io.pilebook.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The sections of a standard report. Every check, warning and departure stays. */
public final class Digest {
  /** Sections that decide nothing, by title. They are printed on request. */
  private static final Set<String> COMPARISONS =
      Set.of(
          "studies.profile.title",
          "driven.compare.title",
          "augered.compare.formulas",
          "augered.compare.mixes",
          "augered.milk.title");

  /** Figures that only picture numbers beside them, by caption. */
  private static final Set<String> PICTURES =
      Set.of("settlement.sketch", "driven.chart.caption", "lateral.py.plot", "strength.diagram");

  /** Headings that name the load of the check below them, as its own line does. */
  private static final Set<String> LOAD_HEADINGS = Set.of("reactions.governing", "reactions.only");

  private final Calculation calculation;
  private final boolean comparisons;
  private final Set<Object> printed = new HashSet<>();

  private Digest(Calculation calculation, boolean comparisons) {
    this.calculation = calculation;
    this.comparisons = comparisons;
  }

  public static List<Section> of(Calculation calculation, boolean comparisons) {
    Digest digest = new Digest(calculation, comparisons);
    return Stream.of(Chapter.values()).flatMap(digest::chapter).toList();
  }

  private Stream<Section> chapter(Chapter chapter) {
    printed.clear();
    List<Section> sections =
        calculation.sections().stream()
            .filter(section -> section.chapter() == chapter)
            .filter(
                section ->
                    comparisons
                        || !isComparison(section)
                        || section.blocks().stream().anyMatch(Check.class::isInstance))
            .toList();
    return RatioTable.gather(sections).stream()
        .map(this::section)
        .filter(section -> !section.blocks().isEmpty());
  }

  /**
   * A head's P–M diagram decides nothing either, but is the point of a report on the head alone.
   */
  private boolean isComparison(Section section) {
    String title = section.title().key();
    return COMPARISONS.contains(title)
        || (title.equals("head.diagram") && calculation.values().containsKey("axial.design"));
  }

  private Section section(Section section) {
    List<Block> blocks = Repeats.workedOnce(section.blocks());
    List<Block> kept = new ArrayList<>();
    for (int at = 0; at < blocks.size(); at++) {
      if (isNeeded(blocks.get(at), blocks.subList(at + 1, blocks.size()))) {
        kept.add(ZeroTerms.dropFrom(blocks.get(at)));
      }
    }
    kept.replaceAll(this::decisiveRows);
    kept.removeIf(block -> block instanceof Table table && table.rows().isEmpty());
    return new Section(section.chapter(), section.title(), kept);
  }

  private boolean isNeeded(Block block, List<Block> following) {
    if (block instanceof Block.Illustration illustration) {
      String kind = illustration.figure().caption().key();
      return !PICTURES.contains(kind)
          && following.stream()
              .noneMatch(later -> later instanceof Block.Illustration twin && isTwin(twin, kind));
    } else if (block instanceof Block.Heading heading) {
      return !LOAD_HEADINGS.contains(heading.title().key())
          || following.stream()
              .takeWhile(later -> !(later instanceof Block.Heading))
              .noneMatch(Check.class::isInstance);
    } else if (block instanceof Block.Step
        || (block instanceof Block.Given given && given.value().symbol().index().isEmpty())) {
      return printed.add(block);
    }
    return true;
  }

  /** The same figure for another load. The last is that of the load that governs the forces. */
  private static boolean isTwin(Block.Illustration other, String kind) {
    Text caption = other.figure().caption();
    return caption.key().equals(kind)
        && (other.figure() instanceof PilePlan || other.figure() instanceof Plot.Panels)
        && !kind.equals(Text.EMPTY.key());
  }

  /** Of another borehole's checks, those that the summary takes from it. */
  private Block decisiveRows(Block block) {
    if (!(block instanceof Table table)
        || !table.caption().key().equals("studies.boreholes.checks")) {
      return block;
    }
    List<Table.Row> rows =
        table.rows().stream()
            .filter(
                row ->
                    row.checks()
                        .anyMatch(check -> !check.passes() || calculation.checks().contains(check)))
            .toList();
    return new Table(table.caption(), table.columns(), rows, table.citation());
  }
}
