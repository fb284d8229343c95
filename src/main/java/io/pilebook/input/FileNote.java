package io.pilebook.input;

import static io.pilebook.text.Text.text;

import io.pilebook.text.Text;

/** What a reader says of a data file without refusing it: what it read, assumed or left out. */
public record FileNote(Position position, Text message) {
  public static FileNote at(Position position, String id, Object... arguments) {
    return new FileNote(position, text(id, arguments));
  }
}
