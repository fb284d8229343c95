package io.pilebook.site.build;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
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
    threads =
        Executors.newFixedThreadPool(
            (int) Math.max(1, Math.min(MOST, count)), Workers::quietThread);
  }

  <T> Future<T> start(Supplier<T> work) {
    return threads.submit(
        () -> {
          if (closed) {
            throw new CancellationException();
          }
          return work.get();
        });
  }

  /** Work that runs after all that was started before it, and whose failure does not matter. */
  void whenIdle(Runnable work) {
    var unused =
        threads.submit(
            () -> {
              if (!closed) {
                work.run();
              }
            });
  }

  /** The result of the work, or what it threw. An interrupt is left for after the build. */
  static <T> T await(Future<T> work) {
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return work.get();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /**
   * What work throws is in its result. A thread that runs out of memory between two is replaced.
   */
  private static Thread quietThread(Runnable loop) {
    Thread thread = new Thread(loop);
    thread.setUncaughtExceptionHandler((unused, failure) -> {});
    return thread;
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
