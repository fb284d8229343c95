package io.pilebook.methods.laws;

import io.pilebook.calc.Check;
import io.pilebook.model.keys.CountType;
import io.pilebook.model.keys.Schema;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/**
 * Law 2: more load, weaker ground or a weaker pile never looks better. If the worst check of a part
 * fell, some load would turn from N.G to O.K.
 */
class WorseNeverBetterTest {
  private static final double TOLERANCE = 0.02;
  private static final int KEYS_OF_A_DESIGN = Integer.getInteger("laws.changes", 4);
  private static final List<String> STRENGTHS =
      List.of(
          "layers[].n",
          "layers[].su",
          "layers[].qu",
          "layers[].modulus",
          "spt[].n",
          "cpt[].qc",
          "cpt[].fs");
  private static final List<String> ACTIONS =
      List.of(
          "axial",
          "permanent_axial",
          "shear",
          "shear_x",
          "shear_y",
          "moment_x",
          "moment_y",
          "pile_max",
          "pile_min");

  private final Breaches breaches = new Breaches();

  @Test
  void oneWorseValue() {
    Map<String, Integer> turns = new HashMap<>();
    for (Trial trial : Specimens.ALL) {
      Random random = Specimens.randomFor(trial);
      List<Draft.Place> places = new ArrayList<>(trial.draft().given());
      places.removeIf(
          place ->
              !trial.read().contains(place.key()) || Ordinary.ALL.get(place.key()).worse() == 0);
      Collections.shuffle(places, random);
      for (int i = 0; i < KEYS_OF_A_DESIGN && !places.isEmpty(); i++) {
        Draft.Place place =
            Collections.min(
                places, Comparator.comparing(each -> turns.getOrDefault(each.key(), 0)));
        places.remove(place);
        turns.merge(place.key(), 1, Integer::sum);
        double step = 0.6 + 0.35 * random.nextDouble();
        compare(place.path(), trial, trial.after(draft -> weaken(draft, place.path(), step)));
      }
    }
    breaches.assertNone(Specimens.ALL.size());
  }

  @Test
  void weakerGroundThroughout() {
    for (Trial trial : Specimens.ALL) {
      double step = 0.5 + 0.45 * Specimens.randomFor(trial).nextDouble();
      compare("ground.strength", trial, trial.after(draft -> weakenGround(draft, step)));
    }
    breaches.assertNone(Specimens.ALL.size() / 2);
  }

  @Test
  void moreLoad() {
    for (Trial trial : Specimens.ALL) {
      double factor = 1.05 + Specimens.randomFor(trial).nextDouble();
      Draft more = trial.draft().copy();
      for (String list : List.of("loads", "load_cases")) {
        for (Draft load : more.list(list)) {
          ACTIONS.forEach(action -> load.change(action, value -> factor * value));
        }
      }
      if (!more.toString().contains("pile_reactions")) {
        compare("loads", trial, Trial.of(more));
      }
    }
    breaches.assertNone(Specimens.ALL.size() / 2);
  }

  static void weakenGround(Draft draft, double step) {
    STRENGTHS.forEach(key -> weaken(draft, "ground." + key, step));
  }

  private static void weaken(Draft draft, String path, double step) {
    Ordinary key = Ordinary.ALL.get(Schema.declared(path));
    double factor = Math.pow(step, -key.worse() * (key.unit().equals("deg") ? 0.25 : 1));
    boolean whole = key.key().type() instanceof CountType;
    for (Draft.Place place : draft.places(path)) {
      place
          .owner()
          .change(place.name(), value -> whole ? Math.rint(factor * value) : factor * value);
    }
  }

  private void compare(String path, Trial sound, Trial worse) {
    if (worse.refused()) {
      return;
    }
    breaches.count();
    List<Check> better = new ArrayList<>();
    Map<Part, Check> after = worse.worstOfEachPart();
    sound
        .worstOfEachPart()
        .forEach(
            (part, check) -> {
              boolean listed =
                  worse.unchecked().stream()
                      .anyMatch(id -> Part.of(id) == part && !sound.unchecked().contains(id));
              if (!listed && Trial.use(after.get(part)) < (1 - TOLERANCE) * Trial.use(check)) {
                better.add(check);
              }
            });
    sound.result().checks().stream()
        .filter(rule -> rule.load() == null && !rule.passes())
        .filter(rule -> !worse.failedRules().contains(Trial.stem(rule)))
        .forEach(better::add);
    for (Check check : better) {
      if (!new Exceptions(Schema.declared(path), check, sound, worse).excuse()) {
        breaches.add(
            "%s eases %s from %.3f to %.3f"
                .formatted(
                    path, check.id(), Trial.use(check), Trial.use(after.get(Part.of(check.id())))),
            sound,
            worse);
      }
    }
  }
}
