package io.pilebook.results;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Check;
import io.pilebook.calc.Citation;
import io.pilebook.calc.NotChecked;
import io.pilebook.calc.Verdict;
import io.pilebook.files.Folders;
import io.pilebook.input.Diagnostic;
import io.pilebook.input.Position;
import io.pilebook.model.DocumentKeys;
import io.pilebook.model.GroundKeys;
import io.pilebook.project.Outcome;
import io.pilebook.studies.BoreholeComparison;
import io.pilebook.studies.footings.FootingResult;
import io.pilebook.text.Wording;
import io.pilebook.units.Amount;
import io.pilebook.units.Dimension;
import io.pilebook.units.Measure;
import io.pilebook.units.UnitSystem;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The object of results.json and {@code check --json}. Its words are in the design's language. */
public final class ResultsJson {
  private ResultsJson() {}

  /** Errors name their files as {@code source} does: relative to {@code folder}. */
  public static Json.Members of(Outcome outcome, Path folder) {
    Wording wording = outcome.wording().in(UnitSystem.SI);
    Calculation calculation = outcome.calculation();
    String followed = outcome.fields().given(GroundKeys.NAME).orElse(null);
    Json.Members json =
        Json.object()
            .put("format", DocumentKeys.CURRENT_FORMAT)
            .put("source", outcome.source())
            .put("title", outcome.title())
            .put("verdict", outcome.verdict())
            .put("borehole", followed)
            .put("values", values(calculation))
            .put("checks", checks(calculation, followed, wording))
            .put("tables", OfferedTables.json(calculation, wording))
            .put(
                "boreholes",
                outcome.boreholes().stream()
                    .filter(hole -> hole.design().hasGround())
                    .map(hole -> borehole(hole, wording))
                    .toList());
    json.put(
        "footings", outcome.footings().stream().map(footing -> footing(footing, wording)).toList());
    return withFindings(
        json, calculation, outcome.warnings(wording), outcome.errors(), folder, wording);
  }

  private static Json.Members footing(FootingResult footing, Wording wording) {
    boolean checked = footing.verdict() != Verdict.ERROR;
    String borehole = footing.borehole().isEmpty() ? null : footing.borehole();
    Calculation calculation = footing.calculation();
    return Json.object()
        .put("name", footing.name())
        .put("piles", checked ? footing.piles() : null)
        .put("layout", footing.arrangement().isEmpty() ? null : footing.arrangement())
        .put("length", checked ? amount(Measure.LENGTH.base(footing.length())) : null)
        .put("borehole", borehole)
        .put("verdict", footing.verdict())
        .put("values", values(calculation))
        .put("checks", checks(calculation, borehole, wording))
        .put(
            "not_checked",
            calculation.notChecked().stream().map(each -> notChecked(each, wording)).toList())
        .put("warnings", warnings(calculation, wording));
  }

  private static Json.Members borehole(BoreholeComparison.Result hole, Wording wording) {
    String name = hole.design().fields().given(GroundKeys.NAME).orElse(null);
    return Json.object()
        .put("name", name)
        .put("piles", hole.design().pileCount())
        .put("verdict", hole.calculation().verdict())
        .put("values", values(hole.calculation()))
        .put("checks", checks(hole.calculation(), name, wording));
  }

  static List<String> warnings(Calculation calculation, Wording wording) {
    return calculation.warnings().stream().map(wording::advised).toList();
  }

  static Json.Members values(Calculation calculation) {
    Json.Members values = Json.object();
    calculation.values().forEach((id, value) -> values.put(id, amount(value.amount())));
    return values;
  }

  /** Each names its borehole: {@code followed}, unless it is worse in another. */
  static List<Json.Members> checks(
      Calculation calculation, @Nullable String followed, Wording wording) {
    return calculation.checks().stream()
        .map(
            each ->
                check(each, wording)
                    .put("borehole", each.borehole() == null ? followed : each.borehole()))
        .toList();
  }

  /** Adds what was not checked, the warnings and the errors. */
  static Json.Members withFindings(
      Json.Members json,
      Calculation calculation,
      List<String> warnings,
      List<Diagnostic> errors,
      Path folder,
      Wording wording) {
    return json.put(
            "not_checked",
            calculation.notChecked().stream().map(each -> notChecked(each, wording)).toList())
        .put("warnings", warnings)
        .put("errors", errors.stream().map(each -> error(each, folder, wording)).toList());
  }

  public static Json.Members amount(Amount amount) {
    return Json.object().put("value", amount.value()).put("unit", unitOf(amount));
  }

  public static String unitOf(Amount amount) {
    Dimension dimension = amount.quantity().dimension();
    return dimension.baseUnit().symbol();
  }

  public static Json.Members check(Check check, Wording wording) {
    Citation citation = check.citation();
    Json.Members json =
        Json.object()
            .put("id", check.id())
            .put("title", wording.plain(check.title()))
            .put("load", check.load())
            .put("demand", check.demand().value())
            .put("capacity", check.capacity().value())
            .put("unit", unitOf(check.capacity().amount()))
            .put("ratio", check.ratio())
            .put("verdict", check.verdict())
            .put("clause", citation == null ? null : wording.plain(citation.label()));
    return check.footing() == null ? json : json.put("footing", check.footing());
  }

  private static Json.Members notChecked(NotChecked item, Wording wording) {
    NotChecked.Declaration declared = item.declared();
    Json.Members json =
        Json.object()
            .put("id", item.id())
            .put("message", wording.advised(item.text()))
            .put("keys", item.keys());
    return declared == null
        ? json
        : json.put(
            "declared",
            Json.object().put(declared.kind().id(), wording.plain(declared.statement())));
  }

  private static Json.Members error(Diagnostic error, Path folder, Wording wording) {
    Position position = error.position();
    return Json.object()
        .put("key", error.key())
        .put("file", Folders.nameOf(folder, position.file()))
        .put("line", position.line())
        .put("column", position.column())
        .put("message", wording.plain(error.message()))
        .put("hint", wording.plain(error.hint()));
  }
}
