package io.pilebook.editor.view;

import io.pilebook.results.Json;
import io.pilebook.text.Language;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Properties;

/** The bundle {@code page}, which the page's script puts into words itself. */
public final class PageWords {
  private static final String PREFIX = "page.";

  private PageWords() {}

  public static Json.Members in(Language language) throws IOException {
    String resource = "/io/pilebook/messages/page_" + language.code() + ".properties";
    Properties bundle = new Properties();
    try (InputStream in = PageWords.class.getResourceAsStream(resource)) {
      bundle.load(new InputStreamReader(Objects.requireNonNull(in), StandardCharsets.UTF_8));
    }
    Json.Members words = Json.object();
    for (String key : bundle.stringPropertyNames()) {
      words.put(key.substring(PREFIX.length()), bundle.getProperty(key));
    }
    return words;
  }
}
