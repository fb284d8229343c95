package io.pilebook.input.table;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.input.BadFileException;
import io.pilebook.input.DesignFile;
import io.pilebook.input.Diagnostic;
import io.pilebook.input.FileNote;
import io.pilebook.input.LinkedFile;
import io.pilebook.input.MemoryProject;
import io.pilebook.input.Spreadsheet;
import io.pilebook.input.Workbooks;
import io.pilebook.input.ground.GroundData;
import io.pilebook.input.ground.Stratum;
import io.pilebook.testing.Audit;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A damaged table gives data or located errors, and never another exception. */
class TableFuzzTest {
  private static final int ROUNDS = 60;
  private static final List<String> CELLS =
      List.of(
          ("||||-|0|1|2.5|-3|1e9|50/12|3-5-7|~|/|0~3|3~|EL.3|GL-2|GL+1|(4)|4 이상|〃|※ 하단심도|(단위: EL.m)|(m)|BH-1|BH-9|공번|구분|심도|시험심도"
                  + "|상단|하단|층후|표고|지반고|지하수위|계|평균|최대|N값|N60|타격수|관입량|15cm|매립층|풍화암|지층|토질|점착력(kPa)|단위중량|qc(MPa)"
                  + "|시추공코드|상시|극한|한계상태|축력(kN)|M(kNm)|Hx(kN)|교직|FZ|비고")
              .split("\\|", -1));
  private static final List<String> XML =
      List.of(
          "",
          "0",
          "-1",
          "1",
          "9999999999",
          "1e999",
          "A0",
          "XFD1048576",
          "A1:XFD1048576",
          "B2:A1",
          "s",
          "e",
          "b",
          "str",
          "<",
          "&",
          "/../x");

