package io.pilebook.site.build;

import io.pilebook.project.Attempt;
import io.pilebook.project.Outcome;
import io.pilebook.report.Navigation;
import io.pilebook.report.Provenance;
import io.pilebook.report.Renderer;
import io.pilebook.report.Report;
import io.pilebook.report.Typeset;
import io.pilebook.results.Json;
import io.pilebook.results.OfferedTables;
import io.pilebook.results.ResultsJson;
import io.pilebook.site.archive.Addresses;
import io.pilebook.site.archive.PageText;
import io.pilebook.site.archive.Summariser;
import io.pilebook.site.archive.Summary;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * A page and its downloads, in memory.
 *
 * @param files by their paths from the page's folder; the PDF, which a viewer may lock, is first
 */
record RenderedPage(Summary summary, Provenance provenance, Map<String, byte[]> files) {
  /** {@code bound} gives the designs of a volume, and is not asked for any other page. */
  static RenderedPage of(Draft draft, Workshop workshop, Pdfs pdfs, Supplier<List<Draft>> bound)
      throws IOException {
    Outcome outcome = draft.attempt().outcome();
    Report report = draft.report();
    Summary summary = Summariser.of(outcome, downloads(draft.attempt(), pdfs));
    Navigation navigation = workshop.archive().navigation(summary);
    Renderer renderer = workshop.renderer();
    boolean withPdf = pdfs.makes(summary.kind());
    Map<String, byte[]> files = new LinkedHashMap<>();
    if (outcome.isPlainPage()) {
      if (withPdf) {
        files.put(Addresses.VOLUME, renderer.volume(draft.volume(report, bound.get())));
      }
      files.putAll(new TreeMap<>(renderer.plainPage(report, navigation)));
    } else {
      Typeset typeset = renderer.typeset(report);
      if (withPdf) {
        files.put(Addresses.REPORT, typeset.pdf());
      }
      files.putAll(new TreeMap<>(typeset.html(navigation)));
    }
    if (draft.attempt().hasResults()) {
      files.put(Addresses.RESULTS, results(outcome, workshop));
      files.putAll(OfferedTables.files(outcome.calculation(), outcome.wording()));
    }
    files.put(Addresses.SOURCE, draft.sourceText());
    files.putAll(draft.links().attachments());
    String html =
        new String(Objects.requireNonNull(files.get(Addresses.PAGE)), StandardCharsets.UTF_8);
    Summary whole =
        summary
            .with(PageText.of(html))
            .with(Map.of(Summary.Fact.HEADING_LINKS, draft.links().headings()));
    return new RenderedPage(whole, report.provenance(), files);
  }

  static byte[] results(Outcome outcome, Workshop workshop) {
    return Json.indented(ResultsJson.of(outcome, workshop.content()))
        .getBytes(StandardCharsets.UTF_8);
  }

  private static List<String> downloads(Attempt attempt, Pdfs pdfs) {
    List<String> names = new ArrayList<>(List.of(Addresses.PAGE));
    Summary.Kind kind = Summariser.kindOf(attempt.outcome());
    if (pdfs != Pdfs.NEVER && kind != Summary.Kind.PAGE) {
      names.add(kind == Summary.Kind.VOLUME ? Addresses.VOLUME : Addresses.REPORT);
    }
    if (attempt.hasResults()) {
      names.add(Addresses.RESULTS);
      names.addAll(OfferedTables.fileNames(attempt.outcome().calculation()));
    }
    names.add(Addresses.SOURCE);
    return names;
  }
}
