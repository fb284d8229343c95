package io.pilebook.methods.analyses.settlement;

import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.downdrag.Downdrag;
import io.pilebook.methods.analyses.group.EquivalentFooting;
import io.pilebook.methods.analyses.group.Footprint;
import io.pilebook.methods.analyses.reactions.PileForces;
import io.pilebook.methods.analyses.section.SectionProperties;
import io.pilebook.methods.basis.AxialResistance;
import io.pilebook.methods.contact.Outline;
import io.pilebook.methods.contact.SliceResistance;
import io.pilebook.methods.contact.Tip;
import io.pilebook.methods.piles.Conventions;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Depths;
import io.pilebook.model.Design;
import io.pilebook.model.Pile;
import io.pilebook.model.PileKeys;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The settlement of one pile by Vesic's three components, with consolidation under a lone drilled
 * shaft.
 */
final class PileSettlement {
  private static final Citation VESIC = GroundResponse.VESIC;

  private final Design design;
  private final Conventions conventions;
  private final @Nullable SectionProperties section;
  private final Extent extent;
  private final Optional<Downdrag> downdrag;
  private final Variable tipShare;
  private final Variable centroid;
  private final Optional<GroundResponse> ground;

  /** Writes what no load changes. The tip and the slices that carry must resist something. */
  PileSettlement(
      Design design,
      Conventions conventions,
      AxialResistance axial,
      @Nullable SectionProperties section,
      Optional<Downdrag> downdrag,
      Extent extent,
      Sheet sheet) {
    this.extent = extent;
    this.design = design;
    this.conventions = conventions;
    this.section = section;
    this.downdrag = downdrag;
    sheet.section(Chapter.SETTLEMENT, text("settlement.pile"));
    sheet.note(
        text(downdrag.isPresent() ? "settlement.pile.basis.downdrag" : "settlement.pile.basis"),
        VESIC);
    List<SliceResistance> carrying = carrying(axial, downdrag, sheet);
    Variable shaft =
        downdrag.isEmpty() || carrying.isEmpty()
            ? Variable.of(
                "Q_s",
                "common.shaft",
                Measure.FORCE.base(carrying.isEmpty() ? 0 : axial.shaft().value()))
            : sheet.step(
                "Q′_s",
                "settlement.shaft.remaining",
                Expr.sum(carrying.stream().map(SliceResistance::force).toList()),
                Measure.FORCE);
    tipShare =
        sheet.step(
            "r_p",
            "settlement.tip.share",
            axial.tip().over(axial.tip().plus(shaft)),
            Measure.FACTOR);
    centroid =
        carrying.isEmpty()
            ? Variable.of("ξ", "settlement.centroid", Measure.FACTOR.base(1))
            : centroid(design.pile(), carrying, shaft, sheet);
    ground =
        extent.part(
            page -> Optional.of(GroundResponse.of(design, conventions, axial, carrying, page)),
            sheet);
  }

  /** The slices whose friction resists, which under downdrag lie below the neutral plane. */
  static List<SliceResistance> carrying(
      AxialResistance axial, Optional<Downdrag> downdrag, Sheet sheet) {
    return downdrag.map(drag -> drag.below(axial.slices(), sheet)).orElse(axial.slices()).stream()
        .filter(row -> row.force().value() > 0)
        .toList();
  }

  /** Vesic's 0.5 for uniform friction and 0.67 for triangular are two cases of this. */
  private static Variable centroid(
      Pile pile, List<SliceResistance> carrying, Variable shaft, Sheet sheet) {
    List<Expr> moments =
        carrying.stream()
            .map(
                row ->
                    row.force()
                        .times(
                            Inputs.length(
                                "l#" + row.slice().number(),
                                "settlement.lever",
                                Depths.snap(row.slice().middle() - pile.headDepth()))))
            .toList();
    return sheet.step(
        "ξ",
        "settlement.centroid",
        Expr.sum(moments).over(shaft.times(length(pile))),
        Measure.FACTOR);
  }

  private static Variable length(Pile pile) {
    return Inputs.required(pile.fields(), PileKeys.LENGTH, "L");
  }

