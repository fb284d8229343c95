package io.pilebook.site.output;

import static io.pilebook.files.Folders.real;

import io.pilebook.files.Folders;
import io.pilebook.project.RefusalException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Refuses an output folder that is not ours to write in. */
final class OutputGuard {
  /** What git and file managers leave in a folder that is otherwise empty. */
  private static final Set<String> HARMLESS =
      Set.of(".gitignore", ".gitkeep", ".DS_Store", "Thumbs.db", "desktop.ini");

  private OutputGuard() {}

  /** The folder's real path, which need not exist yet. */
  static Path approve(Path folder, Path project) throws IOException {
    Path real = real(folder);
    for (String name : List.of(Folders.CONTENT, Folders.TEMPLATES, ".git")) {
      Path sources = real(project.resolve(name));
      if (sources.startsWith(real) || real.startsWith(sources) || real(project).startsWith(real)) {
        throw new RefusalException("site.output.sources", folder.toString());
      }
    }
    if (Files.exists(real, LinkOption.NOFOLLOW_LINKS) && !Output.isSite(real) && !isEmpty(real)) {
      throw new RefusalException("site.output.foreign", folder.toString());
    }
    return real;
  }

  private static boolean isEmpty(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return false;
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.allMatch(file -> HARMLESS.contains(String.valueOf(file.getFileName())));
    }
  }
}
