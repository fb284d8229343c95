package io.pilebook.report;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Block;
import io.pilebook.calc.Calculation;
import io.pilebook.calc.Chapter;
import io.pilebook.calc.Check;
import io.pilebook.calc.Citation;
import io.pilebook.calc.NotChecked;
import io.pilebook.calc.PrintedCheck;
import io.pilebook.calc.Source;
import io.pilebook.model.DocumentKeys;
import io.pilebook.report.flow.Flow;
import io.pilebook.report.flow.Markup;
import io.pilebook.report.flow.Phrases;
import io.pilebook.report.flow.WordedTable;
import io.pilebook.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The chapters that follow the calculation. */
final class Closing {
  private final Report report;
  private final Calculation calculation;
  private final Flow flow;
  private final Phrases phrases;

  Closing(Report report, Flow flow) {
    this.report = report;
    this.calculation = report.calculation();
    this.flow = flow;
    this.phrases = flow.phrases();
  }

  void notChecked() {
    if (calculation.notChecked().isEmpty()) {
      return;
    }
    flow.chapter(Judgement.NOT_CHECKED, text("report.not_checked"));
    flow.lead(text("report.not_checked.lead"));
    WordedTable grid =
        new WordedTable(
            List.of(phrases.of("report.column.item"), phrases.of("report.column.disposal")),
            List.of(WordedTable.Align.LEFT, WordedTable.Align.LEFT),
            calculation.notChecked().stream().map(this::row).toList());
    flow.table(phrases.of("report.not_checked"), grid::variables, Markup.EMPTY, Markup.EMPTY);
    calculation.outstanding().forEach(this::advise);
  }

  private WordedTable.Row row(NotChecked item) {
    NotChecked.Declaration declared = item.declared();
    return new WordedTable.Row(
        List.of(
            phrases.of(item.text()),
            declared == null
                ? phrases.of("report.not_checked.open").inside("b", "")
                : phrases.of(declared.sentence())),
        false);
  }

  private void advise(NotChecked item) {
    Text keys =
        item.keys().isEmpty() ? Text.EMPTY : text("report.not_checked.keys.advice", item.keys());
    flow.advise(
        text(
            "report.not_checked.advice", item.id(), item.text().advice().orElse(Text.EMPTY), keys));
  }

  void specialNotes() {
    List<Markup> notes = new ArrayList<>();
    for (Block.Note remark : calculation.remarks()) {
      Markup source = phrases.of(remark.citation());
      notes.add(
          phrases
              .of(remark.text())
              .plus(
                  source.isEmpty() ? source : Markup.of(" ").plus(source.inside("span", "cited"))));
    }
    report.fields().items(DocumentKeys.NOTES).forEach(note -> notes.add(Markup.of(note)));
    if (!notes.isEmpty()) {
      flow.chapter("special-notes", text("report.special_notes"));
      flow.list(notes, "(", ")");
    }
  }

  void conclusion() {
    List<Text> findings = new ArrayList<>();
    Judgement.pile(report).ifPresent(pile -> findings.add(text("report.conclusion.pile", pile)));
    Stream.of("axial.design", "body.governing")
        .map(calculation.values()::get)
        .filter(Objects::nonNull)
        .forEach(
            design ->
                findings.add(
                    text("report.conclusion.resistance", design.description(), design.amount())));
    Stream.concat(worstOfEachChapter(), calculation.checks().stream().filter(Check::engineersOwn))
        .distinct()
        .map(this::finding)
        .forEach(findings::add);
    findings.add(verdict());
    Judgement.governing(calculation)
        .ifPresent(
            check ->
                findings.add(
                    text("report.conclusion.governing", Judgement.governing(check, phrases))));
    if (!calculation.outstanding().isEmpty()) {
      findings.add(text("report.conclusion.not_checked", calculation.outstanding().size()));
    }
    if (!Judgement.warnings(calculation).isEmpty()) {
      findings.add(text("report.conclusion.warnings", Judgement.warnings(calculation).size()));
    }
    flow.findings(findings.stream().map(phrases::of).toList());
  }

  /** Detailing rules are left to the summary unless they fail. */
  private Stream<Check> worstOfEachChapter() {
    return Stream.of(Chapter.values())
        .flatMap(
            chapter ->
                calculation.sections().stream()
                    .filter(section -> section.chapter() == chapter)
                    .flatMap(section -> section.blocks().stream())
                    .filter(Check.class::isInstance)
                    .map(Check.class::cast)
                    .filter(check -> check.load() != null || !check.passes())
                    .max(Comparator.comparingDouble(Check::severity))
                    .stream());
  }

  private Text finding(Check check) {
    PrintedCheck printed = PrintedCheck.of(check, phrases.units());
    String unit = printed.unit().suffix().replace(' ', '\u00a0');
    return text(
        check.form().capacityFirst() ? "report.conclusion.minimum" : "report.conclusion.check",
        phrases.titleAndLoad(check),
        printed.demand() + unit,
        printed.capacity() + unit,
        text(check.passes() ? "report.verdict.ok" : "report.verdict.ng"));
  }

  private Text verdict() {
    int checks = calculation.checks().size();
    List<Text> failed =
        calculation.checks().stream()
            .filter(check -> !check.passes())
            .map(phrases::title)
            .distinct()
            .toList();
    return switch (calculation.verdict()) {
      case OK -> text("report.conclusion.ok", checks);
      case NG -> text("report.conclusion.ng", checks, Judgement.failures(calculation), failed);
      case NONE, ERROR ->
          checks == 0 ? text("report.conclusion.none") : text("report.conclusion.partial", checks);
    };
  }

  /** The national standards by number, then the rest as the report comes to cite them. */
  List<Source> sources() {
    return Stream.of(
            calculation.sources().stream(),
            calculation.checks().stream()
                .map(Check::citation)
                .filter(Objects::nonNull)
                .map(Citation::source),
            Appendices.verifications(report).stream().map(example -> example.citation().source()))
        .flatMap(Function.identity())
        .distinct()
        .sorted(Comparator.comparing(this::standardNumber, Comparator.nullsLast(String::compareTo)))
        .toList();
  }

  private @Nullable String standardNumber(Source source) {
    String name = phrases.wording().plain(source.shortName());
    return name.startsWith("KDS ") ? name : null;
  }

  void references() {
    flow.list(sources().stream().map(source -> phrases.of(source.fullName())).toList(), "[", "]");
  }
}
