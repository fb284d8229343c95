package io.pilebook.input.ground;

import io.pilebook.input.Position;
import io.pilebook.model.LevelKeys;
import io.pilebook.model.keys.InvalidValueException;

/** The level of a hole's top in an AGS or GEF file, where 9999 often stands for unknown. */
final class GroundLevel {
  private GroundLevel() {}

  static void add(Survey survey, String id, double metres, Position position) {
    try {
      survey.addElevation(
          id, LevelKeys.ELEVATION.type().parse(Numbers.plain(metres) + " m").value(), position);
    } catch (InvalidValueException impossible) {
      survey.note(position, "logs.level", id);
    }
  }
}
