package io.pilebook.files;

import java.util.Comparator;
import java.util.regex.Pattern;

/** Orders names as people do: P2 before P10. */
public final class NaturalOrder {
  private static final Pattern NUMBER = Pattern.compile("[0-9]{1,12}");

  public static final Comparator<String> NAMES =
      Comparator.comparing(NaturalOrder::keyOf).thenComparing(Comparator.naturalOrder());

  private NaturalOrder() {}

  /** Keys sort as their names should. */
  static String keyOf(String name) {
    return NUMBER
        .matcher(Folders.folded(name))
        .replaceAll(digits -> "0".repeat(12 - digits.group().length()) + digits.group());
  }
}
