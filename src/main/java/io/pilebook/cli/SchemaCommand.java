package io.pilebook.cli;

import io.pilebook.input.reference.JsonSchema;
import io.pilebook.project.ProjectKeys;
import io.pilebook.project.Status;

/** Prints the JSON Schema of a design's front matter. */
final class SchemaCommand implements Command {
  @Override
  public Status run(Arguments arguments, Terminal terminal) {
    terminal
        .out()
        .data(JsonSchema.of(ProjectKeys.SCHEMA, terminal.wording()).stripTrailing() + "\n");
    return Status.DONE;
  }
}
