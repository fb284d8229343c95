package io.pilebook.methods.analyses.settlement;

import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.downdrag.Downdrag;
import io.pilebook.methods.analyses.group.EquivalentFooting;
import io.pilebook.methods.analyses.group.Footprint;
import io.pilebook.methods.contact.Tip;
import io.pilebook.methods.piles.Conventions;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Design;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.Load;
import io.pilebook.model.LoadKeys;
import io.pilebook.model.keys.Problems;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The settlement of a group's equivalent footing: at once in sand and rock, and by consolidation.
 */
final class GroupSettlement {
  private final Design design;
  private final Optional<Downdrag> downdrag;
  private final Extent extent;
  private final EquivalentFooting footing;
  private final Optional<SandSettlement> sand;
  private final Optional<ElasticSettlement> elastic;
  private final Optional<Variable> rockModulus;

  /** Writes what no load changes. */
  GroupSettlement(
      Design design,
      Conventions pile,
      Footprint footprint,
      Optional<Downdrag> downdrag,
      Extent extent,
      Sheet sheet) {
    this.extent = extent;
    this.design = design;
    this.downdrag = downdrag;
    sheet.section(Chapter.SETTLEMENT, text("settlement.group"));
    sheet.note(text("settlement.group.basis"));
    footing = EquivalentFooting.of(design, footprint, downdrag, sheet);
    if (sheet.isPrinted()) {
      sheet.figure(FootingSketch.of(design, footing), KDS.clause("2.2(1)"));
    }
    boolean byModuli =
        design
            .fields()
            .given(SettlementKeys.SAND)
            .equals(Optional.of(SettlementKeys.FieldTest.ELASTIC));
    sand =
        byModuli
            ? Optional.empty()
            : extent.part(page -> SandSettlement.under(design, pile, footing, extent, page), sheet);
    elastic =
        byModuli
            ? extent.part(page -> ElasticSettlement.under(design, pile, footing, page), sheet)
            : Optional.empty();
    rockModulus = extent.part(page -> rockModulus(design, pile, footing, page), sheet);
  }

  /** The softest rock within one width below a footing that stands in rock. */
  private static Optional<Variable> rockModulus(
      Design design, Conventions pile, EquivalentFooting footing, Sheet sheet) {
    if (Settling.of(design.bearingLayer(), pile) != Settling.ROCK) {
      return Optional.empty();
    }
    double bottom =
        Math.max(footing.depth().value(), design.pile().tipDepth()) + footing.width().value();
    Tip.lookDownTo(design, bottom, sheet);
    return Problems.each(
            Settling.ROCK.between(design, pile, footing.depth().value(), bottom),
            slice -> Inputs.required(slice.layer().fields(), LayerKeys.MODULUS, "E_m"))
        .stream()
        .min(Comparator.comparingDouble(Variable::value));
  }

  Variable settle(Load load, Sheet sheet) {
    Variable axial = Inputs.required(load.fields(), LoadKeys.AXIAL, "P");
    Variable lasting =
        downdrag
            .map(
                drag ->
                    sheet.step(
                        "P_g",
                        "group.dragged",
                        Downdrag.onGroup(design, load, drag.force()),
                        Measure.FORCE,
                        KDS.clause("2.1(3)")))
            .orElseGet(() -> Downdrag.permanent(load));
    Expr whole = lasting.value() > axial.value() ? lasting : axial;
    List<Expr> parts = new ArrayList<>();
    if (whole.value() > 0) {
      sand.ifPresent(found -> parts.add(found.settle(whole, sheet)));
      elastic.ifPresent(found -> parts.add(found.settle(whole, sheet)));
      rockModulus.ifPresent(modulus -> parts.add(inRock(whole, modulus, sheet)));
    }
    if (lasting.value() > 0) {
      new Consolidation(design, List.of(new Consolidation.Loading(lasting, footing)), extent)
          .settle(sheet)
          .ifPresent(
              part -> {
                extent.publish("settlement.group_consolidation", part, sheet);
                parts.add(part);
              });
    }
    Variable total =
        sheet.step(
            "S_g",
            "settlement.group",
            parts.stream().reduce(Expr::plus).orElse(Expr.constant(0, Unit.MM)),
            Measure.SIZE);
    extent.publish("settlement.group", total, sheet);
    return total;
  }

  private Variable inRock(Expr load, Variable modulus, Sheet sheet) {
    sheet.note(text("settlement.rock.basis"));
    return sheet.step(
        "S_r",
        "settlement.rock",
        load.over(modulus.times(footing.width().times(footing.length()).sqrt())),
        Measure.SIZE);
  }
}
