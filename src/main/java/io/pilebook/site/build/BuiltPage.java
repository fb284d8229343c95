package io.pilebook.site.build;

import io.pilebook.input.Diagnostic;
import io.pilebook.project.Attempt;
import io.pilebook.project.Outcome;
import io.pilebook.project.Status;
import io.pilebook.site.archive.Summariser;
import io.pilebook.site.archive.Summary;
import io.pilebook.site.cache.CachedPage;
import io.pilebook.site.output.OutputFile;
import java.util.List;
import java.util.Optional;

/**
 * What became of one page in one build.
 *
 * @param kept the output files that stay
 * @param cached absent when the page has something to report, which the next build must repeat
 */
record BuiltPage(
    ContentFile file,
    Summary summary,
    Status status,
    List<String> kept,
    Optional<CachedPage> cached,
    boolean rebuilt,
    List<Diagnostic> errors,
    List<Diagnostic> warnings) {
  static BuiltPage reused(ContentFile file, CachedPage page) {
    return new BuiltPage(
        file,
        page.summary(),
        Status.DONE,
        paths(page.outputs()),
        Optional.of(page),
        false,
        List.of(),
        List.of());
  }

  static BuiltPage written(ContentFile file, CachedPage page, List<Diagnostic> warnings) {
    Optional<CachedPage> cached = warnings.isEmpty() ? Optional.of(page) : Optional.empty();
    return new BuiltPage(
        file,
        page.summary(),
        Status.DONE,
        paths(page.outputs()),
        cached,
        true,
        List.of(),
        warnings);
  }

  static BuiltPage broken(
      ContentFile file, Attempt attempt, List<String> downloads, List<String> kept) {
    Outcome outcome = attempt.outcome();
    return new BuiltPage(
        file,
        Summariser.of(outcome, downloads),
        attempt.status(),
        kept,
        Optional.empty(),
        true,
        outcome.errors(),
        List.of());
  }

  static List<String> paths(List<OutputFile> files) {
    return files.stream().map(OutputFile::path).toList();
  }
}
