package io.pilebook.editor.view;

import io.pilebook.calc.Block;
import io.pilebook.calc.Calculation;
import io.pilebook.calc.Cell;
import io.pilebook.calc.Chapter;
import io.pilebook.calc.Check;
import io.pilebook.calc.NotChecked;
import io.pilebook.calc.PrintedCheck;
import io.pilebook.calc.Table;
import io.pilebook.calc.Verdict;
import io.pilebook.calc.figure.BoreholeLog;
import io.pilebook.calc.figure.Figure;
import io.pilebook.calc.figure.PilePlan;
import io.pilebook.calc.figure.SitePlan;
import io.pilebook.drawing.Svg;
import io.pilebook.drawing.figure.Figures;
import io.pilebook.drawing.font.MissingGlyphException;
import io.pilebook.editor.form.FormWording;
import io.pilebook.model.GroundKeys;
import io.pilebook.model.PileKeys;
import io.pilebook.project.Outcome;
import io.pilebook.project.ProjectKeys;
import io.pilebook.results.Json;
import io.pilebook.results.OfferedTables;
import io.pilebook.studies.Studies;
import io.pilebook.studies.footings.FootingResult;
import io.pilebook.text.Text;
import io.pilebook.text.Wording;
import io.pilebook.units.Digits;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The verdict, the ratios and the figures that follow each change. */
public final class Results {
  private static final double FIGURE_HEIGHT = 420;
  private static final int MOST_FOOTINGS = 8;

  private final Outcome outcome;
  private final Calculation calculation;
  private final Wording wording;

  public Results(Outcome outcome, Wording wording) {
    this.outcome = outcome;
    this.calculation = outcome.calculation();
    this.wording = wording;
  }

  public Json.Members headline() {
    Optional<Check> governing =
        outcome.verdict() == Verdict.NONE ? Optional.empty() : calculation.governing();
    return Json.object()
        .put("title", outcome.title())
        .put("verdict", outcome.verdict())
        .put("plainPage", outcome.isPlainPage())
        .put(
            "type",
            outcome.fields().given(PileKeys.TYPE).map(t -> wording.plain(t.label())).orElse(""))
        .put("governing", governing.map(check -> check(check, wording)).orElse(null));
  }

  public Json.Members json() {
    Json.Members values = Json.object();
    calculation
        .values()
        .forEach(
            (id, value) ->
                values.put(
                    id,
                    Json.object()
                        .put("label", wording.plain(value.description()))
                        .put("value", value.amount().print(wording.units()))));
    return headline()
        .put("borehole", outcome.fields().given(GroundKeys.NAME).orElse(""))
        .put("checks", worstOfEachKind().map(check -> check(check, wording)).toList())
        .put("notChecked", calculation.outstanding().stream().map(this::notChecked).toList())
        .put("warnings", outcome.ownWarnings().stream().map(this::advised).toList())
        .put(
            "tables",
            Stream.concat(footings(), overview(Chapter.BOREHOLES).map(this::table)).toList())
        .put("downloads", downloads())
        .put(
            "figures",
            Stream.of(BoreholeLog.class, PilePlan.class, SitePlan.class)
                .flatMap(this::figure)
                .toList())
        .put(
            "fileNotes",
            outcome.fileNotes().stream()
                .filter(note -> !note.warning())
                .map(note -> Faults.ofNote(note, wording))
                .toList())
        .put("values", values);
  }

  static Json.Members check(Check check, Wording wording) {
    PrintedCheck printed = PrintedCheck.of(check, wording.units());
    return Json.object()
        .put("title", wording.plain(Studies.describe(check)))
        .put("passes", check.passes())
        .put("ratio", printed.ratio().map(Digits::toString).orElse(null))
        .put("demand", printed.demand().toString())
        .put("capacity", printed.capacity() + printed.unit().suffix());
  }

