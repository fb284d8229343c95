package io.pilebook.project;

import static io.pilebook.text.Text.text;

import io.pilebook.input.DesignFile;
import io.pilebook.input.Diagnostic;
import io.pilebook.input.SourceMap;
import io.pilebook.model.Design;
import io.pilebook.model.GroundKeys;
import io.pilebook.model.keys.Problem;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Inputs that are allowed, but that do something other than their author probably expects. */
final class Notices {
  private static final List<String> NEED_GROUND =
      List.of("axial", "load_tests", "downdrag", "settlement", "alternatives", "sensitivity");
  private static final List<String> NEED_PILE =
      List.of("loads", "group", "uplift", "lateral", "body");

  private Notices() {}

  static List<Diagnostic> of(DesignFile file, Optional<Design> design) {
    if (design.isEmpty()) {
      return List.of();
    }
    if (design.get().hasGround()) {
      return file.variants().stream().flatMap(Notices::waterAboveGround).distinct().toList();
    }
    return Design.describesFoundation(file.fields())
        ? unused(file, NEED_GROUND.stream(), "project.unused.no_ground")
        : unused(
            file, Stream.concat(NEED_PILE.stream(), NEED_GROUND.stream()), "project.unused.plain");
  }

  /** A log's GL−2.0 m is easily copied with its sign. */
  private static Stream<Diagnostic> waterAboveGround(DesignFile.Variant variant) {
    return variant.fields().given(GroundKeys.WATER_TABLE).flatMap(water -> water.amount()).stream()
        .filter(depth -> depth.value() < 0)
        .map(depth -> Measure.LENGTH.base(-depth.value()))
        .map(
            height ->
                variant
                    .sources()
                    .diagnose(
                        new Problem(
                            GroundKeys.WATER_TABLE.path(),
                            text("project.water_above", height),
                            text("project.water_above.hint"))));
  }

  /** The sections that the file itself holds, and that its own formulas do not read. */
  private static List<Diagnostic> unused(DesignFile file, Stream<String> sections, String message) {
    SourceMap sources = file.variants().get(0).sources();
    return sections
        .filter(sources.positions()::containsKey)
        .filter(name -> !Pattern.compile(name + "(?:\\[\\d|\\.[a-z])").matcher(file.body()).find())
        .map(name -> new Problem(name, text(message, name), text(message + ".hint")))
        .map(sources::diagnose)
        .filter(notice -> notice.position().file().equals(file.path()))
        .toList();
  }
}
