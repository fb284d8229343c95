package io.pilebook.input.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The place of a cell in a sheet, counted from 0. */
record CellAddress(int row, int column) {
  static final String FORM = "\\$?([A-Z]{1,3})\\$?([1-9]\\d{0,6})";
  private static final Pattern PATTERN = Pattern.compile(FORM);

  /** From a reference such as B12. */
  static CellAddress of(String typed) {
    Matcher match = PATTERN.matcher(typed);
    if (!match.matches()) {
      throw new IllegalArgumentException("no address");
    }
    return new CellAddress(
        Integer.parseInt(match.group(2)) - 1,
        match.group(1).chars().reduce(0, (sum, letter) -> sum * 26 + letter - 'A' + 1) - 1);
  }
}
