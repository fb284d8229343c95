package io.pilebook.editor.form;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Properties;

/** Where the form puts keys, and which come first. A key that is not named still has a place. */
final class FormLayout {
  private static final Properties LISTS = load();

  private FormLayout() {}

  static List<String> pages() {
    return list("pages");
  }

  /** The top-level keys and sections of a page. */
  static List<String> page(String id) {
    return list("page." + id);
  }

  /** The keys that show before any other, in their order. */
  static List<String> common() {
    return list("common");
  }

  /** The sections whose mere presence switches nothing on. */
  static List<String> passive() {
    return list("passive");
  }

  /** The list whose rows give a key of this name the names that it maps; empty if there is none. */
  static String namesOf(String name) {
    return LISTS.getProperty("names." + name, "");
  }

  /** Where the manual explains a top-level section; empty for any other key. */
  static String manual(String path) {
    return LISTS.getProperty("manual." + path, "");
  }

  private static List<String> list(String name) {
    return List.of(LISTS.getProperty(name, "").split("\\s+"));
  }

  private static Properties load() {
    Properties lists = new Properties();
    try (InputStream in = FormLayout.class.getResourceAsStream("layout.properties")) {
      lists.load(new InputStreamReader(Objects.requireNonNull(in), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return lists;
  }
}
