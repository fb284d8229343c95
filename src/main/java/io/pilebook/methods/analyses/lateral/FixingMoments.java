package io.pilebook.methods.analyses.lateral;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Table;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.axial.Bearing;
import io.pilebook.methods.analyses.reactions.PileForces;
import io.pilebook.methods.basis.DesignBasis;
import io.pilebook.methods.basis.UpliftResistance;
import io.pilebook.methods.steps.Finding;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Depths;
import io.pilebook.model.Design;
import io.pilebook.model.Group;
import io.pilebook.model.Load;
import io.pilebook.model.LoadKeys;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The axial force that the heads' fixing moments add to the outer piles of a group. The customary
 * reactions leave it out, so it is shown, and warned of where it would change a verdict.
 */
public record FixingMoments(Variable count, Variable reach, Variable spread) {

  private record Added(PileForces.Case forces, Variable moment, Variable extra) {
    PileForces.Case total() {
      Sheet unprinted = new Sheet();
      Variable largest = forces.largest();
      Variable smallest = forces.smallest();
      return new PileForces.Case(
          forces.load(),
          unprinted.step("P_max", largest.description(), largest.plus(extra), Measure.FORCE),
          unprinted.step("P_min", smallest.description(), smallest.minus(extra), Measure.FORCE),
          forces.shear(),
          forces.moment());
    }
  }

  /** Returns the pile forces of the loads that fix the heads, with the added force. */
  public static Finding<List<PileForces.Case>> of(
      Design design,
      PileForces forces,
      Finding<LateralResponse> lateral,
      Bearing bearing,
      Finding<UpliftResistance> uplift,
      Sheet sheet) {
    FixingMoments layout = design.group().flatMap(FixingMoments::weakerAxis).orElse(null);
    if (layout == null) {
      return Finding.notApplicable();
    }
    return lateral.map(
        response -> {
          List<Added> all = layout.write(forces.cases(), response, sheet);
          List<String> tipped =
              all.stream()
                  .filter(each -> DesignBasis.of(design).checks(each.forces.load()))
                  .filter(each -> overloads(each, bearing) || lifts(each, uplift))
                  .map(each -> each.forces.load().name())
                  .toList();
          if (!tipped.isEmpty()) {
            sheet.warn(text("lateral.fixing.overloads", tipped));
          }
          return all.stream().map(Added::total).toList();
        });
  }

  private List<Added> write(List<PileForces.Case> bent, LateralResponse response, Sheet sheet) {
    List<Added> all = new ArrayList<>();
    for (PileForces.Case forces : bent) {
      double applied = forces.moment().value();
      response
          .under(forces.load())
          .map(each -> each.headMoment().value() - applied)
          .filter(fixing -> fixing > 0)
          .map(fixing -> Variable.of("M_0", "lateral.fixing.moment", Measure.MOMENT.base(fixing)))
          .ifPresent(fixing -> all.add(new Added(forces, fixing, extra(fixing, new Sheet()))));
    }
    if (!all.isEmpty()) {
      Added worst = Collections.max(all, Comparator.comparingDouble(each -> each.extra.value()));
      sheet.section(Chapter.LATERAL, text("lateral.fixing.title"));
      sheet.note(text("lateral.fixing.basis", worst.forces.load().name()));
      sheet.publish("lateral.extra_axial", extra(worst.moment, sheet));
      sheet.add(table(all));
    }
    return all;
  }

  private static Table table(List<Added> all) {
    Table.Builder table =
        Table.titled(text("lateral.fixing.table"))
            .column(LoadKeys.NAME.label(), null)
            .column("lateral.fixing.column.moment", Measure.MOMENT)
            .column("lateral.fixing.column.extra", Measure.FORCE)
            .column("lateral.fixing.column.largest", Measure.FORCE)
            .column("lateral.fixing.column.smallest", Measure.FORCE);
    for (Added each : all) {
      PileForces.Case total = each.total();
      table.row(
          cell(total.load().name()),
          cell(each.moment),
          cell(each.extra),
          cell(total.largest()),
          cell(total.smallest()));
    }
    return table.build();
  }

  /** Against the checks as they were made, so with the group's efficiency and any weak layer. */
  private static boolean overloads(Added added, Bearing bearing) {
    return bearing.ofPile().stream()
        .filter(check -> added.forces.load().name().equals(check.load()))
        .anyMatch(check -> check.demand().value() + added.extra.value() > check.capacity().value());
  }

  private static boolean lifts(Added added, Finding<UpliftResistance> resistance) {
    Load load = added.forces.load();
    double uplift = resistance.result().map(each -> each.against(load).value()).orElse(0.0);
    return added.extra.value() - added.forces.smallest().value() > uplift;
  }

  /** The shear may act along x or y; empty for a lone pile. */
  private static Optional<FixingMoments> weakerAxis(Group group) {
    return Stream.of(along(group, Group.Position::x), along(group, Group.Position::y))
        .filter(axis -> axis.reach.value() > group.spacing() / 4)
        .max(Comparator.comparingDouble(axis -> axis.reach.value() / axis.spread.value()));
  }

  private static FixingMoments along(Group group, ToDoubleFunction<Group.Position> axis) {
    double centre = group.piles().stream().mapToDouble(axis).average().orElseThrow();
    double reach = 0;
    double spread = 0;
    for (Group.Position pile : group.piles()) {
      double offset = axis.applyAsDouble(pile) - centre;
      reach = Math.max(reach, Math.abs(offset));
      spread += offset * offset;
    }
    return new FixingMoments(
        Variable.of("n", "reactions.count", Measure.NUMBER.base(group.count())),
        Inputs.length("d", "lateral.fixing.reach", Depths.snap(reach)),
        Variable.of("I_d", "lateral.fixing.spread", Measure.AREA.base(spread)));
  }

  private Variable extra(Variable fixing, Sheet sheet) {
    return sheet.step(
        "ΔP", "lateral.fixing.extra", count.times(fixing).times(reach).over(spread), Measure.FORCE);
  }
}
