package io.pilebook.editor;

import io.pilebook.editor.source.DesignText;
import io.pilebook.editor.source.Value;
import io.pilebook.files.Folders;
import io.pilebook.input.DiskFiles;
import io.pilebook.input.FileSource;
import io.pilebook.input.ProjectSettings;
import io.pilebook.model.DocumentKeys;
import io.pilebook.project.ProjectKeys;
import io.pilebook.project.RefusalException;
import io.pilebook.results.Json;
import io.pilebook.site.archive.Addresses;
import io.pilebook.text.Language;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** One project: its designs, and new ones. A design goes by its name within {@code content/}. */
final class Workspace {
  private final Path root;
  private final DiskFiles files;
  private final ProjectWriter writer;
  private final Map<Path, OpenDesign> designs = new ConcurrentHashMap<>();

  Workspace(Path root) {
    this.root = root;
    this.files = new DiskFiles(root);
    this.writer = new ProjectWriter(root);
  }

  Path root() {
    return root;
  }

  FileSource files() {
    return files;
  }

  ProjectWriter writer() {
    return writer;
  }

  ProjectSettings settings() throws IOException {
    return ProjectSettings.read(ProjectKeys.SCHEMA, files, root);
  }

  Object listing() throws IOException {
    List<Object> listed = new ArrayList<>();
    for (Path file : Folders.markdownIn(content())) {
      listed.add(Folders.nameOf(content(), file));
    }
    String folder = Folders.composed(String.valueOf(root.getFileName()));
    return Json.object()
        .put("title", settings().title().orElse(folder))
        .put("folder", root.toString())
        .put("designs", listed);
  }

  OpenDesign design(String name) throws IOException {
    Path file = content().resolve(name).normalize();
    if (!file.startsWith(content()) || !name.toLowerCase(Locale.ROOT).endsWith(".md")) {
      throw new RefusalException("editor.outside", name);
    }
    try {
      Path stored = files.locate(file);
      return designs.computeIfAbsent(file, unused -> new OpenDesign(this, name, file, stored));
    } catch (NoSuchFileException gone) {
      throw new RefusalException("editor.no_design", name);
    }
  }

  /** Starts a design from a starter, and returns its name. */
  String start(String type, String title, Language language) throws IOException {
    byte[] starter = Starter.design(type, language);
    if (!Files.exists(root.resolve(Folders.SETTINGS)) && !Files.exists(content())) {
      settle(Folders.composed(String.valueOf(root.getFileName())), language);
    }
    return add(content(), starter, title);
  }

  /** The copy lies beside the original, so that the files it names are still found. */
  String copy(OpenDesign original, String title) throws IOException {
    return add(Folders.parentOf(original.file()), original.read(), title);
  }

  /** Makes an empty folder a project. */
  void settle(String title, Language language) throws IOException {
    Path file = root.resolve(Folders.SETTINGS);
    // Fences make the settings front matter, whose title can be changed like a design's.
    String fenced =
        "---\n"
            + new String(
                Starter.file(language.code() + "/" + Folders.SETTINGS), StandardCharsets.UTF_8)
            + "---\n";
    String text = titled(file, fenced.getBytes(StandardCharsets.UTF_8), title).text();
    writer.create(file, text.substring(4, text.length() - 4).getBytes(StandardCharsets.UTF_8));
    if (!Files.exists(root.resolve(".gitignore"))) {
      writer.create(root.resolve(".gitignore"), Starter.file("gitignore"));
    }
  }

  private synchronized String add(Path folder, byte[] template, String title) throws IOException {
    String stem = FileNames.stem(title);
    boolean reserved =
        Addresses.isReserved(
            Addresses.folderOf(Folders.nameOf(content(), folder.resolve(stem + ".md"))));
    Path file = FileNames.free(folder, reserved ? "_" + stem : stem, ".md", taken -> false);
    writer.create(file, titled(file, template, title).bytes());
    return Folders.nameOf(content(), file);
  }

  private static DesignText titled(Path file, byte[] template, String title) {
    DesignText markdown = DesignText.of(file, template);
    return markdown.withInputs(
        markdown
            .inputs()
            .orElse(Value.Entries.EMPTY)
            .with(DocumentKeys.TITLE.path(), title.strip()));
  }

  private Path content() {
    return root.resolve(Folders.CONTENT);
  }
}
