package io.pilebook.editor.view;

import io.pilebook.editor.form.FormWording;
import io.pilebook.editor.source.DesignText;
import io.pilebook.files.Folders;
import io.pilebook.input.BadFileException;
import io.pilebook.input.Diagnostic;
import io.pilebook.input.FileNote;
import io.pilebook.input.Position;
import io.pilebook.input.RefusedFileException;
import io.pilebook.project.Failures;
import io.pilebook.project.ProjectKeys;
import io.pilebook.results.Json;
import io.pilebook.text.Text;
import io.pilebook.text.Wording;
import java.nio.file.Path;
import java.util.List;

/** A design's errors, each with the place of its field. */
public record Faults(Path file, DesignText markdown, Wording wording) {
  /** This error lists the cases of a reaction file, which the form offers as rows. */
  private static final String UNNAMED_CASES = "footings.read.no_cases";

  public List<Json.Members> of(List<Diagnostic> errors) {
    return errors.stream().map(this::inDesign).toList();
  }

  /** Whatever stopped a request. */
  public static List<Json.Members> ofFailure(Throwable failure, Wording wording) {
    if (failure instanceof BadFileException bad) {
      return bad.errors().stream().map(error -> inFile(error, wording)).toList();
    } else if (failure instanceof RefusedFileException refused) {
      Diagnostic error = refused.at(Position.startOf(Path.of(""))).errors().get(0);
      return List.of(worded(error.message(), error.hint(), error.key(), wording));
    }
    return List.of(worded(Failures.describe(failure), Failures.hint(failure), "", wording));
  }

  static Json.Members inFile(Diagnostic error, Wording wording) {
    return at(error.position(), worded(error.message(), error.hint(), error.key(), wording));
  }

  static Json.Members ofNote(FileNote note, Wording wording) {
    return at(
        note.position(),
        Json.object().put("message", wording.plain(note.message())).put("warning", note.warning()));
  }

  private static Json.Members at(Position position, Json.Members fault) {
    return fault
        .put("file", Folders.composed(String.valueOf(position.file().getFileName())))
        .put("line", position.line());
  }

  private Json.Members inDesign(Diagnostic error) {
    Position position = error.position();
    boolean own = position.file().equals(file);
    boolean inBody = own && markdown.inputs().isPresent() && position.line() >= markdown.bodyLine();
    Json.Members fault =
        inBody
            ? inFile(error, wording).put("bodyLine", position.line() - markdown.bodyLine() + 1)
            : inFile(error, wording)
                .put("key", error.key())
                .put(
                    "place", Places.of(error.key(), own ? markdown.placesAt(position) : List.of()));
    if (error.message().key().equals(UNNAMED_CASES)) {
      fault.put("names", error.message().arguments().get(0));
    }
    return own ? fault.put("file", null) : fault;
  }

  /** A message that quotes what was typed keeps its words. */
  private static Json.Members worded(Text message, Text hint, String key, Wording wording) {
    FormWording words = new FormWording(ProjectKeys.SCHEMA, wording);
    boolean quotes = message.arguments().stream().anyMatch(String.class::isInstance);
    return Json.object()
        .put("message", quotes ? wording.plain(words.forTheForm(message)) : words.say(message, key))
        .put("hint", words.say(hint, key));
  }
}
