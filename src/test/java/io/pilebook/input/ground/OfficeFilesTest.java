package io.pilebook.input.ground;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small ground files as offices save them, in CP949 and as workbooks. */
class OfficeFilesTest {
  private static byte[] file(String name) throws IOException {
    return Files.readAllBytes(Path.of("src/test/resources/tables", name));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          description-column-ignored/a.csv              | BH-1: 퇴적층 0~4 su=25
          joined-strata-spt/strata-with-spt.csv         | BH-1: 매립층 0~3.5, 풍화토 3.5~9, 1@5/30, 2@8/30, 4@50/12
          korean-forms-refused/el-and-depth.xlsx        | BH-1 EL12.5: 매립층 0~3.5, 풍화토 3.5~9
          korean-forms-refused/el-only.csv              | BH-1 EL12.5: 매립층 0~3.5, 풍화토 3.5~9
          korean-forms-refused/gl-negative.csv          | BH-1: 매립층 0~3.5, 풍화토 3.5~9
          korean-forms-refused/gl-zero.csv              | BH-1: 매립층 0~3.5, 풍화토 3.5~9
          korean-forms-refused/html.xls                 | BH-1: 1@5
          korean-forms-refused/range-3cells.csv         | BH-1: 매립층 0~3.5, 풍화토 3.5~9
          korean-forms-refused/range-gl.csv             | BH-1: 매립층 0~3.5, 풍화토 3.5~9
          korean-forms-refused/range-m.csv              | BH-1: 매립층 0~3.5, 풍화토 3.5~9
          korean-forms-refused/range-open.csv           | BH-1: 매립층 0~3.5, 풍화암 3.5~9
          korean-forms-refused/spaced-header.xlsx       | BH-1: 매립층 0~3.5 n=8/30, 풍화암 3.5~9 n=50/8, 연암 9~12
          korean-forms-refused/spt-incr.xlsx            | BH-1: 1@12, 2@26
          korean-forms-refused/spt-matrix.csv           | BH-1: 1@5/30, 2@12/30, 3@50/12; BH-2: 1@7/30, 2@15/30, 3@50/20
          korean-forms-refused/transposed.csv           | BH-1: 매립층 0~3.5, 풍화토 3.5~9, 풍화암 9~15; BH-2: 매립층 0~2, 풍화토 2~8, 풍화암 8~12
          korean-forms-refused/water-gl-el-2row.xlsx    | BH-1 W2.1: 매립층 0~3.5, 풍화토 3.5~19
          korean-forms-refused/wide-n.csv               | BH-1 EL12.5 W2.1: 매립층 0~3.5, 풍화토 3.5~9, 풍화암 9~15
          national-two-ids/national-two-ids.csv         | B1: SM 0~3.5, WR 3.5~9
          one-bad-hole-blocks-all/wide.csv              | BH-1: 매립층 0~3, 풍화토 3~9, 풍화암 9~18
          spt-excel-formats/spt-fraction.xlsx           | BH-1: 1@12/30, 2@30/30, 3@50/12
          spt-excel-formats/spt-incr2.csv               | BH-1: 1@12, 2@26
          spt-stacked-holes/spt-stacked.xlsx            | BH-1: 1@12, 2@25; BH-2: 1.5@4, 3@6
          wide-depths-as-thickness/wide-depths-note.csv | BH-1: 매립층 0~3.5, 풍화토 3.5~9, 풍화암 9~15, 연암 15~18
          wide-first-column-dropped/a.csv               | BH-1: 매립 0~4, 퇴적점토 4~9.5, 풍화토 9.5~15.5, 풍화암 15.5~20.5
          """)
  void reads(String name, String site) throws IOException {
    assertThat(Sites.of(GroundData.read(Logs.file(file(name))))).isEqualTo(site);
  }

  @ParameterizedTest
  @CsvSource({
    "bro-xml-message/a.xml, 1:1 input.format.xml",
    "elevation-as-depth/el-spt-note.csv, 3:6 input.ground.no_elevation",
    "heading-second-bracket/el-spt3.csv, 2:6 input.ground.no_elevation",
    "heading-second-bracket/water-dl.csv, 1:14 input.table.word"
  })
  void refuses(String name, String error) throws IOException {
    assertThat(Logs.errors(file(name))).containsExactly("log.txt:" + error);
  }
}
