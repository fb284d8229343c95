package io.pilebook.input.ground;

import io.pilebook.input.table.HeadedTable;
import io.pilebook.units.QuantityParser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Names the hole of each table that has no column for it, from its captions or its sheet. */
final class HoleNames {
  private static final String NAME =
      "(?<![A-Za-z\\d])(?![GED]L|[NM]-|SPT)(?:[A-Z]{1,5}\\d{0,2} ?[-_] ?\\d{1,4}[A-Z]?(?:-\\d{1,3})?|(?:[A-Z]{0,3}(?:BH|[A-Z]B)|CPTU?|[Bb]h-?) ?\\d{1,4}[A-Z]?|\\d{1,3}호공)(?![A-Za-z\\d]|\\.\\d)";
  private static final Pattern ANY = Pattern.compile(NAME);
  private static final Pattern BORED = Pattern.compile("[A-Z]*[BH].*");
  private static final Pattern UNNAMED_SHEET = Pattern.compile("(?i)(?:sheet|시트) ?\\d*");

  private HoleNames() {}

  static boolean isName(String words) {
    return ANY.matcher(words).matches();
  }

  /** The names in a title. Where it also has a pier's, such as P-4, only those of borings. */
  static List<String> in(String title) {
    List<String> names = ANY.matcher(title).results().map(MatchResult::group).distinct().toList();
    List<String> borings = names.stream().filter(BORED.asMatchPredicate()).toList();
    return borings.isEmpty() ? names : borings;
  }

  /**
   * One id for each table, in order. It is empty where all such tables are of one hole, which then
   * takes the first file's name.
   */
  static List<String> of(List<HeadedTable> tables) {
    List<String> captioned = captioned(tables);
    Set<String> listed = new HashSet<>();
    Map<GroundForm.Kind, Set<List<Object>>> sheetsByKind = new HashMap<>();
    Map<List<Object>, Set<String>> idsBySheet = new HashMap<>();
    for (int i = 0; i < tables.size(); i++) {
      HeadedTable table = tables.get(i);
      table
          .all("hole")
          .forEach(
              column ->
                  table
                      .rows()
                      .forEach(row -> listed.add(QuantityParser.normalise(column.peek(row)))));
      listed.addAll(table.splitBy(GroundHeadings.HOLE_NAME).keySet());
      if (isOfOneHole(table)) {
        sheetsByKind.computeIfAbsent(kind(table), unused -> new HashSet<>()).add(sheet(table));
        idsBySheet.computeIfAbsent(sheet(table), unused -> new HashSet<>()).add(captioned.get(i));
      }
    }
    listed.remove("");
    Set<List<Object>> namedSheets = new HashSet<>();
    sheetsByKind.values().stream().filter(sheets -> sheets.size() > 1).forEach(namedSheets::addAll);
    boolean several = captioned.stream().filter(id -> !id.isEmpty()).distinct().count() > 1;
    List<String> ids = new ArrayList<>();
    for (int i = 0; i < tables.size(); i++) {
      HeadedTable table = tables.get(i);
      String caption = captioned.get(i);
      boolean shared = idsBySheet.getOrDefault(sheet(table), Set.of()).size() > 1 && several;
      boolean bySheet =
          listed.contains(table.name())
              || (namedSheets.contains(sheet(table))
                  && !listed.contains(caption)
                  && (caption.isEmpty() || !UNNAMED_SHEET.matcher(table.name()).matches()));
      if (!isOfOneHole(table) || (shared && !caption.isEmpty())) {
        ids.add(caption);
      } else if (bySheet) {
        ids.add(table.name());
      } else {
        ids.add(several || listed.contains(caption) ? caption : "");
      }
    }
    return ids;
  }

  /** A caption holds until the next. Blocks of one kind under other titles are other holes. */
  private static List<String> captioned(List<HeadedTable> tables) {
    List<String> ids = new ArrayList<>();
    Map<GroundForm.Kind, Integer> lastOfKind = new HashMap<>();
    for (int i = 0; i < tables.size(); i++) {
      HeadedTable table = tables.get(i);
      boolean sameSheet = i > 0 && sheet(tables.get(i - 1)).equals(sheet(table));
      if (!sameSheet) {
        lastOfKind.clear();
      }
      Optional<String> own = HoleCaptions.hole(table);
      String id = own.orElse(sameSheet && isOfOneHole(table) ? ids.get(i - 1) : "");
      Integer earlier = isOfOneHole(table) ? lastOfKind.put(kind(table), i) : null;
      Optional<String> title = HoleCaptions.title(table);
      if (own.isEmpty() && earlier != null && ids.get(earlier).equals(id) && title.isPresent()) {
        Optional<String> other = HoleCaptions.title(tables.get(earlier));
        if (!title.equals(other)) {
          ids.set(earlier, id.isEmpty() ? other.orElse(table.name()) : id);
          id = title.get();
        }
      }
      ids.add(id);
    }
    return ids;
  }

  static boolean isOfOneHole(HeadedTable table) {
    return !table.has("hole")
        && table.columns().stream()
            .noneMatch(column -> column.heading().has(GroundHeadings.HOLE_NAME))
        && kind(table) != GroundForm.Kind.PARAMETERS;
  }

  private static GroundForm.Kind kind(HeadedTable table) {
    return GroundForm.kind(table).orElseThrow();
  }

  private static List<Object> sheet(HeadedTable table) {
    return List.of(table.position().file(), table.name());
  }
}
