package io.pilebook.site.output;

import io.pilebook.files.Folders;
import io.pilebook.project.RefusalException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Keeps one project from replacing another's site. The folder records the way to its project, so
 * that the two can move together. A project's own {@code site/} needs no record.
 */
final class Owner {
  private static final String RECORD = "project";
  private static final String PAGE = "/index.html";

  private Owner() {}

  /** Both paths are real. Throws {@link RefusalException} if the site is another project's. */
  static void claim(Output output, Path folder, Path project) throws IOException {
    String implied = folder.endsWith(Folders.SITE) ? ".." : "";
    String recorded = new String(output.recall(RECORD), StandardCharsets.UTF_8).strip();
    String theirs = recorded.isEmpty() ? implied : recorded;
    String ours =
        Objects.equals(folder.getRoot(), project.getRoot())
            ? Folders.pathOf(folder, project)
            : project.toString();
    if (theirs.equals(ours)) {
      return;
    }
    List<String> pages = output.filesIn("").stream().filter(path -> path.endsWith(PAGE)).toList();
    if (!pages.isEmpty()
        && (isAnother(folder, theirs, project)
            || !(folder.startsWith(project) || areMostlyOf(project, pages)))) {
      throw new RefusalException("site.output.other", folder.toString());
    }
    output.remember(RECORD, (ours + "\n").getBytes(StandardCharsets.UTF_8));
  }

  private static boolean isAnother(Path folder, String way, Path project) throws IOException {
    try {
      Path owner = folder.resolve(way).normalize();
      return !way.isEmpty()
          && Files.isDirectory(owner.resolve(Folders.CONTENT))
          && !Files.isSameFile(owner, project);
    } catch (InvalidPathException ofAnotherSystem) {
      return false;
    }
  }

  /** An owner that is not to be found is this project, moved, or one on another computer. */
  private static boolean areMostlyOf(Path project, List<String> pages) throws IOException {
    Path content = project.resolve(Folders.CONTENT);
    Set<String> sources =
        Folders.markdownIn(content).stream()
            .map(file -> Folders.folded(Folders.nameOf(content, file)))
            .collect(Collectors.toSet());
    return 2
            * pages.stream()
                .map(page -> Folders.folded(page.replace(PAGE, ".md")))
                .filter(sources::contains)
                .count()
        > pages.size();
  }
}
