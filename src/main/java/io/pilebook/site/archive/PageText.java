package io.pilebook.site.archive;

import io.pilebook.site.archive.Summary.Fact;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.parser.Parser;

/**
 * What can be searched for and linked to in a finished page. The tags are scanned in one pass,
 * since parsing half a megabyte of formulas would take longer than writing them did.
 */
public final class PageText {
  /** Starts the line of a section, and parts its id from its heading. */
  static final String SECTION = "\t";

  private static final Set<String> INLINE =
      Set.of(
          "a", "b", "i", "u", "s", "em", "strong", "span", "var", "sub", "sup", "code", "del",
          "small");
  private static final Set<String> UNREAD = Set.of("svg", "nav", "details", "script", "style");
  private static final Pattern QUANTITY =
      Pattern.compile("[-−+*(\\s]*+[\\d.,]++\\)?+( [^\\s가-힣]{1,8})?");

  private final StringBuilder passages = new StringBuilder(SECTION + SECTION + "\n");
  private final StringBuilder anchors = new StringBuilder();
  private final StringBuilder phrase = new StringBuilder();
  private final Set<String> inSection = new HashSet<>();
  private String headingId = "";
  private boolean inGlossary;

  private PageText() {}

  /** The page's {@link Fact#PASSAGES} and {@link Fact#ANCHORS}. */
  public static Map<Fact, String> of(String html) {
    PageText text = new PageText();
    int at = Math.max(0, Math.max(html.indexOf("<body"), html.indexOf("<main")));
    for (int open = html.indexOf('<', at); open >= 0; open = html.indexOf('<', at)) {
      text.phrase.append(html, at, open);
      int close = html.indexOf('>', open);
      if (close < 0) {
        break;
      }
      String name = nameAt(html, open + 1);
      int end = UNREAD.contains(name) ? html.indexOf("</" + name, close) : -1;
      text.tag(name, html.substring(open, close));
      at = Math.max(close + 1, end);
    }
    return Map.of(Fact.PASSAGES, text.passages.toString(), Fact.ANCHORS, text.anchors.toString());
  }

  private static String nameAt(String html, int start) {
    int end = start + 1;
    while (end < html.length() && Character.isLetterOrDigit(html.charAt(end))) {
      end++;
    }
    return html.substring(start, end);
  }

  private void tag(String name, String tag) {
    boolean heading = name.equals("h2") || name.equals("h3");
    String id = tag.length() > name.length() + 1 ? idOf(tag) : "";
    if (heading ? !id.isEmpty() : id.startsWith("text-")) {
      anchors.append(id).append('\n');
    }
    if (name.endsWith("svg")) {
      phrase.append(' ');
    } else if (!INLINE.contains(name.startsWith("/") ? name.substring(1) : name)) {
      if (!phrase.isEmpty()) {
        endPhrase();
      }
      headingId = heading ? id : "";
      inGlossary = name.equals("div") && tag.contains("class=\"symbol");
    }
  }

  /** The list of symbols repeats the steps' descriptions, and nobody searches for a bare number. */
  private void endPhrase() {
    String words = inGlossary ? "" : spaced(unescaped(phrase.toString()));
    phrase.setLength(0);
    if (!headingId.isEmpty()) {
      inSection.clear();
      passages.append(SECTION).append(headingId).append(SECTION).append(words).append('\n');
    } else if (words.length() > 1 && inSection.add(words) && !QUANTITY.matcher(words).matches()) {
      passages.append(words).append('\n');
    }
  }

  private static String idOf(String tag) {
    int start = tag.indexOf(" id=\"") + " id=\"".length();
    int end = start < " id=\"".length() ? -1 : tag.indexOf('"', start);
    return end < 0 ? "" : unescaped(tag.substring(start, end));
  }

  private static String unescaped(String html) {
    return html.indexOf('&') < 0 ? html : Parser.unescapeEntities(html, false);
  }

  private static String spaced(String text) {
    StringBuilder words = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      if (next > ' ' && next != '\u00a0') {
        words.append(next);
      } else if (!words.isEmpty() && words.charAt(words.length() - 1) != ' ') {
        words.append(' ');
      }
    }
    return words.toString().stripTrailing();
  }
}
