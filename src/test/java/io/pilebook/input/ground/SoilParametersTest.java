package io.pilebook.input.ground;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.input.MemoryProject;
import io.pilebook.model.GroundKeys;
import io.pilebook.model.LayerKeys;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SoilParametersTest {
  private static final String LOG = "¶¶공번,지층명,토질,심도¶A,퇴적층,실트질 점토,0~5¶A,퇴적층,실트질 모래,5~8¶A,풍화암층,,8~12";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "구분,단위중량 γt (kN/㎥),점착력 c (kPa),내부마찰각 Φ (°)¶퇴적층(점토),17,25,-¶퇴적층(모래),18,0,30¶풍화암,21,30,33",
        "지층,,단위중량(kN/m3),강도정수,¶,,,c(kPa),φ(°)¶퇴적층,점토,17,25,-¶,모래,18,-,30¶풍화암,,21,30,33",
        "구분,단위,퇴적점토,퇴적모래,풍화암¶단위중량,kN/m3,17,18,21¶점착력,kPa,25,0,30¶내부마찰각,°,-,30,33",
        "토질,단위중량(kN/m3),su(kPa),내부마찰각(도)¶점성토,17,25,¶사질토,18,,30¶풍화암,21,,33"
      })
  void givesEachLayerTheValuesOfItsKind(String table) {
    assertThat(Sites.of(Logs.read(table + LOG)))
        .isEqualTo(
            "A: 퇴적층 0~5 unit_weight=17 su=25, 퇴적층 5~8 unit_weight=18 friction_angle=30,"
                + " 풍화암층 8~12 unit_weight=21 friction_angle=33");
  }

  @Test
  void takesNothingFromRowsThatCompeteAndNamesThoseUnused() {
    GroundData data = Logs.read("지층,단위중량(kN/m3)¶풍화암,20¶풍화암층,21¶연암,23" + LOG);
    assertThat(Sites.of(data)).doesNotContain("unit_weight");
    assertThat(Sites.warnings(data))
        .containsExactly("input.left.parameters_twice", "input.left.parameters_unused");
  }

  @Test
  void neverGivesFillTheValuesOfANaturalSoil() {
    assertThat(Sites.of(Logs.read("토질,단위중량(kN/m3)¶사질토,19¶¶공번,지층,토질,층후¶A,매립층,모래,2")))
        .isEqualTo("A: 매립층 0~2");
  }

  @Test
  void saysWhenItsBlowCountReplacesReadings() {
    GroundData data = Logs.read("지층,단위중량(kN/m3),설계N치¶풍화암,21,50" + LOG + "¶¶공번,심도,N값¶A,9,40");
    assertThat(Sites.of(data)).contains("풍화암층 8~12 unit_weight=21 n=50");
    assertThat(Sites.warnings(data)).containsExactly("input.read.design_n");
  }

  @Test
  void aBadRowRefusesOnlyTheHolesThatUseIt() {
    GroundData data = Logs.read("지층,단위중량¶풍화암,21" + LOG + "¶B,풍화토,,0~9");
    assertThat(data.refused()).containsOnlyKeys("A");
    assertThat(data.ids()).containsExactly("B");
  }

  @Test
  void yieldsToWhateverTheDesignGives() {
    MemoryProject project =
        new MemoryProject()
            .with("log.csv", LOG.replace('¶', '\n'))
            .with("values.csv", "지층,단위중량(kN/m3)\n퇴적층,17\n풍화암,21");
    assertThat(
            project
                .fields(
                    "ground: { file: [log.csv, values.csv], layers: [{ soil: sand, unit_weight: 19 kN/m3 }] }")
                .items(GroundKeys.LAYERS))
        .extracting(layer -> layer.get(LayerKeys.UNIT_WEIGHT).value())
        .containsExactly(17.0, 19.0, 21.0);
  }
}
