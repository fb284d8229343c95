package io.pilebook.methods.analyses.lateral;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.Source;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.contact.Blows;
import io.pilebook.methods.numerics.Bisection;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Layer;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.Slice;
import io.pilebook.model.keys.Fields;
import io.pilebook.units.Dimension;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;
import java.util.ArrayList;
import java.util.List;

/**
 * The modulus of subgrade reaction kh and the characteristic value β, which depend on each other.
 */
record Subgrade(Variable modulus, Variable beta) {
  private static final Source PRACTICE = new Source("lateral.source.subgrade");
  private static final Measure PER_LENGTH = Measure.forDimension(Dimension.LENGTH.pow(-1));
  private static final Expr PLATE = Expr.constant(0.3, Unit.M);
  private static final double KPA_PER_BLOW = 2_800;

  /** A top layer softer than this share of the mean makes the mean misleading. */
  private static final double UNEVEN = 0.5;

  /** The keys still needed: a stiffness for each layer down to the depth 1/β. */
  static List<String> missing(Embedment ground, Variable stiffness) {
    if (ground.design().fields().has(LateralKeys.SUBGRADE_MODULUS)) {
      return List.of();
    }
    for (Slice slice : ground.slices()) {
      Fields layer = slice.layer().fields();
      if (!layer.has(LayerKeys.N) && !layer.has(LayerKeys.MODULUS)) {
        return List.of(layer.pathOf(LayerKeys.N));
      }
      if (excess(ground, stiffness, ground.below(slice.bottom())) >= 0) {
        return List.of();
      }
    }
    return mean(ground, ground.length()) > 0
        ? List.of()
        : List.of(LateralKeys.SUBGRADE_MODULUS.path());
  }

  static Subgrade write(Embedment ground, Variable stiffness, Sheet sheet) {
    Variable modulus =
        Inputs.written(ground.design().fields(), LateralKeys.SUBGRADE_MODULUS, "k_h", sheet)
            .orElse(null);
    if (modulus == null) {
      return iterate(ground, stiffness, sheet);
    }
    Expr beta = beta(ground, modulus, stiffness);
    return new Subgrade(modulus, sheet.step("β", "lateral.beta", beta, PER_LENGTH));
  }

  private static Subgrade iterate(Embedment ground, Variable stiffness, Sheet sheet) {
    sheet.note(text("lateral.subgrade.basis"), PRACTICE.whole());
    double far = ground.width().value();
    while (excess(ground, stiffness, far) < 0) {
      far *= 2;
    }
    double depth = Bisection.root(z -> excess(ground, stiffness, z), 0, far);
    Variable beta = Variable.of("β", "lateral.beta", PER_LENGTH.base(1 / depth));
    Variable mean = writeMean(ground, depth, sheet);
    Variable loaded =
        sheet.step(
            "B_H", "lateral.subgrade.width", ground.width().over(beta).sqrt(), Measure.LENGTH);
    Variable modulus =
        sheet.step(
            "k_h",
            LateralKeys.SUBGRADE_MODULUS.label(),
            scaled(mean, loaded),
            Measure.UNIT_WEIGHT,
            PRACTICE.whole());
    return new Subgrade(modulus, sheet.solved(beta, beta, beta(ground, modulus, stiffness), null));
  }

  private static Expr scaled(Expr mean, Expr loadedWidth) {
    return mean.over(PLATE).times(loadedWidth.over(PLATE).pow(-0.75));
  }

  private static Expr beta(Embedment ground, Expr modulus, Variable stiffness) {
    return ground.inGroup(modulus).times(ground.width()).over(stiffness.times(4)).root(4);
  }

  /** βz − 1, with kh averaged over the depth z. It rises with z, so it has one root. */
  private static double excess(Embedment ground, Variable stiffness, double depth) {
    Expr modulus =
        scaled(
            Expr.constant(mean(ground, depth), Unit.KPA),
            Expr.constant(Math.sqrt(ground.width().value() * depth), Unit.M));
    return beta(ground, modulus, stiffness).value() * depth - 1;
  }

  private static double mean(Embedment ground, double depth) {
    double sum = 0;
    for (Slice slice : ground.slices()) {
      sum += within(ground, slice, depth) * modulusOf(ground, slice.layer(), "").value();
    }
    return sum / Math.min(depth, ground.length());
  }

  private static double within(Embedment ground, Slice slice, double depth) {
    return Math.max(0, Math.min(depth - ground.below(slice.top()), slice.length()));
  }

  /** A layer with no stiffness given lies below the root, and counts as zero in the search. */
  private static Expr modulusOf(Embedment ground, Layer layer, String index) {
    if (layer.fields().has(LayerKeys.N)) {
      return Blows.of(ground.design().ground(), layer.whole(), "N" + index)
          .times(KPA_PER_BLOW)
          .as(Unit.KPA);
    }
    return layer.fields().has(LayerKeys.MODULUS)
        ? Inputs.required(layer.fields(), LayerKeys.MODULUS, "E_s" + index)
        : Expr.constant(0, Unit.KPA);
  }

  private static Variable writeMean(Embedment ground, double depth, Sheet sheet) {
    List<Variable> moduli = new ArrayList<>();
    List<Expr> weighted = new ArrayList<>();
    for (Layer layer : ground.layers()) {
      double length =
          Math.min(Math.min(depth, ground.length()), ground.below(layer.bottom()))
              - Math.max(0, ground.below(layer.top()));
      if (length > 0) {
        String index = "#" + layer.number();
        Variable modulus =
            sheet.step(
                "E_0" + index,
                text("lateral.subgrade.layer", layer.label()),
                modulusOf(ground, layer, index),
                Measure.STRESS);
        moduli.add(modulus);
        weighted.add(modulus.times(Inputs.length("l" + index, "lateral.subgrade.within", length)));
      }
    }
    if (moduli.size() == 1) {
      return moduli.get(0);
    }
    Variable over =
        Inputs.length("z_β", "lateral.subgrade.depth", Math.min(depth, ground.length()));
    Variable mean =
        sheet.step("E_0", "lateral.subgrade.mean", Expr.sum(weighted).over(over), Measure.STRESS);
    if (moduli.get(0).value() < UNEVEN * mean.value()) {
      sheet.warn(text("lateral.subgrade.uneven"));
    }
    return mean;
  }
}
