package io.pilebook.input.links;

import io.pilebook.input.BadFileException;
import io.pilebook.input.Diagnostics;
import io.pilebook.input.LinkedFile;
import io.pilebook.input.Position;
import io.pilebook.input.table.CellLedger;
import io.pilebook.input.table.Column;
import io.pilebook.input.table.Grid;
import io.pilebook.input.table.HeadedTable;
import io.pilebook.input.table.TableFinder;
import io.pilebook.input.yaml.Binder;
import io.pilebook.input.yaml.Tree;
import io.pilebook.model.FootingKeys;
import io.pilebook.model.keys.AmountType;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The supports of an analysis model, with their rows of reactions and their places. */
final class ReactionFile {
  private static final ReactionForm FORM = new ReactionForm();

  /** MIDAS prints sums to six decimals, but a table that passed through Excel may be rounded. */
  private static final double SUM_TOLERANCE = 0.002;

  /** In m: two tables may round one position differently. */
  private static final double SAME_PLACE = 0.01;

  /** One row of reactions. */
  record Reaction(HeadedTable table, Grid.Row row) {
    String words(String role) {
      List<String> words = new ArrayList<>();
      for (Column column : table.columns()) {
        if (column.role().equals(role)) {
          words.add(column.in(row));
        }
      }
      return String.join(" ", words).strip();
    }

    Position at(String role) {
      return table.get(role).at(row);
    }

    Optional<Tree.Scalar> force(String role) {
      return table
          .find(role)
          .map(
              column -> {
                if (column.in(row).isEmpty()) {
                  throw BadFileException.at(column.at(row), "footings.read.blank", column.label());
                }
                return column.quantity(row, measure(role));
              });
    }

    /** In kN or kN·m; 0 if the table has no such column. */
    double size(String role) {
      String bound = "1e12 " + measure(role).si().symbol();
      return force(role)
          .map(
              typed ->
                  Binder.value(new AmountType(measure(role), "-" + bound, bound), typed, "")
                      .value())
          .orElse(0.0);
    }

    private static Measure measure(String role) {
      return role.startsWith("m") ? Measure.MOMENT : Measure.FORCE;
    }

    private Tree.Scalar coordinate(String axis) {
      return table
          .find("global_" + axis)
          .orElseGet(() -> table.get(axis))
          .quantity(row, Measure.LENGTH);
    }

    /** A place that cannot be read is reported with its footing, if it is the one that is used. */
    private boolean isAt(Reaction other) {
      return new Diagnostics()
          .attempt(
              "",
              () ->
                  Stream.of("x", "y")
                      .allMatch(axis -> Math.abs(metres(axis) - other.metres(axis)) < SAME_PLACE))
          .orElse(true);
    }

    private double metres(String axis) {
      return Binder.value(FootingKeys.X.type(), coordinate(axis), "").value();
    }

    void leaveOut() {
      IntStream.range(0, row.width()).forEach(row::account);
    }

    /** ETABS gives a joint a label, which repeats on every story, and a name that does not. */
    private String id() {
      return table.has("node") ? words("node") : (words("story") + " " + words("label")).strip();
    }
  }

  /** A support, with its rows by the name of their case. */
  record Support(String id, Tree.Scalar name, Map<String, List<Reaction>> cases) {}

  private final CellLedger ledger = new CellLedger();
  private final Map<String, Support> supports = new LinkedHashMap<>();
  private final Map<String, Reaction> places = new HashMap<>();
  private final Map<String, Reaction> cases = new LinkedHashMap<>();

  ReactionFile(LinkedFile file, Optional<Tree> sheet, Optional<LinkedFile> coordinates) {
    List<Grid> grids = grids(file);
    List<HeadedTable> tables = new ArrayList<>(tables(grids));
    List<String> sheets =
        tables.stream()
            .filter(ReactionForm::isReactions)
            .map(HeadedTable::name)
            .distinct()
            .toList();
    if (sheets.isEmpty()) {
      throw BadFileException.at(Position.startOf(file.path()), "footings.read.no_table");
    }
    String chosen = sheet.map(Links::words).orElse(sheets.get(0));
    if (!sheets.contains(chosen)) {
      throw BadFileException.at(
          sheet.orElseThrow().position(), "input.loads.no_sheet", chosen, sheets);
    }
    if (sheet.isEmpty() && sheets.size() > 1) {
      throw BadFileException.at(Position.startOf(file.path()), "footings.read.which_sheet", sheets);
    }
    List<HeadedTable> own = tables.stream().filter(table -> table.name().equals(chosen)).toList();
    for (HeadedTable table : own.stream().filter(ReactionForm::isReactions).toList()) {
      readReactions(table);
      grids.stream()
          .filter(grid -> grid.name().equals(chosen) && !table.turned() && !table.rows().isEmpty())
          .forEach(grid -> requireUnbroken(grid, table));
    }
    own.stream().filter(ReactionForm::isSums).forEach(this::checkSums);
    coordinates.ifPresent(other -> tables.addAll(tables(grids(other))));
    for (HeadedTable table : tables) {
      for (Grid.Row row : ReactionForm.isCoordinates(table) ? table.rows() : List.<Grid.Row>of()) {
        Reaction place = new Reaction(table, row);
        Reaction first = places.putIfAbsent(place.id(), place);
        if (first != null && supports.containsKey(place.id()) && !first.isAt(place)) {
          ledger.warn(
              row.position(row.first()),
              "input.reactions.two_places",
              place.id(),
              first.row.position(0).file().getFileName() + ":" + first.row.position(0).line());
        }
        place.leaveOut();
      }
    }
    if (supports.isEmpty()) {
      throw BadFileException.at(Position.startOf(file.path()), "footings.read.no_table");
    }
  }

