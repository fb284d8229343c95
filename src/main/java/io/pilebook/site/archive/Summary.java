package io.pilebook.site.archive;

import io.pilebook.calc.Verdict;
import io.pilebook.text.Language;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * The little that the archive needs of a page, and all of it that a build keeps in memory.
 *
 * @param downloads the names of the files beside the page, itself included
 */
public record Summary(
    String source,
    Kind kind,
    Verdict verdict,
    Language language,
    List<String> tags,
    List<String> downloads,
    Map<Fact, String> facts) {
  public enum Kind {
    DESIGN,
    PAGE,
    VOLUME
  }

  /** What the index shows or searches, already as text. */
  public enum Fact {
    TITLE,
    PROJECT,
    NUMBER,
    REVISION,
    DATE,
    PILE_TYPE,
    PILE_SIZE,
    RATIO,
    GOVERNING,
    LOAD,
    NOT_CHECKED,
    WORDS,
    /** The page's text, a phrase a line, as {@link PageText} gives it. */
    PASSAGES,
    /** The ids that other pages may link to, one a line. */
    ANCHORS,
    /** Its links to such ids. */
    HEADING_LINKS
  }

  /** Empty if the page has no such fact. */
  public String get(Fact fact) {
    return facts.getOrDefault(fact, "");
  }

  public Summary with(Map<Fact, String> more) {
    Map<Fact, String> all = new EnumMap<>(facts);
    all.putAll(more);
    return new Summary(source, kind, verdict, language, tags, downloads, all);
  }

  /** A broken file is listed among the designs, where it will be noticed. */
  public boolean isListedAsDesign() {
    return kind == Kind.DESIGN || verdict != Verdict.NONE;
  }

  /** The folder of {@code content/} that holds the source: {@code a/}, or empty. */
  public String sourceFolder() {
    return source.substring(0, source.lastIndexOf('/') + 1);
  }
}
