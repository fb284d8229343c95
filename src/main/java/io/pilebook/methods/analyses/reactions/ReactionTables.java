package io.pilebook.methods.analyses.reactions;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Cell;
import io.pilebook.calc.Table;
import io.pilebook.calc.figure.PilePlan;
import io.pilebook.calc.figure.Point;
import io.pilebook.model.Design;
import io.pilebook.model.Group;
import io.pilebook.model.GroupKeys;
import io.pilebook.model.LoadKeys;
import io.pilebook.model.Pile;
import io.pilebook.text.Text;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.List;

/** The tables and the plan of the chapter on reactions. */
public final class ReactionTables {
  private ReactionTables() {}

  static Table coordinates(Layout layout) {
    Table.Builder table =
        Table.titled(text("reactions.coordinates"))
            .column("reactions.column.pile")
            .column("reactions.column.x", Measure.LENGTH)
            .column("reactions.column.y", Measure.LENGTH)
            .column("reactions.column.xx", Measure.AREA)
            .column("reactions.column.yy", Measure.AREA)
            .column("reactions.column.xy", Measure.AREA);
    int number = 0;
    for (Point pile : layout.offsets()) {
      table.row(
          cell(Integer.toString(++number)),
          cell(Measure.LENGTH.base(pile.x())),
          cell(Measure.LENGTH.base(pile.y())),
          area(pile.x() * pile.x()),
          area(pile.y() * pile.y()),
          area(pile.x() * pile.y()));
    }
    return table
        .total(
            cell(text("common.total")),
            Cell.NONE,
            Cell.NONE,
            area(layout.sumXx()),
            area(layout.sumYy()),
            area(layout.sumXy()))
        .build();
  }

  private static Cell area(double value) {
    return cell(Measure.AREA.base(value));
  }

  static Table forces(List<PileForces.Case> cases) {
    Table.Builder table =
        Table.titled(text("reactions.table"))
            .column(LoadKeys.NAME.label(), null)
            .column(LoadKeys.LIMIT_STATE.label(), null)
            .column("reactions.column.largest", Measure.FORCE)
            .column("reactions.column.smallest", Measure.FORCE)
            .column("reactions.column.shear", Measure.FORCE)
            .column("reactions.column.moment", Measure.MOMENT);
    boolean sheared = cases.stream().anyMatch(forces -> forces.shear().value() != 0);
    boolean bent = cases.stream().anyMatch(forces -> forces.moment().value() != 0);
    for (PileForces.Case forces : cases) {
      table.row(
          cell(forces.load().name()),
          cell(forces.load().stateLabel()),
          cell(forces.largest()),
          cell(forces.smallest()),
          sheared ? cell(forces.shear()) : Cell.NONE,
          bent ? cell(forces.moment()) : Cell.NONE);
    }
    return table.build().withoutEmptyColumns();
  }

  /** The plan, with a force at each pile unless {@code forces} is empty. */
  public static PilePlan plan(Design design, Group group, Text caption, List<Double> forces) {
    double most = forces.stream().mapToDouble(force -> force).max().orElse(0);
    boolean uneven = forces.stream().anyMatch(force -> force < most);
    List<PilePlan.Mark> marks = new ArrayList<>();
    for (Group.Position pile : group.piles()) {
      int index = marks.size();
      marks.add(
          new PilePlan.Mark(
              index + 1,
              new Point(pile.x(), pile.y()),
              forces.isEmpty() ? null : Measure.FORCE.base(forces.get(index)),
              uneven && (forces.get(index) >= most || forces.get(index) < 0)));
    }
    Pile pile = design.pile();
    return new PilePlan(
        caption,
        pile.diameter(),
        pile.isSquare() || pile.isH(),
        List.copyOf(marks),
        design.fields().given(GroupKeys.EDGE_DISTANCE).map(Amount::value).orElse(null));
  }
}
