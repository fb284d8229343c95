package io.pilebook.history;

import io.pilebook.files.Folders;
import io.pilebook.files.Hashes;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Where a project's repository is. Finding and stamping it loads nothing of JGit.
 *
 * @param git the {@code .git} folder, or in a linked work tree or submodule, the one it points to
 */
public record GitFolder(Path workTree, Path git) {
  private static final String POINTER = "gitdir:";

  public static Optional<GitFolder> around(Path project) throws IOException {
    for (Path at = Folders.real(project); at != null; at = at.getParent()) {
      Path git = at.resolve(".git");
      String pointer = Files.isRegularFile(git) ? read(git) : "";
      if (pointer.startsWith(POINTER)) {
        git = at.resolve(pointer.substring(POINTER.length()).strip()).normalize();
      }
      if (Files.isRegularFile(git.resolve("HEAD"))) {
        return Optional.of(new GitFolder(at, git));
      }
    }
    return Optional.empty();
  }

  /** Changes whenever a commit, a checkout, a tag or a fetch may have changed the history. */
  public String stamp() throws IOException {
    Path shared = git.resolve(read(git.resolve("commondir")).strip());
    List<String> parts = new ArrayList<>();
    parts.add(read(git.resolve("HEAD")));
    parts.add(read(shared.resolve("packed-refs")));
    parts.add(read(shared.resolve("shallow")));
    parts.add(read(shared.resolve("reftable/tables.list")));
    for (Path ref : Folders.filesIn(shared.resolve("refs"))) {
      parts.add(Folders.nameOf(shared, ref));
      parts.add(read(ref));
    }
    return Hashes.of(parts);
  }

  /** The name that git has for a file, with Hangul composed. */
  String nameOf(Path file) throws IOException {
    return Folders.nameOf(workTree, Folders.real(file));
  }

  private static String read(Path file) throws IOException {
    return Files.isRegularFile(file)
        ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
        : "";
  }
}
