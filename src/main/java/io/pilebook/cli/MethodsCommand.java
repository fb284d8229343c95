package io.pilebook.cli;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Citation;
import io.pilebook.calc.Source;
import io.pilebook.files.NaturalOrder;
import io.pilebook.methods.Registry;
import io.pilebook.methods.catalogue.Provision;
import io.pilebook.model.Pile;
import io.pilebook.project.Status;
import io.pilebook.results.Columns;
import io.pilebook.text.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lists every clause that Pilebook knows, and what it does about each. */
final class MethodsCommand implements Command {
  @Override
  public void declare(Syntax syntax) {
    syntax.flag("markdown");
  }

  @Override
  public Status run(Arguments arguments, Terminal terminal) {
    Wording wording = terminal.wording();
    Map<Source, List<List<String>>> bySource = new LinkedHashMap<>();
    for (Provision provision : new LinkedHashSet<>(Registry.provisions())) {
      bySource
          .computeIfAbsent(provision.citation().source(), unused -> new ArrayList<>())
          .add(row(provision, wording));
    }
    bySource
        .values()
        .forEach(rows -> rows.sort(Comparator.comparing(row -> row.get(0), NaturalOrder.NAMES)));
    if (arguments.has("markdown")) {
      terminal.out().data(markdown(bySource, terminal));
      return Status.DONE;
    }
    terminal.say("cli.methods.types", Stream.of(Pile.Type.values()).map(Pile.Type::id).toList());
    bySource.forEach(
        (source, rows) -> {
          terminal.out().line("\n" + wording.plain(source.fullName()));
          Columns.align(rows).forEach(line -> terminal.out().line("  " + line));
        });
    return Status.DONE;
  }

  private static List<String> row(Provision provision, Wording wording) {
    Citation citation = provision.citation();
    String place =
        wording
            .plain(citation.label())
            .replace(wording.plain(citation.source().shortName()), "")
            .strip();
    return List.of(
        place.isEmpty() ? "–" : place,
        wording.plain(text("cli.methods." + provision.treatment())),
        wording.plain(provision.subject()));
  }

  private static String markdown(Map<Source, List<List<String>>> bySource, Terminal terminal) {
    Wording wording = terminal.wording();
    List<String> lines =
        new ArrayList<>(
            List.of(
                "# " + terminal.word("cli.methods.title"), "", terminal.word("cli.methods.about")));
    List<String> headings =
        Stream.of("clause", "treatment", "subject")
            .map(name -> terminal.word("cli.methods." + name))
            .toList();
    bySource.forEach(
        (source, rows) -> {
          lines.addAll(
              List.of(
                  "",
                  "## " + wording.plain(source.shortName()),
                  "",
                  wording.plain(source.fullName()),
                  ""));
          lines.addAll(List.of(tableRow(headings), "| --- | --- | --- |"));
          rows.forEach(row -> lines.add(tableRow(row)));
        });
    return String.join("\n", lines) + "\n";
  }

  private static String tableRow(List<String> cells) {
    return cells.stream()
        .map(cell -> cell.replace("|", "\\|"))
        .collect(Collectors.joining(" | ", "| ", " |"));
  }
}
