package io.pilebook.methods.analyses.group;

import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Check;
import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.downdrag.Downdrag;
import io.pilebook.methods.basis.AxialResistance;
import io.pilebook.methods.basis.DesignBasis;
import io.pilebook.methods.codes.kds115020_2016.BlockInClay;
import io.pilebook.methods.piles.GroupRules;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.methods.steps.LoadChecks;
import io.pilebook.model.Design;
import io.pilebook.model.Load;
import io.pilebook.model.LoadKeys;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The group as one equivalent pier, when its tips are in clay. */
record BlockFailure(Design design, GroupRules rules, AxialResistance axial, Footprint footprint) {
  private static final Citation CLAUSE = KDS.clause("2.3(10)②");

  List<Check> check(Optional<Downdrag> downdrag, Sheet sheet) {
    sheet.section(Chapter.GROUP, text("group.block.title"));
    Citation clause = rules.blockClause();
    sheet.note(text("group.block.basis"), clause);
    Variable sides =
        BlockSides.shear(design, axial.slices(), footprint, design.pile().shaftTop(), sheet);
    Variable depth = Inputs.length("Z", "group.block.depth", design.pile().embeddedLength());
    Expr pressure =
        BlockInClay.bearing(
            design.bearingLayer(), footprint.width(), footprint.length(), depth, sheet);
    Variable base =
        sheet.step(
            "Q_gp",
            "group.base",
            footprint.width().times(footprint.length()).times(pressure),
            Measure.FORCE);
    Variable nominal = sheet.step("Q_g", "group.block", sides.plus(base), Measure.FORCE, clause);
    sheet.publish("group.block", nominal);
    List<Check> whole =
        LoadChecks.write(
            design.loads().stream()
                .filter(load -> DesignBasis.of(design).checks(load) && load.axial() > 0)
                .toList(),
            (load, page) ->
                Check.ofLoad(
                    "group.block",
                    text("group.block.title"),
                    load.name(),
                    Inputs.required(load.fields(), LoadKeys.AXIAL, "P"),
                    resistance(nominal, load, page),
                    clause),
            sheet);
    Stream<Check> dragged =
        downdrag.stream().flatMap(drag -> belowNeutralPlane(drag, base, sheet).stream());
    return Stream.concat(whole.stream(), dragged).toList();
  }

  private List<Check> belowNeutralPlane(Downdrag drag, Variable base, Sheet sheet) {
    List<Load> loads = design.loads(DesignBasis.of(design).usualState());
    if (loads.isEmpty()) {
      return List.of();
    }
    sheet.section(Chapter.DOWNDRAG, text("group.block.downdrag"));
    Variable below = BlockSides.shear(design, axial.slices(), footprint, drag.depth(), sheet);
    Variable remaining =
        sheet.step(
            "Q′_g", "group.block.remaining", below.plus(base), Measure.FORCE, rules.blockClause());
    return LoadChecks.write(
        loads, (load, page) -> withDowndrag(load, drag, remaining, page), sheet);
  }

  private Check withDowndrag(Load load, Downdrag drag, Variable nominal, Sheet sheet) {
    Variable demand =
        sheet.step(
            "P_g",
            "group.dragged",
            Downdrag.onGroup(design, load, drag.atStrength()),
            Measure.FORCE,
            KDS.clause("2.1(3)"));
    return Check.ofLoad(
        "group.block_downdrag",
        drag.title(text("group.block.downdrag")),
        load.name(),
        demand,
        resistance(nominal, load, sheet),
        CLAUSE);
  }

  private Variable resistance(Variable nominal, Load load, Sheet sheet) {
    return sheet.step(
        "Q_Rg",
        "group.block.design",
        new BlockReduction(design, rules.blockFactors()).compression(nominal, load, sheet),
        Measure.FORCE,
        DesignBasis.of(design).cite(KDS.equation("2.3-22")));
  }
}
