package io.pilebook.methods.laws;

import static io.pilebook.testing.Designs.blocks;
import static io.pilebook.testing.Designs.warnings;

import io.pilebook.calc.Block;
import io.pilebook.testing.Designs;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** Law 5: a method speaks only inside its range, and the report says what it cannot know. */
class WithinRangeTest {
  private static final int OF_EACH_TYPE = Integer.getInteger("laws.changes", 2);
  private static final String LAYERS = "ground.layers";
  private static final String SOFT =
      "soil: clay; unit_weight: 16 kN/m3; n: 1; su: 12 kPa; modulus: 2 MPa; ocr: 1; poisson: 0.4; k0: 0.7";

  @Test
  void groundAboveADeepHeadMayBeDugAway() {
    says(
        trial -> true,
        draft ->
            draft
                .remove(
                    "ground.excavation",
                    "ground.scour",
                    "ground.extreme_scour",
                    "pile.head_elevation")
                .put("pile.head_depth", "4.5 m"),
        trial ->
            trial.unchecked().contains("excavation")
                || !(resistance(trial.after(draft -> draft.put("ground.excavation", "wide")))
                    < 0.999 * resistance(trial)));
  }

  @Test
  void anEmbankmentOnSoftClayDragsAndPushes() {
    says(
        WithinRangeTest::hasBody,
        draft -> {
          draft.remove(
              "downdrag",
              "ground.excavation",
              "ground.scour",
              "ground.extreme_scour",
              "pile.head_elevation");
          draft.with("pile.head_depth: 0 m; ground.embankment.thickness: 1 m");
          insert(draft, 1, 1.8);
        },
        trial -> trial.unchecked().containsAll(List.of("downdrag", "lateral_movement")));
  }

  @Test
  void aBridgeMayBeScoured() {
    says(
        trial -> true,
        draft ->
            draft
                .remove("ground.scour", "ground.extreme_scour", "body.code")
                .put("structure", "road_bridge"),
        trial -> trial.unchecked().contains("scour"));
  }

  @Test
  void wetSandMayLiquefy() {
    says(
        trial -> !trial.draft().has("load_cases"),
        draft -> {
          draft.remove("seismic").put("ground.water_table", "0 m");
          draft.add("loads", Draft.of("name: quake; limit_state: extreme; axial: 100 kN"));
          double bottom = Math.min(19.9, tip(draft) + 5);
          insert(draft, bottom - 0.3, bottom)
              .remove("su")
              .with("soil: sand; n: 6; friction_angle: 29 deg");
        },
        trial -> trial.unchecked().contains("liquefaction"));
  }

  @Test
  void changsSpringsEndWhereTheSoilYields() {
    says(
        trial -> hasBody(trial) && trial.draft().has("loads") && isByChang(trial),
        draft -> {
          double shear = 8 * Sketches.onOnePile(draft) * Sketches.piles(draft);
          draft.add(
              "loads",
              Draft.of("name: push; limit_state: service; axial: 100 kN; shear: %s kN", shear));
        },
        trial -> warnings(trial.result()).contains("lateral.beyond_linear"));
  }

  @Test
  void aCapThatRotatesSwaysFurther() {
    says(
        trial -> trial.draft().number("group.rows") > 1 && isByChang(trial),
        draft -> {
          draft
              .remove(
                  "loads", "load_cases", "combinations", "lateral.head", "pile.batter", "structure")
              .put("lateral.axial_spring", "20000 kN/m");
          draft.add(
              "loads",
              Draft.of("name: push; limit_state: service; axial: 100 kN; shear_x: 100 kN"));
          double sway = Trial.of(draft).value("lateral.displacement");
          draft.list("loads").get(0).change("shear_x", shear -> shear * 0.0099 / sway);
          draft.put("lateral.displacement_limit", "10 mm");
        },
        trial -> warnings(trial.result()).contains("lateral.rotation"));
  }

  @Test
  void vesicNeedsSoundGroundBelowTheTip() {
    says(
        trial ->
            trial.value("settlement.pile") > 0
                && !Designs.design(trial.draft().toString()).bearingLayer().cohesive(),
        draft -> {
          double top = tip(draft) + 6 * draft.number("pile.diameter");
          insert(draft.remove("settlement.tip_coefficient"), top, top + 1);
        },
        trial -> warnings(trial.result()).contains("settlement.pile.weaker"));
  }

  @Test
  void nothingIsSaidOfGroundBelowTheLog() {
    says(
        WithinRangeTest::hasBody,
        draft -> {
          double end = tip(draft) + 0.5;
          List<Draft> layers = draft.list(LAYERS);
          while (layers.size() > 1 && layers.get(layers.size() - 2).number("bottom") >= end) {
            layers.remove(layers.size() - 1);
          }
          layers.get(layers.size() - 1).remove("thickness").with("bottom: %s m", end);
        },
        trial ->
            blocks(trial.result(), Block.Note.class)
                .noneMatch(note -> note.text().key().equals("group.weak.none")));
  }

  private static boolean hasBody(Trial trial) {
    return !trial.type().equals("granular");
  }

  private static double resistance(Trial trial) {
    return trial.value(hasBody(trial) ? "axial.design" : "granular.allowable");
  }

  private static boolean isByChang(Trial trial) {
    return trial.value("lateral.beta") > 0 && trial.draft().is("lateral.method", "chang|");
  }

  private static double tip(Draft draft) {
    return SameSiteTest.tipDepth(draft);
  }

  /** Puts soft clay between two depths, in place of what is there. */
  private static Draft insert(Draft draft, double top, double bottom) {
    List<Draft> layers = draft.list(LAYERS);
    layers.forEach(layer -> layer.remove("thickness"));
    int at = (int) layers.stream().filter(layer -> layer.number("bottom") < top).count();
    Draft upper = layers.get(Math.min(at, layers.size() - 1)).copy().with("bottom: %s m", top);
    Draft soft = Draft.of(SOFT + "; bottom: %s m", bottom);
    layers.removeIf(layer -> layer.number("bottom") >= top && layer.number("bottom") <= bottom);
    layers.addAll(at, List.of(upper, soft));
    if (draft.has("ground.spt")) {
      layers.stream().filter(layer -> !layer.has("n")).forEach(layer -> layer.put("n", "20"));
    }
    return soft;
  }

  /** Brings some designs of each type into a case, in which each must say what it should. */
  private static void says(Predicate<Trial> hosts, Consumer<Draft> change, Predicate<Trial> said) {
    Breaches breaches = new Breaches();
    Map<String, Integer> tried = new HashMap<>();
    for (Trial trial : Specimens.ALL) {
      if (tried.getOrDefault(trial.type(), 0) < OF_EACH_TYPE && hosts.test(trial)) {
        Trial changed = trial.after(change);
        if (!changed.refused()) {
          tried.merge(trial.type(), 1, Integer::sum);
          breaches.count();
          if (!said.test(changed)) {
            breaches.add("silent " + changed.unchecked(), trial, changed);
          }
        }
      }
    }
    breaches.assertNone(3);
  }
}
