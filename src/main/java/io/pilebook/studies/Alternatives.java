package io.pilebook.studies;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Cell;
import io.pilebook.calc.Chapter;
import io.pilebook.calc.Check;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Table;
import io.pilebook.calc.figure.Plot;
import io.pilebook.calc.figure.Point;
import io.pilebook.methods.Calculator;
import io.pilebook.methods.Registry;
import io.pilebook.model.Design;
import io.pilebook.model.GroupKeys;
import io.pilebook.model.PileKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.InputException;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Keys;
import io.pilebook.model.keys.Problem;
import io.pilebook.model.keys.Problems;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Other diameters, layouts, mixes or pile types, each sized for the same ground and loads. */
final class Alternatives {
  static final Keys KEYS = new Keys("studies");

  private static final Key<List<Fields>> LIST = KEYS.items("alternatives", 12);
  private static final Key<String> NAME = KEYS.text("alternatives[].name");

  /** Each key of an alternative, and the design's key that it stands in for. */
  private record Change<T>(Key<T> own, Key<T> target) {
    void apply(Fields alternative, Fields.Builder design) {
      alternative.given(own).ifPresent(value -> design.removeAll(target.path()).put(target, value));
    }
  }

  private static final List<Change<?>> CHANGES =
      Stream.of(
              "pile.type",
              "pile.material",
              "pile.diameter",
              "pile.thickness",
              "pile.corrosion",
              "pile.grade",
              "pile.hole_diameter",
              "pile.concrete_strength",
              "pile.water_cement",
              "group.rows",
              "group.columns",
              "group.spacing",
              "axial.resistance_factor")
          .flatMap(path -> Registry.keys().stream().filter(key -> key.path().equals(path)))
          .<Change<?>>map(Alternatives::change)
          .toList();

  /** What says nothing about the pile's type, and so carries over to a pile of another. */
  private static final Set<String> TYPE_NEUTRAL =
      Set.of(
          "pile.diameter", "pile.head_depth", "pile.head_elevation", "pile.length", "pile.batter");

  private Alternatives() {}

  private static <T> Change<T> change(Key<T> target) {
    String name = target.path().substring(target.path().indexOf('.') + 1);
    return new Change<>(KEYS.of(LIST.path() + "[]." + name, target.type(), null), target);
  }

  private record Result(Text label, Fields fields, Sizing sizing) {}

  static void write(Design design, List<Fields> boreholes, Trials trials, Sheet sheet) {
    List<Fields> alternatives = design.fields().items(LIST);
    if (alternatives.isEmpty()) {
      return;
    }
    List<Result> results =
        new ArrayList<>(
            List.of(
                new Result(
                    text("studies.alternatives.given"),
                    design.fields(),
                    Sizing.of(boreholes, trials))));
    results.addAll(
        Problems.each(alternatives, alternative -> size(alternative, design, boreholes, trials)));
    sheet.section(Chapter.STUDIES, text("studies.alternatives.title"));
    sheet.note(text("studies.alternatives.note"));
    Studies.noteLeftOut(design.fields(), sheet);
    Table.Builder table =
        Table.titled(text("studies.alternatives.title"))
            .column("studies.alternatives.name")
            .column("studies.alternatives.piles")
            .column("studies.alternatives.length", Measure.LENGTH)
            .column("studies.governing")
            .column("studies.result")
            .column("studies.alternatives.total_length", Measure.LENGTH)
            .column("studies.alternatives.material")
            .column("studies.alternatives.not_checked");
    List<Plot.Series> curves = new ArrayList<>();
    List<Plot.Marker> tips = new ArrayList<>();
    for (Result result : results) {
      Optional<Sizing.Trial> trial = result.sizing.decisive();
      if (trial.isPresent()) {
        Design sized = Trials.atLength(Trials.general(result.fields), trial.get().length());
        table.row(row(result, sized, trial.get().calculation()), false);
        curves.addAll(ResistanceProfile.series(result.label, sized));
        tip(result, sized).ifPresent(tips::add);
      }
    }
    sheet.add(table.build());
    if (!curves.isEmpty()) {
      sheet.figure(
          ResistanceProfile.plot(text("studies.alternatives.caption"), curves, tips), null);
    }
  }

