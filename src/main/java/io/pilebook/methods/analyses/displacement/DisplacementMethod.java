package io.pilebook.methods.analyses.displacement;

import static io.pilebook.methods.catalogue.Provision.calculated;
import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Variable;
import io.pilebook.calc.figure.Point;
import io.pilebook.methods.analyses.lateral.AxialSpring;
import io.pilebook.methods.analyses.lateral.ElasticPile;
import io.pilebook.methods.analyses.lateral.Embedment;
import io.pilebook.methods.analyses.lateral.Equilibrium;
import io.pilebook.methods.analyses.lateral.LateralKeys;
import io.pilebook.methods.analyses.lateral.LateralResponse;
import io.pilebook.methods.analyses.lateral.Restraint;
import io.pilebook.methods.analyses.lateral.Subgrade;
import io.pilebook.methods.analyses.reactions.Layout;
import io.pilebook.methods.analyses.reactions.PileForces;
import io.pilebook.methods.analyses.reactions.Reactions;
import io.pilebook.methods.analyses.reactions.Tripod;
import io.pilebook.methods.analyses.section.PileStructure;
import io.pilebook.methods.analyses.section.SectionProperties;
import io.pilebook.methods.basis.DesignBasis;
import io.pilebook.methods.catalogue.Method;
import io.pilebook.methods.catalogue.Provision;
import io.pilebook.methods.catalogue.PublishedExample;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.contact.Batter;
import io.pilebook.methods.piles.Conventions;
import io.pilebook.methods.steps.Finding;
import io.pilebook.model.Design;
import io.pilebook.model.Group;
import io.pilebook.model.GroupKeys;
import io.pilebook.model.Load;
import io.pilebook.model.LoadKeys;
import io.pilebook.model.PileKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.InputException;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Problem;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds the forces and the bending of every pile from the movement of a rigid cap. */
public final class DisplacementMethod implements Method {
  /** The movement of the ground, in widths, within which practice takes it as elastic. */
  private static final double ELASTIC = 0.01;

  /** How much softer than its springs a battered pile may be unremarked. The bound is ours. */
  private static final double NOTABLY_SOFTER = 1.05;

  /** Applies when the engineer chooses it. Everything rests on it, so what it lacks is an error. */
  public static Finding<CapResponse> of(
      Design design, Conventions pile, PileStructure structure, Sheet sheet) {
    if (!LateralKeys.byDisplacement(design)) {
      refuseBatters(design);
      return Finding.notApplicable();
    }
    Foundation foundation = foundation(design, pile, structure, sheet);
    List<List<CapSolution>> solutions = design.loads().stream().map(foundation::solve).toList();
    CapTables.stiffness(design, foundation.normal, foundation.seismic, sheet);
    CapWorking.write(design, solutions, sheet);
    StructuralSprings.write(foundation.ground, foundation.normal, foundation.seismic, sheet);
    judgeRange(foundation.ground, solutions.stream().map(each -> each.get(0)).toList(), sheet);
    return Finding.done(response(solutions, sheet));
  }

  /** All that no load changes. */
  record Foundation(Embedment ground, Supports normal, Supports seismic, Optional<Point> row) {
    /** With each joint, that of the design first. */
    List<CapSolution> solve(Load load) {
      return (load.seismic() ? seismic : normal)
          .caps().stream().map(cap -> new CapSolution(load, cap, row)).toList();
    }
  }

  static Foundation foundation(
      Design design, Conventions pile, PileStructure structure, Sheet sheet) {
    Fields fields = design.fields();
    if (Tripod.applies(design)) {
      throw fields.refusal(LateralKeys.METHOD, "displacement.tripod");
    }
    if (fields.get(PileKeys.BATTER).value() > 0) {
      throw fields.refusal(PileKeys.BATTER, "displacement.batter.undirected");
    }
    if (design.loads().stream().anyMatch(Load::givesPileReactions)) {
      throw fields.refusal(LateralKeys.METHOD, "displacement.given_reactions");
    }
    SectionProperties section =
        structure.section().result().orElseThrow(() -> needs(structure.section().missing()));
    Embedment ground = Embedment.of(design);
    List<String> missing = Subgrade.missing(ground, section.stiffness());
    if (!missing.isEmpty()) {
      throw needs(missing);
    }
    List<Leg> legs = design.group().orElse(Group.ONE).piles().stream().map(Leg::new).toList();
    List<Restraint> joints = joints(design);
    assumptions(ground, section, joints, sheet);

    sheet.section(Chapter.REACTIONS, text("lateral.subgrade.title"));
    Subgrade subgrade = Subgrade.write(ground, section.stiffness(), sheet);
    sheet.section(Chapter.REACTIONS, text("displacement.springs.title"));
    warnOfLeaningFreeLength(ground, subgrade.beta().value(), sheet);
    Variable axial = new AxialSpring(design, pile, section).write(sheet);
    Function<ElasticPile, Supports> supports =
        each -> Supports.write(legs, joints, axial, each, ground.freeLength(), sheet);
    Supports normal = supports.apply(subgrade.normal());
    sheet.section(Chapter.REACTIONS, text("displacement.springs.seismic"));
    Supports seismic = subgrade.seismic(sheet).map(supports).orElse(normal);

    return new Foundation(ground, normal, seismic, row(design));
  }

