package io.pilebook.site.cache;

import io.pilebook.files.Hashes;
import io.pilebook.project.Program;
import io.pilebook.site.Lazy;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Tells one build of Pilebook from another, even when both have the same version. */
public final class ProgramStamp {
  private static final Lazy<String> STAMP = new Lazy<>(ProgramStamp::measure);

  private ProgramStamp() {}

  public static String get() {
    return STAMP.get();
  }

  private static String measure() throws IOException {
    List<String> parts = new ArrayList<>(List.of(Program.VERSION));
    for (String entry : System.getProperty("java.class.path", "").split(File.pathSeparator)) {
      if (!entry.isEmpty() && Files.exists(Path.of(entry))) {
        try (Stream<Path> files = Files.walk(Path.of(entry), FileVisitOption.FOLLOW_LINKS)) {
          for (Path file : files.sorted().toList()) {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            parts.add(attributes.size() + "@" + attributes.lastModifiedTime().toMillis());
          }
        }
      }
    }
    return Hashes.of(parts);
  }
}
