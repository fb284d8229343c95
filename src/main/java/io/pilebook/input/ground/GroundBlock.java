package io.pilebook.input.ground;

import static io.pilebook.input.ground.OpenValues.OPEN;
import static io.pilebook.text.Text.text;

import io.pilebook.input.InputKeys;
import io.pilebook.input.yaml.Tree;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.Soil;
import io.pilebook.text.Wording;
import io.pilebook.units.Unit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Writes ground data as the YAML of a design. Where a kind of stratum recurs, its values stand once
 * under {@code layers}, and each hole has a {@code log} of depths and names.
 */
final class GroundBlock {
  private static final Pattern PLAIN =
      Pattern.compile("(?!null$)[\\p{L}\\d][\\p{L}\\d_ ./%°³²…()-]*|-\\d[\\d.]* m");

  private final GroundData data;
  private final Wording wording;
  private final SiteStrata site;
  private final List<String> ids;
  private final boolean byKind;

  GroundBlock(GroundData data, Wording wording) {
    this.data = data;
    this.wording = wording;
    site = new SiteStrata(data, wording);
    List<String> logged = data.ids().stream().filter(this::holdsAnything).toList();
    ids = logged.isEmpty() ? data.ids().subList(0, 1) : logged;
    byKind = site.hasRepeats() || (ids.size() > 1 && !site.fromTop().isEmpty());
  }

  String write() {
    List<String> ground = new ArrayList<>();
    if (ids.stream().anyMatch(id -> hole(id).waterTable().isEmpty())) {
      ground.add("water_table: " + OPEN + (ids.size() > 1 ? "  " + remark("water") : ""));
    }
    if (byKind) {
      ground.add("layers:  " + remark("kinds"));
      site.fromTop().forEach(kind -> ground.addAll(entry(kind, Map.of())));
    }
    if (ids.size() == 1) {
      ground.add(0, "name: " + quoted(ids.get(0)));
      ground.addAll(lines(ids.get(0)));
    } else {
      ground.add("boreholes:");
      for (String id : ids) {
        ground.add("  - name: " + quoted(id));
        lines(id).forEach(line -> ground.add("    " + line));
      }
    }
    List<String> lines = new ArrayList<>(guide());
    lines.add("ground:");
    ground.forEach(line -> lines.add("  " + line));
    return String.join("\n", lines) + "\n";
  }

  private List<String> guide() {
    List<String> lines = new ArrayList<>(List.of(remark("todo")));
    List<SiteStrata.Kind> kinds = site.fromTop();
    if (kinds.stream().anyMatch(kind -> site.meanBlows(kind).isPresent())) {
      lines.add(remark("candidates"));
    }
    if (kinds.stream().anyMatch(kind -> kind.soil().isEmpty())) {
      lines.add(remark("open_soil"));
    }
    if (kinds.stream().anyMatch(kind -> kind.soil().map(Soil::isBedrock).orElse(false))) {
      lines.add(remark("rock"));
    }
    if (ids.size() > InputKeys.MOST_BOREHOLES) {
      lines.add(remark("many", InputKeys.MOST_BOREHOLES));
    }
    return lines;
  }

  private String remark(String name, Object... arguments) {
    return "# " + wording.plain(text("estimate.import." + name, arguments));
  }

  private boolean holdsAnything(String id) {
    return data.sounding(id).isPresent()
        || !hole(id).strata().isEmpty()
        || !hole(id).spt().isEmpty();
  }

  private Borehole hole(String id) {
    return data.hole(id)
        .orElseGet(() -> new Borehole(id, List.of(), List.of(), Optional.empty(), List.of()));
  }

  private List<String> lines(String id) {
    Borehole hole = hole(id);
    List<String> lines = new ArrayList<>();
    hole.elevation().ifPresent(level -> lines.add("elevation: " + written(level)));
    hole.waterTable().ifPresent(depth -> lines.add("water_table: " + written(depth)));
    List<String> ratios = hole.efficiencies().stream().map(Tree.Scalar::text).toList();
    if (!ratios.isEmpty()) {
      lines.add(
          "hammer_efficiency: "
              + (ratios.size() == 1 ? ratios.get(0) : OPEN + "  # " + String.join(", ", ratios)));
    }
    hole.faults().forEach(fault -> lines.add("# " + wording.plain(fault.message())));
    lines.addAll(layers(hole));
    if (!hole.spt().isEmpty()) {
      lines.add("spt:  " + remark("spt"));
      for (SptReading test : hole.spt()) {
        lines.add("  - { depth: " + metres(test.depth()) + ", n: " + test.typed() + " }");
      }
    }
    data.sounding(id)
        .ifPresent(
            sounding -> {
              lines.add("cpt:  # depth, qc, fs");
              sounding.inGround().forEach(reading -> lines.add(cone(reading)));
            });
    return lines;
  }

  private List<String> layers(Borehole hole) {
    if (hole.strata().isEmpty()) {
      return List.of("layers:", "  - { soil: TODO, bottom: TODO, unit_weight: TODO }");
    }
    List<String> lines = new ArrayList<>(List.of(byKind ? "log:" : "layers:"));
    double reached = 0;
    for (Stratum layer : SiteStrata.withGaps(hole, wording)) {
      SiteStrata.Kind kind = SiteStrata.Kind.of(layer);
      Map<String, String> own = new LinkedHashMap<>();
      own.put("name", site.name(kind));
      own.put("bottom", layer.top() < reached - Borehole.TOLERANCE ? OPEN : metres(layer.bottom()));
      layer
          .properties()
          .get(LayerKeys.N.name())
          .ifPresent(n -> own.put("n", ((Tree.Scalar) n).text()));
      boolean described = byKind && !layer.description().isEmpty() && layer.soil().isEmpty();
      lines.addAll(
          byKind
              ? List.of(row(own) + (described ? "  # " + layer.description() : ""))
              : entry(kind, own));
      reached = layer.bottom();
    }
    return lines;
  }

  private List<String> entry(SiteStrata.Kind kind, Map<String, String> own) {
    OpenValues open = new OpenValues(site, kind);
    Map<String, String> values = new LinkedHashMap<>(Map.of("name", site.name(kind)));
    values.putAll(own);
    values.putAll(open.values());
    List<String> lines = new ArrayList<>(List.of(row(values)));
    open.remarks(wording).forEach(remark -> lines.add("    # " + remark));
    return lines;
  }

  private static String row(Map<String, String> values) {
    return values.entrySet().stream()
        .map(entry -> entry.getKey() + ": " + quoted(entry.getValue()))
        .collect(Collectors.joining(", ", "  - { ", " }"));
  }

  private static String cone(Sounding.Reading reading) {
    String friction =
        reading.fs().isPresent() ? ", " + Numbers.plain(reading.fs().getAsDouble()) + " kPa" : "";
    return "  - ["
        + metres(reading.depth())
        + ", "
        + Numbers.plain(reading.qc() / Unit.MPA.factor())
        + " MPa"
        + friction
        + "]";
  }

  private static String metres(double depth) {
    return Numbers.plain(depth) + " m";
  }

  private static String written(Tree value) {
    return quoted(((Tree.Scalar) value).text());
  }

  static String quoted(String words) {
    return PLAIN.matcher(words).matches() ? words : "'" + words.replace("'", "''") + "'";
  }
}
