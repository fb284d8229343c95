package io.pilebook.editor.source;

import io.pilebook.input.decoding.SourceText;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A file's text as the reader sees it: composed, with plain line ends and nothing invisible. Each
 * character remembers where it came from, so a change leaves all the others as they were stored.
 */
final class CleanText {
  private static final Pattern LINE_END = Pattern.compile("\\r{0,2}\\n|\\r");

  /** A line end, a decomposed Hangul syllable, or a character with its accents. */
  private static final Pattern CLUSTER =
      Pattern.compile("(?s)\\r{0,2}\\n|\\r|.[\\p{M}\\u1160-\\u11FF]*+");

  private static final Pattern WIDE_COLON =
      Pattern.compile("(?m)^ *+(?:- ++)?[a-z_][a-z0-9_]{0,60}+ ?：");

  private final String stored;
  private final String text;

  /** One more than the text has characters: the last is the end of the stored text. */
  private final int[] origins;

  private CleanText(String stored, String text, int[] origins) {
    this.stored = stored;
    this.text = text;
    this.origins = origins;
  }

  static CleanText of(String stored) {
    StringBuilder text = new StringBuilder();
    int[] origins = new int[stored.length() + 1];
    for (Matcher cluster = CLUSTER.matcher(stored); cluster.find(); ) {
      String clean = clean(cluster.group());
      if (text.length() + clean.length() >= origins.length) {
        origins = Arrays.copyOf(origins, 2 * (origins.length + clean.length()));
      }
      for (int i = 0; i < clean.length(); i++) {
        origins[text.length() + i] = Math.min(cluster.start() + i, cluster.end());
      }
      text.append(clean);
    }
    origins[text.length()] = stored.length();
    return new CleanText(stored, text.toString(), origins);
  }

  private static String clean(String cluster) {
    char first = cluster.charAt(0);
    if (first == '\r' || first == '\n') {
      return "\n";
    }
    return cluster.length() == 1 && (first == '\t' || (first >= ' ' && first <= '~'))
        ? cluster
        : SourceText.cleanValue(cluster.replaceAll("[\\u2028\\u2029]", " "));
  }

  /** With the odd spaces and wide colons mended that the reader forgives in the inputs. */
  CleanText mended() {
    String spaced = text.replaceAll("[\\p{Zs}\\t]", " ");
    List<MatchResult> colons = WIDE_COLON.matcher(spaced).results().toList();
    StringBuilder mended = new StringBuilder();
    int[] moved = new int[text.length() + colons.size() + 1];
    int done = 0;
    for (MatchResult colon : colons) {
      System.arraycopy(origins, done, moved, mended.length(), colon.end() - done);
      mended.append(spaced, done, colon.end() - 1).append(':');
      done = colon.end();
      if (!spaced.startsWith(" ", done)) {
        moved[mended.length()] = origins[done];
        mended.append(' ');
      }
    }
    System.arraycopy(origins, done, moved, mended.length(), text.length() + 1 - done);
    return new CleanText(stored, mended.append(spaced, done, spaced.length()).toString(), moved);
  }

  String text() {
    return text;
  }

  /** The stored text after splices that do not overlap. New lines end as the file's first does. */
  String apply(List<Splice> splices) {
    Matcher first = LINE_END.matcher(stored);
    String lineEnd = first.find() ? first.group() : "\n";
    StringBuilder changed = new StringBuilder();
    int done = 0;
    for (Splice splice :
        splices.stream()
            .sorted(Comparator.comparingInt(Splice::start).thenComparingInt(Splice::end))
            .toList()) {
      changed.append(stored, done, Math.max(done, origins[splice.start()]));
      changed.append(splice.text().replace("\n", lineEnd));
      done = Math.max(done, origins[splice.end()]);
    }
    return changed.append(stored, done, stored.length()).toString();
  }
}
