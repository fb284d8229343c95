package io.pilebook.model;

import io.pilebook.model.keys.Fields;
import java.util.Optional;

/** The standard that limits the stresses in the pile body. */
public enum BodyCode {
  /** Deep foundations in general. */
  KDS115015,
  /** Bridges. */
  KDS241450,
  /** Buildings. */
  KDS411900;

  /** The engineer's choice, or else the code of the structure. */
  public static Optional<BodyCode> of(Fields fields) {
    return fields
        .given(StructureKeys.BODY_CODE)
        .or(
            () ->
                fields
                    .given(StructureKeys.STRUCTURE)
                    .map(structure -> structure.isBridge() ? KDS241450 : KDS411900));
  }
}
