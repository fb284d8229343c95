package io.pilebook.methods.laws;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/**
 * Law 4: every input is used, or is said to be unused. What no method reads is warned of, so the
 * danger is a key that is read and changes nothing.
 */
class EveryInputTest {

  /** Names, and what only the report's comparisons and tables take. */
  private static final String ONLY_PRINTED = ".*\\.name|axial\\.custom\\.source";

  /** Under a level cap they decide only whether its rotation is warned of, as law 5 tries. */
  private static final String ONLY_WARNED = "lateral\\.(axial_spring|installation) (chang|py|)";

  @Test
  void everyTypeChoiceAndKeyIsInSomeDesign() {
    Set<String> used = new HashSet<>();
    Specimens.ALL.forEach(trial -> used.addAll(Specimens.inUse(trial)));
    List<String> never = new ArrayList<>();
    for (Ordinary key : Ordinary.ALL.values()) {
      never.add(key.path());
      // EstimatesTest has each correlation, whose value then counts as if it were typed.
      if (key.isChoice() && !key.path().endsWith("_from")) {
        key.words().forEach(word -> never.add(key.path() + ": " + word));
      }
    }
    never.removeAll(used);
    assertThat(never).as("never generated; see Sketches and ordinary.txt").isEmpty();
  }

  @Test
  void aKeyThatIsReadChangesWhatTheEngineerIsTold() {
    List<String> idle = new ArrayList<>();
    for (Ordinary key : Ordinary.ALL.values()) {
      if (!key.path().matches(ONLY_PRINTED)) {
        hosts(key)
            .forEach(
                (method, designs) -> {
                  String subject = key.path() + " " + method;
                  if (!subject.matches(ONLY_WARNED)
                      && designs.stream().noneMatch(each -> responds(each, key))) {
                    idle.add(subject);
                  }
                });
      }
    }

    assertThat(idle).as("read, and without effect").isEmpty();
  }

  /** The designs that read a key, by the method that its section chooses; the quickest first. */
  private static Map<String, List<Trial>> hosts(Ordinary key) {
    String method = key.path().split("\\.", 2)[0] + ".method";
    return Specimens.ALL.stream()
        .filter(
            trial ->
                trial.read().contains(key.path()) || Specimens.inUse(trial).contains(key.path()))
        .sorted(
            Comparator.comparing((Trial trial) -> trial.draft().has("load_cases"))
                .thenComparing(trial -> trial.draft().is("lateral.method", "py"))
                .thenComparing(trial -> !isGiven(trial, key)))
        .collect(
            Collectors.groupingBy(
                trial -> key.path().equals(method) ? "" : trial.draft().get(method),
                TreeMap::new,
                Collectors.toList()));
  }

  private static boolean isGiven(Trial trial, Ordinary key) {
    return trial.draft().places(key.path()).stream().anyMatch(Draft.Place::given);
  }

  /** A refusal tells the engineer too, but only of a choice or a key that must fit others. */
  private static boolean responds(Trial trial, Ordinary key) {
    for (String value : key.extremes(trial.draft())) {
      Draft draft = trial.draft().copy();
      List<Draft.Place> places = draft.places(key.path());
      if (key.sketched() && isGiven(trial, key)) {
        places = places.stream().filter(Draft.Place::given).toList();
      }
      places.forEach(place -> place.owner().put(place.name(), value));
      if (!draft.toString().equals(trial.draft().toString())) {
        Trial changed = Trial.of(draft);
        if (changed.refused()
            ? key.sketched() || key.isChoice()
            : !changed.summary().equals(trial.summary())) {
          return true;
        }
      }
    }
    return false;
  }
}
