package io.pilebook.input.ground;

import static io.pilebook.input.ground.GroundBlock.quoted;
import static io.pilebook.text.Text.text;

import io.pilebook.input.yaml.Tree;
import io.pilebook.text.Wording;
import java.util.ArrayList;
import java.util.List;

/** Writes a table of design values, read without any log, as the entries of {@code layers}. */
final class ParameterBlock {
  private ParameterBlock() {}

  static String write(List<SoilParameters> rows, Wording wording) {
    List<String> lines =
        new ArrayList<>(
            List.of("# " + wording.plain(text("input.import.parameters")), "ground:", "  layers:"));
    for (SoilParameters row : rows) {
      List<String> values = new ArrayList<>(List.of("name: " + quoted(row.label())));
      row.soil().ifPresent(soil -> values.add("soil: " + soil.id()));
      row.values()
          .entries()
          .forEach(
              (key, entry) ->
                  values.add(key + ": " + quoted(((Tree.Scalar) entry.value()).text())));
      lines.add("    - { " + String.join(", ", values) + " }");
    }
    return String.join("\n", lines) + "\n";
  }
}
