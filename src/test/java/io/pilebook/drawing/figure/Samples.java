package io.pilebook.drawing.figure;

import static io.pilebook.text.Text.literal;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.figure.Axis;
import io.pilebook.calc.figure.BarChart;
import io.pilebook.calc.figure.BoreholeLog;
import io.pilebook.calc.figure.BoreholeLog.Hatch;
import io.pilebook.calc.figure.BoreholeLog.Reading;
import io.pilebook.calc.figure.BoreholeLog.Station;
import io.pilebook.calc.figure.BoreholeLog.Stratum;
import io.pilebook.calc.figure.BoreholeRow;
import io.pilebook.calc.figure.Figure;
import io.pilebook.calc.figure.PilePlan;
import io.pilebook.calc.figure.Plot;
import io.pilebook.calc.figure.Point;
import io.pilebook.calc.figure.Sketch;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Figures of every kind, from the ordinary to the crowded. */
final class Samples {
  static final Axis FORCE = Axis.of(literal("지지력"), Measure.FORCE);

  private Samples() {}

  static List<Point> curve(double from, double to, DoubleUnaryOperator function) {
    return IntStream.rangeClosed(0, 40)
        .mapToDouble(i -> from + (to - from) * i / 40)
        .mapToObj(x -> new Point(x, function.applyAsDouble(x)))
        .toList();
  }

  static Plot againstDepth(Axis x, DoubleUnaryOperator function) {
    List<Point> points =
        curve(0, 24, function).stream().map(point -> new Point(point.y(), point.x())).toList();
    List<Point> halves = points.stream().map(point -> new Point(point.x() / 2, point.y())).toList();
    return new Plot(
        literal("심도별 분포"),
        x,
        Axis.depth(),
        List.of(
            new Plot.Series(literal("합계"), points, Plot.Style.MAIN),
            new Plot.Series(literal("주면"), halves, Plot.Style.LINE)),
        List.of(new Plot.Marker(literal("설계값"), points.get(30))));
  }

  static Plot.Panels panels() {
    return new Plot.Panels(
        literal("수평 거동"),
        Stream.of(Measure.SIZE, Measure.MOMENT, Measure.FORCE)
            .map(
                measure ->
                    againstDepth(
                        Axis.of(literal("응답"), measure),
                        z -> measure.si().factor() * 140 * Math.exp(-z / 4) * Math.cos(z / 3)))
            .toList());
  }

  static Plot family() {
    List<Plot.Series> curves = new ArrayList<>();
    for (int n = 1; n <= 5; n++) {
      double factor = n;
      List<Point> points = curve(25, 45, angle -> factor * Math.exp((angle - 22) / 5));
      curves.add(new Plot.Series(literal("L/D = " + 10 * n), points, Plot.Style.LINE));
    }
    curves.add(new Plot.Series(literal("한계"), curve(25, 45, angle -> 300), Plot.Style.LIMIT));
    curves.add(
        new Plot.Series(
            literal("시험"), List.of(new Point(30, 9), new Point(41, 70)), Plot.Style.DOTS));
    return new Plot(
        literal("계수"),
        new Axis(literal("내부마찰각"), Measure.ANGLE, Axis.Scale.FITTED),
        new Axis(literal("지지력계수"), Measure.NUMBER, Axis.Scale.LOGARITHMIC),
        curves,
        List.of(new Plot.Marker(literal("적용값 40.4"), new Point(35, 40.4))));
  }

  static BarChart bars(int count) {
    return new BarChart(
        literal("비교"),
        FORCE,
        List.of(literal("주면"), literal("선단")),
        IntStream.rangeClosed(1, count)
            .mapToObj(
                i -> new BarChart.Bar(literal("대안 " + i), List.of(300.0 * i, 980.665), i == 2))
            .toList(),
        new BarChart.Line(literal("설계하중"), 1500));
  }

  static BoreholeLog log(int layers, double thickness, double head, double tip, String name) {
    List<Stratum> strata = new ArrayList<>();
    double top = 0;
    for (int i = 0; i < layers; i++) {
      double bottom = top + thickness * (i % 4 == 1 ? 0.1 : 1.3);
      Text facts = text("conditions.log.su", Measure.STRESS.base(40 + i));
      Hatch hatch = Hatch.values()[i % Hatch.values().length];
      strata.add(
          new Stratum(
              top,
              bottom,
              literal(name + (i + 1)),
              hatch,
              List.of(new BoreholeLog.Band(top, bottom, 4.0 + 6 * i % 47)),
              List.of(facts),
              i == 2));
      top = bottom;
    }
    List<Reading> readings = new ArrayList<>();
    for (int depth = 1; depth < top; depth++) {
      int blows = 3 + 2 * depth + depth % 3;
      readings.add(
          blows < 50
              ? new Reading(depth, blows, false, blows + "/30")
              : new Reading(depth, 125, true, "50/12"));
    }
    return new BoreholeLog(
        literal("주상도"),
        new BoreholeLog.Surface(null, 0),
        strata,
        2.5,
        readings,
        new BoreholeLog.Shaft(
            List.of(new Station(head, 1), new Station(tip - 1.2, 1), new Station(tip, 2)),
            tip - 2,
            literal("현장타설말뚝 ⌀1,000")),
        List.of(new BoreholeLog.Leg(0, 0)),
        null,
        List.of(new BoreholeLog.Zone(0, 1.5, literal("주면마찰 제외"))),
        List.of());
  }

