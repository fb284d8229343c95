package io.pilebook.methods.analyses.site;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Cell;
import io.pilebook.calc.Chapter;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Source;
import io.pilebook.calc.Table;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.site.TestPoint.Assessed;
import io.pilebook.methods.codes.kds171000_2024.SurfaceAcceleration;
import io.pilebook.methods.steps.Finding;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.methods.steps.Missing;
import io.pilebook.model.Depths;
import io.pilebook.model.Design;
import io.pilebook.model.Ground;
import io.pilebook.model.GroundKeys;
import io.pilebook.model.Layer;
import io.pilebook.model.Load;
import io.pilebook.model.Slice;
import io.pilebook.model.Soil;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Problems;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the layers that liquefy, by KDS 17 10 00 4.7. That is a condition, and no verdict. */
public final class Liquefaction {
  static final Comparator<Assessed> BY_FACTOR =
      Comparator.comparingDouble(each -> each.factor().value());
  private static final String ID = "liquefaction";
  private static final Source CODE = SurfaceAcceleration.CODE;

  /** 4.7(4): the longest step, in m, that one reading may stand for. */
  private static final double STEP = 1.5;

  private final Design design;
  private final Sheet sheet;
  private final List<Assessed> assessed = new ArrayList<>();
  private final Set<String> missing = new LinkedHashSet<>();
  private final List<Text> unknown = new ArrayList<>();
  private final Table.Builder layers =
      Table.titled(text("seismic.layers"))
          .column("common.column.layer")
          .column("common.column.top", Measure.LENGTH)
          .column("common.column.bottom", Measure.LENGTH)
          .column("seismic.column.fines", Measure.PERCENT)
          .column("seismic.column.least")
          .column("seismic.column.finding")
          .column("seismic.column.share");

  private Liquefaction(Design design, Sheet sheet) {
    this.design = design;
    this.sheet = sheet;
  }

  /** The layers that liquefy, top down, as far as the inputs tell. */
  public static Finding<List<Layer>> of(Design design, Sheet sheet) {
    boolean shaken =
        design.fields().hasSection("seismic")
            || design.loads().stream().anyMatch(Load::seismic)
            || anyStated(design);
    return shaken ? Finding.done(new Liquefaction(design, sheet).write()) : Finding.notApplicable();
  }

  /** Whether any layer liquefies. Without an acceleration, only one that is said to can. */
  public static boolean occurs(Design design) {
    return design.fields().hasSection("seismic")
        ? new Problems()
            .attempt(() -> of(design, Sheet.SCRAP))
            .flatMap(Finding::result)
            .filter(layers -> !layers.isEmpty())
            .isPresent()
        : anyStated(design);
  }

  private static boolean anyStated(Design design) {
    return design.ground().layers().stream().anyMatch(layer -> stated(layer).orElse(false));
  }

  /** Columns of gravel have no method for liquefied ground. */
  public static void underColumns(Design design, Sheet sheet) {
    if (!of(design, sheet).result().orElse(List.of()).isEmpty()) {
      sheet.notChecked("granular.liquefied", text("seismic.columns"));
    }
  }

  private static Optional<Boolean> stated(Layer layer) {
    return layer.fields().given(SeismicKeys.LIQUEFIABLE);
  }

  private List<Layer> write() {
    sheet.section(Chapter.SEISMIC, text("seismic.title"));
    sheet.note(text("seismic.screening"), CODE.clause("4.7(4)"));
    Optional<Variable> acceleration = acceleration();
    List<Layer> candidates =
        design.ground().layers().stream()
            .filter(layer -> susceptible(layer).isPresent() || stated(layer).orElse(false))
            .toList();
    List<Layer> liquefied =
        candidates.stream().filter(layer -> judge(layer, acceleration)).toList();
    if (!assessed.isEmpty()) {
      Assessed worst = Collections.min(assessed, BY_FACTOR);
      sheet.heading(text("seismic.worst", Measure.LENGTH.base(worst.point().depth())));
      sheet.publish(
          "liquefaction.factor",
          worst.point().assess(design.ground(), acceleration.orElseThrow(), sheet).factor());
      LiquefactionTables.write(assessed, sheet);
      if (!design.fields().has(SeismicKeys.ACCELERATION)) {
        sheet.warn(text("seismic.only_screening"));
      }
    }
    if (candidates.isEmpty()) {
      sheet.note(text("seismic.none"));
    } else {
      sheet.add(layers.build().withoutEmptyColumns());
    }
    if (!unknown.isEmpty()) {
      sheet.notChecked(ID, text("seismic.unchecked", unknown), List.copyOf(missing));
    }
    Ground ground = design.ground();
    Layer last = ground.layerAt(ground.bottom());
    if (ground.bottom() < TestPoint.DEEPEST
        && ground.waterTable() < TestPoint.DEEPEST
        && !last.soil().isRock()
        && last.soil() != Soil.RESIDUAL_SOIL) {
      sheet.notChecked(
          "liquefaction.below_log",
          text("seismic.short_log", Measure.LENGTH.base(ground.bottom())),
          GroundKeys.LAYERS.path());
    }
    return liquefied;
  }

