package io.pilebook.input.ground;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.input.LinkedFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A grid of depths and holes, whose headings do not say what it holds. */
class BareGridTest {
  private static final String LOG = "공번,지층명,하단심도(m)¶BH-1,풍화토,5¶BH-2,풍화토,6¶¶";
  private static final String LAYERS = "BH-1: 풍화토 0~5; BH-2: 풍화토 0~6";
  private static final String WHOLE = "심도(m),BH-1,BH-2¶1,8,12¶2,25,31¶";
  private static final String READ = "BH-1: 풍화토 0~5, 1@8, 2@25; BH-2: 풍화토 0~6, 1@12, 2@31";

  private static GroundData named(String name, String grid) {
    return GroundData.read(List.of(file("log.csv", LOG), file(name, grid)));
  }

  private static LinkedFile file(String name, String content) {
    return new LinkedFile(
        Path.of(name), content.replace('¶', '\n').getBytes(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "심도(m),BH-1,BH-2¶1,27.5,31.2¶2,22,25",
        "심도(m),BH-1,BH-2¶1,35,80¶2,45,95",
        "심도(m),BH-1,BH-2¶1,85/12,100/65¶2,50/20,90/40",
        "심도(m),BH-1,BH-2¶1,35%,40%¶2,45%,20%",
        "(단위: %)¶심도(m),BH-1,BH-2¶1,35,40¶2,45,20",
        "공번,1,2¶BH-1,180,240¶BH-2,210,320",
        "SPT 시료의 함수비¶심도(m),BH-1,BH-2¶1,27.5,31.2¶2,22,25"
      })
  void anotherQuantityIsLeftOutAndSaysWhy(String grid) {
    GroundData data = Logs.read(LOG + grid);

    assertThat(Sites.of(data)).isEqualTo(LAYERS);
    assertThat(Sites.warnings(data)).containsExactly("input.left.grid");
    assertThat(Logs.errors(grid)).singleElement().asString().endsWith("input.spt.unnamed");
  }

  @Test
  void aTitleAUnitOrANameSaysThatItIsN() {
    for (GroundData data :
        List.of(
            Logs.read(LOG + "N치¶" + WHOLE),
            Logs.read(LOG + "SPT N¶" + WHOLE),
            Logs.read(LOG + WHOLE.replace("BH-1,BH-2", "BH-1(회),BH-2(회)")),
            named("spt.csv", WHOLE))) {
      assertThat(Sites.of(data)).isEqualTo(READ);
      assertThat(Sites.warnings(data)).isEmpty();
    }
  }

  @Test
  void soDoesTheWayThatBlowsAreWritten() {
    GroundData data = Logs.read(LOG + WHOLE.replace("31", "50/12"));

    assertThat(Sites.of(data)).isEqualTo(READ.replace("31", "50/12"));
    assertThat(Sites.warnings(data)).isEmpty();
  }

  @Test
  void bareCountsAreReadWithAWarning() {
    GroundData data = Logs.read(LOG + WHOLE);

    assertThat(Sites.of(data)).isEqualTo(READ);
    assertThat(Sites.warnings(data)).containsExactly("input.read.grid");
    assertThat(Logs.errors("N치¶" + WHOLE.replace("31", "64"))).isEmpty();
  }

  @Test
  void butNeverBesideCountsThatAreKnown() {
    GroundData data = Logs.read(LOG + "심도(m),BH-1,BH-2¶1.5,30,33¶2.5,28,29¶¶N치¶" + WHOLE);

    assertThat(Sites.of(data)).isEqualTo(READ);
    assertThat(Sites.warnings(data)).containsExactly("input.left.grid");
  }
}
