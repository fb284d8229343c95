package io.pilebook.methods.analyses.displacement;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Cell;
import io.pilebook.calc.Chapter;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Table;
import io.pilebook.calc.expression.Variable;
import io.pilebook.calc.figure.Point;
import io.pilebook.methods.analyses.lateral.AxialSpring;
import io.pilebook.model.Design;
import io.pilebook.model.Load;
import io.pilebook.model.LoadKeys;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables of the displacement method. */
final class CapTables {
  /** A vertical plane, and the movements within it. */
  private record Plane(
      String axis,
      Freedom sway,
      Freedom tilt,
      ToDoubleFunction<Leg> coordinate,
      ToDoubleFunction<Leg> batter) {
    List<List<Freedom>> entries() {
      return List.of(
          List.of(sway, sway),
          List.of(sway, Freedom.Z),
          List.of(sway, tilt),
          List.of(Freedom.Z, Freedom.Z),
          List.of(Freedom.Z, tilt),
          List.of(tilt, tilt));
    }
  }

  private static final Plane ALONG_X =
      new Plane(
          "x", Freedom.X, Freedom.ALPHA, leg -> leg.position.x(), leg -> leg.position.batterX());
  private static final Plane ALONG_Y =
      new Plane(
          "y", Freedom.Y, Freedom.PSI, leg -> leg.position.y(), leg -> leg.position.batterY());

  private CapTables() {}

  /** What each row adds to the matrix of each plane that is loaded. */
  static void stiffness(Design design, Supports normal, Supports seismic, Sheet sheet) {
    sheet.section(Chapter.REACTIONS, text("displacement.matrix.title"));
    sheet.note(text("displacement.matrix.basis"), AxialSpring.PRACTICE.whole());
    Stream.of("x", "z", "alpha").forEach(row -> sheet.note(text("displacement.matrix.row." + row)));
    List<Load> loads = design.loads();
    boolean inY =
        loads.stream()
            .anyMatch(
                load -> !load.hasShearDirection() || load.shearY() != 0 || load.momentX() != 0);
    boolean inX =
        !inY
            || loads.stream()
                .anyMatch(
                    load -> !load.hasShearDirection() || load.shearX() != 0 || load.momentY() != 0);
    if (inY) {
      sheet.note(text("displacement.matrix.other"));
    }
    Map<Text, CapOnSprings> totals = new LinkedHashMap<>();
    normal
        .caps()
        .forEach(
            cap ->
                totals.put(
                    text("displacement.total.normal", CapSolution.jointLabel(cap.joint)), cap));
    if (!seismic.equals(normal) && loads.stream().anyMatch(Load::seismic)) {
      seismic
          .caps()
          .forEach(
              cap ->
                  totals.put(
                      text("displacement.total.seismic", CapSolution.jointLabel(cap.joint)), cap));
    }
    if (inX) {
      sheet.add(plane(ALONG_X, normal.designed(), totals));
    }
    if (inY) {
      sheet.add(plane(ALONG_Y, normal.designed(), totals));
    }
  }

