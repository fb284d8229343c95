package io.pilebook.methods.analyses.body;

import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Source;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.lateral.Restraint;
import io.pilebook.methods.analyses.reactions.Tripod;
import io.pilebook.methods.analyses.section.SectionProperties;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.codes.kds115020_2016.DepthOfFixity;
import io.pilebook.methods.contact.Batter;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Design;
import io.pilebook.model.Layer;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.PileKeys;
import io.pilebook.model.Slice;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The elastic buckling load of a pile that stands free, or of a micropile in soil or a void. */
record CriticalLoad(Design design, SectionProperties section) {
  private static final Citation MICROPILE = Sources.MICROPILE_BOOK.clause("6.4.5");

  private static final Citation LENGTH_FACTORS = SteelMember.AISC.table("C-A-7.1");
  private static final Citation SOFTENING = new Source("body.source.aci318").equation("6.6.4.4.4a");

  /** Empty if nothing can buckle. */
  Optional<Variable> write(Sheet sheet) {
    sheet.section(Chapter.BODY, text("body.critical.title"));
    List<Variable> loads = new ArrayList<>();
    if (design.pile().freeLength() > 0) {
      new Fixity(design, section.stiffness())
          .write(sheet)
          .ifPresent(depth -> loads.add(standing(depth, sheet)));
    }
    if (design.pile().grouted()) {
      Variable gap = Inputs.required(design.fields(), BodyKeys.VOID_LENGTH, "L_v");
      if (gap.value() > 0) {
        sheet.heading(text("body.critical.void"));
        sheet.note(text("body.critical.void.friction"));
        loads.add(euler(gap, sheet));
      }
      softest(sheet).ifPresent(layer -> loads.add(inSoftSoil(layer, sheet)));
    }
    Optional<Variable> least = loads.stream().min(Comparator.comparingDouble(Variable::value));
    least.ifPresent(load -> sheet.publish("body.critical", load));
    return least;
  }

  private boolean held() {
    return Tripod.applies(design) || Restraint.surelyFixed(design);
  }

  private Variable standing(Variable fixity, Sheet sheet) {
    Variable free = Inputs.length("h", "lateral.free_length", design.pile().freeLength());
    Expr sum = free.plus(fixity);
    if (Batter.steepest(design).value() > 0) {
      sum = free.over(Batter.steepest(design).cos()).plus(fixity);
    }
    Variable length =
        sheet.step("L_u", "body.critical.length", sum, Measure.LENGTH, KDS.clause("2.4(2)"));
    Variable factor =
        Inputs.override(design.fields(), BodyKeys.LENGTH_FACTOR, "K")
            .orElse(
                held()
                    ? Inputs.tabulated("K", "body.critical.fixed", Measure.FACTOR.base(1.2))
                    : Inputs.tabulated("K", "body.critical.free", Measure.FACTOR.base(2.1)));
    Variable stiffness = section.material().isSteel() ? section.stiffness() : softened(sheet);
    Expr load =
        Expr.pi()
            .squared()
            .times(stiffness)
            .over(sheet.given(factor, LENGTH_FACTORS).times(length).squared());
    return sheet.step("P_cr", "body.critical", load, Measure.FORCE);
  }

  /** Concrete cracks, and creeps under the part of the load that is sustained. */
  private Variable softened(Sheet sheet) {
    Variable sustained = Inputs.defaulted(design.fields(), BodyKeys.SUSTAINED_RATIO, "β_dns");
    if (!sustained.overridden()) {
      sheet.note(text("body.critical.sustained"));
    }
    Expr stiffness =
        section.stiffness().times(0.4).over(Expr.number(1).plus(sheet.given(sustained)));
    return sheet.step(
        "EI_e", "body.critical.stiffness", stiffness, Measure.BENDING_STIFFNESS, SOFTENING);
  }

  private Variable euler(Variable length, Sheet sheet) {
    sheet.departure(text("body.critical.dimension"), MICROPILE);
    Expr span = held() ? length.squared() : length.squared().times(4);
    return sheet.step(
        "F_ce",
        held() ? "body.critical.euler.held" : "body.critical.euler.free",
        Expr.pi().squared().times(section.stiffness()).over(span),
        Measure.FORCE,
        MICROPILE);
  }

  private Optional<Layer> softest(Sheet sheet) {
    List<Layer> layers = design.shaftSlices().stream().map(Slice::layer).distinct().toList();
    List<String> unknown =
        layers.stream()
            .filter(layer -> modulus(layer, Sheet.SCRAP).isEmpty() && !layer.soil().isRock())
            .map(layer -> layer.fields().pathOf(LayerKeys.MODULUS))
            .toList();
    if (!unknown.isEmpty()) {
      sheet.notChecked("body.buckling", text("body.critical.unknown"), unknown);
    }
    return layers.stream()
        .filter(layer -> modulus(layer, Sheet.SCRAP).isPresent())
        .min(
            Comparator.comparingDouble(layer -> modulus(layer, Sheet.SCRAP).orElseThrow().value()));
  }

  private static Optional<Variable> modulus(Layer layer, Sheet sheet) {
    if (layer.fields().has(LayerKeys.MODULUS)) {
      return Optional.of(sheet.given(Inputs.required(layer.fields(), LayerKeys.MODULUS, "E_s")));
    }
    return layer.fields().has(LayerKeys.SU)
        ? Optional.of(DepthOfFixity.clayModulus(layer, sheet))
        : Optional.empty();
  }

  private Variable inSoftSoil(Layer layer, Sheet sheet) {
    sheet.heading(text("body.critical.soft"));
    sheet.note(text("body.critical.soft.basis", layer.label()), MICROPILE);
    Expr product = modulus(layer, sheet).orElseThrow().times(section.stiffness());
    Variable soil = sheet.step("f_e", "body.critical.soil", product.sqrt(), Measure.FORCE);
    Variable euler = euler(Inputs.required(design.fields(), PileKeys.LENGTH, "L"), sheet);
    double fewer = Math.max(1, Math.floor(Math.sqrt(soil.value() / euler.value())));
    Function<Variable, Expr> inWaves =
        waves ->
            waves.squared().times(euler).plus(soil.squared().over(waves.squared().times(euler)));
    Variable waves =
        Stream.of(fewer, fewer + 1)
            .map(count -> Variable.of("n_e", "body.critical.waves", Measure.NUMBER.base(count)))
            .min(Comparator.comparingDouble(count -> inWaves.apply(count).value()))
            .orElseThrow();
    Expr load = inWaves.apply(sheet.given(waves));
    if (!held()) {
      sheet.departure(text("body.critical.free_cap"), MICROPILE);
      load = Expr.min(load, soil);
    }
    return sheet.step("F_cb", "body.critical", load, Measure.FORCE, MICROPILE);
  }
}
