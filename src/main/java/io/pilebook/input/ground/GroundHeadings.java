package io.pilebook.input.ground;

import io.pilebook.input.table.CellLedger;
import io.pilebook.input.table.Heading;
import io.pilebook.input.table.Vocabulary;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** What the words of a ground table's heading mean together. */
final class GroundHeadings {
  /** The role of a layer's name in a heading, and of any column that is headed by one. */
  static final String STRATUM = "stratum";

  /** The role of a hole's own name in a heading, such as BH-1. */
  static final String HOLE_NAME = "hole_name";

  static final Vocabulary VOCABULARY =
      new Vocabulary("ground-headings.properties", GroundHeadings::unlisted, GroundHeadings::role);

  private static final Pattern STRATUM_NAME =
      Pattern.compile(
          "(?!심도|층후|두께|n[치값])(?:.{1,12}(?:층|토|암|암반)|.{2,12}대|.{0,12}(?:모래|자갈|실트)|매립|퇴적|붕적|충적|사석|전석|호박돌|핵석|패각|공동|이탄"
              + "|포장|아스콘|콘크리트|[a-z]{0,12}(?:fill|clay|silt|sand|gravel|soil|rock|alluvium)|madeground|peat)\\d?");
  private static final Pattern INCREMENT =
      Pattern.compile("(?:(?:0|10|15|20|30)~?)?(?:10|15|20|30|45)cm|[123](?:차|회|st|nd|rd)|n[123]");
  private static final Pattern HOURS = Pattern.compile("\\d{1,3}(?:h|hrs?|시간)(?:후|경과|경과후)?");

  /** Words that stand over other headings, and are then only their topic. */
  private static final List<String> TOPICS = List.of("label", "hole", "name", "spt", "core");

  private GroundHeadings() {}

  private static Optional<String> unlisted(String typed) {
    String name = Heading.fold(typed);
    if (HoleNames.isName(typed)) {
      return Optional.of(HOLE_NAME);
    } else if (STRATUM_NAME.matcher(name).matches()) {
      return Optional.of(STRATUM);
    } else if (!typed.contains(".") && INCREMENT.matcher(name).matches()) {
      return Optional.of("increment");
    }
    return HOURS.matcher(name).matches() ? Optional.of("filler") : Optional.empty();
  }

  private static String role(List<Heading.Term> terms) {
    String aspect = aspect(terms);
    if (terms.stream().anyMatch(term -> term.role().equals(STRATUM))) {
      return aspect.equals(CellLedger.REMARK) ? aspect : STRATUM;
    }
    return terms.stream().allMatch(term -> term.role().equals(HOLE_NAME)) ? HOLE_NAME : aspect;
  }

  /** What a column holds, whichever layer or hole it is of; empty if its words do not say. */
  static String aspect(List<Heading.Term> terms) {
    List<Heading.Term> telling =
        terms.stream().filter(term -> !List.of(STRATUM, HOLE_NAME).contains(term.role())).toList();
    Set<String> roles = new LinkedHashSet<>(telling.stream().map(Heading.Term::role).toList());
    if (roles.contains("spt") && (roles.contains("depth") || roles.contains("test_depth"))) {
      return "test_depth";
    }
    if (roles.equals(Set.of("hole", CellLedger.REMARK))
        || roles.equals(Set.of("name", CellLedger.REMARK))) {
      return CellLedger.REMARK;
    }
    for (String topic : TOPICS) {
      if (roles.size() > 1) {
        roles.remove(topic);
      }
    }
    if (roles.size() < 2) {
      return roles.contains("spt") ? "n" : String.join("", roles);
    }
    // N over 관입량 heads a penetration, but 타격수/관입량 heads blows such as 50/12.
    Heading.Term last = telling.get(telling.size() - 1);
    if (last.role().equals("penetration") && last.row() > telling.get(telling.size() - 2).row()) {
      return last.role();
    }
    return joined(roles);
  }

  private static String joined(Set<String> roles) {
    for (List<String> leaderAndOthers :
        List.of(
            List.of("description", "uscs", CellLedger.REMARK),
            List.of("corrected", "n", "blows"),
            List.of("water_table", "depth", "elevation", "increment"),
            List.of("increment", "n", "blows"),
            List.of("blows", "n", "penetration"),
            List.of("n", "penetration"),
            List.of("total", "depth", "thickness"),
            List.of("top", "depth", "elevation"),
            List.of("bottom", "depth", "elevation"),
            List.of("test_depth", "depth", "elevation"),
            List.of("surface", "elevation"),
            List.of("depth", "thickness", "elevation"),
            List.of("su", "cohesion"))) {
      if (roles.contains(leaderAndOthers.get(0)) && leaderAndOthers.containsAll(roles)) {
        return leaderAndOthers.get(0);
      }
    }
    if (roles.contains("top") && roles.contains("bottom")) {
      return List.of("top", "bottom", "depth", "elevation").containsAll(roles) ? "depth" : "";
    }
    return roles.contains(CellLedger.REMARK) && roles.contains("sample") ? "sample" : "";
  }
}
