package io.pilebook.input.ground;

import io.pilebook.input.BadFileException;
import io.pilebook.input.Diagnostic;
import io.pilebook.input.Diagnostics;
import io.pilebook.input.FileNote;
import io.pilebook.input.Limit;
import io.pilebook.input.Position;
import io.pilebook.input.yaml.Tree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Collects what the readers find, hole by hole. A table that names no hole uses the empty id. */
final class Survey {
  private static final class Hole {
    final List<Stratum> strata = new ArrayList<>();
    final List<SptReading> spt = new ArrayList<>();
    final Map<String, Tree> waterTables = new LinkedHashMap<>();
    final Map<String, Tree.Scalar> elevations = new LinkedHashMap<>();
    final Map<String, Tree.Scalar> efficiencies = new LinkedHashMap<>();
  }

  private final Map<String, Hole> holes = new LinkedHashMap<>();
  private final Map<String, List<Sounding.Reading>> cones = new LinkedHashMap<>();
  private final Map<String, Double> predrilled = new HashMap<>();
  private final Map<String, Diagnostics> faults = new LinkedHashMap<>();
  private final Set<FileNote> notes = new LinkedHashSet<>();
  private final List<SoilParameters> parameters = new ArrayList<>();
  private int expected;

  /** Reads part of one hole. What goes wrong refuses that hole or sounding, and no other. */
  void forHole(String id, Runnable reading) {
    try {
      reading.run();
    } catch (BadFileException fault) {
      refuse(id, fault);
    }
  }

  void refuse(String id, BadFileException fault) {
    fault.errors().forEach(faults.computeIfAbsent(id, unused -> new Diagnostics())::add);
  }

  /** Tells the engineer what was assumed or left out. */
  void note(Position position, String message, Object... arguments) {
    notes.add(FileNote.at(position, message, arguments));
  }

  /** Refuses too many layers and tests before any of them is read. */
  void expect(int rows, Position position) {
    expected += rows;
    if (expected > Limit.LOG_ROWS.most()) {
      throw Limit.LOG_ROWS.exceededAt(position);
    }
  }

  void add(FileNote note) {
    notes.add(note);
  }

  void add(SoilParameters row) {
    if (parameters.size() == Limit.PARAMETER_ROWS.most()) {
      throw Limit.PARAMETER_ROWS.exceededAt(row.values().position());
    }
    parameters.add(row);
  }

  int holeCount() {
    return Math.max(holes.size() + cones.size(), faults.size());
  }

  void addHole(String id) {
    holes.putIfAbsent(id, new Hole());
  }

  void add(String id, Stratum stratum) {
    if (stratum.bottom() == stratum.top()) {
      addHole(id);
      note(stratum.position(), "input.ground.no_thickness", Numbers.plain(stratum.top()));
      return;
    }
    if (stratum.bottom() < stratum.top()) {
      throw BadFileException.at(
          stratum.position(),
          "input.ground.inverted",
          Numbers.plain(stratum.top()),
          Numbers.plain(stratum.bottom()));
    }
    hole(id).strata.add(stratum);
  }

  void add(String id, SptReading reading) {
    hole(id).spt.add(reading);
  }

  void add(String id, Sounding.Reading reading) {
    cones.computeIfAbsent(id, unused -> new ArrayList<>()).add(reading);
  }

  void addWaterTable(String id, Tree.Scalar depth) {
    hole(id).waterTables.putIfAbsent(depth.text(), depth);
  }

  /** The level of the hole's top, in m. */
  void addElevation(String id, double level, Position position) {
    String typed = Numbers.plain(level) + " m";
    hole(id).elevations.putIfAbsent(typed, new Tree.Scalar(typed, position));
  }

  void addEfficiency(String id, Tree.Scalar ratio) {
    hole(id).efficiencies.putIfAbsent(ratio.text(), ratio);
  }

  void setPredrilled(String id, double depth) {
    predrilled.put(id, depth);
  }

  /** The level of a hole's top in m, if the files agree on one. */
  Optional<Double> elevation(String id) {
    return Optional.ofNullable(holes.get(id))
        .flatMap(hole -> only(hole.elevations))
        .map(level -> Double.parseDouble(level.text().replace(" m", "")));
  }

