package io.pilebook.input.table;

import java.util.Optional;

/** What {@link TableFinder} must know of one kind of table, such as loads or ground data. */
public interface TableForm {
  Vocabulary vocabulary();

  /**
   * The table, if its headings are enough. Columns whose headings leave their role open may be
   * given one from what they hold. No cell may be read yet, and the rows may be only the first few.
   */
  Optional<HeadedTable> recognise(HeadedTable table);

  /** Whether a row among the data says what the rows below it are, as the name of a hole does. */
  boolean isCaption(Grid.Row row);

  /** Whether a heading of this role can have numbers beside it that head columns, as depths do. */
  boolean isCorner(String role);

  /** Whether words of this role also stand among the data, as the names of layers do. */
  boolean isValue(String role);

  /** Whether the columns of a role hold numbers, rather than names. */
  boolean isNumeric(String role);
}
