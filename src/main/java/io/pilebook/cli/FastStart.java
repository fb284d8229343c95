package io.pilebook.cli;

import io.pilebook.files.Folders;
import io.pilebook.history.QuietSystem;
import io.pilebook.model.Pile;
import io.pilebook.text.Language;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.lib.PersonIdent;

/**
 * Makes the class-data archive that the launchers start Java with. One child process builds a
 * sample project to list the classes that a build loads, and a second dumps them.
 */
public final class FastStart {
  private static final String REHEARSE = "--rehearse";
  private static final String SAMPLE = "/io/pilebook/starters/rehearsal.md";

  private FastStart() {}

  /** Takes the archive's path. If no archive can be made, an empty file stops further attempts. */
  public static void main(String[] arguments)
      throws IOException, InterruptedException, GitAPIException {
    if (arguments[0].equals(REHEARSE)) {
      rehearse(Path.of(arguments[1]));
      return;
    }
    Path archive = Path.of(arguments[0]).toAbsolutePath();
    Path cache = Files.createDirectories(Folders.parentOf(archive));
    Path scratch = Files.createTempDirectory(cache, "rehearsal");
    try {
      Path classes = scratch.resolve("classes.txt");
      Path made = scratch.resolve("archive");
      boolean dumped =
          java(
                  "-XX:TieredStopAtLevel=1",
                  "-XX:DumpLoadedClassList=" + classes,
                  FastStart.class.getName(),
                  REHEARSE,
                  scratch.resolve("project").toString())
              && java(
                  "-Xshare:dump",
                  "-XX:SharedClassListFile=" + classes,
                  "-XX:SharedArchiveFile=" + made);
      try (DirectoryStream<Path> earlier = Files.newDirectoryStream(cache, "start-*.jsa")) {
        earlier.forEach(FastStart::delete);
      }
      Files.move(
          dumped ? made : Files.createFile(scratch.resolve("none")),
          archive,
          StandardCopyOption.ATOMIC_MOVE);
    } finally {
      try (Stream<Path> files = Files.walk(scratch)) {
        files.sorted(Comparator.reverseOrder()).forEach(FastStart::delete);
      }
    }
  }

  /**
   * Windows will not delete a read-only file, as archives and git objects are; one in use stays.
   */
  private static void delete(Path path) {
    path.toFile().setWritable(true);
    path.toFile().delete();
  }

  private static boolean java(String... arguments) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path")));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start()
            .waitFor()
        == 0;
  }

  private static void run(Path project, String... arguments) {
    Terminal.Channel nowhere =
        new Terminal.Channel(OutputStream.nullOutputStream(), StandardCharsets.UTF_8);
    Main.run(new Terminal(project, nowhere, nowhere, Language.KO, false), arguments);
  }

  private static void rehearse(Path project) throws IOException, GitAPIException {
    Path content = Files.createDirectories(project.resolve(Folders.CONTENT));
    try (InputStream sample = Objects.requireNonNull(FastStart.class.getResourceAsStream(SAMPLE))) {
      Files.copy(sample, content.resolve("rehearsal.md"));
    }
    run(project, "build"); // A lone page takes a path of its own.
    run(project, "init");
    for (Pile.Type type : Pile.Type.values()) {
      run(project, "new", type.id(), Folders.CONTENT + "/" + type.id() + ".md");
    }
    QuietSystem.install();
    try (Git git = Git.init().setDirectory(project.toFile()).call()) {
      PersonIdent author = new PersonIdent("Pilebook", "");
      git.add().addFilepattern(".").call();
      git.commit()
          .setMessage("Rehearsal")
          .setAuthor(author)
          .setCommitter(author)
          .setSign(false)
          .setNoVerify(true)
          .call();
    }
    run(project, "build");
    run(project, "build");
    run(project, "check", Folders.CONTENT, "--json");
    Main.main(new String[] {"--version"});
  }
}
