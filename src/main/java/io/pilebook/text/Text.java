package io.pilebook.text;

import java.util.List;
import java.util.Optional;

/**
 * A sentence not yet put into a language: a message key and its arguments.
 *
 * <p>The key's first word names its bundle: {@code driven.tip} is in {@code
 * messages/driven_ko.properties} and {@code driven_en.properties}. An argument is a {@link Text},
 * an {@link Amount}, a number, a {@link Wording.Span}, a list of these, or a string, which is never
 * interpreted.
 */
public record Text(String key, List<Object> arguments) {
  public static final Text EMPTY = literal("");

  public Text {
    arguments = List.copyOf(arguments);
  }

  public static Text text(String key) {
    return new Text(key, List.of());
  }

  public static Text text(String key, Object... arguments) {
    return new Text(key, List.of(arguments));
  }

  /**
   * What the user should do about this sentence, which a signed report leaves out: the message
   * {@code KEY.advice}, or that of a sentence that this one quotes.
   */
  public Optional<Text> advice() {
    return sibling(".advice");
  }

  /**
   * A limit of the method or of its source, which the report gathers in an appendix: the message
   * {@code KEY.caveat}, or that of a sentence that this one quotes.
   */
  public Optional<Text> caveat() {
    return sibling(".caveat");
  }

  private Optional<Text> sibling(String suffix) {
    return Bundles.has(key + suffix)
        ? Optional.of(new Text(key + suffix, arguments))
        : arguments.stream()
            .filter(Text.class::isInstance)
            .flatMap(quoted -> ((Text) quoted).sibling(suffix).stream())
            .findFirst();
  }

  /** Whether all of this is for the user, so that a signed report has none of it. */
  public boolean isAdvice() {
    return key.endsWith(".advice");
  }

  /** Words that are the same in every language, such as a name that the engineer typed. */
  public static Text literal(String words) {
    return text("common.literal", words);
  }

  /** The first few of many names, and how many more there are. */
  public static Text some(List<String> names) {
    int shown = 10;
    return names.size() <= shown
        ? text("common.literal", names)
        : text("common.some", names.subList(0, shown), names.size() - shown);
  }

  /** Checks are grouped by their titles, and a record's own methods are slow until optimised. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Text that && key.equals(that.key) && arguments.equals(that.arguments);
  }

  @Override
  public int hashCode() {
    return 31 * key.hashCode() + arguments.hashCode();
  }
}
