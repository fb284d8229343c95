package io.pilebook.methods.analyses.settlement;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Check;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Verdict;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.downdrag.Downdrag;
import io.pilebook.methods.analyses.group.GroupAction;
import io.pilebook.methods.analyses.reactions.PileForces;
import io.pilebook.methods.analyses.section.SectionProperties;
import io.pilebook.methods.basis.AxialResistance;
import io.pilebook.methods.basis.DesignBasis;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.piles.Conventions;
import io.pilebook.methods.steps.Finding;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.methods.steps.LoadChecks;
import io.pilebook.methods.steps.Missing;
import io.pilebook.model.Design;
import io.pilebook.model.PileKeys;
import io.pilebook.model.keys.Problems;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Checks the settlement of the most loaded pile, and of the group, against the engineer's limit.
 */
record SettlementChecks(
    Design design, Conventions pile, Optional<Downdrag> downdrag, List<PileForces.Case> cases) {
  void onePile(AxialResistance axial, Finding<SectionProperties> found, Sheet sheet) {
    String id = "settlement.pile";
    SectionProperties section = found.result().orElse(null);
    if (PileSettlement.carrying(axial, downdrag, Sheet.SCRAP).isEmpty()
        && axial.tip().value() <= 0) {
      sheet.notChecked(id, text("settlement.pile.unsupported"), PileKeys.LENGTH.path());
      return;
    }
    Function<Extent, Consumer<Sheet>> work =
        extent ->
            page ->
                compare(
                    id,
                    new PileSettlement(design, pile, axial, section, downdrag, extent, page)
                        ::settle,
                    page);
    if (section == null) {
      sheet.notChecked(id, text("settlement.pile.no_section"), found.missing());
      failOnKnownParts(work.apply(Extent.KNOWN), sheet);
    } else {
      check(id, work, sheet);
    }
  }

  void group(GroupAction action, Sheet sheet) {
    String id = "settlement.group";
    check(
        id,
        extent ->
            page -> {
              GroupSettlement group =
                  new GroupSettlement(design, pile, action.footprint(), downdrag, extent, page);
              compare(id, (each, steps) -> group.settle(each.load(), steps), page);
            },
        sheet);
  }

  private void check(String id, Function<Extent, Consumer<Sheet>> work, Sheet sheet) {
    Finding<Sheet> whole =
        Missing.resultIfPossible(
            id,
            text(id + ".missing"),
            page -> {
              work.apply(Extent.WHOLE).accept(page);
              return page;
            },
            sheet);
    if (whole.result().isEmpty()) {
      failOnKnownParts(work.apply(Extent.KNOWN), sheet);
    }
  }

  /** A lower bound that passes shows nothing, so it is written only if it fails. */
  private void failOnKnownParts(Consumer<Sheet> work, Sheet sheet) {
    if (!design.fields().has(SettlementKeys.LIMIT)) {
      return;
    }
    Sheet trial = Sheet.unprinted();
    new Problems().run(() -> work.accept(trial));
    if (trial.finish().verdict() == Verdict.NG) {
      work.accept(sheet);
      sheet.note(text("settlement.known_parts"));
    }
  }

  /** Without a limit, the largest settlement is still worked out. */
  private void compare(
      String id, BiFunction<PileForces.Case, Sheet, Variable> settle, Sheet sheet) {
    Optional<Variable> limit = Inputs.optional(design.fields(), SettlementKeys.LIMIT, "S_a");
    if (limit.isPresent()) {
      LoadChecks.write(
          cases,
          (each, page) ->
              Check.ofLoad(
                  id,
                  text(id),
                  each.load().name(),
                  settle.apply(each, page),
                  limit.get(),
                  DesignBasis.of(design)
                      .term(pile.settlementClause(), Sources.KDS_ALLOWABLE.clause("4.1.1.9"))),
          sheet);
      return;
    }
    List<Double> settlements =
        cases.stream().map(each -> settle.apply(each, Sheet.SCRAP).value()).toList();
    PileForces.Case worst = cases.get(settlements.indexOf(Collections.max(settlements)));
    sheet.heading(text("reactions.governing", worst.load().name()));
    sheet.note(text("settlement.uncompared", settle.apply(worst, sheet).amount()));
  }
}
