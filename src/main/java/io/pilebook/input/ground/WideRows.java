package io.pilebook.input.ground;

import io.pilebook.input.BadFileException;
import io.pilebook.input.table.Column;
import io.pilebook.input.table.Grid;
import io.pilebook.input.table.HeadedTable;
import io.pilebook.input.yaml.Tree;
import io.pilebook.model.Soil;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a table with one row for each hole, and each layer under its name. */
final class WideRows {
  private static final List<String> PLACES =
      List.of("thickness", "depth", "top", "bottom", WideColumns.UNSAID);

  private static final Pattern OVERBURDEN = Pattern.compile("매립|퇴적(?!암)|붕적|충적|풍화토");

  private final HoleTable holes;
  private final List<WideColumns.Layer> layers;
  private final int firstCertain;
  private final boolean alwaysGrow;

  private WideRows(HoleTable holes) {
    this.holes = holes;
    layers = WideColumns.of(holes.table());
    firstCertain = holes.table().all(GroundHeadings.STRATUM).get(0).index();
    List<List<Double>> rows =
        holes.rows().values().stream().flatMap(List::stream).map(this::numbers).toList();
    // Depths rise from left to right in every hole, as thicknesses seldom do.
    alwaysGrow =
        rows.stream().anyMatch(row -> row.size() > 2)
            && rows.stream().allMatch(row -> row.equals(row.stream().distinct().sorted().toList()));
  }

  private List<Double> numbers(Grid.Row row) {
    return holes.table().all(GroundHeadings.STRATUM).stream()
        .map(column -> column.peek(row))
        .filter(Numbers::isNumber)
        .map(Double::valueOf)
        .filter(number -> number != 0)
        .toList();
  }

  static void read(HoleTable holes) {
    holes.forEachHole(new WideRows(holes)::hole);
  }

  /** A hole may have a row each for depths, thicknesses and N; or its name may be used twice. */
  private void hole(String id, List<Grid.Row> rows) {
    Column names = holes.table().get("hole");
    Optional<Column> label = holes.table().all("label").stream().findFirst();
    holes.survey().addHole(id);
    Optional<Grid.Row> read = Optional.empty();
    for (Grid.Row row : rows) {
      String says =
          label
              .map(column -> GroundHeadings.VOCABULARY.heading(column.peek(row)).role())
              .orElse("");
      boolean sameHole =
          names.peek(row).isEmpty() || read.filter(other -> names.isMerged(row, other)).isPresent();
      boolean labelled = !says.isEmpty() && !says.equals("remark");
      if (labelled && (read.isPresent() || !PLACES.contains(says))) {
        holes.ledger().leaveOut(List.of(row), "input.left.second_row");
      } else if (sameHole && read.isPresent()) {
        throw BadFileException.at(names.at(row), "input.ground.second_row", id);
      } else {
        label.filter(unused -> labelled).ifPresent(column -> column.in(row));
        row(id, row, labelled ? says : "");
        read = Optional.of(row);
      }
    }
  }

  private void row(String id, Grid.Row row, String labelled) {
    List<WideColumns.Layer> given =
        layers.stream()
            .filter(layer -> places(layer).stream().anyMatch(column -> column.isGiven(row)))
            .toList();
    List<WideColumns.Layer> certain = given.stream().filter(WideColumns.Layer::certain).toList();
    Optional<Double> total = total(row);
    // Only the hole's depth can tell whether a column of an unknown name is a layer.
    if (certain.size() < given.size() && total.isPresent()) {
      for (List<WideColumns.Layer> trial :
          List.of(certain, given.stream().filter(this::isNotBelow).toList(), given)) {
        if (addsUp(trial, row, total.get())) {
          add(id, row, trial, labelled, total);
          return;
        }
      }
    }
    for (WideColumns.Layer layer : given) {
      if (!layer.certain() && isNotBelow(layer)) {
        Column column = layer.columns().get(0);
        throw BadFileException.at(column.position(), "input.ground.maybe_layer", column.label());
      }
    }
    add(id, row, certain, labelled, total);
  }

  private boolean isNotBelow(WideColumns.Layer layer) {
    return layer.certain() || layer.columns().get(0).index() < firstCertain;
  }

