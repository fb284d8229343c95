package io.pilebook.methods.piles.driven;

import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.basis.AxialResistance;
import io.pilebook.methods.basis.DesignBasis;
import io.pilebook.methods.basis.NominalResistance;
import io.pilebook.methods.basis.NominalUplift;
import io.pilebook.methods.catalogue.Provision;
import io.pilebook.methods.catalogue.PublishedExample;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.loadtest.LoadTestKeys;
import io.pilebook.methods.loadtest.LoadTests;
import io.pilebook.methods.loadtest.TestFactors;
import io.pilebook.methods.loadtest.TestRules;
import io.pilebook.methods.piles.Conventions;
import io.pilebook.methods.piles.DragRules;
import io.pilebook.methods.piles.FavourableValues;
import io.pilebook.methods.piles.FormulaKeys;
import io.pilebook.methods.piles.GroupRules;
import io.pilebook.methods.piles.PerBlowFormula;
import io.pilebook.methods.piles.PileMethod;
import io.pilebook.methods.piles.UltimateLoad;
import io.pilebook.model.AxialKeys;
import io.pilebook.model.Design;
import io.pilebook.model.Pile;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Problem;
import io.pilebook.text.Text;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The ground's resistance to one driven pile, and the rules for driving it. */
public final class DrivenMethod implements PileMethod {
  @Override
  public Pile.Type type() {
    return Pile.Type.DRIVEN;
  }

  /**
   * Load tests and formulas per blow serve other pile types too, and are declared here once for
   * all.
   */
  @Override
  public List<Key<?>> keys() {
    return Stream.of(DrivenKeys.KEYS, RuleKeys.KEYS, LoadTestKeys.KEYS, FormulaKeys.KEYS)
        .flatMap(keys -> keys.all().stream())
        .toList();
  }

  @Override
  public List<String> boundToGivenPile() {
    return List.of(LoadTestKeys.RESULTS.path());
  }

  @Override
  public NominalResistance nominal(Design design, Sheet sheet) {
    Optional<UltimateLoad> perBlow = perBlow(design, sheet);
    if (perBlow.isEmpty()) {
      return StaticResistance.of(design, sheet);
    }
    NominalResistance nominal = perBlow.get().write();
    new DrivenShape(design.pile()).explainTipArea(false, sheet);
    return nominal;
  }

  @Override
  public Variable unitTip(Design design, Sheet sheet) {
    return perBlow(design, sheet)
        .map(UltimateLoad::unitTip)
        .orElseGet(() -> StaticResistance.unitTip(design, sheet));
  }

  private static Optional<UltimateLoad> perBlow(Design design, Sheet sheet) {
    if (!design.fields().get(FormulaKeys.FORMULA).isPerBlow()) {
      return Optional.empty();
    }
    if (new DrivenShape(design.pile()).tapered()) {
      throw design.fields().refusal(FormulaKeys.FORMULA, "allowable.tapered");
    }
    return Optional.of(
        new UltimateLoad(new PerBlowFormula(design, false, sheet), Optional.empty()));
  }

  @Override
  public NominalUplift nominalUplift(Design design, AxialResistance axial, Sheet sheet) {
    NominalUplift friction =
        NominalUplift.byFriction(
            axial.slices(), axial.shaft(), Sources.DRIVEN_FACTORS, KDS.equation("2.3-19"), sheet);
    Problem tapered = design.fields().problem(AxialKeys.UPLIFT_FACTOR, "driven.taper.uplift");
    return new DrivenShape(design.pile()).tapered() ? friction.withoutFactor(tapered) : friction;
  }

  @Override
  public Optional<TestRules> testRules() {
    return Optional.of(
        new TestRules(KDS.clause("2.3(6)"), KDS.equation("2.3-1"), TestFactors.DRIVEN));
  }

  @Override
  public GroupRules groupRules() {
    return new DrivenGroup();
  }

  @Override
  public DragRules dragRules() {
    return new DragRules() {
      @Override
      public boolean forbidsBatter() {
        return true;
      }
    };
  }

  @Override
  public Conventions conventions() {
    return new Conventions(
        KDS.clause("2.3(8)"),
        KDS.clause("2.2(3)"),
        layer -> true,
        Set.of(Conventions.Trait.HAMMERED));
  }

  @Override
  public void rules(Design design, Sheet sheet) {
    new DrivingRules(design, sheet).write();
    CorrosionScreening.write(design, sheet);
    if (DesignBasis.of(design).factorsLoads()) {
      LoadTests.advise(design, sheet);
    }
    design
        .fields()
        .given(FormulaKeys.FORMULA)
        .filter(formula -> !formula.isPerBlow())
        .ifPresent(formula -> sheet.warn(text("allowable.not_driven", formula.label())));
    FavourableValues.warn(this, DrivenKeys.OVERRIDES, design, sheet);
  }

  @Override
  public void compare(Design design, Sheet sheet) {
    SoundingFigure.write(design, sheet);
    if (!design.fields().get(FormulaKeys.FORMULA).isPerBlow()) {
      new MethodComparison(design).write(sheet);
    }
  }

  @Override
  public List<Provision> provisions() {
    return DrivenProvisions.all();
  }

  @Override
  public List<PublishedExample> examples() {
    return DrivenExamples.all();
  }

  @Override
  public Map<Key<?>, Text> otherDefaults() {
    return Map.of(FormulaKeys.FORMULA, text("editor.driven_formula"));
  }
}
