package io.pilebook.editor;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import io.pilebook.files.Folders;
import io.pilebook.project.RefusalException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.time.Duration;
import java.util.Arrays;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;

/**
 * The only way that the editor writes. A file appears whole or not at all, and never outside the
 * project, even through a symbolic link.
 *
 * @param root a real path
 */
record ProjectWriter(Path root) {
  private static final int MOST_ATTEMPTS = 10;
  private static final Duration PAUSE = Duration.ofMillis(50);

  /** Throws {@link java.nio.file.FileAlreadyExistsException} rather than replace a file. */
  void create(Path file, byte[] content) throws IOException {
    Path folder = Files.createDirectories(inside(Folders.parentOf(file)));
    Path draft = draftIn(folder);
    try {
      write(draft, content);
      Files.move(draft, folder.resolve(String.valueOf(file.getFileName())));
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** The file is compared with {@code expected} at the last moment, when the new one is on disk. */
  void replace(Path file, byte[] expected, byte[] content) throws IOException {
    Path target = inside(file);
    if (!Files.isWritable(target)) {
      throw new RefusalException("editor.read_only", Folders.nameOf(root, target));
    }
    Path draft = draftIn(Folders.parentOf(target));
    try {
      write(draft, content);
      if (Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
      swap(draft, target, expected);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** On Windows a virus scanner or an indexer holds a new file open for a moment. */
  private static void swap(Path draft, Path target, byte[] expected) throws IOException {
    for (int attempt = 1; ; attempt++) {
      if (!Arrays.equals(Files.readAllBytes(target), expected)) {
        throw new ChangedElsewhereException();
      }
      try {
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        return;
      } catch (FileSystemException held) {
        if (attempt == MOST_ATTEMPTS) {
          throw held;
        }
        LockSupport.parkNanos(PAUSE.toNanos());
      }
    }
  }

  private Path inside(Path path) throws IOException {
    Path real = Folders.real(path.normalize());
    if (!real.startsWith(root)) {
      throw new RefusalException("editor.outside", String.valueOf(path.getFileName()));
    }
    return real;
  }

  /** The dot hides it from a build or a preview that runs meanwhile. */
  private static Path draftIn(Path folder) {
    return folder.resolve(".pilebook-" + UUID.randomUUID() + ".tmp");
  }

  private static void write(Path file, byte[] content) throws IOException {
    try (FileChannel channel = FileChannel.open(file, CREATE_NEW, WRITE)) {
      for (ByteBuffer rest = ByteBuffer.wrap(content); rest.hasRemaining(); ) {
        channel.write(rest);
      }
      channel.force(true);
    }
  }
}
