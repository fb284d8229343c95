package io.pilebook.editor;

import io.pilebook.editor.http.Reply;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Keeps the last few reports and tables for the browser to fetch. */
final class Downloads {
  private static final int KEPT = 5;

  private final Map<String, Reply> files = new LinkedHashMap<>();
  private int count;

  /** Returns the file's address, which ends in the name that the browser saves it under. */
  synchronized String keep(String name, String type, byte[] content) {
    String folder = "reports/" + ++count + "/";
    files.put(folder + name, new Reply(200, type, content));
    if (files.size() > KEPT) {
      files.remove(files.keySet().iterator().next());
    }
    return folder + URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20");
  }

  synchronized Optional<Reply> find(String path) {
    return Optional.ofNullable(files.get(path));
  }
}
