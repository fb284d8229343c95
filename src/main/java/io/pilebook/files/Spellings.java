package io.pilebook.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds a name on every system as Windows and macOS would, so that a project builds alike on all.
 */
public final class Spellings {
  private Spellings() {}

  /**
   * The entries of a folder that have this name in either Unicode form or, failing that, in any
   * letter case.
   */
  public static List<Path> in(Path folder, String name) throws IOException {
    List<Path> present = forms(folder, name).stream().filter(Files::exists).toList();
    if (!present.isEmpty() || !Files.isDirectory(folder)) {
      return present;
    }
    String folded = Folders.folded(name);
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> Folders.folded(String.valueOf(entry.getFileName())).equals(folded))
          .sorted()
          .toList();
    }
  }

  /** A relative path from a folder, each name spelt as on disk if it is there. */
  public static Path resolve(Path folder, Path path) throws IOException {
    Path found = folder;
    for (Path name : path) {
      found = in(found, name.toString()).stream().findFirst().orElse(found.resolve(name));
    }
    return found;
  }

  private static List<Path> forms(Path folder, String name) {
    try {
      return Stream.of(
              name, Folders.composed(name), Normalizer.normalize(name, Normalizer.Form.NFD))
          .distinct()
          .map(folder::resolve)
          .toList();
    } catch (InvalidPathException notInThisLocale) {
      return List.of(folder.resolve(name));
    }
  }
}