  /** Every other analysis would take the battered piles of a group as vertical. */
  public static void refuseBatters(Design design) {
    if (design.group().filter(group -> group.batter() > 0).isPresent()) {
      Fields fields = design.fields();
      Key<?> key =
          Stream.<Key<?>>of(GroupKeys.BATTER_X, GroupKeys.BATTER_Y)
              .filter(fields::has)
              .findFirst()
              .orElse(GroupKeys.PILES);
      throw fields.refusal(key, "displacement.batter.method");
    }
  }

  private static InputException needs(List<String> keys) {
    return new InputException(
        keys.stream()
            .map(
                key ->
                    new Problem(
                        key, text("displacement.needs", key), text("displacement.needs.hint")))
            .toList());
  }

  private static boolean spreads(Design design) {
    return design.group().filter(Layout::spreadsBothWays).isPresent();
  }

  private static Optional<Point> row(Design design) {
    if (design.pileCount() == 1) {
      return Optional.of(new Point(0, 0));
    }
    return design.group().filter(group -> !spreads(design)).map(group -> Layout.of(group).axis());
  }

  /** On hinges, a single row is a mechanism. */
  private static List<Restraint> joints(Design design) {
    Optional<Restraint> given = design.fields().given(LateralKeys.HEAD);
    if (spreads(design)) {
      return given.map(List::of).orElse(List.of(Restraint.FIXED, Restraint.FREE));
    }
    if (given.equals(Optional.of(Restraint.FREE))) {
      throw design.fields().refusal(LateralKeys.HEAD, "displacement.mechanism");
    }
    return List.of(Restraint.FIXED);
  }

  private static void assumptions(
      Embedment ground, SectionProperties section, List<Restraint> joints, Sheet sheet) {
    Design design = ground.design();
    sheet.section(Chapter.REACTIONS, text("displacement.title"));
    sheet.note(text("displacement.basis"), AxialSpring.PRACTICE.whole());
    sheet.note(text("displacement.signs"));
    sheet.note(
        text(
            "displacement.joint."
                + (joints.size() > 1
                    ? "both"
                    : joints.get(0) == Restraint.FIXED ? "rigid" : "hinged")));
    if (Batter.steepest(design).value() > 0) {
      sheet.note(text("displacement.batter"), KDS.clause("2.3(9)"));
    }
    if (!design.loads().stream().allMatch(Load::hasShearDirection)) {
      sheet.note(text("displacement.any_direction"));
    }
    if (design.group().map(Layout::of).filter(Layout::originAtEdge).isPresent()) {
      sheet.warn(text("reactions.origin"));
    }
    ground.describe(section.stiffness(), sheet);
  }

  /** A battered pile stands free over h/cos θ, and its flexibility grows with (1 + βh)³ + 2. */
  private static void warnOfLeaningFreeLength(Embedment ground, double beta, Sheet sheet) {
    Design design = ground.design();
    double upright = beta * ground.freeLength().value();
    double leaning = upright / Batter.steepest(design).cos().value();
    double softer = (StrictMath.pow(1 + leaning, 3) + 2) / (StrictMath.pow(1 + upright, 3) + 2);
    if (softer > NOTABLY_SOFTER && design.loads().stream().anyMatch(load -> load.shear() != 0)) {
      sheet.warn(text("displacement.leaning_free", Math.round(100 * (softer - 1))));
    }
  }

