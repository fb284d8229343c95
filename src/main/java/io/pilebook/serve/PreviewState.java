package io.pilebook.serve;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** What the watcher, the build and the server's threads tell each other. */
final class PreviewState {
  /**
   * The errors of the last build.
   *
   * @param stale whether the build failed as a whole, so that the pages are those of an earlier one
   */
  record Trouble(List<String> errors, boolean stale) {}

  private Trouble trouble = new Trouble(List.of(), false);
  private boolean changed;
  private boolean pdfsDue = true;
  private int waitingForPdfs;

  synchronized Trouble trouble() {
    return trouble;
  }

  /** Notes the end of a build, and returns whether its errors are other than the last one's. */
  synchronized boolean finish(Trouble now) {
    boolean news = !now.equals(trouble);
    trouble = now;
    notifyAll();
    return news;
  }

  synchronized void noteProgress() {
    notifyAll();
  }

  synchronized void noteChange() {
    changed = true;
    pdfsDue = true;
    notifyAll();
  }

  synchronized boolean hasChanged() {
    return changed;
  }

  /** Returns when there is a change, which it takes on. */
  synchronized void takeChange() throws InterruptedException {
    while (!changed) {
      wait();
    }
    changed = false;
  }

  /** Whether PDFs should be made now: one was asked for, or nothing has changed for a while. */
  synchronized boolean awaitLull(Duration lull) throws InterruptedException {
    await(() -> changed || waitingForPdfs > 0, lull);
    return !changed;
  }

  synchronized boolean arePdfsDue() {
    return pdfsDue;
  }

  synchronized void notePdfsMade() {
    pdfsDue = changed;
    notifyAll();
  }

  /** Returns when the PDF is there, or when no more will be made. */
  synchronized void awaitPdf(BooleanSupplier isThere, Duration limit) throws InterruptedException {
    waitingForPdfs++;
    notifyAll();
    try {
      await(() -> !pdfsDue || isThere.getAsBoolean(), limit);
    } finally {
      waitingForPdfs--;
    }
  }

  /** Tries the condition whenever a build has got further. */
  synchronized void await(BooleanSupplier condition, Duration limit) throws InterruptedException {
    long deadline = System.nanoTime() + limit.toNanos();
    while (!condition.getAsBoolean() && deadline - System.nanoTime() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
    }
  }
}
