package io.pilebook.cli;

import static io.pilebook.site.Browser.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.text.Language;
import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditCommandTest {
  @ParameterizedTest
  @CsvSource({
    "., '', '\"mayChoose\":true'",
    "bridge/content, '', 'bridge\",\"mayChoose\":false'",
    "., bridge/content, 'bridge\",\"mayChoose\":false'",
    "., fresh, 'fresh\",\"mayChoose\":false'"
  })
  void findsOrAsksForTheProjectAndEndsWhenItIsQuit(
      String from, String typed, String started, @TempDir Path folder) throws Exception {
    Files.createDirectories(folder.resolve("bridge/content"));
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    Terminal.Channel out = new Terminal.Channel(printed, UTF_8);
    Terminal terminal =
        new Terminal(folder.resolve(from).normalize(), out, out, Language.EN, false);
    String[] words = ("edit --port 0 --no-browser " + typed).strip().split(" ");
    FutureTask<Integer> status = new FutureTask<>(() -> Main.run(terminal, words));
    new Thread(status).start();
    eventually(() -> assertThat(printed.toString(UTF_8)).startsWith("Editor at http"));
    URI address = URI.create(printed.toString(UTF_8).split(" ")[2]);

    String answer = ask(address, "start");
    ask(address, "quit");

    assertThat(answer).contains(started);
    assertThat(status.get()).isZero();
  }

  private static String ask(URI address, String action) throws Exception {
    HttpRequest request =
        HttpRequest.newBuilder(address.resolve("api/" + action))
            .version(HttpClient.Version.HTTP_1_1)
            .header("Origin", "http://" + address.getAuthority())
            .POST(HttpRequest.BodyPublishers.ofString("{}"))
            .build();
    return HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString()).body();
  }
}
