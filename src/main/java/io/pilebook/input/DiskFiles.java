package io.pilebook.input;

import static io.pilebook.text.Text.text;

import io.pilebook.files.Folders;
import io.pilebook.files.Spellings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

/**
 * The files on disk below one folder. Nothing outside it is read, even through a symbolic link. A
 * name is found in any of its {@link Spellings}.
 */
public final class DiskFiles implements FileSource {
  private final Path root;

  public DiskFiles(Path root) {
    this.root = root.toAbsolutePath().normalize();
  }

  @Override
  public byte[] read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(locate(file))) {
      byte[] bytes = in.readNBytes((int) Limit.FILE_MEGABYTES.bytes() + 1);
      if (bytes.length > Limit.FILE_MEGABYTES.bytes()) {
        throw RefusedFileException.tooLarge(file);
      }
      return bytes;
    }
  }

  /**
   * The real path of a regular file in the folder.
   *
   * @throws NoSuchFileException if there is none
   * @throws RefusedFileException if it is outside, not a file, or there in two spellings
   */
  public Path locate(Path file) throws IOException {
    Path wanted = file.toAbsolutePath().normalize();
    Path realRoot = root.toRealPath();
    Path base = wanted.startsWith(root) ? root : realRoot;
    if (!wanted.startsWith(base)) {
      throw RefusedFileException.outside();
    }
    Path found = realRoot;
    for (Path name : base.relativize(wanted)) {
      found = child(found, name).toRealPath();
    }
    if (!found.startsWith(realRoot)) {
      throw RefusedFileException.outside();
    }
    if (!Files.isRegularFile(found)) {
      throw new RefusedFileException(
          text("input.file.irregular"), text("input.file.irregular.hint"));
    }
    return found;
  }

  private static Path child(Path folder, Path name) throws IOException {
    List<Path> present = Spellings.in(folder, name.toString());
    if (present.isEmpty()) {
      return folder.resolve(name);
    }
    for (Path other : present) {
      if (!Files.isSameFile(present.get(0), other)) {
        throw new RefusedFileException(
            text("input.file.collision", Folders.composed(name.toString())),
            text("input.file.collision.hint"));
      }
    }
    return present.get(0);
  }
}
