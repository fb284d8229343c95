package io.pilebook.report;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Chapter;
import io.pilebook.calc.Check;
import io.pilebook.calc.PrintedCheck;
import io.pilebook.calc.Verdict;
import io.pilebook.calc.expression.Variable;
import io.pilebook.model.GroundKeys;
import io.pilebook.model.GroupKeys;
import io.pilebook.model.PileKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.report.flow.Flow;
import io.pilebook.report.flow.Markup;
import io.pilebook.report.flow.Phrases;
import io.pilebook.report.flow.Variables;
import io.pilebook.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** A design's verdict in words, always with what it leaves out. */
final class Judgement {
  static final String NOT_CHECKED = "not-checked";

  private Judgement() {}

  static Variables banner(Report report, Flow flow) {
    Calculation calculation = report.calculation();
    Phrases phrases = flow.phrases();
    List<Markup> counts = new ArrayList<>();
    counts.add(phrases.of("report.count.checks", items(calculation).size()));
    if (failures(calculation) > 0) {
      counts.add(phrases.of("report.count.failed", failures(calculation)).inside("b", ""));
    }
    Markup unchecked = phrases.of("report.count.not_checked", calculation.outstanding().size());
    counts.add(
        calculation.outstanding().isEmpty()
            ? unchecked
            : unchecked.inside("b", "").linkedTo(flow.numbering().id(NOT_CHECKED)));
    int declared = calculation.notChecked().size() - calculation.outstanding().size();
    if (declared > 0) {
      counts.add(
          phrases.of("report.count.declared", declared).linkedTo(flow.numbering().id(NOT_CHECKED)));
    }
    if (!warnings(calculation).isEmpty()) {
      counts.add(phrases.of("report.count.warnings", warnings(calculation).size()));
    }
    return Variables.block("verdict")
        .with("style", Phrases.style(calculation.verdict()))
        .with("verdict", phrases.of(calculation.verdict()))
        .with("counts", Markup.join(counts, " · "))
        .with("facts", facts(report, phrases).orNull())
        .with("pile", pile(report).map(phrases::of).orElse(null))
        .with(
            "governing",
            governing(calculation)
                .map(check -> phrases.of(governing(check, phrases)))
                .orElse(null));
  }

  /** Nothing governs a design that has no verdict: the check that might was not made. */
  static Optional<Check> governing(Calculation calculation) {
    return calculation.verdict() == Verdict.NONE ? Optional.empty() : calculation.governing();
  }

  /** Those that the engineer signs. */
  static List<Text> warnings(Calculation calculation) {
    return calculation.warnings().stream().filter(warning -> !warning.isAdvice()).toList();
  }

  /** The checks by what they check, each under all its loads and conditions. */
  static List<List<Check>> items(Calculation calculation) {
    Map<List<Object>, List<Check>> items = new LinkedHashMap<>();
    for (Check check : calculation.checks()) {
      items
          .computeIfAbsent(
              List.of(check.subject(), check.engineersOwn()), unused -> new ArrayList<>())
          .add(check);
    }
    return List.copyOf(items.values());
  }

  static long failures(Calculation calculation) {
    return items(calculation).stream()
        .filter(item -> !item.stream().allMatch(Check::passes))
        .count();
  }

  /** What one pile may carry: the least of the engineer's choice, the ground and the body. */
  static Optional<Variable> adopted(Calculation calculation) {
    Variable chosen = calculation.values().get("axial.adopted");
    return Stream.concat(
            Stream.ofNullable(chosen).map(load -> Variable.of("", "report.adopted", load.amount())),
            Stream.of("body.governing", "axial.design")
                .map(calculation.values()::get)
                .filter(Objects::nonNull)
                .map(
                    load ->
                        Variable.of("", text("report.single", load.description()), load.amount())))
        .min(Comparator.comparingDouble(Variable::value));
  }

  /** The adopted load, the elevations and the borehole that the report follows. */
  private static Markup facts(Report report, Phrases phrases) {
    Calculation calculation = report.calculation();
    List<Text> facts = new ArrayList<>();
    adopted(calculation)
        .ifPresent(load -> facts.add(text("report.facts.load", load.description(), load.amount())));
    Variable head = calculation.values().get("levels.head");
    Variable tip = calculation.values().get("levels.tip");
    if (head != null && tip != null) {
      facts.add(text("report.facts.levels", head.amount(), tip.amount()));
    }
    boolean several =
        calculation.sections().stream().anyMatch(section -> section.chapter() == Chapter.BOREHOLES);
    report
        .fields()
        .given(GroundKeys.NAME)
        .ifPresent(
            name ->
                facts.add(
                    text(
                        several ? "report.facts.governing_borehole" : "report.facts.borehole",
                        name)));
    return Markup.join(facts.stream().map(phrases::of).toList(), " · ");
  }

  /** The pile in a few words: its type, diameter, length and number. */
  static Optional<Text> pile(Report report) {
    Fields fields = report.fields();
    List<Text> facts = new ArrayList<>();
    fields.given(PileKeys.TYPE).ifPresent(type -> facts.add(type.label()));
    fields.given(PileKeys.MATERIAL).ifPresent(material -> facts.add(material.label()));
    fields
        .given(PileKeys.DIAMETER)
        .ifPresent(size -> facts.add(text("report.pile.diameter", size)));
    fields.given(PileKeys.LENGTH).ifPresent(size -> facts.add(text("report.pile.length", size)));
    int count =
        fields.has(GroupKeys.PILES)
            ? fields.items(GroupKeys.PILES).size()
            : fields.given(GroupKeys.ROWS).orElse(1) * fields.given(GroupKeys.COLUMNS).orElse(1);
    Map<String, Variable> values = report.calculation().values();
    Variable footings = values.get("footings.count");
    Variable piles = values.get("footings.piles");
    Variable length = values.get("footings.length");
    if (footings != null && piles != null && length != null) {
      facts.add(text("footings.total", footings.value(), piles.value(), length.amount()));
    } else if (count > 1) {
      facts.add(text("report.pile.count", count));
    }
    return facts.isEmpty() ? Optional.empty() : Optional.of(text("common.literal", facts));
  }

  /** A check with its load and ratio. */
  static Text governing(Check check, Phrases phrases) {
    Text title = phrases.titleAndLoad(check);
    return PrintedCheck.of(check, phrases.units())
        .ratio()
        .map(ratio -> text("report.check.with_ratio", title, ratio.toString()))
        .orElse(title);
  }
}
