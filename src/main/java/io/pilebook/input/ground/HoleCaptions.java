package io.pilebook.input.ground;

import io.pilebook.input.table.CellLedger;
import io.pilebook.input.table.Grid;
import io.pilebook.input.table.HeadedTable;
import io.pilebook.input.table.TableFinder;
import io.pilebook.input.yaml.Tree;
import io.pilebook.units.QuantityParser;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the lines above a log say of its hole: {@code 공번: BH-1, 표고: EL.12.5 m}. */
final class HoleCaptions {
  private static final Pattern KEYED =
      Pattern.compile(
          "(?i)(?:공 ?번|시추 ?번호|시추공 ?(?:번호|번|명)?|(?:bore)?hole(?: (?:id|no\\.?))?) ?: ?([\\p{L}\\d][\\p{L}\\d._-]{0,30})");
  private static final String LEVEL =
      " ?(?:\\(([-+])\\)|([-+]))? ?(\\d{1,4}(?:\\.\\d{1,4})?)(?![\\d,.]| ?~| ?ft)";
  private static final Pattern ELEVATION =
      Pattern.compile(
          "(?i)(?:(?<![가-힣]|(?:계획|수위|저면|바닥|선단|두부|상단|하단|굴착|기초) )(?:지반|공구|시추)?(?:표 ?고|지반고)(?: ?\\((?:E\\.?L\\.? ?)?m\\))?[ :=]*(?:E\\.?L\\.?)?"
              + "|(?:ground level|elevation)[ :=]*(?=[-+\\d.]+ ?m)|-\\d{1,3} ?\\(E\\.?L\\.?)"
              + LEVEL);
  private static final Pattern WATER =
      Pattern.compile(
          "(?i)(?<!설계 ?)(?:지하|공내)수위[ :=]*(?:\\(?G\\.?L\\.? ?(?:\\(-\\)|-|\\(-m\\))(?:m\\))?[ :]*(\\d{1,3}(?:\\.\\d{1,4})?)(?![\\d,.]| ?~)|(?:시추|굴진)? ?심도 ?이하)");
  private static final Pattern PAGE = Pattern.compile(" ?\\(?\\d+ ?/ ?\\d+\\)?$");

  private HoleCaptions() {}

  /** A row among the data that starts another hole or gives its particulars. */
  static boolean isCaption(Grid.Row row) {
    String first = row.cell(row.first());
    if (row.filled().size() == 1) {
      return holeIn(row).isPresent() || states(ELEVATION, row) || states(WATER, row);
    }
    if (HoleNames.isName(first)) {
      return row.cell(row.filled().get(1)).matches("(?i)(?:표 ?고|지반고|\\(E\\.?L).*");
    }
    return switch (GroundHeadings.VOCABULARY.heading(first.split(":", -1)[0]).role()) {
      case "hole" -> holeIn(row).isPresent() && HoleNames.in(row.words()).size() < 2;
      case "elevation", "surface", "water_table" -> row.hasNumber() || first.contains(":");
      case CellLedger.REMARK -> true;
      default -> false;
    };
  }

  static Optional<String> hole(HeadedTable table) {
    return titles(table).stream()
        .flatMap(row -> holeIn(row).stream())
        .reduce((upper, lower) -> lower);
  }

  /** The nearest line above a table that is only a title, without its page number. */
  static Optional<String> title(HeadedTable table) {
    return titles(table).stream()
        .filter(row -> row.filled().size() == 1)
        .map(row -> PAGE.matcher(line(row)).replaceFirst(""))
        .reduce((upper, lower) -> lower);
  }

  static void readParticulars(HeadedTable table, String id, Survey survey) {
    for (Grid.Row row : table.around().captions()) {
      Matcher level = ELEVATION.matcher(line(row));
      if (level.find()) {
        boolean below = "-".equals(level.group(1)) || "-".equals(level.group(2));
        double size = Double.parseDouble(level.group(3));
        GroundLevel.add(
            survey, id, below ? -size : size, row.position(account(row, level.group(3))));
      }
      Matcher water = WATER.matcher(line(row));
      if (water.find()) {
        String depth = water.group(1);
        survey.addWaterTable(
            id,
            depth == null
                ? new Tree.Scalar("none", row.position(row.first()))
                : new Tree.Scalar(
                    Numbers.plain(Double.parseDouble(depth)) + " m",
                    row.position(account(row, depth))));
      }
    }
  }

  private static int account(Grid.Row row, String number) {
    int column =
        row.filled().stream()
            .filter(i -> row.cell(i).contains(number))
            .findFirst()
            .orElse(row.first());
    row.account(column);
    return column;
  }

  private static List<Grid.Row> titles(HeadedTable table) {
    return table.around().captions().stream().filter(row -> !TableFinder.isRemark(row)).toList();
  }

  static Optional<String> holeIn(Grid.Row row) {
    List<String> names = HoleNames.in(line(row));
    return names.size() == 1
        ? Optional.of(names.get(0))
        : KEYED.matcher(line(row)).results().map(key -> key.group(1)).findFirst();
  }

  private static boolean states(Pattern particular, Grid.Row row) {
    return !TableFinder.isRemark(row) && particular.matcher(line(row)).find();
  }

  private static String line(Grid.Row row) {
    String words = row.words();
    return QuantityParser.normalise(words.substring(0, Math.min(words.length(), 500)));
  }
}
