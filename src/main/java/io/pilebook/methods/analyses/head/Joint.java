package io.pilebook.methods.analyses.head;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Check;
import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Source;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Symbol;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.section.GoverningCode;
import io.pilebook.methods.analyses.section.StrengthCodes;
import io.pilebook.methods.basis.DesignBasis;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.codes.kds241210_2016.RailwayIncreases;
import io.pilebook.methods.codes.kds241420_2018.ConcreteStresses;
import io.pilebook.methods.contact.Outline;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.methods.steps.LoadChecks;
import io.pilebook.methods.steps.Missing;
import io.pilebook.model.Design;
import io.pilebook.model.GroupKeys;
import io.pilebook.model.Load;
import io.pilebook.model.Structure;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Key;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * One connection: what all of its checks share.
 *
 * @param forces those of the loads that meet allowable stresses
 * @param extremeFactor absent if no extreme load does
 */
record Joint(
    Design design,
    HeadKeys.Kind kind,
    List<HeadForces> forces,
    Optional<Variable> extremeFactor,
    Sheet sheet) {
  static final Source PAPER = new Source("head.source.paper");
  static final Citation CODE = Sources.KDS_BRIDGES.clause("4.6.3");

  /** An effect and its limit, the latter as it stands for service loads. */
  record Comparison(Variable demand, Variable allowable) {}

  static Joint of(Design design, HeadKeys.Kind kind, List<HeadForces> all, Sheet sheet) {
    Optional<Variable> factor =
        design.loads(Load.LimitState.EXTREME).isEmpty() ? Optional.empty() : extremeFactor(design);
    List<HeadForces> forces =
        all.stream()
            .filter(
                under ->
                    under.load().limitState() == Load.LimitState.SERVICE
                        || (factor.isPresent() && StrengthCodes.isExtreme(under.load())))
            .toList();
    return new Joint(design, kind, forces, factor, sheet);
  }

  /** A factored extreme load meets allowable stresses only if the engineer gives their increase. */
  private static Optional<Variable> extremeFactor(Design design) {
    Optional<Variable> own = Inputs.override(design.fields(), HeadKeys.EXTREME_FACTOR, "k_e");
    if (own.isEmpty() && DesignBasis.of(design).factorsLoads()) {
      return own;
    }
    DoubleFunction<Variable> byCode =
        factor ->
            Inputs.tabulated("k_e", HeadKeys.EXTREME_FACTOR.label(), Measure.FACTOR.base(factor));
    if (GoverningCode.ofBuildings(design.fields())) {
      return Optional.of(byCode.apply(1));
    }
    return own.isEmpty() && design.structure() == Structure.RAILWAY_BRIDGE
        ? Optional.of(byCode.apply(RailwayIncreases.CONCRETE))
        : own;
  }

  Fields fields() {
    return design.fields();
  }

  Variable input(Key<Amount> key, String symbol) {
    return Inputs.required(fields(), key, symbol);
  }

  Variable count(Key<Integer> key, String symbol) {
    return Inputs.count(fields(), key, symbol);
  }

  Variable width() {
    return Outline.narrowSide(design.pile());
  }

  /** From the pile's centre to the nearest side of the cap. */
  Optional<Variable> edge() {
    return Stream.of(HeadKeys.CAP_EDGE, GroupKeys.EDGE_DISTANCE)
        .flatMap(key -> Inputs.optional(fields(), key, "e").stream())
        .min(Comparator.comparingDouble(Variable::value))
        .map(edge -> edge.printedAs(Measure.SIZE));
  }

  List<HeadForces> where(Predicate<HeadForces> applies) {
    return forces.stream().filter(applies).toList();
  }

  /** Whether a check has its inputs; if not, it is listed with those that it lacks. */
  boolean has(String check, Key<?>... needed) {
    return has(check, Missing.among(fields(), needed));
  }

  boolean has(String check, List<String> missing) {
    if (!missing.isEmpty()) {
      sheet.notChecked(
          "head." + check, text("head.check." + check), missing.stream().distinct().toList());
    }
    return missing.isEmpty();
  }

  /** The key that an allowable stress of the cap comes from. */
  Key<Amount> sourceOf(Key<Amount> allowable) {
    return fields().has(allowable) ? allowable : HeadKeys.CAP_STRENGTH;
  }

  /** The engineer's allowable stress, or else one from the strength of the cap. */
  Variable allowable(Key<Amount> key, String symbol, Function<Variable, Expr> fromStrength) {
    return Inputs.written(fields(), key, symbol, sheet)
        .orElseGet(
            () ->
                sheet.step(
                    symbol,
                    key.label(),
                    fromStrength.apply(input(HeadKeys.CAP_STRENGTH, "f_ck")),
                    Measure.STRENGTH,
                    ConcreteStresses.CLAUSE));
  }

  /** What every allowable stress is multiplied by under a load. */
  double increase(HeadForces under) {
    return under.load().limitState() == Load.LimitState.EXTREME ? increaseFactor().value() : 1;
  }

  Variable increaseFactor() {
    return extremeFactor.orElseThrow();
  }

  /** Checks each load, with the allowable value raised under extreme ones. */
  void compare(
      String check,
      List<HeadForces> loads,
      Citation citation,
      BiFunction<HeadForces, Sheet, Comparison> work) {
    LoadChecks.write(
        loads,
        (under, page) -> {
          Comparison result = work.apply(under, page);
          return checkOf(
              check, under, result.demand(), raised(result.allowable(), under, page), citation);
        },
        sheet);
  }

  static Check checkOf(
      String check, HeadForces under, Variable demand, Variable capacity, Citation citation) {
    return Check.ofLoad(
        "head." + check,
        text("head.check." + check),
        under.load().name(),
        demand,
        capacity,
        citation);
  }

  private Variable raised(Variable allowable, HeadForces under, Sheet page) {
    if (increase(under) == 1) {
      return allowable;
    }
    Symbol symbol = allowable.symbol();
    return page.step(
        symbol.base() + "_" + symbol.subscript() + ",e",
        text("head.raised", allowable.description()),
        increaseFactor().times(allowable),
        allowable.amount().measure());
  }
}