  /** Those that fail come first, and the rest in the order of the report. */
  private Stream<Check> worstOfEachKind() {
    Map<List<Object>, Check> worst = new LinkedHashMap<>();
    for (Check check : calculation.checks()) {
      worst.merge(List.of(check.id(), check.title()), check, BinaryOperator.maxBy(Check.WORSE));
    }
    return worst.values().stream().sorted(Comparator.comparing(Check::passes));
  }

  private Json.Members notChecked(NotChecked item) {
    return Json.object()
        .put("id", item.id())
        .put("text", advised(item.text()))
        .put("keys", item.keys());
  }

  private String advised(Text text) {
    FormWording words = new FormWording(ProjectKeys.SCHEMA, wording);
    return wording.plain(text) + text.advice().map(own -> "\n" + words.say(own, "")).orElse("");
  }

  /** The tables that a build writes beside the report. */
  private List<Json.Members> downloads() {
    List<String> names = OfferedTables.fileNames(calculation);
    List<Table> tables = List.copyOf(calculation.tables().values());
    return IntStream.range(0, names.size())
        .mapToObj(
            i ->
                Json.object()
                    .put("name", names.get(i))
                    .put("caption", wording.plain(tables.get(i).caption())))
        .toList();
  }

  /** The worst footings, each with its number of piles. */
  private Stream<Json.Members> footings() {
    List<Json.Members> rows =
        outcome.footings().stream()
            .filter(footing -> outcome.errors().isEmpty() && footing.governing().isPresent())
            .sorted(
                Comparator.comparing(
                    footing -> footing.governing().orElseThrow(), Check.WORSE.reversed()))
            .limit(MOST_FOOTINGS)
            .map(
                footing ->
                    check(footing.governing().orElseThrow(), wording)
                        .put("name", wording.plain(Text.text("editor.piles", footing.piles()))))
            .toList();
    int piles = outcome.footings().stream().mapToInt(FootingResult::piles).sum();
    Text caption = Text.text("editor.footings", outcome.footings().size(), piles, rows.size());
    return rows.isEmpty()
        ? Stream.empty()
        : Stream.of(Json.object().put("caption", wording.plain(caption)).put("rows", rows));
  }

  /** A chapter's first table. */
  private Stream<Table> overview(Chapter chapter) {
    return calculation.sections().stream()
        .filter(section -> section.chapter() == chapter)
        .flatMap(section -> section.blocks().stream())
        .filter(Table.class::isInstance)
        .map(Table.class::cast)
        .limit(1);
  }

  /** The panel has room for each row's name and verdict; the rest is in the report. */
  private Json.Members table(Table table) {
    return Json.object()
        .put("caption", wording.plain(table.caption()))
        .put("rows", table.rows().stream().flatMap(this::row).toList());
  }

  private Stream<Json.Members> row(Table.Row row) {
    String name = row.cells().get(0) instanceof Cell.Words first ? wording.plain(first.text()) : "";
    return row.cells().stream()
        .filter(Cell.Outcome.class::isInstance)
        .map(cell -> check(((Cell.Outcome) cell).check(), wording).put("name", name))
        .limit(1);
  }

  private Stream<Json.Members> figure(Class<? extends Figure> kind) {
    return calculation
        .blocks()
        .filter(Block.Illustration.class::isInstance)
        .map(block -> ((Block.Illustration) block).figure())
        .filter(kind::isInstance)
        .limit(1)
        .flatMap(this::drawn);
  }

  /** A character that no font has costs the figure here; printing the report says which it is. */
  private Stream<Json.Members> drawn(Figure figure) {
    try {
      // The page's security policy allows no style attribute.
      String svg =
          Svg.of(Figures.draw(figure, wording, FIGURE_HEIGHT))
              .replaceFirst(" style=\"[^\"]*\">", ">");
      return Stream.of(
          Json.object()
              .put("kind", figure.getClass().getSimpleName())
              .put("caption", wording.plain(figure.caption()))
              .put("svg", svg));
    } catch (MissingGlyphException unprintable) {
      return Stream.empty();
    }
  }
}
