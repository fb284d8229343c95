package io.pilebook.editor;

import io.pilebook.editor.http.ValueJson;
import io.pilebook.editor.source.DesignText;
import io.pilebook.editor.view.Faults;
import io.pilebook.editor.view.FormDefaults;
import io.pilebook.editor.view.GivenValues;
import io.pilebook.editor.view.Results;
import io.pilebook.editor.view.ShortestPile;
import io.pilebook.files.Hashes;
import io.pilebook.input.DesignFile;
import io.pilebook.input.DesignReader;
import io.pilebook.input.FileSource;
import io.pilebook.model.DocumentKeys;
import io.pilebook.project.Attempt;
import io.pilebook.project.Evaluator;
import io.pilebook.project.Outcome;
import io.pilebook.project.ProjectKeys;
import io.pilebook.project.RefusalException;
import io.pilebook.project.SizingOutcome;
import io.pilebook.results.Json;
import io.pilebook.results.OfferedTables;
import io.pilebook.text.Wording;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** Calculates one state of a design for the page, in the page's language and the design's units. */
final class Desk {
  private final OpenDesign design;
  private final Wording wording;
  private final Path root;

  Desk(OpenDesign design, Wording wording) {
    this.design = design;
    this.wording = wording;
    this.root = design.workspace().root();
  }

  /** All that the page shows of a design. The results are those of the very bytes that it shows. */
  Object state() throws IOException {
    byte[] bytes = design.read();
    DesignText markdown = DesignText.of(design.file(), bytes);
    Outcome outcome = outcome(bytes);
    Wording inUnits = wordingOf(outcome);
    Faults faults = new Faults(design.file(), markdown, inUnits);
    return Json.object()
        .put("version", Hashes.of(bytes))
        .put("text", markdown.text())
        .put("body", markdown.body())
        .put("inputs", markdown.inputs().map(ValueJson::of).orElse(null))
        .put("charset", markdown.charset())
        .put("canUndo", design.canUndo())
        .put("canRedo", design.canRedo())
        .put("units", inUnits.units().name().toLowerCase(Locale.ROOT))
        .put(
            "defaults",
            new FormDefaults(inUnits)
                .json(design.workspace().settings().fields(), outcome.fields()))
        .put("used", Usage.of(outcome))
        .put("errors", faults.of(outcome.errors()))
        .put("notices", faults.of(outcome.notices()))
        .put("results", new Results(outcome, inUnits).json());
  }

  /** A line of the project's list. */
  Object summary() throws IOException {
    Outcome outcome =
        Attempt.of(root, design.workspace().files(), design.file(), design.name()).outcome();
    return new Results(outcome, wordingOf(outcome)).headline();
  }

  /** The lists as the calculation gets them, with their files read. */
  Object linked() throws IOException {
    DesignFile file =
        new DesignReader(ProjectKeys.SCHEMA, design.workspace().files(), root).read(design.file());
    return new GivenValues(new Wording(wording.language(), file.fields().get(DocumentKeys.UNITS)))
        .lists(file);
  }

  /** A table for Excel, such as {@code footings.csv}, as a build would write it. */
  byte[] table(String name) throws IOException {
    Outcome outcome = outcome(design.read());
    return Optional.ofNullable(
            OfferedTables.files(outcome.calculation(), outcome.wording()).get(name))
        .orElseThrow(() -> new RefusalException("editor.no_table"));
  }

  Object size() throws IOException {
    byte[] bytes = design.read();
    SizingOutcome outcome = new Evaluator(root, holding(bytes)).size(design.file(), design.name());
    Wording inUnits = new Wording(wording.language(), outcome.fields().get(DocumentKeys.UNITS));
    Faults faults = new Faults(design.file(), DesignText.of(design.file(), bytes), inUnits);
    return outcome
        .sizing()
        .map(new ShortestPile(inUnits)::json)
        .orElse(Json.object())
        .put("errors", faults.of(outcome.errors()));
  }

  private Outcome outcome(byte[] bytes) {
    return Attempt.of(root, holding(bytes), design.file(), design.name()).outcome();
  }

  private FileSource holding(byte[] bytes) {
    return file -> file.equals(design.file()) ? bytes : design.workspace().files().read(file);
  }

  private Wording wordingOf(Outcome outcome) {
    return new Wording(wording.language(), outcome.wording().units());
  }
}
