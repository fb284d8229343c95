package io.pilebook.input.ground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pilebook.input.BadFileException;
import io.pilebook.input.DesignFile;
import io.pilebook.input.MemoryProject;
import io.pilebook.input.Samples;
import io.pilebook.model.GroundKeys;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.LevelKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.testing.Designs;
import io.pilebook.text.Language;
import io.pilebook.text.Wording;
import io.pilebook.units.UnitSystem;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GroundImportTest {
  private static final Wording KOREAN = new Wording(Language.KO, UnitSystem.SI);

  private static GroundImport of(String content, String hole) {
    return GroundImport.read(
        Logs.file(content.getBytes(StandardCharsets.UTF_8)), Optional.ofNullable(hole));
  }

  @Test
  void printsDesignValuesThatComeWithoutALog() {
    GroundImport values = of("지층,단위중량(kN/m3),점착력(kPa)\n퇴적점토,17,25", null);
    assertThat(values.yaml(KOREAN))
        .endsWith("    - { name: 퇴적점토, soil: clay, unit_weight: 17 kN/m³, su: 25 kPa }\n");
    assertThat(values.json())
        .isEqualTo(
            """
        {"holes":[],"soundings":[],"parameters":[{"hole":null,"name":"퇴적점토","soil":"clay",\
        "values":{"unit_weight":"17 kN/m³","su":"25 kPa"}}]}""");
  }

  private static String filled(String block) {
    return block
        .replace("soil: TODO", "soil: sand")
        .replace("unit_weight: TODO", "unit_weight: 18 kN/m3")
        .replace("water_table: TODO", "water_table: 2 m")
        .replace("su: TODO", "su: 40 kPa")
        .replace("qu: TODO", "qu: 20 MPa")
        .replace("n: TODO", "n: 11");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "type: driven, material: steel_pipe, diameter: 508 mm, thickness: 12 mm",
        "type: drilled, diameter: 1 m",
        "type: augered, material: phc, diameter: 500 mm, water_cement: 68 %"
      })
  void aDesignCalculatesOnceEveryTodoIsFilledIn(String pile) {
    String block =
        of("공번,심도(m),지층명\nA,0~2,매립층\nA,2~4,점토층\nA,4~8,풍화토\nA,8~20,풍화암", null).yaml(KOREAN);
    assertThat(Designs.refusedKeys(filled(block) + "pile: { length: 12 m, " + pile + " }"))
        .isEmpty();
  }

  @Test
  void asksOnceForEachKindOfStratumHoweverManyHolesThereAre() {
    StringBuilder table = new StringBuilder("공번,심도(m),지층명,토질\n");
    for (int hole = 1; hole <= 9; hole++) {
      table.append("H,0~2,퇴적층,점토\nH,2~5,퇴적층,모래\nH,5~20,풍화토,\n".replace("H", "BH-" + hole));
    }
    String block = of(table + "\n공번,심도(m),N값\nBH-1,1,10\nBH-1,3,30", null).yaml(KOREAN);
    assertThat(block.lines().filter(line -> line.contains(": TODO")).map(String::strip))
        .hasSize(4)
        .contains("- { name: 풍화토, soil: residual_soil, unit_weight: TODO, n: TODO }");
    assertThat(block).contains("su_from (kPa): terzaghi_peck 61.0", "dunham_15 34.0");
    assertThat(new MemoryProject().design(filled(block)).variants())
        .extracting(hole -> hole.fields().items(GroundKeys.LAYERS).get(1).get(LayerKeys.N).blows())
        .as("measured where there is a reading, and assumed elsewhere")
        .containsExactly(30.0, 11.0, 11.0, 11.0, 11.0, 11.0, 11.0, 11.0, 11.0);
  }

  @Test
  void aCavityIsNotOfOneKindWithTheRockAroundIt() {
    String block =
        of("공번,심도(m),지층명,토질\nA,0~2,보통암,석회암\nA,2~4,보통암,공동\nA,4~9,보통암,회색 석회암", null).yaml(KOREAN);
    assertThat(block.lines().filter(line -> line.contains("soil: TODO"))).hasSize(2);
    assertThat(block).contains("{ name: 보통암 - 공동, bottom: 4 m }");
  }

  @Test
  void printsJsonInMetresAndKilopascals() {
    assertThat(of(Samples.GEF, null).json())
        .isEqualTo(
            "{'holes':[],'soundings':[{'id':'S7','readings':3,'depth_from':0.4,'depth_to':0.7,'qc_max':9999}]}"
                .replace('\'', '"'));
    assertThat(of(Samples.CSV, "BH-1").json().replace('"', '\''))
        .startsWith(
            "{'holes':[{'id':'BH-1','layers':[{'top':0,'bottom':2,'name':'매립층','description':'매립층','soil':null},")
        .endsWith("{'depth':9,'n':50,'refusal':true}]}],'soundings':[]}");
  }

  @Test
  void printsABlockThatIsRefusedUntilEveryTodoIsFilledIn() {
    String block = of(Samples.CSV, null).yaml(KOREAN);
    assertThat(new MemoryProject().design(block).errors()).isNotEmpty();
    DesignFile filled = new MemoryProject().design(filled(block));
    assertThat(filled.errors()).isEmpty();
    assertThat(filled.variants())
        .extracting(variant -> variant.fields().get(GroundKeys.NAME))
        .containsExactly("BH-1", "BH-2");
    assertThat(filled.fields().items(GroundKeys.LAYERS).get(2).get(LayerKeys.N).blows())
        .isEqualTo(35);
  }

  @Test
  void quotesTextAndShowsAGapAsALayerToFillIn() {
    String block =
        of("hole,top (m),bottom (m),name\nA: #1,1,2,\"it's {clay}, soft\"", null).yaml(KOREAN);
    Fields fields = new MemoryProject().design(block).fields();
    assertThat(fields.get(GroundKeys.NAME)).isEqualTo("A: #1");
    assertThat(fields.items(GroundKeys.LAYERS))
        .extracting(layer -> layer.get(LayerKeys.NAME))
        .containsExactly("A: #1 0 m 아래 미기재 구간", "it's {clay}, soft");
  }

  @Test
  void printsConeReadingsThatReadBack() {
    Fields last =
        new MemoryProject()
            .design(of(Samples.AGS4, "C1").yaml(KOREAN))
            .fields()
            .items(GroundKeys.CPT)
            .get(1);
    assertThat(last.get(GroundKeys.CPT_QC).value()).isEqualTo(2500);
  }

  @Test
  void printsTheGroundLevel() {
    String block = of(Samples.GEF.replace("#EOH", "#ZID= 31000, -4.25\n#EOH"), null).yaml(KOREAN);
    assertThat(new MemoryProject().design(block).fields().get(LevelKeys.ELEVATION).value())
        .isEqualTo(-4.25);
  }

  @Test
  void refusesAHoleThatIsNotThere() {
    assertThatThrownBy(() -> of(Samples.CSV, "BH-01"))
        .isInstanceOf(BadFileException.class)
        .hasMessageContaining("no_hole");
  }
}
