package io.pilebook.editor;

import io.pilebook.editor.source.DesignText;
import io.pilebook.editor.source.Value;
import io.pilebook.editor.view.GroundPreview;
import io.pilebook.input.LinkedFile;
import io.pilebook.input.Position;
import io.pilebook.input.ground.Borehole;
import io.pilebook.input.ground.GroundData;
import io.pilebook.input.ground.Stratum;
import io.pilebook.input.table.Heading;
import io.pilebook.model.Soil;
import io.pilebook.project.RefusalException;
import io.pilebook.text.Wording;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Survey files that are dropped on a design. They replace the ground that it had, unless the
 * request says to {@code keep} its files and read the new ones beside them.
 */
final class GroundDrop {
  /** What describes one borehole, and would be wrong for another. */
  private static final String[] OF_ONE_HOLE = {
    "name", "hole", "boreholes", "log", "layers", "water_table", "elevation", "spt", "cpt"
  };

  private final OpenDesign design;
  private final List<String> chosen;
  private final List<LinkedFile> uploads;
  private final Value.Entries ground;
  private final boolean keeps;
  private final List<String> paths = new ArrayList<>();
  private final GroundData data;

  GroundDrop(OpenDesign design, Value.Entries request) throws IOException {
    this.design = design;
    chosen = request.texts("holes");
    uploads = Uploads.of(request, design.dataFolder());
    ground =
        DesignText.of(design.file(), design.read())
            .inputs()
            .orElseThrow(() -> new RefusalException("editor.unwritable"))
            .section("ground");
    keeps = request.text("keep").equals("true");
    List<LinkedFile> files = new ArrayList<>();
    for (String path : keeps ? ground.texts("file") : List.<String>of()) {
      files.add(LinkedFile.read(design.workspace().files(), Position.startOf(design.file()), path));
      paths.add(path);
    }
    for (LinkedFile upload : uploads) {
      if (!paths.contains(design.pathTo(upload))) {
        files.add(upload);
        paths.add(design.pathTo(upload));
      }
    }
    if (files.isEmpty()) {
      throw new RefusalException("editor.bad_request");
    }
    data = GroundData.read(files);
  }

  Object preview(Wording wording) {
    return new GroundPreview(wording).json(data).put("files", paths);
  }

  void attach(String version) throws IOException {
    if (chosen.isEmpty() || !data.ids().containsAll(chosen)) {
      throw new RefusalException("editor.bad_request");
    }
    Value.Entries wanted = logged().isEmpty() ? withReadings() : withLogs();
    design.read(version);
    design.store(uploads);
    design.change(
        version,
        "",
        before -> before.withInputs(before.inputs().orElseThrow().with("ground", wanted)));
  }

  private List<Borehole> logged() {
    return data.holes().stream()
        .filter(hole -> chosen.contains(hole.id()) && !hole.strata().isEmpty())
        .toList();
  }

  private Value.Entries withLogs() {
    // What was entered for an earlier version of the files still holds for the strata that remain.
    List<Value> earlier = ground.get("file").isPresent() ? ground.list("layers") : List.of();
    Set<Value> layers = new LinkedHashSet<>(keeps ? earlier : List.of());
    for (Value.Entries entry : entries()) {
      layers.add(earlier.stream().filter(given -> covers(given, entry)).findFirst().orElse(entry));
    }
    return withHoles((keeps ? ground : ground.without(OF_ONE_HOLE)).with("file", words(paths)))
        .with("layers", new Value.Items(List.copyOf(layers)));
  }

  /** Where the files leave out a water table, each hole gets a row in which to give its own. */
  private Value.Entries withHoles(Value.Entries linked) {
    List<Borehole> holes = logged();
    List<Value> rows = linked.list("boreholes");
    boolean watered =
        linked.get("water_table").isPresent()
            || holes.stream().allMatch(hole -> hole.waterTable().isPresent());
    if (rows.isEmpty() && (watered || holes.size() == 1)) {
      return linked.with("hole", words(holes.stream().map(Borehole::id).toList()));
    }
    return linked
        .without("hole")
        .with(
            "boreholes",
            new Value.Items(holes.stream().map(hole -> rowOf(hole.id(), rows)).toList()));
  }

  private static Value rowOf(String id, List<Value> rows) {
    return rows.stream()
        .filter(
            row -> row instanceof Value.Entries given && given.texts("hole").equals(List.of(id)))
        .findFirst()
        .orElse(Value.Entries.EMPTY.with("hole", id));
  }

  /** Tests without a log go with the layers that were typed. */
  private Value.Entries withReadings() {
    String id = chosen.get(0);
    Value link = Value.Entries.EMPTY.with("file", words(paths)).with("hole", id);
    Value.Entries linked = data.hole(id).isPresent() ? ground.with("spt", link) : ground;
    return data.sounding(id).isPresent() ? linked.with("cpt", link) : linked;
  }

  /**
   * One entry for each kind of layer, for the engineer to complete. An entry's soil would fill in
   * that of every layer of its name, so where one is left open they go by their descriptions.
   */
  private List<Value.Entries> entries() {
    List<Stratum> strata = logged().stream().flatMap(hole -> hole.strata().stream()).toList();
    Set<String> open =
        data.holes().stream()
            .flatMap(hole -> hole.strata().stream())
            .filter(stratum -> stratum.soil().isEmpty())
            .map(Stratum::name)
            .collect(Collectors.toSet());
    Map<Value.Entries, List<Double>> depths = new LinkedHashMap<>();
    for (Stratum stratum : strata) {
      boolean described = !stratum.name().isEmpty() && open.contains(stratum.name());
      Value.Entries entry =
          Value.Entries.EMPTY.with("name", described ? stratum.fullText() : stratum.label());
      depths
          .computeIfAbsent(
              stratum.soil().map(soil -> entry.with("soil", soil.id())).orElse(entry),
              unused -> new ArrayList<>())
          .add(stratum.top());
    }
    return depths.entrySet().stream()
        .sorted(
            Map.Entry.comparingByValue(
                Comparator.comparingDouble(
                    tops -> tops.stream().mapToDouble(top -> top).average().orElseThrow())))
        .map(Map.Entry::getKey)
        .toList();
  }

  private static boolean covers(Value given, Value.Entries entry) {
    return given instanceof Value.Entries own
        && own.get("bottom").isEmpty()
        && Heading.fold(own.text("name")).equals(Heading.fold(entry.text("name")))
        && (entry.get("soil").isEmpty()
            || own.get("soil").isEmpty()
            || Soil.TYPE.find(own.text("soil")).equals(Soil.TYPE.find(entry.text("soil"))));
  }

  private static Value words(List<String> texts) {
    List<Value> words = texts.stream().<Value>map(Value.Word::typed).toList();
    return words.size() == 1 ? words.get(0) : new Value.Items(words);
  }
}
