package io.pilebook.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.pilebook.calc.Verification;
import io.pilebook.calc.Verification.Kind;
import io.pilebook.calc.Verification.Line;
import io.pilebook.calc.Verification.Outcome;
import io.pilebook.methods.Calculator;
import io.pilebook.methods.Registry;
import io.pilebook.model.Design;
import io.pilebook.testing.Audit;
import io.pilebook.testing.Designs;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerificationsTest {
  @Test
  void everyFigureAgreesOrSaysWhyNot() {
    List<Verification> examples = Verifications.all();
    Audit.wording(examples);

    assertThat(examples).allSatisfy(example -> assertThat(example.lines()).isNotEmpty());
    assertThat(examples.stream().flatMap(example -> example.lines().stream()))
        .allSatisfy(
            line -> {
              assertThat(line.outcome())
                  .isEqualTo(line.known() == null ? Outcome.AGREES : Outcome.EXPLAINED);
              if (line.kind() != Kind.INDEPENDENT || line.known() != null) {
                assertThat(line.note()).isNotNull();
              }
            });
  }

  @Test
  void theManualGivesTheRangeOfTheAlphaCharts() throws IOException {
    DoubleSummaryStatistics range =
        Verifications.all().stream()
            .filter(example -> example.title().key().contains("alpha"))
            .flatMap(example -> example.lines().stream())
            .mapToDouble(line -> 100 * line.difference())
            .summaryStatistics();
    long less = Math.round(-range.getMin());
    long more = Math.round(range.getMax());

    for (String page : List.of("docs/validation", "docs/methods/driven")) {
      assertThat(Files.readString(Path.of(page + ".md")))
          .contains(less + " % less to " + more + " % more");
      assertThat(Files.readString(Path.of(page + ".ko.md")))
          .contains(less + " % 작은 경우부터 " + more + " % 큰");
    }
  }

  @Test
  void noFileIsLeftOut() {
    assertThat(new File("src/main/resources/io/pilebook/verification").list())
        .containsExactlyInAnyOrderElementsOf(
            Registry.examples().stream().map(example -> example.name() + ".md").toList());
  }

  @ParameterizedTest
  @CsvSource({
    "101.9, , AGREES",
    "102.1, , FAILS",
    "125, 0.25, EXPLAINED",
    "128, 0.25, FAILS",
    "100, 0.25, FAILS",
    "25, -0.75, EXPLAINED",
    "26, -0.75, FAILS"
  })
  void aKnownDifferenceHoldsOnlyWhileItStaysPut(double computed, Double known, Outcome outcome) {
    Line line =
        new Line(
            Text.EMPTY,
            Measure.FORCE.base(100),
            Measure.FORCE.base(computed),
            0.02,
            Kind.INDEPENDENT,
            null,
            known);

    assertThat(line.outcome()).isEqualTo(outcome);
  }

  @ParameterizedTest
  @CsvSource({"250 kip, formula, 0.007", "2.50 in, chart, 0.032", "10 kip, formula, 0.025"})
  void theToleranceFollowsFromThePrintedDigits(String published, String by, double tolerance) {
    String row = "|\n|\n| axial.tip | | | " + published + " | independent | " + by + " | | |";

    assertThat(PrintedFigure.in(row).get(0).tolerance()).isCloseTo(tolerance, within(1e-12));
  }

  @Test
  void aReportHasOnlyWhatItsDesignUses() {
    Design design =
        Designs.design(
            """
            ground:
              water_table: none
              layers: [{ soil: clay, thickness: 30 m, unit_weight: 18 kN/m3, su: 60 kPa }]
            pile: { type: driven, material: concrete, diameter: 400 mm, length: 15 m }
            """);
    List<Verification> examples = Verifications.relevantTo(design, Calculator.calculate(design));

    assertThat(examples).hasSize(3).allMatch(example -> example.title().key().contains("alpha"));
    assertThat(examples.stream().flatMap(example -> example.notes().stream()).map(Text::key))
        .doesNotContain("verification.note.drag_reworked");
  }
}
