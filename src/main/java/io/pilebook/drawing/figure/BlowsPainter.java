package io.pilebook.drawing.figure;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.figure.BoreholeLog;
import io.pilebook.calc.figure.BoreholeLog.Reading;
import io.pilebook.calc.figure.BoreholeLog.Stratum;
import io.pilebook.drawing.Pen;
import java.awt.geom.Path2D;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Paints the design N of each layer and the SPT readings into a column of a log. */
final class BlowsPainter {
  private static final Pen DESIGN = Pen.line(Palette.BLUE, 1.4);

  /** The scale ends here at the most; greater counts stand at its end, and are written out. */
  private static final double LARGEST = 100;

  private static final double LABEL_SIZE = 6.5;

  private final BoreholeLog log;
  private final DepthScale depths;
  private final double left;
  private final double right;
  private final double end;
  private final Canvas canvas;
  private final Ticks ticks;

  BlowsPainter(BoreholeLog log, DepthScale depths, double left, double right, Canvas canvas) {
    this.log = log;
    this.depths = depths;
    this.left = left;
    this.right = right;
    this.canvas = canvas;
    end = right - (log.readings().isEmpty() ? 8 : 25);
    double most =
        Stream.concat(
                log.strata().stream()
                    .flatMap(layer -> layer.blows().stream())
                    .map(BoreholeLog.Band::n),
                log.readings().stream().filter(each -> !each.refusal()).map(Reading::blows))
            .reduce(50.0, Math::max);
    ticks = Ticks.linear(0, Math.min(LARGEST, most), most > 50 ? 3 : 5);
  }

  static void explain(BoreholeLog log, Legend legend) {
    if (log.strata().stream().anyMatch(layer -> !layer.blows().isEmpty())) {
      legend.add(Legend.line(DESIGN), text("figure.log.design"));
    }
    for (boolean refusal : List.of(false, true)) {
      if (log.readings().stream().anyMatch(reading -> reading.refusal() == refusal)) {
        legend.add(
            (canvas, x, y) -> sign(canvas, x + Legend.SAMPLE - 4, y, refusal),
            text(refusal ? "figure.log.refusal" : "figure.log.reading"));
      }
    }
  }

  void paint() {
    Path2D profile = profile();
    Labeller small = canvas.labels().sized(LABEL_SIZE).coloured(Palette.MUTED);
    for (double tick : ticks.major()) {
      canvas.line(Palette.GRID, at(tick), 0, at(tick), depths.height());
      canvas.write(small.of(ticks.label(tick)), at(tick) + (tick == 0 ? 4 : 0), -5.5, Label.MIDDLE);
    }
    double edge = log.readings().isEmpty() ? right : end;
    for (Stratum layer : log.strata()) {
      canvas.line(Palette.THIN, left, depths.at(layer.top()), edge, depths.at(layer.top()));
    }
    canvas.draw(profile, DESIGN);
    double tip = depths.at(log.pile().tip());
    canvas.line(Palette.GUIDE, left, tip, end, tip);
    readings(small);
  }

  /** Shades each layer up to its N, and returns the stepped line along the shading. */
  private Path2D profile() {
    Path2D profile = new Path2D.Double();
    boolean joined = false;
    for (Stratum layer : log.strata()) {
      joined &= !layer.blows().isEmpty();
      for (BoreholeLog.Band band : layer.blows()) {
        if (band.top() < depths.bottom()) {
          double top = depths.at(band.top());
          double bottom = depths.at(band.bottom());
          canvas.draw(Shapes.box(left, top, at(band.n()), bottom), Pen.filled(Palette.PALE_BLUE));
          profile.append(Shapes.line(at(band.n()), top, at(band.n()), bottom), joined);
          joined = true;
        }
      }
    }
    return profile;
  }

  private void readings(Labeller small) {
    List<Reading> shown =
        log.readings().stream()
            .filter(reading -> depths.shows(reading.depth()))
            .sorted(Comparator.comparingDouble(Reading::depth))
            .toList();
    Path2D trace = new Path2D.Double();
    for (Reading reading : shown) {
      trace.append(Shapes.line(at(reading.blows()), depths.at(reading.depth())), true);
    }
    canvas.draw(trace, Palette.THIN);
    double free = 0;
    for (Reading reading : shown) {
      double y = depths.at(reading.depth());
      sign(canvas, at(reading.blows()), y, reading.refusal());
      double middle = Math.max(LABEL_SIZE / 1.5, Math.min(y, depths.height() - LABEL_SIZE / 1.5));
      if (middle >= free) {
        canvas.write(small.of(reading.label()), right - 2.5, middle, Label.END);
        free = middle + LABEL_SIZE;
      }
    }
  }

  private static void sign(Canvas canvas, double x, double y, boolean refusal) {
    if (refusal) {
      canvas.draw(
          Shapes.polygon(x + 2.8, y, x - 2.2, y - 2.6, x - 2.2, y + 2.6),
          Palette.FRAME.withFill(Palette.WHITE));
    } else {
      canvas.draw(Shapes.circle(x, y, 1.6), Pen.filled(Palette.DARK));
    }
  }

  private double at(double blows) {
    return left + (end - left) * Math.min(1, ticks.fraction(blows));
  }
}
