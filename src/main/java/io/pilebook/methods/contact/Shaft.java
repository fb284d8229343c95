package io.pilebook.methods.contact;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Cell;
import io.pilebook.calc.Chapter;
import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Table;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.methods.steps.Limits;
import io.pilebook.model.Layer;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.Slice;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import io.pilebook.units.UnitSystem;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The steps of shaft friction that do not depend on the method. */
public final class Shaft {
  private Shaft() {}

  public static void begin(Sheet sheet) {
    sheet.section(Chapter.AXIAL, text("common.shaft.title"));
  }

  /** Names the slice that the following steps are about. */
  public static void heading(Slice slice, Sheet sheet) {
    if (sheet.isPrinted()) {
      sheet.heading(text("common.slice", slice.number(), slice.layer().label(), depths(slice)));
    }
  }

  public static Text depths(Slice slice) {
    return text(
        "common.range",
        Measure.LENGTH.base(slice.top()).digits(UnitSystem.SI).toString(),
        Measure.LENGTH.base(slice.bottom()));
  }

  public static Variable length(Slice slice) {
    return Inputs.length("L#" + slice.number(), "common.slice.length", slice.length());
  }

  /** The mean of one value for each slice, weighted by length. */
  public static Expr mean(List<Slice> slices, List<Variable> values) {
    List<Variable> lengths = slices.stream().map(Shaft::length).toList();
    List<Expr> terms =
        IntStream.range(0, slices.size())
            .mapToObj(i -> values.get(i).times(lengths.get(i)))
            .toList();
    return Expr.sum(terms).over(Expr.sum(lengths));
  }

  /** Starts a table with the columns that say where a slice is; see {@link #row}. */
  public static Table.Builder table(Text caption) {
    return Table.titled(caption)
        .column("common.column.slice")
        .column("common.column.layer")
        .column("common.column.top", Measure.LENGTH)
        .column("common.column.bottom", Measure.LENGTH);
  }

  /** Adds a slice to a {@link #table}, with the cells of the further columns. */
  public static void row(Table.Builder table, Slice slice, Cell... further) {
    Stream<Cell> place =
        Stream.of(
            cell(slice.number()),
            cell(slice.layer().label()),
            cell(Measure.LENGTH.base(slice.top())),
            cell(Measure.LENGTH.base(slice.bottom())));
    table.row(Stream.concat(place, Stream.of(further)).toList(), false);
  }

  /** The friction on one slice from its unit value. */
  public static Variable force(
      Slice slice, Variable unit, Expr perimeter, @Nullable Citation citation, Sheet sheet) {
    return sheet.step(
        "Q_s#" + slice.number(),
        "common.slice.force",
        unit.times(perimeter).times(length(slice)),
        Measure.FORCE,
        citation);
  }

  /** Adds the slices up, and tabulates them. */
  public static Variable total(List<SliceResistance> slices, Sheet sheet) {
    if (slices.isEmpty()) {
      return sheet.given(Variable.of("Q_s", "common.shaft", Measure.FORCE.base(0)));
    }
    sheet.heading(text("common.total"));
    Variable total =
        sheet.step(
            "Q_s",
            "common.shaft",
            Expr.sum(slices.stream().map(SliceResistance::force).toList()),
            Measure.FORCE);
    if (sheet.isPrinted()) {
      sheet.add(tabulated(slices, total));
    }
    return total;
  }

  private static Table tabulated(List<SliceResistance> slices, Variable total) {
    Table.Builder table =
        table(text("common.shaft.table"))
            .column("common.column.length", Measure.LENGTH)
            .column("common.column.n")
            .column("common.column.unit_shaft", Measure.STRESS)
            .column("common.column.shaft", Measure.FORCE);
    for (SliceResistance row : slices) {
      Slice slice = row.slice();
      row(table, slice, cell(length(slice)), blows(slice), cell(row.unit()), cell(row.force()));
    }
    double length = slices.stream().mapToDouble(row -> row.slice().length()).sum();
    return table
        .total(
            cell(text("common.total")),
            Cell.NONE,
            Cell.NONE,
            Cell.NONE,
            cell(Measure.LENGTH.base(length)),
            Cell.NONE,
            Cell.NONE,
            cell(total))
        .build()
        .withoutEmptyColumns();
  }

  private static Cell blows(Slice slice) {
    Layer layer = slice.layer();
    return layer.fields().has(LayerKeys.N) || layer.profiled()
        ? cell(layer.blows(slice.top(), slice.bottom()))
        : Cell.NONE;
  }

  /** A unit friction that its clause limits. */
  public static Variable cappedUnit(
      String symbol, Slice slice, Expr formula, Expr cap, Citation citation, Sheet sheet) {
    return Limits.capped(
        symbol + "#" + slice.number(),
        text("common.shaft.unit"),
        formula,
        cap,
        Measure.STRESS,
        citation,
        sheet);
  }
}
