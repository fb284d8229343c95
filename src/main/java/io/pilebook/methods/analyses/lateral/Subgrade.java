package io.pilebook.methods.analyses.lateral;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Cell;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Source;
import io.pilebook.calc.Table;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.contact.Blows;
import io.pilebook.methods.numerics.Bracketing;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Layer;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.Slice;
import io.pilebook.model.keys.Fields;
import io.pilebook.text.Text;
import io.pilebook.units.Dimension;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * The modulus of subgrade reaction kh and the characteristic value β, which depend on each other.
 *
 * @param modulus the mean over the depth 1/β, of a single pile under normal loads
 */
public record Subgrade(
    Embedment ground,
    Variable stiffness,
    List<SubgradeBand> bands,
    Variable modulus,
    Variable beta) {
  static final Source PRACTICE = new Source("lateral.source.subgrade");
  private static final Source ALPHA = new Source("lateral.source.kds471040");
  private static final Measure PER_LENGTH = Measure.forDimension(Dimension.LENGTH.pow(-1));
  private static final Expr PLATE = Expr.constant(SubgradeBand.PLATE, Unit.M);

  /** A top layer softer than this share of the mean makes the mean misleading. */
  private static final double UNEVEN = 0.5;

  /**
   * The keys still needed: a stiffness for each layer down to 1/β, or to the tip if each counts.
   */
  public static List<String> missing(Embedment ground, Variable stiffness) {
    List<SubgradeBand> bands = SubgradeBand.of(ground);
    for (SubgradeBand band : bands) {
      if (!band.known()) {
        Fields layer = band.layer().fields();
        return List.of(
            layer.pathOf(band.layer().soil().isBedrock() ? LayerKeys.MODULUS : LayerKeys.N));
      }
      if (!layered(ground) && excess(ground, bands, stiffness, band.bottom()) >= 0) {
        return List.of();
      }
    }
    return mean(ground, bands, ground.length()) > 0
        ? List.of()
        : List.of(LateralKeys.SUBGRADE_MODULUS.path());
  }

  /** Whether each layer has springs of its own, and not the mean over 1/β. */
  static boolean layered(Embedment ground) {
    return LateralKeys.byDisplacement(ground.design()) || ground.weakened() || givenByLayer(ground);
  }

  private static boolean givenByLayer(Embedment ground) {
    return ground.layers().stream()
        .anyMatch(layer -> layer.fields().has(LateralKeys.LAYER_SUBGRADE_MODULUS));
  }

  public static Subgrade write(Embedment ground, Variable stiffness, Sheet sheet) {
    List<SubgradeBand> bands = SubgradeBand.of(ground);
    Subgrade subgrade;
    if (bands.get(0).own().isPresent() && !givenByLayer(ground)) {
      Variable modulus = sheet.given(bands.get(0).own().orElseThrow());
      Variable beta = sheet.step("β", "lateral.beta", beta(ground, modulus, stiffness), PER_LENGTH);
      subgrade = new Subgrade(ground, stiffness, bands, modulus, beta);
    } else {
      subgrade = iterate(ground, bands, stiffness, sheet);
    }
    if (ground.weakened() || (layered(ground) && bands.size() > 1 && !subgrade.uniform())) {
      sheet.note(text("lateral.subgrade.layered"));
      sheet.add(subgrade.table());
    }
    sheet.publish("lateral.subgrade_modulus", subgrade.modulus);
    sheet.publish("lateral.beta", subgrade.beta);
    return subgrade;
  }

  private static Subgrade iterate(
      Embedment ground, List<SubgradeBand> bands, Variable stiffness, Sheet sheet) {
    double far = ground.width().value();
    while (excess(ground, bands, stiffness, far) < 0) {
      far *= 2;
    }
    double depth = Bracketing.root(z -> excess(ground, bands, stiffness, z), 0, far);
    Variable beta = Variable.of("β", "lateral.beta", PER_LENGTH.base(1 / depth));
    boolean estimated = bands.stream().anyMatch(band -> band.own().isEmpty());
    if (estimated) {
      sheet.note(text("lateral.subgrade.basis"), PRACTICE.whole());
    }
    Variable loaded =
        (estimated ? sheet : Sheet.SCRAP)
            .step(
                "B_H", "lateral.subgrade.width", ground.width().over(beta).sqrt(), Measure.LENGTH);
    Variable modulus;
    if (givenByLayer(ground)) {
      Expr mean =
          mean(ground, depth, (part, index) -> subgradeOf(ground, part, index, loaded, sheet));
      modulus = sheet.step("k_h", "lateral.subgrade.mean_subgrade", mean, Measure.UNIT_WEIGHT);
    } else {
      modulus =
          sheet.step(
              "k_h",
              LateralKeys.SUBGRADE_MODULUS.label(),
              scaled(meanModulus(ground, depth, sheet), loaded),
              Measure.UNIT_WEIGHT,
              PRACTICE.whole());
    }
    return new Subgrade(
        ground,
        stiffness,
        bands,
        modulus,
        sheet.solved(beta, beta, beta(ground, modulus, stiffness), null));
  }

  private static Expr scaled(Expr mean, Expr loadedWidth) {
    return mean.over(PLATE).times(loadedWidth.over(PLATE).pow(-0.75));
  }

  private static Expr beta(Embedment ground, Expr modulus, Variable stiffness) {
    return ground.inGroup(modulus).times(ground.width()).over(stiffness.times(4)).root(4);
  }

  /** βz − 1, with kh averaged over the depth z. It rises with z, so it has one root. */
  private static double excess(
      Embedment ground, List<SubgradeBand> bands, Variable stiffness, double depth) {
    Variable modulus =
        Variable.of("k_h", Text.EMPTY, Measure.UNIT_WEIGHT.base(mean(ground, bands, depth)));
    return beta(ground, modulus, stiffness).value() * depth - 1;
  }

  private static double mean(Embedment ground, List<SubgradeBand> bands, double depth) {
    double loaded = Math.sqrt(ground.width().value() * depth);
    double sum = 0;
    for (SubgradeBand band : bands) {
      if (band.top() < depth) {
        sum += band.lengthAbove(depth) * band.subgrade(loaded);
      }
    }
    return sum / Math.min(depth, ground.length());
  }

  /** The mean of a value of each layer's part within a depth. */
  private static Expr mean(
      Embedment ground, double depth, BiFunction<Slice, String, Variable> value) {
    double reach = Math.min(depth, ground.length());
    List<Variable> values = new ArrayList<>();
    List<Expr> weighted = new ArrayList<>();
    for (Layer layer : ground.layers()) {
      double top = Math.max(0, ground.below(layer.top()));
      double bottom = Math.min(reach, ground.below(layer.bottom()));
      if (bottom > top) {
        String index = "#" + layer.number();
        Variable own =
            value.apply(
                new Slice(layer.number(), layer, ground.depthOf(top), ground.depthOf(bottom)),
                index);
        values.add(own);
        weighted.add(
            own.times(Inputs.length("l" + index, "lateral.subgrade.within", bottom - top)));
      }
    }
    return values.size() == 1
        ? values.get(0)
        : Expr.sum(weighted).over(Inputs.length("z_β", "lateral.subgrade.depth", reach));
  }

  private static Variable modulusOf(Embedment ground, Slice part, String index, Sheet sheet) {
    Fields layer = part.layer().fields();
    Expr modulus =
        layer.has(LayerKeys.N)
            ? Blows.of(ground.design().ground(), part, "N" + index)
                .times(SubgradeBand.KPA_PER_BLOW)
                .as(Unit.KPA)
            : Inputs.required(layer, LayerKeys.MODULUS, "E_s" + index);
    return sheet.step(
        "E_0" + index,
        text("lateral.subgrade.layer", part.layer().label()),
        modulus,
        Measure.STRESS);
  }

  private static Variable subgradeOf(
      Embedment ground, Slice part, String index, Variable loaded, Sheet sheet) {
    return Inputs.override(part.layer().fields(), LateralKeys.LAYER_SUBGRADE_MODULUS, "k_h" + index)
        .or(
            () ->
                Inputs.override(
                    ground.design().fields(), LateralKeys.SUBGRADE_MODULUS, "k_h" + index))
        .orElseGet(
            () ->
                sheet.step(
                    "k_h" + index,
                    LateralKeys.SUBGRADE_MODULUS.label(),
                    scaled(modulusOf(ground, part, index, sheet), loaded),
                    Measure.UNIT_WEIGHT,
                    PRACTICE.whole()));
  }

  private static Variable meanModulus(Embedment ground, double depth, Sheet sheet) {
    List<Variable> moduli = new ArrayList<>();
    Expr formula =
        mean(
            ground,
            depth,
            (part, index) -> {
              moduli.add(modulusOf(ground, part, index, sheet));
              return moduli.get(moduli.size() - 1);
            });
    if (moduli.size() == 1) {
      return moduli.get(0);
    }
    Variable mean = sheet.step("E_0", "lateral.subgrade.mean", formula, Measure.STRESS);
    if (!layered(ground) && moduli.get(0).value() < UNEVEN * mean.value()) {
      sheet.warn(text("lateral.subgrade.uneven"));
    }
    return mean;
  }

  private double loadedWidth() {
    return Math.sqrt(ground.width().value() / beta.value());
  }

  private Table table() {
    Table.Builder table =
        Table.titled(text("lateral.subgrade.table"))
            .column("lateral.layer")
            .column("lateral.depth.top", Measure.LENGTH)
            .column("lateral.depth.bottom", Measure.LENGTH)
            .column("lateral.subgrade.column.blows")
            .column("lateral.subgrade.column.modulus", Measure.STRESS)
            .column("lateral.subgrade.column.subgrade", Measure.UNIT_WEIGHT)
            .column("lateral.share");
    for (SubgradeBand band : bands) {
      table.row(
          cell(band.layer().label()),
          cell(Measure.LENGTH.base(ground.depthOf(band.top()))),
          cell(Measure.LENGTH.base(ground.depthOf(band.bottom()))),
          band.blows().isPresent() ? cell(band.blows().getAsDouble()) : Cell.NONE,
          band.own().isPresent() ? Cell.NONE : cell(Measure.STRESS.base(band.modulus())),
          band.own()
              .map(Cell::cell)
              .orElseGet(() -> cell(Measure.UNIT_WEIGHT.base(band.subgrade(loadedWidth())))),
          ground.weakened() ? cell(Measure.FACTOR.base(ground.share(band.layer()))) : Cell.NONE);
    }
    return table.build().withoutEmptyColumns();
  }

  /** Whether one kh holds along the whole pile, under any load. */
  private boolean uniform() {
    SubgradeBand first = bands.get(0);
    return !layered(ground)
        || (!ground.weakened()
            && bands.stream()
                .allMatch(
                    band ->
                        band.own().isPresent() == first.own().isPresent()
                            && band.subgrade(1) == first.subgrade(1)));
  }

  /** The pile on its springs under normal loads. */
  public ElasticPile normal() {
    return pile(1, beta);
  }

  /**
   * The pile in an earthquake, if its springs are stiffer then. The loaded width stays that of
   * normal loads. Chang's method keeps the softer springs unless asked, as they give more moment.
   */
  public Optional<ElasticPile> seismic(Sheet sheet) {
    if (bands.stream().allMatch(band -> band.own().isPresent())) {
      return Optional.empty();
    }
    Variable factor =
        Inputs.override(ground.design().fields(), LateralKeys.SEISMIC_FACTOR, "α_E")
            .orElseGet(
                () ->
                    Inputs.tabulated(
                        "α_E",
                        LateralKeys.SEISMIC_FACTOR.label(),
                        Measure.NUMBER.base(LateralKeys.byDisplacement(ground.design()) ? 2 : 1)));
    if (factor.value() == 1) {
      sheet.note(text("lateral.subgrade.seismic.same"));
      return Optional.empty();
    }
    sheet.note(text("lateral.subgrade.seismic"));
    sheet.given(factor, ALPHA.table("4.2-5"));
    Expr stiffer = beta(ground, factor.times(modulus), stiffness);
    return Optional.of(
        pile(
            factor.value(),
            (uniform() ? sheet : Sheet.SCRAP)
                .step("β_E", "lateral.beta.seismic", stiffer, PER_LENGTH)));
  }

  private ElasticPile pile(double factor, Variable characteristic) {
    double width = ground.efficiency().map(Variable::value).orElse(1.0) * ground.width().value();
    List<ElasticPile.Bed> beds = new ArrayList<>();
    for (SubgradeBand band : bands) {
      double alone = layered(ground) ? band.subgrade(loadedWidth()) : modulus.value();
      double spring =
          ground.share(band.layer()) * width * alone * (band.own().isPresent() ? 1 : factor);
      beds.add(new ElasticPile.Bed(band.layer(), band.top(), band.bottom(), spring));
    }
    return new ElasticPile(
        ground, stiffness, beds, uniform() ? Optional.of(characteristic) : Optional.empty());
  }
}
