package io.pilebook.input;

import static io.pilebook.text.Text.text;

import io.pilebook.text.Text;
import io.pilebook.text.Wording;
import java.util.List;

/**
 * What a reader says of a data file without refusing it: what it read, assumed or left out.
 *
 * @param warning whether the engineer may have meant something else
 */
public record FileNote(Position position, Text message, boolean warning) {
  /** A warning. */
  public static FileNote at(Position position, String id, Object... arguments) {
    return new FileNote(position, text(id, arguments), true);
  }

  public static FileNote plain(Position position, String id, Object... arguments) {
    return new FileNote(position, text(id, arguments), false);
  }

  /** The warnings as sentences, each after the name of its file and its line. */
  public static List<String> warningLines(List<FileNote> notes, Wording wording) {
    return warnings(notes).stream()
        .map(
            note ->
                note.position().file().getFileName()
                    + ":"
                    + note.position().line()
                    + ": "
                    + wording.plain(note.message()))
        .toList();
  }

  public static List<Diagnostic> warnings(List<FileNote> notes) {
    return notes.stream()
        .filter(FileNote::warning)
        .map(note -> new Diagnostic(note.position(), "", note.message(), Text.EMPTY))
        .toList();
  }
}
