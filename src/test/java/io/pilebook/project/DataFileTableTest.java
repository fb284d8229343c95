package io.pilebook.project;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.testing.Outcomes;
import io.pilebook.text.Language;
import io.pilebook.text.Wording;
import io.pilebook.units.UnitSystem;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DataFileTableTest {
  private static final String LOG =
      """
      공번,지층명,하단심도(m)
      BH-1,모래,20
      BH-2,모래,20

      공번,표고(m),비고
      BH-1,12.5,12 m 부근 공동 확인
      BH-2,12.5,12 m 부근 공동 확인

      심도(m),BH-1,BH-2
      1.5,12,14
      6,20,22
      12,31,30
      """;

  @Test
  void whatWasAssumedOfTheGroundIsADesignConditionAndIsListedOnce() {
    Outcome outcome =
        Outcomes.of(
            """
            ground: { file: site.csv, hole: all, water_table: 2 m, layers: [{ name: 모래, unit_weight: 19 kN/m3 }] }
            pile: { type: driven, material: steel_pipe, diameter: 508 mm, length: 8 m }
            """,
            "",
            Map.of("site.csv", LOG.getBytes(StandardCharsets.UTF_8)));
    Wording english = new Wording(Language.EN, UnitSystem.SI);

    assertThat(outcome.errors()).isEmpty();
    assertThat(outcome.calculation().warnings().stream().map(english::plain))
        .noneMatch(line -> line.contains("site.csv"))
        .satisfiesOnlyOnce(line -> assertThat(line).contains("taken as SPT N"))
        .satisfiesOnlyOnce(line -> assertThat(line).contains("12 m 부근 공동 확인"));
    assertThat(outcome.warnings(english))
        .filteredOn(line -> line.contains("공동") || line.contains(" N"))
        .hasSize(3)
        .allMatch(line -> line.startsWith("site.csv:"));
  }
}
