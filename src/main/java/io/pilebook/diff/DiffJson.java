package io.pilebook.diff;

import io.pilebook.calc.Check;
import io.pilebook.model.DocumentKeys;
import io.pilebook.project.Outcome;
import io.pilebook.results.Json;
import io.pilebook.results.ResultsJson;
import io.pilebook.studies.footings.FootingResult;
import io.pilebook.text.Wording;
import io.pilebook.units.Amount;
import io.pilebook.units.UnitSystem;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The object of {@code diff --json}, in the units of results.json. */
public final class DiffJson {
  private DiffJson() {}

  public static Json.Members of(Difference difference) {
    Outcome latest = difference.after().outcome();
    Wording wording = new Wording(latest.wording().language(), UnitSystem.SI);
    return Json.object()
        .put("format", DocumentKeys.CURRENT_FORMAT)
        .put("source", latest.source())
        .put("before", revision(difference.before()))
        .put("after", revision(difference.after()))
        .put("inputs", difference.inputs().stream().map(DiffJson::input).toList())
        .put("values", difference.values().stream().map(DiffJson::value).toList())
        .put("checks", difference.checks().stream().map(change -> check(change, wording)).toList())
        .put("footings", difference.footings().stream().map(DiffJson::footing).toList())
        .put("text_changed", difference.textChanged());
  }

  private static Json.Members revision(Revision revision) {
    boolean working = revision.commit().isEmpty();
    return Json.object()
        .put("revision", working ? null : revision.name())
        .put("commit", working ? null : revision.commit())
        .put("verdict", revision.outcome().verdict());
  }

  private static Json.Members input(InputChange change) {
    Json.Members json =
        Json.object()
            .put("key", change.path())
            .put("borehole", change.borehole().isEmpty() ? null : change.borehole())
            .put("before", given(change.plain(change.before())))
            .put("after", given(change.plain(change.after())));
    return change.footing().isEmpty() ? json : json.put("footing", change.footing());
  }

  private static @Nullable Object given(@Nullable Object value) {
    if (value instanceof List<?> items) {
      return items.stream().map(DiffJson::given).toList();
    }
    return value instanceof Amount amount ? ResultsJson.amount(amount) : value;
  }

  private static Json.Members value(Difference.ValueChange change) {
    return Json.object()
        .put("id", change.id())
        .put("before", change.before().map(Amount::value).orElse(null))
        .put("after", change.after().map(Amount::value).orElse(null))
        .put("unit", ResultsJson.unitOf(change.latest().amount()))
        .put("change", change.change())
        .put("relative_change", change.relativeChange());
  }

  private static Json.Members check(Difference.CheckChange change, Wording wording) {
    return Json.object()
        .put("id", change.latest().id())
        .put("load", change.latest().load())
        .put("flipped", change.flipped())
        .put("before", change.before().map(check -> ResultsJson.check(check, wording)).orElse(null))
        .put("after", change.after().map(check -> ResultsJson.check(check, wording)).orElse(null));
  }

  private static Json.Members footing(FootingChange change) {
    return Json.object()
        .put("name", change.name())
        .put("flipped", change.flipped())
        .put("before", change.before().map(DiffJson::side).orElse(null))
        .put("after", change.after().map(DiffJson::side).orElse(null));
  }

  private static Json.Members side(FootingResult footing) {
    return Json.object()
        .put("piles", footing.piles())
        .put("layout", footing.arrangement().isEmpty() ? null : footing.arrangement())
        .put("verdict", footing.verdict())
        .put("ratio", footing.governing().map(Check::ratio).orElse(OptionalDouble.empty()));
  }
}
