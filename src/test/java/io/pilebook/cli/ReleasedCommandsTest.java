package io.pilebook.cli;

import static io.pilebook.site.ScratchProject.design;
import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.site.ScratchProject;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands, flags and exit codes of the first release, which scripts rely on. */
class ReleasedCommandsTest {
  private ScratchProject project;

  @BeforeEach
  void write(@TempDir Path folder) throws Exception {
    project =
        new ScratchProject(folder)
            .write("content/ok.md", design("OK", 100))
            .write("content/ng.md", design("NG", 90_000))
            .write("broken/content/a.md", design("Broken", 100).replace("length: 6 m", "length: 6"))
            .write(
                "log.csv",
                "Borehole,Top (m),Bottom (m),Soil,N\nBH-1,0,5,sand,20\nBH-2,0,7,sand,30\n");
    project.commit("First");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --version                            | 0 | pilebook
      --help                               | 0 | build
      check --help --lang ko               | 0 | --json
      init fresh                           | 0 | pilebook.yaml
      new driven content/a.md              | 0 | a.md
      new drilled content/a.md             | 0 | a.md
      new augered content/a.md             | 0 | a.md
      new micropile content/a.md           | 0 | a.md
      new granular content/a.md            | 0 | a.md
      new timber content/a.md              | 2 | ''
      import log.csv --hole BH-2           | 0 | ground:
      import log.csv --json                | 0 | "BH-1"
      import absent.csv                    | 2 | ''
      check content/ok.md                  | 0 | O.K
      check content/ok.md content/ng.md    | 1 | N.G
      check content --json                 | 1 | "verdict":"NG"
      check content broken --json          | 2 | "verdict":"ERROR"
      size content/ok.md --json            | 0 | "length":{"value":
      size content/ng.md                   | 1 | ''
      build --no-pdf                       | 0 | index.html
      build . --out public --strict        | 1 | public
      build broken --no-pdf                | 2 | ''
      build --out log.csv/site             | 3 | ''
      serve . --port 0 --out content       | 2 | ''
      diff content/ok.md HEAD              | 0 | O.K
      diff content/ng.md HEAD HEAD --json  | 0 | "text_changed":false
      diff content/ok.md absent            | 2 | ''
      methods                              | 0 | KDS 11 50 20
      methods --markdown                   | 0 | ---
      verify                               | 0 | ''
      schema                               | 0 | "properties"
      completion                           | 0 | complete
      completion zsh                       | 0 | complete
      completion powershell                | 0 | Register-ArgumentCompleter
      build --unknown                      | 2 | ''
      unknown                              | 2 | ''
      """)
  void endsAsItDid(String command, int status, String printed) {
    Run run = project.run(command.split(" "));

    assertThat(run.status()).as(run.err()).isEqualTo(status);
    assertThat(run.out()).contains(printed);
    assertThat(run.err().contains("--help"))
        .as("refused as bad usage: %s", run.err())
        .isEqualTo(command.contains("--unknown"));
  }
}
