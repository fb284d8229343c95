package io.pilebook.site.manual;

import io.pilebook.files.Folders;
import io.pilebook.project.RefusalException;
import io.pilebook.report.Renderer;
import io.pilebook.text.Language;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The manual as HTML: a folder for each language, beside the fonts and styles that they share. */
public final class Manual {
  /** Only a manual has this file, so it tells a folder that may be written over. */
  public static final String STYLE = "assets/manual.css";

  static final String DOCS = "docs";
  private static final String THEME = DOCS + "/theme";

  private final Path home;
  private final Renderer renderer;

  private Manual(Path home) {
    this.home = home;
    this.renderer = new Renderer(Optional.of(home.resolve(THEME)));
  }

  /** The manual of the zip, bundle or checkout that this program runs from. */
  public static Manual installed() throws IOException {
    URL own =
        Objects.requireNonNull(
            Manual.class.getResource("/io/pilebook/messages/manual_en.properties"));
    URL file = own.openConnection() instanceof JarURLConnection jar ? jar.getJarFileURL() : own;
    return Stream.iterate(Path.of(URI.create(file.toString())), Objects::nonNull, Path::getParent)
        .filter(folder -> Files.isRegularFile(folder.resolve(THEME + "/manual.html")))
        .findFirst()
        .map(Manual::new)
        .orElseThrow(() -> new RefusalException("manual.missing"));
  }

  /** What is outside the languages' folders, by path. Each file is made when it is asked for. */
  public Map<String, Supplier<byte[]>> shared() {
    Map<String, Supplier<byte[]>> files = new TreeMap<>(renderer.assets());
    files.remove("assets/report.css");
    files.put("assets/reader.css", () -> renderer.file("archive/reader.css"));
    for (String name : List.of("manual.css", "manual.js", "icon.svg")) {
      files.put("assets/" + name, () -> renderer.file(name));
    }
    files.put(
        "index.html",
        () ->
            renderer.template("languages", Language.KO, Map.of()).getBytes(StandardCharsets.UTF_8));
    return files;
  }

  /** One language's folder, by paths that start with it. */
  public Map<String, Supplier<byte[]>> in(Language language) throws IOException {
    Map<String, Supplier<byte[]>> files = new TreeMap<>();
    new ManualEdition(home, language, renderer)
        .files()
        .forEach((path, content) -> files.put(language.code() + "/" + path, content));
    return files;
  }

  public void write(Path folder) throws IOException {
    Map<String, Supplier<byte[]>> files = shared();
    for (Language language : Language.values()) {
      files.putAll(in(language));
    }
    for (Map.Entry<String, Supplier<byte[]>> file : files.entrySet()) {
      Path target = folder.resolve(file.getKey());
      Files.createDirectories(Folders.parentOf(target));
      Files.write(target, file.getValue().get());
    }
  }
}
