package io.pilebook.project;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Chapter;
import io.pilebook.calc.Sheet;
import io.pilebook.input.DesignFile;
import io.pilebook.input.FileNote;
import io.pilebook.input.Position;
import io.pilebook.input.SourceMap;
import io.pilebook.methods.Calculator;
import io.pilebook.methods.conditions.UnusedInputs;
import io.pilebook.model.Design;
import io.pilebook.model.Footing;
import io.pilebook.model.FootingKeys;
import io.pilebook.model.GroundKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Problem;
import io.pilebook.model.keys.Problems;
import io.pilebook.model.keys.Schema;
import io.pilebook.studies.BoreholeComparison;
import io.pilebook.studies.footings.FootingResult;
import io.pilebook.studies.footings.Footings;
import io.pilebook.studies.footings.FootingsReport;
import io.pilebook.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A design of many footings on its way through the methods. */
final class FootingsEvaluation {
  private static final List<String> NOT_BESIDE =
      List.of("loads", "load_cases", "alternatives", "sensitivity");

  /** The keys whose faults may be those of one footing, wherever they are written. */
  private static final Pattern OF_A_FOOTING =
      Pattern.compile("(?:group|loads|load_cases|combinations|body)(?:[.\\[].*)?");

  private static final String STATED = "footings.stated.";
  private static final String UNCHECKED = "footings.unchecked.";

  private final DesignFile file;
  private final ErrorLog errors;
  private final UnusedKeys unread;
  private final Optional<BiFunction<Design, Calculation, Calculation>> ownChecks;
  private final Footings site;
  private final List<FootingResult> results;
  private final Map<List<Object>, BoreholeComparison.Result> worked = new HashMap<>();

  /** Checks every footing. {@code holes} are the inputs in each borehole. */
  FootingsEvaluation(
      DesignFile file,
      List<Fields> holes,
      Optional<BiFunction<Design, Calculation, Calculation>> ownChecks,
      ErrorLog errors,
      UnusedKeys unread) {
    this.file = file;
    this.errors = errors;
    this.unread = unread;
    this.ownChecks = ownChecks;
    boolean usable =
        errors.inputsUsable()
            && errors.attempt(file.variants().get(0), this::requireSuitable).isPresent();
    List<Optional<Design>> designs =
        IntStream.range(0, holes.size())
            .mapToObj(
                i ->
                    usable
                        ? errors.attempt(
                            file.variants().get(i), () -> withShafts(Design.from(holes.get(i))))
                        : Optional.<Design>empty())
            .toList();
    site =
        new Footings(
            holes.stream().map(hole -> hole.given(GroundKeys.NAME).orElse("")).toList(),
            designs,
            ownChecks);
    List<Footing> footings = Footing.of(file.fields());
    // What could not be read is missing from the inputs, so whatever rests on it has no result.
    Set<Integer> unreadable =
        file.errors().stream()
            .map(error -> Footing.indexIn(error.key()).orElse(-1))
            .collect(Collectors.toSet());
    Footings.Checked checked =
        site.check(
            footings,
            footing ->
                !unreadable.contains(-1)
                    && !unreadable.contains(
                        Footing.indexIn(footing.fields().location()).orElseThrow()));
    Map<Problem, List<String>> sufferers = new HashMap<>();
    checked
        .faults()
        .forEach(
            fault ->
                sufferers
                    .computeIfAbsent(fault.problem(), unused -> new ArrayList<>())
                    .add(fault.footing().name()));
    checked
        .faults()
        .forEach(fault -> log(fault, Objects.requireNonNull(sufferers.get(fault.problem()))));
    results = checked.results();
  }

  private boolean requireSuitable() {
    Problems problems = new Problems();
    NOT_BESIDE.stream()
        .filter(file.fields().values()::containsKey)
        .forEach(
            name ->
                problems.add(
                    new Problem(
                        name, text("footings.beside", name), text("footings.beside.hint"))));
    if (Footing.of(file.fields()).isEmpty()) {
      problems.add(file.fields().missing(FootingKeys.FOOTINGS));
    }
    problems.throwIfAny();
    return true;
  }

  private static Design withShafts(Design design) {
    if (!design.hasGround() || !design.pile().hasBody()) {
      throw design.fields().refusal(FootingKeys.FOOTINGS, "footings.no_piles");
    }
    return design;
  }

