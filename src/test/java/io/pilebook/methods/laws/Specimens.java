package io.pilebook.methods.laws;

import io.pilebook.calc.NotChecked;
import io.pilebook.model.keys.Problem;
import io.pilebook.model.keys.Schema;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * The designs that every law is tried on. Each is a sketch that is then filled in as an engineer
 * would: with what the program asks for, and with some of the options that its methods look for. So
 * a new type, choice or key is tried without a change here.
 */
final class Specimens {
  /** For a wider search, give others: {@code -Dlaws.seed=7 -Dlaws.designs=400}. */
  static final long SEED = Long.getLong("laws.seed", 1);

  static final List<Trial> ALL = new Specimens().draw(Integer.getInteger("laws.designs", 35));

  private static final int MOST_SKETCHES = 20;
  private static final int MOST_REPAIRS = 8;

  private final Random random = new Random(SEED);
  private final Sketches sketches = new Sketches(random);
  private final Set<String> tried = new HashSet<>();

  private List<Trial> draw(int count) {
    List<Trial> all = new ArrayList<>();
    while (all.size() < count) {
      reseed(all.size(), "");
      Trial trial = withOptions(sketch(sketches.deal("pile.type")), true, 0.3);
      trial = advised(advised(withOptions(trial, false, all.size() % 2 == 0 ? 0 : 0.12)));
      tried.addAll(inUse(trial));
      all.add(trial);
    }
    for (Draft rare : RareDesigns.all()) {
      reseed(all.size(), "");
      Trial trial =
          repaired(rare, List.of())
              .orElseThrow(() -> new AssertionError(Trial.of(rare).problems()));
      all.add(advised(advised(advised(trial))));
      tried.addAll(inUse(all.get(all.size() - 1)));
    }
    // Then whatever a design's methods look for, and none has had yet.
    for (int i = 0; i < all.size(); i++) {
      Trial more = withUntried(all.get(i));
      if (tried.addAll(inUse(more))) {
        if (inUse(more).containsAll(inUse(all.get(i))) && i % 2 == 1 && i < count) {
          all.set(i--, more);
        } else {
          all.add(more);
        }
      }
    }
    return List.copyOf(all);
  }

  /** So that a new key, or a change in one design, leaves the other draws as they were. */
  private void reseed(int design, String key) {
    random.setSeed(new SplittableRandom(Objects.hash(SEED, design, key)).nextLong());
  }

  private Trial sketch(String type) {
    for (int attempt = 0; attempt < MOST_SKETCHES; attempt++) {
      Optional<Trial> design = repaired(sketches.next(type), List.of());
      if (design.isPresent()) {
        return design.get();
      }
    }
    throw new AssertionError("Sketches draws no " + type + " pile that is calculated");
  }

  private Trial withUntried(Trial trial) {
    Draft draft = trial.draft().copy();
    List<String> added = new ArrayList<>();
    for (Ordinary option : Ordinary.ALL.values()) {
      String path = option.path();
      List<String> fresh =
          option.words().stream()
              .filter(word -> option.isChoice() && !tried.contains(path + ": " + word))
              .toList();
      if (!option.sketched()
          && trial.read().contains(path)
          && (!tried.contains(path) || !fresh.isEmpty())) {
        for (Draft.Place place : draft.places(path)) {
          place
              .owner()
              .put(
                  place.name(),
                  fresh.isEmpty()
                      ? option.draw(draft, random)
                      : fresh.get(random.nextInt(fresh.size())));
        }
        added.add(path);
      }
    }
    return added.isEmpty() ? trial : repaired(draft, added).orElse(trial);
  }

  /** A generator for one design, so that a failure does not depend on the order of the tests. */
  static Random randomFor(Trial trial) {
    return new Random(SEED + trial.draft().toString().hashCode());
  }

  /** Each key that is given and read, alone and as {@code path: word}. */
  static Set<String> inUse(Trial trial) {
    Set<String> used = new HashSet<>();
    for (Draft.Place place : trial.draft().given()) {
      Ordinary key = Ordinary.ALL.get(place.key());
      if (key.key().isFact() || trial.read().contains(key.path())) {
        used.add(key.path());
        if (key.isChoice()) {
          used.add(key.path() + ": " + place.owner().get(place.name()));
        }
      }
    }
    return used;
  }

  private Trial withOptions(Trial trial, boolean choices, double share) {
    Draft draft = trial.draft().copy();
    int design = draft.toString().hashCode();
    List<String> added = new ArrayList<>();
    for (Ordinary option : Ordinary.ALL.values()) {
      String path = option.path();
      reseed(design, path);
      boolean fresh =
          choices
              ? option.isChoice()
                  && option.words().stream().anyMatch(word -> !tried.contains(path + ": " + word))
              : !tried.contains(path);
      // Some keys are looked for only once their mapping is there.
      double odds = (trial.read().contains(path) ? share : share / 4) * (fresh ? 2 : 1);
      if (!option.sketched()
          && option.words().isEmpty() != choices
          && draft.places(path).stream().noneMatch(Draft.Place::given)
          && random.nextDouble() < odds) {
        give(draft, path);
        added.add(path);
      }
    }
    return added.isEmpty() ? trial : repaired(draft, added).orElse(trial);
  }

  /** With most of what the unchecked items ask for. */
  private Trial advised(Trial trial) {
    Draft draft = trial.draft().copy();
    List<String> added = new ArrayList<>();
    for (NotChecked item : trial.result().notChecked()) {
      if (random.nextDouble() < 0.95) {
        for (String path : item.keys()) {
          Ordinary key = Ordinary.ALL.get(Schema.declared(path));
          if (key != null && !key.sketched() && give(draft, path)) {
            added.add(key.path());
          }
        }
      }
    }
    return added.isEmpty() ? trial : repaired(draft, added).orElse(trial);
  }

  /** Gives a key where it is absent, and returns whether there was such a place. */
  private boolean give(Draft draft, String path) {
    Ordinary key = Ordinary.ALL.get(Schema.declared(path));
    if (path.equals("ground.cpt") && !draft.has(path)) {
      sketches.sounding(draft);
      return true;
    }
    List<Draft.Place> empty = draft.places(path).stream().filter(place -> !place.given()).toList();
    if (key == null || empty.isEmpty()) {
      return false;
    }
    for (Draft.Place place : empty) {
      boolean dealt = !key.words().isEmpty() && !path.contains("[");
      place.owner().put(place.name(), dealt ? sketches.deal(path) : key.draw(draft, random));
    }
    return true;
  }

  /** Gives what is missing, and takes back the options that are refused. */
  private Optional<Trial> repaired(Draft draft, List<String> options) {
    List<String> left = new ArrayList<>(options);
    Collections.shuffle(left, random);
    for (int round = 0; round < MOST_REPAIRS; round++) {
      Trial trial = Trial.of(draft);
      if (!trial.refused()) {
        return Optional.of(trial);
      }
      boolean changed = false;
      for (String path : trial.problems().stream().map(Problem::key).distinct().toList()) {
        changed |=
            left.remove(Schema.declared(path))
                ? take(draft, Schema.declared(path))
                : give(draft, path);
      }
      if (!changed && left.isEmpty()) {
        break;
      }
      for (int half = changed ? 0 : (left.size() + 1) / 2; half > 0; half--) {
        take(draft, left.remove(0));
      }
    }
    return Optional.empty();
  }

  private static boolean take(Draft draft, String path) {
    draft.places(path).forEach(place -> place.owner().remove(place.name()));
    return true;
  }
}
