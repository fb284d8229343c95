package io.pilebook.input.links;

import static io.pilebook.input.Spreadsheet.Merged.LEFT;
import static io.pilebook.input.Spreadsheet.Merged.UP;
import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.input.DesignFile;
import io.pilebook.input.FileNote;
import io.pilebook.input.MemoryProject;
import io.pilebook.input.Spreadsheet;
import io.pilebook.input.Spreadsheet.Formatted;
import io.pilebook.input.ground.Numbers;
import io.pilebook.model.LoadKeys;
import io.pilebook.model.keys.Fields;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The layouts of tables of loads. */
class LoadFormsTest {
  /** The errors, or else each load as its name, its state and the forces that it has. */
  private static String read(byte[] content) {
    DesignFile design = new MemoryProject().with("a", content).design("loads: a");
    return design.errors().isEmpty()
        ? design.fields().items(LoadKeys.LOADS).stream()
            .map(LoadFormsTest::summary)
            .collect(Collectors.joining("; "))
        : String.join("; ", MemoryProject.summaries(design.errors()));
  }

  private static String summary(Fields load) {
    return Stream.of(
            LoadKeys.AXIAL,
            LoadKeys.PERMANENT_AXIAL,
            LoadKeys.SHEAR,
            LoadKeys.SHEAR_X,
            LoadKeys.SHEAR_Y,
            LoadKeys.MOMENT_X,
            LoadKeys.MOMENT_Y)
        .filter(load::has)
        .map(key -> " " + key.name() + "=" + Numbers.plain(load.get(key).value()))
        .collect(
            Collectors.joining(
                "", load.get(LoadKeys.NAME) + " " + load.get(LoadKeys.LIMIT_STATE), ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          구분,상시,지진시¶V(kN),50,52¶H(kN),4,9                      | 상시 SERVICE axial=50 shear=4; 지진시 EXTREME axial=52 shear=9
          ,V(kN),H(kN)¶상시,50,4¶지진시,52,9                          | 상시 SERVICE axial=50 shear=4; 지진시 EXTREME axial=52 shear=9
          구분,상시,,지진시,¶,V(kN),H(kN),V(kN),H(kN)¶A1,50,4,52,9    | A1 상시 SERVICE axial=50 shear=4; A1 지진시 EXTREME axial=52 shear=9
          항목,단위,극한 I¶연직력,MN,5                                | 극한 I STRENGTH axial=5000
          조합,P(kN)¶극한한계상태¶LC1,50¶사용한계상태¶LC1,40          | LC1 (극한한계상태) STRENGTH axial=50; LC1 (사용한계상태) SERVICE axial=40
          (단위 : MN, m)¶구분,연직력,Mx¶평상시,5,1                    | 평상시 SERVICE axial=5000 moment_x=1000
          조합,한계상태,축력¶A,극한,100¶※ 단위: tf                    | A STRENGTH axial=980.665
          조합,한계상태,축력(kN)¶A,극한,△30¶주) 압축(+) 인장(-)       | A STRENGTH axial=-30
          name,limit_state,axial_kN,permanent_axial_kN,shear_x_kN,shear_y_kN¶A,strength,50,30,-3,4 | A STRENGTH axial=50 permanent_axial=30 shear_x=-3 shear_y=4
          조합,한계상태,P(kN),수평력(kN),,모멘트(kN·m),¶,,,교축,교직,교축,교직¶A,극한,9,3,4,1,2 | A (Mx) STRENGTH axial=9 shear=5 moment_x=1 moment_y=2; A (My) STRENGTH axial=9 shear=5 moment_x=2 moment_y=1
          조합,한계상태,축력(kN)¶A,극한,30¶B,사용,10¶합계,,40 | A STRENGTH axial=30; B SERVICE axial=10
          조합,한계상태,축력(kN)¶고정,사용,30¶활,사용,10¶합계,,40     | a:4:5 input.loads.summary
          조합,한계상태,축력(kN)¶A,극한,30¶최대,,90                   | a:3:5 input.loads.summary
          조합,한계상태,축력(kN)¶A,극한,30¶B,,90                      | a:3:3 input.loads.no_state
          조합,축력(kN)¶상시 (계수하중),30                            | a:2:1 input.loads.no_state
          조합,한계상태,축력(kN)¶A,극한,30¶※ 말뚝 1본당 값임          | a:3:1 input.loads.per_pile
          조합,한계상태,축력(kN),비고¶A,극한,30,본당                  | a:2:9 input.loads.per_pile
          (단위: 1000kN)¶조합,한계상태,축력(kN)¶A,극한,3              | a:1:1 input.table.note
          조합,한계상태,축력(kN)¶A,극한,-30¶주) 압축(-) 인장(+)       | a:3:1 input.loads.sign
          (-) 압축 (+) 인장¶조합,한계상태,축력(kN)¶A,극한,-30         | a:1:1 input.loads.sign
          조합,한계상태,축력(N)¶A,극한,30                             | a:1:9 input.table.no_unit
          조합,한계상태,최대 축력(kN)¶A,극한,30                       | a:1:9 input.loads.column
          조합,한계상태,축력(kN)¶A,극한,30¶¶구분,반력(kN)¶B,90        | a:5:1 input.loads.stray
          조합,한계상태,축력(kN)¶A,극한,30¶¶B,극한,미정               | a:4:6 model.quantity.not_a_number
          조합,한계상태,Pu(kN),Vu(kN)¶A,극한,30,2 | A STRENGTH axial=30 shear=2
          조합,한계상태,P(kN),V(kN)¶A,극한,30,2 | A STRENGTH axial=30 shear=2
          조합,한계상태,축력 P(kN),전단력 V(kN)¶A,극한,30,2 | A STRENGTH axial=30 shear=2
          구분,V(kN),ΣV(kN)¶상시,50,90 | a:1:10 input.table.two_columns
          구분,교축,,교직,¶,V(kN),H(kN),V(kN),H(kN)¶상시,50,3,50,4 | 상시 SERVICE axial=50 shear=5
          구분,교축,,교직,¶,V(kN),H(kN),V(kN),H(kN)¶상시,50,3,60,4 | a:3:9 input.loads.two_axial
          구분,상시,비고¶V(kN),50,자중 포함 | 상시 SERVICE axial=50
          구분,상시,비고¶V(kN),50,본당 | a:1:7 input.loads.per_pile
          말뚝당 작용하중¶구분,V(kN)¶상시,50 | a:1:1 input.loads.per_pile
          본당 하중 및 허용지지력¶구분,V(kN)¶상시,50 | a:1:1 input.loads.per_pile
          구분,V(kN)¶상시,50¶※ 단위길이당 하중임 | a:3:1 input.loads.per_pile
          구분,V(kN)¶상시,50¶※ 1본당 허용지지력 900 kN | 상시 SERVICE axial=50
          구분,V(kN)¶상시,-50¶※ 부호: -압축 +인장 | a:3:1 input.loads.sign
          극한지지력 검토용 하중¶구분,V(kN)¶D+L,50 | a:3:1 input.loads.no_state
          구분,V(kN)¶지진시,¶A,60¶온도변화시,¶B,90 | a:4:1 input.loads.no_state
          상시 하중¶구분,V(kN)¶고정하중,30¶활하중,20 | a:3:1 input.loads.parts
          구분,V(kN)¶상시 고정하중,30¶상시 활하중,20¶지진시,35 | a:2:1 input.loads.parts
          (단위: tonf)¶구분,V(kN)¶상시,50 | a:2:4 input.table.two_units
          구분,V(kN)¶상시,"900¶800" | a:2:4 input.cell.several
          """)
  void readsOrRefuses(String table, String loads) {
    assertThat(read(table.replace('¶', '\n').getBytes(StandardCharsets.UTF_8))).isEqualTo(loads);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          heading-second-bracket/l-scale2.csv     | a:1:11 input.table.word
          loads-forms-refused/l-midas.csv         | a:1:1 input.loads.reactions
          loads-forms-refused/l-asd.csv           | 평상시 SERVICE axial=5000 shear=400; 지진시 EXTREME axial=5000 shear=900
          loads-forms-refused/l-nostate.csv       | 극한 I STRENGTH axial=5000 shear=400; 사용 I SERVICE axial=4000 shear=300
          loads-forms-refused/l-m.csv             | 극한 I (Mx) STRENGTH axial=5000 shear=400 moment_x=4000; 극한 I (My) STRENGTH axial=5000 shear=400 moment_y=4000
          loads-forms-refused/l-vhm.csv           | 극한 I (Mx) STRENGTH axial=5000 shear=400 moment_x=4000; 극한 I (My) STRENGTH axial=5000 shear=400 moment_y=4000
          loads-forms-refused/l-merged-state.xlsx | 극한 I STRENGTH axial=5000 shear=400 moment_x=4000; 극한 II STRENGTH axial=8000 shear=400 moment_x=4000
          loads-max-row-dropped/l-maxmin4.xlsx    | Max STRENGTH axial=5000 moment_x=400; Min STRENGTH axial=-4000 moment_x=400
          """)
  void readsTheFilesOfOffices(String name, String loads) throws IOException {
    assertThat(read(Files.readAllBytes(Path.of("src/test/resources/tables", name))))
        .isEqualTo(loads);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          말뚝 반력 집계표¶구분,V(kN)¶상시,50 | input.read.load_note
          인발 하중¶구분,V(kN)¶상시,50 | input.read.load_note
          구분,V(kN),H(kN)¶상시,,5 | input.read.blank_force
          구분,V(kN)¶상시,50¶※ 지진시 축력 9000 kN | input.read.load_note
          구분,V(kN)¶상시,50¶※ 기초 자중 미포함 | input.read.load_note
          비계수하중¶구분,V(kN)¶극한 I,50 | input.read.load_note
          비계수하중¶구분,V(kN)¶사용 I,50 |
          조합,한계상태,V(kN)¶고정하중,사용,30¶활하중,사용,20 | input.loads.parts
          상시¶구분,V(kN)¶고정하중,30¶활하중,20¶합계,50 |
          """)
  void warnsOfWhatMayChangeTheLoads(String table, String warning) {
    DesignFile design = new MemoryProject().with("a", table.replace('¶', '\n')).design("loads: a");
    assertThat(design.errors()).isEmpty();
    assertThat(FileNote.warnings(design.dataFiles().notes()))
        .extracting(found -> found.message().key())
        .containsExactlyElementsOf(Stream.ofNullable(warning).toList());
  }

  @Test
  void takesTwoLinesOfACellForTwoNumbers() {
    Spreadsheet sheet = new Spreadsheet().row("구분", "V(kN)").row("상시", "900\n800");
    assertThat(read(sheet.xlsx(0, 0))).isEqualTo("a:2:2 input.cell.several");
  }

  @Test
  void refusesOneNumberMergedAcrossTwoForces() {
    Spreadsheet sheet =
        new Spreadsheet()
            .row("조합", "한계상태", "P(kN)", "Mx(kNm)", "My(kNm)")
            .row("A", "극한", 9, 4, LEFT);
    assertThat(read(sheet.xlsx(0, 0))).isEqualTo("a:2:5 input.cell.merged");
  }

  @Test
  void warnsThatABlankForceMayStandForTheOneAbove() {
    Spreadsheet sheet =
        new Spreadsheet()
            .row("조합", "한계상태", "P(kN)", "H(kN)", "Mx(kNm)")
            .row("A", "극한", 9, 4, 5)
            .row("B", "극한", 8, "-", "");
    MemoryProject project = new MemoryProject().with("a", sheet.xlsx(0, 0));
    assertThat(FileNote.warnings(project.design("loads: a").dataFiles().notes()))
        .singleElement()
        .satisfies(
            warning ->
                assertThat(MemoryProject.english(warning.message())).contains("Mx(kNm)", "zero"));
  }

  /** A CSV file has lost its merged cells, and is then refused; nothing else is. */
  @Test
  void readsBackKnownLoadsFromRandomLayouts() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed * 7919L);
      boolean merged = random.nextInt(3) == 0;
      int units = random.nextInt(4);
      List<List<Object>> table = new ArrayList<>();
      table.add(
          List.of(
              "하중조합",
              "한계상태",
              heading(random, units, "kN", "축력", "V", "연직력"),
              heading(random, units, "kN", "수평력", "H"),
              heading(random, units, "kN·m", "Mx", "모멘트 Mx")));
      if (units == 1) {
        table.add(List.of("", "", "(kN)", "(kN)", "(kN·m)"));
      }
      List<String> expected = new ArrayList<>();
      int moment = 0;
      for (String name : List.of("최대", "최소", "극한 III").subList(0, 2 + random.nextInt(2))) {
        boolean shares = merged && !expected.isEmpty();
        int axial = random.nextInt(20_000) - 3_000;
        int shear = 1 + random.nextInt(900);
        moment = shares ? moment : 1 + random.nextInt(5_000);
        table.add(
            List.of(
                name,
                shares ? UP : "극한",
                force(random, units, axial, "kN"),
                force(random, units, shear, "kN"),
                shares ? UP : force(random, units, moment, "kN·m")));
        expected.add(name + " STRENGTH axial=" + axial + " shear=" + shear + " moment_x=" + moment);
      }
      Spreadsheet sheet = laidOut(table, units == 2, !merged && random.nextBoolean(), random);
      byte[] content = sheet.inAnyFormat(random);
      String read = read(content);
      if (!merged || content[0] == 'P' || content[0] == '<' || !read.contains("input.loads.")) {
        assertThat(read)
            .as("seed %d%n%s", seed, new String(sheet.csv(',', "UTF-8"), StandardCharsets.UTF_8))
            .isEqualTo(String.join("; ", expected));
      }
    }
  }

  private static Spreadsheet laidOut(
      List<List<Object>> table, boolean noted, boolean turned, Random random) {
    Spreadsheet sheet = new Spreadsheet().row("교각 P1 작용력");
    if (noted) {
      sheet.row("", "", "(단위: kN, m)");
    }
    List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3, 4));
    Collections.shuffle(order.subList(1, 5), random);
    if (turned) {
      order.forEach(column -> sheet.row(table.stream().map(row -> row.get(column)).toList()));
    } else {
      table.forEach(row -> sheet.row(order.stream().map(row::get).toList()));
      sheet.hiddenRow(List.of("old", "극한", 1, 2, 3));
    }
    return sheet;
  }

  private static String heading(Random random, int units, String unit, String... names) {
    return names[random.nextInt(names.length)] + (units == 0 ? "(" + unit + ")" : "");
  }

  private static Object force(Random random, int units, int value, String unit) {
    if (units == 3) {
      return new Formatted(value, "0\" " + unit + "\"", value + " " + unit);
    }
    return random.nextBoolean()
        ? value
        : new Formatted(value, "0_);(0)", value < 0 ? "(" + -value + ")" : String.valueOf(value));
  }

  @Test
  void aHiddenTitleDoesNotGiveItsLoadsTheStateAbove() {
    Spreadsheet sheet =
        new Spreadsheet()
            .row("상시")
            .row("하중명", "축력(kN)")
            .row("LC1", 900)
            .hiddenRow(List.of("극한"))
            .row("LC2", 1400);

    assertThat(read(sheet.xlsx(0, 0))).contains("4:1 input.loads.hidden_state");
  }
}
