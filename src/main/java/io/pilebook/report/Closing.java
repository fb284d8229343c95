package io.pilebook.report;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Block;
import io.pilebook.calc.Calculation;
import io.pilebook.calc.Check;
import io.pilebook.calc.NotChecked;
import io.pilebook.model.DocumentKeys;
import io.pilebook.report.flow.Flow;
import io.pilebook.report.flow.Markup;
import io.pilebook.report.flow.Phrases;
import io.pilebook.report.flow.WordedTable;
import io.pilebook.text.Text;
import java.util.ArrayList;
import java.util.List;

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
    if (!calculation.outstanding().isEmpty()
        && calculation.checks().stream().anyMatch(Check::engineersOwn)) {
      flow.lead(text("report.not_checked.own"));
    }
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
      notes.add(phrases.cited(remark.text(), remark.citation()));
      remark.text().caveat().ifPresent(flow.caveats()::addGeneral);
    }
    report.fields().items(DocumentKeys.NOTES).forEach(note -> notes.add(Markup.of(note)));
    if (!notes.isEmpty()) {
      flow.chapter("special-notes", text("report.special_notes"));
      flow.list(notes, "(", ")");
    }
  }

  /** A paragraph; the numbers stand in the summary. */
  void conclusion() {
    List<Text> findings = new ArrayList<>();
    Judgement.pile(report).ifPresent(pile -> findings.add(text("report.conclusion.pile", pile)));
    Judgement.adopted(calculation)
        .ifPresent(
            load ->
                findings.add(
                    text("report.conclusion.resistance", load.description(), load.amount())));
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
    flow.paragraph(Markup.join(findings.stream().map(phrases::of).toList(), " "));
  }

  private Text verdict() {
    int checks = Judgement.items(calculation).size();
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
}
