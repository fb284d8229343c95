package io.pilebook.methods.basis;

import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.codes.kds241451_2021.LargestFactors;
import io.pilebook.methods.contact.SliceResistance;
import io.pilebook.methods.contact.TipResistance;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.AxialKeys;
import io.pilebook.model.Load;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Key;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Factored loads meet a resistance that is factored slice by slice, by KDS 11 50 20. */
record LimitStateDesign(Fields fields) implements DesignBasis {
  @Override
  public Load.LimitState usualState() {
    return Load.LimitState.STRENGTH;
  }

  @Override
  public AxialResistance compression(NominalResistance parts, Sheet sheet) {
    TipResistance tip = parts.tip();
    Variable shaft = parts.shaft();
    Citation source = parts.clauses().factors();
    sheet.section(Chapter.AXIAL, text("common.design.title"));
    Variable nominal =
        sheet.step(
            "Q_n", "common.nominal", tip.force().plus(shaft), Measure.FORCE, parts.clauses().sum());
    List<Expr> terms = new ArrayList<>();
    Optional<Variable> tipFactor =
        tip.factor().isEmpty() && tip.force().value() == 0
            ? Optional.empty()
            : ownFactor(AxialKeys.TIP_FACTOR, "ϕ_qp")
                .or(() -> tip.factor().map(usual -> usual.named("ϕ_qp")));
    tipFactor.ifPresent(factor -> terms.add(sheet.given(factor, source).times(tip.force())));
    Optional<Variable> own = ownFactor(AxialKeys.SHAFT_FACTOR, "ϕ_qs");
    Stream.of(tipFactor, own)
        .flatMap(Optional::stream)
        .forEach(factor -> LargestFactors.in(source).warnOfCompression(factor, sheet));
    List<SliceResistance> slices =
        parts.slices().stream().map(row -> own.map(row::withFactor).orElse(row)).toList();
    if ((tipFactor.isEmpty() && tip.force().value() > 0)
        || slices.stream().anyMatch(row -> row.factor().isEmpty() && row.force().value() > 0)) {
      throw fields.refusal(AxialKeys.RESISTANCE_FACTOR, "allowable.no_factor");
    }
    factoredShaft(slices, SliceResistance::factor, shaft, "ϕ_qs", source, sheet)
        .ifPresent(terms::add);
    Expr sum = terms.stream().reduce(Expr::plus).orElse(nominal);
    Variable factored =
        sheet.step("Q_R", "common.design", sum, Measure.FORCE, KDS.equation("2.3-2"));
    Citation whole = KDS.equation("2.3-1");
    Variable extreme =
        Inputs.written(fields, AxialKeys.EXTREME_FACTOR, "ϕ_e", sheet)
            .map(factor -> factor.times(nominal))
            .map(force -> sheet.step("Q_R,e", "common.design.extreme", force, Measure.FORCE, whole))
            .orElse(factored);
    parts.clauses().caveat().ifPresent(sheet::add);
    return new AxialResistance(
        tip.unit(),
        tip.force(),
        shaft,
        nominal,
        factored,
        extreme,
        tipFactor,
        slices,
        parts.zones(),
        parts.clauses().check());
  }

  @Override
  public UpliftResistance uplift(NominalUplift nominal, Sheet sheet) {
    Optional<Variable> own = Inputs.override(fields, AxialKeys.UPLIFT_FACTOR, "ϕ_u");
    own.ifPresent(factor -> LargestFactors.in(nominal.factors()).warnOfUplift(factor, sheet));
    Variable force = nominal.force();
    if (own.isEmpty()
        && (nominal.unfactored().isPresent()
            || nominal.slices().stream()
                .anyMatch(row -> row.force().value() > 0 && row.upliftFactor().isEmpty()))) {
      throw nominal.unfactored().orElse(fields.missing(AxialKeys.UPLIFT_FACTOR)).exception();
    }
    if (!nominal.slices().isEmpty()) {
      sheet.note(text("common.uplift.basis"));
    }
    Expr factored =
        nominal.slices().isEmpty() && own.isPresent()
            ? sheet.given(own.get()).times(force)
            : factoredShaft(
                    nominal.slices(),
                    row -> own.or(row::upliftFactor),
                    force,
                    "ϕ_u",
                    nominal.factors(),
                    sheet)
                .orElse(force);
    Citation clause = nominal.clause();
    Variable uplift = sheet.step("Q_Ru", "common.uplift", factored, Measure.FORCE, clause);
    Variable extreme =
        Inputs.written(fields, AxialKeys.UPLIFT_EXTREME_FACTOR, "ϕ_ue", sheet)
            .map(factor -> factor.times(force))
            .map(held -> sheet.step("Q_Ru,e", "common.uplift.extreme", held, Measure.FORCE, clause))
            .orElse(uplift);
    return new UpliftResistance(uplift, extreme, false, clause);
  }

  @Override
  public Variable factor(Factors factors, Load load) {
    return factors.resistance().get();
  }

  @Override
  public Expr reduce(Expr nominal, Variable factor, UnaryOperator<Expr> share) {
    return share.apply(factor).times(nominal);
  }

  @Override
  public <T> T term(T limitState, T allowableStress) {
    return limitState;
  }

  private Optional<Variable> ownFactor(Key<Amount> part, String symbol) {
    return fields
        .given(part)
        .or(() -> fields.given(AxialKeys.RESISTANCE_FACTOR))
        .map(amount -> Variable.of(symbol, part.label(), amount).from(Variable.Origin.OVERRIDE));
  }

  /** One factor on the whole shaft where all slices share it, and otherwise a sum over them. */
  private static Optional<Expr> factoredShaft(
      List<SliceResistance> slices,
      Function<SliceResistance, Optional<Variable>> factorOf,
      Variable shaft,
      String symbol,
      Citation source,
      Sheet sheet) {
    List<SliceResistance> counted = slices.stream().filter(row -> row.force().value() > 0).toList();
    List<Variable> factors =
        counted.stream()
            .map(row -> factorOf.apply(row).orElseThrow().named(symbol))
            .distinct()
            .toList();
    factors.forEach(factor -> sheet.given(factor, source));
    if (factors.size() <= 1) {
      return factors.stream().findFirst().map(factor -> factor.times(shaft));
    }
    return Optional.of(
        Expr.sum(
            counted.stream()
                .map(
                    row ->
                        factorOf
                            .apply(row)
                            .orElseThrow()
                            .named(symbol + "#" + row.slice().number())
                            .times(row.force()))
                .toList()));
  }
}
