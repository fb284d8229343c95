package io.pilebook.project;

import static io.pilebook.testing.Designs.unchecked;
import static io.pilebook.testing.Designs.value;
import static io.pilebook.testing.Designs.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.Verdict;
import io.pilebook.calc.figure.Point;
import io.pilebook.calc.figure.SitePlan;
import io.pilebook.methods.analyses.reactions.Reactions;
import io.pilebook.model.Design;
import io.pilebook.model.Group;
import io.pilebook.model.Load;
import io.pilebook.studies.footings.FootingResult;
import io.pilebook.testing.Designs;
import io.pilebook.testing.Outcomes;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables in the shapes that MIDAS, ETABS and SAP2000 export. */
class ReactionFilesTest {
  private static final String MIDAS =
      "\uFEFFNode,Load,FX(kN),FY(kN),FZ(kN),MX(kN·m),MY(kN·m),MZ(kN·m)\n";
  private static final String ETABS =
      """
      TABLE:  Joint Reactions
      Story,Label,Unique Name,Output Case,Case Type,Step Type,Step Number,FX,FY,FZ,MX,MY,MZ
      ,,,,,,,kN,kN,kN,kN-m,kN-m,kN-m
      Base,1,3,Dead,LinStatic,,,0,0,1000,0,0,0
      Base,1,3,Modal,LinModEigen,Mode,1,5,5,9000,0,0,0
      Base,1,3,Modal,LinModEigen,Mode,2,5,5,-9000,0,0,0
      Base,1,3,EQX,LinStatic,Step By Step,1,0,0,-200,0,0,0
      Base,1,3,EQX,LinStatic,Step By Step,2,0,0,-400,0,0,0
      Base,1,3,RSY,LinRespSpec,Max,,0,20,0,100,0,0
      Base,1,3,Envelope,Combination,Max,,0,0,1400,0,0,0
      Base,1,3,Envelope,Combination,Min,,0,0,600,0,0,0
      Base,1,3,G+Q,Combination,,,0,0,1200,0,0,0
      """;
  private static final String FOUR = "group: { rows: 2, columns: 2, spacing: 2 m }\n";

  private static Outcome read(String table, String keys) {
    return Outcomes.of(
        FootingsTest.SITE + FOUR + "footings: { file: r.csv, " + keys + " }",
        "",
        Map.of("r.csv", table.getBytes(StandardCharsets.UTF_8)));
  }

  private static List<String> errors(Outcome outcome) {
    return outcome.errors().stream().map(error -> error.message().key()).toList();
  }