  /** Lines of piles at 2.5 m under a cap, the outer ones leaning outward. */
  static BoreholeLog section(int lines, double lean, double head, BoreholeLog.Surface surface) {
    BoreholeLog log = log(6, 5, head, 21.5, "퇴적층 Alluvium ");
    return new BoreholeLog(
        log.caption(),
        surface,
        log.strata(),
        log.waterTable(),
        log.readings(),
        log.pile(),
        IntStream.range(0, lines)
            .mapToObj(i -> new BoreholeLog.Leg(2.5 * i, i == 0 ? -lean : i == lines - 1 ? lean : 0))
            .toList(),
        new BoreholeLog.Cap(1.25, lean > 0 ? 1.5 : null),
        log.zones(),
        List.of(new BoreholeLog.Plane(2.6, text("figure.log.neutral"))));
  }

  static List<BoreholeRow> holes(int count, String name) {
    return BoreholeRow.of(
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    new BoreholeRow.Hole(
                        name + (i + 1),
                        section(1, 0, 1 + i % 3, new BoreholeLog.Surface(101.0 + i % 3, i % 2)),
                        i == 1))
            .toList());
  }

  static PilePlan plan(int columns, int rows) {
    List<PilePlan.Mark> piles = new ArrayList<>();
    for (int i = 0; i < columns * rows; i++) {
      int row = i / columns;
      Point centre =
          new Point(1.5 * (i % columns - (columns - 1) / 2.0), 1.25 * ((rows - 1) / 2.0 - row));
      piles.add(new PilePlan.Mark(i + 1, centre, Measure.FORCE.base(1200.5 - i), i == 0));
    }
    return new PilePlan(literal("배치"), 0.5, false, piles, 0.625);
  }

  static Sketch sketch() {
    return new Sketch(
        literal("단면"),
        List.of(
            new Sketch.Polygon(
                List.of(new Point(-1, 0), new Point(1, 0), new Point(1, 1), new Point(-1, 1)),
                Sketch.Fill.DOTTED),
            new Sketch.Circle(new Point(0, -0.4), 0.4, Sketch.Fill.HATCHED),
            new Sketch.Polyline(List.of(new Point(-1, 1), new Point(0, 0)), Sketch.Stroke.DASHED),
            new Sketch.Arrow(new Point(0, 1.5), new Point(0, 1)),
            new Sketch.Label(new Point(0.1, 1.4), literal("하중"), Sketch.Anchor.START),
            new Sketch.Distance(new Point(1.2, 0), new Point(1.2, 1), literal("h = 1.00 m")),
            new Sketch.Distance(new Point(-0.4, -1), new Point(0.4, -1), literal("D = 0.80 m"))));
  }

  static Sketch thinLayers() {
    List<Sketch.Shape> shapes = new ArrayList<>();
    for (int i = 0; i < 25; i++) {
      double y = i < 20 ? -0.3 * i : -2.0 * (i - 15);
      shapes.add(
          new Sketch.Polyline(List.of(new Point(0, y), new Point(9, y)), Sketch.Stroke.THIN));
      shapes.add(new Sketch.Label(new Point(9.2, y), literal("퇴적층 " + i), Sketch.Anchor.START));
    }
    return new Sketch(literal("지층"), shapes);
  }

  static Plot crowd() {
    List<Plot.Marker> loads =
        IntStream.rangeClosed(1, 60)
            .mapToObj(
                i ->
                    new Plot.Marker(
                        literal("하중조합 " + i), new Point(300 + 7 * (i * 7 % 31), 900 + 23 * i)))
            .toList();
    Plot.Series limit =
        new Plot.Series(literal("내력"), curve(0, 900, x -> 5000 - 5 * x), Plot.Style.MAIN);
    return new Plot(literal("상관도"), FORCE, FORCE, List.of(limit), loads);
  }

  static List<Figure> all() {
    return List.of(
        againstDepth(FORCE, depth -> 4 * depth * depth),
        panels(),
        family(),
        bars(4),
        sketch(),
        plan(4, 3),
        plan(1, 1),
        plan(14, 12),
        plan(50, 50),
        section(2, 0, 2, new BoreholeLog.Surface(null, 0)),
        section(3, 0.2, -4, new BoreholeLog.Surface(-2.35, 3)),
        section(4, 1, 0, new BoreholeLog.Surface(1234.5, 0.1)),
        section(50, 0, 0, new BoreholeLog.Surface(12.0, 9)),
        section(3, 0, -0.5, new BoreholeLog.Surface(15.0, 1)),
        holes(2, "BH-").get(0),
        holes(50, "한빛지구 101동 추가 시추 NBH-").get(0),
        log(9, 3.4, 1.2, 24, "퇴적층 "),
        log(28, 1, -3, 20, "자갈 섞인 실트질 모래, 매우 조밀하고 습윤함 "),
        log(90, 1, 0, 70, "Layer "),
        log(9, 14, 0, 9, "Layer "),
        bars(60),
        thinLayers(),
        crowd());
  }
}
