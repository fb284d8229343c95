package io.pilebook.input.links;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.input.DesignFile;
import io.pilebook.input.MemoryProject;
import io.pilebook.model.GroundKeys;
import io.pilebook.model.LayerKeys;
import java.util.List;
import org.junit.jupiter.api.Test;

/** One entry of {@code layers} for a stratum of the whole site. */
class SiteEntriesTest {
  private static final String SITE =
      """
      ground:
        layers:
          - { name: 점토층, soil: clay, unit_weight: 17 kN/m3, su_from: terzaghi_peck_rounded }
          - { name: 모래층, soil: sand, unit_weight: 19 kN/m3 }
        boreholes:
          - { name: A, log: [{ name: 점토층, bottom: 4 m, n: 4 }] }
          - { name: B, log: [{ name: 점토층, bottom: 6 m }, { name: 모래층, bottom: 9 m }], spt: [[2 m, 8]] }
      """;

  private static List<Double> strengths(DesignFile file) {
    assertThat(file.errors()).isEmpty();
    return file.variants().stream()
        .map(hole -> hole.fields().items(GroundKeys.LAYERS).get(0).get(LayerKeys.SU).value())
        .toList();
  }

  private static List<String> faults(DesignFile file) {
    return file.errors().stream().map(error -> error.message().key()).toList();
  }

  @Test
  void eachHoleTakesTheCorrelationWithItsOwnN() {
    assertThat(strengths(new MemoryProject().design(SITE))).containsExactly(25.0, 50.0);
  }

  @Test
  void anEntryMayServeOnlyAHoleThatIsNotChosen() {
    assertThat(strengths(new MemoryProject().design(SITE + "  hole: A"))).containsExactly(25.0);
  }

  @Test
  void theCloserEntryDecidesBetweenANumberAndACorrelation() {
    String entries =
        "  layers:\n    - { soil: clay, su: 99 kPa }\n    - { bottom: 6 m, su: 7 kPa }\n";
    assertThat(strengths(new MemoryProject().design(SITE.replace("  layers:\n", entries))))
        .containsExactly(25.0, 7.0);
  }

  @Test
  void nothingInALogIsLostUnseen() {
    assertThat(faults(new MemoryProject().design(SITE.replace("모래층, bottom", "모레층, bottom"))))
        .contains("input.layers.unused", "input.layers.soil");
    assertThat(faults(new MemoryProject().design(SITE.replace("n: 4", "su: 4 kPa"))))
        .contains("estimate.log.row");
  }

  @Test
  void theEntryForARockDoesNotCoverACavityLoggedUnderItsName() {
    MemoryProject project =
        new MemoryProject().with("a.csv", "공번,심도(m),지층명,토질\nA,0~3,연암,석회암\nA,3~5,연암,공동");
    String ground =
        "ground:\n  file: a.csv\n  layers:\n    - { name: 연암, soil: soft_rock, unit_weight: 23 kN/m3 }\n";
    assertThat(faults(project.design(ground))).containsExactly("input.layers.soil");
    assertThat(
            faults(
                project.design(ground + "    - { name: 공동, soil: sand, unit_weight: 11 kN/m3 }")))
        .isEmpty();
  }
}
