package io.pilebook.cli;

import io.pilebook.input.FileNote;
import java.util.List;

/** Says on standard error what was read from data files, and what was left out. */
final class FileNoteText {
  private FileNoteText() {}

  /** Those that are no warnings. */
  static void print(List<FileNote> notes, Terminal terminal) {
    for (FileNote note : notes.stream().filter(any -> !any.warning()).toList()) {
      String place = terminal.show(note.position().file()) + ":" + note.position().line();
      terminal.err().line(place + ": note: " + terminal.wording().plain(note.message()));
    }
  }
}
