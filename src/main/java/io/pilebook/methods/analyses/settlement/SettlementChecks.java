package io.pilebook.methods.analyses.settlement;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Check;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.downdrag.Downdrag;
import io.pilebook.methods.analyses.group.GroupAction;
import io.pilebook.methods.analyses.reactions.PileForces;
import io.pilebook.methods.analyses.section.SectionProperties;
import io.pilebook.methods.basis.AxialResistance;
import io.pilebook.methods.piles.Conventions;
import io.pilebook.methods.steps.Finding;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.methods.steps.LoadChecks;
import io.pilebook.methods.steps.Missing;
import io.pilebook.model.Design;
import io.pilebook.model.PileKeys;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * Checks the settlement of the most loaded pile, and of the group, against the engineer's limit.
 */
record SettlementChecks(
    Design design, Conventions pile, Optional<Downdrag> downdrag, List<PileForces.Case> cases) {
  void onePile(AxialResistance axial, Finding<SectionProperties> found, Sheet sheet) {
    String id = "settlement.pile";
    SectionProperties section = found.result().orElse(null);
    if (PileSettlement.carrying(axial, downdrag, new Sheet()).isEmpty()
        && axial.tip().value() <= 0) {
      sheet.notChecked(id, text("settlement.pile.unsupported"), PileKeys.LENGTH.path());
    } else if (section == null) {
      sheet.notChecked(id, text("settlement.pile.no_section"), found.missing());
    } else {
      Missing.ifPossible(
          id,
          text("settlement.pile.missing"),
          page ->
              compare(
                  id,
                  new PileSettlement(design, pile, axial, section, downdrag, page)::settle,
                  page),
          sheet);
    }
  }

  void group(GroupAction action, Sheet sheet) {
    Missing.ifPossible(
        "settlement.group",
        text("settlement.group.missing"),
        page -> {
          GroupSettlement group =
              new GroupSettlement(design, pile, action.footprint(), downdrag, page);
          compare("settlement.group", (each, steps) -> group.settle(each.load(), steps), page);
        },
        sheet);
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
                  pile.settlementClause()),
          sheet);
      return;
    }
    List<Double> settlements =
        cases.stream().map(each -> settle.apply(each, new Sheet()).value()).toList();
    PileForces.Case worst = cases.get(settlements.indexOf(Collections.max(settlements)));
    sheet.heading(text("reactions.governing", worst.load().name()));
    sheet.note(text("settlement.uncompared", settle.apply(worst, sheet).amount()));
  }
}
