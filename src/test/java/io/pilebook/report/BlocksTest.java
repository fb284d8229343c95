package io.pilebook.report;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.report.Reports.force;
import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Check;
import io.pilebook.calc.Table;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.codes.Sources;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;
import java.util.Arrays;
import java.util.List;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

/** How each kind of block is set. */
class BlocksTest {
  private static final Text SUM = Text.literal("sum");

  private static List<String> column(Measure measure, double... values) {
    Table.Builder table = Table.titled(SUM).column(SUM, measure);
    Arrays.stream(values).forEach(value -> table.row(cell(measure.base(value))));
    return Reports.page(Reports.of(sheet -> sheet.add(table.build())))
        .select("[aria-labelledby=table-2.1] td")
        .eachText();
  }

  @Test
  void aStepShowsFormulaSubstitutionResultClauseAndNumber() {
    Document page =
        Reports.page(
            Reports.of(
                sheet ->
                    sheet.step(
                        "Q",
                        SUM,
                        force("A", 100).minus(force("B", -20)),
                        Measure.FORCE,
                        Sources.KDS_ALLOWABLE.clause("4.1"))));
    Element line = page.getElementById("equation-2.1");

    assertThat(line.select("svg").attr("aria-label"))
        .isEqualTo("Q = A − B = 100.0 kN − (−20.0 kN) = 120.0 kN");
    assertThat(line.select(".what, .source, .mark").eachText())
        .containsExactly("sum", "KDS 11 50 15 4.1", "(2.1)");
    assertThat(page.select(".symbol").eachText())
        .containsExactly("A: force A (100.0 kN)", "B: force B (−20.0 kN)");
    assertThat(page.select("#references + .list").text()).contains("KDS 11 50 15:2021");
  }

  @Test
  void aSymbolIsExplainedOnceAndWithoutAValueIfItHasSeveral() {
    Document page =
        Reports.page(
            Reports.of(
                sheet -> {
                  for (int slice = 1; slice <= 3; slice++) {
                    sheet.heading(Text.literal("slice"));
                    sheet.step(
                        "Q#" + slice,
                        SUM,
                        force("A", 5).plus(force("B", slice)),
                        Measure.FORCE,
                        null);
                  }
                }));

    assertThat(page.select(".symbol").eachText())
        .containsExactly("A: force A (5.0 kN)", "B: force B");
    assertThat(page.select("h4").eachText()).containsExactly("(1) slice", "(2) slice", "(3) slice");
  }

  @Test
  void aSymbolLinksToTheStepThatGaveThatVeryValue() {
    Document page =
        Reports.page(
            Reports.of(
                sheet -> {
                  sheet.step("Q", SUM, force("A", 1).times(2), Measure.FORCE, null);
                  Variable second =
                      sheet.step("Q", SUM, force("A", 2).times(2), Measure.FORCE, null);
                  sheet.section(Chapter.UPLIFT, SUM);
                  sheet.step("R", Text.literal("half"), second.over(2), Measure.FORCE, null);
                }));

    assertThat(page.getElementById("equation-3.1").select("svg a").eachAttr("href"))
        .containsExactly("#equation-2.2");
    assertThat(page.select(".symbol").last().text()).isEqualTo("Q: sum (4.0 kN, 식 2.2)");
  }

  @Test
  void anOverrideIsMarkedWhereverItShows() {
    Variable own = force("A", 7).from(Variable.Origin.OVERRIDE);
    Document page =
        Reports.page(
            Reports.of(
                sheet -> {
                  sheet.given(own, null);
                  sheet.step("Q", SUM, own.times(2), Measure.FORCE, null);
                  sheet.add(Table.titled(SUM).column(SUM, Measure.FORCE).row(cell(own)).build());
                }));

    assertThat(page.select("[aria-labelledby=table-1.1] tbody").text())
        .isEqualTo("force A A 7.0 kN");
    assertThat(page.select(".override").eachText())
        .containsExactly("* 설계자 지정값", "* 설계자 지정값 A", "* 7.0", "* 설계자 지정값");
  }

  @Test
  void anEmpiricalFormulaStatesItsUnits() {
    Variable stress = Variable.of("σ", SUM, Measure.STRESS.base(400));
    Document page =
        Reports.page(
            Reports.of(
                sheet ->
                    sheet.step(
                        "q", SUM, stress.in(Unit.MPA).sqrt().as(Unit.MPA), Measure.STRESS, null)));

    assertThat(page.select(".remark").text()).endsWith("σ [MPa]");
  }

  @Test
  void aSolvedValueShowsItsEquationAndBothSides() {
    Variable root = force("H", 100);
    Document page =
        Reports.page(Reports.of(sheet -> sheet.solved(root, root.times(2), force("B", 199), null)));

    assertThat(page.select(".formula svg").attr("aria-label"))
        .isEqualToNormalizingWhitespace("2 H = B → H = 100.0 kN");
    assertThat(page.select(".remark").text()).endsWith("(좌변 200.0 kN, 우변 199.0 kN)");
  }

  @Test
  void aColumnHasOneNumberOfDecimals() {
    assertThat(column(Measure.FORCE, 3.14159, 45.678, 529.4, 0))
        .containsExactly("3.14", "45.68", "529.40", "0.00");
    assertThat(column(Measure.NUMBER, 8, 50)).containsExactly("8", "50");
  }

  @Test
  void aSmallNumberKeepsItsDigits() {
    assertThat(column(Measure.INERTIA, 0.000599, 1200.5)).first().isEqualTo("0.000599");
  }

  @Test
  void aRowIsNeverRoundedAgainstItsVerdict() {
    Check check = Reports.check("L", 1000.04, 1000);
    Table table =
        Table.titled(SUM)
            .column(SUM, Measure.FORCE)
            .column(SUM, Measure.FORCE)
            .column(SUM, null)
            .row(cell(check.demand()), cell(check.capacity()), cell(check))
            .build();

    assertThat(
            Reports.page(Reports.of(sheet -> sheet.add(table)))
                .select("[aria-labelledby=table-2.1] tbody")
                .text())
        .isEqualTo("1,000.04 1,000.0 1.00004 N.G");
  }
}
