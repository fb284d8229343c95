package io.pilebook.site.archive;

import io.pilebook.files.Folders;
import io.pilebook.files.Hashes;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Where everything is in the site. Paths are from its root, with forward slashes. */
public final class Addresses {
  public static final String PAGE = "index.html";
  public static final String REPORT = "report.pdf";
  public static final String VOLUME = "volume.pdf";
  public static final String RESULTS = "results.json";
  public static final String SOURCE = "source.txt";
  public static final String SUMMARY = "summary.csv";

  private static final Set<String> FILES = Set.of(PAGE, REPORT, VOLUME, RESULTS, SOURCE, SUMMARY);
  private static final Pattern AMONG_OUR_FILES =
      Pattern.compile("(assets|tags)/.*\\.[a-z0-9]{2,5}/.*");
  private static final Pattern UNUSABLE_SLUG =
      Pattern.compile("|index|con|prn|aux|nul|(com|lpt)\\d");
  private static final int LONGEST_SLUG = 40;

  private Addresses() {}

  /** The folder of a source's page: {@code a/p3.md} gives {@code a/p3/}. */
  public static String folderOf(String source) {
    return source.substring(0, source.length() - ".md".length()) + "/";
  }

  /** The way from a file or folder back to the root, such as {@code ../../}. */
  public static String rootFrom(String path) {
    return "../".repeat((int) path.chars().filter(c -> c == '/').count());
  }

  /** Whether a page's folder could take the name of one of our files. */
  public static boolean isReserved(String folder) {
    String folded = Folders.folded(folder);
    return Stream.of(folded.split("/")).anyMatch(FILES::contains)
        || AMONG_OUR_FILES.matcher(folded).matches()
        || folded.chars().anyMatch(Character::isISOControl);
  }

  /** Tags that differ only in letter case share a page; no others do. */
  public static String ofTag(String tag) {
    String folded = Folders.folded(tag);
    StringBuilder slug = new StringBuilder();
    folded
        .codePoints()
        .limit(LONGEST_SLUG)
        .forEach(c -> slug.appendCodePoint(Character.isLetterOrDigit(c) ? c : '-'));
    if (!folded.contentEquals(slug) || UNUSABLE_SLUG.matcher(slug).matches()) {
      slug.append('_').append(Hashes.of(List.of(folded)), 0, 8);
    }
    return "tags/" + slug + ".html";
  }

  /** A path as a link holds it. */
  public static String href(String path) {
    StringBuilder href = new StringBuilder();
    for (byte octet : path.getBytes(StandardCharsets.UTF_8)) {
      char c = (char) (octet & 0xFF);
      if (c < 0x80 && (Character.isLetterOrDigit(c) || "-._~/".indexOf(c) >= 0)) {
        href.append(c);
      } else {
        href.append('%').append(HexFormat.of().withUpperCase().toHexDigits(octet));
      }
    }
    return href.toString();
  }
}
