package io.pilebook.site.build;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** A thread for each core, but no more than the heap has room for. */
final class Workers implements AutoCloseable {
  private static final long HEAP_EACH = 96L << 20;

  /** Each thread holds a report in memory. */
  private static final int MOST = 8;

  private final ExecutorService threads;
  private volatile boolean closed;

  Workers() {
    Runtime runtime = Runtime.getRuntime();
    long count = Math.min(runtime.availableProcessors(), runtime.maxMemory() / HEAP_EACH);
    threads = Executors.newFixedThreadPool((int) Math.max(1, Math.min(MOST, count)));
  }

  /** Work starts in the order given, unless the build is over by then. */
  <T> CompletableFuture<T> start(Supplier<T> work) {
    return CompletableFuture.supplyAsync(
        () -> {
          if (closed) {
            throw new CancellationException();
          }
          return work.get();
        },
        threads);
  }

  /** The result of the work, or what it threw. */
  static <T> T await(CompletableFuture<T> work) {
    try {
      return work.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  /** Waits for work in progress, which must not outlive the lock on the output. */
  @Override
  public void close() {
    closed = true;
    threads.shutdown();
    try {
      threads.awaitTermination(1, TimeUnit.MINUTES);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
