package io.pilebook.input.links;

import io.pilebook.input.table.CellLedger;
import io.pilebook.input.table.Column;
import io.pilebook.input.table.Grid;
import io.pilebook.input.table.HeadedTable;
import io.pilebook.input.table.Heading;
import io.pilebook.input.table.TableForm;
import io.pilebook.input.table.Vocabulary;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Tells a table of loads by its headings. */
final class LoadForm implements TableForm {
  /** The role of a limit state in a heading, as in 지진시 over V, H and M. */
  static final String STATE = "state";

  private static final Vocabulary HEADINGS =
      new Vocabulary(
          "load-headings.properties",
          typed -> LimitStates.isName(typed) ? Optional.of(STATE) : Optional.empty(),
          LoadForm::role);

  /** A moment "in the x direction" may be about x or about y, so its axis stays open. */
  private static final Map<Set<String>, String> JOINED =
      Map.ofEntries(
          Map.entry(Set.of("moment", "x"), "moment_x"),
          Map.entry(Set.of("moment", "y"), "moment_y"),
          Map.entry(Set.of("moment", "moment_x"), "moment_x"),
          Map.entry(Set.of("moment", "moment_y"), "moment_y"),
          Map.entry(Set.of("moment", "along_x"), "moment"),
          Map.entry(Set.of("moment", "along_y"), "moment_across"),
          Map.entry(Set.of("moment", "longitudinal"), "moment"),
          Map.entry(Set.of("moment", "transverse"), "moment_across"),
          Map.entry(Set.of("shear", "x"), "shear_x"),
          Map.entry(Set.of("shear", "y"), "shear_y"),
          Map.entry(Set.of("shear", "shear_x"), "shear_x"),
          Map.entry(Set.of("shear", "shear_y"), "shear_y"),
          Map.entry(Set.of("shear", "along_x"), "shear_x"),
          Map.entry(Set.of("shear", "along_y"), "shear_y"),
          Map.entry(Set.of("shear", "longitudinal"), "shear"),
          Map.entry(Set.of("shear", "transverse"), "shear_across"),
          Map.entry(Set.of("axial", "longitudinal"), "axial"),
          Map.entry(Set.of("axial", "transverse"), "axial_across"),
          Map.entry(Set.of("axial", "permanent_axial"), "permanent_axial"));

  @Override
  public Vocabulary vocabulary() {
    return HEADINGS;
  }

  @Override
  public boolean isNumeric(String role) {
    return role.matches("v|(?:permanent_)?axial.*|shear.*|moment.*|reaction");
  }

  @Override
  public boolean isValue(String role) {
    return role.equals(STATE);
  }

  @Override
  public boolean isCorner(String role) {
    return role.equals("name");
  }

  @Override
  public boolean isCaption(Grid.Row row) {
    return row.filled().size() == 1 && LimitStates.in(row.words()).isPresent();
  }

  /** A first column of words needs no heading to be the names. */
  @Override
  public Optional<HeadedTable> recognise(HeadedTable headed) {
    Column first = headed.columns().get(0);
    boolean unheaded =
        first.heading().typed().isEmpty() && headed.rows().stream().noneMatch(first::hasNumber);
    // V is a shear in P, V, M, but not beside ΣV.
    boolean besideAxial =
        headed.all("axial").stream()
            .anyMatch(axial -> !axial.label().matches("(?i).*(?:V|연직|수직).*"));
    HeadedTable table =
        withoutRemarks(headed)
            .mapColumns(
                column -> {
                  if (column.role().equals("v")) {
                    return column.as(besideAxial ? "shear" : "axial");
                  }
                  return unheaded && column.equals(first) ? column.as("name") : column;
                });
    boolean named = table.has("name", "limit_state") || !table.splitBy(STATE).isEmpty();
    return Optional.of(table)
        .filter(
            unused ->
                table.has("reaction")
                    || (named && table.has("axial"))
                    || (table.has("name") && table.has("limit_state") && table.has("")));
  }

  /** Beside the loads of a turned table there may be a column of remarks, which are its notes. */
  private static HeadedTable withoutRemarks(HeadedTable table) {
    Map<Boolean, List<Grid.Row>> remarks =
        table.rows().stream()
            .collect(
                Collectors.partitioningBy(
                    row ->
                        table.turned()
                            && HEADINGS
                                .heading(row.cell(row.first()))
                                .role()
                                .equals(CellLedger.REMARK)));
    HeadedTable.Surroundings around = table.around();
    List<Grid.Row> notes = new ArrayList<>(around.notes());
    notes.addAll(remarks.getOrDefault(true, List.of()));
    return new HeadedTable(
        table.name(),
        table.columns(),
        remarks.getOrDefault(false, List.of()),
        new HeadedTable.Surroundings(around.captions(), notes, around.width()),
        table.turned());
  }

  private static String role(List<Heading.Term> terms) {
    Set<String> roles = new HashSet<>(terms.stream().map(Heading.Term::role).toList());
    roles.remove(STATE);
    if (roles.size() > 1) {
      roles.remove("name");
    }
    if (roles.size() > 1 && roles.remove("v") && !roles.contains("shear")) {
      roles.add("axial");
    }
    if (roles.contains(CellLedger.REMARK)
        && roles.size() == 1
        && terms.get(0).role().equals("name")) {
      return "name";
    }
    return roles.size() == 1 ? roles.iterator().next() : JOINED.getOrDefault(roles, "");
  }
}
