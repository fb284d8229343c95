package io.pilebook.methods.piles;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.basis.AxialResistance;
import io.pilebook.methods.basis.DesignBasis;
import io.pilebook.methods.basis.NominalResistance;
import io.pilebook.methods.basis.NominalUplift;
import io.pilebook.methods.basis.UpliftResistance;
import io.pilebook.methods.catalogue.Method;
import io.pilebook.methods.loadtest.LoadTests;
import io.pilebook.methods.loadtest.TestRules;
import io.pilebook.model.Design;
import io.pilebook.model.Pile;
import io.pilebook.model.keys.Key;
import io.pilebook.text.Text;
import java.util.Map;
import java.util.Optional;

/** One type of pile: the ground's nominal resistance to it, and the rules that are its own. */
public interface PileMethod extends Method {
  Pile.Type type();

  /** Also called for trial lengths, on a sheet that is thrown away. */
  NominalResistance nominal(Design design, Sheet sheet);

  /** The unit resistance of the tip alone, for a trial in other ground. */
  Variable unitTip(Design design, Sheet sheet);

  /** Written under {@code Chapter.UPLIFT}. */
  NominalUplift nominalUplift(Design design, AxialResistance axial, Sheet sheet);

  /** How load tests may take the place of the calculation; empty if they only limit it. */
  default Optional<TestRules> testRules() {
    return Optional.empty();
  }

  /** What an absent key stands for with this type, where that is not the key's own default. */
  default Map<Key<?>, Text> otherDefaults() {
    return Map.of(FormulaKeys.FORMULA, Text.EMPTY);
  }

  GroupRules groupRules();

  default DragRules dragRules() {
    return new DragRules() {};
  }

  Conventions conventions();

  /** The diameter of a length that is narrower than the rest, such as a rock socket. */
  default Optional<Variable> narrowing(Design design) {
    return Optional.empty();
  }

  /** The rules and further checks of this pile type; they run after every analysis. */
  default void rules(Design design, Sheet sheet) {}

  /** Comparisons that inform and decide nothing, so that sizing may skip them. */
  default void compare(Design design, Sheet sheet) {}

  /** The nominal resistance as the design's basis reduces it, or as load tests found it. */
  default AxialResistance compression(Design design, Sheet sheet) {
    AxialResistance calculated = DesignBasis.of(design).compression(left(design, sheet), sheet);
    return tests(design).compression(calculated, sheet);
  }

  default UpliftResistance uplift(Design design, AxialResistance axial, Sheet sheet) {
    UpliftResistance calculated =
        DesignBasis.of(design).uplift(nominalUplift(design, axial, sheet), sheet);
    return tests(design).uplift(calculated, sheet);
  }

  private LoadTests tests(Design design) {
    return new LoadTests(design, testRules(), other -> left(other, Sheet.SCRAP));
  }

  private NominalResistance left(Design design, Sheet sheet) {
    return LiquefiedResistance.of(design, nominal(design, sheet), sheet);
  }
}
