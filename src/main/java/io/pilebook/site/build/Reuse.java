package io.pilebook.site.build;

import io.pilebook.project.RefusalException;
import io.pilebook.site.archive.Summary;
import io.pilebook.site.cache.Cache;
import io.pilebook.site.cache.CachedPage;
import io.pilebook.site.output.Output;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Decides whether a page of the last build is still what this build would make. */
final class Reuse {
  private static final String UNREADABLE = "?";

  private final Cache cache;
  private final Workshop workshop;
  private final GitView git;
  private final Output output;
  private final Set<String> sources;
  private final Map<String, String> hashes = new ConcurrentHashMap<>();

  Reuse(Cache cache, Workshop workshop, GitView git, Output output, Set<String> sources) {
    this.cache = cache;
    this.workshop = workshop;
    this.git = git;
    this.output = output;
    this.sources = sources;
  }

  /** Whether the file is known to ask for a volume, without reading it again. */
  boolean isVolume(ContentFile file) {
    return unchanged(file).filter(page -> page.summary().kind() == Summary.Kind.VOLUME).isPresent();
  }

  Optional<CachedPage> find(ContentFile file, String key, Pdfs pdfs) {
    return unchanged(file)
        .filter(page -> page.key().equals(key) && sources.containsAll(page.linked()))
        .filter(page -> !pdfs.makes(page.summary().kind()) || hasAllDownloads(file, page))
        .flatMap(page -> withSameHistory(file, page))
        .filter(page -> page.outputs().stream().allMatch(output::isIntact));
  }

  private Optional<CachedPage> unchanged(ContentFile file) {
    return Optional.ofNullable(cache.pages().get(file.source()))
        .filter(
            page ->
                page.inputs().stream()
                    .allMatch(
                        input ->
                            input.hash().equals(hashes.computeIfAbsent(input.path(), this::hash))));
  }

  private String hash(String path) {
    try {
      return Workshop.hash(workshop.files(), workshop.project().resolve(path));
    } catch (IOException | InvalidPathException e) {
      return UNREADABLE;
    }
  }

  private static boolean hasAllDownloads(ContentFile file, CachedPage page) {
    List<String> written = BuiltPage.paths(page.outputs());
    return page.summary().downloads().stream()
        .allMatch(name -> written.contains(file.folder() + name));
  }

  /** A new commit leaves most pages as they are. */
  private Optional<CachedPage> withSameHistory(ContentFile file, CachedPage page) {
    if (page.git().stamp().equals(git.stamp())) {
      return Optional.of(page);
    }
    try {
      CachedPage.GitState now =
          git.state(git.provenance(file.path(), page.inputs()), page.git().since());
      return now.digest().equals(page.git().digest())
          ? Optional.of(page.with(now))
          : Optional.empty();
    } catch (IOException | RefusalException reportedByTheRebuild) {
      return Optional.empty();
    }
  }
}
