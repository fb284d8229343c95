package io.pilebook.project;

import io.pilebook.input.InputKeys;
import io.pilebook.input.ReactionKeys;
import io.pilebook.methods.Registry;
import io.pilebook.model.FootingKeys;
import io.pilebook.model.keys.Schema;
import io.pilebook.studies.Studies;
import java.util.List;
import java.util.stream.Stream;

/** The schema of a design file: the keys of the model, the methods and every later stage. */
public final class ProjectKeys {
  public static final Schema SCHEMA =
      new Schema(
          Stream.of(
                  Registry.keys(),
                  Studies.keys(),
                  FootingKeys.KEYS.all(),
                  FootingKeys.repeated(Registry.keys()),
                  InputKeys.KEYS.all(),
                  FootingKeys.repeated(InputKeys.KEYS.all()),
                  ReactionKeys.KEYS.all(),
                  Declarations.KEYS.all())
              .flatMap(List::stream)
              .toList());

  private ProjectKeys() {}
}
