package io.pilebook.methods.piles.drilled;

import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.basis.AxialResistance;
import io.pilebook.methods.basis.NominalResistance;
import io.pilebook.methods.basis.NominalUplift;
import io.pilebook.methods.catalogue.Provision;
import io.pilebook.methods.catalogue.PublishedExample;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.contact.Outline;
import io.pilebook.methods.contact.Shaft;
import io.pilebook.methods.contact.SliceResistance;
import io.pilebook.methods.contact.Tip;
import io.pilebook.methods.contact.TipRamp;
import io.pilebook.methods.contact.TipResistance;
import io.pilebook.methods.loadtest.TestFactors;
import io.pilebook.methods.loadtest.TestRules;
import io.pilebook.methods.piles.Conventions;
import io.pilebook.methods.piles.DragRules;
import io.pilebook.methods.piles.FavourableValues;
import io.pilebook.methods.piles.GroupRules;
import io.pilebook.methods.piles.PileMethod;
import io.pilebook.methods.piles.drilled.DrilledKeys.RockResistance;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Design;
import io.pilebook.model.Pile;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Problems;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The ground's resistance to one drilled shaft. */
public final class DrilledMethod implements PileMethod {
  private static final Citation SOCKET = KDS.clause("3.3(5)①");

  @Override
  public Pile.Type type() {
    return Pile.Type.DRILLED;
  }

  @Override
  public List<Key<?>> keys() {
    return DrilledKeys.KEYS.all();
  }

  @Override
  public NominalResistance nominal(Design design, Sheet sheet) {
    ShaftGeometry shaft = ShaftGeometry.of(design);
    Exclusions exclusions = new Exclusions(shaft);
    Problems problems = new Problems();
    Shaft.begin(sheet);
    if (shaft.socketed()) {
      introduceSocket(shaft, sheet);
    }
    List<SliceResistance> slices =
        socketCountsOnly(RockResistance.TIP, shaft)
            ? List.of()
            : problems.attempt(() -> Friction.along(shaft, exclusions, sheet)).orElse(List.of());
    Variable side = Shaft.total(slices, sheet);
    TipResistance tip = problems.attempt(() -> tip(shaft, sheet)).orElseGet(TipResistance::none);
    problems.throwIfAny();
    return new NominalResistance(
        tip,
        slices,
        side,
        exclusions.zones(),
        new NominalResistance.Clauses(Sources.DRILLED_FACTORS, KDS.clause("3.3(2)")));
  }

  private static void introduceSocket(ShaftGeometry shaft, Sheet sheet) {
    RockResistance counted = shaft.design().fields().get(DrilledKeys.ROCK);
    Amount length = Measure.LENGTH.base(shaft.socketLength());
    sheet.note(text("drilled.socket." + counted.name().toLowerCase(Locale.ROOT), length), SOCKET);
    if (counted == RockResistance.BOTH) {
      sheet.warn(text("drilled.socket.compatibility"));
    }
    if (counted == RockResistance.SIDE && length.value() == 0) {
      sheet.warn(text("drilled.socket.none"));
    }
  }

  private static boolean socketCountsOnly(RockResistance part, ShaftGeometry shaft) {
    return shaft.socketed() && shaft.design().fields().get(DrilledKeys.ROCK) == part;
  }

  private TipResistance tip(ShaftGeometry shaft, Sheet sheet) {
    Tip.begin(shaft.design(), sheet);
    Geomaterial ground = Geomaterial.of(shaft.design().bearingLayer());
    if (shaft.bell().isPresent() && ground != Geomaterial.CLAY) {
      sheet.warn(text("drilled.bell.not_clay"));
    }
    if (socketCountsOnly(RockResistance.SIDE, shaft)) {
      sheet.note(text("drilled.tip.ignored"), SOCKET);
      return TipResistance.none();
    }
    Design design = shaft.design();
    Variable unit = TipRamp.of(design, this::unitTip, sheet);
    Variable force =
        Tip.resistance(
            design, unit, Outline.circle(shaft.baseDiameter()), KDS.equation("2.3-3"), sheet);
    boolean intermediate = ground == Geomaterial.SAND && SoilTip.isIntermediate(design);
    return new TipResistance(
        unit, force, Optional.of((intermediate ? Geomaterial.INTERMEDIATE : ground).tipFactor()));
  }

  @Override
  public Variable unitTip(Design design, Sheet sheet) {
    ShaftGeometry shaft = ShaftGeometry.of(design);
    return switch (Geomaterial.of(design.bearingLayer())) {
      case CLAY -> SoilTip.inClay(shaft, sheet);
      case SAND, INTERMEDIATE -> SoilTip.inSand(design, sheet);
      case ROCK -> SocketTip.unit(shaft, sheet);
    };
  }

  @Override
  public NominalUplift nominalUplift(Design design, AxialResistance axial, Sheet sheet) {
    ShaftGeometry shaft = ShaftGeometry.of(design);
    if (shaft.bell().isPresent()) {
      return BellUplift.of(shaft, shaft.bell().get(), sheet);
    }
    List<SliceResistance> slices = axial.slices();
    Variable side = axial.shaft();
    // A socket that bears on its tip alone in compression still holds by its side in tension.
    if (socketCountsOnly(RockResistance.TIP, shaft)) {
      sheet.section(Chapter.UPLIFT, text("common.shaft.title"));
      slices = Friction.along(shaft, new Exclusions(shaft), sheet);
      side = Shaft.total(slices, sheet);
    }
    return NominalUplift.byFriction(
        slices, side, Sources.DRILLED_FACTORS, KDS.clause("3.3(7)②"), sheet);
  }

  @Override
  public Optional<TestRules> testRules() {
    Citation clause = KDS.clause("3.3(6)");
    return Optional.of(new TestRules(clause, clause, TestFactors.DRILLED));
  }

  @Override
  public GroupRules groupRules() {
    return new DrilledGroup();
  }

  @Override
  public DragRules dragRules() {
    return new DrilledDrag();
  }

  @Override
  public Conventions conventions() {
    return new Conventions(
        KDS.clause("3.3(8)"),
        KDS.clause("3.2(3)"),
        layer -> false,
        Set.of(Conventions.Trait.STANDARD_BLOWS, Conventions.Trait.CONSOLIDATES_ALONE));
  }

  @Override
  public Optional<Variable> narrowing(Design design) {
    return Inputs.optional(design.fields(), DrilledKeys.SOCKET_DIAMETER, "D_s")
        .filter(socket -> socket.value() < design.pile().diameter());
  }

  @Override
  public void rules(Design design, Sheet sheet) {
    new Details(ShaftGeometry.of(design), sheet).check();
    FavourableValues.warn(this, DrilledKeys.OVERRIDES, design, sheet);
  }

  @Override
  public List<Provision> provisions() {
    return DrilledProvisions.all();
  }

  @Override
  public List<PublishedExample> examples() {
    Predicate<Design> inSoil =
        design ->
            design.hasGround()
                && design.pile().type() == type()
                && !design.bearingLayer().soil().isBedrock();
    return List.of(
        new PublishedExample("drilled-layered", Sources.FHWA_SOILS.clause("Ex. 9-6"), inSoil),
        new PublishedExample("drilled-tip", Sources.FHWA_GEC_10.clause("App. A"), inSoil));
  }
}