  private static void fuzz(String sample, Function<byte[], List<Diagnostic>> read) {
    Random random = new Random(sample.hashCode());
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Spreadsheet sheet = mutant(sample, random);
      byte[] content = random.nextInt(4) == 0 ? sheet.html() : sheet.csv(',', "UTF-8");
      refused +=
          survives(content, read, new String(sheet.csv(',', "UTF-8"), StandardCharsets.UTF_8))
              ? 0
              : 1;
    }
    assertThat(refused).isBetween(1, ROUNDS - 1);
  }

  private static boolean survives(
      byte[] content, Function<byte[], List<Diagnostic>> read, String shown) {
    List<Diagnostic> errors;
    try {
      errors = read.apply(content);
    } catch (RuntimeException e) {
      throw new AssertionError(shown, e);
    }
    Audit.wording(errors);
    assertThat(errors)
        .as(shown)
        .allMatch(error -> error.position().line() > 0 && error.position().column() > 0);
    return errors.isEmpty();
  }

  private static Spreadsheet mutant(String sample, Random random) {
    List<List<Object>> rows =
        Stream.of(sample.split("¶", -1))
            .<List<Object>>map(row -> new ArrayList<>(List.of(row.split(",", -1))))
            .collect(Collectors.toCollection(ArrayList::new));
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      List<Object> row = rows.get(random.nextInt(rows.size()));
      int column = random.nextInt(row.size());
      String other = CELLS.get(random.nextInt(CELLS.size()));
      switch (random.nextInt(8)) {
        case 0 -> rows.add(random.nextInt(rows.size()), new ArrayList<>(row));
        case 1 -> rows.add(random.nextInt(rows.size()), new ArrayList<>(List.of(other)));
        case 2 -> row.add(column, other);
        case 3 -> row.set(column, row.get(column) + " " + other);
        case 4 -> row.set(column, Spreadsheet.Merged.values()[random.nextInt(2)]);
        default -> row.set(column, other);
      }
    }
    Spreadsheet sheet = new Spreadsheet();
    rows.forEach(sheet::row);
    return sheet;
  }

  private static List<Diagnostic> asGround(byte[] content) {
    try {
      GroundData data = GroundData.read(List.of(new LinkedFile(Path.of("log"), content)));
      Audit.wording(
          Stream.concat(data.notes().stream(), data.refusals().stream())
              .map(FileNote::message)
              .toList());
      assertThat(data.holes().stream().flatMap(hole -> hole.strata().stream()))
          .allMatch((Stratum layer) -> layer.top() >= 0 && layer.bottom() > layer.top());
      return data.refused().values().stream().flatMap(List::stream).toList();
    } catch (BadFileException e) {
      return e.errors();
    }
  }

  private static List<Diagnostic> asLoads(byte[] content) {
    DesignFile design = new MemoryProject().with("a", content).design("loads: a");
    Audit.wording(design.dataFiles().notes().stream().map(FileNote::message).toList());
    return design.errors();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "공번,지층,심도(m),,표고(m),,지하수위¶,,상단,하단,상단,하단,¶BH-1,매립층,0,3,12,9,2¶,풍화암,3,9,9,3,",
        "공번,지층,층후,시험심도,타격수,,¶BH-1,매립층,3,1,3,5,7¶,,,2,4,6,8¶,풍화암,5,4,20,50/8,",
        "출현심도¶공번,표고,뻘,매립층,풍화토,풍화암,계¶BH-1,9,-,0,3,5,9¶BH-2,8,-,0,-,4,6",
        "공번,구분,매립층,,풍화암,¶,,층후,N치,층후,N치¶BH-1,층후,3,5,4,50/8",
        "구분,BH-1,BH-2¶표고,9,8¶매립층,0~3,0~2¶풍화암,3~8,2~5",
        "심도,BH-1,BH-2¶1,5,6¶2,8,50/9¶¶공번,1,2¶BH-3,4,5",
        "BH-1,,,BH-2,¶심도,N값,,심도,N값¶1,5,,1,6¶공번: BH-3¶심도,15cm,15cm,15cm¶1,2,3,4",
        "지층,단위중량(kN/m3),점착력(kPa),N값¶점토층,17,25,4¶¶지층,출현심도,시추심도¶점토층,0,9¶풍화암,4,9",
        "공번,심도,qc(MPa),fs(kPa)¶C-1,1,2,30¶C-1,2,-9999,30"
      })
  void groundTables(String sample) {
    fuzz(sample, TableFuzzTest::asGround);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(단위: kN; m)¶조합,한계상태,V,H,M,비고¶A,극한,50,4,9,최대¶A,극한,40,4,9,최소¶최대,,50,4,9,",
        "구분,단위,상시,지진시¶V,kN,50,52¶Mx,kNm,4,9",
        "구분,상시,,지진시,¶,V(kN),H(kN),V(kN),H(kN)¶A1,50,4,52,9"
      })
  void tablesOfLoads(String sample) {
    fuzz(sample, TableFuzzTest::asLoads);
  }

  @Test
  void everyPartOfAWorkbook(@TempDir Path folder) throws IOException {
    Spreadsheet sheet =
        new Spreadsheet()
            .row("공번", "층후", "토질", 7)
            .row("A", new Spreadsheet.Formatted(2.5, "0.0\"m\"", ""), "모래", 7)
            .hiddenRow(List.of("B", 1, "모래"))
            .row(Spreadsheet.Merged.UP, 3, "점토")
            .hideColumn(3);
    Map<String, String> parts = new TreeMap<>();
    try (ZipFile zip =
        new ZipFile(Files.write(folder.resolve("a.xlsx"), sheet.xlsx(0, 0)).toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        parts.put(
            entry.getName(),
            new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
      }
    }
    List<String> names = parts.keySet().stream().filter(name -> name.startsWith("xl/")).toList();
    Random random = new Random(1);
    int read = 0;
    for (int round = 0; round < 2 * ROUNDS; round++) {
      Map<String, String> damaged = new TreeMap<>(parts);
      String name = names.get(random.nextInt(names.size()));
      String[] pieces =
          parts.get(name).split(random.nextBoolean() ? "(?<=\")|(?=\")" : "(?<=>)|(?=<)", -1);
      pieces[random.nextInt(pieces.length)] = XML.get(random.nextInt(XML.size()));
      damaged.put(name, String.join("", pieces));
      read += survives(Workbooks.zip(damaged), TableFuzzTest::asGround, damaged.get(name)) ? 1 : 0;
    }
    assertThat(read).isBetween(1, 2 * ROUNDS - 1);
  }

  @Test
  void numberFormatsAndFormulas() {
    List<String> marks =
        List.of(
            "0 # ? / . , ; % \" \\ [ ] [>5] [Red] [$-412] @ _ * m d E+0 General ( ) - 30 A1 A2 : SUM( ROUND( ^ +"
                .split(" ", -1));
    Random random = new Random(1);
    for (int round = 0; round < 20 * ROUNDS; round++) {
      String code =
          random
              .ints(1 + random.nextInt(7), 0, marks.size())
              .mapToObj(marks::get)
              .collect(Collectors.joining());
      BigDecimal value = BigDecimal.valueOf(random.nextInt(2_000) - 500L, random.nextInt(9) - 4);
      assertThat(new NumberFormat(code, false).show(value).text).as(code).hasSizeLessThan(100);
      SheetFormulas sheet = new SheetFormulas();
      sheet.put(CellAddress.of("A1"), value.doubleValue());
      sheet.putFormula(CellAddress.of("A2"), code);
      assertThat(Double.isInfinite(sheet.valueOf(CellAddress.of("A2")))).as(code).isFalse();
    }
  }
}
