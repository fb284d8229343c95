package io.pilebook.text;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.drawing.font.Glyphs;
import io.pilebook.methods.Registry;
import io.pilebook.project.ProjectKeys;
import io.pilebook.testing.Audit;
import io.pilebook.units.UnitSystem;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BundlesTest {
  private static final Path FOLDER = Path.of("src/main/resources/io/pilebook/messages");
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\d}");

  static List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files
          .map(file -> file.getFileName().toString().replaceAll("_(ko|en)\\.properties$", ""))
          .distinct()
          .sorted()
          .toList();
    }
  }

  private static Map<String, Set<String>> placeholders(String name, Language language)
      throws IOException {
    Properties bundle = new Properties();
    try (Reader reader =
        Files.newBufferedReader(FOLDER.resolve(name + "_" + language.code() + ".properties"))) {
      bundle.load(reader);
    }
    return bundle.stringPropertyNames().stream()
        .collect(
            Collectors.toMap(
                key -> key,
                key ->
                    PLACEHOLDER
                        .matcher(bundle.getProperty(key))
                        .results()
                        .map(found -> found.group())
                        .collect(Collectors.toSet())));
  }

  @ParameterizedTest
  @MethodSource("names")
  void translationsHaveTheSameKeysAndPlaceholders(String name) throws IOException {
    assertThat(placeholders(name, Language.KO))
        .containsExactlyInAnyOrderEntriesOf(placeholders(name, Language.EN));
    assertThat(placeholders(name, Language.KO).keySet())
        .allMatch(key -> key.startsWith(name + "."));
  }

  @ParameterizedTest
  @MethodSource("names")
  void theFontsCanPrintEveryMessage(String name) throws IOException {
    for (Language language : Language.values()) {
      for (String line :
          Files.readAllLines(FOLDER.resolve(name + "_" + language.code() + ".properties"))) {
        assertThat(Glyphs.missing(line)).as(line).isEmpty();
      }
    }
  }

  /** A merge keeps both versions of a line, and the later would silently win. */
  @ParameterizedTest
  @MethodSource("names")
  void noKeyStandsTwice(String name) throws IOException {
    for (Language language : Language.values()) {
      assertThat(Files.readAllLines(FOLDER.resolve(name + "_" + language.code() + ".properties")))
          .filteredOn(line -> line.startsWith(name + "."))
          .map(line -> line.split(" ", 2)[0])
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void everyKeyAndProvisionIsWorded() {
    Audit.wording(
        ProjectKeys.SCHEMA.keys().stream()
            .map(key -> List.of(key.label(), key.help().orElse(Text.EMPTY), key.type().expected()))
            .toList());
    Audit.wording(Registry.provisions());
  }

  @Test
  void anArgumentIsNeverInterpreted() {
    assertThat(new Wording(Language.KO, UnitSystem.SI).spans(Text.literal("$a_b$ {0} ${x}")))
        .containsExactly(new Wording.Span("$a_b$ {0} ${x}", false));
  }
}
