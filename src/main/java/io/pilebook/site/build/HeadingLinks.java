package io.pilebook.site.build;

import static io.pilebook.text.Text.text;

import io.pilebook.input.Diagnostic;
import io.pilebook.input.LinkedFile;
import io.pilebook.input.Position;
import io.pilebook.prose.Anchors;
import io.pilebook.site.archive.Summary;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Checks links to the headings of other pages. That is done when all are built, so that a page need
 * not be made again because another has changed.
 */
final class HeadingLinks {
  private HeadingLinks() {}

  static List<Diagnostic> dead(List<BuiltPage> pages, Workshop workshop) {
    Map<String, String> anchors = new HashMap<>();
    pages.stream()
        .filter(page -> page.errors().isEmpty())
        .forEach(
            page -> anchors.put(page.file().source(), page.summary().get(Summary.Fact.ANCHORS)));
    List<Diagnostic> warnings = new ArrayList<>();
    for (BuiltPage page : pages) {
      for (String link : page.summary().get(Summary.Fact.HEADING_LINKS).lines().toList()) {
        String[] parts = link.split("\t", 2);
        String present = anchors.get(parts[0]);
        if (present != null && present.lines().noneMatch(parts[1]::equals)) {
          String heading = "#" + Anchors.withoutPrefix(parts[1]);
          warnings.add(
              new Diagnostic(
                  locate(heading, page.file().path(), workshop),
                  "",
                  text("site.link.heading", parts[0], heading),
                  text("site.link.heading.hint")));
        }
      }
    }
    return warnings;
  }

  private static Position locate(String heading, Path file, Workshop workshop) {
    try {
      return TextSearch.find(new LinkedFile(file, workshop.files().read(file)), heading)
          .orElse(Position.startOf(file));
    } catch (IOException goneSinceItWasBuilt) {
      return Position.startOf(file);
    }
  }
}
