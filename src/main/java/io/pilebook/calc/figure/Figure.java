package io.pilebook.calc.figure;

import io.pilebook.text.Text;

/** A figure and the caption that goes under it. */
public sealed interface Figure
    permits Plot, Plot.Panels, BarChart, BoreholeLog, BoreholeRow, PilePlan, SitePlan, Sketch {
  Text caption();
}
