package io.pilebook.drawing.figure;

import io.pilebook.calc.figure.BoreholeLog;
import io.pilebook.drawing.Pen;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;

/** The conventional signs of soils and rocks. */
final class SoilPatterns {
  private static final Pen PEN = Pen.line(0x6E747D, 0.4);

  /** Lines as x, y pairs about the centre of a cell, repeated in staggered rows. */
  private record Motif(double across, double down, List<double[]> lines) {
    Motif(double across, double down, double[]... lines) {
      this(across, down, List.of(lines));
    }
  }

  private SoilPatterns() {}

  static void paint(BoreholeLog.Hatch soil, Rectangle2D band, Canvas canvas) {
    canvas.draw(band, Pen.filled(tint(soil)));
    switch (soil) {
      case CLAY -> repeat(new Motif(16, 6.5, line(-3.5, 0, 3.5, 0)), band, canvas);
      case SILT -> repeat(new Motif(14, 7, line(-2, -2, -2, 2), line(0, -2, 0, 2)), band, canvas);
      case SAND -> Texture.dotted(Pen.NONE, 4).fill(canvas, band);
      case GRAVEL -> {
        double[] pebble = line(-2.4, 0, -1.4, -1.6, 1, -1.8, 2.4, -0.3, 1.6, 1.5, -1, 1.7, -2.4, 0);
        repeat(new Motif(13, 7.5, pebble), band, canvas);
      }
      case RESIDUAL_SOIL -> {
        Texture.dotted(Pen.NONE, 6).fill(canvas, band);
        repeat(new Motif(20, 11, line(-2.5, 2.5, 2.5, -2.5)), band, canvas);
      }
      case WEATHERED_ROCK ->
          repeat(new Motif(14, 8, line(-2.3, 0, 2.3, 0), line(0, -2.3, 0, 2.3)), band, canvas);
      case SOFT_ROCK -> Texture.hatched(Pen.NONE, PEN.stroke(), 5.5, 45).fill(canvas, band);
      case HARD_ROCK -> Texture.hatched(Pen.NONE, PEN.stroke(), 5.5, 45, 135).fill(canvas, band);
      case FRACTURED_ROCK ->
          repeat(new Motif(13, 8.5, line(-2.8, 2, 0.6, -2.4, 2.8, 1.6, -2.8, 2)), band, canvas);
    }
  }

  static int tint(BoreholeLog.Hatch soil) {
    return switch (soil) {
      case CLAY -> 0xE4EAE6;
      case SILT -> 0xEEEFE2;
      case SAND -> 0xFBF4DC;
      case GRAVEL -> 0xF4E9D4;
      case RESIDUAL_SOIL -> 0xF6E6DA;
      case WEATHERED_ROCK -> 0xE9E0DA;
      case SOFT_ROCK, FRACTURED_ROCK -> 0xE2E4E9;
      case HARD_ROCK -> 0xD4D8DF;
    };
  }

  private static double[] line(double... coordinates) {
    return coordinates;
  }

  /** Whole rows fill the band; in a thin one, a single row is flattened. */
  private static void repeat(Motif motif, Rectangle2D band, Canvas canvas) {
    int rows = (int) Math.max(1, Math.round(band.getHeight() / motif.down()));
    int columns = (int) Math.round(band.getWidth() / motif.across());
    double down = band.getHeight() / rows;
    double across = band.getWidth() / columns;
    double squeeze = Math.min(1, down / motif.down());
    Path2D path = new Path2D.Double();
    for (int row = 0; row < rows && squeeze > 0.25; row++) {
      for (int column = row % 2; column < columns; column++) {
        double x = band.getX() + across * (column + (row % 2 == 0 ? 0.5 : 0));
        double y = band.getY() + down * (row + 0.5);
        for (double[] line : motif.lines()) {
          double[] placed = new double[line.length];
          Arrays.setAll(placed, i -> i % 2 == 0 ? x + line[i] : y + squeeze * line[i]);
          Shapes.extend(path, placed);
        }
      }
    }
    canvas.draw(path, PEN);
  }
}
