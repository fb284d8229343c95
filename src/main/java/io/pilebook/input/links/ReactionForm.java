package io.pilebook.input.links;

import io.pilebook.input.table.Grid;
import io.pilebook.input.table.HeadedTable;
import io.pilebook.input.table.TableForm;
import io.pilebook.input.table.Vocabulary;
import java.util.Optional;

/** Tells an analysis program's tables: support reactions, their sums, and joint coordinates. */
final class ReactionForm implements TableForm {
  private static final Vocabulary HEADINGS =
      new Vocabulary("reaction-headings.properties", typed -> Optional.empty());

  @Override
  public Vocabulary vocabulary() {
    return HEADINGS;
  }

  @Override
  public Optional<HeadedTable> recognise(HeadedTable table) {
    return Optional.of(table)
        .filter(found -> isReactions(found) || isSums(found) || isCoordinates(found));
  }

  static boolean isReactions(HeadedTable table) {
    return table.has("node", "label") && table.has("case") && table.has("fz");
  }

  /** MIDAS prints the sum of each case under the reactions. */
  static boolean isSums(HeadedTable table) {
    return !table.has("node", "label") && table.has("case") && table.has("fz");
  }

  static boolean isCoordinates(HeadedTable table) {
    return table.has("node", "label") && table.has("x", "global_x") && table.has("y", "global_y");
  }

  @Override
  public boolean isCaption(Grid.Row row) {
    return false;
  }

  @Override
  public boolean isCorner(String role) {
    return false;
  }

  @Override
  public boolean isValue(String role) {
    return false;
  }

  @Override
  public boolean isNumeric(String role) {
    return role.matches("[fm][xyz]|(?:global_)?[xy]");
  }
}
