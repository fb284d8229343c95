package io.pilebook.input.ground;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.input.Samples;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class GefReaderTest {
  @Test
  void findsColumnsByQuantityAndAppliesEachColumnsOwnVoid() {
    GroundData data = GroundData.read(Logs.file(Samples.GEF.getBytes(StandardCharsets.ISO_8859_1)));
    assertThat(data.ids()).containsExactly("S7");
    assertThat(data.soundings().get(0).readings()).hasSize(3);
    assertThat(Logs.cones(data))
        .as("without the pre-excavated part")
        .containsExactly("0.6 9999 20", "0.7 3000 -");
  }

  @Test
  void readsSpacedColumnsWithoutSleeveFriction() {
    assertThat(
            Logs.cones(
                Logs.read(
                    "#GEFID=1¶#COLUMNINFO=1,m,length,1¶#COLUMNINFO=2,kPa,cone, measured,2¶#EOH¶ 2.0000e-002 \t8.0e+001 ")))
        .containsExactly("0.02 80 -");
  }

  @Test
  void aUnitMayHaveItsNameAfterIt() {
    GroundData data = Logs.read(Samples.GEF.replace("0.5, m,", "0.65, m (meter),"));
    assertThat(Logs.cones(data)).containsExactly("0.7 3000 -");
  }

  @Test
  void warnsOfFewerRowsThanTheHeaderPromises() {
    assertThat(AgsReaderTest.notes(Logs.read(Samples.GEF.replace("#EOH", "#LASTSCAN= 4\n#EOH"))))
        .doesNotContain("logs.gef.short");
    assertThat(AgsReaderTest.notes(Logs.read(Samples.GEF.replace("#EOH", "#LASTSCAN= 5\n#EOH"))))
        .contains("logs.gef.short");
  }

  @Test
  void keepsTheGroundLevel() {
    GroundData data = Logs.read(Samples.GEF.replace("#EOH", "#ZID= 31000, -4.25, 0.01\n#EOH"));
    assertThat(data.hole("S7").orElseThrow().elevation().orElseThrow().text()).isEqualTo("-4.25 m");
  }

  @Test
  void refusesWhatIsCutShortOrIsNoConeTest() {
    assertThat(Logs.errors(Samples.GEF.replace(";3.0;!\n", "")))
        .containsExactly("log.txt:17:1 input.ground.row_width");
    assertThat(Logs.errors("#GEFID=1¶#COLUMN=2")).containsExactly("log.txt:2:1 input.gef.no_end");
    assertThat(Logs.errors(Samples.GEF.replace("weerstand, 2", "weerstand, 13")))
        .containsExactly("log.txt:13:1 input.gef.no_cone");
    assertThat(Logs.errors(Samples.GEF.replace("MPa", "kN")))
        .containsExactly("log.txt:6:1 input.table.bad_unit");
  }
}
