package io.pilebook.project;

import io.pilebook.model.Pile;
import java.util.List;
import java.util.stream.Stream;

/** The designs that a new file may start from: one for each type of pile, and a whole building. */
public final class StarterNames {
  public static final String BUILDING = "building";

  public static final List<String> ALL =
      Stream.concat(Stream.of(Pile.Type.values()).map(Pile.Type::id), Stream.of(BUILDING)).toList();

  private StarterNames() {}
}
