package io.pilebook.serve;

import com.sun.net.httpserver.HttpServer;
import io.pilebook.input.BadFileException;
import io.pilebook.project.RefusalException;
import io.pilebook.results.DiagnosticText;
import io.pilebook.site.build.BuildResult;
import io.pilebook.site.build.Pdfs;
import io.pilebook.site.build.SiteBuilder;
import io.pilebook.text.Wording;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;

/**
 * Keeps the site built and the browser's page fresh. After a save, HTML comes first, PDFs later.
 */
public final class Preview implements AutoCloseable {
  /** PDFs wait for a pause in the editing, so that they do not hold up the next save. */
  private static final Duration BEFORE_REPORTS = Duration.ofSeconds(1);

  private static final Duration BEFORE_VOLUMES = Duration.ofSeconds(15);

  /** Hears what the preview does. */
  public interface Listener {
    void listening(URI address);

    void built(BuildResult result);

    void failed(Throwable failure);
  }

  private final SiteBuilder builder;
  private final Wording wording;
  private final Listener listener;
  private final HttpServer server;
  private final PreviewState state = new PreviewState();
  private final ExecutorService threads = Executors.newCachedThreadPool(this::thread);
  private int pageCount = -1;

  /** Port 0 takes any port that is free. */
  public Preview(SiteBuilder builder, int port, Wording wording, Listener listener)
      throws IOException {
    this.builder = builder;
    this.wording = wording;
    this.listener = listener;
    // Without this, each small reply waits 40 ms for an acknowledgement.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    try {
      this.server =
          HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
    } catch (BindException e) {
      throw new RefusalException("serve.port", Integer.toString(port));
    }
  }

  /** Runs until the thread is interrupted. An output folder that is refused ends it at once. */
  public void run(SiteBuilder.Progress progress) throws IOException, InterruptedException {
    server.setExecutor(threads);
    server.start();
    threads.execute(new Watcher(builder, state::noteChange));
    BuildResult first = builder.build(() -> Pdfs.LATER, progress);
    show(first, true);
    server.createContext("/", new SiteHandler(builder.site().toRealPath(), state, wording));
    builder.warmUp(first);
    listener.listening(URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/"));
    while (true) {
      makePdfs(BEFORE_REPORTS, Pdfs.VOLUMES_LATER);
      makePdfs(BEFORE_VOLUMES, Pdfs.NOW);
      state.notePdfsMade();
      state.takeChange();
      rebuild(() -> Pdfs.LATER, true);
    }
  }

  public boolean arePdfsDue() {
    return state.arePdfsDue();
  }

  /** Has the PDFs that were put off made now, and waits for them. For another thread than run's. */
  public void finishPdfs(Duration limit) throws InterruptedException {
    state.awaitPdf(() -> false, limit);
  }

  @Override
  public void close() {
    threads.shutdownNow();
    server.stop(0);
  }

  private Thread thread(Runnable work) {
    Thread thread = new Thread(work);
    thread.setUncaughtExceptionHandler((unused, failure) -> listener.failed(failure));
    return thread;
  }

  /** A save puts off whatever is left. */
  private void makePdfs(Duration lull, Pdfs which) throws InterruptedException {
    if (state.awaitLull(lull)) {
      rebuild(() -> state.hasChanged() ? Pdfs.LATER : which, false);
    }
  }

  private void rebuild(Supplier<Pdfs> pdfs, boolean afterChange) {
    try {
      show(builder.build(pdfs, (done, total) -> state.noteProgress()), afterChange);
    } catch (IOException | RuntimeException | Error e) {
      List<String> errors =
          e instanceof BadFileException bad
              ? DiagnosticText.errors(bad.errors(), builder.project(), wording)
              : List.of(DiagnosticText.failure(e, wording));
      if (state.finish(new PreviewState.Trouble(errors, true))) {
        listener.failed(e);
      }
    }
  }

  /** Making PDFs is news only if it brings an error to light. */
  private void show(BuildResult result, boolean afterChange) {
    List<String> errors = result.complaints(builder.project(), wording);
    boolean otherErrors = state.finish(new PreviewState.Trouble(errors, false));
    if (otherErrors
        || (afterChange && (result.rebuilt() > 0 || result.pages().size() != pageCount))) {
      listener.built(result);
    }
    pageCount = result.pages().size();
  }
}