  /**
   * A column 3 m high carries, at its top, 1,000 kN at (0.2, −0.1) and a push of (30, 10) kN. The
   * piles under a cap 1 m deep must balance that load, whatever the convention.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        MIDAS + "7,DL(ST),%s\n",
        "Joint,OutputCase,CaseType,F1,F2,F3,M1,M2,M3\nText,Text,Text,KN,KN,KN,KN-m,KN-m,KN-m\n7,DL,LinStatic,%s\n"
      })
  void theSignsSatisfyStatics(String table) {
    double[] at = {0.2, -0.1, 3};
    double[] force = {30, 10, -1000};
    // The support holds the column with −F and −r × F.
    String reactions =
        String.format(
            Locale.ROOT,
            "%f,%f,%f,%f,%f,0",
            -force[0],
            -force[1],
            -force[2],
            -(at[1] * force[2] - at[2] * force[1]),
            -(at[2] * force[0] - at[0] * force[2]));
    Design design =
        read(table.formatted(reactions), "cases: { DL: D }, weight: 0 kN, height: 1 m")
            .design()
            .orElseThrow();
    Load load =
        design.loads().stream().filter(each -> each.name().equals("DL")).findFirst().orElseThrow();
    List<Double> piles = Reactions.of(design, new Sheet()).onEachPile().apply(load);
    List<Group.Position> places = design.group().orElseThrow().piles();
    assertThat(List.of(load.shearX(), load.shearY())).containsExactly(30.0, 10.0);
    assertThat(IntStream.range(0, 4).mapToDouble(i -> piles.get(i) * places.get(i).x()).sum())
        .isCloseTo(1000 * 0.2 + 30 * 4, within(1e-4));
    assertThat(IntStream.range(0, 4).mapToDouble(i -> piles.get(i) * places.get(i).y()).sum())
        .isCloseTo(1000 * -0.1 + 10 * 4, within(1e-4));
  }

  @Test
  void stepsAreAlternativesModesAreLeftOutAndAnUnnamedLoadIsWarnedOf() {
    Outcome outcome = read(ETABS, "cases: { Dead: D, EQX: E }");
    assertThat(outcome.footings()).extracting(FootingResult::name).containsExactly("1");
    assertThat(value(outcome.calculation(), "load.service_max"))
        .isCloseTo((1000 + 0.7 * 400) / 4, within(1e-9));
    assertThat(warnings(outcome.calculation())).contains("footings.stated.unnamed");
    assertThat(unchecked(outcome.calculation())).contains("footings.weight");
    Outcome stated = read(ETABS, "cases: { Dead: D, EQX: E, RSY: none }, weight: 0 kN");
    assertThat(warnings(stated.calculation())).doesNotContain("footings.stated.unnamed");
    assertThat(unchecked(stated.calculation())).doesNotContain("footings.weight");
  }

  @Test
  void aSpectrumsShearAndMomentAddUpWhateverTheirPrintedSigns() {
    assertThat(
            value(
                read(ETABS, "cases: { Dead: D, RSY: E }, height: 1 m").calculation(),
                "load.service_max"))
        .isCloseTo(250 + 0.7 * (100 + 20) / 4, within(1e-6));
  }

  @Test
  void aCombinationIsALoadButAnEnvelopeOrAModeIsRefused() {
    assertThat(value(read(ETABS, "cases: { G+Q: 상시 }").calculation(), "load.service_max"))
        .isEqualTo(300);
    assertThat(read(ETABS, "cases: { Envelope: service }").errors())
        .extracting(error -> error.position().line())
        .containsExactly(11);
    assertThat(errors(read(ETABS, "cases: { Dead: D, Modal: E }")))
        .containsExactly("footings.read.mode");
    assertThat(errors(read(ETABS, "cases: { Daed: D }"))).containsExactly("footings.read.no_case");
    assertThat(errors(read(MIDAS + "1,gLCB1(max),0,0,1,0,0,0\n", "cases: { gLCB1(max): service }")))
        .containsExactly("footings.read.envelope");
  }

  @Test
  void tonnesTabsAndDecimalCommasGiveTheSameLoad() {
    for (String table :
        List.of(
            "Node\tLoad\tFX (tonf)\tFY (tonf)\tFZ (tonf)\tMX (tonf·m)\tMY (tonf·m)\tMZ (tonf·m)\r\n1\tDL\t0\t0\t100.50\t0\t0\t0\r\n",
            "Joint;OutputCase;CaseType;F1;F2;F3;M1;M2;M3\nText;Text;Text;Tonf;Tonf;Tonf;Tonf-m;Tonf-m;Tonf-m\n1;DL;LinStatic;0;0;100,5;0;0;0\n")) {
      assertThat(value(read(table, "cases: { DL: D }").calculation(), "load.service_max"))
          .isCloseTo(100.5 * 9.80665 / 4, within(1e-6));
    }
  }

  @Test
  void aBadCellNamesItsFootingAndCaseAndSparesTheOthers() {
    Outcome outcome =
        read(
            MIDAS
                + "1,DL,0,0,900,0,0,0\n1,LL,0,0,90,0,0,0\n2,DL,0,0,900,0,0,0\n2,LL,0,0,#REF!,0,0,0\n3,DL,0,0,900,0,0,0\n",
            "cases: { DL: D, LL: L }");
    assertThat(outcome.footings())
        .extracting(FootingResult::verdict)
        .containsExactly(Verdict.OK, Verdict.ERROR, Verdict.ERROR);
    assertThat(outcome.errors()).extracting(error -> error.position().line()).containsExactly(5, 6);
    assertThat(outcome.wording().plain(outcome.errors().get(0).message()))
        .contains("Footing 2", "LL");
    assertThat(outcome.wording().plain(outcome.errors().get(1).message()))
        .contains("Footing 3", "LL");
  }

  @Test
  void aSumThatDisagreesAndATwistAreSaid() {
    String table =
        MIDAS
            + "1,DL,0,0,900,0,0,12\n2,DL,0,0,0,0,0,0\nSUMMATION OF REACTION FORCES PRINTOUT,,,,,,,\n,Load,FX(kN),FY(kN),FZ(kN),,,\n,DL,0,0,%s,,,\n";
    Outcome whole = read(table.formatted(900), "cases: { DL: D }");
    assertThat(whole.footings()).hasSize(1);
    assertThat(unchecked(whole.calculation())).contains("footings.torsion");
    assertThat(warnings(whole.calculation())).doesNotContain("footings.stated.sum");
    assertThat(warnings(read(table.formatted(1800), "cases: { DL: D }").calculation()))
        .contains("footings.stated.sum");
  }

  @Test
  void someSupportsMayBeAMatsPilesAndTheRestFootings() {
    String table =
        MIDAS
            + "1,DL,0,0,900,0,0,0\n11,DL,0,0,300,0,0,0\n12,DL,0,0,500,0,0,0\n13,DL,0,0,400,0,0,0\n";
    Outcome outcome =
        Outcomes.of(
            FootingsTest.SITE
                + """
        footings:
          - { file: r.csv, coordinates: n.csv, cases: { DL: D }, name: F, piles: 2 }
          - { file: r.csv, coordinates: n.csv, cases: { DL: D }, name: Mat, mat: true, supports: [11, 12, 13], weight: 30 kN }
        """,
            "",
            Map.of(
                "r.csv",
                table.getBytes(StandardCharsets.UTF_8),
                "n.csv",
                "Node,X(m),Y(m),Z(m)\n1,0,0,0\n11,10,0,0\n12,12,0,0\n13,11,3,0\n"
                    .getBytes(StandardCharsets.UTF_8)));
    assertThat(outcome.footings()).extracting(FootingResult::name).containsExactly("F1", "Mat");
    assertThat(value(outcome.footings().get(1).calculation(), "load.service_max")).isEqualTo(510);
    assertThat(
            Designs.figures(outcome.calculation(), SitePlan.class)
                .get(0)
                .footings()
                .get(1)
                .centre())
        .isEqualTo(new Point(11, 1));
  }

  @Test
  void loadCasesMayComeFromATable() {
    Outcome outcome =
        Outcomes.of(
            FootingsTest.SITE + FOUR + "load_cases: c.csv",
            "",
            Map.of(
                "c.csv",
                "하중,종류,연직력(kN),My(kN·m)\n자중,고정,1000,-\n바람,W,0,400\n"
                    .getBytes(StandardCharsets.UTF_8)));
    assertThat(value(outcome.calculation(), "load.service_max"))
        .isCloseTo(250 + 0.65 * 100, within(1e-6));
  }

  @Test
  void aCaseThatOnlyAnotherEntryNamesIsWarnedOf() {
    String table =
        MIDAS + "1,DL,0,0,900,0,0,0\n2,DL,0,0,900,0,0,0\n1,LL,0,0,90,0,0,0\n2,LL,0,0,90,0,0,0\n";
    String entries =
        FootingsTest.SITE
            + FOUR
            + """
        footings:
          - { file: r.csv, cases: { DL: D, LL: L } }
          - { file: r.csv, supports: [2], cases: { DL: D MORE } }
        """;
    Map<String, byte[]> files = Map.of("r.csv", table.getBytes(StandardCharsets.UTF_8));
    assertThat(warnings(Outcomes.of(entries.replace(" MORE", ""), "", files).calculation()))
        .contains("footings.stated.unnamed");
    assertThat(
            warnings(Outcomes.of(entries.replace(" MORE", ", LL: none"), "", files).calculation()))
        .doesNotContain("footings.stated.unnamed");
  }

  @Test
  void aMovingLoadThatIsLeftOutIsWarnedOfAndACombinationIsNot() {
    String table = MIDAS + "1,DL,0,0,900,0,0,0\n1,%s(max),0,0,500,0,0,0\n";
    assertThat(warnings(read(table.formatted("MV"), "cases: { DL: D }").calculation()))
        .contains("footings.stated.unnamed");
    assertThat(warnings(read(table.formatted("gLCB1"), "cases: { DL: D }").calculation()))
        .doesNotContain("footings.stated.unnamed");
  }

  @Test
  void anOlderTablesBoundIsNotTakenForASignedCase() {
    String table =
        """
        Story,Joint Label,Unique Name,Load Case/Combo,FX,FY,FZ,MX,MY,MZ
        ,,,,kN,kN,kN,kN-m,kN-m,kN-m
        Base,1,1,Dead,0,0,3000,0,0,0
        Base,1,1,SPECY Max,0,200,100,400,0,0
        """;
    assertThat(errors(read(table, "cases: { Dead: D, SPECY Max: E }")))
        .containsExactly("footings.read.envelope");
  }
}
