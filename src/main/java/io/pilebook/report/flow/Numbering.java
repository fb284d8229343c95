package io.pilebook.report.flow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Numbers headings 1. / 1.1 / (1), and equations, tables and figures within their chapter. */
public final class Numbering {
  /** A chapter (level 1), a section (2) or a minor heading (3). */
  public record Heading(int level, String id, String number, Markup title) {
    /** The number as a sentence or a table quotes it. */
    public String reference() {
      return number.endsWith(".") ? number.substring(0, number.length() - 1) : number;
    }
  }

  /** What is counted within a chapter. */
  enum Counter {
    SECTION,
    MINOR,
    EQUATION,
    TABLE,
    FIGURE
  }

  private final String idPrefix;
  private final List<Heading> outline = new ArrayList<>();
  private final Map<Counter, Integer> counts = new EnumMap<>(Counter.class);
  private int chapters;
  private int anchors;
  private String chapter = "";

  /** The prefix keeps ids apart where several reports share a document. */
  Numbering(String idPrefix) {
    this.idPrefix = idPrefix;
  }

  /** The chapters and sections so far. */
  public List<Heading> outline() {
    return Collections.unmodifiableList(outline);
  }

  /** The chapter or section that is being written. */
  Optional<Heading> current() {
    return outline.isEmpty() ? Optional.empty() : Optional.of(outline.get(outline.size() - 1));
  }

  public String id(String name) {
    return idPrefix + name;
  }

  /** A new id for something that has no number. */
  String anchor(String kind) {
    return id(kind + "-" + ++anchors);
  }

  Heading chapter(@Nullable String name, Markup title) {
    chapter = Integer.toString(++chapters);
    return open(name == null ? "chapter-" + chapter : name, chapter + ".", title);
  }

  Heading appendix(String name, String letter, Markup label, Markup title) {
    chapter = letter;
    return open(name, label.plain(), title);
  }

  private Heading open(String name, String number, Markup title) {
    counts.clear();
    return listed(new Heading(1, id(name), number, title));
  }

  Heading section(Markup title) {
    String number = next(Counter.SECTION);
    counts.remove(Counter.MINOR);
    return listed(new Heading(2, id("section-" + number), number, title));
  }

  Heading minor(Markup title) {
    return new Heading(3, anchor("heading"), "(" + count(Counter.MINOR) + ")", title);
  }

  /** A heading of a plain page, which has no numbers. */
  Heading unnumbered(int level, Markup title) {
    Heading heading = new Heading(level, anchor("heading"), "", title);
    return level < 3 ? listed(heading) : heading;
  }

  String next(Counter counter) {
    return (chapter.isEmpty() ? "" : chapter + ".") + count(counter);
  }

  private int count(Counter counter) {
    return counts.merge(counter, 1, Integer::sum);
  }

  private Heading listed(Heading heading) {
    outline.add(heading);
    return heading;
  }
}
