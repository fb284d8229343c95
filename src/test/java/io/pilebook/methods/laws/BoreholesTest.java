package io.pilebook.methods.laws;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.project.Outcome;
import io.pilebook.testing.Outcomes;
import java.util.List;
import java.util.Map;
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
      for (Trial hole : List.of(trial, weaker)) {
        assertThat(site.unchecked()).as(design).containsAll(hole.unchecked());
        assertThat(site.failedRules()).as(design).containsAll(hole.failedRules());
        Map<Part, io.pilebook.calc.Check> worst = site.worstOfEachPart();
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

  private static Trial site(Draft design, List<Draft> holes) {
    Draft site = design.copy().remove("ground");
    holes.forEach(hole -> site.add("ground.boreholes", hole));
    Outcome outcome;
    try {
      outcome = Outcomes.of(site.toString(), "");
    } catch (AssertionError | RuntimeException e) {
      throw new AssertionError(site.toString(), e);
    }
    assertThat(outcome.errors()).as(site.toString()).isEmpty();
    return new Trial(site, outcome.calculation(), java.util.Set.of(), List.of());
  }
}
