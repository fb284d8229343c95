package io.pilebook.report;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Section;
import io.pilebook.prose.Prose;
import io.pilebook.report.flow.Flow;
import io.pilebook.report.flow.ProseFlow;
import io.pilebook.text.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts the chapters of a report, and the engineer's text among them, in their order. */
final class Body {
  private static final String SUMMARY = "summary";

  private final Report report;
  private final Flow flow;
  private final ProseFlow prose;

  Body(Report report, Flow flow, ProseFlow prose) {
    this.report = report;
    this.flow = flow;
    this.prose = prose;
  }

  void write() {
    chapter(SUMMARY, text("report.summary"), () -> new SummaryChapter(report, flow).write());
    for (Chapter chapter : Chapter.values()) {
      List<Section> sections =
          report.calculation().sections().stream()
              .filter(section -> section.chapter() == chapter)
              .toList();
      chapter(chapter.id(), chapter.title(), sections.isEmpty() ? null : () -> sections(sections));
    }
    Closing closing = new Closing(report, flow);
    closing.notChecked();
    closing.specialNotes();
    chapter("conclusion", text("report.conclusion"), closing::conclusion);
    chapter(
        "references",
        text("report.references"),
        closing.sources().isEmpty() ? null : closing::references);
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

  private void sections(List<Section> sections) {
    Text previous = Text.EMPTY;
    for (Section section : sections) {
      boolean repeatsChapter =
          sections.size() == 1
              && flow.phrases()
                  .of(section.title())
                  .equals(flow.phrases().of(section.chapter().title()));
      if (!section.title().equals(Text.EMPTY)
          && !section.title().equals(previous)
          && !repeatsChapter) {
        flow.section(section.title());
      }
      previous = section.title();
      section.blocks().forEach(flow::add);
    }
  }
}
