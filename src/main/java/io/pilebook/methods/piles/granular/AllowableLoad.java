package io.pilebook.methods.piles.granular;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Check;
import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.basis.DesignBasis;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.codes.kds115015_2021.SafetyFactors;
import io.pilebook.methods.steps.LoadChecks;
import io.pilebook.model.Design;
import io.pilebook.model.Load;
import io.pilebook.model.LoadKeys;
import io.pilebook.units.Measure;
import java.util.List;

/**
 * Sets the loads against the ultimate load over a safety factor, and lists what the method omits.
 */
final class AllowableLoad {
  private static final Citation CLAUSE = Sources.KDS_ALLOWABLE.clause("4.1.1.4");

  private AllowableLoad() {}

  static void check(Design design, Variable ultimate, Sheet sheet) {
    Variable usual =
        allowable(
            "P_a", "granular.allowable", ultimate, SafetyFactors.usual(design.fields()), sheet);
    sheet.publish("granular.allowable", usual);
    Variable extreme =
        design.loads(Load.LimitState.EXTREME).isEmpty()
            ? usual
            : allowable(
                "P_a,e",
                "granular.allowable.extreme",
                ultimate,
                SafetyFactors.extreme(design.fields()).named("F_se"),
                sheet);
    LoadChecks.write(
        design.loads().stream()
            .filter(load -> DesignBasis.of(design).checks(load) && load.axial() >= 0)
            .toList(),
        (load, unused) ->
            compare(
                "granular.bearing",
                load,
                "granular.load",
                load.limitState() == Load.LimitState.EXTREME ? extreme : usual),
        sheet);
    Variable none = Variable.of("T_a", "granular.tension.none", Measure.FORCE.base(0));
    LoadChecks.write(
        design.loads().stream().filter(load -> load.axial() < 0).toList(),
        (load, unused) -> compare("granular.tension", load, "granular.load.tension", none),
        sheet);
    listOmissions(design, sheet);
  }

  private static Variable allowable(
      String symbol, String description, Variable ultimate, Variable factor, Sheet sheet) {
    return sheet.step(
        symbol, description, ultimate.over(sheet.given(factor, CLAUSE)), Measure.FORCE);
  }

  private static Check compare(String id, Load load, String description, Variable capacity) {
    Variable demand = Variable.of("P", description, Measure.FORCE.base(Math.abs(load.axial())));
    return Check.ofLoad(
        id, text(id), load.name(), demand, capacity, GranularAnalysis.PAPER.section("2.5"));
  }

  /** The method sums single columns, which a wide mat can push down together with their soil. */
  private static boolean standsOverClay(Design design) {
    return design.ground().layers().stream()
        .anyMatch(layer -> layer.bottom() > design.pile().tipDepth() && Cavity.hasCohesion(layer));
  }

  private static void listOmissions(Design design, Sheet sheet) {
    List<Load> loads = design.loads();
    if (loads.isEmpty()) {
      return;
    }
    if (design.loads(Load.LimitState.SERVICE).isEmpty()) {
      sheet.notChecked("granular.bearing", text("granular.omitted.service"), LoadKeys.LOADS.path());
    }
    List<String> factored =
        design.loads(Load.LimitState.STRENGTH).stream()
            .filter(load -> !load.isCombinedByCode())
            .filter(load -> load.axial() > 0)
            .map(Load::name)
            .toList();
    if (!factored.isEmpty()) {
      sheet.notChecked(
          "axial.strength_loads",
          text("axial.strength_loads", factored),
          LoadKeys.LIMIT_STATE.path());
    }
    if (loads.stream().anyMatch(load -> load.shear() != 0)) {
      sheet.notChecked("granular.shear", text("granular.omitted.shear"));
    }
    if (loads.stream().anyMatch(load -> load.moment() != 0)) {
      sheet.notChecked("granular.moment", text("granular.omitted.moment"));
    }
    if (design.pileCount() > 1 && standsOverClay(design)) {
      sheet.notChecked("granular.block", text("granular.omitted.block"));
    }
    sheet.notChecked("granular.settlement", text("granular.omitted.settlement"));
  }
}
