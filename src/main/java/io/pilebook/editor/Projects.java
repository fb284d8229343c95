package io.pilebook.editor;

import io.pilebook.files.Folders;
import io.pilebook.project.RefusalException;
import io.pilebook.results.Json;
import io.pilebook.text.Language;
import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The projects that the page may edit: the one that it was started on, or those it chooses. */
public final class Projects {
  private static final int MOST_FOLDERS = 1_000;

  private final Map<String, Workspace> opened = new ConcurrentHashMap<>();
  private final @Nullable Path home;

  private Projects(@Nullable Path home) {
    this.home = home;
  }

  /** This folder and no other. It is made if it is not there. */
  public static Projects only(Path folder) throws IOException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new RefusalException("editor.no_folder", folder.toString());
    }
    Projects projects = new Projects(null);
    projects.add(Files.createDirectories(Folders.real(folder)));
    return projects;
  }

  /** The page asks for a project, starting from the documents in a user's home. */
  public static Projects chosenFrom(Path home) {
    return new Projects(home);
  }

  boolean mayChoose() {
    return home != null;
  }

  Optional<String> first() {
    return mayChoose() ? Optional.empty() : opened.keySet().stream().findFirst();
  }

  Workspace find(String id) {
    return Optional.ofNullable(opened.get(id))
        .orElseThrow(() -> new RefusalException("editor.no_project", id));
  }

  /** Returns the project's id. */
  String open(String typed) throws IOException {
    Path folder = folder(typed);
    if (!isProject(folder)) {
      throw new RefusalException("editor.no_project", folder.toString());
    }
    return add(folder);
  }

  /** Makes a project in a new folder, and returns its id. */
  String create(String parent, String title, Language language) throws IOException {
    Path folder = folder(parent).resolve(FileNames.stem(title));
    if (Files.exists(folder)) {
      throw new RefusalException("editor.project_exists", folder.toString());
    }
    String id = add(Files.createDirectory(folder));
    find(id).settle(title, language);
    return id;
  }

  /** The folders in a folder, and nothing of their files. */
  Object browse(String typed) throws IOException {
    Path folder = folder(typed);
    List<Path> children;
    try (Stream<Path> all = Files.list(folder)) {
      children =
          all.filter(child -> Files.isDirectory(child) && !Folders.isHidden(child))
              .filter(child -> !child.toFile().isHidden())
              .limit(MOST_FOLDERS)
              .sorted(Comparator.comparing(child -> Folders.folded(child.toString())))
              .toList();
    } catch (AccessDeniedException closed) {
      children = List.of();
    }
    List<Path> places = new ArrayList<>(usualPlaces());
    folder.getFileSystem().getRootDirectories().forEach(places::add);
    return entry(folder)
        .put("parent", folder.getParent() == null ? null : folder.getParent().toString())
        .put("folders", children.stream().map(Projects::entry).toList())
        .put("places", places.stream().map(Projects::entry).toList());
  }

  private static Json.Members entry(Path folder) {
    Path name = folder.getFileName();
    return Json.object()
        .put("name", Folders.composed((name == null ? folder : name).toString()))
        .put("path", folder.toString())
        .put("project", isProject(folder));
  }

  private static boolean isProject(Path folder) {
    return Files.isRegularFile(folder.resolve(Folders.SETTINGS))
        || Files.isDirectory(folder.resolve(Folders.CONTENT));
  }

  private List<Path> usualPlaces() {
    if (home == null) {
      throw new RefusalException("editor.bad_request");
    }
    File base = home.toFile();
    return Stream.of("Documents", "OneDrive/Documents", "OneDrive/문서", "Desktop", "")
        .map(name -> new File(base, name))
        .filter(File::isDirectory)
        .map(File::toPath)
        .toList();
  }

  /** Explorer's "Copy as path" puts quotes around it. */
  private Path folder(String typed) throws IOException {
    List<Path> places = usualPlaces();
    String path = typed.strip().replaceAll("^\"|\"$", "");
    Path folder = path.isEmpty() ? places.stream().findFirst().orElse(Path.of("")) : Path.of(path);
    if (!Files.isDirectory(folder)) {
      throw new RefusalException("editor.no_folder", path);
    }
    return folder.toRealPath();
  }

  private String add(Path folder) throws IOException {
    Path real = folder.toRealPath();
    opened.computeIfAbsent(real.toString(), unused -> new Workspace(real));
    return real.toString();
  }
}
