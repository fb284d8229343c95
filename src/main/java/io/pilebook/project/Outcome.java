package io.pilebook.project;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Verdict;
import io.pilebook.input.Diagnostic;
import io.pilebook.input.FileNote;
import io.pilebook.model.Design;
import io.pilebook.model.DocumentKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.prose.Prose;
import io.pilebook.studies.BoreholeComparison;
import io.pilebook.studies.footings.FootingResult;
import io.pilebook.text.Text;
import io.pilebook.text.Wording;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What became of one file.
 *
 * @param source the file's name in results.json, with forward slashes
 * @param fields the inputs that could be read, with the governing borehole as the ground
 * @param calculation empty when there are errors; a plain page has only its calc blocks' values and
 *     checks
 * @param design absent when there are errors
 * @param notices inputs that are allowed but probably not meant; for the author, not the report
 * @param boreholes the calculation in each borehole on its own
 * @param fileNotes what was read from the data files and left out; its warnings are also notices
 * @param footings each on its own, even where another has errors
 */
public record Outcome(
    Path file,
    String source,
    Fields fields,
    Optional<Design> design,
    Calculation calculation,
    Prose prose,
    List<Diagnostic> errors,
    List<Diagnostic> notices,
    List<BoreholeComparison.Result> boreholes,
    List<FileNote> fileNotes,
    List<FootingResult> footings) {
  public Verdict verdict() {
    return errors.isEmpty() ? calculation.verdict() : Verdict.ERROR;
  }

  public boolean isPlainPage() {
    return !Design.describesFoundation(fields);
  }

  /** The title, or for a file too broken to have one, its name. */
  public String title() {
    return fields.given(DocumentKeys.TITLE).orElse(source);
  }

  public Wording wording() {
    return DocumentKeys.wording(fields);
  }

  /** The same file, with errors that came to light later, such as a character that no font has. */
  public Outcome failing(List<Diagnostic> found) {
    return new Outcome(
        file,
        source,
        fields,
        Optional.empty(),
        Calculation.EMPTY,
        Prose.EMPTY,
        found,
        FileNote.warnings(fileNotes),
        List.of(),
        fileNotes,
        footings);
  }

  /** The calculation's warnings, without those that restate a warning about a data file. */
  public List<Text> ownWarnings() {
    return calculation.warnings().stream()
        .filter(warning -> !DataFileTable.restates(warning))
        .toList();
  }

  /** The calculation's warnings with their advice, then those about its data files. */
  public List<String> warnings(Wording wording) {
    return Stream.concat(
            ownWarnings().stream().map(wording::advised),
            FileNote.warningLines(fileNotes, wording).stream())
        .toList();
  }
}
