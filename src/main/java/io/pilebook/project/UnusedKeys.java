package io.pilebook.project;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Chapter;
import io.pilebook.calc.Sheet;
import io.pilebook.input.DesignFile;
import io.pilebook.input.Diagnostic;
import io.pilebook.input.Position;
import io.pilebook.input.ProjectSettings;
import io.pilebook.methods.conditions.UnusedInputs;
import io.pilebook.methods.conditions.UnusedInputs.Unused;
import io.pilebook.model.Design;
import io.pilebook.model.keys.Schema;
import io.pilebook.text.Text;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Warns of the inputs that no method read in any borehole, each at its line. */
final class UnusedKeys {
  /** One line may give a key to the layers of several boreholes. */
  private record Place(Position position, String key) {}

  private final DesignFile file;
  private final Map<Place, Unused> unused = new LinkedHashMap<>();
  private final Set<Place> used = new HashSet<>();

  UnusedKeys(DesignFile file) {
    this.file = file;
  }

  void add(DesignFile.Variant variant, Design design, UnusedInputs inputs) {
    Map<String, Position> positions = variant.sources().positions();
    inputs.read().stream()
        .filter(positions::containsKey)
        .forEach(
            path -> used.add(new Place(variant.sources().locate(path), Schema.declared(path))));
    inputs
        .in(design)
        .forEach(
            each ->
                unused.putIfAbsent(
                    new Place(variant.sources().locate(each.path()), each.key().path()), each));
  }

  /** A project's defaults serve every design, and the engineer's own formulas may read any key. */
  private Stream<Map.Entry<Place, Unused>> found() {
    return unused.entrySet().stream()
        .filter(entry -> !used.contains(entry.getKey()))
        .filter(entry -> !entry.getKey().position.file().endsWith(ProjectSettings.FILE_NAME))
        .filter(entry -> !file.body().contains(entry.getValue().path()));
  }

  Calculation warn(Calculation calculation) {
    List<Unused> all = found().map(Map.Entry::getValue).toList();
    if (all.isEmpty()) {
      return calculation;
    }
    Sheet sheet = Sheet.continuing(calculation);
    sheet.section(Chapter.CONDITIONS, text("project.unread.title"));
    sheet.warn(
        text(
            "project.unread",
            all.stream().map(each -> each.key().label()).distinct().toList(),
            all.stream().map(UnusedKeys::named).distinct().toList()));
    return sheet.finish();
  }

  List<Diagnostic> notices() {
    return found()
        .map(
            entry ->
                new Diagnostic(
                    entry.getKey().position,
                    entry.getValue().path(),
                    text("project.unread.key", entry.getValue().key().name()),
                    entry
                        .getValue()
                        .meant()
                        .map(key -> text("project.unread.meant", key.name()))
                        .orElse(text("project.unread.hint"))))
        .toList();
  }

  private static Text named(Unused input) {
    return input
        .meant()
        .map(key -> text("project.unread.instead", input.path(), key.name()))
        .orElse(Text.literal(input.path()));
  }
}
