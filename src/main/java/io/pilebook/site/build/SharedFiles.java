package io.pilebook.site.build;

import io.pilebook.files.Hashes;
import io.pilebook.input.Diagnostic;
import io.pilebook.project.RefusalException;
import io.pilebook.report.TemplateException;
import io.pilebook.site.archive.Archive;
import io.pilebook.site.archive.Summary;
import io.pilebook.site.cache.Cache;
import io.pilebook.site.output.Output;
import io.pilebook.site.output.OutputFile;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Brings the files that belong to no one page up to date: the assets and the listings. */
final class SharedFiles {
  private final Cache cache;
  private final Workshop workshop;
  private final Output output;
  private final Map<String, Cache.Shared> cached = new TreeMap<>();
  private final Set<String> kept = new HashSet<>();
  private final List<Diagnostic> errors = new ArrayList<>();
  private final List<Exception> failures = new ArrayList<>();

  SharedFiles(Cache cache, Workshop workshop, Output output) {
    this.cache = cache;
    this.workshop = workshop;
    this.output = output;
  }

  SharedFiles updateAssets() {
    update("assets", workshop.key(), Archive::assets);
    return this;
  }

  void updateListings(List<Summary> pages) {
    List<String> parts = new ArrayList<>(List.of(workshop.key()));
    for (Summary page : pages) {
      parts.add(page.source() + page.kind() + page.verdict() + page.language() + page.downloads());
      parts.add(String.join("\n", page.tags()));
      Stream.of(Summary.Fact.values()).map(page::get).forEach(parts::add);
    }
    update("listings", Hashes.of(parts), archive -> archive.listings(pages));
  }

  Map<String, Cache.Shared> cached() {
    return cached;
  }

  Set<String> kept() {
    return kept;
  }

  List<Diagnostic> errors() {
    return errors;
  }

  List<Exception> failures() {
    return failures;
  }

  private void update(
      String name, String key, Function<Archive, Map<String, Supplier<byte[]>>> contents) {
    Cache.Shared last = cache.shared().get(name);
    if (last != null
        && last.key().equals(key)
        && last.outputs().stream().allMatch(output::isIntact)) {
      cached.put(name, last);
      kept.addAll(BuiltPage.paths(last.outputs()));
      return;
    }
    errors.addAll(workshop.settings().errors());
    List<OutputFile> written;
    try {
      written = write(contents.apply(workshop.archive()));
    } catch (TemplateException e) {
      errors.add(workshop.diagnose(e));
      written = write(contents.apply(workshop.builtInArchive()));
    }
    if (errors.isEmpty() && failures.isEmpty()) {
      cached.put(name, new Cache.Shared(key, written));
    }
  }

  /** One at a time, so that a CSV that is open in Excel holds up nothing else. */
  private List<OutputFile> write(Map<String, Supplier<byte[]>> files) {
    List<OutputFile> written = new ArrayList<>();
    files.forEach(
        (path, content) -> {
          kept.add(path);
          try {
            written.addAll(replace(path, content.get()));
          } catch (IOException | RefusalException | InvalidPathException e) {
            failures.add(e);
          }
        });
    return written;
  }

  /**
   * An old index would show old verdicts. Deleting it needs no room on a full disk, and makes some.
   */
  private List<OutputFile> replace(String path, byte[] content) throws IOException {
    try {
      return output.write(Map.of(path, content));
    } catch (IOException e) {
      output.withdraw(Set.of(path));
      return output.write(Map.of(path, content));
    }
  }
}
