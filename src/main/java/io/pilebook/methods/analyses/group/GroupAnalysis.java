package io.pilebook.methods.analyses.group;

import static io.pilebook.methods.catalogue.Provision.checked;
import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Check;
import io.pilebook.calc.Sheet;
import io.pilebook.methods.analyses.downdrag.Downdrag;
import io.pilebook.methods.basis.AxialResistance;
import io.pilebook.methods.basis.DesignBasis;
import io.pilebook.methods.catalogue.Method;
import io.pilebook.methods.catalogue.Provision;
import io.pilebook.methods.catalogue.PublishedExample;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.piles.GroupRules;
import io.pilebook.methods.piles.GroupingKeys;
import io.pilebook.methods.piles.PileSpacing;
import io.pilebook.methods.steps.Finding;
import io.pilebook.methods.steps.Missing;
import io.pilebook.model.Design;
import io.pilebook.model.Group;
import io.pilebook.model.keys.Key;
import java.util.ArrayList;
import java.util.List;

/** Finds the {@link GroupAction}, and checks the group as a whole. */
public final class GroupAnalysis implements Method {
  @Override
  public List<Key<?>> keys() {
    return GroupingKeys.KEYS.all();
  }

  public static Finding<GroupAction> of(
      Design design,
      GroupRules rules,
      AxialResistance axial,
      Finding<WeakLayer> weak,
      Finding<Downdrag> drag,
      Sheet sheet) {
    Group group = design.group().orElse(null);
    if (group == null) {
      return Finding.notApplicable();
    }
    sheet.section(Chapter.GROUP, text("group.efficiency.title"));
    Efficiency efficiency = Efficiency.of(design, rules, group, axial, drag.result(), sheet);
    sheet.publish("group.efficiency", efficiency.factor());
    sheet.section(Chapter.RULES, text("group.rules.title"));
    if (DesignBasis.of(design).factorsLoads()) {
      rules.checkSpacing(design, group, sheet);
    } else {
      PileSpacing.checkGeneral(design, group, sheet);
    }
    if (group.count() == 1) {
      return Finding.notApplicable();
    }
    sheet.section(Chapter.PILE, text("group.footprint.title"));
    Footprint footprint = Footprint.of(design, group, sheet);
    sheet.publish("group.width", footprint.width());
    sheet.publish("group.length", footprint.length());
    List<Check> checks = new ArrayList<>();
    if (design.bearingLayer().cohesive()) {
      BlockFailure block = new BlockFailure(design, rules, axial, footprint);
      Missing.resultIfPossible(
              "group.block",
              text("group.block.missing"),
              page -> block.check(drag.result(), page),
              sheet)
          .result()
          .ifPresent(checks::addAll);
    }
    checks.addAll(
        new GroupPunching(design, rules, footprint, weak.result(), drag.result()).check(sheet));
    return Finding.done(new GroupAction(efficiency, footprint, List.copyOf(checks)));
  }

  @Override
  public List<Provision> provisions() {
    return List.of(
        checked(KDS.clause("2.1(4)"), "group.provision.spacing"),
        checked(KDS.clause("2.3(1)③"), "group.provision.weak"),
        checked(KDS.clause("2.3(7)③"), "group.provision.uplift"),
        checked(KDS.clause("2.3(10)①"), "group.provision.factored"),
        checked(KDS.clause("2.3(10)②"), "group.provision.clay"),
        checked(KDS.clause("2.3(10)③"), "group.provision.sand"),
        checked(KDS.clause("2.3(10)④"), "group.provision.punching"),
        checked(KDS.clause("3.1(6)"), "group.provision.spacing.drilled"),
        checked(KDS.clause("3.3(7)③"), "group.provision.uplift"),
        checked(KDS.clause("3.3(9)②"), "group.provision.clay"),
        checked(KDS.clause("3.3(9)③"), "group.provision.sand"),
        checked(KDS.clause("3.3(9)④"), "group.provision.punching"),
        checked(Sources.KDS_ALLOWABLE.clause("4.1.5.2"), "group.provision.spacing"),
        checked(Sources.MICROPILE_BOOK.clause("6.4.4"), "group.provision.micropile"));
  }

  @Override
  public List<PublishedExample> examples() {
    return List.of(
        new PublishedExample(
            "group-uplift",
            Sources.FHWA_GEC_12.clause("D.37"),
            (design, calculation) ->
                calculation.sections().stream().anyMatch(each -> each.chapter() == Chapter.UPLIFT)
                    && design.hasGround()
                    && design.pileCount() > 1
                    && design.pile().hasBody()
                    && design.bearingLayer().cohesive()));
  }
}
