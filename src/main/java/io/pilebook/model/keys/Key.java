package io.pilebook.model.keys;

import io.pilebook.text.Bundles;
import io.pilebook.text.Text;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One key of a design file, such as {@code pile.diameter} or {@code ground.layers[].n}.
 *
 * <p>Its bundle holds {@code BUNDLE.key.PATH}, the short name that reports print, and may hold
 * {@code BUNDLE.help.PATH}, a sentence for the key reference. A path may be both a key and a
 * mapping of further keys, as {@code axial.resistance_factor} is.
 */
public final class Key<T> {
  private final String bundle;
  private final String path;
  private final String scope;
  private final String name;
  private final ValueType<T> type;
  private final @Nullable String fallback;
  private volatile @Nullable T parsedFallback;
  private boolean fact;
  private String origin;
  private Text label;

  /** {@code fallback} is the default as it would be typed, or null. */
  public Key(String bundle, String path, ValueType<T> type, @Nullable String fallback) {
    this.bundle = bundle;
    this.path = path;
    this.origin = path;
    this.label = Text.text(bundle + ".key." + path);
    this.scope = path.substring(0, path.lastIndexOf(']') + 1).intern();
    this.name = scope.isEmpty() ? path : path.substring(scope.length() + 1);
    this.type = type;
    this.fallback = fallback;
  }

  /** Marks a plain fact, such as a soil's void ratio, which no one expects every method to use. */
  public Key<T> asFact() {
    fact = true;
    return this;
  }

  /** The same key within each item of a list, where it stands in for the design's own. */
  public Key<T> within(Key<List<Fields>> list) {
    return at(list.path + "[]." + path);
  }

  /** The same key at another place, under the same name and help. */
  public Key<T> at(String other) {
    Key<T> repeated = new Key<>(bundle, other, type, null);
    repeated.origin = origin;
    repeated.label = label;
    return repeated;
  }

  /** The path at which the key was declared. */
  public String origin() {
    return origin;
  }

  public boolean isRepeated() {
    return !origin.equals(path);
  }

  public boolean isFact() {
    return fact;
  }

  public String path() {
    return path;
  }

  public ValueType<T> type() {
    return type;
  }

  public @Nullable String fallback() {
    return fallback;
  }

  /** The default, parsed on first use. */
  public Optional<T> defaultValue() {
    if (parsedFallback == null && fallback != null) {
      parsedFallback = type.parse(fallback);
    }
    return Optional.ofNullable(parsedFallback);
  }

  public Text label() {
    return label;
  }

  public Optional<Text> help() {
    String key = bundle + ".help." + origin;
    return Bundles.has(key) ? Optional.of(Text.text(key)) : Optional.empty();
  }

  /**
   * A chosen word as reports print it: {@code BUNDLE.choice.PATH.WORD}, or else the word itself.
   */
  public Text choiceLabel(Object choice) {
    ValueType<?> words = type instanceof EitherType<?> either ? either.words() : type;
    String word =
        words instanceof ChoiceType<?> options ? options.spelling(choice) : choice.toString();
    String key = bundle + ".choice." + origin + "." + word;
    return Bundles.has(key) ? Text.text(key) : Text.literal(word);
  }

  /** The list whose items hold this key, as {@code ground.layers[]}; empty at the top level. */
  public String scope() {
    return scope;
  }

  /** The path within its scope. */
  public String name() {
    return name;
  }
}
