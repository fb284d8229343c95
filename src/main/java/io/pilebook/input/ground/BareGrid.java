package io.pilebook.input.ground;

import io.pilebook.input.table.Column;
import io.pilebook.input.table.HeadedTable;
import io.pilebook.model.BlowCount;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Tells whether a grid of depths and holes holds blow counts. Its headings name no quantity, and
 * water contents, RQD and velocities are tabulated in the same shape.
 */
final class BareGrid {
  /** How far a table's numbers can be taken for blow counts. */
  enum Blows {
    CERTAIN,
    /** They look like counts, but nothing says that they are. */
    POSSIBLE,
    UNLIKELY
  }

  private static final Pattern FRACTION = Pattern.compile(".*\\d회? ?/ ?\\d.*");

  /** A full drive or a refusal. TCR/RQD is a fraction too, but seldom one of these. */
  private static final Pattern DRIVE =
      Pattern.compile(
          "(?i)\\d{1,3}회? ?/ ?30(?: ?cm)?|50회? ?/ ?[12]?\\d(?:\\.\\d)?(?: ?cm)?|.*/ ?[\\d.]+ ?[cm]m");

  private static final Pattern OF_A_TEST =
      Pattern.compile("(?i)자침|자중관입|관입불[능가]|wo[hr]|refusal|n ?=.*|\\d+ ?회");

  private BareGrid() {}

  /** {@code alone} is whether the sheet has no other grid, so that its name speaks of this one. */
  static Blows judge(HeadedTable table, boolean alone) {
    List<Column> bare = bareColumns(table);
    if (bare.isEmpty()) {
      return Blows.CERTAIN;
    }
    TableTitle title = TableTitle.withRemarks(table);
    TableTitle name = new TableTitle(alone ? table.name() : "", "");
    List<String> cells =
        bare.stream()
            .flatMap(column -> table.rows().stream().filter(column::isGiven).map(column::peek))
            .toList();
    if (title.namesBlows()
        || (name.namesBlows() && title.allowsBlows())
        || areWrittenAsBlows(cells)) {
      return Blows.CERTAIN;
    }
    return title.allowsBlows()
            && name.allowsBlows()
            && cells.stream().noneMatch(BareGrid::isOtherNumber)
        ? Blows.POSSIBLE
        : Blows.UNLIKELY;
  }

  static boolean isOne(HeadedTable table) {
    return !bareColumns(table).isEmpty();
  }

  private static List<Column> bareColumns(HeadedTable table) {
    return table.all("n").stream()
        .filter(
            column ->
                column.heading().role().equals(GroundHeadings.HOLE_NAME)
                    && column.heading().unit().isEmpty())
        .toList();
  }

  private static boolean areWrittenAsBlows(List<String> cells) {
    return 2 * cells.stream().filter(DRIVE.asMatchPredicate()).count()
            > cells.stream().filter(FRACTION.asMatchPredicate()).count()
        || cells.stream().anyMatch(OF_A_TEST.asMatchPredicate());
  }

  /** A count is whole, and a test is stopped at 50 blows or after 30 cm. */
  private static boolean isOtherNumber(String cell) {
    String[] parts = cell.replace(',', '.').split(" ?/ ?", -1);
    if (cell.contains("%")) {
      return true;
    } else if (!Numbers.isNumber(parts[parts.length - 1]) || parts.length > 2) {
      return false;
    }
    double number = Double.parseDouble(parts[parts.length - 1]);
    return parts.length == 2
        ? number > BlowCount.FULL_DRIVE
        : number != Math.rint(number) || number > BlowNotation.REFUSAL_BLOWS;
  }
}
