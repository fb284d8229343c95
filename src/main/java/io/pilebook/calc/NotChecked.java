package io.pilebook.calc;

import io.pilebook.text.Text;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A check that the inputs did not allow, with the keys that would.
 *
 * @param declared what the engineer says of it; the verdict is the same with or without
 */
public record NotChecked(String id, Text text, List<String> keys, @Nullable Declaration declared) {
  /** The id when no load meets the pile's bearing resistance. */
  public static final String BEARING = "axial";

  /** Where the item is checked, or why it does not apply. */
  public record Declaration(Kind kind, Text statement) {
    public enum Kind {
      ELSEWHERE,
      NOT_APPLICABLE;

      public String id() {
        return name().toLowerCase(Locale.ROOT);
      }
    }

    public Text sentence() {
      return Text.text("declarations." + kind.id(), statement);
    }
  }

  public NotChecked(String id, Text text, List<String> keys) {
    this(id, text, keys, null);
  }

  public NotChecked declaring(Declaration declaration) {
    return new NotChecked(id, text, keys, declaration);
  }
}
