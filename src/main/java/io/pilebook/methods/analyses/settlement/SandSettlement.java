package io.pilebook.methods.analyses.settlement;

import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.group.EquivalentFooting;
import io.pilebook.methods.codes.kds115020_2016.OverburdenCorrection;
import io.pilebook.methods.codes.kds115020_2016.SettlementInSand;
import io.pilebook.methods.contact.Blows;
import io.pilebook.methods.contact.Overburden;
import io.pilebook.methods.contact.Shaft;
import io.pilebook.methods.contact.Tip;
import io.pilebook.methods.piles.Conventions;
import io.pilebook.model.Depths;
import io.pilebook.model.Design;
import io.pilebook.model.Ground;
import io.pilebook.model.GroundKeys;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.PileKeys;
import io.pilebook.model.Slice;
import io.pilebook.model.keys.Problems;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.Optional;

/**
 * Meyerhof's settlement of a group in sand, from the SPT or the CPT (KDS 2.2-1 and -2).
 *
 * @param blows the mean corrected N under the footing
 * @param cone the mean cone resistance under the footing
 * @param chosen the test that the engineer chose; without one the larger settlement counts
 */
record SandSettlement(
    EquivalentFooting footing,
    Variable influence,
    Optional<Variable> blows,
    Optional<Variable> cone,
    Optional<SettlementKeys.FieldTest> chosen) {

  /** Writes what no load changes. Empty if no sand lies within one width below the footing. */
  static Optional<SandSettlement> under(
      Design design, Conventions pile, EquivalentFooting group, Extent extent, Sheet sheet) {
    List<Slice> near = zone(design, pile, group);
    if (near.isEmpty()) {
      return Optional.empty();
    }
    sheet.heading(text("settlement.sand.title"));
    double top = near.get(0).top();
    EquivalentFooting footing =
        top > Depths.snap(group.depth().value()) ? group.spreadTo(top, sheet) : group;
    List<Slice> slices = zone(design, pile, footing);
    Tip.lookDownTo(design, footing.depth().value() + footing.width().value(), sheet);
    sheet.note(text("settlement.sand.zone", footing.width().amount()));
    Optional<SettlementKeys.FieldTest> chosen = design.fields().given(SettlementKeys.SAND);
    Optional<Variable> cone = ConeMean.over(design.ground(), slices, sheet);
    if (cone.isEmpty() && chosen.equals(Optional.of(SettlementKeys.FieldTest.CPT))) {
      throw design.fields().missing(GroundKeys.CPT).exception();
    }
    boolean bySpt =
        cone.isEmpty()
            || chosen.equals(Optional.of(SettlementKeys.FieldTest.SPT))
            || slices.stream().allMatch(slice -> slice.layer().fields().has(LayerKeys.N));
    Optional<Variable> blows =
        bySpt ? Optional.of(meanBlows(design, pile, slices, extent, sheet)) : Optional.empty();
    if (bySpt) {
      warnOfLooserSand(design, pile, footing, slices, sheet);
    }
    return Optional.of(
        new SandSettlement(
            footing,
            SettlementInSand.influence(footing.embedment(), footing.width(), sheet),
            blows,
            cone,
            chosen));
  }

  /** The mean stops one width down, which under long piles may not even reach their tips. */
  private static void warnOfLooserSand(
      Design design, Conventions pile, EquivalentFooting footing, List<Slice> zone, Sheet sheet) {
    double depth = footing.depth().value();
    double width = footing.width().value();
    double mean =
        zone.stream().mapToDouble(slice -> blows(design, slice) * slice.length()).sum()
            / zone.stream().mapToDouble(Slice::length).sum();
    for (Slice slice :
        Settling.GRANULAR.between(
            design, pile, depth + width, Math.max(design.ground().bottom(), depth + 2 * width))) {
      double below = slice.top() - depth;
      // The formula's q√X under the footing that has spread to this slice, over that under the real
      // one.
      double share =
          Math.sqrt(width / (width + below))
              * footing.length().value()
              / (footing.length().value() + below);
      if (slice.layer().fields().has(LayerKeys.N) && blows(design, slice) < share * mean) {
        sheet.warn(text("settlement.sand.looser", slice.layer().number(), slice.layer().label()));
        return;
      }
    }
  }

  private static double blows(Design design, Slice slice) {
    return design.ground().blows(slice);
  }

  private static List<Slice> zone(Design design, Conventions pile, EquivalentFooting footing) {
    double depth = footing.depth().value();
    return Settling.GRANULAR.between(design, pile, depth, depth + footing.width().value());
  }

  private static Variable meanBlows(
      Design design, Conventions pile, List<Slice> slices, Extent extent, Sheet sheet) {
    Ground ground = design.ground();
    boolean standardised = pile.has(Conventions.Trait.STANDARD_BLOWS);
    List<Variable> corrected =
        Problems.each(
            slices,
            slice -> {
              if (sheet.isPrinted()) {
                sheet.note(
                    text(
                        "common.slice",
                        slice.number(),
                        slice.layer().label(),
                        Shaft.depths(slice)));
              }
              Variable measured = Blows.of(ground, slice, "N#" + slice.number());
              return OverburdenCorrection.of(
                  "N_corr#" + slice.number(),
                  standardised ? Blows.at60(ground, measured, sheet) : measured,
                  Overburden.asMeasured(ground, Overburden.atMiddle(ground, slice, sheet), sheet),
                  KDS.equation("2.2-4"),
                  PileKeys.LENGTH.path(),
                  sheet);
            });
    if (corrected.stream().allMatch(blows -> blows.value() == 0)) {
      // The formula has no value at N = 0; such ground can only be taken as consolidating.
      if (extent == Extent.KNOWN) {
        return sheet.given(
            Variable.of("N̄_corr", "settlement.blows.bound", Measure.NUMBER.base(1)));
      }
      throw slices.get(0).layer().fields().missing(LayerKeys.COMPRESSION_INDEX).exception();
    }
    if (slices.size() == 1) {
      return corrected.get(0);
    }
    return sheet.step("N̄_corr", "settlement.blows", Shaft.mean(slices, corrected), Measure.NUMBER);
  }

  Variable settle(Expr load, Sheet sheet) {
    Variable pressure =
        sheet.step(
            "q",
            "settlement.pressure",
            load.over(footing.width().times(footing.length())),
            Measure.STRESS,
            KDS.clause("2.2(3)③"));
    Optional<Variable> spt =
        blows.map(
            mean -> SettlementInSand.bySpt(pressure, footing.width(), influence, mean, sheet));
    Optional<Variable> cpt =
        cone.map(mean -> SettlementInSand.byCpt(pressure, footing.width(), influence, mean, sheet));
    if (spt.isEmpty() || cpt.isEmpty()) {
      return spt.or(() -> cpt).orElseThrow();
    }
    if (chosen.isEmpty()) {
      return sheet.step(
          "ρ", "settlement.sand.larger", Expr.max(spt.get(), cpt.get()), Measure.SIZE);
    }
    sheet.note(text("settlement.sand.chosen", chosen.get().name()));
    return chosen.get() == SettlementKeys.FieldTest.SPT ? spt.get() : cpt.get();
  }
}
