package io.pilebook.text;

import java.util.Locale;

/** A circumstance that has words of its own. A bundle gives them as {@code KEY@name}. */
public enum Context {
  BUILDING,
  BRIDGE,

  /** Not known to be a bridge, and so not in the terms of one. */
  NOT_BRIDGE,
  ALLOWABLE,
  LIMIT_STATE,
  NOT_DRIVEN,

  /** Scour or excavation has lowered the surface that depths start from. */
  LOWERED,

  /** Beside a formula in a report, where a code is named with its edition. */
  CITED;

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
