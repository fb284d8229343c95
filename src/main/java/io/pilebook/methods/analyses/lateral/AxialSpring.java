package io.pilebook.methods.analyses.lateral;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.Source;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.section.SectionProperties;
import io.pilebook.methods.piles.Conventions;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Design;
import io.pilebook.model.PileKeys;
import io.pilebook.model.keys.ChoiceType;
import io.pilebook.model.keys.Fields;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** The axial spring of a pile's head, Kv = a·A·E/L, with any free length in series. */
public record AxialSpring(Design design, Conventions pile, SectionProperties section) {
  public static final Measure MEASURE = Measure.of("kN/m", "tf/m", 0);
  public static final Source PRACTICE = new Source("lateral.source.springs");

  /** Below this L/D the fits are extrapolated. */
  private static final double SLENDER = 10;

  /** The fits of a to L/D. */
  enum Installation {
    HAMMERED(0.014, 0.72),
    VIBRATED(0.017, -0.014),
    CAST_IN_PLACE(0.031, -0.15),
    INNER_EXCAVATION(0.010, 0.36),
    PREBORED(0.013, 0.53);

    static final ChoiceType<Installation> TYPE =
        ChoiceType.of(Installation.class)
            .withSynonyms(
                Map.of(
                    "타격",
                    HAMMERED,
                    "타입",
                    HAMMERED,
                    "바이브로",
                    VIBRATED,
                    "현장타설",
                    CAST_IN_PLACE,
                    "내부굴착",
                    INNER_EXCAVATION,
                    "프리보링",
                    PREBORED));

    private final double slope;
    private final double intercept;

    Installation(double slope, double intercept) {
      this.slope = slope;
      this.intercept = intercept;
    }
  }

  /** In kN/m; empty where only the engineer could give it. */
  OptionalDouble estimate() {
    boolean known =
        design.fields().has(LateralKeys.AXIAL_SPRING)
            || installation().filter(way -> fit(way).value() > 0).isPresent();
    return known ? OptionalDouble.of(write(Sheet.SCRAP).value()) : OptionalDouble.empty();
  }

  public Variable write(Sheet sheet) {
    Fields fields = design.fields();
    Optional<Variable> own = Inputs.written(fields, LateralKeys.AXIAL_SPRING, "K_v", sheet);
    if (own.isPresent()) {
      return own.get();
    }
    Installation way =
        installation().orElseThrow(() -> fields.missing(LateralKeys.AXIAL_SPRING).exception());
    if (fit(way).value() <= 0) {
      throw fields.refusal(LateralKeys.AXIAL_SPRING, "lateral.kv.stubby");
    }
    Variable factor =
        sheet.step(
            "a",
            text("lateral.kv.factor", LateralKeys.INSTALLATION.choiceLabel(way)),
            fit(way),
            Measure.FACTOR,
            PRACTICE.whole());
    if (design.pile().castInPlace() && design.bearingLayer().soil().isBedrock()) {
      sheet.warn(text("lateral.kv.socket"));
    } else if (Relation.LESS.holds(length().value() / design.pile().diameter(), SLENDER)) {
      sheet.warn(text("lateral.kv.short"));
    }
    Expr rigidity = section.area().times(section.modulus());
    Expr embedded = factor.times(section.area()).times(section.modulus()).over(length());
    Text name = LateralKeys.AXIAL_SPRING.label();
    if (design.pile().freeLength() == 0) {
      return sheet.step("K_v", name, embedded, MEASURE, PRACTICE.whole());
    }
    Variable inGround =
        sheet.step("K_v0", "lateral.kv.embedded", embedded, MEASURE, PRACTICE.whole());
    Expr free =
        Inputs.length("h", "lateral.free_length", design.pile().freeLength()).over(rigidity);
    return sheet.step(
        "K_v", name, Expr.number(1).over(Expr.number(1).over(inGround).plus(free)), MEASURE);
  }

  /** No fit covers a grouted pile. */
  private Optional<Installation> installation() {
    if (design.pile().grouted()) {
      return Optional.empty();
    }
    Installation bored =
        design.pile().castInPlace() ? Installation.CAST_IN_PLACE : Installation.PREBORED;
    return Optional.of(
        design
            .fields()
            .given(LateralKeys.INSTALLATION)
            .orElse(pile.has(Conventions.Trait.HAMMERED) ? Installation.HAMMERED : bored));
  }

  private Variable length() {
    return Inputs.length("L", "lateral.length", design.pile().embeddedLength());
  }

  private Expr fit(Installation way) {
    Expr slender =
        length()
            .over(
                Inputs.required(design.fields(), PileKeys.DIAMETER, "D").printedAs(Measure.LENGTH))
            .times(way.slope);
    return way.intercept > 0 ? slender.plus(way.intercept) : slender.minus(-way.intercept);
  }
}
