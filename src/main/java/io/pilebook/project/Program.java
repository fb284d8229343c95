package io.pilebook.project;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;

/** This copy of Pilebook. */
public final class Program {
  /** The version in pom.xml, or "dev" when Maven did not do the compiling. */
  public static final String VERSION = readVersion();

  private Program() {}

  private static String readVersion() {
    Properties properties = new Properties();
    try (InputStream in = Program.class.getResourceAsStream("/io/pilebook/version.properties")) {
      properties.load(Objects.requireNonNull(in));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String version = properties.getProperty("version", "");
    return version.startsWith("$") ? "dev" : version;
  }
}
