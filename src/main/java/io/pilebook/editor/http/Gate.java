package io.pilebook.editor.http;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/**
 * Admits only the editor's own page. Every address starts with a token made at start. It is not a
 * cookie, since a browser would hand that to every other port of this computer too.
 */
public final class Gate {
  private final int port;
  private final String prefix;

  public Gate(int port) {
    byte[] token = new byte[16];
    new SecureRandom().nextBytes(token);
    this.port = port;
    this.prefix = "/" + HexFormat.of().formatHex(token) + "/";
  }

  public URI address() {
    return URI.create("http://127.0.0.1:" + port + prefix);
  }

  /** The path after the token, or nothing if the request is refused. */
  public Optional<String> admit(HttpExchange exchange) {
    Headers headers = exchange.getRequestHeaders();
    List<String> host = headers.getOrDefault("Host", List.of());
    List<String> origin = headers.getOrDefault("Origin", List.of());
    String path = String.valueOf(exchange.getRequestURI().getPath());
    boolean admitted =
        host.size() == 1
            && List.of(authority("127.0.0.1"), authority("localhost")).contains(host.get(0))
            && (origin.equals(List.of("http://" + host.get(0)))
                || (origin.isEmpty() && exchange.getRequestMethod().equals("GET")))
            && hasToken(path);
    return admitted ? Optional.of(path.substring(prefix.length())) : Optional.empty();
  }

  /** Browsers leave the default port out. */
  private String authority(String host) {
    return port == 80 ? host : host + ":" + port;
  }

  private boolean hasToken(String path) {
    return path.length() >= prefix.length()
        && MessageDigest.isEqual(
            path.substring(0, prefix.length()).getBytes(StandardCharsets.UTF_8),
            prefix.getBytes(StandardCharsets.UTF_8));
  }
}
