package io.pilebook.editor;

import io.pilebook.files.Folders;
import io.pilebook.site.build.LoneReport;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;

/** Prints reports as a build would, and keeps the last few for the browser to fetch. */
final class Printer {
  private static final int KEPT = 5;

  private final Map<String, byte[]> printed = new LinkedHashMap<>();
  private final AtomicBoolean cold = new AtomicBoolean(true);
  private int count;

  /** Returns the PDF's address, which ends in the name that the browser saves it under. */
  String print(OpenDesign design) throws IOException {
    byte[] pdf = pdfOf(design);
    String name =
        Folders.composed(String.valueOf(design.file().getFileName())).replaceFirst("...$", ".pdf");
    synchronized (printed) {
      String folder = "reports/" + ++count + "/";
      printed.put(folder + name, pdf);
      if (printed.size() > KEPT) {
        printed.remove(printed.keySet().iterator().next());
      }
      return folder + URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20");
    }
  }

  Optional<byte[]> printed(String path) {
    synchronized (printed) {
      return Optional.ofNullable(printed.get(path));
    }
  }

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

  private static byte[] pdfOf(OpenDesign design) throws IOException {
    return new LoneReport(design.workspace().root(), design.file(), design.name()).pdf();
  }
}
