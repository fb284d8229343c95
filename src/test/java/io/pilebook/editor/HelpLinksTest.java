package io.pilebook.editor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.pilebook.text.Language;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HelpLinksTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(Language.class)
  void everyCardAndKeyLeadsToItsPlaceInTheManual(Language language) throws IOException {
    try (RunningEditor editor = new RunningEditor(folder, language)) {
      JsonNode form = editor.ask("start", Map.of()).json().get("form");
      for (JsonNode page : form) {
        for (JsonNode node : page.get("nodes")) {
          if (node.get("members").size() + node.get("columns").size() > 0) {
            assertThat(node.get("manual").asText()).as(node.get("path").asText()).isNotEmpty();
          }
        }
      }
      Set<String> addresses = new TreeSet<>(form.findValuesAsText("manual"));
      addresses.addAll(form.findValuesAsText("reference"));
      addresses.remove("");
      assertThat(addresses).contains("keys.html#key-pile.diameter", "methods/head.html");

      Map<String, Document> pages = new HashMap<>();
      for (String address : addresses) {
        String[] parts = address.split("#");
        if (!pages.containsKey(parts[0])) {
          byte[] html = editor.get("manual/" + language.code() + "/" + parts[0]).body();
          pages.put(parts[0], Jsoup.parse(new String(html, UTF_8)));
        }
        Document page = pages.get(parts[0]);
        assertThat(page.select("article").attr("lang")).as(address).isEqualTo(language.code());
        if (parts.length > 1) {
          assertThat(page.getElementById(parts[1])).as(address).isNotNull();
        }
      }
    }
  }

  @Test
  void servesTheManualsOwnFilesAlone() throws IOException {
    try (RunningEditor editor = new RunningEditor(folder, Language.KO)) {
      assertThat(editor.get("manual/assets/manual.css").headers()).contains("text/css");
      assertThat(editor.get("manual/ko/assets/search.js").headers()).contains("text/javascript");
      assertThat(editor.get("manual/ko/docs/images/editor.png").headers()).contains("image/png");
      assertThat(editor.get("manual/ko/../../pom.xml").status()).isEqualTo(404);
      assertThat(editor.get("manual/fr/index.html").status()).isEqualTo(404);
    }
  }
}
