package io.pilebook.methods.numerics;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is worked out once, when first asked for. Until then its inputs count as unread. */
public final class Lazy<T> {
  private final Supplier<T> work;
  private @Nullable T value;

  public Lazy(Supplier<T> work) {
    this.work = work;
  }

  public T get() {
    if (value == null) {
      value = work.get();
    }
    return value;
  }
}
