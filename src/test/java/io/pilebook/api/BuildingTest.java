package io.pilebook.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.pilebook.site.ScratchProject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A design of many footings through the Java API, the archive and {@code diff}. */
class BuildingTest {
  private static final String FILE = "content/block.md";

  /** A pile is allowed 1,000 kN, so a footing needs its dead load in MN, rounded up. */
  private static final String DESIGN =
      """
      ---
      title: Block
      lang: en
      ground: { water_table: none, layers: [{ soil: sand, thickness: 40 m, unit_weight: 19 kN/m3, n: 45 }] }
      pile: { type: augered, diameter: 500 mm, length: 15 m }
      axial: { formula: n250, adopted: 1000 kN }
      combinations: kds411200
      footings:
        - { name: F1, piles: auto, load_cases: [{ name: Dead, type: D, axial: 3500 kN }] }
        - { name: F2, piles: auto, load_cases: [{ name: Dead, type: D, axial: 5500 kN }] }
      ---
      """;

  @TempDir Path folder;

  @Test
  void theApiAndTheArchiveCountEveryFootingsPiles() throws IOException {
    ScratchProject project = new ScratchProject(folder).write(FILE, DESIGN);
    List<Result.Footing> footings = Project.open(folder).calculate(Path.of(FILE)).footings();
    assertThat(footings).extracting(Result.Footing::piles).containsExactly(4, 6);
    assertThat(footings.get(0).values()).containsEntry("load.service_max", 875.0);
    project.build();
    assertThat(project.read("site/index.html")).contains("500 mm × 15.00 m × 10");
    assertThat(project.read("site/block/footings.csv").lines()).hasSize(3);
  }

  @Test
  void diffMatchesFootingsByNameAndShowsTheirPiles() throws Exception {
    ScratchProject project = new ScratchProject(folder).write(FILE, DESIGN);
    project.commit("Start");
    project
        .edit(FILE, "3500 kN", "4500 kN")
        .edit(
            FILE,
            "footings:\n",
            "footings:\n  - { name: F0, piles: 1, loads: [{ name: A, limit_state: service, axial: 1 kN }] }\n");
    JsonNode diff = ScratchProject.json(project.run("diff", FILE, "HEAD", "--json").out());
    assertThat(diff.get("footings").findValuesAsText("name")).containsExactly("F0", "F1");
    assertThat(
            List.of(
                diff.at("/footings/1/before/piles").asInt(),
                diff.at("/footings/1/after/piles").asInt()))
        .containsExactly(4, 5);
    assertThat(diff.get("inputs").findValuesAsText("footing")).contains("F1").doesNotContain("F2");
    assertThat(project.run("diff", FILE, "HEAD").out()).contains("4 no., 2×2, 15.00 m: 0.875 O.K");
  }
}
