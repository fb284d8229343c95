package io.pilebook.serve;

import static io.pilebook.text.Text.text;

import io.pilebook.text.Wording;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.jsoup.nodes.Entities;

/** What the server adds to each page on its way out. The files on disk never hold it. */
final class Overlay {
  private static final int MOST_ERRORS = 20;
  private static final String SCRIPT = resource("reload.js");
  private static final String STYLE = resource("overlay.css");

  private Overlay() {}

  static byte[] onto(String html, String version, PreviewState.Trouble trouble, Wording wording) {
    String script = "<script data-version=\"" + version + "\">" + SCRIPT + "</script>";
    int end = html.lastIndexOf("</body>");
    return new StringBuilder(html)
        .insert(end < 0 ? html.length() : end, errors(trouble, wording) + script)
        .toString()
        .getBytes(StandardCharsets.UTF_8);
  }

  /** Stands in for a page that is gone, and reloads when it is back. */
  static String missingPage(Wording wording) {
    return "<!DOCTYPE html><meta charset=\"utf-8\"><title>404</title><link rel=\"stylesheet\" href=\"/assets/base.css\">"
        + "<body><p class=\"bar\"><a href=\"/\">"
        + wording.plain(text("serve.missing"))
        + "</a></p></body>";
  }

  private static String errors(PreviewState.Trouble trouble, Wording wording) {
    List<String> errors = trouble.errors();
    if (errors.isEmpty()) {
      return "";
    }
    String heading =
        wording.plain(text(trouble.stale() ? "serve.stale" : "serve.errors", errors.size()));
    String details = String.join("\n\n", errors.subList(0, Math.min(errors.size(), MOST_ERRORS)));
    return "<style>"
        + STYLE
        + "</style><details id=\"pilebook-errors\""
        + (trouble.stale() ? " open" : "")
        + "><summary>"
        + heading
        + "</summary><pre>"
        + Entities.escape(details)
        + "</pre></details>";
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Overlay.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
