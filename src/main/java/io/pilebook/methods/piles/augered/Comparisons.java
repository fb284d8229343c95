package io.pilebook.methods.piles.augered;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Cell;
import io.pilebook.calc.Chapter;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Table;
import io.pilebook.calc.expression.Variable;
import io.pilebook.calc.figure.Axis;
import io.pilebook.calc.figure.BarChart;
import io.pilebook.methods.basis.AxialResistance;
import io.pilebook.methods.basis.DesignBasis;
import io.pilebook.methods.basis.NominalResistance;
import io.pilebook.methods.piles.Formula;
import io.pilebook.methods.piles.FormulaKeys;
import io.pilebook.methods.piles.UltimateLoad;
import io.pilebook.methods.piles.UnitResistance;
import io.pilebook.model.Design;
import io.pilebook.model.keys.InputException;
import io.pilebook.model.keys.Problem;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The seven formulas side by side, and the three mixes. */
final class Comparisons {
  /** One line of a comparison; {@code refusal} says why it has no result. */
  private record Entry(
      Text name, String id, boolean adopted, Optional<AxialResistance> result, Text refusal) {}

  private final Design design;
  private final Sheet sheet;
  private final @Nullable Formula adopted;

  /**
   * Without {@code usesFormula}, the engineer gave every unit resistance, and no formula is the
   * adopted one.
   */
  Comparisons(Design design, boolean usesFormula, Sheet sheet) {
    this.design = design;
    this.sheet = sheet;
    this.adopted = usesFormula ? design.fields().get(FormulaKeys.FORMULA) : null;
  }

  void formulas() {
    List<Entry> entries =
        Stream.of(Formula.values())
            .filter(formula -> !formula.isPerBlow())
            .map(
                formula ->
                    entry(
                        formula.label(),
                        formula.id(),
                        formula == adopted,
                        () -> PaperFormula.of(formula, design, Sheet.SCRAP)))
            .toList();
    Text title = text("augered.compare.formulas");
    sheet.section(Chapter.STUDIES, title);
    sheet.note(text("augered.compare.basis"));
    sheet.add(
        table(title, FormulaKeys.FORMULA.label(), entries)
            .build(PaperFormula.PAPER.table("1, 2, 6, 7")));
    sheet.departure(text("augered.enlarged_root"), PaperFormula.PAPER.table("2"));
    if (adopted == Formula.SDA && exceedsKoreanCodes(entries)) {
      sheet.note(text("augered.compare.above_codes"));
    }
    List<BarChart.Bar> bars = entries.stream().flatMap(entry -> bar(entry).stream()).toList();
    if (!bars.isEmpty()) {
      List<Text> parts = List.of(text("common.tip.title"), text("common.shaft.title"));
      sheet.figure(
          new BarChart(title, Axis.of(text("common.ultimate"), Measure.FORCE), parts, bars, null),
          null);
    }
  }

  void mixes() {
    Optional<Mix> chosen = design.fields().given(AugeredKeys.WATER_CEMENT).flatMap(Mix::find);
    List<Entry> entries =
        Mix.ALL.stream()
            .map(
                mix ->
                    entry(
                        text("augered.mix.name", mix.ratio()),
                        "mix" + mix.percent(),
                        adopted == Formula.SDA && chosen.equals(Optional.of(mix)),
                        () -> new SdaFormula(design, mix, Sheet.SCRAP)))
            .toList();
    Text title = text("augered.compare.mixes");
    sheet.section(Chapter.STUDIES, title);
    sheet.add(
        table(title, AugeredKeys.WATER_CEMENT.label(), entries)
            .build(PaperFormula.PAPER.table("7")));
    Mix best = Mix.recommended(design);
    sheet.note(
        text("augered.mix.recommended." + best.percent(), best.ratio()),
        PaperFormula.PAPER.section("5.4"));
    chosen
        .filter(mix -> mix.percent() > best.percent())
        .ifPresent(mix -> sheet.note(text("augered.mix.leaner", mix.ratio())));
    sheet.publish(
        "augered.recommended_water_cement",
        Variable.of("W/C", "augered.mix.recommended", best.ratio()));
  }

  private static boolean exceedsKoreanCodes(List<Entry> formulas) {
    OptionalDouble codes = ultimates(formulas, Formula.KGS2003, Formula.AIK2005).max();
    return codes.isPresent()
        && ultimates(formulas, Formula.SDA).anyMatch(sda -> sda > codes.getAsDouble());
  }

  private static DoubleStream ultimates(List<Entry> entries, Formula... wanted) {
    List<String> ids = Stream.of(wanted).map(Formula::id).toList();
    return entries.stream()
        .filter(entry -> ids.contains(entry.id()))
        .flatMap(entry -> entry.result().stream())
        .mapToDouble(axial -> axial.nominal().value());
  }

  private Entry entry(Text name, String id, boolean adopted, Supplier<UnitResistance> formula) {
    try {
      NominalResistance nominal = new UltimateLoad(formula.get(), Optional.empty()).write();
      return new Entry(
          name,
          id,
          adopted,
          Optional.of(DesignBasis.of(design).compression(nominal, Sheet.SCRAP)),
          Text.EMPTY);
    } catch (InputException e) {
      Problem first = e.problems().get(0);
      Text refusal =
          first.message().key().startsWith("augered.")
              ? text("augered.compare.outside")
              : text("augered.compare.needs", first.key().replaceFirst(".*\\.", ""));
      return new Entry(name, id, adopted, Optional.empty(), refusal);
    }
  }

  private Table.Builder table(Text title, Text heading, List<Entry> entries) {
    Table.Builder table =
        Table.titled(title)
            .column(heading, null)
            .column("augered.compare.tip", Measure.FORCE)
            .column("augered.compare.shaft", Measure.FORCE)
            .column("augered.compare.ultimate", Measure.FORCE)
            .column("augered.compare.allowable", Measure.FORCE)
            .column("augered.compare.remark");
    for (Entry entry : entries) {
      List<Cell> cells = new ArrayList<>(List.of(cell(entry.name())));
      if (entry.result().isPresent()) {
        AxialResistance axial = entry.result().get();
        Stream.of(axial.tip(), axial.shaft(), axial.nominal(), axial.design())
            .map(Cell::cell)
            .forEach(cells::add);
        cells.add(entry.adopted() ? cell(text("augered.compare.adopted")) : Cell.NONE);
        sheet.publish("augered.allowable." + entry.id(), axial.design());
      } else {
        cells.addAll(Collections.nCopies(4, Cell.NONE));
        cells.add(cell(entry.refusal()));
      }
      table.row(cells, entry.adopted());
    }
    return table;
  }

  private static Optional<BarChart.Bar> bar(Entry entry) {
    return entry
        .result()
        .map(
            axial ->
                new BarChart.Bar(
                    entry.name(),
                    List.of(axial.tip().value(), axial.shaft().value()),
                    entry.adopted()));
  }
}
