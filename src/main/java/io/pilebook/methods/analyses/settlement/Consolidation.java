package io.pilebook.methods.analyses.settlement;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Cell;
import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Table;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.group.EquivalentFooting;
import io.pilebook.methods.contact.Overburden;
import io.pilebook.methods.contact.Shaft;
import io.pilebook.methods.contact.Tip;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Depths;
import io.pilebook.model.Design;
import io.pilebook.model.Ground;
import io.pilebook.model.Layer;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.Slice;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Problems;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One-dimensional consolidation of the clay under loaded areas, in sublayers that thicken with
 * depth.
 */
final class Consolidation {
  /** A load on a footing. */
  record Loading(Variable load, EquivalentFooting footing) {
    double depth() {
      return Depths.snap(footing.depth().value());
    }

    Expr stressAt(double depth, String symbol) {
      return load.over(
          footing.areaAt(Inputs.length(symbol, "settlement.below", Depths.snap(depth - depth()))));
    }
  }

  /** Sublayers of one form share their formulas, so the steps of the first stand for all. */
  private record Form(int layer, long loadings, boolean pastPreconsolidation) {}

  private static final Citation CLAUSE = KDS.clause("2.2(3)②");

  /** Added stress below this share of the overburden is too small to ask for data about. */
  private static final double NEGLIGIBLE = 0.1;

  /**
   * A sublayer's thickness over the width that the load has reached; the error is then about 1 %.
   */
  private static final double THICKNESS = 0.2;

  /** In m; the last layer is not continued below this. */
  private static final double DEEPEST = 500;

  private final Design design;
  private final Ground ground;
  private final List<Loading> loadings;
  private final Extent extent;

  /** The loadings are in order of depth. */
  Consolidation(Design design, List<Loading> loadings, Extent extent) {
    this.extent = extent;
    this.design = design;
    this.ground = design.ground();
    this.loadings = loadings;
  }

  /** Empty if no clay feels the load. */
  Optional<Variable> settle(Sheet sheet) {
    List<Slice> sublayers = sublayers();
    if (sublayers.isEmpty()) {
      return Optional.empty();
    }
    Problems.each(sublayers, slice -> require(slice.layer()));
    sheet.note(text("settlement.consolidation.basis"), CLAUSE);
    Tip.lookDownTo(design, sublayers.get(sublayers.size() - 1).bottom(), sheet);
    if (sublayers.stream().anyMatch(slice -> !slice.layer().fields().has(LayerKeys.OCR))) {
      sheet.note(text("settlement.consolidation.normal"));
    }
    Table.Builder table =
        Shaft.table(text("settlement.table"))
            .column("settlement.column.initial", Measure.STRESS)
            .column("settlement.column.added", Measure.STRESS)
            .column("settlement.column.settlement", Measure.SIZE);
    List<Variable> parts = new ArrayList<>();
    Set<Form> shown = new HashSet<>();
    for (Slice slice : sublayers) {
      parts.add(sublayer(slice, table, shown.add(form(slice)) ? sheet : Sheet.SCRAP));
    }
    if (shown.size() < sublayers.size()) {
      sheet.note(text("settlement.consolidation.abridged"));
    }
    Variable total =
        sheet.step("S_c", "settlement.consolidation", Expr.sum(parts), Measure.SIZE, CLAUSE);
    sheet.add(
        table
            .total(
                cell(text("common.total")),
                Cell.NONE,
                Cell.NONE,
                Cell.NONE,
                Cell.NONE,
                Cell.NONE,
                cell(total))
            .build());
    return Optional.of(total);
  }

  private Form form(Slice slice) {
    double depth = slice.middle();
    double initial = ground.effectiveStress(depth);
    double ratio = slice.layer().fields().given(LayerKeys.OCR).map(Amount::value).orElse(1.0);
    return new Form(
        slice.layer().number(),
        loadings.stream().filter(each -> each.depth() <= depth).count(),
        initial + added(depth, "").value() > ratio * initial);
  }

