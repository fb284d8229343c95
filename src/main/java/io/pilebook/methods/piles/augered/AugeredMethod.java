package io.pilebook.methods.piles.augered;

import static io.pilebook.methods.catalogue.Provision.calculated;
import static io.pilebook.methods.catalogue.Provision.leftToEngineer;
import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.Source;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.basis.AxialResistance;
import io.pilebook.methods.basis.DesignBasis;
import io.pilebook.methods.basis.NominalResistance;
import io.pilebook.methods.basis.NominalUplift;
import io.pilebook.methods.catalogue.Provision;
import io.pilebook.methods.catalogue.PublishedExample;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.piles.Conventions;
import io.pilebook.methods.piles.DragRules;
import io.pilebook.methods.piles.FavourableValues;
import io.pilebook.methods.piles.Formula;
import io.pilebook.methods.piles.FormulaKeys;
import io.pilebook.methods.piles.GroupRules;
import io.pilebook.methods.piles.PileMethod;
import io.pilebook.methods.piles.UltimateLoad;
import io.pilebook.model.Design;
import io.pilebook.model.Pile;
import io.pilebook.model.keys.Key;
import io.pilebook.text.Text;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The ground's resistance to one augered pile. */
public final class AugeredMethod implements PileMethod {
  @Override
  public Pile.Type type() {
    return Pile.Type.AUGERED;
  }

  @Override
  public List<Key<?>> keys() {
    return AugeredKeys.KEYS.all();
  }

  @Override
  public NominalResistance nominal(Design design, Sheet sheet) {
    return adopted(design, sheet).write();
  }

  @Override
  public Variable unitTip(Design design, Sheet sheet) {
    return adopted(design, sheet).unitTip();
  }

  /** The design's formula, with the engineer's unit resistances where a layer has them. */
  private static UltimateLoad adopted(Design design, Sheet sheet) {
    return new UltimateLoad(
        PaperFormula.of(design.fields().get(FormulaKeys.FORMULA), design, sheet),
        Optional.of(new UltimateLoad.OwnValues(AugeredKeys.FRICTION, AugeredKeys.TIP)));
  }

  @Override
  public NominalUplift nominalUplift(Design design, AxialResistance axial, Sheet sheet) {
    NominalUplift friction =
        NominalUplift.byFriction(
            axial.slices(), axial.shaft(), Sources.DRIVEN_FACTORS, KDS.equation("2.3-19"), sheet);
    sheet.note(text("augered.uplift.basis"));
    return friction;
  }

  @Override
  public void rules(Design design, Sheet sheet) {
    FavourableValues.warn(this, AugeredKeys.OVERRIDES, design, sheet);
  }

  @Override
  public GroupRules groupRules() {
    return new AugeredGroup();
  }

  @Override
  public DragRules dragRules() {
    return new AugeredDrag();
  }

  @Override
  public Conventions conventions() {
    return new Conventions(
        KDS.clause("2.3(8)"),
        Sources.KDS_ALLOWABLE.clause("4.1.1.9"),
        Conventions::lacksModulus,
        Set.of(Conventions.Trait.STANDARD_BLOWS, Conventions.Trait.UNSTRUCK_JOINTS));
  }

  @Override
  public void compare(Design design, Sheet sheet) {
    if (!design.fields().get(FormulaKeys.FORMULA).isPerBlow()
        && !DesignBasis.of(design).factorsLoads()) {
      Comparisons comparisons =
          new Comparisons(design, adopted(design, Sheet.SCRAP).usesFormula(), sheet);
      comparisons.formulas();
      comparisons.mixes();
    }
    CementMilk.write(design, sheet);
  }

  @Override
  public List<Provision> provisions() {
    Source paper = PaperFormula.PAPER;
    return List.of(
        calculated(paper.table("1"), "augered.provision.korean"),
        calculated(paper.table("2"), "augered.provision.japanese"),
        calculated(paper.table("3"), "augered.provision.milk"),
        calculated(paper.table("6"), "augered.provision.tip"),
        calculated(paper.table("7"), "augered.provision.shaft"),
        calculated(paper.clause("5.4"), "augered.provision.mix"),
        leftToEngineer(paper.clause("3.1"), "augered.provision.construction"));
  }

  @Override
  public List<PublishedExample> examples() {
    return List.of(
        new PublishedExample(
            "augered-limits",
            PaperFormula.PAPER.section("4.2~4.5"),
            design ->
                design.pile().type() == type()
                    && design.fields().get(FormulaKeys.FORMULA) == Formula.SDA));
  }

  @Override
  public Map<Key<?>, Text> otherDefaults() {
    return Map.of();
  }
}
