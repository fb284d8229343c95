package io.pilebook.drawing.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.pilebook.calc.figure.Axis;
import io.pilebook.calc.figure.BarChart;
import io.pilebook.calc.figure.BoreholeLog;
import io.pilebook.calc.figure.BoreholeRow;
import io.pilebook.calc.figure.Figure;
import io.pilebook.calc.figure.PilePlan;
import io.pilebook.calc.figure.Plot;
import io.pilebook.calc.figure.Point;
import io.pilebook.calc.figure.Sketch;
import io.pilebook.drawing.Drawing;
import io.pilebook.drawing.Mark;
import io.pilebook.drawing.Pages;
import io.pilebook.drawing.font.Face;
import io.pilebook.text.Language;
import io.pilebook.text.Text;
import io.pilebook.text.Wording;
import io.pilebook.units.Measure;
import io.pilebook.units.UnitSystem;
import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FiguresTest {
  private static final Wording KOREAN = new Wording(Language.KO, UnitSystem.SI);
  private static final Wording ENGLISH = new Wording(Language.EN, UnitSystem.TF);

  static List<Figure> samples() {
    return Samples.all();
  }

  @ParameterizedTest(name = "sample {index}")
  @MethodSource("samples")
  void staysWithinThePageAndNoLabelTouchesAnother(Figure figure) {
    List<Drawing> drawings =
        new ArrayList<>(List.of(Figures.draw(figure, KOREAN), Figures.draw(figure, ENGLISH, 360)));
    if (figure instanceof BoreholeLog || figure instanceof BoreholeRow) {
      drawings.addAll(
          List.of(Figures.draw(figure, KOREAN, 260), Figures.draw(figure, ENGLISH, 260)));
    }
    for (Drawing drawing : drawings) {
      assertFramed(drawing);
      List<Mark.Run> runs =
          Pages.runs(drawing).stream().filter(run -> run.face() != Face.MATH).toList();
      List<Rectangle2D> areas = runs.stream().map(Pages::area).toList();
      for (int i = 0; i < runs.size(); i++) {
        for (int j = 0; j < i; j++) {
          Rectangle2D shared = areas.get(i).createIntersection(areas.get(j));
          if (shared.getWidth() > 0.01 && shared.getHeight() > 0.01) {
            throw new AssertionError(runs.get(i) + " touches " + runs.get(j));
          }
        }
      }
    }
  }

  @Test
  void aMarkedPointLiesWhereTheAxesSay() {
    Plot plot =
        new Plot(
            Text.EMPTY,
            Samples.FORCE,
            Axis.depth(),
            List.of(
                new Plot.Series(
                    Text.EMPTY, List.of(new Point(0, 0), new Point(9500, 19)), Plot.Style.MAIN)),
            List.of(new Plot.Marker(Text.EMPTY, new Point(600 * 9.80665, 14))));
    Drawing drawing = Figures.draw(plot, ENGLISH);
    Rectangle2D dot = filled(drawing, Palette.RED).get(0);
    assertThat(dot.getCenterX()).isCloseTo(area(drawing, "600").getCenterX(), within(0.1));
    assertThat(dot.getCenterY()).isCloseTo(area(drawing, "14").getCenterY(), within(0.5));
    assertThat(area(drawing, "14").getY()).isGreaterThan(area(drawing, "12").getY());
    assertThat(drawing.characters()).contains("지지력 (tf)", "Depth (m)");
  }

  @Test
  void labelsOfStackedPointsAreLevelWithTheirOwn() {
    List<Plot.Marker> markers =
        IntStream.range(0, 4)
            .mapToObj(i -> new Plot.Marker(Text.literal("구간 " + i), new Point(50, 8 + i)))
            .toList();
    Plot.Series corner = new Plot.Series(Text.EMPTY, List.of(new Point(100, 20)), Plot.Style.DOTS);
    Drawing drawing =
        Figures.draw(
            new Plot(Text.EMPTY, Samples.FORCE, Axis.depth(), List.of(corner), markers), KOREAN);
    for (int i = 0; i < markers.size(); i++) {
      assertThat(area(drawing, "구간 " + i).getCenterY())
          .isCloseTo(filled(drawing, Palette.RED).get(i).getCenterY(), within(1.0));
    }
  }

  @Test
  void thePileIsDrawnToTheDepthScale() {
    Drawing drawing = Figures.draw(Samples.log(9, 3.4, 5, 25, "층"), KOREAN);
    Rectangle2D pile = filled(drawing, 0xA9BBD3).get(0);
    List<Rectangle2D> scale =
        Pages.runs(drawing).stream()
            .filter(run -> run.x() < 30 && Set.of("5", "25").contains(run.content()))
            .map(Pages::area)
            .toList();
    assertThat(pile.getMinY()).isCloseTo(scale.get(0).getCenterY(), within(0.5));
    assertThat(pile.getMaxY()).isCloseTo(scale.get(1).getCenterY(), within(0.5));
    assertThat(pile.getWidth() / pile.getHeight()).isCloseTo(2.0 / 20, within(0.001));
  }

  @Test
  void aBatterKeepsItsAngleAndLevelsAreElevations() {
    Drawing drawing =
        Figures.draw(Samples.section(2, 0.1, -1, new BoreholeLog.Surface(10.0, 3)), KOREAN);
    Rectangle2D pile = filled(drawing, 0xA9BBD3).get(0);
    // Half the head, 22.5 m at 1:10, and half the bell.
    assertThat(pile.getWidth() / pile.getHeight()).isCloseTo((0.5 + 2.25 + 1) / 22.5, within(1e-3));
    assertThat(drawing.characters())
        .contains("원지반 EL.+13.00", "두부 EL.+11.00", "중립면 EL.+7.40", "선단 EL.−11.50", "22.50")
        .doesNotContain("가로 축척");
  }

  @Test
  void aWideGroupIsBrokenButDimensionedWhole() {
    Drawing drawing =
        Figures.draw(Samples.section(50, 0, 0, new BoreholeLog.Surface(null, 0)), ENGLISH);
    assertThat(drawing.characters()).contains("49 @ 2.50 = 122.50", "125.00", "Tip GL −21.50");
    assertThat(filled(drawing, 0xA9BBD3)).hasSizeBetween(3, 12);
  }

  @Test
  void boreholesShareOneLevelInEveryRow() {
    List<BoreholeRow> rows = Samples.holes(50, "BH-");
    assertThat(rows.stream().flatMap(row -> row.shown().stream())).isEqualTo(rows.get(0).all());
    // Every head is at EL. 100, though the ground and the heads' depths differ.
    double head = filled(Figures.draw(rows.get(0), KOREAN), 0xA9BBD3).get(0).getMinY();
    for (BoreholeRow row : rows.subList(1, rows.size())) {
      Drawing drawing = Figures.draw(row, KOREAN);
      assertThat(filled(drawing, 0xA9BBD3).subList(0, row.shown().size()))
          .allSatisfy(pile -> assertThat(pile.getMinY()).isCloseTo(head, within(0.01)));
      assertThat(drawing.characters()).contains("100.00", "79.50");
    }
  }

  @Test
  void noAxisOfAPlanRunsThroughANumber() {
    for (PilePlan plan : List.of(Samples.plan(3, 3), Samples.plan(13, 11))) {
      Drawing drawing = Figures.draw(plan, KOREAN);
      List<Shape> axes =
          drawing.marks().stream()
              .filter(mark -> mark instanceof Mark.Trace trace && trace.pen().dashes().size() == 4)
              .map(mark -> new BasicStroke(0.1f).createStrokedShape(((Mark.Trace) mark).shape()))
              .toList();
      assertThat(axes).hasSize(2);
      assertThat(Pages.runs(drawing))
          .noneMatch(run -> axes.stream().anyMatch(axis -> axis.intersects(Pages.area(run))));
    }
  }

  @Test
  void fortyLayersAreAllNamedAndSearchable() throws IOException {
    Drawing drawing = Figures.draw(Samples.log(40, 1, 0, 35, "杭 φ γ′ ㎡ ① ≤ 층"), KOREAN);
    String words = Pages.textOf(Pages.pdf(List.of(drawing)));
    for (int layer = 1; layer <= 40; layer++) {
      assertThat(words).containsPattern("杭 φ γ′ ㎡ ① ≤ 층" + layer + "\\s");
    }
  }

  @Test
  void aLogFarDeeperThanThePileIsCutAndSaysSo() {
    assertThat(Figures.draw(Samples.log(9, 14, 0, 9, "Layer "), ENGLISH).characters())
        .contains("Log continues to 130.20 m", "Layer 1")
        .doesNotContain("Layer 9");
  }

  @Test
  void aPlanShowsEveryValueOrElseTheGoverningOne() {
    assertThat(Figures.draw(Samples.plan(4, 3), KOREAN).characters())
        .contains("1,200.5", "1,189.5", "0.625", "5.75", "3.75");
    assertThat(Figures.draw(Samples.plan(50, 50), KOREAN).characters())
        .contains("1번 말뚝: 1,200.5 kN", "49 @ 1.50 = 73.50")
        .doesNotContain("1,189.5");
  }

  @Test
  void barsShowTheirTotalsInTheUnitsOfTheReport() {
    assertThat(Figures.draw(Samples.bars(1), KOREAN).characters()).contains("1,280.7");
    assertThat(Figures.draw(Samples.bars(1), ENGLISH).characters()).contains("130.6");
  }

  @Test
  void aLevelCurveStaysOffTheFrameAndACircleEndsAt360() {
    Plot.Series capped =
        new Plot.Series(Text.EMPTY, Samples.curve(0, 360, x -> Math.min(x, 100)), Plot.Style.LINE);
    Plot plot =
        new Plot(
            Text.EMPTY,
            Axis.of(Text.EMPTY, Measure.ANGLE),
            Samples.FORCE,
            List.of(capped),
            List.of());
    assertThat(Pages.runs(Figures.draw(plot, KOREAN)))
        .extracting(Mark.Run::content)
        .contains("100", "360")
        .containsSubsequence("100", "120")
        .doesNotContain("400");
  }

  @Test
  void ticksAreRoundAndCoverTheData() {
    assertThat(Ticks.linear(25, 45, 10).major()).containsExactly(25.0, 30.0, 35.0, 40.0, 45.0);
    Ticks small = Ticks.linear(-0.13, 0.31, 5);
    assertThat(small.major().stream().map(small::label))
        .containsExactly("−0.2", "−0.1", "0", "0.1", "0.2", "0.3", "0.4");
  }

  @Test
  void degenerateDataStillGivesAFigure() {
    double[] values = {
      0, 0, 1, -1, 1e-12, 1 + 1e-15, 1e15, -1e300, Double.MIN_VALUE, Double.NaN, 1 / 0.0
    };
    Random random = new Random(3);
    for (int i = 0; i < 200; i++) {
      List<Double> data =
          random.ints(2L * (i % 4), 0, values.length).mapToObj(at -> values[at]).toList();
      List<Point> points =
          IntStream.range(0, i % 4)
              .mapToObj(at -> new Point(data.get(2 * at), data.get(2 * at + 1)))
              .toList();
      Axis x = new Axis(Text.EMPTY, Measure.FORCE, Axis.Scale.values()[random.nextInt(4)]);
      Axis y = new Axis(Text.EMPTY, Measure.SIZE, Axis.Scale.values()[random.nextInt(4)]);
      List<Plot.Marker> markers =
          points.stream().map(at -> new Plot.Marker(Text.literal("점"), at)).toList();
      Plot.Series series =
          new Plot.Series(Text.EMPTY, points, Plot.Style.values()[random.nextInt(4)]);
      assertFramed(Figures.draw(new Plot(Text.EMPTY, x, y, List.of(series), markers), KOREAN));
      BarChart.Bar bar = new BarChart.Bar(Text.EMPTY, data, false);
      assertFramed(
          Figures.draw(new BarChart(Text.EMPTY, x, List.of(), List.of(bar), null), KOREAN));
    }
    Point origin = new Point(0, 0);
    PilePlan.Mark pile = new PilePlan.Mark(1, new Point(2e5, 5e5), null, false);
    Stream.of(
            new Plot.Panels(Text.EMPTY, List.of()),
            new Sketch(Text.EMPTY, List.of()),
            new Sketch(
                Text.EMPTY,
                List.of(
                    new Sketch.Arrow(origin, origin),
                    new Sketch.Distance(origin, origin, Text.EMPTY))),
            new PilePlan(Text.EMPTY, 0.5, true, List.of(pile, pile), null),
            Samples.log(0, 1, 0, 5, ""),
            Samples.log(1, 0.01, -40, 300, ""),
            Samples.log(500, 0.2, 0, 90, "층"))
        .forEach(figure -> assertFramed(Figures.draw(figure, KOREAN)));
  }

  private static void assertFramed(Drawing drawing) {
    assertThat(drawing.width()).isBetween(1.0, Figures.WIDTH);
    assertThat(drawing.height()).isBetween(1.0, Figures.HEIGHT);
    Pages.assertNothingIsCut(drawing);
  }

  private static Rectangle2D area(Drawing drawing, String label) {
    return Pages.runs(drawing).stream()
        .filter(run -> run.content().equals(label))
        .map(Pages::area)
        .findFirst()
        .orElseThrow();
  }

  private static List<Rectangle2D> filled(Drawing drawing, int colour) {
    return drawing.marks().stream()
        .filter(mark -> mark instanceof Mark.Trace trace && trace.pen().fill() == colour)
        .map(mark -> ((Mark.Trace) mark).shape().getBounds2D())
        .toList();
  }
}
