package io.pilebook.input.ground;

import io.pilebook.input.BadFileException;
import io.pilebook.input.table.Column;
import io.pilebook.input.table.Grid;
import io.pilebook.input.table.HeadedTable;
import io.pilebook.input.table.Heading;
import io.pilebook.model.Soil;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a table with one row for each layer, or with one for each test within the layers. */
final class LayerRows {
  private static final Pattern REMARKS = Pattern.compile("비고|note|remark|comment");

  private record Layer(Extents.Span span, List<Grid.Row> rows) {}

  private final HoleTable holes;
  private final HeadedTable table;
  private final Extents extents;
  private final boolean withTests;

  private LayerRows(HoleTable holes) {
    this.holes = holes;
    table = holes.table();
    extents = new Extents(table);
    withTests = table.has("test_depth") && table.has("n", "blows", "increment");
  }

  static void read(HoleTable holes) {
    LayerRows reader = new LayerRows(holes);
    holes.forEachHole(reader::hole);
    if (reader.withTests) {
      SptRows.read(holes);
    }
  }

  /** The texts of a role in some rows, each once. */
  static List<String> words(HeadedTable table, String role, List<Grid.Row> rows) {
    return table.all(role).stream()
        .flatMap(column -> rows.stream().filter(column::isGiven).map(column::in))
        .map(LayerRows::unspaced)
        .distinct()
        .toList();
  }

  /** Korean reports space out short words to fill a cell: 풍 화 암. */
  static String unspaced(String words) {
    return words.matches("[가-힣](?: [가-힣])+") ? words.replace(" ", "") : words;
  }

  private void hole(String id, List<Grid.Row> rows) {
    Extents.Ground ground = new Extents.Ground(holes.survey(), id, holes.survey().elevation(id));
    List<Layer> layers = new ArrayList<>();
    for (Grid.Row row : rows) {
      Optional<Layer> above =
          layers.isEmpty() ? Optional.empty() : Optional.of(layers.get(layers.size() - 1));
      if (above.isPresent() && continues(above.get(), row, ground)) {
        above.get().rows().add(row);
      } else if (!withTests && extents.isAbsent(row)) {
        holes.ledger().leaveOut(List.of(row), "input.left.absent");
      } else if (row.equals(rows.get(rows.size() - 1))
          && above.isPresent()
          && !table.has("total")
          && extents.isOpenBelow(row)) {
        holes.ledger().leaveOut(List.of(row), "input.left.last_layer");
      } else {
        double reached =
            above.map(layer -> layer.span().bottom()).orElseGet(() -> holes.survey().reached(id));
        layers.add(
            new Layer(span(row, ground, reached, above.isEmpty()), new ArrayList<>(List.of(row))));
      }
    }
    Map<Grid.Row, Extents.Span> spans = new LinkedHashMap<>();
    for (Layer layer : extents.givesOnlyTop() ? closed(layers) : layers) {
      Grid.Row row = layer.rows().get(0);
      holes.survey().add(id, stratum(layer));
      spans.put(row, layer.span());
      extents
          .disagreeing(row, ground, layer.span())
          .forEach(column -> holes.ledger().leaveOut(column, row, "input.left.levels"));
    }
    if (!withTests) {
      HoleLevels.deriveElevation(holes, id, spans);
    }
  }

  private Extents.Span span(Grid.Row row, Extents.Ground ground, double reached, boolean first) {
    if (!extents.givesOnlyTop()) {
      return extents.span(row, ground, reached);
    }
    double top = extents.top(row, ground, first);
    return new Extents.Span(top, top);
  }

  /** Each layer down to the top of the next, and the last to the end of the hole. */
  private List<Layer> closed(List<Layer> layers) {
    List<Layer> closed = new ArrayList<>();
    for (int i = 0; i < layers.size(); i++) {
      Layer layer = layers.get(i);
      Optional<Double> bottom =
          i + 1 < layers.size()
              ? Optional.of(layers.get(i + 1).span().top())
              : table
                  .find("total")
                  .flatMap(
                      total ->
                          layers.stream()
                              .map(any -> any.rows().get(0))
                              .filter(total::isGiven)
                              .map(row -> DepthCell.thickness(total, row))
                              .min(Double::compare));
      bottom.ifPresentOrElse(
          depth -> closed.add(new Layer(new Extents.Span(layer.span().top(), depth), layer.rows())),
          () -> holes.ledger().leaveOut(layer.rows(), "input.left.last_layer"));
    }
    return closed;
  }

  /** A row is part of the layer above if their depths are merged, or if it only adds a test. */
  private boolean continues(Layer layer, Grid.Row row, Extents.Ground ground) {
    Grid.Row first = layer.rows().get(0);
    List<Column> given = extents.columns().stream().filter(column -> column.isGiven(row)).toList();
    boolean sameName =
        table.all("name").stream()
            .allMatch(name -> !name.isGiven(row) || name.peek(row).equals(name.peek(first)));
    List<Column> merged = given.stream().filter(column -> column.isMerged(row, first)).toList();
    if (!merged.isEmpty()) {
      if (!sameName || merged.size() < given.size()) {
        throw BadFileException.at(
            merged.get(0).at(row), "input.ground.merged", merged.get(0).label());
      }
      return true;
    }
    boolean repeated =
        withTests
            && sameName
            && given.stream().allMatch(column -> column.in(row).equals(column.peek(first)));
    // Two layers may have one name and one thickness, but then the test lies below the first.
    return repeated
        && !(!given.isEmpty()
            && given.stream().allMatch(column -> column.role().equals("thickness"))
            && table.get("test_depth").isGiven(row)
            && ground.depth(DepthCell.read(table.get("test_depth"), row).first())
                > layer.span().bottom());
  }

  private Stratum stratum(Layer layer) {
    List<String> names = words(table, "name", layer.rows());
    List<String> descriptions = new ArrayList<>(words(table, "description", layer.rows()));
    List<String> symbols = words(table, "uscs", layer.rows());
    Supplier<Optional<Soil>> settled =
        () ->
            SoilWords.settle(
                Stream.of(names, descriptions, symbols).flatMap(List::stream).toList());
    // A cavity or a core stone is often logged only among the remarks on a rock.
    if (settled.get().filter(Soil::isRock).isPresent()) {
      table.columns().stream()
          .filter(
              column ->
                  column.role().isEmpty() || REMARKS.matcher(Heading.fold(column.label())).find())
          .forEach(
              column ->
                  layer.rows().stream()
                      .filter(row -> SoilWords.isLooseOrHollow(unspaced(column.peek(row))))
                      .map(row -> unspaced(column.in(row)))
                      .filter(words -> !descriptions.contains(words))
                      .forEach(descriptions::add));
    }
    Optional<Soil> soil = settled.get();
    return new Stratum(
        layer.span().top(),
        layer.span().bottom(),
        String.join(" ", names),
        String.join(" ", descriptions.isEmpty() ? symbols : descriptions),
        soil,
        new LayerValues(table, layer.rows(), holes.ledger()).read(soil, !withTests));
  }
}
