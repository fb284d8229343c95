package io.pilebook.editor;

import io.pilebook.files.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Names for new files that every system can store. */
final class FileNames {
  private static final int LONGEST = 60;
  private static final Pattern FORBIDDEN = Pattern.compile("[\\p{C}\\p{Z}\\\\/₩￦:*?\"<>|]+");
  private static final Pattern DEVICE =
      Pattern.compile("(?i)(?:con|prn|aux|nul|com\\d|lpt\\d)(?:\\..*)?");

  private FileNames() {}

  /** The typed words without what Windows forbids or a leading dot would hide. */
  static String stem(String typed) {
    String plain = FORBIDDEN.matcher(Folders.composed(typed)).replaceAll(" ");
    String cut =
        plain.substring(
            0, plain.offsetByCodePoints(0, Math.min(LONGEST, (int) plain.codePoints().count())));
    String stem = cut.replaceAll("^[. ]+|[. ]+$", "");
    return stem.isEmpty() || DEVICE.matcher(stem).matches() ? "_" + stem : stem;
  }

  /** A path in the folder that is not taken in any letter case, unless by a file that will do. */
  static Path free(Path folder, String stem, String extension, Predicate<Path> willDo)
      throws IOException {
    Set<String> taken = new HashSet<>();
    if (Files.isDirectory(folder)) {
      try (Stream<Path> files = Files.list(folder)) {
        files.forEach(file -> taken.add(Folders.folded(String.valueOf(file.getFileName()))));
      }
    }
    for (int number = 1; ; number++) {
      String name = stem + (number == 1 ? "" : "-" + number) + extension;
      if (!taken.contains(Folders.folded(name)) || willDo.test(folder.resolve(name))) {
        return folder.resolve(name);
      }
    }
  }
}