  private static Result size(
      Fields alternative, Design design, List<Fields> boreholes, Trials trials) {
    Text label = Text.literal(alternative.get(NAME));
    Sizing sizing =
        Sizing.of(boreholes.stream().map(fields -> applied(alternative, fields)).toList(), trials);
    List<Problem> obstacles = sizing.obstacles();
    if (!obstacles.isEmpty()) {
      throw new InputException(
          obstacles.stream()
              .map(
                  problem ->
                      new Problem(
                          alternative.location(),
                          text(
                              "studies.alternatives.problem",
                              label,
                              problem.key(),
                              problem.message()),
                          problem.hint()))
              .toList());
    }
    return new Result(label, applied(alternative, design.fields()), sizing);
  }

  private static Fields applied(Fields alternative, Fields design) {
    Fields.Builder builder = design.toBuilder();
    CHANGES.forEach(change -> change.apply(alternative, builder));
    Fields changed = builder.build();
    boolean otherType = !changed.given(PileKeys.TYPE).equals(design.given(PileKeys.TYPE));
    if (otherType || !changed.given(PileKeys.MATERIAL).equals(design.given(PileKeys.MATERIAL))) {
      // A wall, a grade or a factor that suits one kind of pile could be unsafe for another.
      design.values().keySet().stream()
          .filter(name -> name.startsWith("pile.") && !TYPE_NEUTRAL.contains(name))
          .filter(
              name ->
                  otherType
                      || !(name.equals("pile.type")
                          || name.equals("pile.water_cement")
                          || name.equals("pile.hole_diameter")))
          .forEach(name -> builder.removeAll(name.replaceAll("^(pile\\.[^.]+).*", "$1")));
      (otherType ? List.of("axial", "uplift", "head") : List.of("head"))
          .forEach(builder::removeAll);
      CHANGES.forEach(change -> change.apply(alternative, builder));
    }
    if (CHANGES.stream()
        .anyMatch(
            change -> change.target.path().startsWith("pile.") && alternative.has(change.own))) {
      // Tests are of the pile that was built.
      Registry.boundToGivenPile().forEach(builder::removeAll);
    }
    if (builder.build().has(GroupKeys.ROWS)) {
      builder.removeAll(GroupKeys.PILES.path());
    }
    return builder.build();
  }

  private static List<Cell> row(Result result, Design sized, Calculation calculation) {
    Optional<Check> governing = calculation.governing();
    boolean found = result.sizing.length().isPresent();
    double length = sized.pile().length();
    return List.of(
        cell(result.label),
        cell(
            text(
                "studies.alternatives.pile",
                sized.pile().type().label(),
                sized.fields().get(PileKeys.DIAMETER),
                sized.pileCount())),
        found ? cell(Measure.LENGTH.base(length)) : cell(text("studies.alternatives.none")),
        cell(
            governing
                .filter(check -> found || !check.passes())
                .map(Studies::describe)
                .orElse(text("studies.alternatives.no_load"))),
        governing.filter(check -> found || !check.passes()).map(Cell::cell).orElse(Cell.NONE),
        found ? cell(Measure.LENGTH.base(length * sized.pileCount())) : Cell.NONE,
        found ? Materials.of(sized).map(Cell::cell).orElse(Cell.NONE) : Cell.NONE,
        cell(calculation.notChecked().size()));
  }

  private static Optional<Plot.Marker> tip(Result result, Design sized) {
    return result
        .sizing
        .length()
        .flatMap(unused -> Registry.methodFor(sized.pile().type()))
        .map(
            method ->
                new Plot.Marker(
                    Text.EMPTY,
                    new Point(
                        method.compression(Calculator.decided(sized), Sheet.SCRAP).design().value(),
                        sized.pile().tipDepth())));
  }
}
