package io.pilebook.methods.contact;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.methods.steps.Limits;
import io.pilebook.model.AxialKeys;
import io.pilebook.model.Depths;
import io.pilebook.model.Design;
import io.pilebook.model.Layer;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.Pile;
import io.pilebook.model.PileKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import org.jspecify.annotations.Nullable;

/** The values at a pile's tip that the engineer may override, and the tip's resistance. */
public final class Tip {
  /** An engineer's area may exceed the outline by this ratio, since catalogues round it. */
  private static final double ROUNDED_AREA = 1.01;

  private Tip() {}

  /** Starts the tip's section by naming the bearing layer. */
  public static void begin(Design design, Sheet sheet) {
    Layer layer = design.bearingLayer();
    Amount depth = Measure.LENGTH.base(design.pile().tipDepth());
    sheet.section(Chapter.AXIAL, text("common.tip.title"));
    sheet.note(text("common.tip.layer", depth, layer.number(), layer.label()));
    if (layer.top() == depth.value()) {
      sheet.warn(text("common.tip.on_boundary", depth, layer.label()));
    }
    warnIfAboveLog(design, sheet);
  }

  /** One value serves every borehole, and stays when the pile's length is changed. */
  private static void warnIfAboveLog(Design design, Sheet sheet) {
    Fields given = design.fields().unrecorded();
    Layer bearing = design.bearingLayer();
    if (given.has(AxialKeys.TIP_N) && bearing.fields().has(LayerKeys.N)) {
      double own = given.get(AxialKeys.TIP_N).n(design.ground().refusalCap());
      double logged = Blows.loggedAtTip(design);
      if (logged < Math.min(Strata.SHARE * own, design.ground().refusalCap())) {
        sheet.warn(
            text("common.tip.above_log.n", Measure.NUMBER.base(own), Measure.NUMBER.base(logged)));
      }
    }
    double entered =
        Depths.snap(
            design.pile().tipDepth()
                - design.entryInto(above -> above.cohesive() == bearing.cohesive()));
    given
        .given(AxialKeys.TIP_EMBEDMENT)
        .filter(own -> Depths.snap(own.value()) > entered)
        .ifPresent(
            own ->
                sheet.warn(
                    text("common.tip.above_log.embedment", own, Measure.LENGTH.base(entered))));
  }

  /** Warns when the log ends above the depth, in m, that a method looks down to. */
  public static void lookDownTo(Design design, double depth, Sheet sheet) {
    if (Depths.snap(depth) > design.ground().bottom()) {
      sheet.warn(
          text(
              "common.tip.short_log",
              Measure.LENGTH.base(depth),
              Measure.LENGTH.base(design.ground().bottom())));
    }
  }

  public static Variable depth(Pile pile) {
    return Inputs.length("z_p", "common.tip.depth", pile.tipDepth());
  }

  /** Db: the engineer's, or the pile's length below the depth where it enters its stratum. */
  public static Variable embedment(Design design, double entry, Sheet sheet) {
    return embedment(design, "D_b", entry, sheet);
  }

  /** The same under another symbol, for a stratum that need not be the tip's. */
  public static Variable embedment(Design design, String symbol, double entry, Sheet sheet) {
    return Inputs.written(design.fields(), AxialKeys.TIP_EMBEDMENT, symbol, sheet)
        .orElseGet(
            () ->
                sheet.step(
                    symbol,
                    AxialKeys.TIP_EMBEDMENT.label(),
                    depth(design.pile()).minus(Inputs.length("z_b", "common.tip.entry", entry)),
                    Measure.LENGTH));
  }

  /**
   * The same pile with its tip at another depth, so embedded, for the unit resistance of the ground
   * there. The stress is held at the real tip's, so that depth alone makes no ground weaker.
   */
  public static Design movedTo(Design design, double depth, double embedment) {
    return Design.from(
        design.fields().toBuilder()
            .remove(AxialKeys.TIP_N)
            .put(PileKeys.LENGTH, Measure.LENGTH.base(depth - design.pile().headDepth()))
            .put(AxialKeys.TIP_STRESS, Overburden.atTip(design, Sheet.SCRAP).amount())
            .put(AxialKeys.TIP_EMBEDMENT, Measure.LENGTH.base(embedment))
            .build());
  }

  /** In m: enough for any method to give the limiting resistance of a soil. */
  public static double fullEmbedment(Pile pile) {
    return 20 * pile.groundWidth();
  }

  public static Variable width(Design design, Sheet sheet) {
    return Inputs.override(design.fields(), AxialKeys.TIP_WIDTH, "D")
        .map(given -> sheet.given(given.printedAs(Measure.LENGTH)))
        .orElseGet(() -> Outline.width(design.pile()));
  }

  /** N at the tip, on a line of its own. */
  public static Variable blows(Design design, Sheet sheet) {
    return sheet.given(Blows.atTip(design));
  }

  /** The unit resistance over the engineer's tip area, or else over {@code fullArea}. */
  public static Variable resistance(
      Design design, Variable unitTip, Expr fullArea, @Nullable Citation citation, Sheet sheet) {
    Variable area =
        Inputs.written(design.fields(), AxialKeys.TIP_AREA, "A_p", sheet)
            .orElseGet(() -> sheet.step("A_p", AxialKeys.TIP_AREA.label(), fullArea, Measure.AREA));
    if (area.value() > ROUNDED_AREA * fullArea.value()) {
      sheet.warn(text("common.tip.large_area", area.amount(), Measure.AREA.base(fullArea.value())));
    }
    return sheet.step("Q_p", "common.tip", unitTip.times(area), Measure.FORCE, citation);
  }

  /** A unit tip resistance that its clause limits. */
  public static Variable cappedUnit(Expr formula, Expr cap, Citation citation, Sheet sheet) {
    return Limits.capped(
        "q_p", text("common.tip.unit"), formula, cap, Measure.STRESS, citation, sheet);
  }
}
