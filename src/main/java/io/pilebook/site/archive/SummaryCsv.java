package io.pilebook.site.archive;

import static io.pilebook.results.Csv.asText;
import static io.pilebook.text.Text.text;

import io.pilebook.results.Csv;
import io.pilebook.site.archive.Summary.Fact;
import io.pilebook.text.Wording;
import java.util.ArrayList;
import java.util.List;

/** One row for each design, for Excel. */
final class SummaryCsv {
  private static final List<String> COLUMNS =
      List.of(
          "project",
          "source",
          "title",
          "number",
          "revision",
          "date",
          "type",
          "size",
          "verdict",
          "ratio",
          "governing",
          "load",
          "unchecked",
          "tags");

  private SummaryCsv() {}

  static byte[] of(List<Summary> designs, Wording wording) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        COLUMNS.stream().map(column -> wording.plain(text("archive.column." + column))).toList());
    for (Summary design : designs) {
      rows.add(
          List.of(
              asText(design.get(Fact.PROJECT)),
              asText(design.source()),
              asText(design.get(Fact.TITLE)),
              asText(design.get(Fact.NUMBER)),
              asText(design.get(Fact.REVISION)),
              design.get(Fact.DATE),
              Listing.pileType(design, wording),
              design.get(Fact.PILE_SIZE),
              Listing.verdict(design.verdict(), wording),
              design.get(Fact.RATIO),
              asText(design.get(Fact.GOVERNING)),
              asText(design.get(Fact.LOAD)),
              design.get(Fact.NOT_CHECKED),
              asText(String.join(", ", design.tags()))));
    }
    return Csv.of(rows);
  }
}
