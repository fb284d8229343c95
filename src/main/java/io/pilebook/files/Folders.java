package io.pilebook.files;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Finds projects and their files. */
public final class Folders {
  public static final String SETTINGS = "pilebook.yaml";
  public static final String CONTENT = "content";
  public static final String TEMPLATES = "templates";
  public static final String SITE = "site";

  private Folders() {}

  /** The nearest folder, from this one upward, with pilebook.yaml or content/. */
  public static Optional<Path> projectOf(Path folder) {
    for (Path at = folder; at != null; at = at.getParent()) {
      if (Files.isRegularFile(at.resolve(SETTINGS)) || Files.isDirectory(at.resolve(CONTENT))) {
        return Optional.of(at);
      }
    }
    return Optional.empty();
  }

  /** A path without its symbolic links, as far as it exists. */
  public static Path real(Path path) throws IOException {
    Path parent = path.getParent();
    return Files.exists(path) || parent == null
        ? path.toRealPath()
        : real(parent).resolve(parent.relativize(path));
  }

  public static Path parentOf(Path file) {
    return Objects.requireNonNull(file.getParent());
  }

  /** The Markdown files at any depth, in the order of their names. */
  public static List<Path> markdownIn(Path folder) throws IOException {
    return filesIn(folder).stream()
        .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".md"))
        .toList();
  }

  /** The files at any depth, in the order of their names, without those that a dot hides. */
  public static List<Path> filesIn(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    Path real = folder.toRealPath();
    List<Map.Entry<String, Path>> found = new ArrayList<>();
    Files.walkFileTree(
        real,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path at, BasicFileAttributes attributes) {
            return at.equals(real) || !isHidden(at)
                ? FileVisitResult.CONTINUE
                : FileVisitResult.SKIP_SUBTREE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (!isHidden(file)) {
              found.add(
                  Map.entry(
                      NaturalOrder.keyOf(nameOf(real, file)),
                      folder.resolve(real.relativize(file))));
            }
            return FileVisitResult.CONTINUE;
          }

          /** An editor's temporary file may be gone by the time that it is looked at. */
          @Override
          public FileVisitResult visitFileFailed(Path file, IOException failure)
              throws IOException {
            return failure instanceof NoSuchFileException || isHidden(file)
                ? FileVisitResult.CONTINUE
                : super.visitFileFailed(file, failure);
          }
        });
    return found.stream()
        .sorted(Map.Entry.<String, Path>comparingByKey().thenComparing(Map.Entry::getValue))
        .map(Map.Entry::getValue)
        .toList();
  }

  /** A file's name within a folder as every system shows it: forward slashes, composed Hangul. */
  public static String nameOf(Path folder, Path file) {
    return composed(pathOf(folder, file));
  }

  public static String composed(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  /** The same for any two names that Windows or macOS would take for one file. */
  public static String folded(String name) {
    return composed(name).toLowerCase(Locale.ROOT);
  }

  /** As {@link #nameOf}, but spelt as it is on disk. */
  public static String pathOf(Path folder, Path file) {
    return folder.relativize(file).toString().replace(folder.getFileSystem().getSeparator(), "/");
  }

  public static boolean isHidden(Path path) {
    return String.valueOf(path.getFileName()).startsWith(".");
  }
}
