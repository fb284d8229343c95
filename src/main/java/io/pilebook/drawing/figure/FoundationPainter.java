package io.pilebook.drawing.figure;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.figure.BoreholeLog;
import io.pilebook.calc.figure.BoreholeLog.Leg;
import io.pilebook.calc.figure.BoreholeLog.Station;
import io.pilebook.calc.figure.BoreholeLog.Zone;
import io.pilebook.drawing.Pen;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import java.awt.Shape;
import java.awt.geom.Area;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;

/** Paints the cap and the piles into a section, with their marked lengths and dimensions. */
record FoundationPainter(BoreholeLog log, DepthScale depths, SectionLayout layout, Canvas canvas) {
  static final Texture BODY = Texture.plain(0xA9BBD3);

  /** In points: how much is drawn of a cap whose height is unknown. */
  static final double STUB = 9;

  /** In points: what the dimensions take above the cap. */
  static final double DIMENSIONS = 36;

  /** In points: what the figure of a short free length takes above the head. */
  static final double FIGURE = 22;

  private static final int CONCRETE = 0xCDD2DA;
  private static final Pen OUTLINE = Pen.line(Palette.DARK, 0.8);
  private static final List<Texture> ZONES =
      List.of(
          Texture.hatched(Palette.WHITE, Palette.RED, 2.4, 135),
          Texture.hatched(Palette.WHITE, Palette.DARK, 2.8, 45, 135),
          Texture.hatched(Palette.WHITE, Palette.BLUE, 2, 0),
          Texture.dotted(Palette.WHITE, 2.4),
          Texture.hatched(Palette.WHITE, Palette.DARK, 2.4, 45));

  static void explain(BoreholeLog log, Legend legend) {
    legend.add(Legend.swatch(BODY), log.pile().label());
    BoreholeLog.Cap cap = log.cap();
    if (cap != null) {
      Text known =
          cap.height() != null
              ? text("figure.log.cap.height", Measure.LENGTH.base(cap.height()))
              : text(cap.edge() == null ? "figure.log.cap.schematic" : "figure.log.cap.width");
      legend.add(Legend.swatch(Texture.plain(CONCRETE)), known);
    }
    List<Text> kinds = kinds(log);
    for (int i = 0; i < kinds.size(); i++) {
      legend.add(Legend.swatch(ZONES.get(i % ZONES.size())), kinds.get(i));
    }
  }

  void paint() {
    layout.legs().forEach(this::pile);
    double top = log.cap() == null ? depths.at(log.pile().head()) : cap(log.cap());
    if (layout.cut() > 0) {
      double x = layout.at(layout.cutFrom());
      canvas.draw(Shapes.broken(x, top - 4, x, depths.at(log.pile().head()) + 16), Palette.FRAME);
    }
    Double edge = log.cap() == null ? null : log.cap().edge();
    double head = log.pile().head();
    double clear = Math.min(top, head < 0 ? depths.at(head) - FIGURE : depths.at(0));
    double original = depths.at(-log.surface().removed());
    new Dimensions(canvas, true, layout::at)
        .paint(
            log.legs().stream().mapToDouble(Leg::at).toArray(),
            Objects.requireNonNullElse(edge, 0.0),
            (clear - original > DIMENSIONS ? clear : Math.min(clear, original)) - 9,
            -13);
    lengths();
  }

  private static List<Text> kinds(BoreholeLog log) {
    return log.zones().stream().map(Zone::label).distinct().toList();
  }

  private void pile(Leg leg) {
    Shape whole = outline(leg);
    canvas.draw(whole, Pen.filled(BODY.fill()));
    List<Text> kinds = kinds(log);
    for (Zone zone : log.zones()) {
      Area part =
          new Area(Shapes.box(0, depths.at(zone.top()), Figures.WIDTH, depths.at(zone.bottom())));
      part.intersect(new Area(whole));
      if (!part.isEmpty()) {
        ZONES.get(kinds.indexOf(zone.label()) % ZONES.size()).paint(canvas, part);
      }
    }
    canvas.draw(whole, Pen.line(Palette.DARK, 0.6));
  }

  private Shape outline(Leg leg) {
    List<Station> stations = log.pile().outline();
    double[] corners = new double[4 * stations.size()];
    for (int i = 0; i < stations.size(); i++) {
      Station station = stations.get(i);
      double shift = leg.lean() * (station.depth() - log.pile().head());
      double centre = layout.at(leg.at()) + layout.scale() * shift;
      double half = Math.max(1, layout.scale() * station.width() / 2);
      int opposite = corners.length - 2 * (i + 1);
      corners[2 * i] = centre - half;
      corners[opposite] = centre + half;
      corners[2 * i + 1] = depths.at(station.depth());
      corners[opposite + 1] = depths.at(station.depth());
    }
    return Shapes.polygon(corners);
  }

  /** A side or top that the inputs do not place is dashed. Returns the top. */
  private double cap(BoreholeLog.Cap cap) {
    double overhang = SectionLayout.overhang(log);
    double left = layout.at(log.legs().get(0).at() - overhang);
    double right = layout.at(log.legs().get(log.legs().size() - 1).at() + overhang);
    double base = depths.at(log.pile().head());
    double top = base - (cap.height() == null ? STUB : cap.height() * depths.perMetre());
    canvas.draw(Shapes.box(left, top, right, base), Pen.filled(CONCRETE));
    canvas.line(OUTLINE, left, base, right, base);
    canvas.line(Palette.GUIDE, left, top, right, top);
    for (double side : new double[] {left, right}) {
      canvas.line(cap.edge() == null ? Palette.GUIDE : OUTLINE, side, base, side, top);
    }
    return top;
  }

  /** The free length, the length in the bearing stratum, what lies between, and the whole. */
  private void lengths() {
    BoreholeLog.Shaft pile = log.pile();
    double x = layout.left(log) - 7;
    List<Double> stops =
        DoubleStream.of(pile.head(), Math.max(0, pile.head()), pile.entry(), pile.tip())
            .distinct()
            .boxed()
            .toList();
    double outer = stops.size() > 2 ? x - 13 : x;
    for (double end : new double[] {pile.head(), pile.tip()}) {
      canvas.line(Palette.THIN, outer, depths.at(end), x + 5, depths.at(end));
    }
    new Dimensions(canvas, false, depths::at).paintParts(stops, x, -13);
  }
}
