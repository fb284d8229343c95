package io.pilebook.site.cache;

import io.pilebook.files.Folders;
import io.pilebook.files.Hashes;
import io.pilebook.input.FileSource;
import io.pilebook.input.LinkedFile;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Notes every file that one page reads. Each is read once, so that a save in the middle of a build
 * cannot put two versions of a file into one report.
 */
public final class RecordingSource implements FileSource {
  private final Path project;
  private final FileSource files;
  private final Map<Path, byte[]> read = new LinkedHashMap<>();
  private final Set<Path> absent = new LinkedHashSet<>();

  public RecordingSource(Path project, FileSource files) {
    this.project = project;
    this.files = files;
  }

  @Override
  public synchronized byte[] read(Path file) throws IOException {
    byte[] bytes = read.get(file);
    if (bytes == null) {
      try {
        bytes = files.read(file);
      } catch (NoSuchFileException e) {
        absent.add(file);
        throw e;
      }
      read.put(file, bytes);
    }
    return bytes;
  }

  /** The files that were read, in that order. */
  public synchronized List<LinkedFile> files() {
    return read.entrySet().stream()
        .map(file -> new LinkedFile(file.getKey(), file.getValue()))
        .toList();
  }

  public synchronized List<InputFile> inputs() {
    List<InputFile> inputs = new ArrayList<>();
    read.forEach(
        (file, bytes) ->
            inputs.add(
                new InputFile(
                    Folders.pathOf(project, file), Hashes.of(bytes), Hashes.ofContent(bytes))));
    absent.forEach(file -> inputs.add(new InputFile(Folders.pathOf(project, file), "", "")));
    return inputs;
  }
}
