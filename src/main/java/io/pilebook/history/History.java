package io.pilebook.history;

import io.pilebook.files.Folders;
import io.pilebook.files.Hashes;
import io.pilebook.input.RefusedFileException;
import io.pilebook.project.RefusalException;
import io.pilebook.report.Provenance;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.jgit.errors.AmbiguousObjectException;
import org.eclipse.jgit.errors.IncorrectObjectTypeException;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.errors.RevisionSyntaxException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.jspecify.annotations.Nullable;

/** A repository as it was when it was opened. Safe for use from several threads. */
public final class History implements Closeable {
  public static final int SHORT_ID = 8;

  /** The newest commit, which a repository lacks until something is committed. */
  private record Head(Snapshot files, Lineage lineage) {}

  private final GitFolder folder;
  private final Repositories repositories = new Repositories();
  private final Repository repository;
  private final RevWalk walk;
  private final @Nullable Head head;
  private final Map<String, List<Lineage.Stop>> changes = new HashMap<>();
  private final Map<String, Snapshot> snapshots = new HashMap<>();

  public History(GitFolder folder, Path project) throws IOException {
    this.folder = folder;
    this.repository = repositories.of(folder);
    this.walk = new RevWalk(repository);
    walk.setRetainBody(false);
    ObjectId newest = repository.resolve(Constants.HEAD);
    String within = folder.nameOf(project);
    this.head =
        newest == null
            ? null
            : new Head(
                new Snapshot(repositories, folder, newest, within),
                new Lineage(repository, walk, newest, within));
  }

  /**
   * The commits that changed a design or, since the design began, any other file that it reads;
   * newest first.
   */
  public synchronized List<Provenance.Commit> commits(Path design, List<Path> others)
      throws IOException {
    List<Lineage.Stop> own = changesOf(design);
    if (own.isEmpty()) {
      return List.of();
    }
    TreeMap<Integer, RevCommit> byAge = new TreeMap<>();
    own.forEach(stop -> byAge.put(stop.age(), stop.commit()));
    int first = byAge.lastKey();
    for (Path other : others) {
      changesOf(other).forEach(stop -> byAge.put(stop.age(), stop.commit()));
    }
    List<Provenance.Commit> commits = new ArrayList<>();
    for (RevCommit commit : byAge.headMap(first, true).values()) {
      commits.add(describe(commit));
    }
    return commits;
  }

  /** The file's {@link Hashes#ofContent} in the newest commit; empty if it is not there. */
  public synchronized String committedContent(Path file) throws IOException {
    Path path = folder.workTree().resolve(folder.nameOf(file));
    try {
      return head != null && head.files().has(path)
          ? Hashes.ofContent(head.files().read(path))
          : "";
    } catch (RefusedFileException | RefusalException tooLargeOrNotFetched) {
      return "";
    }
  }

  /**
   * The files of a revision such as {@code HEAD~1}, a tag or a commit; empty if there is none.
   *
   * @throws RefusalException if a partial clone has not fetched them
   */
  public synchronized Optional<Snapshot> snapshot(String revision) throws IOException {
    ObjectId id;
    try {
      id = repository.resolve(revision + "^{commit}");
    } catch (RevisionSyntaxException
        | AmbiguousObjectException
        | IncorrectObjectTypeException
        | MissingObjectException e) {
      return Optional.empty();
    }
    if (id != null && !snapshots.containsKey(id.name())) {
      try {
        snapshots.put(id.name(), new Snapshot(repositories, folder, id, ""));
      } catch (MissingObjectException e) {
        throw Snapshot.notFetched(id.name());
      }
    }
    return Optional.ofNullable(id).map(found -> snapshots.get(found.name()));
  }

  /** Where a file of the work tree was in a revision, under whatever name it had then. */
  public synchronized Optional<Path> locate(Path file, Snapshot revision) throws IOException {
    List<String> names = new ArrayList<>(List.of(folder.nameOf(file)));
    for (Lineage.Stop stop : stopsOf(folder.nameOf(file))) {
      if (stop.commit().name().equals(revision.id())) {
        names.add(0, stop.name());
        break;
      }
      names.add(stop.name());
    }
    return names.stream()
        .distinct()
        .map(folder.workTree()::resolve)
        .filter(revision::has)
        .findFirst();
  }

  @Override
  public synchronized void close() {
    walk.close();
    repositories.close();
  }

  private List<Lineage.Stop> changesOf(Path file) throws IOException {
    String name = folder.nameOf(file);
    List<Lineage.Stop> known = changes.get(name);
    if (known == null) {
      known =
          changesInSubmodule(name, stopsOf(name).stream().filter(Lineage.Stop::changed).toList());
      changes.put(name, known);
    }
    return known;
  }

  /** Of the commits that moved a file's submodule, those that changed the file. */
  private List<Lineage.Stop> changesInSubmodule(String name, List<Lineage.Stop> moves)
      throws IOException {
    Optional<String> submodule = head == null ? Optional.empty() : head.files().submoduleOf(name);
    if (submodule.isEmpty()) {
      return moves;
    }
    List<Lineage.Stop> changes = new ArrayList<>();
    Optional<Snapshot.Blob> before = Optional.empty();
    for (int i = moves.size() - 1; i >= 0; i--) {
      Optional<Snapshot.Blob> after =
          new Snapshot(repositories, folder, moves.get(i).commit(), submodule.get())
              .blob(folder.workTree().resolve(name));
      if (!after.equals(before)) {
        changes.add(0, moves.get(i));
      }
      before = after;
    }
    return changes;
  }

  /** A file in a submodule has the way of the submodule. */
  private List<Lineage.Stop> stopsOf(String name) throws IOException {
    return head != null && head.files().has(folder.workTree().resolve(name))
        ? head.lineage().follow(head.files().submoduleOf(name).orElse(head.files().spelling(name)))
        : List.of();
  }

  /** The date is the author's own, so that it is the same wherever the site is built. */
  private Provenance.Commit describe(RevCommit commit) throws IOException {
    walk.parseBody(commit);
    PersonIdent author = commit.getAuthorIdent();
    return new Provenance.Commit(
        commit.name().substring(0, SHORT_ID),
        LocalDate.ofInstant(author.getWhenAsInstant(), author.getZoneId()),
        Folders.composed(author.getName()),
        Folders.composed(commit.getShortMessage()));
  }
}
