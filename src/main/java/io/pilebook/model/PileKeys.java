package io.pilebook.model;

import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Keys;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;

/** The keys of {@code pile} that several methods read. */
public final class PileKeys {
  public static final Keys KEYS = new Keys("model");

  /** The range of a head's depth, in m. */
  static final int HIGHEST_HEAD = -60;

  static final int DEEPEST_HEAD = 100;

  public static final Key<Pile.Type> TYPE = KEYS.choice("pile.type", Pile.Type.class, null);
  public static final Key<Pile.Material> MATERIAL =
      KEYS.choice("pile.material", Pile.Material.class, null).asFact();
  public static final Key<Pile.Shape> SHAPE = KEYS.choice("pile.shape", Pile.Shape.class, "round");
  public static final Key<Amount> DIAMETER =
      KEYS.amount("pile.diameter", Measure.SIZE, "25 mm", "6 m");
  public static final Key<Amount> LENGTH =
      KEYS.amount("pile.length", Measure.LENGTH, "0.5 m", "200 m");
  public static final Key<Amount> HEAD_DEPTH =
      KEYS.amount(
          "pile.head_depth", Measure.LENGTH, HIGHEST_HEAD + " m", DEEPEST_HEAD + " m", "0 m");
  public static final Key<Amount> THICKNESS =
      KEYS.amount("pile.thickness", Measure.SIZE, "2 mm", "300 mm").asFact();
  public static final Key<Amount> CORROSION =
      KEYS.amount("pile.corrosion", Measure.SIZE, "0 mm", "20 mm");
  public static final Key<Amount> FLANGE_WIDTH =
      KEYS.amount("pile.flange_width", Measure.SIZE, "50 mm", "1 m");
  public static final Key<Amount> FLANGE_THICKNESS =
      KEYS.amount("pile.flange_thickness", Measure.SIZE, "3 mm", "100 mm");
  public static final Key<Amount> WEB_THICKNESS =
      KEYS.amount("pile.web_thickness", Measure.SIZE, "3 mm", "100 mm");
  public static final Key<Amount> HOLE_DIAMETER =
      KEYS.amount("pile.hole_diameter", Measure.SIZE, "50 mm", "3 m").asFact();
  public static final Key<Amount> BELL_DIAMETER =
      KEYS.amount("pile.bell.diameter", Measure.SIZE, "300 mm", "12 m");
  public static final Key<Amount> BELL_HEIGHT =
      KEYS.amount("pile.bell.height", Measure.LENGTH, "0.1 m", "12 m");
  public static final Key<Amount> BATTER = KEYS.of("pile.batter", new BatterType(), "0 deg");
  public static final Key<Amount> MODULUS =
      KEYS.amount("pile.modulus", Measure.STRENGTH, "5 MPa", "250 GPa");
  public static final Key<Amount> ALLOWABLE_STRESS =
      KEYS.amount("pile.allowable_stress", Measure.STRENGTH, "1 MPa", "700 MPa");
  public static final Key<Amount> CONCRETE_STRENGTH =
      KEYS.amount("pile.concrete_strength", Measure.CONCRETE, "10 MPa", "150 MPa").asFact();

  private PileKeys() {}
}
