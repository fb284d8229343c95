package io.pilebook.methods.analyses.settlement;

import static io.pilebook.methods.catalogue.Provision.calculated;
import static io.pilebook.methods.catalogue.Provision.checked;
import static io.pilebook.methods.catalogue.Provision.leftToEngineer;
import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.methods.analyses.downdrag.Downdrag;
import io.pilebook.methods.analyses.group.GroupAction;
import io.pilebook.methods.analyses.reactions.PileForces;
import io.pilebook.methods.analyses.section.PileStructure;
import io.pilebook.methods.basis.AxialResistance;
import io.pilebook.methods.catalogue.Method;
import io.pilebook.methods.catalogue.Provision;
import io.pilebook.methods.catalogue.PublishedExample;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.piles.Conventions;
import io.pilebook.methods.steps.Finding;
import io.pilebook.model.Design;
import io.pilebook.model.Load;
import io.pilebook.model.LoadKeys;
import io.pilebook.model.keys.Key;
import java.util.List;
import java.util.Optional;

/** Chooses the loads whose settlement is checked, or says that there are none. */
public final class SettlementAnalysis implements Method {
  @Override
  public List<Key<?>> keys() {
    return SettlementKeys.KEYS.all();
  }

  public static void check(
      Design design,
      Conventions pile,
      PileForces forces,
      AxialResistance axial,
      Finding<GroupAction> group,
      Finding<Downdrag> drag,
      PileStructure structure,
      Sheet sheet) {
    Optional<Downdrag> downdrag = drag.result();
    List<PileForces.Case> pressed =
        forces.cases().stream().filter(each -> presses(design, each, downdrag)).toList();
    List<PileForces.Case> service =
        pressed.stream()
            .filter(each -> each.load().limitState() == Load.LimitState.SERVICE)
            .toList();
    if (service.isEmpty()) {
      if (!pressed.isEmpty() || design.loads().isEmpty()) {
        sheet.notChecked("settlement", text("settlement.no_load"), LoadKeys.LOADS.path());
      }
      return;
    }
    if (!design.fields().has(SettlementKeys.LIMIT)) {
      sheet.notChecked("settlement", text("settlement.no_limit"), SettlementKeys.LIMIT.path());
    }
    SettlementChecks checks = new SettlementChecks(design, pile, downdrag, service);
    checks.onePile(axial, structure.section(), sheet);
    group.result().ifPresent(action -> checks.group(action, sheet));
  }

  private static boolean presses(
      Design design, PileForces.Case forces, Optional<Downdrag> downdrag) {
    return forces.largest().value() > 0
        || downdrag
            .filter(drag -> Downdrag.permanentOnPile(design, forces).plus(drag.force()).value() > 0)
            .isPresent();
  }

  @Override
  public List<Provision> provisions() {
    return List.of(
        calculated(KDS.clause("2.2(1)"), "settlement.provision.footing"),
        leftToEngineer(KDS.clause("2.2(3)①"), "settlement.provision.limit"),
        checked(KDS.clause("2.2(3)②"), "settlement.provision.clay"),
        checked(KDS.clause("2.2(3)③"), "settlement.provision.sand"),
        calculated(KDS.clause("3.2(1)"), "settlement.provision.footing"),
        leftToEngineer(KDS.clause("3.2(3)①"), "settlement.provision.limit"),
        checked(KDS.clause("3.2(3)②"), "settlement.provision.shaft"),
        checked(KDS.clause("3.2(3)③"), "settlement.provision.shafts"),
        checked(Sources.KDS_ALLOWABLE.clause("4.1.1.9"), "settlement.provision.augered"));
  }

  @Override
  public List<PublishedExample> examples() {
    return List.of(
        new PublishedExample(
            design ->
                design.hasGround()
                    && design.pileCount() > 1
                    && design.pile().hasBody()
                    && !design.loads(Load.LimitState.SERVICE).isEmpty()
                    && !Settling.consolidates(design.bearingLayer())
                    && !design.bearingLayer().soil().isBedrock(),
            SptExample::recompute));
  }
}
