package io.pilebook.input.ground;

import io.pilebook.input.Position;
import io.pilebook.input.table.CellLedger;
import io.pilebook.input.table.Grid;
import io.pilebook.input.table.HeadedTable;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Warns of remarks on cavities and boulders that belong to no layer of rock. They give no depths
 * that can be relied on, so the log stays as it is and the engineer is told.
 */
final class HoleRemarks {
  private static final int LONGEST_QUOTE = 120;
  private static final Pattern SENTENCE_END = Pattern.compile("(?<=\\p{L}{2}\\.) ");

  /** In titles and addresses, 공동 mostly means joint or common. */
  private static final Pattern NO_CAVITY =
      Pattern.compile(
          "(?i)공동 ?(?:주택|구(?!간)|도급|수급|묘지|이용|사용|시설|조사|미발견)|voids? ratio|\\bno (?:cavities|voids) or \\w+");

  private static final Pattern BOULDERS =
      Pattern.compile(
          "(?i)(?:전석|핵석)(?![은는이]? ?(?:없|미))|(?<!\\bno )\\b(?:boulders?|core[ -]?stones?)\\b(?! clay)");

  private HoleRemarks() {}

  /** Boulders are common in soil, so in the rows of {@code byDepth} only a cavity counts. */
  static void warn(List<HeadedTable> byDepth, CellLedger ledger) {
    Map<Position, String> remarks = ledger.unreadWords(HoleRemarks::isWarning);
    Set<Position> atADepth = new HashSet<>();
    for (HeadedTable table : remarks.isEmpty() ? List.<HeadedTable>of() : byDepth) {
      table.rows().stream()
          .filter(Grid.Row::hasNumber)
          .forEach(
              row ->
                  row.filled().stream()
                      .filter(i -> isWarning(row.cell(i)))
                      .forEach(i -> atADepth.add(row.position(i))));
    }
    remarks.forEach(
        (place, words) -> {
          if (isOfCavity(words) || !atADepth.contains(place)) {
            ledger.warn(place, "input.left.remark", quoted(words));
          }
        });
  }

  private static boolean isWarning(String words) {
    return words.chars().anyMatch(Character::isLetter)
        && (isOfCavity(words) || BOULDERS.matcher(words).find());
  }

  static boolean isOfCavity(String words) {
    return SoilWords.isHollow(NO_CAVITY.matcher(LayerRows.unspaced(words)).replaceAll(" "));
  }

  /** Of several sentences, the first that is the reason for the warning. */
  static String quoted(String remark) {
    String words =
        SENTENCE_END
            .splitAsStream(remark)
            .filter(HoleRemarks::isWarning)
            .findFirst()
            .orElse(remark);
    return words.codePointCount(0, words.length()) <= LONGEST_QUOTE
        ? words
        : words.substring(0, words.offsetByCodePoints(0, LONGEST_QUOTE)) + "…";
  }
}
