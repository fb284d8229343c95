package io.pilebook.methods.analyses.head;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.methods.catalogue.Provision.calculated;
import static io.pilebook.methods.catalogue.Provision.checked;
import static io.pilebook.methods.catalogue.Provision.leftToEngineer;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Cell;
import io.pilebook.calc.Chapter;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Table;
import io.pilebook.methods.analyses.lateral.LateralResponse;
import io.pilebook.methods.analyses.reactions.PileForces;
import io.pilebook.methods.analyses.reactions.Reactions;
import io.pilebook.methods.analyses.section.PileStructure;
import io.pilebook.methods.catalogue.Method;
import io.pilebook.methods.catalogue.Provision;
import io.pilebook.methods.catalogue.PublishedExample;
import io.pilebook.methods.steps.Finding;
import io.pilebook.model.Design;
import io.pilebook.model.Load;
import io.pilebook.model.LoadKeys;
import io.pilebook.model.Pile;
import io.pilebook.model.keys.Key;
import io.pilebook.units.Amount;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The connection of the pile to its cap, under service and extreme loads. */
public final class HeadAnalysis implements Method {
  private record Action(String name, Predicate<PileForces.Case> in) {}

  private static final List<Action> ACTIONS =
      List.of(
          new Action("compression", forces -> forces.largest().value() > 0),
          new Action("tension", forces -> forces.smallest().value() < 0),
          new Action(
              "bending", forces -> forces.shear().value() > 0 || forces.moment().value() > 0));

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
    Joint joint = new Joint(design, kind, HeadForces.of(design, forces, lateral.result()), sheet);

    CapConcrete concrete = new CapConcrete(joint);
    Cap cap = new Cap(joint, concrete);
    Interaction diagram = new Interaction(joint);
    describe(joint);
    cap.checkEmbedment();
    forces(joint, design.hasGround() ? lateral.missing() : List.of("ground"));
    listStrengthOnly(joint, forces.cases());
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
  }

  /**
   * Strength loads do not meet allowable stresses, so an action that only they have goes unchecked.
   */
  private static void listStrengthOnly(Joint joint, List<PileForces.Case> cases) {
    List<Load> checked = joint.forces().stream().map(HeadForces::load).toList();
    for (Action action : checked.isEmpty() ? List.<Action>of() : ACTIONS) {
      List<Load> having = cases.stream().filter(action.in()).map(PileForces.Case::load).toList();
      if (having.stream().noneMatch(checked::contains)
          && having.stream().anyMatch(load -> load.limitState() == Load.LimitState.STRENGTH)) {
        joint
            .sheet()
            .notChecked(
                "head.service_" + action.name(),
                text("head.strength_only." + action.name()),
                LoadKeys.LOADS.path());
      }
    }
  }

  /** A hollow pile bears on its whole section, and holds bars, only through its fill. */
  private static void remarkOnFill(Joint joint) {
    Pile pile = joint.design().pile();
    boolean solid = pile.isH() || pile.material().equals(Optional.of(Pile.Material.CONCRETE));
    if (!solid && !joint.kind().composite()) {
      joint.sheet().remark(text("head.fill.remark"), Joint.PAPER.clause("2.2"));
    }
  }

  private static void describe(Joint joint) {
    Sheet sheet = joint.sheet();
    sheet.section(Chapter.HEAD, text("head.inputs"));
    sheet.note(text("head.basis"), Joint.CODE);
    Table.Builder table =
        Table.titled(text("head.inputs")).column("head.column.item").column("head.column.value");
    for (Key<?> key : HeadKeys.KEYS.all()) {
      joint
          .fields()
          .given(key)
          .ifPresent(value -> table.row(cell(key.label()), inputCell(key, value)));
    }
    sheet.add(table.build());
  }

  private static Cell inputCell(Key<?> key, Object value) {
    return value instanceof Amount amount ? cell(amount) : cell(key.choiceLabel(value));
  }

  private static void forces(Joint joint, List<String> keysForMoment) {
    Design design = joint.design();
    Sheet sheet = joint.sheet();
    if (!design.loads().isEmpty() && design.loads(Load.LimitState.SERVICE).isEmpty()) {
      sheet.notChecked("head.service", text("head.check.service"), LoadKeys.LOADS.path());
    }
    boolean extreme =
        !design.loads(Load.LimitState.EXTREME).isEmpty()
            && joint.has("extreme", HeadKeys.EXTREME_FACTOR);
    if (joint.forces().isEmpty()) {
      return;
    }
    sheet.section(Chapter.HEAD, text("head.forces"));
    sheet.note(text(design.hasGround() ? "head.forces.analysed" : "head.forces.given"));
    sheet.add(HeadForces.table(joint.forces()));
    if (extreme) {
      sheet.given(joint.increaseFactor());
    }
    // A single pile under a column has no cap to fix it, and its loads hold the whole moment.
    if (design.pileCount() > 1 && !joint.where(HeadForces::unrestrained).isEmpty()) {
      sheet.warn(text("head.unrestrained"));
    }
    List<String> unknown =
        joint.where(under -> !under.momentKnown()).stream()
            .map(under -> under.load().name())
            .toList();
    if (!unknown.isEmpty()) {
      sheet.notChecked("head.moment", text("head.check.moment", unknown), keysForMoment);
    }
  }

  @Override
  public List<Provision> provisions() {
    return List.of(
        checked(Joint.CODE, "head.provision.cap"),
        leftToEngineer(Joint.PAPER.clause("2.2"), "head.provision.fill"),
        calculated(Joint.PAPER.clause("3"), "head.hierarchy"),
        checked(Joint.PAPER.clause("4.1"), "head.provision.composite"),
        checked(Joint.PAPER.clause("5.2"), "head.check.compression"));
  }

  @Override
  public List<PublishedExample> examples() {
    return List.of(
        new PublishedExample(
            design ->
                design.fields().given(HeadKeys.METHOD).filter(HeadKeys.Kind::composite).isPresent(),
            Specimen::recompute));
  }

  /** A connection with no ground, whose loads are the forces on its head. */
  public static void alone(Design design, Sheet sheet) {
    PileForces forces = Reactions.of(design, sheet);
    PileStructure structure = PileStructure.of(design, Optional.empty(), holdsPipe(design), sheet);
    check(design, forces, structure, Finding.notApplicable(), sheet);
  }
}
