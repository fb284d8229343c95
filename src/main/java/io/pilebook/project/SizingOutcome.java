package io.pilebook.project;

import io.pilebook.input.Diagnostic;
import io.pilebook.input.FileNote;
import io.pilebook.model.keys.Fields;
import io.pilebook.studies.Sizing;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The shortest pile for one file.
 *
 * @param sizing absent when there are errors
 * @param fileNotes what was read from the data files and left out
 */
public record SizingOutcome(
    Path file,
    String source,
    Fields fields,
    Optional<Sizing> sizing,
    List<Diagnostic> errors,
    List<FileNote> fileNotes) {}
