package io.pilebook.methods.analyses.head;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.methods.catalogue.Provision.calculated;
import static io.pilebook.methods.catalogue.Provision.checked;
import static io.pilebook.methods.catalogue.Provision.leftToEngineer;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Block;
import io.pilebook.calc.Cell;
import io.pilebook.calc.Chapter;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Table;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.lateral.LateralResponse;
import io.pilebook.methods.analyses.reactions.PileForces;
import io.pilebook.methods.analyses.reactions.Reactions;
import io.pilebook.methods.analyses.section.GoverningCode;
import io.pilebook.methods.analyses.section.PileStructure;
import io.pilebook.methods.analyses.section.StrengthCodes;
import io.pilebook.methods.basis.DesignBasis;
import io.pilebook.methods.catalogue.Method;
import io.pilebook.methods.catalogue.Provision;
import io.pilebook.methods.catalogue.PublishedExample;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.codes.kds142020_2022.BuildingConcrete;
import io.pilebook.methods.codes.kds241210_2016.RailwayIncreases;
import io.pilebook.methods.codes.kds241421_2021.BridgeConcrete;
import io.pilebook.methods.steps.Finding;
import io.pilebook.model.Design;
import io.pilebook.model.Load;
import io.pilebook.model.LoadKeys;
import io.pilebook.model.Pile;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Key;
import io.pilebook.units.Amount;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The connection of the pile to its cap. */
public final class HeadAnalysis implements Method {
  @Override
  public List<Key<?>> keys() {
    return HeadKeys.KEYS.all();
  }

  /** Whether the design has a connection that holds a steel pipe. */
  public static boolean holdsPipe(Design design) {
    return design
        .fields()
        .given(HeadKeys.METHOD)
        .filter(
            kind ->
                kind.composite()
                    || design.pile().material().equals(Optional.of(Pile.Material.STEEL_PIPE)))
        .isPresent();
  }

  /** A column of improved ground has no head to connect. */
  public static void refuse(Design design) {
    if (design.fields().hasSection("head")) {
      throw design.fields().refusal(HeadKeys.METHOD, "head.error.granular");
    }
  }

  public static void check(
      Design design,
      PileForces forces,
      PileStructure structure,
      Finding<LateralResponse> lateral,
      Sheet sheet) {
    if (!design.fields().hasSection("head")) {
      sheet.notChecked("head", text("head.title"), HeadKeys.METHOD.path());
      return;
    }
    HeadKeys.Kind kind = design.fields().get(HeadKeys.METHOD);
    Proportions.verify(design, kind);
    List<HeadForces> all = HeadForces.of(design, forces, lateral.result());
    Joint joint = Joint.of(design, kind, all, sheet);

    CapConcrete concrete = new CapConcrete(joint);
    Cap cap = new Cap(joint, concrete);
    Interaction diagram = new Interaction(joint);
    sheet.section(Chapter.HEAD, text("head.inputs"));
    sheet.note(text("head.basis"), Joint.CODE);
    Consumer<Block> inputs = sheet.reserve();
    cap.checkEmbedment();
    if (sheet.isPrinted()) {
      HeadSketch.of(joint, cap).ifPresent(sketch -> sheet.figure(sketch, null));
    }
    forces(joint, all, design.hasGround() ? lateral.missing() : List.of("ground"));

    if (holdsPipe(design)) {
      new SteelConnection(joint, structure).check(concrete, diagram);
    }
    cap.check();
    remarkOnFill(joint);
    if (kind != HeadKeys.Kind.METHOD_A) {
      VirtualColumn.of(joint)
          .ifPresent(column -> diagram.column(column.check(), column.envelope()));
      Bars.check(joint);
    }
    diagram.write();
    List<HeadForces> factored =
        all.stream().filter(under -> StrengthCodes.meet(design, under.load())).toList();
    if (!factored.isEmpty()) {
      new FactoredJoint(joint, factored).check(cap, concrete, structure);
    }
    if (sheet.isPrinted()) {
      inputs.accept(inputs(joint.fields()));
    }
  }

  /** A hollow pile bears on its whole section, and holds bars, only through its fill. */
  private static void remarkOnFill(Joint joint) {
    Pile pile = joint.design().pile();
    boolean solid = pile.isH() || pile.material().equals(Optional.of(Pile.Material.CONCRETE));
    if (!solid && !joint.kind().composite()) {
      joint.sheet().remark(text("head.fill.remark"), Joint.PAPER.section("2.2"));
    }
  }

