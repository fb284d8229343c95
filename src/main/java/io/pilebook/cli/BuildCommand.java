package io.pilebook.cli;

import io.pilebook.calc.Verdict;
import io.pilebook.files.Folders;
import io.pilebook.project.Status;
import io.pilebook.site.archive.Addresses;
import io.pilebook.site.archive.Summary;
import io.pilebook.site.build.BuildResult;
import io.pilebook.site.build.Pdfs;
import io.pilebook.site.build.SiteBuilder;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Builds the site. */
final class BuildCommand implements Command {
  @Override
  public void declare(Syntax syntax) {
    syntax.parameter("DIR", "0..1").option("out", "DIR").flag("no-pdf").flag("strict");
  }

  @Override
  public Status run(Arguments arguments, Terminal terminal) throws IOException {
    Pdfs pdfs = arguments.has("no-pdf") ? Pdfs.NEVER : Pdfs.NOW;
    try (SiteBuilder builder = builder(arguments, terminal)) {
      BuildResult result = builder.build(() -> pdfs, new ProgressLine(terminal));
      print(result, builder, terminal);
      return arguments.has("strict") ? result.strictStatus() : result.status();
    }
  }

  /** Without a folder, the project is the one around the working folder. */
  static SiteBuilder builder(Arguments arguments, Terminal terminal) throws IOException {
    Path project =
        arguments
            .optional(0)
            .map(terminal::resolve)
            .or(() -> Folders.projectOf(terminal.folder()))
            .orElse(terminal.folder());
    return new SiteBuilder(
        project,
        arguments.option("out").map(terminal::resolve).orElse(project.resolve(Folders.SITE)));
  }

  static void print(BuildResult result, SiteBuilder builder, Terminal terminal) {
    terminal.warn(result.warnings());
    terminal.complain(result.errors());
    result.failures().forEach(terminal::complain);
    // An error in the settings or a shared file does not say which designs it has stopped.
    for (Verdict verdict : List.of(Verdict.ERROR, Verdict.NG)) {
      result.designs(verdict).forEach(design -> name(design, builder, terminal));
    }
    List<String> counts = new ArrayList<>();
    for (Verdict verdict : Verdict.values()) {
      if (!result.designs(verdict).isEmpty()) {
        counts.add(VerdictText.word(verdict, terminal) + " " + result.designs(verdict).size());
      }
    }
    String done =
        terminal.word(
            "cli.build.done",
            terminal.show(builder.site().resolve(Addresses.PAGE)),
            result.pages().size(),
            result.rebuilt());
    terminal.out().line(counts.isEmpty() ? done : done + "; " + String.join(", ", counts));
  }

  private static void name(Summary design, SiteBuilder builder, Terminal terminal) {
    String file =
        terminal.show(builder.project().resolve(Folders.CONTENT))
            + File.separator
            + design.source().replace("/", File.separator);
    String line =
        String.join(
            "  ",
            file + ": " + VerdictText.word(design.verdict(), terminal),
            design.get(Summary.Fact.GOVERNING),
            design.get(Summary.Fact.RATIO));
    terminal.out().line(line.strip());
  }
}
