package io.pilebook.site.output;

import io.pilebook.files.Folders;
import io.pilebook.project.RefusalException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The output folder, held for one build. It replaces and deletes only files that an earlier build
 * wrote, and never follows a symbolic link. Safe for use from several threads.
 */
public final class Output implements Closeable {
  private static final String STATE = ".pilebook";
  private static final String LEDGER = "files";

  private final Path folder;
  private final FileChannel lock;
  private final Staging staging;
  private final Ledger ledger;
  private final Checksums checksums;

  private Output(Path folder, FileChannel lock, Checksums checksums) throws IOException {
    this.checksums = checksums;
    this.folder = folder;
    this.lock = lock;
    this.staging = new Staging(folder.resolve(STATE));
    this.ledger = new Ledger(state(LEDGER));
    staging.clear();
  }

  /**
   * Waits while another process builds into the same folder.
   *
   * @throws RefusalException if the folder holds the project's sources, someone else's files or
   *     another project's site
   */
  public static Output open(Path folder, Path project, Checksums checksums) throws IOException {
    Path real = OutputGuard.approve(folder, project);
    FileChannel lock =
        FileChannel.open(
            Files.createDirectories(real.resolve(STATE)).resolve("lock"),
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE,
            LinkOption.NOFOLLOW_LINKS);
    try {
      lock.lock();
      Output output = new Output(real, lock, checksums);
      Owner.claim(output, real, project);
      return output;
    } catch (IOException | RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  public static boolean isSite(Path folder) {
    return Files.isDirectory(folder.resolve(STATE), LinkOption.NOFOLLOW_LINKS);
  }

  /** Whether a file is still as it was written. */
  public boolean isIntact(OutputFile file) {
    return owns(file.path()) && checksums.matches(folder.resolve(file.path()), file);
  }

  /**
   * Writes files that belong together. None is replaced until all are on disk, and then they are
   * replaced in the order given, so the one most likely to be locked should come first.
   */
  public List<OutputFile> write(Map<String, byte[]> files) throws IOException {
    claim(files.keySet());
    Map<Path, Path> staged = new LinkedHashMap<>();
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Path target = folder.resolve(file.getKey());
      if (!holds(target, file.getValue())) {
        staged.put(target, staging.stage(file.getValue(), target));
      }
    }
    place(staged);
    return files.entrySet().stream()
        .map(file -> OutputFile.of(file.getKey(), file.getValue()))
        .toList();
  }

  /** Our files in and below a folder such as {@code a/p3/}. */
  public synchronized List<String> filesIn(String within) {
    return ledger.all().stream().filter(path -> path.startsWith(within)).toList();
  }

  /** Deletes these files now, if they are ours. One that is locked is left to {@link #sweep}. */
  public synchronized void withdraw(Set<String> paths) {
    for (String path : paths) {
      try {
        if (owns(path)) {
          delete(path);
        }
      } catch (IOException locked) {
        // The sweep tries again, and reports the failure.
      }
    }
  }

  /** Deletes our files that are not to be kept, and returns the failures. */
  public synchronized List<IOException> sweep(Predicate<String> keep) {
    List<IOException> failures = new ArrayList<>();
    for (String path : ledger.all()) {
      try {
        if (!keep.test(path)) {
          delete(path);
        }
      } catch (IOException e) {
        failures.add(e);
      }
    }
    try {
      remember(LEDGER, ledger.compacted());
    } catch (IOException e) {
      failures.add(e);
    }
    return failures;
  }

  /** What an earlier build remembered under this name; empty if nothing. */
  public byte[] recall(String name) throws IOException {
    return Files.isRegularFile(state(name)) ? Files.readAllBytes(state(name)) : new byte[0];
  }

  public void remember(String name, byte[] content) throws IOException {
    if (!holds(state(name), content)) {
      staging.place(staging.stage(content, state(name)), state(name));
    }
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      staging.clear();
    }
  }

  private synchronized boolean owns(String path) {
    return ledger.find(path).filter(path::equals).isPresent();
  }

  private synchronized void claim(Collection<String> paths) throws IOException {
    for (String path : paths) {
      // After a rename from A.md to a.md, Windows would take the old file for the new one.
      Optional<String> twin = ledger.find(path).filter(ours -> !ours.equals(path));
      if (twin.isPresent()) {
        delete(twin.get());
      }
    }
    for (String path : paths) {
      Path target = folder.resolve(path);
      if (isLinked(target) || (!owns(path) && Files.exists(target, LinkOption.NOFOLLOW_LINKS))) {
        throw new RefusalException("site.output.taken", target.toString());
      }
    }
    ledger.enter(paths);
  }

  private synchronized void place(Map<Path, Path> staged) throws IOException {
    for (Map.Entry<Path, Path> file : staged.entrySet()) {
      Files.createDirectories(Folders.parentOf(file.getKey()));
      staging.place(file.getValue(), file.getKey());
    }
  }

  private void delete(String path) throws IOException {
    Path file = folder.resolve(path).normalize();
    if (file.startsWith(folder)
        && !isLinked(file)
        && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      Files.delete(file);
      deleteIfEmpty(Folders.parentOf(file));
    }
    ledger.remove(path);
  }

  private void deleteIfEmpty(Path inner) {
    try {
      for (Path at = inner; !at.equals(folder); at = Folders.parentOf(at)) {
        Files.delete(at);
      }
    } catch (IOException inUse) {
      // The folder holds other files, or is open in a window. Either way it may stay.
    }
  }

  /** Whether the way to a file leads through a link, and so perhaps out of the output folder. */
  private boolean isLinked(Path file) {
    for (Path at = file; !at.equals(folder); at = Folders.parentOf(at)) {
      if (Files.isSymbolicLink(at)) {
        return true;
      }
    }
    return false;
  }

  private static boolean holds(Path file, byte[] content) throws IOException {
    return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
        && Files.size(file) == content.length
        && Arrays.equals(Files.readAllBytes(file), content);
  }

  private Path state(String name) {
    return folder.resolve(STATE).resolve(name);
  }
}
