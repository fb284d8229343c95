package io.pilebook.methods.laws;

import io.pilebook.calc.Check;
import java.util.EnumSet;
import java.util.stream.Stream;

/**
 * Where a source's own chart or step, or the mechanics, let worse look better. Each is listed in
 * docs/methods/strata.md.
 *
 * @param key the key that was made worse, or {@code ground.strength} for all the ground at once
 * @param check the check that came out better
 */
record Exceptions(String key, Check check, Trial sound, Trial worse) {
  boolean excuse() {
    return dragsLess()
        || attractsLess()
        || failsOutrightInstead()
        || correctsNUpward()
        || softerColumn()
        || bulgesDeeper()
        || isTested()
        || anchorsLessForce()
        || tomlinsonFalls()
        || drilledTipChangesFormula();
  }

  private Part part() {
    return Part.of(check.id());
  }

  private boolean fell(String... values) {
    return Stream.of(values).anyMatch(id -> worse.value(id) < sound.value(id));
  }

  /** Weaker ground above a neutral plane drags less. */
  private boolean dragsLess() {
    return key.matches("ground\\..*|pile\\.grout\\.pressure")
        && (check.id().endsWith(".after_liquefaction")
            || (fell("downdrag.force")
                && check.id().matches(".*(downdrag|weak_layer|settlement|body).*")));
  }

  /** A softer pile takes less moment, and softer ground passes shear on to the piles' axes. */
  private boolean attractsLess() {
    boolean softerPile = key.matches("pile\\.(modulus|concrete_strength|corrosion|\\w*thickness)");
    boolean sharedByStiffness =
        sound.draft().is("lateral.method", "displacement")
            && key.matches(
                "ground\\..*|lateral\\.(subgrade_modulus|axial_spring|group_efficiency)");
    boolean forcesFell =
        fell("lateral.head_moment", "lateral.moment_max", "lateral.shear_max", "load.pile_max");
    return (softerPile || sharedByStiffness) && forcesFell && part() != Part.SWAY;
  }

  /**
   * A pile that has buckled, or lost its equilibrium or its bearing, has no moment or sway to show.
   */
  private boolean failsOutrightInstead() {
    return EnumSet.of(Part.BODY, Part.HEAD, Part.SWAY).contains(part())
        && worse.result().checks().stream()
            .filter(
                now -> now.id().matches("(body.buckling|lateral.equilibrium|axial.liquefied).*"))
            .anyMatch(now -> !now.passes());
  }

  /** 2.3-12 corrects N upward under less overburden. */
  private boolean correctsNUpward() {
    return key.equals("ground.water_table")
        && (worse.value("axial.tip_unit") > sound.value("axial.tip_unit")
            || check.id().startsWith("settlement.group"));
  }

  /** The paper's model gives the soil more load beside a softer column. */
  private boolean softerColumn() {
    return sound.type().equals("granular") && key.equals("pile.modulus");
  }

  /** In weaker clay a column bulges lower down, under more overburden. */
  private boolean bulgesDeeper() {
    return worse.value("granular.bulge_depth") > sound.value("granular.bulge_depth")
        && worse.value("granular.single") > sound.value("granular.single");
  }

  /** What is taken off a measured resistance is a share of the calculated one. */
  private boolean isTested() {
    return key.startsWith("ground.")
        && sound.draft().has("load_tests.results")
        && check.id().matches("(weak_layer|downdrag).*|(axial|uplift).*(scour|liquef).*");
  }

  /** A bar is anchored for its own strength. */
  private boolean anchorsLessForce() {
    return check.id().matches("head\\..*(anchorage|length).*")
        && key.matches("head\\.\\w+_bars\\.(allowable_stress|yield_strength)");
  }

  /** Tomlinson's α·Su falls as Su rises above 95 kPa. */
  private boolean tomlinsonFalls() {
    return sound.type().equals("driven")
        && key.matches("ground\\.(strength|layers..\\.(su|n))")
        && worse.value("axial.shaft") > sound.value("axial.shaft")
        && sound.draft().list("ground.layers").stream()
            .anyMatch(layer -> layer.number("su") > 95 || layer.has("su_from"));
  }

  /** 3.3-11, above N60 = 50, begins below where 3.3-10 ends. */
  private boolean drilledTipChangesFormula() {
    return sound.type().equals("drilled")
        && worse.value("axial.tip_unit") > sound.value("axial.tip_unit")
        && worse.value("axial.tip_unit") <= 0.057e3 * 50;
  }
}
