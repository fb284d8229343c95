package io.pilebook.methods.laws;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.calc.Check;
import io.pilebook.project.Outcome;
import io.pilebook.testing.Outcomes;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/**
 * Laws 1 and 2 over several boreholes, as whole files, whose printed steps and wording are audited
 * too.
 */
class BoreholesTest {
  @Test
  void theirOrderChangesNothingAndEachHoleCounts() {
    int compared = 0;
    for (Trial specimen : Specimens.ALL.subList(0, Specimens.ALL.size() / 5)) {
      Trial trial = specimen.after(draft -> draft.put("ground.name", "BH-1"));
      Trial weaker = trial.after(draft -> WorseNeverBetterTest.weakenGround(draft, 0.7));
      if (weaker.refused()) {
        continue;
      }
      compared++;
      Draft first = trial.draft().part("ground.");
      Draft second = weaker.draft().part("ground.").put("name", "BH-2");
      Trial site = site(trial.draft(), List.of(first, second));
      Trial reversed = site(trial.draft(), List.of(second, first));
      String design = site.draft().toString();
      assertThat(reversed.result().verdict()).as(design).isEqualTo(site.result().verdict());
      assertThat((Double) reversed.value("axial.design"))
          .as(design)
          .isEqualTo((Double) site.value("axial.design"));
      assertThat(reversed.unchecked()).as(design).isEqualTo(site.unchecked());
      if (trial.draft().has("loads")
          && trial.draft().has("group")
          && !trial.type().equals("granular")) {
        assertFootingIsAsBad(site);
      }
      for (Trial hole : List.of(trial, weaker)) {
        assertThat(site.unchecked()).as(design).containsAll(hole.unchecked());
        assertThat(site.failedRules()).as(design).containsAll(hole.failedRules());
        Map<Part, Check> worst = site.worstOfEachPart();
        hole.worstOfEachPart()
            .forEach(
                (part, check) ->
                    assertThat(Trial.use(worst.get(part)))
                        .as("%s of%n%s", check.id(), design)
                        .isEqualTo(Trial.use(reversed.worstOfEachPart().get(part)))
                        .isGreaterThanOrEqualTo(0.999 * Trial.use(check)));
      }
    }
    assertThat(compared).isGreaterThan(Specimens.ALL.size() / 10);
  }

  /** The same foundation as one footing of a schedule. */
  private static void assertFootingIsAsBad(Trial site) {
    Draft schedule = site.draft().copy();
    Draft footing = Draft.of("name: F1");
    schedule.list("loads").forEach(load -> footing.add("loads", load));
    Draft group = schedule.part("group.");
    group.given().stream()
        .filter(place -> place.owner().equals(group))
        .forEach(place -> footing.put("group." + place.name(), group.get(place.name())));
    group.list("piles").forEach(pile -> footing.add("group.piles", pile));
    Trial whole = evaluated(schedule.remove("loads", "group").add("footings", footing));
    assertThat(whole.unchecked()).as(schedule.toString()).containsAll(site.unchecked());
    site.worstOfEachPart()
        .forEach(
            (part, check) ->
                assertThat(Trial.use(whole.worstOfEachPart().get(part)))
                    .as("%s of%n%s", check.id(), schedule)
                    .isGreaterThanOrEqualTo(0.999 * Trial.use(check)));
  }

  private static Trial site(Draft design, List<Draft> holes) {
    Draft site = design.copy().remove("ground");
    holes.forEach(hole -> site.add("ground.boreholes", hole));
    return evaluated(site);
  }

  private static Trial evaluated(Draft site) {
    Outcome outcome;
    try {
      outcome = Outcomes.of(site.toString(), "");
    } catch (AssertionError | RuntimeException e) {
      throw new AssertionError(site.toString(), e);
    }
    assertThat(outcome.errors()).as(site.toString()).isEmpty();
    return new Trial(site, outcome.calculation(), Set.of(), List.of());
  }
}
