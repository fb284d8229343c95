package io.pilebook.input.ground;

import io.pilebook.input.BadFileException;
import io.pilebook.input.Diagnostics;
import io.pilebook.input.Limit;
import io.pilebook.input.decoding.SourceText;
import io.pilebook.input.yaml.Tree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiConsumer;

/** Reads holes, layers, SPT and CPT from an AGS 4 or AGS 3 file. A bad row refuses its own hole. */
final class AgsReader {
  private static final Set<String> GROUPS = Set.of("LOCA", "HOLE", "GEOL", "ISPT", "SCPT", "STCN");
  private static final Set<String> OF_REMARKS = Set.of("HDPH", "DETL", "DREM");

  /** The fields of free remarks, each of which starts with the name of its group. */
  private static final List<String> REMARKS =
      List.of("LOCA_REM", "LOCA_TERM", "HOLE_REM", "HDPH_REM", "GEOL_REM", "DETL_DESC", "DREM_REM");

  private final Map<String, List<AgsGroup>> groups;
  private final Survey survey;
  private final Set<String> refused = new HashSet<>();

  /** By hole, and then by the number of the push. */
  private final Map<String, Map<String, List<Sounding.Reading>>> cones = new LinkedHashMap<>();

  private AgsReader(Map<String, List<AgsGroup>> groups, Survey survey) {
    this.groups = groups;
    this.survey = survey;
  }

  static void read(SourceText text, Survey survey) {
    AgsReader reader = new AgsReader(AgsGroup.read(text, GROUPS, OF_REMARKS), survey);
    survey.expect(reader.rows("GEOL").size() + reader.rows("ISPT").size(), text.at(1, 0));
    reader.rows("LOCA").forEach(row -> reader.location(row, "LOCA_GL"));
    reader.rows("HOLE").forEach(row -> reader.location(row, "HOLE_GL"));
    reader.byHole("GEOL", reader::stratum);
    reader.byHole("ISPT", reader::spt);
    reader.byHole("SCPT", (id, row) -> reader.cone(id, row, "SCPT"));
    reader.byHole("STCN", (id, row) -> reader.cone(id, row, "STCN"));
    REMARKS.forEach(reader::remarks);
    reader.cones.keySet().removeAll(reader.refused);
    reader.cones.forEach(reader::soundings);
  }

  private List<AgsRow> rows(String name) {
    return groups.getOrDefault(name, List.of()).stream()
        .flatMap(group -> group.rows(survey).stream())
        .toList();
  }

  /** A row that names no hole is a fault of the hole above it, or of the file if there is none. */
  private void byHole(String name, BiConsumer<String, AgsRow> reader) {
    String above = "";
    for (AgsRow row : rows(name)) {
      String id = row.hole();
      if (id.isEmpty()) {
        BadFileException fault =
            BadFileException.at(row.position(), "input.ground.blank", "LOCA_ID");
        if (above.isEmpty()) {
          throw fault;
        }
        refuse(above, fault);
      } else {
        above = id;
        try {
          row.requireWhole();
          reader.accept(id, row);
        } catch (BadFileException fault) {
          refuse(id, fault);
        }
      }
    }
  }

  private void refuse(String id, BadFileException fault) {
    survey.refuse(id, fault);
    refused.add(id);
  }

  /** A log is of use without its level, so a bad one costs only that. */
  private void location(AgsRow row, String level) {
    String id = row.hole();
    if (id.isEmpty()) {
      return;
    }
    survey.addHole(id);
    try {
      if (row.has(level)) {
        row.requireWhole();
        GroundLevel.add(survey, id, row.metres(level), row.at(level));
      }
    } catch (BadFileException unreadable) {
      survey.note(row.at(level), "logs.level", id);
    }
  }

  /** A geological name such as London Clay does not say what the layer is; its description does. */
  private void stratum(String id, AgsRow row) {
    double top = row.depth("GEOL_TOP");
    if (!row.has("GEOL_BASE") && !row.group().columns("GEOL_BASE").isEmpty()) {
      survey.note(row.at("GEOL_BASE"), "logs.ags.no_base", id, Numbers.plain(top));
      return;
    }
    String description = row.words("GEOL_DESC");
    survey.add(
        id,
        new Stratum(
            top,
            row.depth("GEOL_BASE"),
            row.words("GEOL_GEOL", "GEOL_FORM"),
            description,
            SoilWords.settle(List.of(description)),
            Tree.Mapping.empty(row.position())));
  }

  /** The first remark on a cavity in each hole. A log is of use without its remarks. */
  private void remarks(String heading) {
    Set<String> warned = new HashSet<>();
    for (AgsRow row : rows(heading.substring(0, heading.indexOf('_')))) {
      new Diagnostics()
          .run(
              () -> {
                String words = row.words(heading);
                if (HoleRemarks.isOfCavity(words)
                    && warned.size() < Limit.ERRORS.most()
                    && warned.add(row.hole())) {
                  survey.note(
                      row.at(heading),
                      "input.left.remark",
                      row.hole() + ": " + HoleRemarks.quoted(words));
                }
              });
    }
  }

  private void spt(String id, AgsRow row) {
    Optional<SptReading> reading = new AgsSpt(row).reading();
    if (reading.isEmpty()) {
      survey.note(row.position(), "logs.ags.no_blows", id, Numbers.plain(row.depth("ISPT_TOP")));
      return;
    }
    survey.add(id, reading.get());
    double ratio = row.number("ISPT_ERAT").orElse(0);
    if (ratio > 0) {
      survey.addEfficiency(id, new Tree.Scalar(Numbers.plain(ratio) + " %", row.at("ISPT_ERAT")));
    }
  }

  private void cone(String id, AgsRow row, String prefix) {
    OptionalDouble qc = row.stress(prefix + "_RES");
    if (qc.isPresent()) {
      Sounding.Reading reading =
          new Sounding.Reading(
              row.depth(prefix + "_DPTH"),
              qc.getAsDouble(),
              row.stress(prefix + "_FRES"),
              row.position());
      cones
          .computeIfAbsent(id, unused -> new LinkedHashMap<>())
          .computeIfAbsent(row.words("SCPG_TESN"), unused -> new ArrayList<>())
          .add(reading);
    }
  }

  /** Pushes one below another are one sounding; those through the same ground are one each. */
  private void soundings(String id, Map<String, List<Sounding.Reading>> pushes) {
    List<DoubleSummaryStatistics> ranges =
        pushes.values().stream()
            .map(push -> push.stream().mapToDouble(Sounding.Reading::depth).summaryStatistics())
            .sorted(Comparator.comparingDouble(DoubleSummaryStatistics::getMin))
            .toList();
    boolean overlap = false;
    for (int i = 1; i < ranges.size(); i++) {
      overlap |= ranges.get(i).getMin() < ranges.get(i - 1).getMax();
    }
    for (Map.Entry<String, List<Sounding.Reading>> push : pushes.entrySet()) {
      String name = overlap ? id + " (" + push.getKey() + ")" : id;
      if (overlap) {
        survey.note(push.getValue().get(0).position(), "logs.ags.push", id, name);
      }
      push.getValue().forEach(reading -> survey.add(name, reading));
    }
  }
}
