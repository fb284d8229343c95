package io.pilebook.input.ground;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.input.MemoryProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The layouts of Korean ground reports. */
class GroundFormsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "공번,1.0,2.0¶BH-1,5/30,8/30¶BH-2,-,50/3",
        "공번,심도(m),¶,1.0,2.0¶BH-1,5/30,8/30¶BH-2,,50/3",
        "표준관입시험 결과¶공번\\심도,1m,2m¶BH-1,5/30,8/30¶BH-2,,50/3",
        "심도(m),N값(회/cm),¶,BH-1,BH-2¶1,5/30,¶2,8/30,50/3",
        "심도(m),BH-1,,BH-2,¶,타격수,관입량,타격수,관입량¶1,5,30,,¶2,8,30,50,3",
        "BH-1,,,BH-2,¶심도(m),N값,,심도(m),N값¶1,5/30,,2,50/3¶2,8/30,,,",
        "공번,심도,N값,,공번,심도,N값¶BH-1,1,5/30,,BH-2,2,50/3¶,2,8/30,,,,",
        "심도,N값¶BH-1¶1,5/30¶2,8/30¶BH-2¶2,50/3",
        "공번: BH-1¶심도,N값¶1,5/30¶(계속)¶심도,N값¶2,8/30¶공번,BH-2¶심도,N값¶2,50/3¶이하 여백",
        "공번,심도,N값,,¶BH-1,1,5,/,30¶〃,2,8,/,30¶BH-2,2,50,/,3",
        "공번,지층명,심도(m),N치¶BH-1,매립층,1.0~1.3,5/30¶BH-1,매립층,2.0~2.3,8/30¶BH-2,풍화암,2.0~2.03,50/3"
      })
  void readsTheSameTestsFromEveryLayout(String table) {
    assertThat(Sites.of(Logs.read(table))).isEqualTo("BH-1: 1@5/30, 2@8/30; BH-2: 2@50/3");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "지층명,BH-1,BH-2¶매립층,0.0~3.5(3.5),-¶풍화토,5.5(3.5~9.0),0~6",
        "구분,BH-1,BH-2,평균¶매립층,3.5,-,3.5¶풍화토,5.5,6,5.75¶계,9,6,7.5",
        "지층,BH-1,,BH-2,¶,심도(m),층후(m),심도(m),층후(m)¶매립층,0~3.5,3.5,-,-¶풍화토,3.5~9,(5.5),0~6,6 이상",
        "구분,BH-1,BH-2,비고¶매립층,3.5E+00,-,느슨¶풍화토,5.5,6,조밀",
        "공번,지층,하단¶BH-1,매립층,3.500E+00¶,풍화토,9e0¶BH-2,풍화토,6",
        "구분,매립층,풍화토¶BH-1,3.5,5.5¶BH-2,0,6",
        "공번,출현심도(GL.-m),,시추심도¶,매립층,풍화토,¶BH-1,0,3.5,9¶BH-2,-,0,6",
        "공번,심도(m),,시추심도¶,매립층,풍화토,¶BH-1,3.5,9,9¶BH-2,-,6,6",
        "공번,매립층,풍화토¶BH-1,3.5,9¶BH-2,0,6¶※ 수치는 지층 하단심도임",
        "공번,구분,매립층,풍화토¶BH-1,심도,0~3.5,3.5~9¶,층후,3.5,5.5¶BH-2,심도,-,0~6¶,층후,-,6",
        "공번,지층명,출현심도,시추심도¶BH-1,매립층,0,9¶BH-1,풍화토,3.5,9¶BH-2,풍화토,0,6",
        "No,공번,지층명,심도(m),,비고¶1,BH-1,매립층,0,3.5,¶2,,풍화토,3.5,9,¶3,BH-2,풍 화 토,0,6,",
        "3.1 BH-1 지층¶심도,층후,지층¶0,3.5,매립층¶3.5,5.5,풍화토¶3.2 BH-2 지층¶심도,층후,지층¶6,6,풍화토"
      })
  void readsTheSameLayersFromEveryLayout(String table) {
    assertThat(Sites.of(Logs.read(table))).isEqualTo("BH-1: 매립층 0~3.5, 풍화토 3.5~9; BH-2: 풍화토 0~6");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          공번,지층명,표고(m),¶,,상단,하단¶A,매립층,2.5,-1¶A,풍화토,-1,-6         | A EL2.5: 매립층 0~3.5, 풍화토 3.5~8.5
          공번,지층명,심도¶A,매립층,EL.+2.5~-1.0¶A,풍화토,EL.(-)1.0~(-)6.0m       | A EL2.5: 매립층 0~3.5, 풍화토 3.5~8.5
          공번,심도,표고,층후,지층¶A,3.5,-1,3.5,매립층¶A,8.5,-6,5,풍화토          | A EL2.5: 매립층 0~3.5, 풍화토 3.5~8.5
          공번,표고,매립층,풍화토¶,(EL.m),하단표고,하단표고¶A,2.5,-1,-6           | A EL2.5: 매립층 0~3.5, 풍화토 3.5~8.5
          공번,심도(m),표고(m),N값¶A,1,11.5,5¶A,2,10.5,6                          | A EL12.5: 1@5, 2@6
          공번,지반고,지하수위(EL.m)¶A,12.5,10.4¶¶(단위: EL.m)¶공번,심도,N값¶A,10,7 | A EL12.5 W2.1: 2.5@7
          표고,EL.12.5m,지하수위,GL-2.1m¶층후,토질¶3,모래                          | log EL12.5 W2.1: 모래 0~3
          공번,층후,토질,지하수위(GL.m)¶A,3,모래,-2.1                              | A W2.1: 모래 0~3
          공번,층후,토질,지하수위¶A,3,모래,GL+0.5                                  | A: 모래 0~3
          공번,표고,층후,토질¶A,-999,3,모래                                        | A: 모래 0~3
          공번,심도,1차,2차,3차¶A,1,3,5,7¶A,2,20,30,20/8¶A,3,50/5,-,-              | A: 1@12, 2@50/23, 3@50/5
          공번,심도,타격횟수,,¶,,0~15cm,15~30cm,30~45cm¶A,1,3,5,7                  | A: 1@12
          (단위: 심도 m, 관입량 cm)¶공번,심도,N값¶A,2,5 | A: 2@5
          타격수와 관입량(cm)¶공번,심도,N값¶A,2,5 | A: 2@5
          구분,공번,층후,지층명,시료,N값(평균),포아송비(v)¶교대,A,3,모래층,S-1,5,0.3 | A: 모래층 0~3 poisson=0.3 n=5
          공번,층후,지층명,단위중량(kN/m3),¶,,,시험값,적용값¶A,3,모래층,18.4,18 | A: 모래층 0~3 unit_weight=18
          공번,심도,10cm,10cm,10cm¶A,1,3,5,7                                       | A: 1@15
          공번,심도,타격횟수¶A,1,3-5-7                                             | A: 1@12
          공번,지층,심도,표준관입시험,¶,,,심도,N치¶A,매립층,0~3,1,5¶,,,2,8¶,풍화토,3~9,4,30 | A: 매립층 0~3, 풍화토 3~9, 1@5, 2@8, 4@30
          공번,매립층,,풍화토,¶,층후,N치,층후,N치¶A,3.5,5,5.5,20                   | A: 매립층 0~3.5 n=5, 풍화토 3.5~9 n=20
          공번,퇴적층,,풍화토¶,점토,모래,¶A,2,3,1                                  | A: 퇴적층 점토 0~2, 퇴적층 모래 2~5, 풍화토 5~6
          공번,뻘,퇴적점토,풍화토,계¶A,4,5,6,15                                    | A: 뻘 0~4, 퇴적점토 4~9, 풍화토 9~15
          공번,수심,사석,퇴적점토¶A,7,4,5                                          | A: 사석 0~4, 퇴적점토 4~9
          교대 A1¶층후,토질¶3,모래¶교대 A2¶층후,토질¶4,점토                        | 교대 A1: 모래 0~3; 교대 A2: 점토 0~4
          """)
  void readsLevelsIncrementsAndJoinedTables(String table, String site) {
    assertThat(Sites.of(Logs.read(table))).isEqualTo(site);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          공번,지반고,심도(EL.m),N값¶A,32,1,5¶A,32,2,12       | 3:6 input.spt.rising
          심도,N값¶1,5¶2,6¶¶심도,N값¶1,7                      | 6:1 input.spt.restarts
          공번,심도,타격횟수,¶A,1,50,12                       | 2:5 input.spt.increments
          공번,심도,타격횟수,,¶A,1,3,5,¶A,2,3,5,7             | 2:5 input.spt.increments
          공번,심도,타격횟수,,,N값¶A,1,3,5,7,15               | 2:11 input.spt.sum
          공번,심도,N값¶A,1,0.4                               | 2:5 input.spt.divided
          보정 N값¶심도,BH-1¶1,5                              | 2:1 input.spt.corrected
          (단위: DL.m)¶공번,심도,N값¶A,11,5                   | 1:1 input.table.note
          공번,지층,심도,단위중량(수중)(kN/m3)¶A,매립층,0~3,8 | 1:10 input.table.word
          공번,지층,상단,하단¶A,매립층,0,-3                   | 2:9 input.ground.above
          공번,지층,심도¶A,매립층,GL+1.0~3.0                  | 2:7 input.ground.above
          공번,지층,심도¶A,매립층,0~3(2.5)                    | 2:7 input.ground.thickness
          공번,심도(m),¶,매립층,풍화토¶A,3.5,9                | 2:2 input.ground.which_depth
          지층 경계 표고¶공번,매립층,풍화토¶A,12.5,9          | 2:4 input.ground.which_depth
          공번,뻘,퇴적점토,풍화토¶A,4,5,6                     | 1:4 input.ground.maybe_layer
          공번,매립층,풍화토¶A,3,5¶,8,20                      | 3:1 input.ground.second_row
          """)
  void refusesWhatItCannotUnderstand(String table, String error) {
    assertThat(Logs.errors(table)).containsExactly("log.txt:" + error);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          공번,심도,N값,함수비¶A,1,5,20                       | input.left.column
          공번,심도,N값,N'¶A,1,5,6                            | input.left.column
          공번,심도,N값¶A,1,5¶¶공번,시료,함수비¶A,3,25        | input.left.outside
          공번,심도,N값¶A,1,5¶공번,깊이,함수비(%)¶A,3,25      | input.left.outside
          공번,심도,N값,지하수위¶A,1,5,-2                     | input.left.water
          공번,심도,N값,지하수위,공내수위¶A,1,5,2,3           | input.left.disagree
          """)
  void namesWhatItLeavesOut(String table, String warning) {
    GroundData data = Logs.read(table);
    assertThat(Sites.of(data)).isEqualTo("A: 1@5");
    assertThat(Sites.warnings(data)).containsExactly(warning);
  }

  @Test
  void warnsOfThicknessesThatLookLikeDepths() {
    assertThat(Sites.warnings(Logs.read("공번,매립층,풍화토,풍화암¶A,3,9,15")))
        .containsExactly("input.read.growing");
    assertThat(Sites.warnings(Logs.read("층후¶공번,매립층,풍화토,풍화암¶A,3,9,15"))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"B,x,모래", "B,3,모래,1", "B,,모래", "B,1,모래¶B,#REF!,점토"})
  void aBadRowRefusesOnlyItsOwnHole(String bad) {
    String table = "공번,층후,토질¶A,3,모래¶" + bad + "¶C,4,점토";
    GroundData data = Logs.read(table);
    assertThat(Sites.of(data)).isEqualTo("A: 모래 0~3; C: 점토 0~4");
    assertThat(data.refused()).containsOnlyKeys("B");
    MemoryProject project = new MemoryProject().with("log.csv", table.replace('¶', '\n'));
    String design =
        "ground: { file: log.csv, hole: %s, layers: [{ soil: sand, unit_weight: 18 kN/m3 }] }";
    assertThat(project.errors(design.replace("%s", "A"))).isEmpty();
    for (String holes : new String[] {"B", "all", "[A, B]"}) {
      assertThat(project.errors(design.replace("%s", holes)))
          .singleElement()
          .asString()
          .startsWith("log.csv:");
    }
  }
}
