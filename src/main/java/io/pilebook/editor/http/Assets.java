package io.pilebook.editor.http;

import io.pilebook.drawing.font.WebFonts;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;

/** The page's own files, out of the program. No file of a project is ever served. */
public final class Assets {
  static final String BINARY = "application/octet-stream";
  private static final String FONTS = "fonts/";
  private static final String CSS = "text/css; charset=utf-8";
  private static final Map<String, String> TYPES =
      Map.of(
          "html",
          "text/html; charset=utf-8",
          "js",
          "text/javascript; charset=utf-8",
          "css",
          CSS,
          "png",
          "image/png",
          "svg",
          "image/svg+xml");

  private Assets() {}

  static Optional<String> typeOf(String name) {
    return Optional.ofNullable(TYPES.get(name.substring(name.lastIndexOf('.') + 1)));
  }

  public static Optional<Reply> find(String path) throws IOException {
    if (path.equals("fonts.css")) {
      return Optional.of(new Reply(200, CSS, WebFonts.css(FONTS).getBytes(StandardCharsets.UTF_8)));
    } else if (path.startsWith(FONTS)) {
      return Optional.of(path.substring(FONTS.length()))
          .filter(WebFonts.files()::contains)
          .map(font -> new Reply(200, BINARY, WebFonts.read(font)));
    }
    String name = path.isEmpty() ? "index.html" : path;
    String type = typeOf(name).orElse(null);
    if (type == null || !name.matches("(?:[a-z]+/)?[a-z-]+\\.[a-z]+")) {
      return Optional.empty();
    }
    try (InputStream in = Assets.class.getResourceAsStream("/io/pilebook/editor/page/" + name)) {
      return in == null ? Optional.empty() : Optional.of(new Reply(200, type, in.readAllBytes()));
    }
  }
}
