package io.pilebook.serve;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import io.pilebook.files.Folders;
import io.pilebook.site.archive.Addresses;
import io.pilebook.text.Wording;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Answers requests from the output folder, and from nowhere else. */
final class SiteHandler implements HttpHandler {
  /** A page asks with this query to be told when its version is another. */
  private static final String UNLESS = "unless=";

  private static final String HTML = "text/html; charset=utf-8";
  private static final String TEXT = "text/plain; charset=utf-8";

  /** A web page elsewhere can point its own name at 127.0.0.1, but cannot forge this header. */
  private static final Pattern LOCAL_HOST =
      Pattern.compile("(?i)(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?");

  private static final Map<String, String> TYPES =
      Map.ofEntries(
          Map.entry("html", HTML),
          Map.entry("txt", TEXT),
          Map.entry("css", "text/css; charset=utf-8"),
          Map.entry("js", "text/javascript; charset=utf-8"),
          Map.entry("csv", "text/csv; charset=utf-8"),
          Map.entry("json", "application/json; charset=utf-8"),
          Map.entry("pdf", "application/pdf"),
          Map.entry("png", "image/png"),
          Map.entry("jpg", "image/jpeg"),
          Map.entry("jpeg", "image/jpeg"),
          Map.entry("svg", "image/svg+xml"),
          Map.entry("ttf", "font/ttf"),
          Map.entry("woff2", "font/woff2"));

  private final ServedFiles files;
  private final PreviewState state;
  private final Wording wording;

  SiteHandler(Path site, PreviewState state, Wording wording) {
    this.files = new ServedFiles(site);
    this.state = state;
    this.wording = wording;
  }

  @Override
  public void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      String host = Objects.requireNonNullElse(exchange.getRequestHeaders().getFirst("Host"), "");
      String asked = Objects.requireNonNullElse(exchange.getRequestURI().getPath(), "");
      String path = Folders.composed(asked.endsWith("/") ? asked + Addresses.PAGE : asked);
      String query = Objects.requireNonNullElse(exchange.getRequestURI().getQuery(), "");
      if (!LOCAL_HOST.matcher(host).matches()) {
        send(exchange, 403, TEXT, new byte[0]);
      } else if (!Set.of("GET", "HEAD").contains(exchange.getRequestMethod())) {
        send(exchange, 405, TEXT, new byte[0]);
      } else if (query.startsWith(UNLESS)) {
        state.await(() -> !query.equals(UNLESS + version(path)), Duration.ofSeconds(25));
        send(exchange, 200, TEXT, version(path).getBytes(StandardCharsets.UTF_8));
      } else {
        serve(exchange, path);
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  private void serve(HttpExchange exchange, String path) throws IOException, InterruptedException {
    if (path.endsWith(".pdf") && files.find(path).isEmpty()) {
      state.awaitPdf(() -> files.find(path).isPresent(), Duration.ofMinutes(5));
    }
    // Taken before the file is read, so that a page is never marked newer than it is.
    String version = version(path);
    Optional<Path> file = files.find(path);
    String type =
        TYPES.getOrDefault(
            path.substring(path.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT),
            "application/octet-stream");
    if (file.isEmpty() && files.find(path + "/" + Addresses.PAGE).isPresent()) {
      exchange.getResponseHeaders().set("Location", Addresses.href(path + "/"));
      send(exchange, 302, TEXT, new byte[0]);
    } else if (file.isEmpty()) {
      send(
          exchange,
          404,
          HTML,
          Overlay.onto(Overlay.missingPage(wording), version, state.trouble(), wording));
    } else if (type.equals(HTML)) {
      String html = new String(Files.readAllBytes(file.get()), StandardCharsets.UTF_8);
      send(exchange, 200, HTML, Overlay.onto(html, version, state.trouble(), wording));
    } else {
      sendUnlessCached(exchange, type, file.get(), files.stamp(path));
    }
  }

  private String version(String page) {
    return files.version(page, state.trouble().errors());
  }

  /** The fonts are megabytes, and would otherwise be fetched after every save. */
  private static void sendUnlessCached(HttpExchange exchange, String type, Path file, String stamp)
      throws IOException {
    String tag = '"' + stamp + '"';
    exchange.getResponseHeaders().set("ETag", tag);
    boolean cached = tag.equals(exchange.getRequestHeaders().getFirst("If-None-Match"));
    send(exchange, cached ? 304 : 200, type, cached ? new byte[0] : Files.readAllBytes(file));
  }

  private static void send(HttpExchange exchange, int status, String type, byte[] body)
      throws IOException {
    exchange.getResponseHeaders().set("Content-Type", type);
    exchange.getResponseHeaders().set("Cache-Control", "no-cache");
    exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
    boolean empty = body.length == 0 || exchange.getRequestMethod().equals("HEAD");
    exchange.sendResponseHeaders(status, empty ? -1 : body.length);
    if (!empty) {
      exchange.getResponseBody().write(body);
    }
  }
}
