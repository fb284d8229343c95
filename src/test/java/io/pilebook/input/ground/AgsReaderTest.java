package io.pilebook.input.ground;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.input.MemoryProject;
import io.pilebook.input.Samples;
import io.pilebook.input.yaml.Tree;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AgsReaderTest {
  private static final String LAYERS =
      "GROUP,GEOL¶HEADING,LOCA_ID,GEOL_TOP,GEOL_BASE,GEOL_DESC¶UNIT,,m,m,¶";
  private static final String INCREMENTS =
      "GROUP,ISPT¶HEADING,LOCA_ID,ISPT_TOP,ISPT_NVAL,ISPT_SEAT,ISPT_MAIN,ISPT_NPEN,ISPT_INC1,ISPT_INC2,"
          + "ISPT_INC3,ISPT_PEN1,ISPT_PEN2,ISPT_PEN3,ISPT_PEN4,ISPT_PEN5,ISPT_PEN6,ISPT_REP¶"
          + "UNIT,,m,,,,mm,,,,mm,mm,mm,mm,mm,mm,¶";

  @Test
  void readsAgs4() {
    GroundData data = Logs.read(Samples.AGS4);
    assertThat(data.ids()).containsExactly("B1", "C1");
    assertThat(Logs.layers(data)).containsExactly("B1 0.0-3.0 clay", "B1 3.0-9.0 sand");
    assertThat(data.holes().get(0).strata().get(1).description()).isEqualTo("Dense \"clean\" SAND");
    assertThat(Logs.tests(data)).containsExactly("0", "50/9 R");
    assertThat(Logs.cones(data)).containsExactly("0.02 1500 30", "0.04 2500 -");
  }

  @Test
  void readsAgs3WithItsContinuedLines() {
    GroundData data = Logs.read(Samples.AGS3);
    assertThat(Logs.layers(data)).containsExactly("B1 0.0-4.0 silt");
    assertThat(Logs.tests(data)).containsExactly("6", "50/21.5 R");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # NVAL, SEAT, MAIN, NPEN, PEN3, PEN4, REP
          81,,,,,,                                     | 81
          0,0,0,450,,,                                 | 0
          0,,,,,,                                      | 0
          ,4,17,450,,,                                 | 17
          79,,,40,,,                                   | 79/4 R
          12,,,45,,,                                   | 12
          52,,,300,,,                                  | 52
          0,25,50,275,75,50,                           | 50/12.5 R
          0,25,0,60,,,                                 | 25/6 R
          ,,,,,,50/280                                 | 50/28 R
          50,,,,,,50/280                               | 50/28 R
          0,,,,,,50/120mm                              | 50/12 R
          50/25,,,,,,                                  | 50/2.5 R
          >50,,,,,,                                    | 50 R
          ,,,,,,"20 (10,13/20 for 50mm)"               | 20/5 R
          ,,,,,,0 (10 for 100mm/0 for 0mm)             | 10/10 R
          ,,,,,,"0 (9,16/0 for 0mm)"                   | 25/15 R
          """)
  void tellsARefusalFromAZero(String fields, String read) {
    String headings =
        "GROUP,ISPT¶HEADING,LOCA_ID,ISPT_TOP,ISPT_NVAL,ISPT_SEAT,ISPT_MAIN,ISPT_NPEN,ISPT_PEN3,ISPT_PEN4,ISPT_REP¶UNIT,,m,,,,mm,mm,mm,¶";
    assertThat(Logs.tests(Logs.read(headings + "DATA,B1,1.0," + fields))).containsExactly(read);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # NVAL, SEAT, MAIN, NPEN, INC1 to 3, PEN1 to 6, REP
          12,4,12,450,4,5,7,150,150,150,,,,"4,5,7 N=12"              | 12
          ,,,450,4,5,7,150,150,150,,,,                               | 12
          ,,,450,4,5,7,,,,,,,                                        | 12
          ,,20,450,,,,,,75,75,,,                                     | 20
          20,,20,200,,,20,75,75,50,,,,                               | 20 R
          ,70,,380,30,40,,50,30,75,75,75,75,"0 (70 for 80mm/,,,)"    | 70/8 R
          0,70,,380,30,40,,50,30,75,75,75,75,                        | 70/8 R
          ,50,,,50,,,0,,,,,,                                         | 50/15 R
          ,25,25,0,25,0,,0,0,0,0,0,0,25/0mm                          | 25/0 R
          0,,,,,,,,,,,,,Refusal                                      | 50 R
          ,25,50,395,,,,75,75,75,75,75,75,                           | 50/24.5 R
          0,1,0,450,1,0,0,75,75,75,75,75,75,                         | 0
          0,2,,,2,,,75,,,,,,                                         | 0
          ,,8,,,,,,,,,,,8/30                                         | 8
          50,,,0.365,,,,,,,,,,                                       | 50/21.5 R
          """)
  void losesNoRefusalAndReadsNoNAboveTheOneStated(String fields, String read) {
    assertThat(Logs.tests(Logs.read(INCREMENTS + "DATA,B1,1.0," + fields))).containsExactly(read);
  }

  @Test
  void aBadRowRefusesItsOwnHoleAlone() {
    assertThat(refusals(Samples.AGS4.replace("MN/m2", "")))
        .containsExactly("C1 log.txt:21:1 input.ground.no_unit");
    assertThat(refusals(Samples.AGS4.replace(",\"Alluvium\"", "")))
        .containsExactly("B1 log.txt:13:1 input.ground.row_width");
    assertThat(refusals(Samples.AGS4.replace("4.00", "4,00")))
        .containsExactly("B1 log.txt:19:13 input.ground.number");
    assertThat(refusals(LAYERS + "DATA,A,0,2,SAND¶DATA,,2,3,CLAY¶DATA,B,0,2,SAND"))
        .containsExactly("A log.txt:5:1 input.ground.blank");
    assertThat(refusals(LAYERS + "DATA,A,0,2,SAND¶DATA,B,0,2,\"Dense SAND and GRA"))
        .containsExactly("B log.txt:5:1 input.ground.row_width");
  }

  @Test
  void anInchMarkSwallowsNoRow() {
    GroundData data =
        Logs.read(
            LAYERS
                + "DATA,A,0,2,\"GRAVEL of 3\"\"¶DATA,B,0,2,\"CLAY, 6\" casing\"¶DATA,C,0,2,SILT");
    assertThat(Logs.layers(data))
        .containsExactly("A 0.0-2.0 gravel", "B 0.0-2.0 clay", "C 0.0-2.0 silt");
  }

  @Test
  void saysWhatItAssumedOrLeftOut() {
    GroundData data =
        Logs.read(
            LAYERS.replace("m,m", ",")
                + "DATA,A,0,20,Dense SAND¶DATA,T,0,0.4,CLAY¶DATA,T,0.4,0.4,End¶DATA,A,20,,End");
    assertThat(Logs.layers(data)).containsExactly("A 0.0-20.0 sand", "T 0.0-0.4 clay");
    assertThat(notes(data)).contains("logs.unit", "input.ground.no_thickness", "logs.ags.no_base");
    assertThat(
            notes(
                Logs.read(LAYERS + "DATA,A,0,2,SAND¶" + INCREMENTS + "DATA,A,1" + ",".repeat(14))))
        .contains("logs.ags.no_blows");
  }

  @Test
  void twoColumnsOfOneHeadingMustAgree() {
    String twice = LAYERS.replace("GEOL_DESC", "GEOL_BASE");
    assertThat(Logs.layers(Logs.read(twice + "DATA,B,0,5,5"))).containsExactly("B 0.0-5.0 ?");
    assertThat(Logs.errors(twice + "DATA,B,0,5,9"))
        .containsExactly("log.txt:4:12 logs.ags.repeated");
  }

  @Test
  void keepsTheGroundLevel() {
    GroundData data =
        Logs.read(
            "GROUP,LOCA¶HEADING,LOCA_ID,LOCA_GL¶UNIT,,m¶DATA,A,-3.70¶DATA,B,tbc¶DATA,C,¶DATA,D,9999");
    assertThat(data.holes())
        .extracting(hole -> hole.elevation().map(Tree.Scalar::text).orElse("?"))
        .containsExactly("-3.7 m", "?", "?", "?");
    assertThat(notes(data)).filteredOn("logs.level"::equals).hasSize(2);
  }

  @Test
  void theLastUnitOfAgs3MayStandOnALineOfItsOwn() {
    GroundData data =
        Logs.read("**HOLE¶*HOLE_ID,*HOLE_GL,*HOLE_STIM¶<UNITS>,m,¶\"hhmm\"¶BH1,3.9,\"\"");
    assertThat(data.ids()).containsExactly("BH1");
    assertThat(data.holes().get(0).elevation().map(Tree.Scalar::text)).contains("3.9 m");
  }

  @Test
  void aWordThatAgs3CutInTwoIsJoined() {
    String cut = Samples.AGS3.replace("Soft grey", "Weak SAND").replace("SILT", "STONE");
    assertThat(Logs.read(cut).holes().get(0).strata().get(0))
        .extracting(Stratum::description, Stratum::soil)
        .containsExactly("Weak SANDSTONE", Optional.empty());
  }

  @Test
  void pushesAreOneSoundingUnlessTheyOverlap() {
    String first =
        "GROUP,SCPT¶HEADING,LOCA_ID,SCPG_TESN,SCPT_DPTH,SCPT_RES¶UNIT,,,m,MPa¶DATA,C,1,1,2¶DATA,C,1,2,3¶";
    assertThat(Logs.read(first + "DATA,C,2,2.5,20").ids()).containsExactly("C");
    GroundData two = Logs.read(first + "DATA,C,2,1.5,20¶DATA,C,2,2.5,30");
    assertThat(two.ids()).containsExactly("C (1)", "C (2)");
    assertThat(Logs.cones(two)).containsExactly("1 2000 -", "2 3000 -");
  }

  static List<String> notes(GroundData data) {
    return data.notes().stream().map(note -> note.message().key()).toList();
  }

  private static List<String> refusals(String content) {
    return Logs.read(content).refused().entrySet().stream()
        .map(hole -> hole.getKey() + " " + MemoryProject.summaries(hole.getValue()).get(0))
        .toList();
  }
}
