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
import io.pilebook.methods.piles.DragRules;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Design;
import io.pilebook.model.Liquefied;
import io.pilebook.model.Slice;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.InputException;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds up the negative friction between the pile's head and the neutral plane. */
final class DragForce {
  private final Design design;
  private final DragRules rules;
  private final AxialResistance axial;
  private final Sheet sheet;
  private final Set<String> missing = new LinkedHashSet<>();
  private @Nullable Variable perimeter;

  DragForce(Design design, DragRules rules, AxialResistance axial, Sheet sheet) {
    this.design = design;
    this.rules = rules;
    this.axial = axial;
    this.sheet = sheet;
  }

  /** Writes as much of the drag as the inputs allow; see {@link #missing}. */
  Variable over(List<Slice> slices) {
    List<Variable> forces = new ArrayList<>();
    for (Slice slice : slices) {
      if (Liquefied.share(design, slice) == 0) {
        continue;
      }
      Shaft.heading(slice, sheet);
      Variable length = Inputs.length("L_n#" + slice.number(), "downdrag.length", slice.length());
      perLength(slice)
          .ifPresentOrElse(
              drag ->
                  forces.add(
                      sheet.step(
                          "DD#" + slice.number(),
                          "downdrag.slice",
                          drag.times(length),
                          Measure.FORCE)),
              () -> sheet.note(text("downdrag.slice.unknown")));
    }
    sheet.heading(text("common.total"));
    return forces.isEmpty()
        ? sheet.given(Variable.of("DD", "downdrag.force", Measure.FORCE.base(0)))
        : sheet.step(
            "DD", "downdrag.force", Expr.sum(forces), Measure.FORCE, DowndragAnalysis.CLAUSE);
  }

  /** The keys for want of which some drag was left out. */
  List<String> missing() {
    return List.copyOf(missing);
  }

  private Optional<Expr> perLength(Slice slice) {
    Fields layer = slice.layer().fields();
    if (layer.has(DowndragKeys.BETA)) {
      return around(slice, DragForce::fromBeta);
    }
    Optional<Expr> own =
        rules.unitDrag().isPresent() ? around(slice, rules.unitDrag().get()) : fromShaft(slice);
    Optional<Expr> least = rules.leastDrag(slice).flatMap(unit -> around(slice, unit));
    if (own.isPresent() && least.isPresent()) {
      return Optional.of(Expr.max(own.get(), least.get()));
    }
    Optional<Expr> drag = own.or(() -> least).filter(found -> found.value() > 0);
    if (drag.isEmpty() && missing.stream().noneMatch(key -> key.startsWith(layer.location()))) {
      missing.add(layer.pathOf(DowndragKeys.BETA));
    }
    return drag;
  }

  private Optional<Expr> around(Slice slice, DragRules.UnitDrag unit) {
    try {
      Variable unused = unit.on(design, slice, Sheet.SCRAP);
    } catch (InputException absent) {
      missing.addAll(absent.keys());
      return Optional.empty();
    }
    if (perimeter == null) {
      perimeter = Outline.perimeter(design.pile(), sheet);
    }
    return Optional.of(unit.on(design, slice, sheet).times(perimeter));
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
  private Optional<Expr> fromShaft(Slice slice) {
    return axial.slices().stream()
        .filter(
            row ->
                row.slice().layer().number() == slice.layer().number() && row.force().value() > 0)
        .min(Comparator.comparingDouble(row -> gap(row.slice(), slice.middle())))
        .map(nearest -> nearest.force().over(Shaft.length(nearest.slice())));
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
