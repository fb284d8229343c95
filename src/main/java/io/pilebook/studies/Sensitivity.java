package io.pilebook.studies;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Cell;
import io.pilebook.calc.Chapter;
import io.pilebook.calc.Check;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Table;
import io.pilebook.calc.figure.Axis;
import io.pilebook.calc.figure.Plot;
import io.pilebook.calc.figure.Point;
import io.pilebook.model.AxialKeys;
import io.pilebook.model.BlowCount;
import io.pilebook.model.Design;
import io.pilebook.model.Ground;
import io.pilebook.model.GroundKeys;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.keys.EitherType;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.InputException;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Keys;
import io.pilebook.text.Text;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** How the governing ratio moves when N, Su or the water table is not as assumed. */
final class Sensitivity {
  static final Keys KEYS = new Keys("studies");

  private static final Key<Boolean> WANTED = KEYS.flag("sensitivity", "false");
  private static final Key<Amount> STRENGTH_RANGE =
      KEYS.amount("sensitivity.strength", Measure.PERCENT, "1 %", "90 %", "30 %");
  private static final Key<Amount> WATER_RANGE =
      KEYS.amount("sensitivity.water_table", Measure.LENGTH, "0.1 m", "50 m", "3 m");
  private static final int STEPS_EACH_WAY = 6;

  /** One input to vary, by a fraction of itself or, for the water table, by a depth in m. */
  private record Variation(Text label, Amount range, Function<Double, Fields> changed) {}

  private final Trials trials;

  private Sensitivity(Trials trials) {
    this.trials = trials;
  }

  static void write(Design design, Trials trials, Sheet sheet) {
    Fields fields = design.fields();
    if (!fields.get(WANTED) && !fields.hasSection(WANTED.path())) {
      return;
    }
    sheet.section(Chapter.STUDIES, text("studies.sensitivity.title"));
    Sensitivity study = new Sensitivity(trials);
    List<Variation> variations = variations(design);
    Optional<Check> governing = study.governing(fields);
    if (governing.isEmpty() || variations.isEmpty()) {
      sheet.note(text("studies.sensitivity.nothing"));
      return;
    }
    sheet.note(text("studies.sensitivity.note"));
    sheet.add(study.table(variations, governing.get()));
    List<Plot> plots =
        variations.stream()
            .flatMap(variation -> study.plot(variation, governing.get()).stream())
            .toList();
    if (!plots.isEmpty()) {
      sheet.figure(new Plot.Panels(text("studies.sensitivity.caption"), plots), null);
    }
  }

  private static List<Variation> variations(Design design) {
    Fields fields = design.fields();
    Ground ground = design.ground();
    List<Variation> variations = new ArrayList<>();
    double cap = fields.get(GroundKeys.REFUSAL_CAP).value();
    if (ground.layers().stream().anyMatch(layer -> layer.fields().has(LayerKeys.N))) {
      variations.add(
          new Variation(
              text("studies.sensitivity.n"),
              fields.get(STRENGTH_RANGE),
              change -> {
                UnaryOperator<BlowCount> scale =
                    count -> new BlowCount(count.n(cap) * (1 + change), null);
                Fields logged =
                    changed(
                        eachLayer(fields, LayerKeys.N, scale),
                        GroundKeys.SPT,
                        rows ->
                            rows.stream()
                                .map(row -> changed(row, GroundKeys.SPT_N, scale))
                                .toList());
                return changed(logged, AxialKeys.TIP_N, scale);
              }));
    }
    if (ground.layers().stream().anyMatch(layer -> layer.fields().has(LayerKeys.SU))) {
      variations.add(
          new Variation(
              text("studies.sensitivity.su"),
              fields.get(STRENGTH_RANGE),
              change ->
                  eachLayer(
                      fields, LayerKeys.SU, su -> Measure.STRESS.base(su.value() * (1 + change)))));
    }
    if (Double.isFinite(ground.waterTable())) {
      variations.add(
          new Variation(
              text("studies.sensitivity.water"),
              fields.get(WATER_RANGE),
              change ->
                  fields.toBuilder()
                      .put(
                          GroundKeys.WATER_TABLE,
                          new EitherType.Value<>(
                              Optional.empty(),
                              Optional.of(Measure.LENGTH.base(ground.waterTable() + change))))
                      .build()));
    }
    return variations;
  }

  private static <T> Fields eachLayer(Fields fields, Key<T> key, UnaryOperator<T> change) {
    return changed(
        fields,
        GroundKeys.LAYERS,
        layers -> layers.stream().map(layer -> changed(layer, key, change)).toList());
  }

  private static <T> Fields changed(Fields fields, Key<T> key, UnaryOperator<T> change) {
    return fields
        .given(key)
        .map(value -> fields.toBuilder().put(key, change.apply(value)).build())
        .orElse(fields);
  }

  /** Nothing where no load is checked, or where the change takes a method out of its range. */
  private Optional<Check> governing(Fields fields) {
    try {
      return trials.check(Design.from(fields)).governing();
    } catch (InputException outOfRange) {
      return Optional.empty();
    }
  }

  private Table table(List<Variation> variations, Check unchanged) {
    Table.Builder table =
        Table.titled(text("studies.sensitivity.caption"))
            .column("studies.sensitivity.input")
            .column("studies.sensitivity.change")
            .column("studies.governing")
            .column("studies.result");
    table.total(
        cell(text("studies.sensitivity.unchanged")),
        Cell.NONE,
        cell(Studies.describe(unchanged)),
        cell(unchanged));
    for (Variation variation : variations) {
      for (int sign : new int[] {-1, 1}) {
        Amount change = variation.range.measure().base(sign * variation.range.value());
        Optional<Check> check = governing(variation.changed.apply(change.value()));
        table.row(
            cell(variation.label),
            cell(change),
            cell(check.map(Studies::describe).orElse(text("studies.sensitivity.out_of_range"))),
            check.map(Cell::cell).orElse(Cell.NONE));
      }
    }
    return table.build();
  }

  private Optional<Plot> plot(Variation variation, Check unchanged) {
    double range = variation.range.value();
    List<Point> points = new ArrayList<>();
    for (int step = -STEPS_EACH_WAY; step <= STEPS_EACH_WAY; step++) {
      double change = range * step / STEPS_EACH_WAY;
      governing(variation.changed.apply(change))
          .ifPresent(
              check -> check.ratio().ifPresent(ratio -> points.add(new Point(change, ratio))));
    }
    List<Plot.Series> series =
        List.of(
            new Plot.Series(Text.EMPTY, points, Plot.Style.MAIN),
            new Plot.Series(
                Text.EMPTY, List.of(new Point(-range, 1), new Point(range, 1)), Plot.Style.LIMIT));
    List<Plot.Marker> design =
        unchanged.ratio().stream()
            .mapToObj(ratio -> new Plot.Marker(Text.EMPTY, new Point(0, ratio)))
            .toList();
    return Optional.of(
            new Plot(
                Text.EMPTY,
                Axis.of(variation.label, variation.range.measure()),
                Axis.of(text("studies.sensitivity.ratio"), Measure.FACTOR),
                series,
                design))
        .filter(unused -> !points.isEmpty());
  }
}
