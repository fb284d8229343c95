package io.pilebook.input.ground;

import io.pilebook.input.table.Grid;
import io.pilebook.input.table.HeadedTable;
import io.pilebook.input.table.TableFinder;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What a table's title, or else its sheet's name, says of numbers that its headings leave open. */
record TableTitle(String words, String notes) {
  private static final Pattern BLOWS =
      Pattern.compile("(?i)N[ _-]{0,2}(?:치|값|value)|타격|blow|^N$|단위 ?: ?회");
  private static final Pattern SPT = Pattern.compile("(?i)표준 ?관입|S\\.?P\\.?T|standard penetration");
  private static final Pattern OTHER_QUANTITY =
      Pattern.compile(
          "(?i)\\(%\\)|: ?%|함수비|TCR|RQD|회수율|속도|\\bV[sp]\\b|강도|투수|비저항|계수|단위중량|간극비"
              + "|water content|moisture|velocity|strength|modulus|recovery");
  private static final Pattern CONE = Pattern.compile("(?i)콘 ?관입|\\bD?CPT\\b|\\bDCP\\b|\\bcone\\b");
  private static final Pattern EXTENT = Pattern.compile("(?i)두 ?께|층 ?후|심 ?도|thickness|depth");
  private static final Pattern LABORATORY =
      Pattern.compile("(?i)실내|(?:암석|토질|압축|강도|압밀|전단|재하) ?시험|laborator|\\blab\\b");
  private static final Pattern ADOPTED = Pattern.compile("(?i)설계 ?(?:지반)?[정값]|적용|정수|design");
  private static final Pattern CORRECTED =
      Pattern.compile("(?i)(?<![미비무])(?:보정|수정)[된한]? ?N|\\bcorrected|N ?60");

  private static final Pattern NOTED_CORRECTED =
      Pattern.compile("N ?[치값][은는] .{0,20}(?<![미비무])(?:보정|수정)[된한]? ?(?:값|치|N)");

  static TableTitle of(HeadedTable table) {
    String title =
        table.around().captions().stream()
            .filter(row -> !TableFinder.isRemark(row))
            .map(Grid.Row::words)
            .collect(Collectors.joining(" "));
    // A text file's name is no title: it may well list all that the file holds.
    return new TableTitle(
        title.isEmpty() && table.around().width().isEmpty() ? table.name() : title,
        table.around().all().stream()
            .filter(TableFinder::isRemark)
            .map(Grid.Row::words)
            .collect(Collectors.joining("\n")));
  }

  /** All that stands over a table, such as 단위: % under its title, and never the sheet's name. */
  static TableTitle withRemarks(HeadedTable table) {
    return new TableTitle(
        table.around().captions().stream().map(Grid.Row::words).collect(Collectors.joining(" ")),
        "");
  }

  /** Whether it speaks of blow counts, and of nothing else that a grid may hold. */
  boolean namesBlows() {
    return (says(BLOWS) || says(SPT)) && !says(OTHER_QUANTITY);
  }

  /** Whether numbers under the bare names of holes may be blow counts. */
  boolean allowsBlows() {
    return says(BLOWS) || says(SPT) || !says(OTHER_QUANTITY);
  }

  /** Whether numbers under the bare names of layers may be thicknesses or depths. */
  boolean allowsExtents() {
    return says(EXTENT) || !(says(BLOWS) || says(OTHER_QUANTITY));
  }

  /** The blows of a dynamic cone are no N. */
  boolean isOfCone() {
    return says(CONE) && !says(SPT);
  }

  /** The results of tests on samples are neither layers nor design values. */
  boolean isOfSamples() {
    return says(LABORATORY) && !says(ADOPTED);
  }

  boolean isOfCorrectedBlows() {
    return says(CORRECTED) || NOTED_CORRECTED.matcher(notes).find();
  }

  private boolean says(Pattern pattern) {
    return pattern.matcher(words).find();
  }
}
