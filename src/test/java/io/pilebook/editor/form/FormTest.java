package io.pilebook.editor.form;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Schema;
import io.pilebook.project.ProjectKeys;
import io.pilebook.results.Json;
import io.pilebook.text.Bundles;
import io.pilebook.text.Language;
import io.pilebook.text.Text;
import io.pilebook.text.Wording;
import io.pilebook.units.UnitSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FormTest {
  private static final Schema SCHEMA = ProjectKeys.SCHEMA;

  @ParameterizedTest
  @EnumSource
  void everyDeclaredKeyHasAPlace(Language language) throws IOException {
    JsonNode form = json(new Form(SCHEMA, new Wording(language, UnitSystem.SI)).json());
    assertThat(form.findValuesAsText("path"))
        .containsAll(SCHEMA.keys().stream().map(Key::path).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "ground.layers, 두께(m), thickness, m",
    "ground.layers, 단위중량 (tf/m3), unit_weight, tf/m3",
    "ground.layers, 토질, soil, ''",
    "ground.layers, Friction angle, friction_angle, ''",
    "loads, Mx [kN·m], moment_x, kN·m",
    "loads, 축력(ton), axial, ton",
    "loads, 비틀림 (tf·m), null, tf·m",
    "loads, 두께, null, ''"
  })
  void aPastedHeadingNamesItsKeyAndUnit(String list, String heading, String key, String unit)
      throws IOException {
    JsonNode match = json(Headings.match(SCHEMA, list, List.of(heading))).get(0);
    assertThat(match.get("key").asText()).isEqualTo(key);
    assertThat(match.get("note").asText()).isEqualTo(unit);
  }

  @ParameterizedTest
  @CsvSource({
    "KO, title는 tags과 다르다, ‘제목’은 ‘태그’와 다르다",
    "KO, title를 date으로 적는다, ‘제목’을 ‘작성일’로 적는다",
    "KO, volume: true이면 data/title.csv, ‘합본’: ‘예’면 data/title.csv",
    "EN, the title and document.client, the title and ‘Client’"
  })
  void aSentenceCallsKeysByTheirLabels(Language language, String written, String shown) {
    FormWording words = new FormWording(SCHEMA, new Wording(language, UnitSystem.SI));
    assertThat(words.say(Text.literal(written), "document.number")).isEqualTo(shown);
  }

  @Test
  void everyMessageThatThePageAsksForExists() throws IOException {
    Pattern asked = Pattern.compile("\\bt\\(\"([\\w.]+)\"");
    try (Stream<Path> files = Files.walk(Path.of("src/main/resources/io/pilebook/editor"))) {
      for (Path script : files.filter(file -> file.toString().endsWith(".js")).toList()) {
        assertThat(asked.matcher(Files.readString(script)).results().map(call -> call.group(1)))
            .as("%s", script)
            .allMatch(key -> Bundles.has("page." + key, Language.KO));
      }
    }
  }

  private static JsonNode json(Object value) throws IOException {
    return new ObjectMapper().readTree(Json.line(value));
  }
}
