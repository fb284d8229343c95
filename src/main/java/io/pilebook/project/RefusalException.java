package io.pilebook.project;

import static io.pilebook.text.Text.text;

import io.pilebook.text.Text;

/** A request that cannot be met as it stands, and is not the fault of any one line of a file. */
public final class RefusalException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Text reason;
  private final transient Text hint;

  /** The bundle holds {@code key} and {@code key.hint}, which share the arguments. */
  public RefusalException(String key, Object... arguments) {
    super(key);
    this.reason = text(key, arguments);
    this.hint = text(key + ".hint", arguments);
  }

  public Text reason() {
    return reason;
  }

  public Text hint() {
    return hint;
  }
}