  Variable settle(PileForces.Case forces, Sheet sheet) {
    Expr permanent = Downdrag.permanentOnPile(design, forces);
    Expr lasting = downdrag.map(drag -> permanent.plus(drag.force())).orElse(permanent);
    Variable load =
        sheet.step(
            "Q_w",
            "settlement.working",
            downdrag.isPresent() ? Expr.max(forces.largest(), lasting) : forces.largest(),
            Measure.FORCE);
    Variable onTip =
        sheet.step("Q_wp", "settlement.working.tip", tipShare.times(load), Measure.FORCE);
    Variable onShaft =
        sheet.step("Q_ws", "settlement.working.shaft", load.minus(onTip), Measure.FORCE);
    List<Expr> parts = new ArrayList<>();
    if (section != null) {
      Expr shortening =
          onTip
              .plus(centroid.times(onShaft))
              .times(length(design.pile()))
              .over(section.area().times(section.modulus()));
      parts.add(part("S_s", "shortening", shortening, sheet));
    }
    ground.ifPresent(
        response -> {
          parts.add(part("S_p", "tip", response.tip().apply(onTip), sheet));
          parts.add(part("S_ps", "shaft", response.shaft().apply(onShaft), sheet));
        });
    if (conventions.has(Conventions.Trait.CONSOLIDATES_ALONE)
        && design.pileCount() == 1
        && lasting.value() > 0) {
      Optional<Variable> consolidation = consolidation(lasting, sheet);
      if (consolidation.isPresent()) {
        extent.publish("settlement.pile_consolidation", consolidation.get(), sheet);
        parts.add(consolidation.get());
      }
    }
    Expr total = parts.stream().reduce(Expr::plus).orElse(Expr.constant(0, Unit.MM));
    Variable settlement = sheet.step("S", "settlement.pile", total, Measure.SIZE);
    extent.publish("settlement.pile", settlement, sheet);
    return settlement;
  }

  private Variable part(String symbol, String name, Expr formula, Sheet sheet) {
    Variable part = sheet.step(symbol, "settlement.part." + name, formula, Measure.SIZE, VESIC);
    extent.publish("settlement.pile_" + name, part, sheet);
    return part;
  }

  private Optional<Variable> consolidation(Expr load, Sheet sheet) {
    boolean anyClay =
        new Consolidation(design, loadings(load, Sheet.SCRAP), extent)
            .settle(Sheet.SCRAP)
            .isPresent();
    return anyClay
        ? new Consolidation(design, loadings(load, sheet), extent).settle(sheet)
        : Optional.empty();
  }

  /**
   * The friction acts on an equivalent footing that it has widened to at 1 in 4; the rest on the
   * base.
   */
  private List<Consolidation.Loading> loadings(Expr load, Sheet sheet) {
    sheet.note(text("settlement.shaft.footings"), KDS.clause("3.2(3)②"));
    Variable diameter = Outline.width(design.pile());
    EquivalentFooting level =
        EquivalentFooting.of(design, new Footprint(diameter, diameter), downdrag, sheet);
    Variable upper =
        side("B_s", "settlement.shaft.footing", diameter.plus(level.embedment().over(2)), sheet);
    Variable lower = side("B_p", "settlement.tip.footing", Outline.baseWidth(design.pile()), sheet);
    Variable onTip =
        sheet.step("Q_Dp", "settlement.lasting.tip", tipShare.times(load), Measure.FORCE);
    Variable onShaft =
        sheet.step("Q_Ds", "settlement.lasting.shaft", load.minus(onTip), Measure.FORCE);
    Variable tipDepth = Tip.depth(design.pile());
    return List.of(
        new Consolidation.Loading(
            onShaft, new EquivalentFooting(upper, upper, level.embedment(), level.depth())),
        new Consolidation.Loading(
            onTip, new EquivalentFooting(lower, lower, level.embedment(), tipDepth)));
  }

  /** The side of the square that has a circle's area. */
  private static Variable side(String symbol, String description, Expr diameter, Sheet sheet) {
    return sheet.step(symbol, description, Outline.circle(diameter).sqrt(), Measure.LENGTH);
  }
}
