package io.pilebook.site.build;

import io.pilebook.files.Folders;
import io.pilebook.files.Spellings;
import io.pilebook.input.Diagnostic;
import io.pilebook.input.DiskFiles;
import io.pilebook.project.Failures;
import io.pilebook.project.RefusalException;
import io.pilebook.project.Status;
import io.pilebook.project.StrayDesigns;
import io.pilebook.site.archive.Addresses;
import io.pilebook.site.archive.Summary;
import io.pilebook.site.cache.Cache;
import io.pilebook.site.cache.CacheFile;
import io.pilebook.site.cache.CachedPage;
import io.pilebook.site.cache.ProgramStamp;
import io.pilebook.site.output.Checksums;
import io.pilebook.site.output.Output;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Builds a project's site, doing only what has changed since the last build.
 *
 * <pre>{@code
 * try (SiteBuilder builder = new SiteBuilder(project, project.resolve("site"))) {
 *   BuildResult result = builder.build(() -> Pdfs.NOW, (done, total) -> {});
 * }
 * }</pre>
 *
 * A builder that is kept also keeps its templates and git history from one build to the next.
 */
public final class SiteBuilder implements AutoCloseable {
  private static final String CACHE = "cache";

  /** Hears of each page that is finished. */
  @FunctionalInterface
  public interface Progress {
    void report(int done, int total);
  }

  private final Path project;
  private final Path site;
  private final Checksums checksums = new Checksums();
  private final Set<Path> readOutsideContent = ConcurrentHashMap.newKeySet();
  private @Nullable Workshop lastWorkshop;
  private @Nullable GitView lastGit;

  public SiteBuilder(Path project, Path site) throws IOException {
    if (!Files.isDirectory(project.resolve(Folders.CONTENT))) {
      throw new RefusalException("site.project", project.toString());
    }
    this.project = project.toRealPath();
    this.site = site;
  }

  /** Whether a file lies in a folder that a build has written. */
  public static boolean isInASite(Path file) {
    return Stream.iterate(file.getParent(), Objects::nonNull, Path::getParent)
        .anyMatch(Output::isSite);
  }

  public Path project() {
    return project;
  }

  public Path site() {
    return site;
  }

  /** The files elsewhere in the project that any build has read or looked for. */
  public Set<Path> filesReadOutsideContent() {
    return Set.copyOf(readOutsideContent);
  }

  /** {@code pdfs} is asked anew for each page, so a preview can put the rest off at any time. */
  public BuildResult build(Supplier<Pdfs> pdfs, Progress progress) throws IOException {
    try (Output output = Output.open(site, project, checksums);
        Workers workers = new Workers()) {
      Workshop workshop = Workshop.of(project, this::read, lastWorkshop);
      GitView git = GitView.of(project, lastGit);
      lastWorkshop = workshop;
      lastGit = git;
      Cache cache = CacheFile.read(output.recall(CACHE), ProgramStamp.get());
      List<ContentFile> files = ContentFile.in(workshop.content());
      SharedFiles shared = new SharedFiles(cache, workshop, output);
      Future<SharedFiles> assets = workers.start(shared::updateAssets);
      List<BuiltPage> pages =
          buildAll(files, new Pages(files, cache, workshop, git, output, pdfs), workers, progress);
      Workers.await(assets).updateListings(pages.stream().map(BuiltPage::summary).toList());
      return result(pages, shared, workshop, git, tidy(pages, shared, output));
    }
  }

  /**
   * After a build, renders a page and throws it away. A build from the cache loads none of the
   * libraries, and the first save would otherwise have to wait for them.
   */
  public void warmUp(BuildResult built) {
    Optional<Summary> design =
        built.pages().stream()
            .filter(page -> page.downloads().contains(Addresses.REPORT))
            .findFirst();
    if (design.isPresent() && lastWorkshop != null && lastGit != null) {
      Rehearsal.ofADesign(design.get(), lastWorkshop, lastGit);
    }
  }

  @Override
  public void close() {
    if (lastGit != null) {
      lastGit.close();
    }
  }

  private byte[] read(Path file) throws IOException {
    if (file.startsWith(project) && !file.startsWith(project.resolve(Folders.CONTENT))) {
      readOutsideContent.add(Spellings.resolve(project, project.relativize(file)));
    }
    return new DiskFiles(project).read(file);
  }

  /** Volumes come last and one at a time, since each holds all its designs in memory. */
  private static List<BuiltPage> buildAll(
      List<ContentFile> files, Pages pages, Workers workers, Progress progress) {
    List<Future<Optional<BuiltPage>>> started =
        files.stream().map(file -> workers.start(() -> pages.build(file))).toList();
    workers.whenIdle(pages::helpALonePage);
    List<BuiltPage> single = new ArrayList<>();
    for (Future<Optional<BuiltPage>> page : started) {
      Optional<BuiltPage> built = Workers.await(page);
      if (built.isPresent()) {
        single.add(built.get());
        progress.report(single.size(), files.size());
      }
    }
    List<BuiltPage> all = new ArrayList<>();
    int done = single.size();
    for (int i = 0; i < files.size(); i++) {
      Optional<BuiltPage> built = Workers.await(started.get(i));
      all.add(built.isPresent() ? built.get() : pages.bind(files.get(i), single));
      if (built.isEmpty()) {
        progress.report(++done, files.size());
      }
    }
    return all;
  }

  /** Deletes what is stale, saves the cache, and returns what failed. */
  private static List<Exception> tidy(List<BuiltPage> pages, SharedFiles shared, Output output) {
    Set<String> kept = new HashSet<>(shared.kept());
    Map<String, CachedPage> cached = new HashMap<>();
    for (BuiltPage page : pages) {
      kept.addAll(page.kept());
      page.cached().ifPresent(entry -> cached.put(page.file().source(), entry));
    }
    List<Exception> failures = new ArrayList<>(shared.failures());
    failures.addAll(output.sweep(kept::contains));
    try {
      output.remember(
          CACHE, CacheFile.write(new Cache(cached, shared.cached()), ProgramStamp.get()));
    } catch (IOException e) {
      failures.add(e);
    }
    return failures;
  }

  private static BuildResult result(
      List<BuiltPage> pages,
      SharedFiles shared,
      Workshop workshop,
      GitView git,
      List<Exception> failures)
      throws IOException {
    List<Diagnostic> errors =
        Stream.concat(
                shared.errors().stream(), pages.stream().flatMap(page -> page.errors().stream()))
            .distinct()
            .toList();
    Status status =
        Stream.concat(
                pages.stream().map(BuiltPage::status), failures.stream().map(Failures::status))
            .reduce(errors.isEmpty() ? Status.DONE : Status.BAD_INPUT, Status::worst);
    List<Diagnostic> strays = StrayDesigns.in(workshop.content());
    List<Diagnostic> warnings = new ArrayList<>(strays);
    git.trouble().ifPresent(warnings::add);
    warnings.addAll(UnusedTemplates.in(workshop));
    pages.forEach(page -> warnings.addAll(page.warnings()));
    warnings.addAll(HeadingLinks.dead(pages, workshop));
    return new BuildResult(
        status,
        pages.stream().map(BuiltPage::summary).toList(),
        (int) pages.stream().filter(BuiltPage::rebuilt).count(),
        errors,
        warnings,
        !strays.isEmpty(),
        failures);
  }
}
