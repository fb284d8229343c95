package io.pilebook.project;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.input.Diagnostic;
import io.pilebook.testing.Outcomes;
import io.pilebook.text.Language;
import io.pilebook.text.Wording;
import io.pilebook.units.UnitSystem;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The slips of someone who writes a design for the first time. */
class FirstContactTest {
  private static final String GROUND =
      """
      ground:
        water_table: 2 m
        layers:
          - { name: 모래, soil: sand, thickness: 30 m, unit_weight: 18 kN/m3, n: 30 }
      """;
  private static final String PILE =
      """
      pile:
        type: driven
        material: steel_pipe
        diameter: 508 mm
        thickness: 12 mm
        length: 17 m
      """;
  private static final String LOADS =
      "loads:\n  - { name: 극한 I, limit_state: strength, axial: 900 kN }\n";
  private static final String DESIGN = GROUND + PILE + LOADS;
  private static final Wording ENGLISH = new Wording(Language.EN, UnitSystem.SI);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      'ground:'  | 'grond:'  | grond
      'pile:'    | 'Pile:'   | Pile
      diameter   | 직경       | pile.직경
      'n: 30'    | n:30      | ground.layers[0].n:30
      '  length' | length    | length
      """)
  void oneSlipGivesOneError(String right, String wrong, String key) {
    assertThat(Outcomes.of(DESIGN.replace(right, wrong), "").errors())
        .extracting(Diagnostic::key)
        .containsExactly(key);
  }

  @Test
  void hintsSayWhatToWrite() {
    assertThat(hint(DESIGN.replace("diameter", "직경"))).endsWith(" diameter?");
    assertThat(hint(DESIGN + "axial.resistance_factor: 0.3"))
        .endsWith("axial: { resistance_factor: … }");
  }

  private static String hint(String inputs) {
    return ENGLISH.plain(Outcomes.of(inputs, "").errors().get(0).hint());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "settlement:\n  limit: 25 mm",
        "\n- { name: 극한 II, limit_state: strength, axial: 9000 kN }",
        "  moment_x: 100 kN*m"
      })
  void inputsBelowTheClosingLineAreRefused(String body) {
    assertThat(Outcomes.of(DESIGN, body).errors())
        .extracting(error -> ENGLISH.plain(error.message()))
        .singleElement()
        .asString()
        .contains("front matter");
  }

  @Test
  void aPlainPageSaysWhichInputsItIgnores() {
    Outcome page = Outcomes.of(LOADS + "sensitivity: true", "");
    assertThat(page.errors()).isEmpty();
    assertThat(page.notices()).extracting(Diagnostic::key).containsExactly("loads", "sensitivity");
    assertThat(Outcomes.of(LOADS, "{{ loads[0].axial }}").notices()).isEmpty();
  }

  @Test
  void aNegativeWaterTableIsPointedOut() {
    assertThat(Outcomes.of(DESIGN, "").notices()).isEmpty();
    assertThat(Outcomes.of(DESIGN.replace("table: 2 m", "table: -2 m"), "").notices())
        .extracting(notice -> notice.position().line())
        .containsExactly(4);
  }

  @Test
  void theReportNamesTheFilesThatWereRead() {
    Outcome outcome =
        Outcomes.of(
            "ground: data\\site.yaml\nloads: loads.csv\n" + PILE,
            "",
            Map.of(
                "data/site.yaml", bytes(GROUND + "  spt: spt.csv\n"),
                "data/spt.csv", bytes("공번,심도(m),N값\nBH-1,1.5,30\n"),
                "loads.csv", bytes("하중조합,한계상태,축력(kN)\n극한 I,극한,900\n")));
    assertThat(outcome.errors()).isEmpty();
    assertThat(outcome.calculation().sections())
        .filteredOn(section -> ENGLISH.plain(section.title()).equals("Data files"))
        .singleElement()
        .asString()
        .containsSubsequence("data/site.yaml", "data/spt.csv", "loads.csv");
  }

  @Test
  void aFailureInAnotherBoreholeIsNamed() {
    String ground =
        """
        ground:
          water_table: 2 m
          boreholes:
            - name: loose tip
              layers:
                - { soil: sand, thickness: 16 m, unit_weight: 18 kN/m3, n: 50 }
                - { soil: sand, thickness: 14 m, unit_weight: 18 kN/m3, n: 4 }
            - name: loose shaft
              layers:
                - { soil: sand, thickness: 10 m, unit_weight: 18 kN/m3, n: 4 }
                - { soil: sand, thickness: 20 m, unit_weight: 18 kN/m3, n: 50 }
        """;
    String own =
        "```calc\ncheck 1000 kN <= axial.tip # tip\ncheck 1800 kN <= axial.shaft # shaft\n```";
    Outcome outcome = Outcomes.of(ground + PILE, own);
    assertThat(outcome.calculation().checks())
        .filteredOn(check -> !check.passes())
        .extracting(check -> ENGLISH.plain(check.placedTitle()))
        .satisfiesExactly(
            tip -> assertThat(tip).startsWith("tip"),
            shaft -> assertThat(shaft).startsWith("shaft").contains("loose shaft"));
  }

  @Test
  void whatNoListedBoreholeInheritsIsRefused() {
    String listed =
        """
          boreholes:
            - name: BH-2
              water_table: 9 m
              layers: [{ soil: sand, thickness: 30 m, unit_weight: 18 kN/m3, n: 40 }]
        """;
    assertThat(Outcomes.of(GROUND + listed + PILE, "").errors())
        .extracting(Diagnostic::key)
        .containsExactly("ground.layers");
    String overriding = "ground: { file: site.yaml, water_table: 0 m }\n" + PILE;
    assertThat(Outcomes.of(overriding, "", Map.of("site.yaml", bytes(listed))).errors())
        .extracting(Diagnostic::key)
        .containsExactly("ground.water_table");
  }

  @Test
  void anIncompleteAlternativeIsNotBlamedForItsLength() {
    String alternative = "alternatives: [{ name: A, rows: 2, columns: 2 }]";
    assertThat(Outcomes.of(DESIGN + alternative, "").errors())
        .extracting(error -> ENGLISH.plain(error.message()))
        .singleElement()
        .asString()
        .contains("group.spacing");
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
