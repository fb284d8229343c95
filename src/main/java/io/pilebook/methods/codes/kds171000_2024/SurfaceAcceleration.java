package io.pilebook.methods.codes.kds171000_2024;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.Source;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.calc.figure.Point;
import io.pilebook.methods.numerics.Curve;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** 4.2.1 and 4.7(6)①: the least peak acceleration that the ground surface may be given. */
public final class SurfaceAcceleration {
  public static final Source CODE = new Source("seismic.source.kds171000");

  /** The hazard factor I, by return period in years. */
  public static final Map<Integer, Double> HAZARD =
      Map.of(50, 0.40, 100, 0.57, 200, 0.73, 500, 1.0, 1000, 1.4, 2400, 2.0, 4800, 2.6);

  public enum Zone {
    I,
    II
  }

  /** With Fa at S of 0.1, 0.2 and 0.3. Rock amplifies nothing, and S6 has no tabulated factor. */
  public enum SiteClass {
    S1(1, 1, 1),
    S2(1.4, 1.4, 1.3),
    S3(1.7, 1.5, 1.3),
    S4(1.6, 1.4, 1.2),
    S5(1.8, 1.3, 1.3);

    private final double weak;
    private final double middling;
    private final double strong;

    SiteClass(double weak, double middling, double strong) {
      this.weak = weak;
      this.middling = middling;
      this.strong = strong;
    }

    private Curve amplification() {
      return new Curve(
          List.of(new Point(0.1, weak), new Point(0.2, middling), new Point(0.3, strong)));
    }
  }

  private SurfaceAcceleration() {}

  /** In g. */
  public static Variable least(Zone zone, int returnPeriod, SiteClass site, Sheet sheet) {
    Variable zoned =
        Inputs.tabulated(
            "Z",
            text("seismic.zone", zone.name()),
            Measure.FACTOR.base(zone == Zone.I ? 0.11 : 0.07));
    Variable hazard =
        Inputs.tabulated(
            "I",
            text("seismic.hazard", returnPeriod),
            Measure.FACTOR.base(Objects.requireNonNull(HAZARD.get(returnPeriod))));
    Variable rock =
        sheet.step(
            "S", "seismic.rock", zoned.times(hazard), Measure.FACTOR, CODE.equation("4.2-2"));
    Expr factor = site.amplification().at(rock, Unit.ONE, Unit.ONE);
    Variable amplified =
        sheet.step(
            "F_a",
            text("seismic.amplification", site.name()),
            factor,
            Measure.FACTOR,
            CODE.table("4.2-8"));
    return sheet.step(
        "a_min", "seismic.least", rock.times(amplified), Measure.FACTOR, CODE.clause("4.7(6)①"));
  }
}
