package io.pilebook.methods.steps;

import io.pilebook.calc.Sheet;
import io.pilebook.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** What one analysis hands to later ones. It is never merely absent. */
public sealed interface Finding<T> {
  record Done<T>(T value) implements Finding<T> {}

  record NotApplicable<T>() implements Finding<T> {}

  /** It applies, but needs these keys. */
  record Unchecked<T>(List<String> keys) implements Finding<T> {}

  static <T> Finding<T> done(T value) {
    return new Done<>(value);
  }

  static <T> Finding<T> notApplicable() {
    return new NotApplicable<>();
  }

  /** Done by {@code work}, unless any keys are missing. */
  static <T> Finding<T> unless(List<String> missing, Supplier<T> work) {
    return missing.isEmpty() ? done(work.get()) : new Unchecked<>(missing);
  }

  /** Also lists it in the report as not checked. */
  static <T> Finding<T> listed(String id, Text subject, List<String> keys, Sheet sheet) {
    sheet.notChecked(id, subject, keys);
    return new Unchecked<>(keys);
  }

  default Optional<T> result() {
    return this instanceof Done<T> done ? Optional.of(done.value()) : Optional.empty();
  }

  default List<String> missing() {
    return this instanceof Unchecked<T> unchecked ? unchecked.keys() : List.of();
  }

  default <R> Finding<R> map(Function<T, R> next) {
    if (this instanceof Done<T> done) {
      return done(next.apply(done.value()));
    }
    return this instanceof Unchecked<T> ? new Unchecked<>(missing()) : notApplicable();
  }
}
