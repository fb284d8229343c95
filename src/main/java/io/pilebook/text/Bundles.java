package io.pilebook.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;

/** The message bundles, each loaded when one of its keys is first asked for. */
public final class Bundles {
  private static final Map<String, Properties> LOADED = new ConcurrentHashMap<>();

  private Bundles() {}

  /**
   * Whether there is such a message. The languages have the same keys, so any that is loaded tells.
   */
  public static boolean has(String key) {
    return has(key, LOADED.containsKey(nameOf(key, Language.EN)) ? Language.EN : Language.KO);
  }

  public static boolean has(String key, Language language) {
    return bundleOf(key, language).containsKey(key);
  }

  static String pattern(String key, Language language) {
    String pattern = bundleOf(key, language).getProperty(key);
    if (pattern == null) {
      throw new IllegalStateException("no message " + key + " in " + language.code());
    }
    return pattern;
  }

  private static Properties bundleOf(String key, Language language) {
    return LOADED.computeIfAbsent(nameOf(key, language), Bundles::load);
  }

  private static String nameOf(String key, Language language) {
    return key.substring(0, Math.max(0, key.indexOf('.'))) + "_" + language.code();
  }

  private static Properties load(String name) {
    Properties bundle = new Properties();
    try (InputStream in =
        Bundles.class.getResourceAsStream("/io/pilebook/messages/" + name + ".properties")) {
      if (in != null) {
        bundle.load(new InputStreamReader(in, StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bundle;
  }

  /** A message without arguments or symbols, for a name that must be a string. */
  public static String word(String key, Language language) {
    return pattern(key, language);
  }
}
