package io.pilebook.input.links;

import static io.pilebook.text.Text.text;

import io.pilebook.input.BadFileException;
import io.pilebook.input.Diagnostics;
import io.pilebook.input.InputKeys;
import io.pilebook.input.LinkedFile;
import io.pilebook.input.Position;
import io.pilebook.input.table.CellLedger;
import io.pilebook.input.table.Column;
import io.pilebook.input.table.Grid;
import io.pilebook.input.table.HeadedTable;
import io.pilebook.input.table.TableFinder;
import io.pilebook.input.yaml.Tree;
import io.pilebook.model.LoadCaseKeys;
import io.pilebook.model.LoadKeys;
import io.pilebook.model.keys.ItemsType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads a sheet of loads. All of it must be understood, since a lost cell would be a lost force.
 */
final class LoadRows {
  private static final LoadForm FORM = new LoadForm();
  private static final int MOST = ((ItemsType) LoadKeys.LOADS.type()).most();

  private static final Pattern PER_PILE =
      Pattern.compile(
          "(?i)(?:(?:본|개|말뚝|파일|(?<![a-z])(?:ea|m)) ?당|/ ?(?:본|ea|pile)(?![a-z])|(?:per|each|single) pile"
              + "|(?:말뚝|파일) ?[1한] ?(?:본|개)|단위 ?(?:폭|길이)|per met)"
              + "(?!(?:(?!하중|력|load).){0,8}(?:지지력|허용|저항|capacity))");
  private static final String PUSH = "(?:압축|하향|compression)력?";
  private static final String PULL = "(?:인장|인발|상향|tension|uplift)력?";
  private static final String MINUS = "(?:\\([-−]\\)|[-−](?![ ]?[\\d\\p{L}])|음수?|negative)";
  private static final String PLUS = "(?:\\(\\+\\)|\\+(?![ ]?[\\d\\p{L}])|양수?|positive)";
  private static final String IS = "[은는이가을 :=]{0,4}(?:is )?";

  /** Each match pairs a sign with its own word, so that 압축(+) 인장(-) is read in order. */
  private static final Pattern SIGN_RULE =
      Pattern.compile(
          "(?i)([-−]"
              + PUSH
              + "[ ,/]+\\+"
              + PULL
              + "|"
              + PUSH
              + IS
              + MINUS
              + "|"
              + PULL
              + IS
              + PLUS
              + "|"
              + MINUS
              + IS
              + PUSH
              + "|"
              + PLUS
              + IS
              + PULL
              + ")|"
              + PUSH
              + IS
              + PLUS
              + "|"
              + PULL
              + IS
              + MINUS
              + "|"
              + PLUS
              + IS
              + PUSH
              + "|"
              + MINUS
              + IS
              + PULL);

  /** Words that may change what the numbers mean, though they need not. */
  private static final Pattern DOUBTFUL =
      Pattern.compile(
          "(?i)(?:말뚝|파일) ?(?:반력|머리|두부)|pile (?:head|reaction)|(?:인발|인장) ?하중|(?:uplift|tension) load"
              + "|곱[하할해]|multipl|미포함|불포함|제외|not includ|exclud|1/[24] ?(?:모델|단면)|[×x] ?\\d ?[기개]"
              + "|(?:축력|연직력|수평력|모멘트|하중)[ :=은는]{0,4}-?\\d[\\d,.]* ?(?:kN|MN|tf|ton)");

  private static final Pattern UNFACTORED = Pattern.compile("(?i)비계수|계수 ?미적용|unfactored");

  private record Sheet(Grid grid, List<HeadedTable> tables) {}

  private LoadRows() {}

