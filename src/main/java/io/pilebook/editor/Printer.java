package io.pilebook.editor;

import io.pilebook.site.build.LoneReport;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicBoolean;

/** Prints reports as a build would. */
final class Printer {
  private final AtomicBoolean cold = new AtomicBoolean(true);

  /**
   * Prints the first design that is opened on a spare thread, so that the fonts and classes are
   * loaded by the time that the engineer asks for it.
   */
  void rehearse(OpenDesign design) {
    if (cold.getAndSet(false)) {
      Thread spare = new Thread(() -> printQuietly(design));
      spare.setDaemon(true);

      spare.start();
    }
  }

  /** Whatever fails here fails again when it is asked for, and is reported then. */
  private void printQuietly(OpenDesign design) {
    try {
      byte[] unused = pdfOf(design);
    } catch (IOException | RuntimeException notYet) {
      cold.set(true);
    }
  }

  static byte[] pdfOf(OpenDesign design) throws IOException {
    return new LoneReport(design.workspace().root(), design.file(), design.name()).pdf();
  }
}
