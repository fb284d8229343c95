package io.pilebook.report.digest;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Block;
import io.pilebook.calc.Calculation;
import io.pilebook.calc.Chapter;
import io.pilebook.calc.Check;
import io.pilebook.calc.Section;
import io.pilebook.calc.Table;
import io.pilebook.calc.Verdict;
import io.pilebook.calc.figure.Figure;
import io.pilebook.calc.figure.PilePlan;
import io.pilebook.calc.figure.Plot;
import io.pilebook.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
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
          "augered.milk.title",
          "granular.empirical.title");

  /** Figures that only picture numbers beside them, by caption. */
  private static final Set<String> PICTURES =
      Set.of("settlement.sketch", "driven.chart.caption", "lateral.py.plot", "strength.diagram");

  /** Headings that name the load of the check below them, as its own line does. */
  private static final Set<String> LOAD_HEADINGS = Set.of("reactions.governing", "reactions.only");

  /** Notes that explain a method, which once in a report is enough for. */
  private static final Pattern EXPLANATIONS =
      Pattern.compile(".*\\.basis|conditions\\.(averaged|refusal)");

  private static final int MOST_BLOCKS_OF_SHORT_CHECK = 9;

  private final Calculation calculation;
  private final boolean comparisons;
  private final Set<Block> explained = new HashSet<>();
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
            .filter(section -> section.chapter() == chapter && !repeatsAnotherChapter(section))
            .filter(
                section ->
                    comparisons
                        || !isComparison(section)
                        || section.blocks().stream().anyMatch(Check.class::isInstance))
            .toList();
    List<Section> digested =
        withRatioTables(chapter, sections)
            .map(this::section)
            .filter(section -> !section.blocks().isEmpty())
            .toList();
    return (chapter == Chapter.BODY || chapter == Chapter.HEAD ? joinShort(digested) : digested)
        .stream();
  }

  /** Where each section is of another footing or borehole, their checks must not share a table. */
  private static Stream<Section> withRatioTables(Chapter chapter, List<Section> sections) {
    return chapter == Chapter.OTHER_FOOTINGS || chapter == Chapter.BOREHOLES
        ? sections.stream().flatMap(section -> RatioTable.gather(List.of(section)).stream())
        : RatioTable.gather(sections).stream();
  }

  /** Short checks in a row share a heading, since each one's line names it. */
  private static List<Section> joinShort(List<Section> sections) {
    List<Section> joined = new ArrayList<>();
    for (int start = 0; start < sections.size(); ) {
      boolean introduces =
          sections.get(start).blocks().stream().allMatch(Block.Note.class::isInstance);
      int checks =
          (int)
              sections.stream()
                  .skip(introduces ? start + 1 : start)
                  .takeWhile(Digest::isShortCheck)
                  .count();
      int length = introduces ? checks + 1 : Math.max(1, checks);
      List<Section> run = sections.subList(start, start + length);
      Section first = run.get(0);
      // The note on the head's forces leads into the checks, but does not name them.
      int named = length > 1 && first.title().key().equals("head.forces") ? 1 : 0;
      Text title =
          (introduces && named == 0) || length - named == 1
              ? run.get(named).title()
              : text("report.digest.joined", run.get(named).title(), length - named - 1);
      joined.add(
          new Section(
              first.chapter(),
              title,
              run.stream().flatMap(section -> section.blocks().stream()).toList()));
      start += length;
    }
    return joined;
  }

  private static boolean isShortCheck(Section section) {
    List<Block> blocks = section.blocks();
    return blocks.size() <= MOST_BLOCKS_OF_SHORT_CHECK
        && blocks.get(blocks.size() - 1) instanceof Check check
        && check.load() != null
        && check.condition().isEmpty();
  }

  /**
   * A head's P–M diagram decides nothing either, but is the point of a report on the head alone.
   */
  private boolean isComparison(Section section) {
    String title = section.title().key();
    return COMPARISONS.contains(title) || (title.equals("head.diagram") && hasGround());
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
          && (!isForEachLoad(illustration.figure()) || printed.add(kind));
    } else if (ZeroTerms.isIdle(block)) {
      // In a design that fails, the zero may be why.
      return calculation.verdict() == Verdict.NG;
    } else if (block instanceof Table table && table.caption().key().equals("levels.title")) {
      // The section through the ground has these.
      return false;
    } else if (block instanceof Table table && table.caption().key().equals("head.forces")) {
      // The tables of reactions and of the lateral analysis have these.
      return !hasGround();
    } else if (block instanceof Block.Given given
        && given.value().description().key().equals("head.virtual.moment")) {
      // Only the head's P–M diagram has a use for it.
      return comparisons || !hasGround();
    } else if (block instanceof Block.Step step
        && step.result().description().key().equals("settlement.cpt.literal")) {
      // What the code's misprint would give.
      return comparisons;
    } else if (block instanceof Block.Heading heading) {
      // A sum names itself.
      return !heading.title().key().equals("common.total")
          && (!LOAD_HEADINGS.contains(heading.title().key())
              || following.stream()
                  .takeWhile(later -> !(later instanceof Block.Heading))
                  .noneMatch(Check.class::isInstance));
    } else if (block instanceof Block.Note note
        && EXPLANATIONS.matcher(note.text().key()).matches()) {
      return explained.add(note);
    } else if (block instanceof Block.Step
        || (block instanceof Block.Given given && given.value().symbol().index().isEmpty())) {
      return printed.add(block);
    }
    return true;
  }

  private static boolean isForEachLoad(Figure figure) {
    return (figure instanceof PilePlan || figure instanceof Plot || figure instanceof Plot.Panels)
        && !figure.caption().key().equals(Text.EMPTY.key());
  }

  /** It sets side by side two ratios that the summary has, or lists layers as not assessed. */
  private static boolean repeatsAnotherChapter(Section section) {
    List<Block> blocks = section.blocks();
    boolean plain =
        blocks.stream()
            .allMatch(
                block ->
                    block instanceof Table
                        || (block instanceof Block.Note note
                            && note.kind() == Block.Note.Kind.PLAIN));
    List<Table.Row> rows =
        blocks.stream()
            .filter(Table.class::isInstance)
            .flatMap(table -> ((Table) table).rows().stream())
            .toList();
    boolean unassessed =
        !rows.isEmpty()
            && rows.stream()
                .allMatch(row -> row.cells().contains(cell(text("seismic.finding.unknown"))));
    return plain && (unassessed || section.title().key().equals("body.governing.title"));
  }

  private boolean hasGround() {
    return calculation.values().containsKey("axial.design");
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