  /** The engineer's, but never below the code's floor. */
  private Optional<Variable> acceleration() {
    Fields fields = design.fields();
    Optional<Variable> own =
        Inputs.optional(fields, SeismicKeys.ACCELERATION, "a").map(sheet::given);
    if (Stream.of(SeismicKeys.ZONE, SeismicKeys.RETURN_PERIOD, SeismicKeys.SITE_CLASS)
        .noneMatch(fields::has)) {
      return own;
    }
    fields.require(SeismicKeys.ZONE, SeismicKeys.RETURN_PERIOD, SeismicKeys.SITE_CLASS);
    Variable least =
        SurfaceAcceleration.least(
            fields.get(SeismicKeys.ZONE),
            fields.get(SeismicKeys.RETURN_PERIOD),
            fields.get(SeismicKeys.SITE_CLASS),
            sheet);
    if (own.filter(given -> Relation.LESS.holds(given.value(), least.value())).isPresent()) {
      sheet.warn(text("seismic.below_floor", own.get().amount(), least.amount()));
      return Optional.of(least);
    }
    return own.or(() -> Optional.of(least));
  }

  /**
   * The part of a layer that the screening by depth, water and soil leaves. Silt may be of low
   * plasticity, and stays.
   */
  private Optional<Slice> susceptible(Layer layer) {
    Slice range =
        new Slice(
            layer.number(),
            layer,
            Math.max(layer.top(), design.ground().waterTable()),
            Math.min(layer.bottom(), TestPoint.DEEPEST));
    return Optional.of(range)
        .filter(
            any ->
                range.top() < range.bottom()
                    && layer.soil() != Soil.CLAY
                    && !layer.soil().isRock());
  }

  private boolean judge(Layer layer, Optional<Variable> acceleration) {
    Optional<Slice> range = susceptible(layer);
    List<TestPoint> points = range.map(known -> TestPoint.in(design, known)).orElse(List.of());
    List<TestPoint> loose = points.stream().filter(point -> !point.tooDense()).toList();
    List<String> lacking = new ArrayList<>();
    if (points.isEmpty() || !loose.isEmpty()) {
      lacking.addAll(Missing.among(layer.fields(), SeismicKeys.FINES));
      if (acceleration.isEmpty()) {
        lacking.add(SeismicKeys.ACCELERATION.path());
      }
    }
    List<Assessed> own =
        lacking.isEmpty()
            ? loose.stream()
                .map(
                    point -> point.assess(design.ground(), acceleration.orElseThrow(), Sheet.SCRAP))
                .toList()
            : List.of();
    assessed.addAll(own);
    if (range.filter(known -> !covers(points, known)).isPresent()) {
      lacking.add(GroundKeys.SPT.path());
    }
    boolean fails = own.stream().anyMatch(Assessed::liquefies);
    boolean liquefies = stated(layer).orElse(fails);
    if (fails && !liquefies) {
      sheet.warn(text("seismic.overruled", layer.label()));
    }
    String finding =
        liquefies ? "liquefies" : own.isEmpty() && stated(layer).isEmpty() ? "dense" : "holds";
    if (!liquefies && stated(layer).isEmpty() && !lacking.isEmpty()) {
      finding = "unknown";
      unknown.add(layer.label());
      missing.addAll(lacking);
      missing.add(layer.fields().pathOf(SeismicKeys.LIQUEFIABLE));
    }
    Text found = text("seismic.finding." + finding);
    layers.row(
        List.of(
            cell(layer.label()),
            cell(Measure.LENGTH.base(layer.top())),
            cell(Measure.LENGTH.base(layer.bottom())),
            layer.fields().given(SeismicKeys.FINES).map(Cell::cell).orElse(Cell.NONE),
            own.stream().min(BY_FACTOR).map(least -> cell(least.factor())).orElse(Cell.NONE),
            cell(stated(layer).isPresent() ? text("seismic.finding.own", found) : found),
            liquefies ? cell(layer.fields().get(SeismicKeys.LIQUEFIED_FACTOR)) : Cell.NONE),
        liquefies);
    return liquefies;
  }

  /** Whether no part of a range is further than one step from a reading in it. */
  private static boolean covers(List<TestPoint> points, Slice range) {
    double reached = range.top();
    for (TestPoint point : points) {
      if (Depths.snap(point.depth() - STEP) > reached) {
        return false;
      }
      reached = Depths.snap(point.depth() + STEP);
    }
    return reached >= range.bottom();
  }
}
