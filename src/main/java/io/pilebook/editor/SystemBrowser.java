package io.pilebook.editor;

import java.io.IOException;
import java.net.URI;
import java.util.List;

/** The user's own browser. {@code java.awt.Desktop} would need a display's libraries. */
public final class SystemBrowser {
  private SystemBrowser() {}

  /** Returns false if the system has no way to open an address. */
  public static boolean open(URI address) {
    try {
      new ProcessBuilder(command(System.getProperty("os.name"), address))
          .redirectErrorStream(true)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .start();
      return true;
    } catch (IOException noOpener) {
      return false;
    }
  }

  private static List<String> command(String system, URI address) {
    if (system.startsWith("Windows")) {
      return List.of("rundll32", "url.dll,FileProtocolHandler", address.toString());
    }
    return List.of(system.startsWith("Mac") ? "open" : "xdg-open", address.toString());
  }
}
