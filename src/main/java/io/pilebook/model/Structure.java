package io.pilebook.model;

import io.pilebook.model.keys.Fields;

/** What the foundation carries, which decides the codes that govern it. */
public enum Structure {
  BUILDING,
  ROAD_BRIDGE,
  RAILWAY_BRIDGE,
  /** The design does not say, so a rule that depends on it takes its safe side. */
  UNKNOWN;

  /** As the engineer states it, or else as the code of the pile's body implies. */
  public static Structure of(Fields fields) {
    return fields
        .given(StructureKeys.STRUCTURE)
        .or(() -> fields.given(StructureKeys.BODY_CODE).map(Structure::impliedBy))
        .orElse(UNKNOWN);
  }

  private static Structure impliedBy(BodyCode code) {
    return switch (code) {
      case KDS115015 -> UNKNOWN;
      case KDS241450 -> ROAD_BRIDGE;
      case KDS411900 -> BUILDING;
    };
  }

  public boolean isBridge() {
    return this == ROAD_BRIDGE || this == RAILWAY_BRIDGE;
  }
}
