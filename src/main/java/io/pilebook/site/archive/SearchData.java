package io.pilebook.site.archive;

import io.pilebook.results.Json;
import io.pilebook.site.archive.Summary.Fact;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * What the archive's scripts read. They are scripts and not JSON, because a page that is opened
 * from a file may not fetch.
 */
public final class SearchData {
  private SearchData() {}

  /** Source, title and address of each page, in the order of the index. Every page loads this. */
  static byte[] pages(List<Summary> pages) {
    return pages(pages, source -> Addresses.folderOf(source) + Addresses.PAGE);
  }

  public static byte[] pages(List<Summary> pages, UnaryOperator<String> addressOfSource) {
    return script(
            "pilebookPages",
            pages.stream()
                .sorted(Listing.ORDER)
                .filter(page -> page.downloads().contains(Addresses.PAGE))
                .map(
                    page ->
                        List.of(
                            page.source(),
                            page.get(Fact.TITLE),
                            Addresses.href(addressOfSource.apply(page.source()))))
                .toList())
        .getBytes(StandardCharsets.UTF_8);
  }

  /**
   * Each page's own words, and then its sections: an id and numbers in a list of phrases, the
   * heading's first. Reports share most phrases, so the list grows slowly.
   */
  public static byte[] text(List<Summary> pages) {
    Map<String, Integer> phrases = new LinkedHashMap<>();
    List<List<Object>> sections = new ArrayList<>();
    for (Summary page : pages) {
      sections.add(List.of(page.source(), sections(page, phrases)));
    }
    String words =
        script(
            "pilebookSearch",
            pages.stream().map(page -> List.of(page.source(), page.get(Fact.WORDS))).toList());
    return (words
            + script("pilebookSections", sections)
            + script("pilebookPhrases", phrases.keySet()))
        .getBytes(StandardCharsets.UTF_8);
  }

  private static List<List<Object>> sections(Summary page, Map<String, Integer> phrases) {
    List<List<Object>> sections = new ArrayList<>();
    for (String line : page.get(Fact.PASSAGES).lines().toList()) {
      int words = line.lastIndexOf(PageText.SECTION);
      if (words > 0) {
        sections.add(new ArrayList<>(List.of(line.substring(1, words))));
      }
      sections
          .get(sections.size() - 1)
          .add(phrases.computeIfAbsent(line.substring(words + 1), unused -> phrases.size()));
    }
    return sections;
  }

  private static String script(String name, Object value) {
    return "window." + name + " = " + Json.line(value);
  }
}
