package io.pilebook.calc;

import io.pilebook.text.Text;
import java.util.Locale;

/** The calculated chapters of a report, in the order that Korean reviewers expect. */
public enum Chapter {
  CONDITIONS,
  GROUND,
  PILE,
  FOOTINGS,
  REACTIONS,
  AXIAL,
  UPLIFT,
  GROUP,
  DOWNDRAG,
  LATERAL,
  SETTLEMENT,
  BODY,
  HEAD,
  SEISMIC,
  RULES,
  OTHER_FOOTINGS,
  BOREHOLES,
  STUDIES;

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Text title() {
    return Text.text("common.chapter." + id());
  }
}
