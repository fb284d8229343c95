package io.pilebook.report;

import io.pilebook.report.flow.Numbering;
import io.pilebook.report.flow.Variables;
import io.pilebook.report.pdf.Bookmark;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The table of contents, as template variables. */
final class Contents {
  /** More entries than this are set in two columns, so that they stay on one page. */
  private static final int ONE_COLUMN = 36;

  private static final int TWO_COLUMNS = 84;

  private Contents() {}

  static List<Map<String, Object>> entries(List<Numbering.Heading> outline) {
    return outline.stream()
        .map(
            heading ->
                new Variables()
                    .with("level", heading.level())
                    .with("id", heading.id())
                    .with("number", heading.number())
                    .with("title", heading.title().withoutLinks())
                    .map())
        .toList();
  }

  /** The entries in one or two columns; the second starts with a chapter. */
  static List<List<Map<String, Object>>> columns(
      List<Numbering.Heading> headings, boolean withSections) {
    List<Numbering.Heading> outline =
        headings.stream().filter(heading -> withSections || heading.level() == 1).toList();
    int size = outline.size();
    int split =
        IntStream.range(1, size)
            .filter(
                at ->
                    (size > ONE_COLUMN || !withSections)
                        && size <= TWO_COLUMNS
                        && outline.get(at).level() == 1)
            .boxed()
            .min(Comparator.comparingInt(at -> Math.abs(2 * at - size - 1)))
            .orElse(size);
    return Stream.of(outline.subList(0, split), outline.subList(split, size))
        .filter(column -> !column.isEmpty())
        .map(Contents::entries)
        .toList();
  }

  static List<Bookmark> bookmarks(List<Numbering.Heading> outline, int deeperBy) {
    return outline.stream()
        .map(
            heading ->
                new Bookmark(
                    heading.level() + deeperBy,
                    heading.id(),
                    heading.number() + " " + heading.title().plain()))
        .toList();
  }
}