  /** Those that this kind of connection has read. */
  private static Table inputs(Fields fields) {
    Table.Builder table =
        Table.titled(text("head.inputs")).column("head.column.item").column("head.column.value");
    for (Key<?> key : HeadKeys.KEYS.all()) {
      if (fields.wasRead(key)) {
        fields.given(key).ifPresent(value -> table.row(cell(key.label()), inputCell(key, value)));
      }
    }
    return table.build();
  }

  private static Cell inputCell(Key<?> key, Object value) {
    return value instanceof Amount amount ? cell(amount) : cell(key.choiceLabel(value));
  }

  private static void forces(Joint joint, List<HeadForces> all, List<String> keysForMoment) {
    Design design = joint.design();
    Sheet sheet = joint.sheet();
    if (!design.loads().isEmpty() && design.loads(Load.LimitState.SERVICE).isEmpty()) {
      sheet.notChecked("head.service", text("head.check.service"), LoadKeys.LOADS.path());
    }
    if (!design.loads(Load.LimitState.EXTREME).isEmpty()
        && joint.extremeFactor().isEmpty()
        && !DesignBasis.of(design).factorsLoads()) {
      sheet.notChecked("head.extreme", text("head.check.extreme"), HeadKeys.EXTREME_FACTOR.path());
    }
    if (all.isEmpty()) {
      return;
    }
    sheet.section(Chapter.HEAD, text("head.forces"));
    sheet.note(text(design.hasGround() ? "head.forces.analysed" : "head.forces.given"));
    if (sheet.isPrinted()) {
      sheet.add(HeadForces.table(all));
    }
    joint.extremeFactor().ifPresent(factor -> increase(joint, factor));
    // A single pile under a column has no cap to fix it, and its loads hold the whole moment.
    if (design.pileCount() > 1 && all.stream().anyMatch(HeadForces::unrestrained)) {
      sheet.warn(text("head.unrestrained"));
    }
    List<String> unknown =
        all.stream()
            .filter(under -> !under.momentKnown())
            .map(under -> under.load().name())
            .toList();
    if (!unknown.isEmpty()) {
      sheet.notChecked("head.moment", text("head.check.moment", unknown), keysForMoment);
    }
  }

  private static void increase(Joint joint, Variable factor) {
    if (!GoverningCode.ofBuildings(joint.fields())) {
      joint.sheet().given(factor, RailwayIncreases.FACTORS);
      return;
    }
    joint.sheet().note(text("body.no_increase"), Sources.KDS_BUILDINGS.clause("4.5.3.2(6)"));
    if (joint.fields().given(HeadKeys.EXTREME_FACTOR).filter(own -> own.value() > 1).isPresent()) {
      joint.sheet().warn(text("body.no_increase.ignored"));
    }
  }

  @Override
  public List<Provision> provisions() {
    return List.of(
        checked(Cap.BUILDINGS, "head.provision.building"),
        checked(BridgeConcrete.CODE.clause("4.1.4"), "head.provision.punching"),
        checked(BridgeConcrete.CODE.clause("4.1.6"), "head.provision.bearing"),
        calculated(BridgeConcrete.CODE.clause("4.5.4"), "head.provision.bond"),
        checked(BuildingConcrete.FLEXURE.clause("4.7"), "head.provision.bearing"),
        checked(BuildingConcrete.SHEAR.clause("4.11"), "head.provision.punching"),
        checked(Joint.CODE, "head.provision.cap"),
        leftToEngineer(Joint.PAPER.section("2.2"), "head.provision.fill"),
        calculated(Joint.PAPER.section("3"), "head.hierarchy"),
        checked(Joint.PAPER.section("4.1"), "head.provision.composite"),
        checked(Joint.PAPER.section("5.2"), "head.check.compression"));
  }

  @Override
  public List<PublishedExample> examples() {
    Predicate<Design> composite =
        design ->
            design.fields().given(HeadKeys.METHOD).filter(HeadKeys.Kind::composite).isPresent();
    return List.of(
        new PublishedExample("head-allowable", Joint.PAPER.table("5"), composite),
        new PublishedExample("head-ultimate", Joint.PAPER.table("5"), composite));
  }

  /** A connection with no ground, whose loads are the forces on its head. */
  public static void alone(Design design, Sheet sheet) {
    PileForces forces = Reactions.of(design, sheet);
    PileStructure structure = PileStructure.of(design, Optional.empty(), holdsPipe(design), sheet);
    check(design, forces, structure, Finding.notApplicable(), sheet);
  }
}
