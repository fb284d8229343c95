package io.pilebook.results;

import static io.pilebook.calc.Cell.cell;
import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Cell;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Table;
import io.pilebook.text.Language;
import io.pilebook.text.Text;
import io.pilebook.text.Wording;
import io.pilebook.units.Measure;
import io.pilebook.units.UnitSystem;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class OfferedTablesTest {
  private static Calculation offering() {
    Sheet sheet = new Sheet();
    sheet.offer(
        "list",
        Table.titled(Text.literal("List"))
            .column(Text.literal("Name"), null)
            .column(Text.literal("Force"), Measure.FORCE)
            .column(Text.literal("Other"), null)
            .row(cell("=1+2"), cell(Measure.FORCE.base(-9_806.65)), cell(Measure.SIZE.base(0.0125)))
            .row(cell("모래, \"1-2\""), Cell.NONE, cell("016"))
            .build());
    return Sheet.continuing(sheet.finish()).finish();
  }

  @Test
  void excelReadsNumbersAsNumbersAndWordsAsWords() {
    byte[] file =
        OfferedTables.files(offering(), new Wording(Language.EN, UnitSystem.TF)).get("list.csv");
    assertThat(new String(file, StandardCharsets.UTF_8))
        .isEqualTo(
            "\uFEFFName,Force (tf),Other,Unit\r\n'=1+2,-1000,12.5,mm\r\n\"모래, \"\"1-2\"\"\",,'016,\r\n");
  }

  @Test
  void jsonKeepsBaseUnitsAndTheWordsAsTyped() {
    assertThat(Json.line(OfferedTables.json(offering(), new Wording(Language.EN, UnitSystem.SI))))
        .contains(
            "[\"=1+2\",{\"value\":-9806.65,\"unit\":\"kN\"},{\"value\":0.0125,\"unit\":\"m\"}]",
            ",null,\"016\"]");
  }
}
