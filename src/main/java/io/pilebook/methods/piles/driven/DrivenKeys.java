package io.pilebook.methods.piles.driven;

import io.pilebook.model.keys.ChoiceType;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Keys;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;
import java.util.List;

/** The keys of a driven pile's resistance. */
final class DrivenKeys {
  static final Keys KEYS = new Keys("driven");

  static final Measure VOLUME_PER_LENGTH =
      Measure.of(new Unit("m³/m", Measure.AREA.dimension(), 1), 2);

  enum ConeType {
    ELECTRICAL,
    MECHANICAL
  }

  static final Key<Technique> CLAY =
      KEYS.of("axial.clay", ChoiceType.of(Technique.FOR_CLAY, Technique::id), "alpha");
  static final Key<Technique> SAND =
      KEYS.of("axial.sand", ChoiceType.of(Technique.FOR_SAND, Technique::id), "spt");
  static final Key<Amount> LAMBDA = KEYS.amount("axial.lambda", Measure.FACTOR, "0", "0.6");

  static final Key<Boolean> DISPLACEMENT = KEYS.flag("pile.displacement", null);
  static final Key<Amount> DISPLACED_VOLUME =
      KEYS.amount("pile.displaced_volume", VOLUME_PER_LENGTH, "0.001 m3/m", "30 m3/m");
  static final Key<Amount> TAPER =
      KEYS.amount("pile.taper", Measure.ANGLE, "0 deg", "2 deg", "0 deg");

  static final Key<ConeType> CONE =
      KEYS.choice("ground.cone", ConeType.class, "electrical").asFact();

  static final Key<Amount> ALPHA = KEYS.amount("ground.layers[].alpha", Measure.FACTOR, "0", "1.5");
  static final Key<Integer> TOMLINSON_CASE =
      KEYS.count("ground.layers[].tomlinson_case", 1, 3, null);
  static final Key<Amount> BETA = KEYS.amount("ground.layers[].beta", Measure.FACTOR, "0", "2");
  static final Key<Amount> CPT_FACTOR =
      KEYS.amount("ground.layers[].cpt_factor", Measure.FACTOR, "0", "3");

  static final Key<Amount> K_DELTA =
      KEYS.amount("ground.layers[].nordlund.k_delta", Measure.FACTOR, "0", "20");
  static final Key<Amount> CORRECTION =
      KEYS.amount("ground.layers[].nordlund.cf", Measure.FACTOR, "0.1", "1.5");
  static final Key<Amount> DELTA =
      KEYS.amount("ground.layers[].nordlund.delta", Measure.ANGLE, "5 deg", "55 deg");
  static final Key<Amount> TIP_FRICTION_ANGLE =
      KEYS.amount("ground.layers[].nordlund.tip_friction_angle", Measure.ANGLE, "15 deg", "55 deg");
  static final Key<Amount> ALPHA_T =
      KEYS.amount("ground.layers[].nordlund.alpha_t", Measure.FACTOR, "0.1", "1");
  static final Key<Amount> BEARING_FACTOR =
      KEYS.amount("ground.layers[].nordlund.nq", Measure.NUMBER, "1", "1000");
  static final Key<Amount> TIP_LIMIT =
      KEYS.amount("ground.layers[].nordlund.ql", Measure.STRESS, "0 kPa", "50 MPa");

  static final Key<Amount> JOINT_SPACING =
      KEYS.amount("ground.layers[].joint_spacing", Measure.SIZE, "1 mm", "30 m").asFact();
  static final Key<Amount> JOINT_APERTURE =
      KEYS.amount("ground.layers[].joint_aperture", Measure.SIZE, "0 mm", "500 mm").asFact();
  static final Key<Boolean> JOINTS_FILLED =
      KEYS.flag("ground.layers[].joints_filled", "false").asFact();

  /** Those that replace a value which the method would find. */
  static final List<Key<?>> OVERRIDES =
      List.of(
          LAMBDA,
          DISPLACEMENT,
          DISPLACED_VOLUME,
          ALPHA,
          TOMLINSON_CASE,
          BETA,
          CPT_FACTOR,
          K_DELTA,
          CORRECTION,
          DELTA,
          ALPHA_T,
          BEARING_FACTOR,
          TIP_LIMIT);

  private DrivenKeys() {}
}
