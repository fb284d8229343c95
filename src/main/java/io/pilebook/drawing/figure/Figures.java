package io.pilebook.drawing.figure;

import io.pilebook.calc.figure.BarChart;
import io.pilebook.calc.figure.BoreholeLog;
import io.pilebook.calc.figure.BoreholeRow;
import io.pilebook.calc.figure.Figure;
import io.pilebook.calc.figure.PilePlan;
import io.pilebook.calc.figure.Plot;
import io.pilebook.calc.figure.SitePlan;
import io.pilebook.calc.figure.Sketch;
import io.pilebook.drawing.Drawing;
import io.pilebook.text.Wording;
import java.util.List;

/**
 * Draws a figure, without its caption, within {@link #WIDTH} by {@link #HEIGHT} points. A character
 * that no bundled font has raises {@code MissingGlyphException}.
 */
public final class Figures {
  public static final double WIDTH = 480;
  public static final double HEIGHT = 600;

  private Figures() {}

  public static Drawing draw(Figure figure, Wording wording) {
    return draw(figure, wording, HEIGHT);
  }

  /** No taller than {@code maxHeight}, with the usual lettering for as long as that is possible. */
  public static Drawing draw(Figure figure, Wording wording, double maxHeight) {
    double height = Math.min(maxHeight, HEIGHT);
    Canvas canvas = new Canvas(new Labeller(wording));
    if (figure instanceof Plot plot) {
      PlotPainter.paint(List.of(plot), List.of(), canvas, height);
    } else if (figure instanceof Plot.Panels panels) {
      PlotPainter.paint(panels.plots(), panels.levels(), canvas, height);
    } else if (figure instanceof BarChart chart) {
      BarPainter.paint(chart, canvas, height);
    } else if (figure instanceof BoreholeLog log) {
      LogPainter.paint(log, canvas, height);
    } else if (figure instanceof SitePlan site) {
      SitePainter.paint(site, canvas, height);
    } else if (figure instanceof BoreholeRow row) {
      BoreholesPainter.paint(row, canvas, height);
    } else if (figure instanceof PilePlan plan) {
      PlanPainter.paint(plan, canvas, height);
    } else {
      SketchPainter.paint((Sketch) figure, canvas, height);
    }
    return canvas.finish(wording.plain(figure.caption()), WIDTH, height);
  }
}
