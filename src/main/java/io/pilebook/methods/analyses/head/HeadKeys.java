package io.pilebook.methods.analyses.head;

import io.pilebook.methods.materials.BarSize;
import io.pilebook.model.keys.ChoiceType;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Keys;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.Map;

/** The keys of {@code head}. */
public final class HeadKeys {
  static final Keys KEYS = new Keys("head");
  static final int MOST_FASTENERS = 200;

  /** A embeds the pile; B, and the two composite kinds of it, hold it by bars. */
  enum Kind {
    METHOD_A,
    METHOD_B,
    COMPOSITE_BOLTED,
    COMPOSITE_WELDED;

    boolean composite() {
      return this == COMPOSITE_BOLTED || this == COMPOSITE_WELDED;
    }
  }

  static final Key<Kind> METHOD =
      KEYS.of(
          "head.method",
          ChoiceType.of(Kind.class)
              .withSynonyms(
                  Map.of("a", Kind.METHOD_A, "b", Kind.METHOD_B, "filled_concrete", Kind.METHOD_B)),
          null);
  static final Key<Amount> EMBEDMENT = size("embedment", "10 mm", "10 m");
  static final Key<Amount> PULLOUT_DEPTH = size("pullout_depth", "10 mm", "10 m");
  static final Key<Amount> CAP_STRENGTH =
      KEYS.amount("head.cap.concrete_strength", Measure.CONCRETE, "10 MPa", "100 MPa");
  public static final Key<Amount> CAP_ABOVE = size("cap.thickness_above", "50 mm", "15 m");
  public static final Key<Amount> CAP_EDGE = size("cap.edge_distance", "50 mm", "20 m");

  static final Key<Integer> ANCHOR_COUNT =
      KEYS.count("head.anchor_bars.count", 3, MOST_FASTENERS, null);
  static final Key<BarSize> ANCHOR_SIZE = KEYS.of("head.anchor_bars.size", BarSize.TYPE, null);
  static final Key<Amount> ANCHOR_STRESS =
      stress("anchor_bars.allowable_stress", "50 MPa", "700 MPa");
  static final Key<Amount> ANCHOR_YIELD =
      stress("anchor_bars.yield_strength", "300 MPa", "700 MPa");
  static final Key<Amount> ANCHOR_CIRCLE = size("anchor_bars.circle_diameter", "25 mm", "6 m");
  static final Key<Amount> ANCHOR_IN_CAP = size("anchor_bars.length_in_cap", "50 mm", "10 m");
  static final Key<Amount> ANCHOR_IN_PILE = size("anchor_bars.length_in_pile", "50 mm", "200 m");

  static final Key<Integer> BOLT_COUNT = KEYS.count("head.bolts.count", 4, MOST_FASTENERS, null);
  static final Key<Amount> BOLT_DIAMETER = size("bolts.diameter", "6 mm", "64 mm");
  static final Key<Amount> BOLT_SHEAR = stress("bolts.allowable_shear", "20 MPa", "700 MPa");
  static final Key<Amount> BOLT_STRENGTH = stress("bolts.shear_strength", "50 MPa", "1000 MPa");
  static final Key<Integer> SUPPORT_COUNT =
      KEYS.count("head.support_bars.count", 4, MOST_FASTENERS, null);
  static final Key<BarSize> SUPPORT_SIZE = KEYS.of("head.support_bars.size", BarSize.TYPE, null);
  static final Key<Amount> SUPPORT_STRESS =
      stress("support_bars.allowable_stress", "50 MPa", "700 MPa");
  static final Key<Amount> SUPPORT_YIELD =
      stress("support_bars.yield_strength", "300 MPa", "700 MPa");
  static final Key<Amount> SUPPORT_ARM = size("support_bars.lever_arm", "25 mm", "6 m");
  static final Key<Amount> SUPPORT_LENGTH = size("support_bars.length", "50 mm", "10 m");
  static final Key<Amount> PLATE_AREA =
      KEYS.amount("head.plate_area", Measure.SECTION_AREA, "10 cm2", "30 m2");

  static final Key<Amount> BEARING = stress("allowable_bearing", "1 MPa", "60 MPa");
  static final Key<Amount> SIDE_BEARING = stress("allowable_side_bearing", "1 MPa", "60 MPa");
  static final Key<Amount> PUNCHING = stress("allowable_punching", "0.1 MPa", "3 MPa");
  static final Key<Amount> BENDING = stress("allowable_bending", "1 MPa", "60 MPa");
  static final Key<Amount> BOND = stress("allowable_bond", "0.1 MPa", "5 MPa");
  static final Key<Amount> VIRTUAL_DIAMETER = size("virtual_diameter", "100 mm", "8 m");
  static final Key<Amount> MODULAR_RATIO =
      KEYS.amount("head.modular_ratio", Measure.NUMBER, "4", "20");
  static final Key<Amount> EXTREME_FACTOR =
      KEYS.amount("head.extreme_stress_factor", Measure.FACTOR, "1", "2");

  private HeadKeys() {}

  private static Key<Amount> size(String name, String least, String most) {
    return KEYS.amount("head." + name, Measure.SIZE, least, most);
  }

  private static Key<Amount> stress(String name, String least, String most) {
    return KEYS.amount("head." + name, Measure.STRENGTH, least, most);
  }
}
