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
import io.pilebook.project.RefusalException;
import io.pilebook.text.Wording;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Survey files that are dropped on a design. They replace the ground that it had, unless the
 * request says to {@code keep} its files and read the new ones beside them.
 */
final class GroundDrop {
  /** What describes one borehole, and would be wrong for another. */
  private static final String[] OF_ONE_HOLE = {
    "name", "hole", "boreholes", "layers", "water_table", "elevation", "spt", "cpt"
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
    Map<List<String>, Value> layers = new LinkedHashMap<>();
    for (Value given : keeps ? ground.list("layers") : List.<Value>of()) {
      if (given instanceof Value.Entries entry) {
        layers.put(selector(entry), entry);
      }
    }
    for (Value.Entries entry : entries(logged())) {
      boolean covered =
          entry.text("soil").isEmpty()
              && layers.keySet().stream()
                  .anyMatch(key -> key.get(0).equals(selector(entry).get(0)));
      if (!covered) {
        layers.putIfAbsent(selector(entry), entry);
      }
    }
    return (keeps ? ground : ground.without(OF_ONE_HOLE))
        .with("file", words(paths))
        .with("hole", words(logged().stream().map(Borehole::id).toList()))
        .with("layers", new Value.Items(List.copyOf(layers.values())));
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
  private static List<Value.Entries> entries(List<Borehole> holes) {
    List<Stratum> strata = holes.stream().flatMap(hole -> hole.strata().stream()).toList();
    Set<String> open =
        strata.stream()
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

  private static List<String> selector(Value.Entries entry) {
    return Stream.of("name", "soil", "bottom").map(entry::text).map(Heading::fold).toList();
  }

  private static Value words(List<String> texts) {
    List<Value> words = texts.stream().<Value>map(Value.Word::typed).toList();
    return words.size() == 1 ? words.get(0) : new Value.Items(words);
  }
}
