package io.pilebook.serve;

import io.pilebook.files.Hashes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The files that may be served, by the path of a request: those in the output that no dot hides.
 */
record ServedFiles(Path site) {
  private static final Pattern HIDDEN_OR_OUTSIDE = Pattern.compile("/\\.|\\\\|//");
  private static final List<String> STYLING =
      List.of(
          "/assets/base.css",
          "/assets/report.css",
          "/assets/archive.css",
          "/assets/archive.js",
          "/assets/reader.css",
          "/assets/reader.js");

  Optional<Path> find(String path) {
    if (!path.startsWith("/") || HIDDEN_OR_OUTSIDE.matcher(path).find()) {
      return Optional.empty();
    }
    try {
      Path file = site.resolve(path.substring(1)).toRealPath();
      return Optional.of(file).filter(real -> real.startsWith(site) && Files.isRegularFile(real));
    } catch (IOException | InvalidPathException absent) {
      return Optional.empty();
    }
  }

  /** Changes when the file does; empty if there is none. */
  String stamp(String path) {
    Optional<Path> file = find(path);
    try {
      return file.isEmpty()
          ? ""
          : Files.size(file.get()) + "-" + Files.getLastModifiedTime(file.get());
    } catch (IOException gone) {
      return "";
    }
  }

  /** Changes when a page would look different, so that it reloads without waiting for the rest. */
  String version(String page, List<String> errors) {
    Stream<String> stamps = Stream.concat(Stream.of(page), STYLING.stream()).map(this::stamp);
    return Hashes.of(Stream.concat(stamps, errors.stream()).toList());
  }
}
