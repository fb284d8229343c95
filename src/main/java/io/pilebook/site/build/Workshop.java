package io.pilebook.site.build;

import io.pilebook.files.Folders;
import io.pilebook.files.Hashes;
import io.pilebook.input.Diagnostic;
import io.pilebook.input.FileSource;
import io.pilebook.input.Position;
import io.pilebook.input.ProjectSettings;
import io.pilebook.input.RefusedFileException;
import io.pilebook.project.ProjectKeys;
import io.pilebook.report.Renderer;
import io.pilebook.report.TemplateException;
import io.pilebook.site.Lazy;
import io.pilebook.site.archive.Archive;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The project's templates and settings, and the renderer made from them on first use. */
final class Workshop {
  private final Path project;
  private final FileSource files;
  private final String key;
  private final Lazy<Renderer> renderer;
  private final Lazy<ProjectSettings> settings;

  private Workshop(Path project, FileSource files, String key) {
    this.project = project;
    this.files = files;
    this.key = key;
    this.renderer = new Lazy<>(() -> new Renderer(Optional.of(project.resolve(Folders.TEMPLATES))));
    this.settings = new Lazy<>(() -> ProjectSettings.read(ProjectKeys.SCHEMA, files, project));
  }

  /** The previous workshop, with its parsed templates, stays in use while nothing has changed. */
  static Workshop of(Path project, FileSource files, @Nullable Workshop previous)
      throws IOException {
    List<Path> shared = new ArrayList<>(Folders.filesIn(project.resolve(Folders.TEMPLATES)));
    shared.add(project.resolve(Folders.SETTINGS));
    List<String> parts = new ArrayList<>();
    for (Path file : shared) {
      try {
        parts.add(Folders.nameOf(project, file) + ":" + hash(files, file));
      } catch (RefusedFileException e) {
        throw e.at(Position.startOf(file));
      }
    }
    String key = Hashes.of(parts);
    return previous != null && previous.key.equals(key)
        ? previous
        : new Workshop(project, files, key);
  }

  /** Empty if there is no such file. */
  static String hash(FileSource files, Path file) throws IOException {
    try {
      return Hashes.of(files.read(file));
    } catch (NoSuchFileException absent) {
      return "";
    }
  }

  Path project() {
    return project;
  }

  Path content() {
    return project.resolve(Folders.CONTENT);
  }

  FileSource files() {
    return files;
  }

  String key() {
    return key;
  }

  Renderer renderer() {
    return renderer.get();
  }

  ProjectSettings settings() {
    return settings.get();
  }

  Archive archive() {
    return new Archive(renderer(), settings());
  }

  /** For when the project's own templates are broken, and the site must still tell the truth. */
  Archive builtInArchive() {
    return new Archive(new Renderer(Optional.empty()), settings());
  }

  Diagnostic diagnose(TemplateException fault) {
    Path file = project.resolve(Folders.TEMPLATES).resolve(fault.template());
    String line;
    try {
      line =
          new String(files.read(file), StandardCharsets.UTF_8)
              .lines()
              .skip(fault.line() - 1L)
              .findFirst()
              .orElse("");
    } catch (IOException builtIn) {
      line = "";
    }
    return new Diagnostic(
        new Position(file, fault.line(), fault.column(), line), "", fault.problem(), fault.hint());
  }
}
