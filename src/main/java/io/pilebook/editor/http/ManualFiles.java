package io.pilebook.editor.http;

import io.pilebook.site.manual.Manual;
import io.pilebook.text.Language;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The manual that the page's help leads to. A language is read when it is first asked for. */
public final class ManualFiles {
  private static final String FOLDER = "manual/";

  private final Map<String, Supplier<byte[]>> files = new HashMap<>();

  public Optional<Reply> find(String path) throws IOException {
    return path.startsWith(FOLDER) ? read(path.substring(FOLDER.length())) : Optional.empty();
  }

  private synchronized Optional<Reply> read(String name) throws IOException {
    if (files.isEmpty()) {
      files.putAll(Manual.installed().shared());
    }
    for (Language language : Language.values()) {
      String folder = language.code() + "/";
      if (name.startsWith(folder) && !files.containsKey(folder + "index.html")) {
        files.putAll(Manual.installed().in(language));
      }
    }
    return Optional.ofNullable(files.get(name))
        .map(file -> new Reply(200, Assets.typeOf(name).orElse(Assets.BINARY), file.get()));
  }
}
