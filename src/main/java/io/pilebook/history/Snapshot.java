package io.pilebook.history;

import io.pilebook.files.Folders;
import io.pilebook.input.FileSource;
import io.pilebook.input.Limit;
import io.pilebook.input.RefusedFileException;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.treewalk.filter.PathFilterGroup;
import org.eclipse.jgit.treewalk.filter.TreeFilter;

/** The files of one commit, at the paths that they would have in the work tree. */
public final class Snapshot implements FileSource {
  private final Repository repository;
  private final Path workTree;
  private final String id;
  private final Map<String, ObjectId> blobs = new HashMap<>();

  Snapshot(Repository repository, Path workTree, RevCommit commit, String folder)
      throws IOException {
    this.repository = repository;
    this.workTree = workTree;
    this.id = commit.name();
    try (TreeWalk tree = new TreeWalk(repository)) {
      tree.reset(commit.getTree());
      tree.setRecursive(true);
      tree.setFilter(within(folder));
      while (tree.next()) {
        if ((tree.getRawMode(0) & FileMode.TYPE_MASK) == FileMode.TYPE_FILE) {
          blobs.put(Folders.composed(tree.getPathString()), tree.getObjectId(0));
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
    return blobs.containsKey(Folders.nameOf(workTree, file));
  }

  /** The project that a file belonged to in this commit, by the rule of the work tree. */
  public Path projectOf(Path file) {
    for (Path at = file.getParent(); at != null && at.startsWith(workTree); at = at.getParent()) {
      if (has(at.resolve(Folders.SETTINGS)) || file.startsWith(at.resolve(Folders.CONTENT))) {
        return at;
      }
    }
    return Folders.parentOf(file);
  }

  @Override
  public byte[] read(Path file) throws IOException {
    ObjectId blob = blobs.get(Folders.nameOf(workTree, file));
    if (blob == null) {
      throw new NoSuchFileException(file.toString());
    }
    try (ObjectReader reader = repository.newObjectReader()) {
      ObjectLoader loader = reader.open(blob);
      if (loader.getSize() > Limit.FILE_MEGABYTES.bytes()) {
        throw new RefusedFileException(Limit.FILE_MEGABYTES.message(), Limit.FILE_MEGABYTES.hint());
      }
      return loader.getBytes();
    }
  }
}