  private List<HeadedTable> tables(List<Grid> grids) {
    return grids.stream().flatMap(grid -> TableFinder.find(grid, FORM, ledger).stream()).toList();
  }

  private List<Grid> grids(LinkedFile file) {
    return Grid.read(file, FORM.vocabulary()::knows, ledger);
  }

  /**
   * A row of words ends a table, and the supports under it would go unchecked. Another table of the
   * same program has headings of its own, with the case among them.
   */
  private static void requireUnbroken(Grid grid, HeadedTable table) {
    Column force = table.get("fz");
    Column name = table.get("case");
    List<Grid.Row> rows = grid.rows();
    int last =
        Collections.binarySearch(
            rows,
            table.rows().get(table.rows().size() - 1),
            Comparator.comparingInt(row -> row.position(0).line()));
    rows.subList(last + 1, rows.size()).stream()
        .takeWhile(
            row ->
                row.hasNumber()
                    || row.cells().stream()
                        .noneMatch(cell -> FORM.vocabulary().heading(cell).has("case")))
        .filter(row -> force.hasNumber(row) && name.isGiven(row))
        .findFirst()
        .ifPresent(
            row -> {
              throw BadFileException.at(row.position(row.first()), "input.reactions.stray");
            });
  }

  private void readReactions(HeadedTable table) {
    List<String> lacking =
        Stream.of("fx", "fy", "mx", "my")
            .filter(role -> !table.has(role))
            .map(role -> role.toUpperCase(Locale.ROOT))
            .toList();
    if (!lacking.isEmpty()) {
      ledger.warn(table.position(), "footings.stated.columns", lacking);
    }
    // A unit that is missing is one fault of the table, and not one of every footing.
    Stream.of("fx", "fy", "fz", "mx", "my", "mz")
        .forEach(role -> table.find(role).ifPresent(column -> column.unit(Reaction.measure(role))));
    table.forEachRow(
        row -> {
          Reaction reaction = new Reaction(table, row);
          String role = table.has("label") ? "label" : "node";
          String name = reaction.words("case");
          boolean first = !supports.containsKey(reaction.id());
          if (reaction.id().isEmpty()
              || name.isEmpty()
              || (first && reaction.words(role).isEmpty())) {
            throw BadFileException.at(
                reaction.at(name.isEmpty() ? "case" : role), "footings.read.unnamed");
          }
          cases.putIfAbsent(name, reaction);
          supports
              .computeIfAbsent(
                  reaction.id(),
                  id ->
                      new Support(
                          id,
                          new Tree.Scalar(reaction.words(role), reaction.at(role)),
                          new LinkedHashMap<>()))
              .cases()
              .computeIfAbsent(name, unused -> new ArrayList<>())
              .add(reaction);
          reaction.leaveOut();
        });
  }

  /** A sum that disagrees shows that rows were lost, or that only some supports were exported. */
  private void checkSums(HeadedTable table) {
    for (Grid.Row row : table.rows()) {
      Reaction sum = new Reaction(table, row);
      String name = sum.words("case");
      List<List<Reaction>> rows =
          supports.values().stream()
              .map(support -> support.cases.getOrDefault(name, List.of()))
              .toList();
      // A cell that cannot be read is reported with its footing.
      new Diagnostics()
          .run(
              () -> {
                double[] forces =
                    rows.stream()
                        .flatMap(List::stream)
                        .mapToDouble(each -> each.size("fz"))
                        .toArray();
                double total = Arrays.stream(forces).sum();
                boolean single =
                    rows.stream().allMatch(own -> own.size() < 2) && !FileCase.isUnsigned(name);
                if (single
                    && Math.abs(total - sum.size("fz"))
                        > 0.1 + SUM_TOLERANCE * Arrays.stream(forces).map(Math::abs).sum()) {
                  ledger.warn(
                      sum.at("fz"),
                      "footings.stated.sum",
                      name,
                      Measure.FORCE.base(total),
                      Measure.FORCE.base(sum.size("fz")));
                }
              });
      sum.leaveOut();
    }
  }

  /** In the file's order. A label that several stories use is told apart by its story. */
  List<Support> supports() {
    Map<String, Long> uses =
        supports.values().stream()
            .collect(Collectors.groupingBy(support -> support.name.text(), Collectors.counting()));
    return supports.values().stream()
        .map(
            support -> {
              String story = support.cases.values().iterator().next().get(0).words("story");
              String name = support.name.text();
              return uses.getOrDefault(name, 0L) > 1
                  ? new Support(
                      support.id,
                      new Tree.Scalar(
                          name + " (" + (story.isEmpty() ? support.id : story) + ")",
                          support.name.position()),
                      support.cases)
                  : support;
            })
        .toList();
  }

  /** The first row of each case. */
  Map<String, Reaction> cases() {
    return cases;
  }

  /** Its x and y, or nothing if no table gives them. */
  Optional<Tree.Mapping> placeOf(Support support) {
    return Optional.ofNullable(places.get(support.id))
        .map(
            place -> {
              Tree.Mapping point = Tree.Mapping.empty(place.row.position(0));
              for (String axis : List.of("x", "y")) {
                point = point.with(axis, place.coordinate(axis));
              }
              return point;
            });
  }

  CellLedger ledger() {
    return ledger;
  }
}
