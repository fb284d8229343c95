package io.pilebook.input.ground;

import static io.pilebook.input.ground.GroundHeadings.HOLE_NAME;
import static io.pilebook.input.ground.GroundHeadings.STRATUM;

import io.pilebook.input.table.CellLedger;
import io.pilebook.input.table.Column;
import io.pilebook.input.table.Grid;
import io.pilebook.input.table.HeadedTable;
import io.pilebook.input.table.TableForm;
import io.pilebook.input.table.Vocabulary;
import io.pilebook.units.Unit;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells by its headings what a ground table holds. */
final class GroundForm implements TableForm {
  enum Kind {
    CPT,
    LAYERS,
    SPT,
    /** One row a hole, with a column for each layer. */
    WIDE,
    /** Design values by the name of a layer, for the whole site. */
    PARAMETERS,
    /** Only the level or the water table of each hole. */
    HOLES
  }

  private static final double LONGEST_DRIVE = 0.51;
  private static final Set<String> WORDY =
      Set.of(
          "",
          "hole",
          "hole_code",
          "label",
          "name",
          "description",
          "uscs",
          "sample",
          CellLedger.REMARK);

  @Override
  public Vocabulary vocabulary() {
    return GroundHeadings.VOCABULARY;
  }

  @Override
  public boolean isNumeric(String role) {
    return !WORDY.contains(role);
  }

  @Override
  public boolean isValue(String role) {
    return role.equals(STRATUM) || role.equals(HOLE_NAME);
  }

  @Override
  public boolean isCorner(String role) {
    return List.of("hole", "label", "depth", "test_depth").contains(role);
  }

  @Override
  public boolean isCaption(Grid.Row row) {
    return HoleCaptions.isCaption(row);
  }

  @Override
  public Optional<HeadedTable> recognise(HeadedTable headed) {
    HeadedTable table = withTestDepth(underTitle(asGrid(withKeys(headed))));
    return kind(table).filter(kind -> fitsTitle(kind, table)).map(kind -> table);
  }

  /** A report's workbook also holds other results, in tables of the same shapes. */
  private static boolean fitsTitle(Kind kind, HeadedTable table) {
    TableTitle title = TableTitle.of(table);
    return switch (kind) {
      case SPT -> !title.isOfCone();
      case PARAMETERS -> !title.isOfSamples() || LayerValues.areAdopted(table);
      case LAYERS ->
          !title.isOfSamples()
              || table.has("thickness")
              || table.all("depth").stream().noneMatch(column -> holdsSamples(table, column));
      case WIDE ->
          title.allowsExtents()
              || table.has("total")
              || table.all(STRATUM).stream()
                  .anyMatch(
                      column ->
                          isRanged(table, column)
                              || column.heading().unit().equals("m")
                              || column.heading().has("thickness")
                              || column.heading().has("depth"));
      default -> true;
    };
  }

  /** A log starts at the surface, and samples do not. */
  private static boolean holdsSamples(HeadedTable table, Column depth) {
    return table.rows().stream()
        .filter(depth::isGiven)
        .limit(1)
        .anyMatch(row -> depth.peek(row).matches("\\D*0*(?:\\.0*)?[1-9].*"));
  }

  /** Under a title of corrected counts, N is measured only if they have a column of their own. */
  private static HeadedTable underTitle(HeadedTable table) {
    return !table.has("n") || table.has("corrected") || !TableTitle.of(table).isOfCorrectedBlows()
        ? table
        : table.mapColumns(column -> column.role().equals("n") ? column.as("corrected") : column);
  }

  static Optional<Kind> kind(HeadedTable whole) {
    HeadedTable table =
        whole.has("hole")
            ? whole
            : whole.splitBy(HOLE_NAME).values().stream().findFirst().orElse(whole);
    boolean described = table.has("name", "description", "uscs");
    boolean counted = table.has("n", "blows", "increment", "corrected");
    boolean ranged = table.all("depth").stream().anyMatch(column -> isRanged(table, column));
    if (table.has("depth", "test_depth") && table.has("qc")) {
      return Optional.of(Kind.CPT);
    } else if (table.has("sample")
        && !counted
        && !table.has("bottom", "thickness")
        && table.has("depth", "test_depth", "top")) {
      return Optional.empty();
    } else if (described
        && (table.has("bottom", "thickness")
            || ranged
            || (table.has("depth", "top") && !counted))) {
      return Optional.of(Kind.LAYERS);
    } else if (counted && table.has("depth", "test_depth", "top")) {
      return Optional.of(Kind.SPT);
    } else if (table.has("hole")
        && (table.all(STRATUM).size() > 1 || (table.has(STRATUM) && !described))) {
      return Optional.of(Kind.WIDE);
    } else if (described && !table.has("test_depth") && LayerValues.areIn(table)) {
      return Optional.of(Kind.PARAMETERS);
    }
    // A list of particulars above one log also has the hole and its level down the side.
    return table.has("hole")
            && table.has("elevation", "surface", "water_table")
            && !table.rows().isEmpty()
            && (!table.turned()
                || (table.rows().size() > 1
                    && holds(table, table.all("hole").get(0), HoleNames::isName)))
        ? Optional.of(Kind.HOLES)
        : Optional.empty();
  }

