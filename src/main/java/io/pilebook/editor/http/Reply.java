package io.pilebook.editor.http;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import io.pilebook.results.Json;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** An answer, with the headers that keep the page to its own scripts. */
public final class Reply {
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; img-src 'self';"
          + " connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  private final int status;
  private final String type;
  private final byte[] content;

  public Reply(int status, String type, byte[] content) {
    this.status = status;
    this.type = type;
    this.content = content;
  }

  public static Reply json(int status, Object value) {
    return new Reply(status, "application/json", Json.line(value).getBytes(StandardCharsets.UTF_8));
  }

  public static Reply text(int status, String words) {
    return new Reply(status, "text/plain; charset=utf-8", words.getBytes(StandardCharsets.UTF_8));
  }

  public void send(HttpExchange exchange) throws IOException {
    Headers headers = exchange.getResponseHeaders();
    headers.set("Content-Type", type);
    headers.set("Content-Security-Policy", POLICY);
    headers.set("X-Content-Type-Options", "nosniff");
    headers.set("Cross-Origin-Resource-Policy", "same-origin");
    headers.set("Referrer-Policy", "same-origin");
    headers.set("Cache-Control", "no-store");
    boolean bare = content.length == 0 || exchange.getRequestMethod().equals("HEAD");
    exchange.sendResponseHeaders(status, bare ? -1 : content.length);
    try (OutputStream out = exchange.getResponseBody()) {
      if (!bare) {
        out.write(content);
      }
    }
  }
}
