package io.pilebook.input.links;

import io.pilebook.input.BadFileException;
import io.pilebook.input.table.CellLedger;
import io.pilebook.input.table.Column;
import io.pilebook.input.table.Grid;
import io.pilebook.input.table.HeadedTable;
import io.pilebook.input.table.Heading;
import io.pilebook.input.table.TableFinder;
import io.pilebook.input.yaml.Tree;
import io.pilebook.model.Load;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads the rows of one table of loads, each with its name and limit state.
 *
 * @param state the words that head this group of columns; empty if none do
 */
record LoadTable(HeadedTable table, String state, CellLedger ledger) {
  private static final Pattern TOTAL = Pattern.compile("(?i)[합소총]? ?계|total|sum");
  private static final Pattern PART =
      Pattern.compile(
          "(?i)(?![^+]*\\+)(?:(?:고정|활|사하중|적재|풍하중|자중|토압|수압|부력|상부|하부|dead|live|wind|self).*|[DLW]L?|DC|DW)");

  private static final Pattern DEAD =
      Pattern.compile("(?:상부|하부)?(?:고정하중|사하중|자중)|d[lc]?|dead(?:load)?");
  private static final Pattern LIVE = Pattern.compile("(?:상부)?(?:활하중|적재하중)|ll?|live(?:load)?");

  /** A load, with the words that can tell it from another of the same name. */
  record Entry(Tree.Mapping values, Tree.Scalar name, String remark, String caption) {
    Entry renamed(String more) {
      return more.isEmpty()
          ? this
          : new Entry(
              values,
              new Tree.Scalar(name.text() + " (" + more + ")", name.position()),
              remark,
              caption);
    }
  }

