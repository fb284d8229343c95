import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/**
 * Makes a folder that runs Pilebook with no Java installed. After {@code mvn package}, run {@code
 * java src/tools/Bundle.java [FOLDER [RUNTIME]]}. The bundle is for the system that it is made on,
 * or else for that of the Java runtime that is named, which is copied whole.
 */
public final class Bundle {
  /** jdk.charsets has CP949, jdk.httpserver the editor and preview, jdk.xml.dom the CSS types. */
  private static final String MODULES =
      "java.desktop,java.logging,java.management,java.naming,java.sql,java.xml,"
          + "jdk.charsets,jdk.httpserver,jdk.unsupported,jdk.xml.dom";

  private static final String START = "Start Pilebook";

  private Bundle() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path jar = Path.of("target", "pilebook.jar");
    Path bundle = Path.of(arguments.length > 0 ? arguments[0] : "target/pilebook-bundle");
    if (!Files.exists(jar) || Files.exists(bundle)) {
      fail("Run `mvn package` first, and name a folder that does not exist yet: " + bundle);
    }
    if (arguments.length > 1 && !Files.isDirectory(Path.of(arguments[1], "bin"))) {
      fail("This is no Java runtime, since it has no bin folder: " + arguments[1]);
    }
    copy(jar, Files.createDirectories(bundle.resolve("lib")).resolve(jar.getFileName()));
    Path runtime = bundle.resolve("runtime");
    if (arguments.length > 1) {
      copy(Path.of(arguments[1]).toRealPath(), runtime);
    } else {
      link(runtime);
    }
    for (String name : manual()) {
      Files.createDirectories(bundle.resolve(name).getParent());
      copy(Path.of(name), bundle.resolve(name));
    }
    writeManual(bundle);
    if (Files.exists(runtime.resolve("bin/java.exe"))) {
      script("pilebook.cmd", bundle.resolve("pilebook.cmd"));
      script("src/launchers/start.cmd", bundle.resolve(START + ".cmd"));
    } else {
      boolean mac = Files.exists(runtime.resolve("lib/libjava.dylib"));
      script("src/launchers/start.sh", bundle.resolve(START + (mac ? ".command" : ".sh")));
    }
    // On Windows this one serves Git Bash.
    script("pilebook", bundle.resolve("pilebook"));
    System.out.println("Made " + bundle);
  }

  /** The manual and all that it links to, as the zip has them. */
  private static List<String> manual() throws IOException {
    return Pattern.compile("<include>(.+?)(/\\*\\*)?</include>")
        .matcher(Files.readString(Path.of("src/assembly/zip.xml")))
        .results()
        .map(include -> include.group(1))
        .toList();
  }

  /** This Java runs the jar, since the bundle's own may be for another system. */
  private static void writeManual(Path bundle) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder manual = new ProcessBuilder(java, "-jar", "lib/pilebook.jar", "manual");
    if (manual.directory(bundle.toFile()).inheritIO().start().waitFor() != 0) {
      fail("The manual could not be built.");
    }
  }

  private static void link(Path runtime) {
    String[] options = {
      "--add-modules",
      MODULES,
      "--no-header-files",
      "--no-man-pages",
      "--output",
      runtime.toString()
    };
    if (ToolProvider.findFirst("jlink")
            .map(jlink -> jlink.run(System.out, System.err, options))
            .orElse(1)
        != 0) {
      fail("jlink failed. It needs a full JDK.");
    }
  }

  private static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.toList()) {
        Files.copy(file, to.resolve(from.relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
      }
    }
  }

  /** Each shell needs its own line ends and encoding, whatever the checkout has. */
  private static void script(String from, Path to) throws IOException {
    boolean cmd = from.endsWith(".cmd");
    Files.writeString(
        to,
        Files.readString(Path.of(from)).replaceAll("\\R", cmd ? "\r\n" : "\n"),
        Charset.forName(cmd ? "MS949" : "UTF-8"));
    to.toFile().setExecutable(true, false);
  }

  private static void fail(String message) {
    System.err.println(message);
    System.exit(1);
  }
}
