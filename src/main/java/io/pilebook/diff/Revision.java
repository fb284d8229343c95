package io.pilebook.diff;

import static io.pilebook.text.Text.text;

import io.pilebook.history.History;
import io.pilebook.history.Snapshot;
import io.pilebook.input.DesignFile;
import io.pilebook.input.DesignReader;
import io.pilebook.input.FileSource;
import io.pilebook.input.RefusedFileException;
import io.pilebook.project.Attempt;
import io.pilebook.project.Outcome;
import io.pilebook.project.ProjectKeys;
import io.pilebook.project.RefusalException;
import io.pilebook.text.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A design as it stood at one time, calculated by today's program.
 *
 * @param name as the user typed it; empty for the working file
 * @param commit the full id; empty for the working file
 */
public record Revision(String name, String commit, Attempt attempt, DesignFile file) {
  /** The working file, whose outcome is already known. */
  public static Revision working(Attempt attempt, Path project, FileSource files)
      throws IOException {
    return new Revision("", "", attempt, read(attempt.outcome().file(), project, files));
  }

  /**
   * The design in a git revision, with the ground files and settings of that revision; empty if it
   * was not there.
   *
   * @throws RefusalException if git knows no such revision
   */
  public static Optional<Revision> committed(History history, String name, Path file, String source)
      throws IOException {
    Snapshot snapshot =
        history.snapshot(name).orElseThrow(() -> new RefusalException("diff.revision", name));
    Optional<Path> then = history.locate(file, snapshot);
    if (then.isEmpty()) {
      return Optional.empty();
    }
    Path project = snapshot.projectOf(then.get());
    FileSource files =
        path -> {
          if (!path.startsWith(project)) {
            throw RefusedFileException.outside();
          }
          return snapshot.read(path);
        };
    return Optional.of(
        new Revision(
            name,
            snapshot.id(),
            Attempt.of(project, files, then.get(), source),
            read(then.get(), project, files)));
  }

  public Outcome outcome() {
    return attempt.outcome();
  }

  Text label() {
    if (commit.isEmpty()) {
      return text("diff.working");
    }
    String id = commit.substring(0, History.SHORT_ID);
    return Text.literal(commit.startsWith(name) ? id : name + " (" + id + ")");
  }

  private static DesignFile read(Path file, Path project, FileSource files) throws IOException {
    return new DesignReader(ProjectKeys.SCHEMA, files, project).read(file);
  }
}
