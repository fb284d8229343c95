package io.pilebook.editor;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.pilebook.editor.http.Assets;
import io.pilebook.editor.http.Gate;
import io.pilebook.editor.http.ManualFiles;
import io.pilebook.editor.http.Reply;
import io.pilebook.project.RefusalException;
import io.pilebook.text.Language;
import io.pilebook.text.Text;
import io.pilebook.text.Wording;
import io.pilebook.units.UnitSystem;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** The editor's server, which listens on this computer alone. */
public final class Editor implements AutoCloseable {
  /** A browser keeps the language and the recent projects by port, so the same one is tried. */
  private static final int USUAL_PORT = 8350;

  private static final String API = "api/";

  private final HttpServer server;
  private final Gate gate;
  private final Actions actions;
  private final ManualFiles manual = new ManualFiles();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final CountDownLatch quit = new CountDownLatch(1);
  private final Wording wording;

  /** Starts listening. Port 0 takes any port that is free. */
  public Editor(Projects projects, OptionalInt port, Language language) throws IOException {
    // Without this, each small reply waits 40 ms for an acknowledgement.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    server = listen(port);
    gate = new Gate(server.getAddress().getPort());
    actions = new Actions(projects, language);
    wording = new Wording(language, UnitSystem.SI);
    server.createContext("/", this::handle);
    server.setExecutor(threads);
    server.start();
  }

  /** The page's address, which holds the token. */
  public URI address() {
    return gate.address();
  }

  /** Waits until the page's Quit button is pressed. */
  public void run() throws InterruptedException {
    quit.await();
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdown();
  }

  private static HttpServer listen(OptionalInt port) throws IOException {
    InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    try {
      return HttpServer.create(new InetSocketAddress(loopback, port.orElse(USUAL_PORT)), 0);
    } catch (BindException taken) {
      if (port.isPresent()) {
        throw new RefusalException("serve.port", Integer.toString(port.getAsInt()));
      }
      return listen(OptionalInt.of(0));
    }
  }

  private Reply file(String path) throws IOException {
    try {
      Optional<Reply> page = manual.find(path);
      return (page.isPresent() ? page : Assets.find(path))
          .or(() -> actions.download(path))
          .orElseGet(() -> Reply.text(404, wording.plain(Text.text("editor.not_found"))));
    } catch (RefusalException noManual) {
      return Reply.text(
          404, wording.plain(noManual.reason()) + "\n" + wording.plain(noManual.hint()));
    }
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Optional<String> path = gate.admit(exchange);
      if (path.isEmpty()) {
        Reply.text(403, wording.plain(Text.text("editor.forbidden"))).send(exchange);
      } else if (exchange.getRequestMethod().equals("GET")) {
        file(path.get()).send(exchange);
      } else if (!exchange.getRequestMethod().equals("POST") || !path.get().startsWith(API)) {
        Reply.text(405, "").send(exchange);
      } else if (path.get().equals(API + "quit")) {
        Reply.json(200, true).send(exchange);
        quit.countDown();
      } else {
        actions
            .answer(path.get().substring(API.length()), exchange.getRequestBody())
            .send(exchange);
      }
    }
  }
}