  private static Tree read(Tree written, Links links) {
    Tree.Mapping reference = Links.reference(written, InputKeys.LOADS_FILE, InputKeys.LOADS_SHEET);
    LinkedFile file = links.file(reference.get("file").orElseThrow());
    CellLedger ledger = new CellLedger();
    Sheet sheet = sheet(file, reference, ledger);
    List<LoadTable.Entry> loads = new ArrayList<>();
    for (HeadedTable table : sheet.tables()) {
      requireUnderstood(table, sheet.grid().delimited() && !table.turned(), "limit_state");
      Map<String, HeadedTable> states = table.splitBy(LoadForm.STATE);
      for (Map.Entry<String, HeadedTable> part :
          (states.isEmpty() ? Map.of("", table) : states).entrySet()) {
        List<Grid.Row> rows = part.getValue().rows();
        if (loads.size() + rows.size() > MOST) {
          throw BadFileException.at(
              rows.get(Math.max(0, MOST - loads.size())).position(0),
              "input.value.too_many",
              LoadKeys.LOADS.path(),
              MOST);
        }
        loads.addAll(new LoadTable(part.getValue(), part.getKey(), ledger).read());
      }
      ledger.read(table, text("input.kind.loads"));
      warnOfDoubtfulNotes(table, loads, ledger);
      warnOfLostMerges(table, ledger);
    }
    if (loads.isEmpty()) {
      throw BadFileException.at(Position.startOf(file.path()), "input.loads.no_table");
    }
    requireNoStrayRows(sheet);
    links.note(ledger.close());
    return new Tree.Sequence(LoadTable.named(loads), written.position());
  }

  private static Sheet sheet(LinkedFile file, Tree.Mapping reference, CellLedger ledger) {
    List<Grid> grids = Grid.read(file, FORM.vocabulary()::knows, ledger);
    Optional<Tree> named = reference.get("sheet");
    List<Grid> chosen =
        grids.stream()
            .filter(grid -> named.isEmpty() || grid.name().equals(Links.words(named.get())))
            .toList();
    if (named.isPresent() && chosen.isEmpty()) {
      throw BadFileException.at(
          named.get().position(),
          "input.loads.no_sheet",
          Links.words(named.get()),
          grids.stream().map(Grid::name).toList());
    }
    List<Sheet> found =
        chosen.stream()
            .map(grid -> new Sheet(grid, TableFinder.find(grid, FORM, ledger)))
            .filter(sheet -> !sheet.tables().isEmpty())
            .toList();
    // The reactions that a sheet of loads was worked out from often stay in the workbook.
    List<Sheet> ofLoads =
        found.stream()
            .filter(sheet -> sheet.tables().stream().anyMatch(table -> table.has("axial")))
            .toList();
    if (ofLoads.size() > 1) {
      throw BadFileException.at(
          reference.position(),
          "input.loads.which_sheet",
          ofLoads.stream().map(sheet -> sheet.grid().name()).toList());
    }
    return (ofLoads.isEmpty() ? found : ofLoads)
        .stream()
            .findFirst()
            .orElseThrow(
                () -> BadFileException.at(Position.startOf(file.path()), "input.loads.no_table"));
  }

  private static void requireUnderstood(HeadedTable table, boolean delimited, String kind) {
    if (table.has("reaction")) {
      throw BadFileException.at(table.all("reaction").get(0).position(), "input.loads.reactions");
    }
    requirePlainMeaning(table.name(), table.position());
    table
        .around()
        .all()
        .forEach(row -> requirePlainMeaning(row.words(), row.position(row.first())));
    Diagnostics errors = new Diagnostics();
    int needed = 0;
    for (Column column : table.columns()) {
      requirePlainMeaning(column.heading().typed(), column.position());
      if (FORM.isNumeric(column.role())) {
        needed = column.index() + 1;
      } else if (List.of("name", kind, CellLedger.REMARK).contains(column.role())) {
        table.rows().forEach(row -> requirePlainMeaning(column.peek(row), column.at(row)));
      } else if (table.rows().stream().anyMatch(column::isGiven)) {
        errors.add(column.position(), "", "input.loads.column", column.label());
      }
    }
    errors.throwIfAny();
    // A line of text that stops before its last force may have been cut short.
    for (Grid.Row row : delimited ? table.rows() : List.<Grid.Row>of()) {
      if (row.width() < needed) {
        errors.add(row.position(0), "", "input.ground.row_width", row.width(), needed);
      }
    }
    errors.throwIfAny();
  }