  /** Linear springs are customary under strength and seismic loads, short of a collapse. */
  private static void judgeRange(Embedment ground, List<CapSolution> designed, Sheet sheet) {
    double width = ground.width().value();
    designed.stream()
        .filter(each -> each.load.limitState() == Load.LimitState.SERVICE)
        .filter(each -> each.pressure > 1 && each.groundMovement > ELASTIC * width)
        .max(Comparator.comparingDouble(each -> each.pressure))
        .ifPresent(
            worst ->
                sheet.warn(
                    text(
                        "displacement.beyond_linear",
                        worst.load.name(),
                        Measure.FACTOR.base(worst.pressure))));
    DesignBasis basis = DesignBasis.of(ground.design());
    if (designed.stream().anyMatch(each -> each.liftsAnyBlock && basis.checks(each.load))) {
      sheet.notChecked(
          "group.uplift_directions",
          text("displacement.uplift_directions"),
          LoadKeys.SHEAR_X.path(),
          LoadKeys.SHEAR_Y.path());
    }
    if (designed.stream().anyMatch(each -> each.twistsLonePile)) {
      sheet.notChecked("lateral.torsion", text("displacement.torsion"), GroupKeys.PILES.path());
    }
    Equilibrium.write(
        designed.stream()
            .filter(each -> each.groundMovement > width)
            .map(each -> new Equilibrium(each.load, width / each.groundMovement))
            .toList(),
        sheet);
  }

  /** The joint that the design has gives the forces; the body takes the worse bending of both. */
  private static CapResponse response(List<List<CapSolution>> solutions, Sheet sheet) {
    List<PileForces.Case> forces = new ArrayList<>();
    List<LateralResponse.Case> bending = new ArrayList<>();
    Map<String, CapSolution> byLoad = new HashMap<>();
    for (List<CapSolution> joints : solutions) {
      CapSolution designed = joints.get(0);
      byLoad.put(designed.load.name(), designed);
      Variable shear = result("H_p", text("reactions.shear"), Measure.FORCE, designed.headShear);
      Variable largest =
          result(
              "P_max",
              text("reactions.largest", designed.compression.pile + 1),
              Measure.FORCE,
              designed.compression.value);
      Variable lasting =
          designed.hasTransientPart()
              ? result(
                  "P_D,max",
                  text("displacement.lasting", designed.lasting.pile + 1),
                  Measure.FORCE,
                  designed.lasting.value)
              : largest;
      forces.add(
          new PileForces.Case(
              designed.load,
              largest,
              result(
                  "P_min",
                  text("reactions.smallest", designed.tension.pile + 1),
                  Measure.FORCE,
                  0 - designed.tension.value),
              shear,
              result("M_p", text("reactions.moment"), Measure.MOMENT, designed.tipping),
              Optional.of(lasting)));
      double moment = joints.stream().mapToDouble(each -> each.moment.value).max().orElseThrow();
      if (moment > 0) {
        bending.add(
            new LateralResponse.Case(
                designed.load,
                result("M_0", text("lateral.head_moment"), Measure.MOMENT, designed.headMoment),
                result("M_max", text("lateral.largest_moment"), Measure.MOMENT, moment),
                shear,
                result(
                    "V_max",
                    text("lateral.largest_shear"),
                    Measure.FORCE,
                    joints.stream().mapToDouble(each -> each.shear).max().orElseThrow()),
                result("y_0", text("lateral.displacement"), Measure.SIZE, designed.sway.value)));
      }
    }
    Function<Load, List<Double>> onEachPile =
        load -> {
          CapSolution solution = Objects.requireNonNull(byLoad.get(load.name()));
          return solution.cap.forces(solution.tension.action).stream()
              .map(Leg.Forces::axial)
              .toList();
        };
    return new CapResponse(
        Reactions.published(new PileForces(List.copyOf(forces), onEachPile), sheet),
        new LateralResponse(List.copyOf(bending)));
  }

  private static Variable result(String symbol, Text description, Measure measure, double value) {
    return Variable.of(symbol, description, measure.base(value)).from(Variable.Origin.CALCULATED);
  }

  @Override
  public List<Provision> provisions() {
    return List.of(
        calculated(Sources.KDS_ALLOWABLE.clause("4.1.3"), "displacement.provision.springs"));
  }

  @Override
  public List<PublishedExample> examples() {
    return List.of(
        new PublishedExample(
            "displacement-pier",
            Sources.FORUM8.whole(),
            design -> design.hasGround() && LateralKeys.byDisplacement(design)));
  }
}