  private void add(
      String id,
      Grid.Row row,
      List<WideColumns.Layer> given,
      String labelled,
      Optional<Double> total) {
    Extents.Ground ground =
        new Extents.Ground(holes.survey(), id, HoleLevels.elevation(holes, id, row));
    List<HeadedTable> tables =
        given.stream().map(layer -> table(layer, row, labelled, given, total)).toList();
    List<Extents> extents = tables.stream().map(Extents::new).toList();
    boolean byTops = extents.stream().allMatch(Extents::givesOnlyTop);
    double reached = 0;
    List<Stratum> above = new ArrayList<>();
    for (int i = 0; i < given.size(); i++) {
      Extents own = extents.get(i);
      Extents.Span span;
      if (own.givesOnlyTop() && !byTops) {
        // Such as 기반암 출현심도, beside the layers themselves.
        continue;
      } else if (!byTops) {
        span = own.span(row, ground, reached);
      } else if (i + 1 < given.size() || total.isPresent()) {
        double top = own.top(row, ground, i == 0);
        span =
            new Extents.Span(
                top,
                i + 1 < given.size()
                    ? extents.get(i + 1).top(row, ground, false)
                    : total.orElseThrow());
      } else {
        holes.ledger().leaveOut(own.columns().get(0), row, "input.left.last_top");
        return;
      }
      // Among bottoms, a 0 stands for a layer that is absent.
      if (span.bottom() != span.top() && span.bottom() != 0) {
        Stratum layer = stratum(given.get(i).name(), tables.get(i), row, span);
        if (own.columns().stream().allMatch(column -> column.role().equals("thickness"))) {
          requireOrder(above, layer);
        }
        above.add(layer);
        holes.survey().add(id, layer);
        reached = span.bottom();
      }
    }
    for (Column column : holes.table().all("total")) {
      if (column.isGiven(row)
          && Math.abs(DepthCell.thickness(column, row) - reached) > Extents.ROUNDING) {
        throw BadFileException.at(column.at(row), "input.ground.total", Numbers.plain(reached));
      }
    }
  }

  /** Thicknesses tell no order, and a pivot table sorts 풍화암 before 풍화토. */
  private static void requireOrder(List<Stratum> above, Stratum layer) {
    Matcher soil = OVERBURDEN.matcher(layer.name());
    if (soil.find()
        && above.stream().noneMatch(other -> other.name().contains(soil.group()))
        && above.stream().anyMatch(other -> other.soil().filter(Soil::isRock).isPresent())) {
      throw BadFileException.at(layer.position(), "input.ground.order", layer.name());
    }
  }

  /** The layer's columns, with what the headings leave open settled by the row itself. */
  private HeadedTable table(
      WideColumns.Layer layer,
      Grid.Row row,
      String labelled,
      List<WideColumns.Layer> given,
      Optional<Double> total) {
    List<Column> columns = new ArrayList<>();
    for (Column column : layer.columns()) {
      String role = column.role();
      if (List.of("thickness", WideColumns.UNSAID).contains(role) && !labelled.isEmpty()) {
        role = labelled;
      }
      if (PLACES.contains(role)
          && DepthCell.isRange(column.peek(row))
          && places(layer).size() == 1) {
        role = "depth";
      } else if (role.equals(WideColumns.UNSAID)
          || (role.equals("depth") && places(layer).size() == 1)) {
        role = unsaid(role, row, given, total);
      }
      columns.add(column.named(layer.name()).as(role));
    }
    return holes.table().withColumns(columns);
  }

  private String unsaid(
      String role, Grid.Row row, List<WideColumns.Layer> given, Optional<Double> total) {
    if (total.isPresent() && addsUp(given, row, total.get())) {
      return "thickness";
    }
    if (role.equals(WideColumns.UNSAID)) {
      if (alwaysGrow) {
        holes.ledger().warn(holes.table().position(), "input.read.growing");
      } else {
        holes.ledger().say(holes.table().position(), "input.read.thicknesses");
      }
      return "thickness";
    }
    Column deepest = places(given.get(given.size() - 1)).get(0);
    boolean endsAtTotal =
        total.isPresent()
            && !DepthCell.isRange(deepest.peek(row))
            && Math.abs(DepthCell.single(deepest, row).metres()) == total.get();
    return endsAtTotal ? "bottom" : role;
  }

  private static boolean addsUp(List<WideColumns.Layer> given, Grid.Row row, double total) {
    double sum = 0;
    for (WideColumns.Layer layer : given) {
      Column column = places(layer).get(0);
      String number = column.peek(row).replaceFirst(" ?(?:m|이상)+$", "").replace(',', '.');
      if (!Numbers.isNumber(number)) {
        return false;
      }
      sum += Double.parseDouble(number);
    }
    return Math.abs(sum - total) <= Extents.ROUNDING;
  }

  private Optional<Double> total(Grid.Row row) {
    return holes.table().all("total").stream()
        .filter(column -> column.isGiven(row))
        .findFirst()
        .map(column -> DepthCell.thickness(column, row));
  }

  private static List<Column> places(WideColumns.Layer layer) {
    return layer.columns().stream().filter(column -> PLACES.contains(column.role())).toList();
  }

  private Stratum stratum(String name, HeadedTable own, Grid.Row row, Extents.Span span) {
    List<String> words = new ArrayList<>(LayerRows.words(own, "description", List.of(row)));
    words.addAll(LayerRows.words(own, "uscs", List.of(row)));
    String description = String.join(" ", words);
    words.add(0, name);
    Optional<Soil> soil = SoilWords.settle(words);
    Tree.Mapping values = new LayerValues(own, List.of(row), holes.ledger()).read(soil, true);
    return new Stratum(
        span.top(),
        span.bottom(),
        name,
        description,
        soil,
        values.at(own.columns().get(0).at(row)));
  }
}
