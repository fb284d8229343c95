package io.pilebook.methods.analyses.head;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Check;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.calc.figure.Plot;
import io.pilebook.methods.analyses.section.ColumnStrength;
import io.pilebook.methods.analyses.section.InteractionPlot;
import io.pilebook.methods.analyses.section.PileStructure;
import io.pilebook.methods.analyses.section.StrengthCodes;
import io.pilebook.methods.codes.ConcreteDesign;
import io.pilebook.methods.codes.kds241421_2021.BridgeConcrete;
import io.pilebook.methods.contact.Outline;
import io.pilebook.methods.materials.BarSize;
import io.pilebook.methods.materials.Stresses;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.methods.steps.LoadChecks;
import io.pilebook.methods.steps.Missing;
import io.pilebook.model.PileKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Key;
import io.pilebook.text.Text;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The connection under factored loads, against design strengths. */
final class FactoredJoint {
  /** Up to this allowable stress, in kPa, a bar is taken to be SD300. */
  private static final double WEAK_BAR = 150_000;

  /** The shortest anchorage that counts, in diameters of the bar. */
  private static final double LEAST_ANCHORAGE = 15;

  private final Joint joint;
  private final List<HeadForces> loads;
  private final Set<String> missing = new LinkedHashSet<>();

  FactoredJoint(Joint joint, List<HeadForces> loads) {
    this.joint = joint;
    this.loads = loads;
  }

  void check(Cap cap, CapConcrete concrete, PileStructure structure) {
    Sheet sheet = joint.sheet();
    sheet.section(Chapter.HEAD, text("head.strength"));
    sheet.note(StrengthCodes.basis(joint.design()));
    new CapStrength(this, cap, concrete).check();
    if (joint.kind() != HeadKeys.Kind.METHOD_A) {
      column();
    }
    if (HeadAnalysis.holdsPipe(joint.design())) {
      new ConnectorStrength(this, structure).check();
    }
    if (!missing.isEmpty()) {
      sheet.notChecked("head.strength", text("head.strength.unchecked"), List.copyOf(missing));
    }
  }

  Joint joint() {
    return joint;
  }

  List<HeadForces> where(Predicate<HeadForces> applies) {
    return loads.stream().filter(applies).toList();
  }

  /** Whether a check has its inputs; all that are lacking are listed together. */
  boolean has(Key<?>... keys) {
    return has(Missing.among(joint.fields(), keys));
  }

  boolean has(List<String> lacking) {
    missing.addAll(lacking);
    return lacking.isEmpty();
  }

  static Text title(String check) {
    return text("head.factored", text("head.check." + check));
  }

  static String id(String check) {
    return "head.strength_" + check;
  }

  Variable capStrength() {
    return joint.input(HeadKeys.CAP_STRENGTH, "f_ck");
  }

  /** Checks each load by the code of concrete that it comes out worst under. */
  List<Check> byWorstCode(List<HeadForces> some, ByCode work) {
    return LoadChecks.write(
        some,
        (under, page) ->
            StrengthCodes.worst(
                joint.design(),
                under.load(),
                (code, trial) -> work.check(under, code, trial),
                page),
        joint.sheet());
  }

  interface ByCode {
    Check check(HeadForces under, ConcreteDesign code, Sheet sheet);
  }

  /**
   * The engineer's yield strength, or else that of the grade which the allowable stress implies.
   */
  Optional<Variable> yieldOf(Key<Amount> strength, Key<Amount> allowable, String symbol) {
    Fields fields = joint.fields();
    Optional<Variable> known =
        Inputs.optional(fields, strength, symbol)
            .or(
                () ->
                    fields
                        .given(allowable)
                        .map(
                            stress ->
                                Stresses.tabulated(
                                    symbol,
                                    "head.strength.assumed_yield",
                                    Relation.AT_MOST.holds(stress.value(), WEAK_BAR) ? 300 : 400)));
    return known.isPresent() || has(strength) ? known : Optional.empty();
  }

