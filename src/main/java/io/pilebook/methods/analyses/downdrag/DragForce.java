package io.pilebook.methods.analyses.downdrag;

import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.basis.AxialResistance;
import io.pilebook.methods.contact.Outline;
import io.pilebook.methods.contact.Overburden;
import io.pilebook.methods.contact.Shaft;
import io.pilebook.methods.contact.SliceResistance;
import io.pilebook.methods.piles.DragRules;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Design;
import io.pilebook.model.Slice;
import io.pilebook.model.keys.Problems;
import io.pilebook.units.Measure;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Adds up the negative friction between the pile's head and the neutral plane. */
final class DragForce {
  private DragForce() {}

  /** Asks for {@code downdrag_beta} in each layer where the pile's own method gives no friction. */
  static Variable of(
      Design design, DragRules rules, AxialResistance axial, List<Slice> slices, Sheet sheet) {
    Optional<DragRules.UnitDrag> own = rules.unitDrag();
    Optional<Variable> perimeter =
        own.isPresent()
                || slices.stream().anyMatch(slice -> slice.layer().fields().has(DowndragKeys.BETA))
            ? Optional.of(Outline.perimeter(design.pile(), sheet))
            : Optional.empty();
    List<Variable> forces =
        Problems.each(
            slices,
            slice -> {
              Shaft.heading(slice, sheet);
              Variable length =
                  Inputs.length("L_n#" + slice.number(), "downdrag.length", slice.length());
              Expr perLength =
                  slice.layer().fields().has(DowndragKeys.BETA)
                      ? fromBeta(design, slice, sheet).times(perimeter.orElseThrow())
                      : own.isPresent()
                          ? own.get().on(design, slice, sheet).times(perimeter.orElseThrow())
                          : fromShaft(axial, slice);
              return sheet.step(
                  "DD#" + slice.number(), "downdrag.slice", perLength.times(length), Measure.FORCE);
            });
    sheet.heading(text("common.total"));
    return sheet.step(
        "DD", "downdrag.force", Expr.sum(forces), Measure.FORCE, DowndragAnalysis.CLAUSE);
  }

  private static Variable fromBeta(Design design, Slice slice, Sheet sheet) {
    Variable beta = Inputs.override(slice.layer().fields(), DowndragKeys.BETA, "β_n").orElseThrow();
    return sheet.step(
        "q_n#" + slice.number(),
        "downdrag.unit",
        beta.times(Overburden.atMiddle(design.ground(), slice, sheet)),
        Measure.STRESS,
        KDS.equation("2.3-6"));
  }

  /**
   * A length that is left out of the resistance still drags, as the nearest one in its layer does.
   */
  private static Expr fromShaft(AxialResistance axial, Slice slice) {
    SliceResistance nearest =
        axial.slices().stream()
            .filter(
                row ->
                    row.slice().layer().number() == slice.layer().number()
                        && row.force().value() > 0)
            .min(Comparator.comparingDouble(row -> gap(row.slice(), slice.middle())))
            .orElseThrow(() -> slice.layer().fields().missing(DowndragKeys.BETA).exception());
    return nearest.force().over(Shaft.length(nearest.slice()));
  }

  private static double gap(Slice slice, double depth) {
    return Math.max(slice.top() - depth, depth - slice.bottom());
  }

  /** The shaft above the neutral plane, cut wherever the slices of the resistance are. */
  static List<Slice> slices(Design design, AxialResistance axial, double neutralPlane) {
    double[] cuts =
        axial.slices().stream()
            .flatMap(row -> Stream.of(row.slice().top(), row.slice().bottom()))
            .mapToDouble(depth -> depth)
            .toArray();
    return design.ground().slices(design.pile().shaftTop(), neutralPlane, cuts);
  }
}
