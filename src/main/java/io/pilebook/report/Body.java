package io.pilebook.report;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Check;
import io.pilebook.calc.Section;
import io.pilebook.prose.Prose;
import io.pilebook.report.flow.Flow;
import io.pilebook.report.flow.ProseFlow;
import io.pilebook.text.Text;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts the chapters of a report, and the engineer's text among them, in their order. */
final class Body {
  private static final String SUMMARY = "summary";

  /** These may say no more than that nothing is reduced, which makes no chapter. */
  private static final Set<Chapter> UNDER_AXIAL = Set.of(Chapter.GROUP, Chapter.DOWNDRAG);

  private static final int MOST_BLOCKS_OF_NO_CHAPTER = 4;

  private final Report report;
  private final List<Section> sections;
  private final Flow flow;
  private final ProseFlow prose;
  private final Bibliography bibliography;

  Body(Report report, Flow flow, ProseFlow prose) {
    this.report = report;
    this.sections = report.sections();
    this.flow = flow;
    this.prose = prose;
    this.bibliography = new Bibliography(report, sections, flow);
  }

  void write() {
    chapter(SUMMARY, text("report.summary"), () -> new SummaryChapter(report, flow).write());
    for (Chapter chapter : Chapter.values()) {
      boolean signed = !of(chapter).stream().allMatch(Section::isAside);
      chapter(
          chapter.id(),
          chapter.title(),
          signed && !isSlight(chapter) ? () -> content(chapter) : null);
      if (!signed) {
        sections(of(chapter), true);
      }
    }
    Closing closing = new Closing(report, flow);
    closing.notChecked();
    closing.specialNotes();
    chapter("conclusion", text("report.conclusion"), closing::conclusion);
    chapter(
        "references",
        text("report.references"),
        bibliography.hasReferences() ? bibliography::references : null);
    bibliography.caveats();
  }

  private List<Section> of(Chapter chapter) {
    return sections.stream().filter(section -> section.chapter() == chapter).toList();
  }

  private boolean isSlight(Chapter chapter) {
    return !report.isFull()
        && UNDER_AXIAL.contains(chapter)
        && !of(Chapter.AXIAL).isEmpty()
        && of(chapter).stream().mapToInt(section -> section.blocks().size()).sum()
            <= MOST_BLOCKS_OF_NO_CHAPTER
        && parts(true, chapter.id()).isEmpty()
        && parts(false, chapter.id()).isEmpty();
  }

  private void content(Chapter chapter) {
    if (chapter == Chapter.CONDITIONS) {
      bibliography.codes();
      new Criteria(sections, flow).write();
    }
    sections(of(chapter), chapter != Chapter.CONDITIONS);
    if (chapter == Chapter.AXIAL) {
      Stream.of(Chapter.values())
          .filter(other -> isSlight(other) && !of(other).isEmpty())
          .forEach(
              other -> {
                flow.section(other.title(), other.id());
                of(other).forEach(section -> flow.addAll(section.blocks()));
              });
    }
  }

  /** Text is placed where its chapter would be, even in a report that has no such chapter. */
  private void chapter(String name, Text title, @Nullable Runnable content) {
    List<Prose.Part> before = parts(true, name);
    boolean within = content != null && before.stream().noneMatch(ProseFlow::hasChapter);
    if (!within) {
      standing(before, name);
    }
    if (content != null) {
      flow.chapter(name, title);
      if (within) {
        before.forEach(prose::add);
      }
      content.run();
    }
    standing(parts(false, name), name);
  }

  /** Text around the summary is no part of it, and so needs a chapter of its own. */
  private void standing(List<Prose.Part> parts, String chapter) {
    if (chapter.equals(SUMMARY) && !parts.isEmpty() && !ProseFlow.opensWithChapter(parts.get(0))) {
      flow.chapter(null, text("report.overview"));
    }
    parts.forEach(prose::add);
  }

  private List<Prose.Part> parts(boolean before, String chapter) {
    Prose.Placement placement = new Prose.Placement(before, chapter);
    return report.prose().parts().stream()
        .filter(part -> part.placement().equals(placement))
        .toList();
  }

  /** A chapter's only section needs no heading that says the same. */
  private void sections(List<Section> run, boolean alone) {
    Text previous = Text.EMPTY;
    for (Section section : run) {
      boolean repeatsChapter =
          alone
              && run.size() == 1
              && ((!report.isFull() && section.chapter() != Chapter.STUDIES && !isRecheck(section))
                  || flow.phrases()
                      .of(section.title())
                      .equals(flow.phrases().of(section.chapter().title())));
      if (!section.title().equals(Text.EMPTY)
          && !section.title().equals(previous)
          && !repeatsChapter
          && !section.isAside()) {
        flow.section(section.title());
      }
      if (section.isAside()) {
        flow.addAside(section.title(), section.blocks());
      } else {
        previous = section.title();
        flow.addAll(section.blocks());
      }
    }
  }

  /** Only its heading says what condition its checks are under. */
  private static boolean isRecheck(Section section) {
    return section.blocks().stream()
        .anyMatch(block -> block instanceof Check check && check.condition().isPresent());
  }
}
