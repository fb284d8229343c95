package io.pilebook.methods.laws;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Law 3: each action of each load is checked in the ground, the body and the head, or listed. */
class EveryLoadTest {
  private static final int ACTIONS_OF_A_DESIGN = Integer.getInteger("laws.changes", 4);

  /** A load this many times the usual one leaves no part with less than {@link #FAR_PAST}. */
  private static final double RAISED = 300;

  private static final double FAR_PAST = 3;

  /** The ids of the checks that an action must fail, and of the items that may name it instead. */
  private record Reach(String checks, String items) {}

  private record Action(String key, double sign, Reach ground, Reach body, Reach head) {}

  private static final String OTHER_LOADS = "axial(\\.(strength|service)_loads)?";
  private static final Reach BENT =
      new Reach(
          "(axial|uplift|lateral).*",
          OTHER_LOADS + "|uplift|lateral(\\.(resistance|moment|strength_loads))?|granular.moment");
  private static final Reach PUSHED =
      new Reach("lateral.*", "lateral(\\.(resistance|strength_loads))?|granular.shear");
  private static final Reach BODY = new Reach("body.*", "body(\\.(strength|tension))?");
  private static final Reach SHEARED = new Reach("body.*shear.*", "body(\\.strength)?");
  private static final Reach HEAD =
      new Reach("head.*", "head(\\.(strength|extreme|moment|pullout))?");

  private static final List<Action> ACTIONS =
      List.of(
          new Action("axial", 1, new Reach("(axial|granular).*", OTHER_LOADS), BODY, HEAD),
          new Action(
              "axial",
              -1,
              new Reach("uplift.*|granular.tension", OTHER_LOADS + "|uplift"),
              BODY,
              HEAD),
          new Action("shear", -1, PUSHED, SHEARED, HEAD),
          new Action("moment_x", 1, BENT, BODY, HEAD),
          new Action("shear_x", 1, PUSHED, SHEARED, HEAD),
          new Action("moment_y", -1, BENT, BODY, HEAD),
          new Action("shear_y", -1, PUSHED, SHEARED, HEAD));

  private final Breaches breaches = new Breaches();

  @Test
  void anActionBeyondAllReasonFailsEachPartOrIsListed() {
    int turn = 0;
    for (Trial trial : Specimens.ALL) {
      Random random = Specimens.randomFor(trial);
      String list = trial.draft().has("loads") ? "loads" : "load_cases";
      for (int i = 0; i < ACTIONS_OF_A_DESIGN && trial.draft().has(list); i++) {
        int load = random.nextInt(trial.draft().list(list).size());
        raise(trial, list, load, ACTIONS.get(turn++ % ACTIONS.size()));
      }
    }
    breaches.assertNone(Specimens.ALL.size());
  }

  private void raise(Trial trial, String list, int index, Action action) {
    Draft draft = trial.draft().copy();
    Draft load = draft.list(list).get(index).remove("permanent_axial");
    double force = action.sign * RAISED * Sketches.onOnePile(draft) * Sketches.piles(draft);
    if (action.key.startsWith("moment")) {
      load.with("%s: %s kN*m", action.key, 10 * force);
    } else {
      if (action.key.equals("shear")) {
        load.remove("shear_x", "shear_y");
      } else if (action.key.startsWith("shear")) {
        load.remove("shear");
      }
      load.with("%s: %s kN", action.key, force);
    }
    Trial raised = Trial.of(draft);
    if (raised.refused()) {
      return;
    }
    breaches.count();
    boolean hasBody = !trial.type().equals("granular");
    // A tripod's legs carry a shear along their axes.
    boolean tripod = draft.is("pile.tripod", "true") && action.ground.equals(PUSHED);
    Reach ground = tripod ? BENT : action.ground;
    Reach body = tripod ? BODY : action.body;
    for (Reach reach : hasBody ? List.of(ground, body, action.head) : List.of(ground)) {
      boolean fails =
          raised.result().checks().stream()
              .filter(check -> check.load() != null && check.id().matches(reach.checks))
              .filter(check -> list.equals("load_cases") || check.load().equals(load.get("name")))
              .anyMatch(check -> check.severity() > FAR_PAST);
      if (!fails && raised.unchecked().stream().noneMatch(id -> id.matches(reach.items))) {
        breaches.add(
            "%s of %s fails no %s %s"
                .formatted(action.key, load.get("name"), reach.checks, raised.unchecked()),
            trial,
            raised);
      }
    }
  }
}