  List<Entry> read() {
    LoadForces forces = new LoadForces(table, ledger);
    List<Entry> loads = new ArrayList<>();
    List<Grid.Row> summaries = new ArrayList<>();
    table.forEachRow(
        row -> {
          Optional<Tree.Scalar> limitState = limitState(row);
          if (limitState.isEmpty() && row.cells().stream().anyMatch(HeadedTable::isSummary)) {
            summaries.add(row);
            return;
          }
          // A lone word is a title whose state is not known, and the one above must not pass for
          // it.
          if (!table.has("limit_state") && !row.hasNumber() && row.filled().size() == 1) {
            throw BadFileException.at(row.position(row.first()), "input.loads.no_state");
          }
          Tree.Scalar name = name(row);
          Tree.Scalar known =
              limitState.orElseThrow(
                  () ->
                      BadFileException.at(
                          table
                              .find("limit_state")
                              .map(column -> column.at(row))
                              .orElse(name.position()),
                          "input.loads.no_state"));
          Entry load =
              new Entry(
                  Tree.Mapping.empty(row.position(0)),
                  name,
                  words(CellLedger.REMARK, row, false),
                  caption());
          forces
              .read(row)
              .forEach(
                  (axis, values) -> {
                    Entry named = load.renamed(axis);
                    loads.add(
                        new Entry(
                            values.with("limit_state", known),
                            named.name(),
                            load.remark(),
                            load.caption()));
                  });
        });
    List<Grid.Row> data = table.rows().stream().filter(row -> !summaries.contains(row)).toList();
    // The total of combinations is nothing, but that of dead and live load is the load itself.
    boolean ofParts = loads.stream().anyMatch(load -> PART.matcher(load.name().text()).matches());
    List<Grid.Row> totals =
        summaries.stream()
            .filter(row -> !ofParts && row.cells().stream().anyMatch(TOTAL.asMatchPredicate()))
            .toList();
    summaries.removeAll(totals);
    loads.stream()
        .collect(
            Collectors.groupingBy(
                load -> ((Tree.Scalar) load.values().get("limit_state").orElseThrow()).text(),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .forEach(this::requireCombined);
    table.withRows(summaries).forEachRow(row -> forces.requireWithin(row, data));
    ledger.leaveOut(totals, "input.left.total");
    ledger.leaveOutSummaries(table, summaries);
    return loads;
  }

  /** Dead and live load, each checked alone, would pass where their sum fails. */
  private void requireCombined(List<Entry> loads) {
    List<String> names =
        loads.stream()
            .map(load -> Heading.fold(load.name().text()).replaceAll("\\(.*|평?상시|장기|사용|극한", ""))
            .toList();
    if (names.stream().allMatch(PART.asMatchPredicate())
        && names.stream().anyMatch(DEAD.asMatchPredicate())
        && names.stream().anyMatch(LIVE.asMatchPredicate())) {
      if (!table.has("limit_state")) {
        throw BadFileException.at(loads.get(0).name().position(), "input.loads.parts");
      }
      ledger.warn(loads.get(0).name().position(), "input.loads.parts");
    }
  }

  /** Rows under one merged name, or in blocks for several cases, must still have names apart. */
  static List<Tree> named(List<Entry> loads) {
    List<Entry> apart = apart(apart(loads, Entry::caption), Entry::remark);
    return apart.stream().<Tree>map(load -> load.values().with("name", load.name())).toList();
  }

  private static List<Entry> apart(List<Entry> loads, Function<Entry, String> more) {
    Map<String, List<String>> byName = new HashMap<>();
    loads.forEach(
        load ->
            byName
                .computeIfAbsent(load.name().text(), unused -> new ArrayList<>())
                .add(more.apply(load)));
    return loads.stream()
        .map(
            load ->
                byName.getOrDefault(load.name().text(), List.of()).stream().distinct().count() > 1
                    ? load.renamed(more.apply(load))
                    : load)
        .toList();
  }

  private Tree.Scalar name(Grid.Row row) {
    String role = table.has("name") ? "name" : "limit_state";
    String name = (words(role, row, true) + " " + state).strip();
    return new Tree.Scalar(
        name,
        table.all(role).stream().findFirst().map(column -> column.at(row)).orElse(row.position(0)));
  }

  private String words(String role, Grid.Row row, boolean read) {
    return String.join(
        " ",
        table.all(role).stream()
            .filter(column -> !column.peek(row).isEmpty())
            .map(column -> read ? column.in(row) : column.peek(row))
            .map(words -> words.replace(Column.BETWEEN, " "))
            .toList());
  }

  private String caption() {
    return table.around().captions().stream()
        .filter(row -> !TableFinder.isRemark(row))
        .map(row -> row.cell(row.first()))
        .reduce((upper, lower) -> lower)
        .orElse("");
  }

  /** Its own column, or where there is none, what the heading, the name or the caption says. */
  private Optional<Tree.Scalar> limitState(Grid.Row row) {
    Optional<Column> column = table.find("limit_state");
    if (column.isPresent()) {
      return Optional.of(column.get())
          .filter(found -> found.isGiven(row))
          .map(
              found ->
                  new Tree.Scalar(
                      LimitStates.in(found.in(row)).map(LoadTable::id).orElse(found.in(row)),
                      found.at(row)));
    }
    Optional<Load.LimitState> named =
        Stream.of(state, words("name", row, false), caption())
            .flatMap(words -> LimitStates.in(words).stream())
            .findFirst();
    if (LimitStates.in(state).isEmpty() && LimitStates.in(words("name", row, false)).isEmpty()) {
      requireTitleShown(row, named);
    }
    named.ifPresent(found -> ledger.say(table.position(), "input.read.state", table.name()));
    return named.map(found -> new Tree.Scalar(id(found), row.position(row.first())));
  }

  /** The rows under a hidden title would take the state of the block above. */
  private static void requireTitleShown(Grid.Row row, Optional<Load.LimitState> shown) {
    row.hiddenAbove().stream()
        .filter(hidden -> !hidden.hasNumber() && LimitStates.in(hidden.words()).isPresent())
        .reduce((upper, lower) -> lower)
        .filter(title -> !LimitStates.in(title.words()).equals(shown))
        .ifPresent(
            title -> {
              throw BadFileException.at(title.position(title.first()), "input.loads.hidden_state");
            });
  }

  private static String id(Load.LimitState state) {
    return state.name().toLowerCase(Locale.ROOT);
  }
}
