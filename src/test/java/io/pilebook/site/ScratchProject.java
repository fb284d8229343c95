package io.pilebook.site;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.pilebook.cli.Run;
import io.pilebook.files.Folders;
import io.pilebook.files.Hashes;
import io.pilebook.history.History;
import io.pilebook.history.QuietSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.lib.PersonIdent;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** A project in a temporary folder. */
public final class ScratchProject {
  /** The micropile of the published example, whose design resistance is 529.4 kN. */
  private static final String DESIGN =
      """
      ---
      title: %s
      ground: %s
      pile: { type: micropile, diameter: 114.3 mm, thickness: 9 mm, hole_diameter: 165 mm, length: 6 m }
      axial:
        end_bearing: true
        resistance_factor: 0.45
        tip: { effective_stress: 40.5 kPa, embedment: 1 m, width: 114 mm }
      loads:
        - { name: 극한 I, limit_state: strength, axial: %d kN }
      %s
      ---
      """;

  public static final String GROUND =
      "{ name: BH-1, water_table: 0 m, water_unit_weight: 10 kN/m3, layers: ["
          + "{ soil: sand, thickness: 3 m, unit_weight: 19 kN/m3, n: 30 }, "
          + "{ soil: sand, thickness: 5 m, unit_weight: 19 kN/m3, n: 40 }] }";

  private final Path root;
  private int commits;

  public ScratchProject(Path root) {
    this.root = root;
  }

  /** O.K up to a load of 529 kN. */
  public static String design(String title, int load, String... moreLines) {
    return DESIGN.formatted(title, GROUND, load, String.join("\n", moreLines));
  }

  public static JsonNode json(String text) throws IOException {
    return new ObjectMapper().readTree(text);
  }

  /** The hash of every file below a folder, by name, but for a site's way back to its project. */
  public static Map<String, String> hashes(Path folder) throws IOException {
    Map<String, String> hashes = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file :
          files
              .filter(Files::isRegularFile)
              .filter(file -> !file.endsWith(".pilebook/project"))
              .toList()) {
        hashes.put(Folders.pathOf(folder, file), Hashes.of(Files.readAllBytes(file)));
      }
    }
    return hashes;
  }

  public Path path(String name) {
    return root.resolve(name);
  }

  public ScratchProject write(String name, String text) throws IOException {
    Files.createDirectories(path(name).getParent());
    Files.writeString(path(name), text);
    return this;
  }

  public ScratchProject copy(Path folder, String name) throws IOException {
    for (Path file : Folders.filesIn(folder)) {
      Path copy = path(name).resolve(folder.relativize(file));
      Files.createDirectories(copy.getParent());
      Files.copy(file, copy);
    }
    return this;
  }

  public ScratchProject edit(String name, String from, String to) throws IOException {
    assertThat(read(name)).contains(from);
    return write(name, read(name).replace(from, to));
  }

  public String read(String name) throws IOException {
    return Files.readString(path(name));
  }

  public Document page(String name) throws IOException {
    return Jsoup.parse(path("site/" + name));
  }

  public Run run(String... arguments) {
    return Run.in(root, arguments);
  }

  /** A build that must succeed. */
  public Run build(String... options) {
    Run run = run(Stream.concat(Stream.of("build"), Stream.of(options)).toArray(String[]::new));
    assertThat(run.status()).as(run.err()).isZero();
    return run;
  }

  public Git git() throws GitAPIException {
    QuietSystem.install();
    return Git.init().setDirectory(root.toFile()).setInitialBranch("main").call();
  }

  /** Commits all but the site, a day after the last commit, and returns the short id. */
  public String commit(String subject) throws GitAPIException, IOException {
    Instant time = Instant.parse("2026-03-01T20:00:00Z").plusSeconds(86_400L * commits++);
    PersonIdent author = new PersonIdent("설계팀", "team@example.org", time, ZoneOffset.ofHours(9));
    write(".gitignore", "site/\n");
    try (Git git = git()) {
      git.add().addFilepattern(".").call();
      git.add().setUpdate(true).addFilepattern(".").call();
      return git.commit()
          .setMessage(subject)
          .setAuthor(author)
          .setCommitter(author)
          .call()
          .name()
          .substring(0, History.SHORT_ID);
    }
  }
}
