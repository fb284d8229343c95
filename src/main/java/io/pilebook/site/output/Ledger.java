package io.pilebook.site.output;

import io.pilebook.files.Folders;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The paths that we wrote, one a line. A path is entered before its file appears, so that a build
 * that is killed leaves nothing unaccounted for.
 */
final class Ledger {

  private final Path file;
  private final Map<String, String> paths = new TreeMap<>();

  Ledger(Path file) throws IOException {
    this.file = file;
    if (Files.isRegularFile(file)) {
      String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
      for (String line : text.lines().toList()) {
        // A line that a full disk cut short lacks its end mark, and might name someone else's file.
        if (line.endsWith("|")) {
          String path = line.substring(0, line.length() - 1);
          paths.put(Folders.folded(path), path);
        }
      }
    }
  }

  /** Our own spelling of this path, which may differ from it in letter case. */
  Optional<String> find(String path) {
    return Optional.ofNullable(paths.get(Folders.folded(path)));
  }

  List<String> all() {
    return List.copyOf(paths.values());
  }

  void enter(Collection<String> claimed) throws IOException {
    List<String> fresh = claimed.stream().filter(path -> find(path).isEmpty()).toList();
    if (!fresh.isEmpty()) {
      Files.write(
          file,
          lines(fresh),
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND,
          LinkOption.NOFOLLOW_LINKS);
      fresh.forEach(path -> paths.put(Folders.folded(path), path));
    }
  }

  void remove(String path) {
    paths.remove(Folders.folded(path));
  }

  /** The whole ledger, sorted and without what was removed. */
  byte[] compacted() {
    return lines(paths.values());
  }

  private static byte[] lines(Collection<String> paths) {
    StringBuilder text = new StringBuilder("\n");
    paths.forEach(path -> text.append(path).append("|\n"));
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }
}
