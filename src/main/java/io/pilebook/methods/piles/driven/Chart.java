package io.pilebook.methods.piles.driven;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Citation;
import io.pilebook.calc.figure.Axis;
import io.pilebook.calc.figure.Point;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.codes.kds115020_2016.Adhesion;
import io.pilebook.methods.numerics.Curve;
import io.pilebook.methods.numerics.DataTable;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;

/** A figure of the code, as the curves of the resource that bears its name. */
enum Chart {
  TOMLINSON_1("2.3-1", Beyond.HOLD, Beyond.HOLD_PRODUCT),
  TOMLINSON_2("2.3-1", Beyond.HOLD, Beyond.HOLD_PRODUCT),
  TOMLINSON_3("2.3-1", Beyond.HOLD, Beyond.HOLD_PRODUCT),
  BETA("2.3-2", Beyond.HOLD, Beyond.HOLD),
  LAMBDA("2.3-3", Beyond.HOLD, Beyond.HOLD),
  FRICTION_RATIO("2.3-9", Beyond.REFUSE, Beyond.HOLD),
  K_DELTA("2.3-4~7", Beyond.REFUSE, Beyond.HOLD),
  CORRECTION("2.3-8", Beyond.REFUSE, Beyond.REFUSE),
  TIP_FACTOR("2.3-10", Beyond.REFUSE, Beyond.HOLD),
  BEARING_FACTOR("2.3-11", Beyond.REFUSE, Beyond.HOLD),
  TIP_LIMIT("2.3-12", Beyond.REFUSE, Beyond.HOLD),
  CONE_SAND("7-19", Beyond.HOLD, Beyond.HOLD),
  CONE_CLAY("7-20", Beyond.HOLD, Beyond.HOLD_PRODUCT);

  /** What happens past an end of a curve. A value is held only where that is the safe side. */
  enum Beyond {
    REFUSE,
    HOLD,
    /** For a falling factor on x: the friction x·y stays at the curve's end. */
    HOLD_PRODUCT
  }

  /** The name of the curve of a chart that has only one. */
  static final String ONLY_CURVE = "all";

  private static final Map<Chart, Map<String, Curve>> LOADED = new ConcurrentHashMap<>();

  private final String figure;
  private final Beyond below;
  private final Beyond above;

  Chart(String figure, Beyond below, Beyond above) {
    this.figure = figure;
    this.below = below;
    this.above = above;
  }

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  Text title() {
    return text("driven.chart." + id());
  }

  /** The code's text does not number its figure of Ks and Kc consistently; FHWA's is cited. */
  Citation citation() {
    return (this == CONE_SAND || this == CONE_CLAY ? Sources.FHWA_GEC_12 : Sources.KDS)
        .figure(figure);
  }

  /** In the order of the resource, which is rising where the names are numbers. */
  Map<String, Curve> curves() {
    return LOADED.computeIfAbsent(this, Chart::load);
  }

  Curve curve(String name) {
    return Objects.requireNonNull(curves().get(name), name);
  }

  Beyond beyond(Curve curve, double x) {
    return x < curve.first().x() ? below : above;
  }

  /** Interpolates in the logarithm along an axis that is drawn so. */
  double at(Curve curve, double x) {
    if (x > curve.last().x() && above == Beyond.HOLD_PRODUCT) {
      return curve.last().y() * curve.last().x() / x;
    }
    if (this == K_DELTA) {
      return map(curve, point -> new Point(StrictMath.log(point.x()), point.y()))
          .at(StrictMath.log(x));
    }
    if (this == BEARING_FACTOR) {
      return StrictMath.exp(
          map(curve, point -> new Point(point.x(), StrictMath.log(point.y()))).at(x));
    }
    return curve.at(x);
  }

  Axis horizontal() {
    return switch (this) {
      case TOMLINSON_1, TOMLINSON_2, TOMLINSON_3 -> axis("su", Measure.STRESS, Axis.Scale.LINEAR);
      case BETA -> axis("ocr", Measure.NUMBER, Axis.Scale.LINEAR);
      case LAMBDA -> axis("penetration", Measure.LENGTH, Axis.Scale.LINEAR);
      case FRICTION_RATIO -> axis("volume", DrivenKeys.VOLUME_PER_LENGTH, Axis.Scale.LINEAR);
      case K_DELTA -> axis("volume", DrivenKeys.VOLUME_PER_LENGTH, Axis.Scale.LOGARITHMIC);
      case CORRECTION, TIP_FACTOR, BEARING_FACTOR, TIP_LIMIT ->
          axis("friction", Measure.ANGLE, Axis.Scale.FITTED);
      case CONE_SAND -> axis("relative_depth", Measure.NUMBER, Axis.Scale.LINEAR);
      case CONE_CLAY -> axis("sleeve", Measure.STRESS, Axis.Scale.LINEAR);
    };
  }

  Axis vertical() {
    return axis(
        family(),
        this == TIP_LIMIT ? Measure.STRESS : Measure.FACTOR,
        this == BEARING_FACTOR ? Axis.Scale.LOGARITHMIC : Axis.Scale.LINEAR);
  }

  /** The legend's words for one curve. */
  Text label(String curve) {
    if (curve.equals(ONLY_CURVE)) {
      return Text.EMPTY;
    }
    return Character.isDigit(curve.charAt(0))
        ? label(Double.parseDouble(curve))
        : text("driven.curve." + curve);
  }

  Text label(double parameter) {
    return text("driven.curve." + family(), parameter);
  }

  /** Where the numbers come from, since the code's own figure gives none. */
  Text provenance() {
    return text("driven.data." + family());
  }

  private String family() {
    return id().replaceFirst("_\\d$", "");
  }

  private static Axis axis(String name, Measure measure, Axis.Scale scale) {
    return new Axis(text("driven.axis." + name), measure, scale);
  }

  private static Curve map(Curve curve, UnaryOperator<Point> change) {
    return new Curve(curve.points().stream().map(change).toList());
  }

  private Map<String, Curve> load() {
    DataTable table =
        family().equals("tomlinson")
            ? Adhesion.chart(id())
            : DataTable.load(Chart.class, id() + ".csv");
    Map<String, Curve> curves = new LinkedHashMap<>();
    for (DataTable.Row row : table.rows()) {
      curves.computeIfAbsent(row.word("curve"), name -> table.where("curve", name).curve("x", "y"));
    }
    return Collections.unmodifiableMap(curves);
  }
}
