package io.pilebook.prose;

import io.pilebook.calc.Chapter;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/** The ids and the links of a rendered body. */
public final class Anchors {
  /** Keeps the engineer's ids apart from the report's own. */
  static final String PREFIX = "text-";

  /** The attribute that keeps the target of a link that became text, for a warning. */
  public static final String DEAD = "data-dead";

  private static final Pattern SAFE_LINK =
      Pattern.compile("(?i)(https?://|mailto:).*|(?![/\\\\])[^:\\\\\\p{Cntrl}]*");
  private static final Pattern INTO_OTHER_PAGE = Pattern.compile("(?i)([^:#]+\\.md#)(.+)");

  private Anchors() {}

  /** The ids of the chapters that a report generates. */
  static List<String> places() {
    return Stream.of(
            Stream.of("summary"),
            Stream.of(Chapter.values()).map(Chapter::id),
            Stream.of("conclusion", "references"))
        .flatMap(ids -> ids)
        .toList();
  }

  /**
   * A link that could run a script, leave for the disk or lead to no heading becomes text, marked
   * {@link #DEAD}.
   */
  static void secure(Element body) {
    Set<String> ids = new HashSet<>();
    for (Element element : body.select("[id]")) {
      ids.add(element.id(PREFIX + element.id()).id());
    }
    for (Element link : body.select("a[href]")) {
      String target = link.attr("href").strip();
      Matcher other = INTO_OTHER_PAGE.matcher(target);
      if (!SAFE_LINK.matcher(target).matches()
          || (target.startsWith("#") && !ids.contains(id(target.substring(1))))) {
        link.clearAttributes().tagName("span").attr(DEAD, target);
      } else if (target.startsWith("#")) {
        link.attr("href", "#" + id(target.substring(1)));
      } else if (other.matches() && !places().contains(other.group(2))) {
        link.attr("href", other.group(1) + id(other.group(2)));
      }
    }
  }

  /** An id as the engineer writes it in a link. */
  public static String withoutPrefix(String id) {
    return id.startsWith(PREFIX) ? id.substring(PREFIX.length()) : id;
  }

  /** Editors write a space in a path as %20; a percent sign that is no such escape is itself. */
  public static String decoded(String url) {
    try {
      return URLDecoder.decode(url.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException notEscaped) {
      return url;
    }
  }

  private static String id(String fragment) {
    return PREFIX + decoded(fragment).toLowerCase(Locale.ROOT).replace(' ', '-');
  }
}