  private static Layer require(Layer layer) {
    Fields fields = layer.fields();
    if (overconsolidated(layer)) {
      fields.require(
          LayerKeys.COMPRESSION_INDEX,
          SettlementKeys.RECOMPRESSION_INDEX,
          SettlementKeys.VOID_RATIO);
    } else {
      fields.require(LayerKeys.COMPRESSION_INDEX, SettlementKeys.VOID_RATIO);
    }
    return layer;
  }

  private static boolean overconsolidated(Layer layer) {
    return layer.fields().given(LayerKeys.OCR).filter(ratio -> ratio.value() > 1).isPresent();
  }

  private List<Slice> sublayers() {
    List<Slice> slices = new ArrayList<>();
    double top = loadings.get(0).depth();
    if (ground.layers().stream().noneMatch(Settling::consolidates)) {
      return slices;
    }
    while (top < ground.bottom() || (top < DEEPEST && matters(top))) {
      double bottom = nextCut(top);
      Layer layer = ground.layerAt(top);
      if (counts(layer)) {
        slices.add(new Slice(slices.size() + 1, layer, top, bottom));
      }
      top = bottom;
    }
    return slices;
  }

  private boolean counts(Layer layer) {
    return Settling.consolidates(layer)
        && (extent == Extent.WHOLE || new Problems().attempt(() -> require(layer)).isPresent())
        && (layer.fields().has(LayerKeys.COMPRESSION_INDEX)
            || layer.top() <= design.pile().tipDepth()
            || matters(layer.top()));
  }

  private boolean matters(double depth) {
    return added(depth, "").value() > NEGLIGIBLE * ground.effectiveStress(depth);
  }

  private double nextCut(double top) {
    double width =
        loadings.stream()
            .filter(each -> each.depth() <= top)
            .mapToDouble(each -> each.footing().width().value() + top - each.depth())
            .min()
            .orElseThrow();
    double thickness = Math.min(Ground.LONGEST_SLICE, Math.max(0.1, THICKNESS * width));
    double cut = Math.rint((top + thickness) * 10) / 10;
    for (double boundary :
        List.of(
            ground.layerAt(top).bottom(),
            ground.waterTable(),
            loadings.get(loadings.size() - 1).depth())) {
      if (boundary > top) {
        cut = Math.min(cut, boundary);
      }
    }
    return cut;
  }

  private Expr added(double depth, String index) {
    List<Expr> stresses = new ArrayList<>();
    for (Loading loading : loadings) {
      if (loading.depth() <= depth) {
        stresses.add(loading.stressAt(depth, (stresses.isEmpty() ? "z" : "z′") + index));
      }
    }
    return stresses.stream().reduce(Expr::plus).orElseThrow();
  }

  private Variable sublayer(Slice slice, Table.Builder table, Sheet sheet) {
    Fields fields = slice.layer().fields();
    String index = "#" + slice.number();
    Variable initial = Overburden.atMiddle(ground, slice, sheet);
    Variable added =
        sheet.step("Δσ" + index, "settlement.added", added(slice.middle(), index), Measure.STRESS);
    Expr solids =
        Inputs.length("H" + index, "settlement.thickness", slice.length())
            .over(Expr.number(1).plus(Inputs.required(fields, SettlementKeys.VOID_RATIO, "e_0")));
    Variable settlement =
        sheet.step(
            "S_c" + index,
            "settlement.sublayer",
            solids.times(voidChange(slice.layer(), initial, added)),
            Measure.SIZE);
    Shaft.row(table, slice, cell(initial), cell(added), cell(settlement));
    return settlement;
  }

  private static Expr voidChange(Layer layer, Variable initial, Variable added) {
    Variable virgin = Inputs.required(layer.fields(), LayerKeys.COMPRESSION_INDEX, "C_c");
    Expr last = initial.plus(added);
    if (!overconsolidated(layer)) {
      return virgin.times(last.over(initial).log10());
    }
    Variable reloading = Inputs.required(layer.fields(), SettlementKeys.RECOMPRESSION_INDEX, "C_r");
    Variable ratio = Inputs.required(layer.fields(), LayerKeys.OCR, "OCR");
    Expr past = ratio.times(initial);
    return last.value() <= past.value()
        ? reloading.times(last.over(initial).log10())
        : reloading.times(ratio.log10()).plus(virgin.times(last.over(past).log10()));
  }
}