  private static Table plane(Plane plane, CapOnSprings cap, Map<Text, CapOnSprings> totals) {
    Table.Builder table =
        Table.titled(text("displacement.matrix.table", plane.axis))
            .column("displacement.column.row");
    for (List<Freedom> entry : plane.entries()) {
      table.column(
          text("displacement.column." + entry.get(0).id() + "_" + entry.get(1).id()),
          cap.stiffness(entry.get(0), entry.get(1)).amount().measure());
    }
    Map<List<Double>, List<Leg>> rows =
        cap.legs.stream()
            .sorted(Comparator.comparingDouble(plane.coordinate).thenComparingDouble(plane.batter))
            .collect(
                Collectors.groupingBy(
                    leg ->
                        List.of(
                            plane.coordinate.applyAsDouble(leg) + 0.0,
                            plane.batter.applyAsDouble(leg)),
                    LinkedHashMap::new,
                    Collectors.toList()));
    rows.forEach(
        (place, legs) -> {
          List<Cell> cells = new ArrayList<>();
          cells.add(
              cell(
                  text(
                      place.get(1) == 0 ? "displacement.row" : "displacement.row.battered",
                      plane.axis,
                      Measure.LENGTH.base(place.get(0)),
                      legs.size(),
                      Measure.ANGLE.base(place.get(1)))));
          for (List<Freedom> entry : plane.entries()) {
            double sum =
                legs.stream()
                    .mapToDouble(
                        leg -> leg.stiffness(cap.springs, entry.get(0).at(), entry.get(1).at()))
                    .sum();
            cells.add(cell(entry.get(0).stiffness(entry.get(1), Math.abs(sum) < 1e-6 ? 0 : sum)));
          }
          table.row(cells, false);
        });
    totals.forEach(
        (name, whole) ->
            table.row(
                Stream.concat(
                        Stream.of(cell(name)),
                        plane.entries().stream()
                            .map(entry -> cell(whole.stiffness(entry.get(0), entry.get(1)))))
                    .toList(),
                whole.equals(cap)));
    return table.build();
  }

  /** By rows where each row's piles are loaded alike, and else pile by pile. */
  static Table forces(CapSolution solution, double[] action) {
    List<Leg> legs = solution.cap.legs;
    List<Leg.Forces> forces = solution.cap.forces(action);
    List<List<Integer>> rows =
        rows(legs, forces, ALONG_X)
            .or(() -> rows(legs, forces, ALONG_Y))
            .orElseGet(() -> IntStream.range(0, legs.size()).mapToObj(List::of).toList());
    boolean byPile = rows.size() == legs.size();
    Table.Builder table =
        Table.titled(text("displacement.forces.table", solution.label()))
            .column(byPile ? "reactions.column.pile" : "displacement.column.count")
            .column("reactions.column.x", Measure.LENGTH)
            .column("reactions.column.y", Measure.LENGTH)
            .column("displacement.column.theta", Measure.ANGLE)
            .column("displacement.column.phi", Measure.ANGLE)
            .column("displacement.column.axial", Measure.FORCE)
            .column("displacement.column.shear_x", Measure.FORCE)
            .column("displacement.column.moment_x", Measure.MOMENT)
            .column("displacement.column.shear_y", Measure.FORCE)
            .column("displacement.column.moment_y", Measure.MOMENT);
    for (List<Integer> row : rows) {
      Leg leg = legs.get(row.get(0));
      Leg.Forces head = forces.get(row.get(0));
      Function<Plane, Cell> place =
          plane ->
              row.stream()
                          .mapToDouble(i -> plane.coordinate.applyAsDouble(legs.get(i)))
                          .distinct()
                          .count()
                      == 1
                  ? cell(Measure.LENGTH.base(plane.coordinate.applyAsDouble(leg)))
                  : Cell.NONE;
      table.row(
          cell(Integer.toString(byPile ? row.get(0) + 1 : row.size())),
          place.apply(ALONG_X),
          place.apply(ALONG_Y),
          unlessZero(Measure.ANGLE, leg.position.batterX()),
          unlessZero(Measure.ANGLE, leg.outward),
          cell(Measure.FORCE.base(head.axial())),
          unlessZero(Measure.FORCE, head.shear().x()),
          unlessZero(Measure.MOMENT, head.moment().x()),
          unlessZero(Measure.FORCE, head.shear().y()),
          unlessZero(Measure.MOMENT, head.moment().y()));
    }
    return table.build().withoutEmptyColumns();
  }

  private static Optional<List<List<Integer>>> rows(
      List<Leg> legs, List<Leg.Forces> forces, Plane plane) {
    Map<Double, List<Integer>> rows = new TreeMap<>();
    for (int i = 0; i < legs.size(); i++) {
      Leg leg = legs.get(i);
      List<Integer> row =
          rows.computeIfAbsent(
              plane.coordinate.applyAsDouble(leg) + 0.0, unused -> new ArrayList<>());
      row.add(i);
      Leg first = legs.get(row.get(0));
      if (!forces.get(row.get(0)).equals(forces.get(i))
          || first.position.batterX() != leg.position.batterX()
          || first.outward != leg.outward) {
        return Optional.empty();
      }
    }
    return Optional.of(List.copyOf(rows.values()));
  }

