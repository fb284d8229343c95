package io.pilebook.site.build;

import io.pilebook.calc.Verdict;
import io.pilebook.input.Diagnostic;
import io.pilebook.project.Status;
import io.pilebook.results.DiagnosticText;
import io.pilebook.site.archive.Summary;
import io.pilebook.text.Wording;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * What a build did.
 *
 * @param status the worst of the errors; verdicts do not enter it
 * @param rebuilt how many pages did not come from the cache
 * @param skipped whether a file that was meant as a design was not calculated
 * @param failures what went wrong with the output folder rather than with one file
 */
public record BuildResult(
    Status status,
    List<Summary> pages,
    int rebuilt,
    List<Diagnostic> errors,
    List<Diagnostic> warnings,
    boolean skipped,
    List<Exception> failures) {
  public List<Summary> designs(Verdict verdict) {
    return pages.stream()
        .filter(page -> page.isListedAsDesign() && page.verdict() == verdict)
        .toList();
  }

  /** Done only if every design was calculated, and none is N.G. */
  public Status strictStatus() {
    return status
        .worst(skipped ? Status.BAD_INPUT : Status.DONE)
        .worst(designs(Verdict.NG).isEmpty() ? Status.DONE : Status.NOT_GOOD);
  }

  /** The errors and then the failures, in words. */
  public List<String> complaints(Path project, Wording wording) {
    List<String> all = new ArrayList<>(DiagnosticText.errors(errors, project, wording));
    failures.forEach(failure -> all.add(DiagnosticText.failure(failure, wording)));
    return all;
  }
}
