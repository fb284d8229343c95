package io.pilebook.report;

import io.pilebook.files.Spellings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** The files of {@code templates/}: the project's own where it has one, or else the built-in. */
final class TemplateFiles {
  private static final Pattern NAME =
      Pattern.compile("([^./\\\\:][^/\\\\:]*/)*[^./\\\\:][^/\\\\:]*");

  private final Optional<Path> overrides;
  private final Map<String, Optional<String>> texts = new ConcurrentHashMap<>();

  private final Map<String, Boolean> overridden = new ConcurrentHashMap<>();

  TemplateFiles(Optional<Path> overrides) {
    this.overrides = overrides;
  }

  /** The file's text with Unix line ends; empty if there is none, or the name leads elsewhere. */
  Optional<String> find(String name) {
    return texts.computeIfAbsent(name, unused -> bytes(name).map(bytes -> decode(name, bytes)));
  }

  String text(String name) {
    return find(name).orElseThrow(() -> new TemplateException(name, 1, 1, "no such file"));
  }

  String builtIn(String name) {
    return decode(name, BuiltInTemplates.read(name).orElseThrow());
  }

  boolean isOverridden(String name) {
    return overridden.computeIfAbsent(name, unused -> own(name).isPresent());
  }

  /** An error at the first place where a template in use holds {@code words}. */
  TemplateException at(String words, String reason) {
    for (String name : new TreeSet<>(texts.keySet())) {
      int found = isOverridden(name) ? text(name).indexOf(words) : -1;
      if (found >= 0) {
        return new TemplateException(name, lineOf(text(name), found), 1, reason);
      }
    }
    return new TemplateException("report/pdf.html", 1, 1, reason);
  }

  static int lineOf(String text, int index) {
    return 1 + (int) text.chars().limit(index).filter(letter -> letter == '\n').count();
  }

  Optional<byte[]> bytes(String name) {
    if (!NAME.matcher(name).matches()) {
      return Optional.empty();
    }
    Optional<Path> own = own(name);
    try {
      return own.isPresent()
          ? Optional.of(Files.readAllBytes(own.get()))
          : BuiltInTemplates.read(name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Optional<Path> own(String name) {
    try {
      return overrides.isEmpty()
          ? overrides
          : Optional.of(Spellings.resolve(overrides.get(), Path.of(name)))
              .filter(Files::isRegularFile);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String decode(String name, byte[] bytes) {
    String text = new String(bytes, StandardCharsets.UTF_8);
    int broken = text.indexOf('\uFFFD');
    if (broken >= 0) {
      throw new TemplateException(name, lineOf(text, broken), 1, "the file is not saved as UTF-8");
    }
    return (text.startsWith("\uFEFF") ? text.substring(1) : text).replace("\r\n", "\n");
  }
}
