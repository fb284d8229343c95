package io.pilebook.methods.steps;

import io.pilebook.calc.Sheet;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.InputException;
import io.pilebook.model.keys.Key;
import io.pilebook.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** Input that a check lacks, which makes it not checked and is no error. */
public final class Missing {
  private Missing() {}

  /** The paths of those keys that are neither given nor have a default. */
  public static List<String> among(Fields fields, Key<?>... keys) {
    List<String> paths = new ArrayList<>();
    for (Key<?> key : keys) {
      if (fields.find(key).isEmpty()) {
        paths.add(fields.pathOf(key));
      }
    }
    return List.copyOf(paths);
  }

  /**
   * Does work whose inputs are optional. If it asks for any, none of it is written, and the report
   * lists it as not checked with those keys.
   */
  public static <T> Finding<T> resultIfPossible(
      String id, Text subject, Function<Sheet, T> work, Sheet sheet) {
    try {
      return Finding.done(sheet.allOrNothing(work));
    } catch (InputException e) {
      return Finding.listed(id, subject, e.keys(), sheet);
    }
  }

  /** As {@link #resultIfPossible}, for work that only writes. */
  public static void ifPossible(String id, Text subject, Consumer<Sheet> work, Sheet sheet) {
    Finding<Sheet> unused =
        resultIfPossible(
            id,
            subject,
            page -> {
              work.accept(page);
              return page;
            },
            sheet);
  }
}
