package io.pilebook.cli;

import static io.pilebook.site.ScratchProject.design;
import static io.pilebook.site.ScratchProject.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.pilebook.project.StarterNames;
import io.pilebook.site.ScratchProject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(Commands.class)
  void everyCommandHasHelpInBothLanguagesAndIsInTheManual(Commands command) throws IOException {
    assertThat(Run.in(folder, command.word(), "--help").out())
        .startsWith("Usage: pilebook " + command.word());
    assertThat(Run.in(folder, "--lang", "ko", "help", command.word()).out())
        .startsWith("사용법: pilebook " + command.word());
    assertThat(Files.readString(Path.of("docs/commands.md"))).contains("| `" + command.word());
    assertThat(Files.readString(Path.of("docs/commands.ko.md"))).contains("| `" + command.word());
  }

  @ParameterizedTest
  @CsvSource({
    "biuld, Unknown command: biuld",
    "check, Missing argument: PATH",
    "build --out, Missing argument: --out DIR",
    "build --fast, not understood: --fast",
    "check x --lang fr, no messages in 'fr'",
    "serve --port 70000, Not a port number",
    "new timber p.md, Unknown pile type",
    "size ., is a folder",
    "completion fish, no completion for fish"
  })
  void badUsageIsExplained(String line, String message) {
    Run run = Run.in(folder, line.split(" "));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message, "hint: ");
    assertThat(run.out()).isEmpty();
  }

  @Test
  void printsItsVersion() {
    assertThat(Run.in(folder, "--version").out())
        .matches("pilebook (dev|\\d+\\.\\d+\\.\\d+\\S*)\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ko", "en"})
  void everyStarterBuildsAsItIsAndPasses(String language) throws IOException {
    assertThat(Run.in(folder, "init", "새 사업", "--lang", language).out())
        .contains("pilebook build \"새 사업\"");
    ScratchProject project = new ScratchProject(folder.resolve("새 사업"));
    for (String type : StarterNames.ALL) {
      assertThat(project.run("new", type, "content/more/" + type, "--lang", language).status())
          .isZero();
    }
    assertThat(project.build("--strict").out()).endsWith("; O.K 7\n");
    assertThat(project.run("check", "content").out()).doesNotContain("warning");
    assertThat(project.page("more/drilled/index.html").select("html").attr("lang"))
        .isEqualTo(language);
    assertThat(project.read(".github/workflows/pilebook.yml")).contains("pilebook build --strict");
  }

  @Test
  void startersOverwriteNothing() throws IOException {
    ScratchProject project =
        new ScratchProject(folder).write(".gitignore", "mine").write("content/a.md", "mine");
    assertThat(project.run("init").out()).contains("Kept the existing .gitignore");
    assertThat(project.run("init").status()).isEqualTo(2);
    assertThat(project.run("new", "driven", "content/a.md").status()).isEqualTo(2);
    assertThat(project.read(".gitignore") + project.read("content/a.md")).isEqualTo("minemine");
  }

  @Test
  void theSizedPilePassesAndAShorterOneDoesNot() throws IOException {
    ScratchProject project = new ScratchProject(folder);
    String design = design("P", 300).replaceAll("(?s)axial:\n.*?loads:", "loads:");
    Run run = project.write("p.md", design).run("size", "p.md", "--json");
    double length = json(run.out()).at("/length/value").asDouble();
    assertThat(run.status()).isZero();
    assertThat(
            project
                .write("p.md", design.replace("6 m }", length + " m }"))
                .run("check", "p.md")
                .status())
        .isZero();
    assertThat(
            project
                .write("p.md", design.replace("6 m }", (length - 0.5) + " m }"))
                .run("check", "p.md")
                .status())
        .isOne();

    Run hopeless = project.edit("p.md", "300 kN", "9000 kN").run("size", "p.md", "--json");
    assertThat(hopeless.status()).isOne();
    assertThat(json(hopeless.out()).get("length").isNull()).isTrue();
    assertThat(project.run("size", "p.md").out()).contains("no length passes", "7.50 m");
  }

  @Test
  void importsABoreholeAsYamlOrJson() throws IOException {
    ScratchProject project =
        new ScratchProject(folder)
            .write(
                "bh.csv", "hole,top (m),bottom (m),description\nBH-1,0,3.5,모래\nBH-1,3.5,9,풍화암\n");
    assertThat(project.run("import", "bh.csv", "--hole", "BH-1").out())
        .contains("ground:", "weathered_rock");
    JsonNode layer = json(project.run("import", "bh.csv", "--json").out()).at("/holes/0/layers/1");
    assertThat(layer.get("bottom").asDouble()).isEqualTo(9);
    assertThat(project.run("import", "bh.csv", "--hole", "BH-9").status()).isEqualTo(2);
  }

  @Test
  void printsTheSchema() throws IOException {
    assertThat(json(Run.in(folder, "schema").out()).get("properties").has("pile")).isTrue();
  }

  @Test
  void verifiesThePublishedExamples() {
    Run run = Run.in(folder, "verify");
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .contains(
            "528.9 kN", "529.4 kN", "independent", "assisted", "fitted", "differs", "Circular")
        .doesNotContain("N.G");
  }

  /** With {@code -Ddocs.update=true} this rewrites the page. */
  @ParameterizedTest
  @CsvSource({"docs/clauses.md, en", "docs/clauses.ko.md, ko"})
  void theClauseTableInTheManualIsCurrent(Path page, String language) throws IOException {
    String current = Run.in(folder, "methods", "--markdown", "--lang", language).out();
    if (Boolean.getBoolean("docs.update")) {
      Files.writeString(page, current);
    }
    assertThat(Files.readString(page))
        .as("run ./pilebook methods --markdown --lang %s > %s", language, page)
        .isEqualTo(current);
  }

  @Test
  void listsTheClausesOnTheConsole() {
    assertThat(Run.in(folder, "methods", "--lang", "ko").out()).contains("KDS 11 50 20", "설계자 판단");
  }

  @ParameterizedTest
  @ValueSource(strings = {"bash", "powershell"})
  void completionKnowsCommandsOptionsAndPileTypes(String shell) {
    assertThat(Run.in(folder, "completion", shell).out())
        .contains("serve", "--no-pdf", "micropile");
  }
}
