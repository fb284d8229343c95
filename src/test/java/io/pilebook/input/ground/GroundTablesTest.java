package io.pilebook.input.ground;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.input.Workbooks;
import io.pilebook.input.yaml.Tree;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GroundTablesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "hole,top (m),bottom (m),description¶A,0,2.5,silty sand¶A,2.5,8,\"Soft, grey\nCLAY\"",
        "Borehole ID\tDepth From [m]\tDepth_To_m\tSoil¶A\t0\t2.5\tSAND¶\t2.5\t8\tClay¶",
        "sep=;¶공번;상심도;하심도;토질¶A;0;2,5;모래¶A;2,5;8,0;점성토",
        "시추공코드,지층시작심도,지층종료심도,지층두께,토목용지층명,학술용지층명USCS¶A,2.5,8,5.5,퇴적층,CL¶A,0,2.5,2.5,매립층,SP-SM",
        "공번,심도(GL.-m),지층명,N치¶A,0.0~2.5,모래층,4/30~9/30¶〃,2.5∼8.0,점토층,-",
        "공번,층후,토질¶Ａ,２．５,모래¶공번,층후,토질¶A,5.5 m,점토¶합계,8,¶※ 주상도 참조",
        "hole,thickness,soil¶,(cm),¶A,250,sand¶A,550,clay",
        "hole,thickness_m,soil¶-,m,-¶A,2.5,sand¶A,5.5,clay",
        "(단위: cm)¶공번,층후,토질¶A,250,모래¶A,550,점토",
        "공번,심도(m),,토질¶,상단,하단,¶A,0,2.5,모래¶A,2.5,8,점토",
        "공번,매립층,퇴적모래,퇴적점토,풍화암,계¶A,-,2.5,5.5,0,8¶평균,-,2.5,5.5,0,8",
        "공번,지층 두께(m),¶,퇴적모래,퇴적점토¶A,2.5,5.5"
      })
  void readsTheSameLogFromEveryShape(String table) {
    assertThat(Logs.layers(Logs.read(table))).containsExactly("A 0.0-2.5 sand", "A 2.5-8.0 clay");
  }

  @Test
  void readsAKoreanExportWithItsTitleAndKeepsSimilarIdsApart() {
    String export =
        "△△현장 시추 결과,,,\r\r,,,\r시추공,상단심도 GL(-m),하단심도 GL(-m),지층명\rNB-2,0,3,풍화토\rNB-02,0,4,퇴적층\r,,,\r";
    assertThat(
            Logs.layers(
                GroundData.read(Logs.file(export.getBytes(Charset.forName("x-windows-949"))))))
        .containsExactly("NB-2 0.0-3.0 residual_soil", "NB-02 0.0-4.0 ?");
  }

  @Test
  void readsAWideTableWithWaterLevelsUnknownLayersAndRepeatedIds() {
    GroundData data =
        Logs.read(
            "공번,매립층,패각,연암,지하수위(GL-m)¶A,1,2,3,심도이하¶B,1,-,3,GL-2.4¶C,1,-,-,-¶C,2,-,-,-¶최대,2,2,3,");
    assertThat(Logs.layers(data))
        .containsExactly(
            "A 0.0-1.0 ?",
            "A 1.0-3.0 ?",
            "A 3.0-6.0 soft_rock",
            "B 0.0-1.0 ?",
            "B 1.0-4.0 soft_rock",
            "C (1) 0.0-1.0 ?",
            "C (2) 0.0-2.0 ?");
    assertThat(data.holes())
        .extracting(
            hole -> hole.waterTable().map(water -> ((Tree.Scalar) water).text()).orElse("?"))
        .containsExactly("none", "2.4 m", "?", "?");
  }

  @Test
  void takesNoElevationForTheWaterTable() {
    assertThat(Logs.read("공번,층후,토질,지하수위(EL.m)¶A,3,모래,12.5").holes().get(0).waterTable()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          12                 | 12
          8/30               | 8/30
          50/12              | 50/12 R
          50회/12㎝          | 50/12 R
          50/280 mm          | 50/28 R
          50 for 70mm        | 50/7 R
          50/5in             | 50/12.7 R
          50/0               | 50/0 R
          >50                | 50 R
          50 이상            | 50 R
          60+                | 60 R
          관입불능           | 50 R
          Refusal            | 50 R
          자침               | 0
          WOH                | 0
          1/45               | 1/45 cm
          N=7 (1,1/1,2,2,2)  | 7
          """)
  void readsEveryNotationOfABlowCount(String typed, String read) {
    assertThat(Logs.tests(Logs.read("심도\tN값¶1\t" + typed))).containsExactly(read);
  }

  @Test
  void joinsBlowsWithTheirPenetration() {
    assertThat(Logs.tests(Logs.read("시험심도,타격회수,관입깊이¶1,9,30¶2,50,12¶3,-,-")))
        .containsExactly("9/30", "50/12 R");
    assertThat(Logs.tests(Logs.read("depth (m),blows,penetration (mm)¶1,50,25")))
        .containsExactly("50/2.5 R");
    assertThat(Logs.tests(Logs.read("depth (m),N (blows/mm)¶1,50/25"))).containsExactly("50/2.5 R");
    assertThat(Logs.tests(Logs.read("depth (m),N,penetration (cm)¶1,20,15")))
        .containsExactly("20 R");
  }

  @Test
  void readsConesInMixedUnitsWithVoidsAndDrift() {
    GroundData data =
        Logs.read(
            ",,¶Assumed GWL:,0.9,m¶depth_m,qc_MPa,fs_kPa¶0.30,1.5,20¶0.29,-0.01,-9999¶0.31,,5¶0.32,-9999,5");
    assertThat(Logs.cones(data)).containsExactly("0.3 1500 20", "0.29 0 -");
    assertThat(Logs.cones(Logs.read("Depth M,Qc Mpa,Fs K Pa¶1,2,3"))).containsExactly("1 2000 3");
    assertThat(Logs.cones(Logs.read("Depth (ft);qc (kgf/cm2)¶-10;10,0")))
        .containsExactly("3.048 980.665 -");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a,b¶1,2                                | 1:1 input.ground.no_headings
          hole,bottom (m),soil                   | 1:1 input.ground.nothing
          hole,bottom,soil¶A,3,sand¶A,4,sand     | 1:6 input.table.no_unit
          심도,qc (MPa)¶m,kPa¶1,2                | 1:4 input.table.word
          심도,qc¶1,2                            | 1:4 input.table.no_unit
          공번,하단(EL.m),토질¶A,3,모래          | 2:3 input.ground.no_elevation
          공번,심도,토질¶A,3,모래                | 1:4 input.ground.which_depth
          공번,하단,하심도,토질¶A,3,3,모래       | 1:7 input.table.two_columns
          공번,상단,하단,두께,토질¶A,0,3,2,모래  | 2:7 input.ground.thickness
          공번,상단,하단,토질¶A,3,2,모래         | 2:1 input.ground.inverted
          공번,상단,하단,토질¶A,0,,모래          | 2:5 input.ground.blank
          공번,상단,하단,토질¶¶A,0,3x,모래       | 3:5 model.quantity.unknown_unit
          공번,하단,토질¶A,3,"모래¶A,4,점토      | 2:1 input.table.quote
          공번,하단,토질¶A,2,5,모래              | 2:7 input.table.too_wide
          공번,매립층,연암,계¶A,2,9,9            | 2:7 input.ground.total
          심도;qc (kPa)¶1;1.200                  | 2:3 input.table.decimal
          심도,qc (MPa)¶1,2¶-1,2                 | 3:1 input.cpt.signs
          심도,N값¶1,08월 30일                   | 2:3 input.spt.date
          심도,N값¶1,50/280                      | 2:3 model.blows.penetration
          심도,N값(보정)¶1,5                     | 1:1 input.spt.corrected
          """)
  void asksWhereATableIsUnclear(String table, String error) {
    assertThat(Logs.errors(table)).containsExactly("log.txt:" + error);
  }

  @Test
  void readsEveryVisibleSheetOfAWorkbook() {
    byte[] book =
        Workbooks.of(
            "표지", "지반조사",
            "지층", "시추 결과\n\n공번|하단심도(m)|토질\nA|2.5000000000000004|모래\n|<f>B4+5.5</f><v>8</v>|점토",
            "hidden", "공번|하단심도(m)|토질\nZ|1|모래",
            "SPT", "공번|심도(m)|N값\nA|1|50/12");
    GroundData data = GroundData.read(Logs.file(book));
    assertThat(Logs.layers(data)).containsExactly("A 0.0-2.5 sand", "A 2.5-8.0 clay");
    assertThat(Logs.tests(data)).containsExactly("50/12 R");
  }

  @Test
  void namesHolesAfterTheirSheets() {
    byte[] book = Workbooks.of("BH-1", "층후|토질\n3|모래", "BH-2", "층후|토질\n4|점토");
    assertThat(Logs.layers(GroundData.read(Logs.file(book))))
        .containsExactly("BH-1 0.0-3.0 sand", "BH-2 0.0-4.0 clay");
  }

  @Test
  void locatesAWorkbooksErrorsByRowAndColumn() {
    byte[] book = Workbooks.of("SPT", "심도(m)|N값\n1|46264");
    assertThat(Logs.errors(book)).containsExactly("log.txt:2:2 input.spt.date");
    assertThat(Logs.errors(Arrays.copyOf(book, 200)))
        .containsExactly("log.txt:1:1 input.table.workbook");
  }
}
