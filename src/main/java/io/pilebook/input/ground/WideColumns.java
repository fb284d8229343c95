package io.pilebook.input.ground;

import static io.pilebook.input.ground.GroundHeadings.STRATUM;

import io.pilebook.input.table.Column;
import io.pilebook.input.table.Datum;
import io.pilebook.input.table.Grid;
import io.pilebook.input.table.HeadedTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Sorts the columns of a table with one row a hole by layer, and tells what their numbers are. */
final class WideColumns {
  /** The role of a column that the heading and the notes leave open. */
  static final String UNSAID = "unsaid";

  private static final Pattern WHOLE_HOLE =
      Pattern.compile(
          "(?i)(?:시추|굴진|총) ?(?:심도|깊이)|(?:total|final) depth|심도 ?이하|(?:지반|시추공?) ?표고|표고 ?[:=]");
  private static final Pattern THICKNESS = Pattern.compile("(?i)두 ?께|층 ?후|thickness");
  private static final Pattern BOTTOM =
      Pattern.compile("(?i)하단|하부 ?심도|하한|종료 ?심도|바닥|누적|누가|\\b(?:bottom|base)s?\\b");
  private static final Pattern TOP = Pattern.compile("(?i)상단|출현|상부 ?심도|시작 ?심도|\\btops?\\b");
  private static final Pattern DEPTH =
      Pattern.compile("(?i)심 ?도|깊이|표고|\\b(?:depth|elevation)s?\\b");

  /**
   * The columns of one layer, each in the role of what it holds.
   *
   * @param certain false if its name is no known layer's and it stands outside the others
   */
  record Layer(String name, List<Column> columns, boolean certain) {}

  private WideColumns() {}

  static List<Layer> of(HeadedTable table) {
    List<Column> named = table.all(STRATUM);
    int first = named.get(0).index();
    int last = named.get(named.size() - 1).index();
    String noted =
        noted(table.around().captions()).or(() -> noted(table.around().notes())).orElse(UNSAID);
    List<Layer> layers = new ArrayList<>();
    for (Column column : table.columns()) {
      boolean between = column.index() >= first && column.index() <= last;
      // A layer whose name is unknown must not drop out from among the others.
      if (column.role().equals(STRATUM)
          || (column.role().isEmpty() && (between || couldBeLayer(table, column)))) {
        add(layers, name(column), column.as(aspect(column, noted)), between);
      }
    }
    return layers;
  }

  private static void add(List<Layer> layers, String name, Column column, boolean certain) {
    Optional<Layer> same =
        layers.stream()
            .filter(layer -> layer.name().equals(name) && layer.certain() == certain)
            .filter(
                layer ->
                    layer.columns().stream()
                        .noneMatch(
                            other ->
                                other.role().equals(column.role())
                                    && DepthCell.isLevel(other) == DepthCell.isLevel(column)))
            .findFirst();
    same.ifPresentOrElse(
        layer -> layer.columns().add(column),
        () -> layers.add(new Layer(name, new ArrayList<>(List.of(column)), certain)));
  }

  private static boolean couldBeLayer(HeadedTable table, Column column) {
    return column.heading().unit().matches("(?i)|c?m|ft")
        && table.rows().stream()
            .filter(column::isGiven)
            .anyMatch(
                row -> column.peek(row).matches("\\d{1,2}(?:[.,]\\d+)?(?: ?m)?(?: ?[~∼〜].*)?"));
  }

  private static String name(Column column) {
    String name = column.heading().words(STRATUM);
    List<String> unknown = column.heading().unknown();
    return LayerRows.unspaced(name.isEmpty() ? String.join(" ", unknown) : name);
  }

  private static String aspect(Column column, String noted) {
    String own = GroundHeadings.aspect(column.heading().terms());
    boolean topic = Stream.of("", "name", "label").anyMatch(own::equals);
    if (own.isEmpty()
        && column.heading().terms().stream().anyMatch(term -> !term.role().equals(STRATUM))) {
      return "";
    }
    if (own.equals("elevation") || own.equals("depth") || topic) {
      boolean placed = !topic || column.datum() != Datum.UNSTATED;
      if (noted.equals("top")
          || noted.equals("bottom")
          || (noted.equals("thickness") && topic && column.heading().datum() == Datum.UNSTATED)) {
        return noted;
      }
      return placed ? "depth" : noted;
    }
    return own;
  }

  /** What a title or a note says that the numbers are. */
  private static Optional<String> noted(List<Grid.Row> notes) {
    String words =
        WHOLE_HOLE
            .matcher(String.join(" ", notes.stream().map(Grid.Row::words).toList()))
            .replaceAll("");
    List<String> said = new ArrayList<>();
    if (THICKNESS.matcher(words).find()) {
      said.add("thickness");
    }
    if (BOTTOM.matcher(words).find()) {
      said.add("bottom");
    }
    if (TOP.matcher(words).find()) {
      said.add("top");
    }
    return said.size() == 1
        ? Optional.of(said.get(0))
        : Optional.of("depth").filter(unused -> !said.isEmpty() || DEPTH.matcher(words).find());
  }
}
