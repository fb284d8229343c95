package io.pilebook.serve;

import io.pilebook.files.Folders;
import io.pilebook.history.GitFolder;
import io.pilebook.site.build.SiteBuilder;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Notices changes by looking at file times. Java's own watch service takes seconds on macOS, and
 * hears nothing from a network drive.
 */
final class Watcher implements Runnable {
  private static final long SHORTEST_PAUSE = TimeUnit.MILLISECONDS.toNanos(25);

  /** A large project is looked at less often, so that watching never takes much of a core. */
  private static final int PAUSE_PER_LOOK = 8;

  private record Seen(Map<Path, List<Object>> files, String git) {}

  private final SiteBuilder builder;
  private final Runnable changed;
  private Seen last;

  Watcher(SiteBuilder builder, Runnable changed) {
    this.builder = builder;
    this.changed = changed;
    this.last = look();
  }

  @Override
  public void run() {
    try {
      while (true) {
        long start = System.nanoTime();
        Seen now = look();
        long cost = System.nanoTime() - start;
        if (!now.equals(last)) {
          last = now;
          changed.run();
        }
        TimeUnit.NANOSECONDS.sleep(Math.max(SHORTEST_PAUSE, PAUSE_PER_LOOK * cost));
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  private Seen look() {
    Path project = builder.project();
    Set<Path> roots = new HashSet<>(builder.filesReadOutsideContent());
    Stream.of(Folders.CONTENT, Folders.TEMPLATES, Folders.SETTINGS)
        .map(project::resolve)
        .forEach(roots::add);
    Map<Path, List<Object>> files = new HashMap<>();
    try {
      for (Path root : roots) {
        if (Files.exists(root)) {
          list(root.toRealPath(), files);
        }
      }
      Optional<GitFolder> git = GitFolder.around(project);
      return new Seen(files, git.isPresent() ? git.get().stamp() : "");
    } catch (IOException | OutOfMemoryError inTheMiddleOfAChangeOrABuild) {
      return new Seen(files, "");
    }
  }

  private static void list(Path root, Map<Path, List<Object>> files) throws IOException {
    Files.walkFileTree(
        root,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (!Folders.isHidden(file)) {
              files.put(file, List.of(attributes.size(), attributes.lastModifiedTime()));
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException gone) {
            return FileVisitResult.CONTINUE;
          }
        });
  }
}
