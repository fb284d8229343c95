package io.pilebook.drawing.figure;

import io.pilebook.units.Digits;

/** The depths that a log shows, in m, over a height in points. */
record DepthScale(double top, double bottom, double height) {
  double at(double depth) {
    return perMetre() * (Math.max(top, Math.min(depth, bottom)) - top);
  }

  double perMetre() {
    return height / (bottom - top);
  }

  static String print(double depth) {
    return Digits.fixed(depth, 2).toString();
  }

  /** Depths to the left of a vertical edge. */
  void paint(Canvas canvas, double x) {
    rule(canvas, x, 0, 1);
  }

  /** Levels to the left of a vertical edge, where depth 0 is at {@code elevation}. */
  void paintLevels(Canvas canvas, double x, double elevation) {
    rule(canvas, x, elevation, -1);
  }

  /** Its numbers are {@code zero + sign · depth}. */
  private void rule(Canvas canvas, double x, double zero, int sign) {
    Ticks ticks =
        Ticks.linear(
            zero + Math.min(sign * top, sign * bottom),
            zero + Math.max(sign * top, sign * bottom),
            (int) Math.max(2, height / 20));
    Labeller small = canvas.labels().sized(Palette.SMALL).coloured(Palette.MUTED);
    double step = ticks.major().get(1) - ticks.major().get(0);
    int parts = Ticks.step(step / 5) > 0.21 * step ? 4 : 5; // A step of 2 has no round fifth.
    for (double tick : ticks.major()) {
      double y = at(sign * (tick - zero));
      if (y > 4 && y < height - 4) {
        canvas.line(Palette.FRAME, x - 4, y, x, y);
        canvas.write(small.of(ticks.label(tick)), x - 4.5, y, Label.END);
      }
      for (int part = 1; part < parts; part++) {
        double depth = sign * (tick + part * step / parts - zero);
        if (shows(depth)) {
          canvas.line(Palette.THIN, x - 2, at(depth), x, at(depth));
        }
      }
    }
  }

  boolean shows(double depth) {
    return depth >= top - 1e-9 && depth <= bottom + 1e-9;
  }
}
