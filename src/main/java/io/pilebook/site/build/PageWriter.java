package io.pilebook.site.build;

import io.pilebook.input.Diagnostic;
import io.pilebook.project.Attempt;
import io.pilebook.project.Failures;
import io.pilebook.project.Outcome;
import io.pilebook.project.Status;
import io.pilebook.report.TemplateException;
import io.pilebook.site.archive.Addresses;
import io.pilebook.site.output.Output;
import io.pilebook.site.output.OutputFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Writes one page with its downloads, or the errors that stand in its place. */
final class PageWriter {

  private final Workshop workshop;
  private final Output output;

  PageWriter(Workshop workshop, Output output) {
    this.workshop = workshop;
    this.output = output;
  }

  BuiltPage write(Draft draft, String key, Pdfs pdfs, Supplier<List<Draft>> bound) {
    if (!draft.attempt().outcome().errors().isEmpty()) {
      return writeErrors(draft.file(), draft.attempt());
    }
    RenderedPage page;
    try {
      page = RenderedPage.of(draft, workshop, pdfs, bound);
    } catch (IOException | RuntimeException | Error e) {
      return writeErrors(draft.file(), draft.failing(e));
    }
    try {
      if (!pdfs.makes(page.summary().kind())) {
        withdrawPdf(draft.file());
      }
      List<OutputFile> outputs = output.write(within(draft.file(), page.files()));
      return BuiltPage.written(
          draft.file(),
          draft.cached(page.summary(), key, page.provenance(), outputs),
          draft.warnings());
    } catch (IOException | RuntimeException e) {
      // The old files stay, so nothing is lost, but the index no longer leads to them.
      return BuiltPage.broken(
          draft.file(), draft.failing(e), List.of(), output.filesIn(draft.file().folder()));
    }
  }

  BuiltPage writeErrors(ContentFile file, Attempt attempt) {
    Outcome outcome = attempt.outcome();
    Map<String, byte[]> files = new LinkedHashMap<>();
    files.put(Addresses.PAGE, errorPage(outcome));
    files.put(Addresses.RESULTS, RenderedPage.results(outcome, workshop));
    try {
      withdrawPdf(file);
      List<String> written = BuiltPage.paths(output.write(within(file, files)));
      return BuiltPage.broken(file, attempt, List.copyOf(files.keySet()), written);
    } catch (IOException | RuntimeException e) {
      List<Diagnostic> errors = new ArrayList<>(outcome.errors());
      errors.add(Failures.diagnose(file.path(), e));
      Attempt worse =
          new Attempt(
              outcome.failing(errors), attempt.failed() || Failures.status(e) == Status.FAILURE);
      return BuiltPage.broken(file, worse, List.of(), List.of());
    }
  }

  /** An old PDF goes first, so that not even a killed build leaves it beside a newer page. */
  private void withdrawPdf(ContentFile file) {
    output.withdraw(Set.of(file.folder() + Addresses.REPORT, file.folder() + Addresses.VOLUME));
  }

  private byte[] errorPage(Outcome outcome) {
    try {
      return workshop.archive().errorPage(outcome, workshop.project());
    } catch (TemplateException e) {
      return workshop.builtInArchive().errorPage(outcome, workshop.project());
    }
  }

  private static Map<String, byte[]> within(ContentFile file, Map<String, byte[]> files) {
    Map<String, byte[]> placed = new LinkedHashMap<>();
    files.forEach((name, content) -> placed.put(file.folder() + name, content));
    return placed;
  }
}
