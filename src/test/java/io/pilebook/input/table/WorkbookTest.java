package io.pilebook.input.table;

import static io.pilebook.input.Spreadsheet.Merged.LEFT;
import static io.pilebook.input.Spreadsheet.Merged.UP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pilebook.input.LinkedFile;
import io.pilebook.input.MemoryProject;
import io.pilebook.input.Spreadsheet;
import io.pilebook.input.Workbooks;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
  private final CellLedger ledger = new CellLedger();

  private List<Grid.Row> rows(byte[] content) {
    return Grid.read(new LinkedFile(Path.of("a"), content), heading -> false, ledger).get(0).rows();
  }

  private static String shown(ShownCell cell) {
    return cell.doubt.isEmpty() ? cell.text : cell.doubt;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          General                      | 2.5000000000000004 | 2.5
          0.0_);[Red]\\(0.0\\)         | 3.46               | 3.46
          0.0_);[Red]\\(0.0\\)         | -3.5               | -3.5
          0.0;[Red]0.0                 | -3.5               | -3.5
          0.0;"△"0.0                   | -3.5               | -3.5
          0.0;0.0                      | -3.5               | input.cell.format
          _-* #,##0_-;\\-* #,##0_-;_-* "-"_-;_-@_- | 0      | 0
          '#,##0" tf"'                 | 500                | 500 tf
          '#,##0,'                     | 5200000            | 5200
          0%                           | 0.35               | 35%
          "GL-"0.0"m"                  | 3.5                | GL-3.5m
          "EL."+0.0;"EL."-0.0          | -3.5               | EL.-3.5
          "BH-"00                      | 1                  | BH-01
          0"/30"                       | 12                 | 12/30
          [>=100]0;"50/"0              | 12                 | 50/12
          ??/30                        | 0.4                | 12/30
          ??/30                        | 4.1666666          | 125/30
          ??/30                        | 0.4166666          | input.cell.format
          '# ??/30'                    | 1                  | input.cell.format
          '# ?/?'                      | 0.4                | input.cell.format
          00"/"00                      | 5012               | input.cell.format
          m/d                          | 46264              | 8/30
          mm"월" dd"일"                | 46264              | 2026-08-30
          0.00E+00                     | 1500               | 1500
          ;;;                          | 1500               | ''
          """)
  void showsANumberAsItsFormatDoes(String format, String value, String text) {
    assertThat(shown(new NumberFormat(format, false).show(new BigDecimal(value)))).isEqualTo(text);
  }

  @Test
  void spreadsMergedCellsAndClosesUpHiddenOnes() {
    Spreadsheet sheet =
        new Spreadsheet()
            .row("a", 7, "b", LEFT)
            .hiddenRow(List.of(1, 7, 2, 3))
            .row(UP, 7, 4, 5)
            .hideColumn(1);
    for (byte[] content : List.of(sheet.xlsx(0, 0), sheet.html())) {
      List<Grid.Row> rows = rows(content);
      assertThat(rows)
          .extracting(Grid.Row::cells)
          .containsExactly(List.of("a", "b", ""), List.of("1", "4", "5"));
      assertThat(rows.get(1).position(1).sourceLine()).endsWith("!C3 = 4");
    }
    assertThat(
            ledger.close().stream().map(note -> MemoryProject.english(note.message())).distinct())
        .containsExactly("left out: hidden column B", "left out: hidden rows 2");
  }

  /** A1 to A3 hold 2, 3 and a word. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fullCalcOnLoad='1' | <f>2*2500</f><v>0</v>                | 5000
          fullCalcOnLoad='1' | <f>-A1^2+SUM($A$1:A3)/50%</f><v>1</v> | 14
          fullCalcOnLoad='1' | <f>ROUND(MAX(A1,A2,A3)/(A1+6),2)</f> | 0.38
          fullCalcOnLoad='1' | <f>VLOOKUP(A1,A1:A2,1)</f><v>0</v>   | input.cell.formula
          fullCalcOnLoad='1' | <f>A3*2</f><v>0</v>                  | input.cell.formula
          fullCalcOnLoad='1' | <f>A4+1</f><v>0</v>                  | input.cell.formula
          calcMode='manual' calcOnSave='0' | <f>Other!A1</f><v>9</v> | input.cell.formula
          calcId='191029'    | <f>Other!A1</f><v>9</v>              | 9
          calcId='191029'    | <f>Other!A1</f>                      | input.cell.formula
          calcId='191029'    | <f>A1*A2</f><v>6</v>                 | 6
          calcId='191029'    | <f>A1*A2</f><v>4</v>                 | input.cell.stale
          calcId='191029'    | <c r='A4' t='e'><f>1/0</f><v>#DIV/0!</v></c> | input.cell.error
          calcId='191029'    | <c r='A4' t='inlineStr'><is><r><rPr><strike/></rPr><t>5</t></r><r><t>7</t></r></is></c> | input.cell.struck
          calcId='191029'    | <c r='A4' t='inlineStr'><is><t>5_x000D_</t><rPh><t>go</t></rPh></is></c> | 5
          """)
  void trustsOnlyAValueThatExcelWouldShow(String settings, String cell, String text) {
    Map<String, String> parts = Workbooks.parts("A", "2\n3\nword\n" + cell);
    parts.compute(
        "xl/workbook.xml",
        (name, xml) -> xml.replace("</sheets>", "</sheets><calcPr " + settings + "/>"));
    assertThat(shown(rows(Workbooks.zip(parts)).get(3).at(0))).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          \u00D0\u00CF\u0011\u00E0 Workbook          | input.format.xls
          \u00D0\u00CF\u0011\u00E0 EncryptedPackage  | input.format.password
          \u00D0\u00CF\u0011\u00E0 HWP Document File | input.format.document
          %PDF-1.7                                   | input.format.document
          <dispatchDataResponse xmlns="urn:a">       | input.format.xml
          <?xml version="1.0"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"> | input.format.spreadsheet
          """)
  void namesAFormatThatItDoesNotRead(String start, String message) {
    assertThatThrownBy(() -> rows(start.getBytes(StandardCharsets.ISO_8859_1)))
        .hasMessageStartingWith(message);
  }

  @Test
  void namesOtherZippedFormatsAndExpandsNoEntity() {
    assertThatThrownBy(() -> rows(Workbooks.zip(Map.of("xl/workbook.bin", ""))))
        .hasMessageStartingWith("input.format.spreadsheet");
    Map<String, String> parts = Workbooks.parts("A", "&e;");
    parts.compute(
        "xl/worksheets/sheet1.xml", (name, xml) -> "<!DOCTYPE a [<!ENTITY e 'word'>]>" + xml);
    assertThatThrownBy(() -> rows(Workbooks.zip(parts)))
        .hasMessageStartingWith("input.table.workbook");
  }
}
