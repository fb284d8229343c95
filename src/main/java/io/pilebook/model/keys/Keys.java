package io.pilebook.model.keys;

import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Declares the keys of one package, and remembers them for the schema.
 *
 * <pre>{@code
 * private static final Keys KEYS = new Keys("driven");
 * static final Key<Amount> TAPER = KEYS.amount("pile.taper", ANGLE, "0 deg", "5 deg", "0 deg");
 * }</pre>
 */
public final class Keys {
  private final String bundle;
  private final List<Key<?>> declared = new ArrayList<>();

  public Keys(String bundle) {
    this.bundle = bundle;
  }

  public List<Key<?>> all() {
    return List.copyOf(declared);
  }

  public <T> Key<T> of(String path, ValueType<T> type, @Nullable String fallback) {
    Key<T> key = new Key<>(bundle, path, type, fallback);
    declared.add(key);
    return key;
  }

  public void add(Key<?> key) {
    declared.add(key);
  }

  public Key<Amount> amount(String path, Measure measure, String least, String most) {
    return amount(path, measure, least, most, null);
  }

  public Key<Amount> amount(
      String path, Measure measure, String least, String most, @Nullable String fallback) {
    return of(path, new AmountType(measure, least, most), fallback);
  }

  /** A resistance factor: above 0 and at most 1. */
  public Key<Amount> resistanceFactor(String path) {
    return amount(path, Measure.FACTOR, "0.01", "1");
  }

  public Key<Integer> count(String path, int least, int most, @Nullable String fallback) {
    return of(path, new CountType(least, most), fallback);
  }

  public Key<String> text(String path) {
    return of(path, new TextType(), null);
  }

  public Key<Boolean> flag(String path, @Nullable String fallback) {
    return of(path, ChoiceType.FLAG, fallback);
  }

  public <E extends Enum<E>> Key<E> choice(String path, Class<E> type, @Nullable String fallback) {
    return of(path, ChoiceType.of(type), fallback);
  }

  public <T> Key<List<T>> list(String path, ValueType<T> element, int most) {
    return of(path, new ListType<>(element, most), null);
  }

  public Key<List<Fields>> items(String path, int most) {
    return of(path, new ItemsType(most), null);
  }
}