  /** A fault of the shared inputs is said once, with the footings that it stopped. */
  private void log(Footings.Fault fault, List<String> stopped) {
    Footing footing = fault.footing();
    Problem problem = fault.problem();
    String key = problem.key();
    boolean inside = Footing.indexIn(key).isPresent();
    if (!inside && !footing.gives(key) && !OF_A_FOOTING.matcher(key).matches()) {
      errors.add(
          file.variants().get(fault.hole()),
          new Problem(
              key, text("footings.in", Text.some(stopped), problem.message()), problem.hint()));
      return;
    }
    boolean shared =
        !footing.gives(key)
            && (key.equals("body")
                || file.variants().get(0).sources().positions().containsKey(key));
    String place = inside || shared ? key : Schema.join(footing.fields().location(), key);
    errors.add(
        file.variants().get(0),
        new Problem(place, footing.named(place, problem.message()), problem.hint()));
  }

  List<FootingResult> results() {
    return results;
  }

  /** The checks of a trial length in one borehole, with the layouts that the design now has. */
  BiFunction<Design, Calculation, Calculation> trials() {
    List<FootingResult> ranked = Footings.ranked(results);
    return (trial, unloaded) -> site.tried(trial, ranked);
  }

  boolean hasFootingIn(int hole) {
    return results.stream().anyMatch(result -> result.governingByHole().containsKey(hole));
  }

  FootingsReport report() {
    FootingsReport report =
        new FootingsReport(
            site,
            results,
            (footing, hole) -> {
              BoreholeComparison.Result plain = work(footing, hole);
              return ownChecks
                  .map(
                      own ->
                          new BoreholeComparison.Result(
                              plain.design(), own.apply(plain.design(), plain.calculation())))
                  .orElse(plain);
            });
    // Inputs count as used if these read them: those that govern, and one with each set of keys.
    Set<Set<String>> keys = new HashSet<>();
    Stream.concat(
            report.governing().stream(),
            results.stream()
                .filter(result -> keys.add(result.footing().fields().values().keySet())))
        .forEach(result -> work(result, result.hole()));
    return report;
  }

  /** A footing's whole calculation in one borehole, before the engineer's calc blocks. */
  BoreholeComparison.Result work(FootingResult result, int hole) {
    return worked.computeIfAbsent(
        List.of(result.footing(), hole),
        unused -> {
          Design design = site.design(result, hole);
          Calculator.Worked calculation = Calculator.work(design);
          Set<String> read = new HashSet<>(calculation.inputs().read());
          result.footing().loading(design.fields().recording(read));
          unread.add(
              as(result.footing(), hole),
              design,
              new UnusedInputs(calculation.inputs().keys(), read));
          return new BoreholeComparison.Result(design, calculation.calculation());
        });
  }

  /** The design's lines, with those that a footing gives in their stead. */
  private DesignFile.Variant as(Footing footing, int hole) {
    DesignFile.Variant variant = file.variants().get(hole);
    Map<String, Position> positions = new HashMap<>();
    variant
        .sources()
        .positions()
        .forEach(
            (path, position) -> {
              if (!path.startsWith("footings[")) {
                positions.put(path, position);
              }
            });
    footing.fields().values().keySet().stream()
        .filter(footing::gives)
        .forEach(
            name ->
                positions.put(
                    name,
                    file.variants()
                        .get(0)
                        .sources()
                        .locate(Schema.join(footing.fields().location(), name))));
    return new DesignFile.Variant(
        variant.fields(), new SourceMap(variant.sources().top(), positions));
  }

  /** Says how the support reactions were read, and what of them was left out. */
  Calculation withReactionNotes(Calculation calculation) {
    if (results.stream().noneMatch(result -> result.footing().fields().has(FootingKeys.FILE))) {
      return calculation;
    }
    Sheet sheet = Sheet.continuing(calculation);
    sheet.section(Chapter.CONDITIONS, text("footings.reactions.title"));
    sheet.note(text("footings.reactions.signs"));
    for (FileNote note : file.dataFiles().notes()) {
      String key = note.message().key();
      if (key.startsWith(UNCHECKED)) {
        sheet.notChecked("footings." + key.substring(UNCHECKED.length()), note.message());
      } else if (key.startsWith(STATED) && note.warning()) {
        sheet.warn(note.message());
      } else if (key.startsWith(STATED)) {
        sheet.note(note.message());
      }
    }
    return sheet.finish();
  }
}
