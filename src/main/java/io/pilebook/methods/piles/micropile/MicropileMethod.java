package io.pilebook.methods.piles.micropile;

import static io.pilebook.methods.catalogue.Provision.calculated;
import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Block;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Source;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.calc.figure.BoreholeLog;
import io.pilebook.methods.basis.AxialResistance;
import io.pilebook.methods.basis.NominalResistance;
import io.pilebook.methods.basis.NominalUplift;
import io.pilebook.methods.catalogue.Provision;
import io.pilebook.methods.catalogue.PublishedExample;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.codes.kds115020_2016.SptTip;
import io.pilebook.methods.contact.Blows;
import io.pilebook.methods.contact.Outline;
import io.pilebook.methods.contact.Shaft;
import io.pilebook.methods.contact.SliceResistance;
import io.pilebook.methods.contact.Tip;
import io.pilebook.methods.contact.TipResistance;
import io.pilebook.methods.piles.Conventions;
import io.pilebook.methods.piles.FavourableValues;
import io.pilebook.methods.piles.GroupRules;
import io.pilebook.methods.piles.PileMethod;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Depths;
import io.pilebook.model.Design;
import io.pilebook.model.Pile;
import io.pilebook.model.PileKeys;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Problems;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The ground's resistance to one micropile. */
public final class MicropileMethod implements PileMethod {
  private static final Source BOOK = Sources.MICROPILE_BOOK;
  private static final Variable FACTOR =
      Inputs.tabulated("ϕ", "micropile.factor", Measure.FACTOR.base(0.45));

  /** The source gives no factor for uplift; this is the bridge code's for the SPT method. */
  private static final Variable UPLIFT_FACTOR =
      Inputs.tabulated("ϕ", "micropile.factor.uplift", Measure.FACTOR.base(0.25));

  private static final double LEAST_TIP_BLOWS = 30;
  private static final Amount LARGEST_DIAMETER = Measure.SIZE.base(0.3);

  @Override
  public Pile.Type type() {
    return Pile.Type.MICROPILE;
  }

  @Override
  public List<Key<?>> keys() {
    return MicropileKeys.KEYS.all();
  }

  @Override
  public NominalResistance nominal(Design design, Sheet sheet) {
    Problems problems = new Problems();
    problems.run(() -> design.fields().require(PileKeys.HOLE_DIAMETER));
    Shaft.begin(sheet);
    if (Relation.GREATER.holds(design.pile().diameter(), LARGEST_DIAMETER.value())) {
      sheet.warn(text("micropile.too_wide", LARGEST_DIAMETER));
    }
    List<BoreholeLog.Zone> unbonded = unbonded(design, sheet);
    List<SliceResistance> slices =
        problems.attempt(() -> shaft(design, unbonded, sheet)).orElse(List.of());
    Variable shaft = Shaft.total(slices, sheet);
    TipResistance tip = problems.attempt(() -> tip(design, sheet)).orElseGet(TipResistance::none);
    problems.throwIfAny();
    Block.Note caveat =
        new Block.Note(
            Block.Note.Kind.DEPARTURE, text("micropile.factor.note"), Sources.DRIVEN_FACTORS);

    return new NominalResistance(
        tip,
        slices,
        shaft,
        unbonded,
        new NominalResistance.Clauses(
            null, BOOK.clause("6.5.2"), KDS.clause("2.3(2)"), Optional.of(caveat)));
  }

  @Override
  public Variable unitTip(Design design, Sheet sheet) {
    return tip(design, sheet).unit();
  }

  @Override
  public NominalUplift nominalUplift(Design design, AxialResistance axial, Sheet sheet) {
    return NominalUplift.byFriction(
        axial.slices(), axial.shaft(), Sources.DRIVEN_FACTORS, KDS.equation("2.3-19"), sheet);
  }

  @Override
  public void rules(Design design, Sheet sheet) {
    FavourableValues.warn(this, MicropileKeys.OVERRIDES, design, sheet);
  }

  @Override
  public GroupRules groupRules() {
    return new MicropileGroup();
  }

  @Override
  public Conventions conventions() {
    return new Conventions(
        KDS.clause("2.3(8)"), KDS.clause("2.2(3)"), Conventions::lacksModulus, Set.of());
  }

  private static List<BoreholeLog.Zone> unbonded(Design design, Sheet sheet) {
    Pile pile = design.pile();
    Amount length = design.fields().get(MicropileKeys.UNBONDED_LENGTH);
    double end = Depths.snap(pile.headDepth() + length.value());
    if (end >= pile.tipDepth()) {
      throw design.fields().refusal(MicropileKeys.UNBONDED_LENGTH, "micropile.unbonded.all");
    }
    if (end <= pile.shaftTop()) {
      return List.of();
    }
    sheet.note(text("micropile.unbonded", length));
    return List.of(
        new BoreholeLog.Zone(pile.shaftTop(), end, MicropileKeys.UNBONDED_LENGTH.label()));
  }

  private static List<SliceResistance> shaft(
      Design design, List<BoreholeLog.Zone> unbonded, Sheet sheet) {
    MicropileKeys.BondLevel level = design.fields().get(MicropileKeys.BOND_LEVEL);
    sheet.note(
        text("micropile.level." + level.name().toLowerCase(Locale.ROOT)), BOOK.clause("6.4.2"));
    boolean widens = Widening.applies(design.fields(), sheet);
    double top = unbonded.isEmpty() ? design.pile().shaftTop() : unbonded.get(0).bottom();
    return Problems.each(
        design.ground().slices(top, design.pile().tipDepth()),
        slice -> {
          Shaft.heading(slice, sheet);
          Variable bond = Bond.of(design, slice, sheet);
          Variable diameter =
              widens ? Widening.diameter(design, slice, sheet) : Outline.width(design.pile());
          Variable force =
              Shaft.force(slice, bond, Expr.pi().times(diameter), BOOK.clause("6.4.2"), sheet);
          return new SliceResistance(
              slice, bond, force, Optional.of(FACTOR), Optional.of(UPLIFT_FACTOR));
        });
  }

  private static TipResistance tip(Design design, Sheet sheet) {
    Tip.begin(design, sheet);
    if (!design.fields().get(MicropileKeys.END_BEARING)) {
      sheet.note(text("micropile.tip.ignored"), BOOK.clause("6.4.1"));
      return TipResistance.none();
    }
    if (design.bearingLayer().cohesive()
        || Relation.LESS.holds(Blows.atTip(design).value(), LEAST_TIP_BLOWS)) {
      sheet.warn(text("micropile.tip.weak"));
      return TipResistance.none();
    }
    Variable unit = SptTip.unitResistance(design, sheet);
    return new TipResistance(
        unit,
        Tip.resistance(design, unit, Outline.area(design.pile()), KDS.equation("2.3-3"), sheet),
        Optional.of(FACTOR));
  }

  @Override
  public List<Provision> provisions() {
    return List.of(
        calculated(BOOK.clause("6.4.1"), "micropile.provision.widening"),
        calculated(BOOK.clause("6.4.2"), "micropile.provision.bond"),
        calculated(BOOK.clause("6.4.3"), "micropile.provision.tip"));
  }

  @Override
  public List<PublishedExample> examples() {
    return List.of(
        new PublishedExample(
            "micropile",
            Sources.MICROPILE_BOOK.clause("6.5"),
            design -> design.pile().type() == type()));
  }
}