  /** The stress that the shortest of these lengths lets a bar reach. */
  Variable developed(
      Variable strength, Key<BarSize> size, List<Key<Amount>> lengths, String symbol) {
    Sheet sheet = joint.sheet();
    sheet.given(strength);
    Variable length =
        lengths.stream()
            .flatMap(key -> Inputs.optional(joint.fields(), key, "L_d").stream())
            .min(Comparator.comparingDouble(Variable::value))
            .orElse(null);
    if (length == null) {
      return strength;
    }
    Variable diameter = joint.fields().get(size).diameter("d_b");
    Variable concrete =
        Inputs.optional(joint.fields(), PileKeys.CONCRETE_STRENGTH, "f_ck")
            .filter(pile -> pile.value() < capStrength().value())
            .orElse(capStrength());
    BridgeConcrete code = new BridgeConcrete(false);
    Expr reached = code.bond(concrete, diameter, sheet).times(4).times(length).over(diameter);
    Variable least =
        sheet.step(
            "L_d,min", "head.anchorage.least", diameter.times(LEAST_ANCHORAGE), Measure.SIZE);
    String check = size.equals(HeadKeys.ANCHOR_SIZE) ? "least_anchorage" : "least_support";
    sheet.add(
        Check.atLeast(
            "head." + check,
            text("head.check." + check),
            length,
            least,
            BridgeConcrete.CODE.clause("4.5.4.5")));
    return sheet.step(
        symbol,
        "head.strength.developed",
        Expr.min(strength, reached),
        Measure.STRENGTH,
        BridgeConcrete.CODE.equation("4.5-3"));
  }

  private void column() {
    Variable specified = yieldOf(HeadKeys.ANCHOR_YIELD, HeadKeys.ANCHOR_STRESS, "f_y").orElse(null);
    if (!has(
            HeadKeys.CAP_STRENGTH,
            HeadKeys.ANCHOR_COUNT,
            HeadKeys.ANCHOR_SIZE,
            HeadKeys.ANCHOR_CIRCLE)
        || specified == null) {
      return;
    }
    Sheet sheet = joint.sheet();
    Text title = title("virtual_column");
    sheet.section(Chapter.HEAD, title);
    Variable stress =
        developed(
            specified,
            HeadKeys.ANCHOR_SIZE,
            joint.kind().composite()
                ? List.of(HeadKeys.ANCHOR_IN_CAP)
                : List.of(HeadKeys.ANCHOR_IN_CAP, HeadKeys.ANCHOR_IN_PILE),
            "f_yb");
    Variable diameter = VirtualColumn.diameter(joint, Sheet.SCRAP);
    Variable steel = VirtualColumn.steel(joint, Sheet.SCRAP);
    ColumnStrength.Round round =
        new ColumnStrength.Round(
            diameter,
            Optional.empty(),
            Outline.circle(diameter),
            capStrength(),
            joint.input(HeadKeys.ANCHOR_CIRCLE, "D_r").over(2));
    List<Check> checks =
        byWorstCode(
            loads,
            (under, code, page) -> {
              List<Expr> shares =
                  ColumnStrength.reinforced(code, round, steel, stress, page)
                      .shares(under.largest(), under.smallest(), under.leastMoment(), page);
              return StrengthCodes.ofUse(
                  id("column"), title, under.load(), shares, code.flexure(), page);
            });
    if (sheet.isPrinted() && loads.stream().anyMatch(under -> under.leastMoment().value() > 0)) {
      List<Plot.Series> curves =
          InteractionPlot.curves(
              joint.design(),
              loads.stream().map(HeadForces::load).toList(),
              code -> ColumnStrength.reinforced(code, round, steel, stress, Sheet.SCRAP),
              column -> column.compression().value());
      sheet.figure(
          InteractionPlot.ofStrength(
              curves, loads.stream().map(under -> under.plotted(1)).toList(), checks),
          null);
    }
  }
}