  /** The depth of the test that was added last. */
  Optional<Double> lastTest(String id) {
    return Optional.ofNullable(holes.get(id))
        .filter(hole -> !hole.spt.isEmpty())
        .map(hole -> hole.spt.get(hole.spt.size() - 1).depth());
  }

  /** The bottom of the layer that was added last. */
  double reached(String id) {
    List<Stratum> strata = hole(id).strata;
    return strata.isEmpty() ? 0 : strata.get(strata.size() - 1).bottom();
  }

  /** Everything found, with {@code unnamed} as the id of what has none. */
  GroundData data(String unnamed) {
    List<Sounding> soundings = new ArrayList<>();
    cones.forEach(
        (id, readings) ->
            forHole(
                id,
                () -> {
                  if (!faults.containsKey(id)) {
                    soundings.add(
                        new Sounding(
                                id.isEmpty() ? unnamed : id,
                                List.copyOf(readings),
                                predrilled.getOrDefault(id, 0.0))
                            .downward());
                  }
                }));
    ParameterTable table = new ParameterTable(parameters, this);
    holes.forEach(
        (id, hole) ->
            forHole(id, () -> hole.strata.replaceAll(layer -> table.apply(id, layer, hole.spt))));
    if (holes.values().stream().anyMatch(hole -> !hole.strata.isEmpty())) {
      table.noteUnused();
    }
    List<Borehole> boreholes = new ArrayList<>();
    holes.forEach(
        (id, hole) -> {
          if (!faults.containsKey(id)) {
            noteDisagreement(id.isEmpty() ? unnamed : id, hole.waterTables);
            noteDisagreement(id.isEmpty() ? unnamed : id, hole.elevations);
            boreholes.addAll(boreholes(id.isEmpty() ? unnamed : id, hole));
          }
        });
    Map<String, List<Diagnostic>> refused = new LinkedHashMap<>();
    faults.forEach((id, errors) -> refused.put(id.isEmpty() ? unnamed : id, errors.all()));
    return new GroundData(
        List.copyOf(boreholes),
        List.copyOf(soundings),
        refused,
        List.copyOf(notes),
        List.copyOf(parameters));
  }

  private void noteDisagreement(String id, Map<String, ? extends Tree> given) {
    if (given.size() > 1) {
      note(
          given.values().iterator().next().position(),
          "input.left.disagree",
          id,
          GroundData.listed(List.copyOf(given.keySet())));
    }
  }

  private static <T> Optional<T> only(Map<String, T> given) {
    return given.values().stream().findFirst().filter(first -> given.size() == 1);
  }

  private Hole hole(String id) {
    return holes.computeIfAbsent(id, unused -> new Hole());
  }

  /**
   * A log that starts again at the surface is another survey's hole of the same name. Each gets a
   * number, and the tests, which could belong to either, go to neither.
   */
  private static List<Borehole> boreholes(String id, Hole hole) {
    List<List<Stratum>> logs = new ArrayList<>(List.of(new ArrayList<>()));
    boolean started = false;
    for (Stratum stratum : hole.strata) {
      if (stratum.top() == 0 && started) {
        logs.add(new ArrayList<>());
      }
      started |= stratum.top() == 0;
      logs.get(logs.size() - 1).add(stratum);
    }
    List<SptReading> spt =
        hole.spt.stream().sorted(Comparator.comparingDouble(SptReading::depth)).toList();
    List<Tree.Scalar> efficiencies = List.copyOf(hole.efficiencies.values());
    if (logs.size() == 1) {
      return List.of(
          new Borehole(
              id,
              downward(hole.strata),
              spt,
              only(hole.waterTables),
              efficiencies,
              only(hole.elevations)));
    }
    List<Borehole> numbered = new ArrayList<>();
    for (List<Stratum> log : logs) {
      numbered.add(
          new Borehole(
              id + " (" + (numbered.size() + 1) + ")",
              downward(log),
              List.of(),
              Optional.empty(),
              List.of()));
    }
    if (!spt.isEmpty()) {
      numbered.add(new Borehole(id, List.of(), spt, Optional.empty(), efficiencies));
    }
    return numbered;
  }

  private static List<Stratum> downward(List<Stratum> strata) {
    return strata.stream().sorted(Comparator.comparingDouble(Stratum::top)).toList();
  }
}
