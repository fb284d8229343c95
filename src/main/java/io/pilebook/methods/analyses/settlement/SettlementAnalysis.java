package io.pilebook.methods.analyses.settlement;

import static io.pilebook.methods.catalogue.Provision.calculated;
import static io.pilebook.methods.catalogue.Provision.checked;
import static io.pilebook.methods.catalogue.Provision.leftToEngineer;
import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.methods.analyses.downdrag.Downdrag;
import io.pilebook.methods.analyses.group.GroupAction;
import io.pilebook.methods.analyses.group.WeakLayer;
import io.pilebook.methods.analyses.reactions.PileForces;
import io.pilebook.methods.analyses.section.PileStructure;
import io.pilebook.methods.basis.AxialResistance;
import io.pilebook.methods.catalogue.Method;
import io.pilebook.methods.catalogue.Provision;
import io.pilebook.methods.catalogue.PublishedExample;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.contact.Outline;
import io.pilebook.methods.contact.Strata;
import io.pilebook.methods.piles.Conventions;
import io.pilebook.methods.steps.Finding;
import io.pilebook.model.Design;
import io.pilebook.model.Layer;
import io.pilebook.model.Load;
import io.pilebook.model.LoadKeys;
import io.pilebook.model.Slice;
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
      Finding<WeakLayer> weak,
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
    if (structure.section().result().isPresent()) {
      warnOfWeakerGround(design, axial, weak, sheet);
    }
    group.result().ifPresent(action -> checks.group(action, sheet));
  }

  /**
   * Vesic's coefficients hold only where the bearing stratum goes on for ten widths below the tip.
   */
  private static void warnOfWeakerGround(
      Design design, AxialResistance axial, Finding<WeakLayer> weak, Sheet sheet) {
    if (design.fields().has(SettlementKeys.TIP_COEFFICIENT)) {
      return;
    }
    double tip = design.pile().tipDepth();
    Optional<Layer> clay =
        design
            .ground()
            .slices(tip, tip + WeakLayer.REACH * Outline.baseWidth(design.pile()).value())
            .stream()
            .map(Slice::layer)
            .filter(
                layer ->
                    Settling.consolidates(layer) && !Settling.consolidates(design.bearingLayer()))
            .findFirst();
    weak.result()
        .filter(found -> found.layerTip().value() < Strata.SCATTER * axial.unitTip().value())
        .map(WeakLayer::layer)
        .or(() -> clay)
        .ifPresent(
            layer -> sheet.warn(text("settlement.pile.weaker", layer.number(), layer.label())));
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
        new PublishedExample("settlement-clay", Sources.UFC.table("B-30"), Design::hasGround),
        new PublishedExample(
            "settlement-spt",
            Sources.FHWA_GEC_12.table("D-23"),
            design ->
                design.hasGround()
                    && design.pileCount() > 1
                    && design.pile().hasBody()
                    && !design.loads(Load.LimitState.SERVICE).isEmpty()
                    && !Settling.consolidates(design.bearingLayer())
                    && !design.bearingLayer().soil().isBedrock()));
  }
}
