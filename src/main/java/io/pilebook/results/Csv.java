package io.pilebook.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** CSV as Excel opens it by a double-click. */
public final class Csv {
  /** What Excel would run as a formula, or turn into another number or a date: 016, 1.10, 1-2. */
  private static final Pattern MISREAD =
      Pattern.compile("(?s)\\s*[-=+@＝＋－＠].*|(?!(0|[1-9]\\d{0,10})$)[\\d.][-+\\d.,:/%eE ]*");

  private Csv() {}

  /** Any cell that holds a user's words must have been through {@link #asText}. */
  public static byte[] of(List<List<String>> rows) {
    // Without the byte-order mark, Korean Excel reads the file as CP949.
    StringBuilder text = new StringBuilder("\uFEFF");
    try (CSVPrinter csv = new CSVPrinter(text, CSVFormat.EXCEL)) {
      csv.printRecords(rows);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  public static String asText(String value) {
    return MISREAD.matcher(value).matches() ? "'" + value : value;
  }
}
