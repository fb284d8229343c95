package io.pilebook.methods.analyses.body;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Check;
import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.lateral.LateralKeys;
import io.pilebook.methods.analyses.section.PileStructure;
import io.pilebook.methods.analyses.section.SectionProperties;
import io.pilebook.methods.analyses.section.StrengthCodes;
import io.pilebook.methods.basis.DesignBasis;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.materials.SteelGrade;
import io.pilebook.methods.materials.Stresses;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.AxialKeys;
import io.pilebook.model.Design;
import io.pilebook.model.Load;
import io.pilebook.model.LoadKeys;
import io.pilebook.model.Pile;
import io.pilebook.model.PileKeys;
import io.pilebook.model.keys.Key;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What KDS 41 19 00 4.5.3 asks of a building's piles, besides their stresses and bars. */
record BuildingRules(Design design, SectionProperties section) {
  private static final Citation SIZES = Sources.KDS_BUILDINGS.clause("4.5.3.5");
  private static final Citation MICROPILES = Sources.KDS_BUILDINGS.clause("4.5.3.10");

  /** The L/D up to which an uncased pile needs no supervision by the engineer. */
  private static final double LONGEST_UNCASED = 30;

  void check(List<BodyForces> loads, Sheet sheet) {
    sheet.section(Chapter.BODY, text("body.building"));
    sizes(sheet);
    if (design.fields().given(BodyKeys.JOINT_COUNT).orElse(0) > 0) {
      sheet.remark(text("body.building.splices"), Sources.KDS_BUILDINGS.clause("4.5.3.6"));
    }
    if (!section.material().isSteel()) {
      strengthDesign(loads, sheet);
    }
    warnOfGroundsFactor(sheet);
  }

  private void sizes(Sheet sheet) {
    Pile pile = design.pile();
    if (PileStructure.isCasing(pile)) {
      atLeast(
          "body.wall",
          "body.wall",
          Inputs.required(design.fields(), PileKeys.THICKNESS, "t"),
          4.8,
          MICROPILES,
          sheet);
      SteelGrade.yieldOf(design.fields())
          .ifPresent(
              strength ->
                  sheet.add(
                      Check.atLeast(
                          "body.casing_yield",
                          text("body.building.yield"),
                          strength,
                          Stresses.tabulated("F_y,min", "body.building.yield", 310),
                          MICROPILES)));
      return;
    }
    atLeast(
        "body.width",
        "body.building.width",
        Inputs.required(design.fields(), PileKeys.DIAMETER, "D"),
        pile.castInPlace() ? 300 : 200,
        SIZES,
        sheet);
    if (pile.isH()) {
      atLeast(
          "body.flange",
          "body.building.flange",
          Inputs.required(design.fields(), PileKeys.FLANGE_THICKNESS, "t_f"),
          9.5,
          SIZES,
          sheet);
      atLeast(
          "body.web",
          "body.building.web",
          Inputs.required(design.fields(), PileKeys.WEB_THICKNESS, "t_w"),
          9.5,
          SIZES,
          sheet);
      sheet.remark(text("body.building.h"), SIZES);
    }
    if (pile.castInPlace() && pile.length() > LONGEST_UNCASED * pile.diameter()) {
      sheet.remark(text("body.building.supervised"), SIZES);
    }
  }

  private static void atLeast(
      String id, String title, Variable size, double millimetres, Citation citation, Sheet sheet) {
    Variable least =
        Inputs.tabulated(
            size.symbol().base() + "_min", title, Measure.SIZE.base(millimetres / 1e3));
    sheet.add(Check.atLeast(id, text(title), size, least, citation));
  }

  /**
   * Allowable stresses suffice for concrete only while the ground holds it and it bends no more
   * than by mislocation. Any other load needs a factored one that bends the pile as much.
   */
  private void strengthDesign(List<BodyForces> loads, Sheet sheet) {
    Map<Boolean, List<BodyForces>> byFactors =
        loads.stream()
            .collect(Collectors.partitioningBy(each -> StrengthCodes.meet(design, each.load())));
    double factored =
        byFactors.getOrDefault(true, List.of()).stream()
            .mapToDouble(each -> each.moment().value())
            .max()
            .orElse(-1);
    boolean free = design.pile().freeLength() > 0;
    List<BodyForces> beyond =
        byFactors.getOrDefault(false, List.of()).stream()
            .filter(
                each ->
                    free
                        || each.moment().value()
                            > Mislocation.OFFSET * Math.max(0, each.smallest().value()))
            .toList();
    if (beyond.stream().anyMatch(each -> Relation.GREATER.holds(each.moment().value(), factored))) {
      sheet.notChecked(
          "body.strength_design", text("body.building.strength"), LoadKeys.LOADS.path());
    } else if (beyond.isEmpty() && factored < 0 && !loads.isEmpty()) {
      sheet.note(text("body.building.allowable"), Mislocation.CLAUSE);
    }
  }

  /** The building's combinations already lessen wind and earthquake. */
  private void warnOfGroundsFactor(Sheet sheet) {
    if (DesignBasis.of(design).factorsLoads() || design.loads(Load.LimitState.EXTREME).isEmpty()) {
      return;
    }
    warnIfLower(
        "body.building.ground_factor",
        AxialKeys.EXTREME_SAFETY_FACTOR,
        AxialKeys.SAFETY_FACTOR,
        sheet);
    if (design.loads(Load.LimitState.EXTREME).stream().anyMatch(load -> load.shear() != 0)) {
      warnIfLower(
          "body.building.lateral_factor",
          LateralKeys.EXTREME_SAFETY_FACTOR,
          LateralKeys.SAFETY_FACTOR,
          sheet);
    }
  }

  private void warnIfLower(
      String warning, Key<Amount> extremeKey, Key<Amount> usualKey, Sheet sheet) {
    Amount usual = design.fields().get(usualKey);
    Amount extreme = design.fields().get(extremeKey);
    if (extreme.value() < usual.value()) {
      sheet.warn(text(warning, extreme, usual));
    }
  }
}