  private static Cell unlessZero(Measure measure, double value) {
    return value == 0 ? Cell.NONE : cell(measure.base(value));
  }

  /** Each load beside the sum of the piles' forces, by what carries it. */
  static Table balance(CapSolution solution, double[] action) {
    List<Leg> legs = solution.cap.legs;
    List<Leg.Forces> forces = solution.cap.forces(action);
    Point none = new Point(0, 0);
    List<UnaryOperator<Leg.Forces>> parts =
        List.of(
            head -> new Leg.Forces(head.axial(), none, none),
            head -> new Leg.Forces(0, head.shear(), none),
            head -> new Leg.Forces(0, none, head.moment()),
            head -> head);
    Table.Builder table =
        Table.titled(text("displacement.balance", solution.label()))
            .column("displacement.column.action")
            .column("displacement.column.by_axial")
            .column("displacement.column.by_shear")
            .column("displacement.column.by_moment")
            .column("displacement.column.sum")
            .column("displacement.column.applied");
    for (Freedom freedom : Freedom.ALL) {
      double[] sums =
          parts.stream()
              .mapToDouble(
                  part ->
                      IntStream.range(0, legs.size())
                          .mapToDouble(i -> legs.get(i).carries(part.apply(forces.get(i)), freedom))
                          .sum())
              .map(sum -> Math.rint(sum * 100) / 100)
              .toArray();
      if (Arrays.stream(sums).anyMatch(sum -> sum != 0)) {
        Variable applied = freedom.action(action[freedom.at()]);
        List<Cell> cells = new ArrayList<>(List.of(cell(applied.description())));
        for (int i = 0; i < sums.length; i++) {
          cells.add(
              sums[i] == 0 && i < sums.length - 1 ? Cell.NONE : cell(freedom.action(sums[i])));
        }
        cells.add(cell(applied));
        table.row(cells, false);
      }
    }
    return table.build();
  }

  static Table lasting(List<CapSolution> solutions) {
    Table.Builder table =
        Table.titled(text("displacement.lasting.title"))
            .column(LoadKeys.NAME.label(), null)
            .column(LoadKeys.PERMANENT_AXIAL.label(), Measure.FORCE)
            .column("reactions.column.pile")
            .column("displacement.column.lasting", Measure.FORCE);
    for (CapSolution each : solutions) {
      table.row(
          cell(each.load.name()),
          cell(Measure.FORCE.base(each.load.permanentAxial())),
          cell(Integer.toString(each.lasting.pile + 1)),
          cell(Measure.FORCE.base(each.lasting.value)));
    }
    return table.build();
  }

  static Table summary(List<CapSolution> solutions) {
    Table.Builder table =
        Table.titled(text("displacement.summary"))
            .column(LoadKeys.NAME.label(), null)
            .column("displacement.column.joint")
            .column("displacement.column.sway", Measure.SIZE)
            .column("displacement.column.largest", Measure.FORCE)
            .column("displacement.column.smallest", Measure.FORCE)
            .column("displacement.column.shear", Measure.FORCE)
            .column("displacement.column.moment", Measure.MOMENT)
            .column("displacement.column.bending", Measure.MOMENT);
    for (CapSolution each : solutions) {
      table.row(
          cell(each.load.name()),
          cell(CapSolution.jointLabel(each.cap.joint)),
          cell(Measure.SIZE.base(each.sway.value)),
          cell(Measure.FORCE.base(each.compression.value)),
          cell(Measure.FORCE.base(-each.tension.value)),
          cell(Measure.FORCE.base(each.headShear)),
          unlessZero(Measure.MOMENT, each.headMoment),
          cell(Measure.MOMENT.base(each.moment.value)));
    }
    return table.build();
  }
}
