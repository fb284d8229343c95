package io.pilebook.history;

import io.pilebook.files.Folders;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jgit.diff.DiffEntry;
import org.eclipse.jgit.diff.RenameDetector;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevSort;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.treewalk.filter.AndTreeFilter;
import org.eclipse.jgit.treewalk.filter.TreeFilter;
import org.jspecify.annotations.Nullable;

/**
 * Follows files back through commits and renames, as {@code git log --follow} does. The commits are
 * walked once, and each pair of trees is compared once, however many files are followed.
 */
final class Lineage {
  /** Git's own threshold, in per cent. */
  private static final int RENAME_SIMILARITY = 50;

  /** A file's name in one commit, and whether that commit changed it. */
  record Stop(RevCommit commit, int age, String name, boolean changed) {}

  private record Comparison(RevCommit parent, RevCommit commit, String folder) {}

  private final Repository repository;
  private final RevWalk walk;
  private final String project;
  private final List<RevCommit> commits = new ArrayList<>();
  private final Map<Comparison, Map<String, DiffEntry.ChangeType>> changes = new HashMap<>();
  private final Map<Comparison, Map<String, String>> renames = new HashMap<>();

  /** {@code project} is the project's folder within the repository; empty for the top. */
  Lineage(Repository repository, RevWalk walk, ObjectId head, String project) throws IOException {
    this.repository = repository;
    this.walk = walk;
    this.project = project;
    walk.sort(RevSort.TOPO);
    walk.sort(RevSort.COMMIT_TIME_DESC, true);
    walk.markStart(walk.parseCommit(head));
    for (RevCommit commit = walk.next(); commit != null; commit = walk.next()) {
      commits.add(commit);
    }
  }

  /** The way back of a file that the newest commit holds, newest first. */
  List<Stop> follow(String file) throws IOException {
    List<Stop> stops = new ArrayList<>();
    Map<RevCommit, String> pending = new HashMap<>(Map.of(commits.get(0), file));
    for (int age = 0; age < commits.size() && !pending.isEmpty(); age++) {
      RevCommit commit = commits.get(age);
      String name = pending.remove(commit);
      if (name != null) {
        try {
          stops.add(new Stop(commit, age, name, passOn(commit, name, pending)));
        } catch (MissingObjectException treelessClone) {
          // The way ends where the clone's trees do, as it does in a shallow one.
          stops.add(new Stop(commit, age, name, true));
        }
      }
    }
    return stops;
  }

  /** A merge that took the file from one side did not change it, and the other side is left. */
  private boolean passOn(RevCommit commit, String name, Map<RevCommit, String> pending)
      throws IOException {
    for (RevCommit parent : commit.getParents()) {
      if (change(parent, commit, name) == null) {
        pending.putIfAbsent(parent, name);
        return false;
      }
    }
    for (RevCommit parent : commit.getParents()) {
      boolean added = change(parent, commit, name) == DiffEntry.ChangeType.ADD;
      String before = added ? renames(parent, commit).get(name) : name;
      if (before != null) {
        pending.putIfAbsent(parent, before);
      }
    }
    return true;
  }

  private DiffEntry.@Nullable ChangeType change(RevCommit parent, RevCommit commit, String name)
      throws IOException {
    Comparison comparison =
        new Comparison(parent, commit, name.startsWith(project + "/") ? project : "");
    Map<String, DiffEntry.ChangeType> changed = changes.get(comparison);
    if (changed == null) {
      changed = new HashMap<>();
      for (DiffEntry entry : compare(comparison)) {
        changed.put(Folders.composed(entry.getNewPath()), entry.getChangeType());
      }
      changes.put(comparison, changed);
    }
    return changed.get(name);
  }

  /**
   * Old names by new, over the whole repository, since a file may come from outside the project.
   */
  private Map<String, String> renames(RevCommit parent, RevCommit commit) throws IOException {
    Comparison comparison = new Comparison(parent, commit, "");
    Map<String, String> oldNames = renames.get(comparison);
    if (oldNames == null) {
      oldNames = new HashMap<>();
      RenameDetector detector = new RenameDetector(repository);
      detector.setRenameScore(RENAME_SIMILARITY);
      detector.addAll(compare(comparison));
      for (DiffEntry entry : detect(detector)) {
        if (entry.getChangeType() == DiffEntry.ChangeType.RENAME) {
          oldNames.put(Folders.composed(entry.getNewPath()), Folders.composed(entry.getOldPath()));
        }
      }
      renames.put(comparison, oldNames);
    }
    return oldNames;
  }

  private static List<DiffEntry> detect(RenameDetector detector) throws IOException {
    try {
      return detector.compute();
    } catch (MissingObjectException partialClone) {
      return List.of();
    }
  }

  private List<DiffEntry> compare(Comparison comparison) throws IOException {
    try (TreeWalk trees = new TreeWalk(walk.getObjectReader())) {
      trees.reset(comparison.parent().getTree(), comparison.commit().getTree());
      trees.setRecursive(true);
      trees.setFilter(
          AndTreeFilter.create(Snapshot.within(comparison.folder()), TreeFilter.ANY_DIFF));
      return DiffEntry.scan(trees);
    }
  }
}
