package io.pilebook.serve;

import static io.pilebook.site.Browser.eventually;
import static io.pilebook.site.ScratchProject.GROUND;
import static io.pilebook.site.ScratchProject.design;
import static io.pilebook.site.ScratchProject.hashes;
import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.cli.Main;
import io.pilebook.cli.Terminal;
import io.pilebook.site.Browser;
import io.pilebook.site.ScratchProject;
import io.pilebook.text.Language;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;

class ServeTest {
  private static final String PAGE = "/%EA%B5%90%EA%B0%81/";

  @TempDir Path folder;
  private ScratchProject project;
  private Map<String, String> built;
  private Thread serving;
  private int port;

  @BeforeEach
  void serve() throws Exception {
    project =
        new ScratchProject(folder)
            .write("ground/bh.yaml", GROUND)
            .write("content/교각.md", design("P1", 450).replace(GROUND, "../ground/bh.yaml"));
    project.build();
    built = hashes(project.path("site"));
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    Terminal.Channel channel = new Terminal.Channel(said, StandardCharsets.UTF_8);
    serving =
        new Thread(
            () ->
                Main.run(
                    new Terminal(folder, channel, channel, Language.EN, false),
                    "serve",
                    "--port",
                    "0"));
    serving.start();
    eventually(() -> assertThat(said.toString(StandardCharsets.UTF_8)).contains("Ctrl+C"));
    port =
        Integer.parseInt(
            said.toString(StandardCharsets.UTF_8)
                .replaceAll("(?s).*http://127\\.0\\.0\\.1:(\\d+).*", "$1"));
  }

  @AfterEach
  void stop() throws InterruptedException {
    serving.interrupt();
    serving.join();
  }

  @Test
  void servesOnlyTheOutputAndLeavesItAsItWas() throws Exception {
    assertThat(get(PAGE)).startsWith("HTTP/1.1 200").contains("529.4", "location.reload");
    assertThat(get(PAGE + "report.pdf")).contains("application/pdf", "%PDF");
    assertThat(get(PAGE.substring(0, PAGE.length() - 1))).startsWith("HTTP/1.1 302").contains(PAGE);
    for (String path :
        List.of(
            "/../ground/bh.yaml",
            "/%2e%2e/ground/bh.yaml",
            "/.pilebook/files",
            "/ground/bh.yaml",
            "/a%00")) {
      assertThat(get(path)).as(path).startsWith("HTTP/1.1 404");
    }
    assertThat(request("GET /", "elsewhere.example")).startsWith("HTTP/1.1 403");
    assertThat(request("DELETE /", "localhost")).startsWith("HTTP/1.1 405");
    assertThat(project.run("serve", "--port", Integer.toString(port)).err())
        .contains("Port " + port + " cannot be opened");
    stop();
    assertThat(hashes(project.path("site"))).isEqualTo(built);
  }

  @Test
  void followsARenameABreakAndItsRepairWithNoOldPdf() throws Exception {
    Files.move(project.path("content/교각.md"), project.path("content/p2.md"));
    eventually(() -> assertThat(get(PAGE)).startsWith("HTTP/1.1 404"));
    assertThat(get("/p2/report.pdf")).contains("%PDF");

    project.edit("ground/bh.yaml", "n: 40", "n: many");
    eventually(() -> assertThat(get("/p2/")).contains("ground/bh.yaml:1:"));
    assertThat(get("/p2/report.pdf")).startsWith("HTTP/1.1 404");

    project.edit("ground/bh.yaml", "n: many", "n: 40");
    eventually(() -> assertThat(get("/p2/")).contains("529.4").doesNotContain("pilebook-errors"));
    assertThat(get("/p2/report.pdf")).contains("%PDF");
    project.build("--out", "clean");
    assertThat(hashes(project.path("site/p2"))).isEqualTo(hashes(project.path("clean/p2")));
  }

  @Test
  void theBrowserReloadsOnEverySave() throws Exception {
    ChromeDriver browser = Browser.open();
    try {
      browser.get("http://127.0.0.1:" + port + PAGE);
      project.edit("content/교각.md", "450 kN", "450");
      eventually(
          () ->
              assertThat(browser.findElement(By.tagName("main")).getText()).contains("교각.md:10:"));
      project.edit("content/교각.md", "450", "600 kN");
      eventually(
          () ->
              assertThat(browser.findElement(By.tagName("main")).getText())
                  .contains("N.G", "1.133"));
    } finally {
      browser.quit();
    }
  }

  private String get(String path) {
    return request("GET " + path, "127.0.0.1:" + port);
  }

  /** An HTTP client would tidy the path, and would not send another Host. */
  private String request(String line, String host) {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      socket
          .getOutputStream()
          .write(
              (line + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n")
                  .getBytes(StandardCharsets.UTF_8));
      return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
