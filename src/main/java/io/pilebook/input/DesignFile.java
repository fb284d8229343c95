package io.pilebook.input;

import io.pilebook.model.keys.Fields;
import java.nio.file.Path;
import java.util.List;

/**
 * A design file as read, whether or not it is free of errors.
 *
 * @param variants the inputs for each borehole; at least one, even if the file is broken
 * @param bodyLine the line of the file on which the body starts
 */
public record DesignFile(
    Path path,
    List<Variant> variants,
    String body,
    int bodyLine,
    DataFiles dataFiles,
    List<Diagnostic> errors) {
  /** The other files that the ground and the loads were read from, and how. */
  public record DataFiles(List<Path> ground, List<Path> loads, List<FileNote> notes) {}

  /** The design's inputs with one borehole as its ground. */
  public record Variant(Fields fields, SourceMap sources) {}

  /** The inputs with the first borehole, for all that does not depend on the ground. */
  public Fields fields() {
    return variants.get(0).fields();
  }
}