  private static void warnOfDoubtfulNotes(
      HeadedTable table, List<LoadTable.Entry> loads, CellLedger ledger) {
    boolean factored =
        loads.stream()
            .flatMap(load -> load.values().get("limit_state").stream())
            .anyMatch(state -> ((Tree.Scalar) state).text().equals("strength"));
    for (Grid.Row row : table.around().all()) {
      Stream.of(DOUBTFUL, UNFACTORED)
          .limit(factored ? 2 : 1)
          .flatMap(words -> words.matcher(row.words()).results())
          .findFirst()
          .ifPresent(
              words ->
                  ledger.warn(row.position(row.first()), "input.read.load_note", words.group()));
    }
  }

  /**
   * A blank force is zero, but under a number it may stand for that number. An axial one may be
   * lost.
   */
  private static void warnOfLostMerges(HeadedTable table, CellLedger ledger) {
    List<Grid.Row> rows = table.rows();
    for (Column column : table.columns()) {
      IntStream.range(0, FORM.isNumeric(column.role()) ? rows.size() : 0)
          .filter(i -> column.peek(rows.get(i)).isEmpty())
          .filter(
              i -> column.role().equals("axial") || (i > 0 && column.hasNumber(rows.get(i - 1))))
          .findFirst()
          .ifPresent(
              i -> ledger.warn(column.at(rows.get(i)), "input.read.blank_force", column.label()));
    }
  }

  /** A load is that on the whole foundation, with compression positive. */
  private static void requirePlainMeaning(String words, Position place) {
    Matcher perPile = PER_PILE.matcher(words);
    if (perPile.find()) {
      throw BadFileException.at(place, "input.loads.per_pile", perPile.group());
    }
    if (SIGN_RULE.matcher(words).results().anyMatch(rule -> rule.group(1) != null)) {
      throw BadFileException.at(place, "input.loads.sign");
    }
  }

  /** A table of load cases, which have a type where loads have a limit state. */
  private static Tree cases(Tree written, Links links) {
    Tree.Mapping reference = Links.reference(written, InputKeys.CASES_FILE, InputKeys.CASES_SHEET);
    CellLedger ledger = new CellLedger();
    Sheet sheet = sheet(links.file(reference.get("file").orElseThrow()), reference, ledger);
    List<Tree> cases = new ArrayList<>();
    for (HeadedTable table : sheet.tables()) {
      requireUnderstood(table, sheet.grid().delimited() && !table.turned(), "type");
      if (!table.has("name") || table.has("moment", "moment_across")) {
        throw BadFileException.at(table.position(), "loads.case.columns");
      }
      LoadForces forces = new LoadForces(table, ledger);
      table.forEachRow(
          row -> {
            Tree.Mapping read = forces.read(row).values().iterator().next();
            for (String role : List.of("name", "type")) {
              Column column = table.find(role).filter(found -> found.isGiven(row)).orElse(null);
              read =
                  column == null
                      ? read
                      : read.with(role, new Tree.Scalar(column.in(row), column.at(row)));
            }
            cases.add(read);
          });
      ledger.read(table, LoadCaseKeys.CASES.label());
    }
    requireNoStrayRows(sheet);
    links.note(ledger.close());
    return new Tree.Sequence(cases, written.position());
  }

  private static void requireNoStrayRows(Sheet sheet) {
    List<Grid.Row> stray = TableFinder.strayRows(sheet.grid(), sheet.tables());
    if (!stray.isEmpty()) {
      throw BadFileException.at(stray.get(0).position(stray.get(0).first()), "input.loads.stray");
    }
  }

  /** A design or footing, with its loads or its load cases read in if they name a file. */
  static Tree.Mapping into(Tree.Mapping holder, String name, Links links) {
    return holder
        .get(name)
        .filter(written -> !written.isBlank() && !(written instanceof Tree.Sequence))
        .map(
            written ->
                holder.with(
                    name,
                    name.equals(LoadKeys.LOADS.path())
                        ? read(written, links)
                        : cases(written, links)))
        .orElse(holder);
  }
}
