package io.pilebook.report;

import io.pilebook.files.Folders;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** The templates that come with the program, by their paths within {@code templates/}. */
public final class BuiltInTemplates {
  private static final String FOLDER = "io/pilebook/templates/";

  private BuiltInTemplates() {}

  public static List<String> names() throws IOException {
    URL theme =
        Objects.requireNonNull(BuiltInTemplates.class.getResource("/" + FOLDER + "theme.css"));
    if (theme.openConnection() instanceof JarURLConnection packed) {
      packed.setUseCaches(false);
      try (JarFile jar = packed.getJarFile()) {
        return jar.stream()
            .map(JarEntry::getName)
            .filter(name -> name.startsWith(FOLDER) && !name.endsWith("/"))
            .map(name -> name.substring(FOLDER.length()))
            .sorted()
            .toList();
      }
    }
    Path folder = Folders.parentOf(Path.of(URI.create(theme.toString())));
    return Folders.filesIn(folder).stream()
        .map(file -> Folders.nameOf(folder, file))
        .sorted()
        .toList();
  }

  public static Optional<byte[]> read(String name) {
    try (InputStream in = BuiltInTemplates.class.getResourceAsStream("/" + FOLDER + name)) {
      return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