  /** A column headed 구분, or not at all, is known by whether it names holes or layers. */
  private HeadedTable withKeys(HeadedTable table) {
    boolean coded = table.has("hole_code");
    return table.mapColumns(
        column -> {
          boolean open =
              column.role().equals("label")
                  || (column.heading().typed().isEmpty() && column.equals(table.columns().get(0)));
          if (coded && column.role().startsWith("hole") && !column.role().equals(HOLE_NAME)) {
            return column.as(column.role().equals("hole") ? CellLedger.REMARK : "hole");
          } else if (!coded
              && !table.has("hole")
              && (open || (table.turned() && column.role().equals("name")))
              && holds(table, column, HoleNames::isName)) {
            return column.as("hole");
          } else if (open && !table.has("name") && holds(table, column, this::namesLayer)) {
            return column.as("name");
          } else if (column.heading().typed().isEmpty()
              && table.all("name").stream().anyMatch(name -> name.index() == column.index() - 1)
              && holds(table, column, this::namesLayer)) {
            return column.as("description");
          } else if (!table.has("modulus")
              && column.heading().typed().matches("E ?[(\\[]?[kMG]Pa[)\\]]?")) {
            // Only its unit tells E from the void ratio.
            return column.as("modulus");
          } else if (column.role().equals("n")
              && column.label().contains("범위")
              && table.all("n").size() > 1) {
            return column.as("");
          }
          return column;
        });
  }

  private boolean namesLayer(String cell) {
    return vocabulary().heading(cell).has(STRATUM);
  }

  /** Under the bare names of holes, and beside depths, stand blow counts. */
  private static HeadedTable asGrid(HeadedTable table) {
    if (!table.has(HOLE_NAME)) {
      return table;
    }
    Column corner = table.columns().get(0);
    boolean korean =
        corner.heading().isKorean()
            || table.around().captions().stream().anyMatch(row -> row.words().matches(".*[가-힣].*"));
    boolean depthsAcross =
        table.turned()
            && List.of("", "hole", "label").contains(corner.role())
            && table.rows().stream().anyMatch(corner::hasNumber);
    boolean counted = TableTitle.of(table).allowsBlows();
    return table.mapColumns(
        column -> {
          if (depthsAcross && column.equals(corner)) {
            return (korean ? column.orInUnit(Unit.M) : column).as("test_depth");
          }
          return column.role().equals(HOLE_NAME)
                  && column.heading().unit().matches(counted ? "|회.*|blows.*" : "회.*|blows.*")
              ? column.as("n")
              : column;
        });
  }

  /**
   * Settles which depth is the layer's and which the test's, and whether a level stands for one.
   */
  private static HeadedTable withTestDepth(HeadedTable table) {
    boolean counted = table.has("n", "blows", "increment");
    boolean described = table.has("name", "description", "uscs");
    if (!table.has("depth", "test_depth", "top", "bottom")) {
      return table.mapColumns(
          column ->
              column.role().equals("elevation")
                      && ((described && isRanged(table, column))
                          || (counted && !described && !table.has(STRATUM)))
                  ? column.as("depth")
                  : column);
    }
    boolean placed =
        (table.has("top") && table.has("bottom"))
            || table.all("depth").stream().anyMatch(column -> isRanged(table, column));
    return table.mapColumns(
        column -> {
          if (column.role().equals("elevation") && isRanged(table, column)) {
            return column.as("depth");
          }
          return column.role().equals("depth")
                  && described
                  && counted
                  && !table.has("test_depth")
                  && (isRanged(table, column)
                      ? holdsDrives(table, column)
                      : placed || outnumbersLayers(table, column))
              ? column.as("test_depth")
              : column;
        });
  }

  /** A boring log has a row for each test, and gives a thickness only where a layer starts. */
  private static boolean outnumbersLayers(HeadedTable table, Column depth) {
    List<Grid.Row> rows = table.rows();
    return table.all("thickness").stream()
        .anyMatch(
            thickness ->
                IntStream.range(1, rows.size())
                    .anyMatch(
                        i ->
                            depth.hasNumber(rows.get(i))
                                && !depth.isMerged(rows.get(i), rows.get(i - 1))
                                && Stream.concat(Stream.of(thickness), table.all("name").stream())
                                    .allMatch(
                                        column ->
                                            column.peek(rows.get(i)).isEmpty()
                                                || column.isMerged(rows.get(i), rows.get(i - 1)))));
  }

  /** Ranges such as 1.0~1.3 are those of the sampler, not of layers. */
  private static boolean holdsDrives(HeadedTable table, Column column) {
    return !table.has("thickness")
        && table.rows().stream()
            .filter(column::isGiven)
            .limit(3)
            .map(row -> column.peek(row).split(" ?~ ?", -1))
            .allMatch(
                ends ->
                    ends.length == 2
                        && Numbers.isNumber(ends[0])
                        && Numbers.isNumber(ends[1])
                        && Double.parseDouble(ends[0]) > 0
                        && Math.abs(Double.parseDouble(ends[1]) - Double.parseDouble(ends[0]))
                            < LONGEST_DRIVE);
  }

  private static boolean isRanged(HeadedTable table, Column column) {
    return table.rows().stream()
        .filter(column::isGiven)
        .limit(3)
        .anyMatch(row -> DepthCell.isRange(column.peek(row)));
  }

  /** Whether most of a column's first cells pass a test. */
  private static boolean holds(HeadedTable table, Column column, Predicate<String> test) {
    List<String> cells =
        table.rows().stream()
            .filter(column::isGiven)
            .map(column::peek)
            .filter(cell -> !HeadedTable.isSummary(cell))
            .limit(4)
            .toList();
    return !cells.isEmpty() && 2 * cells.stream().filter(test).count() >= cells.size();
  }
}
