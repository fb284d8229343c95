package io.pilebook.drawing.figure;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.figure.BoreholeLog;
import io.pilebook.calc.figure.BoreholeLog.Stratum;
import io.pilebook.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Writes each layer's name in a cell of its own. A thin layer's cell is taller than the layer, and
 * slanting lines lead to it. Where room is short the wording shortens; the report's table is whole.
 */
record LayerNames(DepthScale depths, double left, double right, Canvas canvas) {
  private static final double FUNNEL = 8;
  private static final double PADDING = 1.5;

  private record Fit(double size, int nameLines, int factLines) {}

  private static final List<Fit> FITS =
      List.of(
          new Fit(8, 3, 4),
          new Fit(7.5, 2, 3),
          new Fit(7, 1, 2),
          new Fit(7, 1, 1),
          new Fit(7, 1, 0),
          new Fit(6, 1, 0));

  void paint(List<Stratum> strata) {
    if (strata.isEmpty()) {
      return;
    }
    double top = depths.at(strata.get(0).top());
    List<List<Label>> cells = cells(strata, depths.height() - top);
    double[] gaps = cells.stream().mapToDouble(LayerNames::height).toArray();
    double[] wanted = new double[strata.size() + 1];
    Arrays.setAll(wanted, i -> i == 0 ? top : depths.at(strata.get(i - 1).bottom()));
    double[] edges = Spread.apart(wanted, gaps, top, depths.height());
    for (int i = 0; i < cells.size(); i++) {
      if (gaps[i] > 0 || (i > 0 && gaps[i - 1] > 0)) {
        canvas.line(Palette.THIN, left, wanted[i], left + FUNNEL, edges[i], right, edges[i]);
      }
      double first = (edges[i] + edges[i + 1] - Label.height(cells.get(i))) / 2;
      canvas.write(cells.get(i), left + FUNNEL + 2, first, Label.START);
      if (gaps[i] > 0 && rangeFitsBeside(strata.get(i), cells.get(i).get(0))) {
        Label range = range(strata.get(i), cells.get(i).get(0).size());
        canvas.write(range, right - 4, first + cells.get(i).get(0).height() / 2, Label.END);
      }
    }
  }

  private List<List<Label>> cells(List<Stratum> strata, double room) {
    List<List<Label>> cells = new ArrayList<>();
    for (Fit fit : FITS) {
      cells = new ArrayList<>(strata.stream().map(layer -> lines(layer, fit)).toList());
      if (total(cells) <= room) {
        return cells;
      }
    }
    Comparator<Integer> byThickness =
        Comparator.comparingLong(
            i -> Math.round(1000 * (strata.get(i).bottom() - strata.get(i).top())));
    // Among equals, every second goes first, so that the names left cover the whole log.
    List<Integer> thinnestFirst =
        IntStream.range(0, strata.size())
            .boxed()
            .sorted(
                byThickness.thenComparing(i -> Integer.reverse(i) >>> 1, Comparator.reverseOrder()))
            .toList();
    for (int i = 0; total(cells) > room; i++) {
      cells.set(thinnestFirst.get(i), List.of());
    }
    return cells;
  }

  private List<Label> lines(Stratum layer, Fit fit) {
    Labeller labels = canvas.labels().sized(fit.size());
    double width = right - left - FUNNEL - 6;
    List<Label> lines =
        new ArrayList<>(labels.bold(true).wrapped(layer.name(), width, fit.nameLines()));
    if (lines.isEmpty()) {
      lines.add(labels.of(""));
    }
    List<Text> facts = new ArrayList<>();
    if (!rangeFitsBeside(layer, lines.get(0))) {
      facts.add(range(layer));
    }
    DoubleSummaryStatistics blows =
        layer.blows().stream().mapToDouble(BoreholeLog.Band::n).summaryStatistics();
    if (blows.getCount() > 0) {
      facts.add(
          blows.getMin() == blows.getMax()
              ? text("figure.log.n", blows.getMin())
              : text("figure.log.n.range", Math.round(blows.getMin()), Math.round(blows.getMax())));
    }
    facts.addAll(layer.facts());
    pack(facts, labels.sized(fit.size() - 1), width).stream()
        .limit(fit.factLines())
        .forEach(lines::add);
    return lines;
  }

  /** As many whole facts on each line as fit. */
  private static List<Label> pack(List<Text> facts, Labeller labels, double width) {
    List<Label> lines = new ArrayList<>();
    for (int from = 0, to = 1; from < facts.size(); from = to++) {
      while (to < facts.size() && labels.of(joined(facts.subList(from, to + 1))).width() <= width) {
        to++;
      }
      lines.addAll(labels.wrapped(joined(facts.subList(from, to)), width + 1, 1));
    }
    return lines;
  }

  private static Text joined(List<Text> facts) {
    return text("common.literal", facts);
  }

  private boolean rangeFitsBeside(Stratum layer, Label name) {
    return name.width() + range(layer, name.size()).width() + 4 <= right - left - FUNNEL - 6;
  }

  private Label range(Stratum layer, double size) {
    return canvas.labels().sized(Math.min(size, 6.5)).coloured(Palette.MUTED).of(range(layer));
  }

  private static Text range(Stratum layer) {
    return text(
        "figure.log.range", DepthScale.print(layer.top()), DepthScale.print(layer.bottom()));
  }

  private static double total(List<List<Label>> cells) {
    return cells.stream().mapToDouble(LayerNames::height).sum();
  }

  private static double height(List<Label> lines) {
    return lines.isEmpty() ? 0 : Label.height(lines) + lines.size() * PADDING;
  }
}
