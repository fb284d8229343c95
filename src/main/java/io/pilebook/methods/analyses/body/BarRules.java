package io.pilebook.methods.analyses.body;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Check;
import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.section.Reinforcement;
import io.pilebook.methods.analyses.section.SectionProperties;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.codes.kds142020_2022.BuildingConcrete;
import io.pilebook.methods.codes.kds241421_2021.BridgeConcrete;
import io.pilebook.methods.materials.BarSize;
import io.pilebook.methods.materials.SectionKeys;
import io.pilebook.methods.steps.Finding;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Design;
import io.pilebook.model.Structure;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;

/** The least and the most main bars of a concrete pile. */
record BarRules(Design design, SectionProperties section) {
  private static final Citation TABLE = BridgeConcrete.CODE.table("4.6-2");
  private static final Citation BRIDGES = BridgeConcrete.CODE.clause("4.6.10.5");
  private static final Citation BUILDINGS = Sources.KDS_BUILDINGS.clause("4.5.3.13");
  private static final Amount WIDEST_GAP = Measure.SIZE.base(0.2);

  /** The table is printed for piles up to this diameter, in m. */
  private static final double TABULATED_UP_TO = 0.6;

  void check(Finding<Reinforcement> found, Sheet sheet) {
    if (!found.missing().isEmpty()) {
      sheet.notChecked("body.reinforcement", text("body.bars.unchecked"), found.missing());
    }
    found.result().ifPresent(bars -> check(bars, sheet));
  }

  private void check(Reinforcement bars, Sheet sheet) {
    sheet.section(Chapter.BODY, text("body.bars"));
    Structure structure = design.structure();
    boolean cast = design.pile().castInPlace();
    if (structure == Structure.BUILDING || (structure == Structure.UNKNOWN && !cast)) {
      // Four bars, the other rule for buildings, is the fewest that a design can give.
      least(bars, section.area().times(cast ? 0.0025 : 0.01), BUILDINGS, sheet);
    } else {
      if (!cast || design.pile().diameter() > TABULATED_UP_TO) {
        sheet.note(text("body.bars.extended"), TABLE);
      }
      least(bars, tabulated(), TABLE, sheet);
      countAndSize(bars, sheet);
    }
    Variable most =
        sheet.step("A_s,max", "body.bars.most", section.area().times(0.08), Measure.SECTION_AREA);
    sheet.add(
        Check.atMost(
            "body.bar_area_max",
            text("body.bars.most"),
            bars.area(),
            most,
            BuildingConcrete.FLEXURE.clause("4.3.2")));
    if (structure == Structure.BUILDING) {
      sheet.remark(text("body.bars.seismic"), BUILDINGS);
    } else if (structure.isBridge()) {
      sheet.remark(text("body.bars.hoops"), BridgeConcrete.CODE.clause("4.6.2.6"));
    }
  }

  private Expr tabulated() {
    Variable area = section.area();
    if (area.value() <= 0.5) {
      return area.times(0.005);
    }
    return area.value() <= 1 ? Expr.constant(2500, Unit.parse("mm2")) : area.times(0.0025);
  }

  private static void least(Reinforcement bars, Expr formula, Citation citation, Sheet sheet) {
    Variable least =
        sheet.step("A_s,min", "body.bars.least", formula, Measure.SECTION_AREA, citation);
    sheet.add(
        Check.atLeast("body.bar_area", text("body.bars.least"), bars.area(), least, citation));
  }

  private void countAndSize(Reinforcement bars, Sheet sheet) {
    Variable count = Inputs.count(design.fields(), SectionKeys.BAR_COUNT, "n_b");
    Variable size = design.fields().get(SectionKeys.BAR_SIZE).diameter("d_b");
    sheet.add(
        Check.atLeast(
            "body.bar_count",
            text("body.bars.count"),
            count,
            Inputs.tabulated("n_b,min", "body.bars.count", Measure.NUMBER.base(6)),
            BRIDGES));
    sheet.add(
        Check.atLeast(
            "body.bar_size",
            text("body.bars.size"),
            size,
            BarSize.D16.diameter("d_b,min"),
            BRIDGES));
    double gap = 2 * Math.PI * bars.radius().value() / count.value() - size.value();
    if (design.structure().isBridge() && design.pile().castInPlace() && gap > WIDEST_GAP.value()) {
      sheet.warn(text("body.bars.gap", Measure.SIZE.base(gap), WIDEST_GAP));
    }
  }
}
