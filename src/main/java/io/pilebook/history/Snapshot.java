package io.pilebook.history;

import io.pilebook.files.Folders;
import io.pilebook.files.Spellings;
import io.pilebook.input.FileSource;
import io.pilebook.input.Limit;
import io.pilebook.input.RefusedFileException;
import io.pilebook.project.RefusalException;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.treewalk.filter.PathFilterGroup;
import org.eclipse.jgit.treewalk.filter.TreeFilter;

/**
 * The files of one commit, at the paths that they would have in the work tree. Those of a submodule
 * are as this commit pins them.
 */
public final class Snapshot implements FileSource {
  private final Repositories repositories;
  private final GitFolder folder;
  private final String id;
  private final Map<String, ObjectId> blobs = new HashMap<>();
  private final Map<String, String> byFoldedName = new HashMap<>();
  private final Map<String, ObjectId> submodules = new HashMap<>();
  private final Map<String, Optional<Snapshot>> opened = new ConcurrentHashMap<>();

  /** Only the files in and below {@code path}, or all if it is empty. */
  Snapshot(Repositories repositories, GitFolder folder, ObjectId commit, String path)
      throws IOException {
    this.repositories = repositories;
    this.folder = folder;
    this.id = commit.name();
    Repository repository = repositories.of(folder);
    try (TreeWalk tree = new TreeWalk(repository)) {
      tree.reset(repository.parseCommit(commit).getTree());
      tree.setRecursive(true);
      tree.setFilter(within(path));
      while (tree.next()) {
        String name = Folders.composed(tree.getPathString());
        int type = tree.getRawMode(0) & FileMode.TYPE_MASK;
        if (type == FileMode.TYPE_FILE) {
          blobs.put(name, tree.getObjectId(0));
          byFoldedName.putIfAbsent(Folders.folded(name), name);
        } else if (type == FileMode.TYPE_GITLINK) {
          submodules.put(name, tree.getObjectId(0));
        }
      }
    }
  }

  /** Git may hold a folder's Hangul composed or decomposed. */
  static TreeFilter within(String folder) {
    return folder.isEmpty()
        ? TreeFilter.ALL
        : PathFilterGroup.createFromStrings(
            folder, Normalizer.normalize(folder, Normalizer.Form.NFD));
  }

  /** The commit's full id. */
  public String id() {
    return id;
  }

  public boolean has(Path file) {
    return blob(file).isPresent();
  }

  /** The project that a file belonged to in this commit, by the rule of the work tree. */
  public Path projectOf(Path file) {
    for (Path at = file.getParent();
        at != null && at.startsWith(folder.workTree());
        at = at.getParent()) {
      if (has(at.resolve(Folders.SETTINGS)) || file.startsWith(at.resolve(Folders.CONTENT))) {
        return at;
      }
    }
    return Folders.parentOf(file);
  }

  /** Throws {@link RefusalException} for a file that a partial clone has not fetched. */
  @Override
  public byte[] read(Path file) throws IOException {
    Blob blob = blob(file).orElseThrow(() -> new NoSuchFileException(file.toString()));
    try (ObjectReader reader = repositories.of(blob.folder()).newObjectReader()) {
      ObjectLoader loader = reader.open(blob.id());
      if (loader.getSize() > Limit.FILE_MEGABYTES.bytes()) {
        throw RefusedFileException.tooLarge(file);
      }
      return loader.getBytes();
    } catch (MissingObjectException e) {
      throw notFetched(id);
    }
  }

  static RefusalException notFetched(String commit) {
    return new RefusalException("site.git.partial", commit.substring(0, History.SHORT_ID));
  }

  /** A file's content, and the repository that holds it. */
  record Blob(GitFolder folder, ObjectId id) {}

  Optional<Blob> blob(Path file) {
    String name = Folders.nameOf(folder.workTree(), file);
    ObjectId blob = blobs.get(spelling(name));
    return blob != null
        ? Optional.of(new Blob(folder, blob))
        : submoduleOf(name)
            .flatMap(
                path ->
                    opened
                        .computeIfAbsent(path, this::open)
                        .flatMap(
                            inner ->
                                inner.blob(
                                    inner
                                        .folder
                                        .workTree()
                                        .resolve(name.substring(path.length() + 1)))));
  }

  /** The name as the commit has it, which may be in another letter case. */
  String spelling(String name) {
    return blobs.containsKey(name) ? name : byFoldedName.getOrDefault(Folders.folded(name), name);
  }

  Optional<String> submoduleOf(String name) {
    return submodules.keySet().stream()
        .filter(path -> Folders.folded(name).startsWith(Folders.folded(path) + "/"))
        .findFirst();
  }

  /** Empty if the submodule is not checked out, or lacks the pinned commit. */
  private Optional<Snapshot> open(String submodule) {
    try {
      Optional<GitFolder> inner =
          GitFolder.around(Spellings.resolve(folder.workTree(), Path.of(submodule)))
              .filter(found -> !found.equals(folder));
      return inner.isEmpty()
          ? Optional.empty()
          : Optional.of(
              new Snapshot(
                  repositories,
                  inner.get(),
                  Objects.requireNonNull(submodules.get(submodule)),
                  ""));
    } catch (IOException notThere) {
      return Optional.empty();
    }
  }
}
