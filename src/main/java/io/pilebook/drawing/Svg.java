package io.pilebook.drawing;

import io.pilebook.calc.expression.Variable;
import io.pilebook.calc.notation.Atoms;
import io.pilebook.calc.notation.LinearText;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Writes a drawing as inline SVG with real text, for a page that has the CSS of {@code WebFonts}.
 */
public final class Svg {
  private static final String COMMANDS = "MLQCZ";
  private static final int[] COORDINATES = {2, 2, 4, 6, 0};

  private final StringBuilder out = new StringBuilder();
  private boolean linked;

  private Svg() {}

  public static String of(Drawing drawing) {
    return of(drawing, variable -> null);
  }

  /** With each symbol linked to the address that {@code target} gives for it, if any. */
  public static String of(Drawing drawing, Function<Variable, @Nullable String> target) {
    Svg body = new Svg();
    for (Mark mark : drawing.marks()) {
      if (mark instanceof Mark.Run run && run.colour() != Pen.NONE) {
        body.run(run);
      } else if (mark instanceof Mark.Trace trace) {
        body.trace(trace);
      } else if (mark instanceof Mark.Link link) {
        body.link(link, target.apply(link.variable()));
      }
    }
    Svg svg = new Svg();
    svg.open(drawing, body.linked ? "group" : "img");
    return svg.out.append(body.out).append("</svg>").toString();
  }

  /** The {@code d} attribute of a path, to one part in {@code parts} of a unit. */
  public static String pathData(Shape shape, int parts) {
    StringBuilder data = new StringBuilder();
    double[] point = new double[6];
    for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
      int segment = path.currentSegment(point);
      data.append(COMMANDS.charAt(segment));
      for (int i = 0; i < COORDINATES[segment]; i++) {
        Decimals.append(data.append(i == 0 ? "" : " "), point[i], parts);
      }
    }
    return data.toString();
  }

  private void open(Drawing drawing, String role) {
    out.append("<svg class=\"drawing\"");
    if (drawing.description().isBlank()) {
      // A later line of a formula, which the first describes whole.
      attribute("aria-hidden", "true");
    } else {
      attribute("role", role);
      attribute("aria-label", drawing.description());
    }
    Decimals.append(out.append(" width=\""), drawing.width()).append("pt\"");
    Decimals.append(out.append(" height=\""), drawing.height()).append("pt\"");
    Decimals.append(out.append(" viewBox=\"0 0 "), drawing.width()).append(' ');
    Decimals.append(out, drawing.height()).append("\" style=\"vertical-align:");
    Decimals.append(out, drawing.baseline() - drawing.height()).append("pt\">");
  }

  private void run(Mark.Run run) {
    out.append("<text");
    out.append(
        switch (run.face()) {
          case TEXT, FALLBACK -> "";
          case BOLD -> " class=\"b\"";
          case MATH -> " class=\"m\"";
          case MATH_BOLD -> " class=\"k\"";
          case MATH_ITALIC -> " class=\"i\"";
          case SIGNS -> " class=\"s\"";
          case MATH_LARGE -> " class=\"l\"";
        });
    attribute("x", run.upward() ? -run.y() : run.x());
    attribute("y", run.upward() ? run.x() : run.y());
    attribute("font-size", run.size());
    out.append(run.upward() ? " transform=\"rotate(-90)\"" : "");
    fill(run.colour());
    out.append('>');
    escaped(run.content());
    out.append("</text>");
  }

  private void trace(Mark.Trace trace) {
    out.append("<path d=\"").append(pathData(trace.shape(), 100)).append('"');
    Pen pen = trace.pen();
    fill(pen.fill());
    if (pen.stroke() != Pen.NONE) {
      attribute("stroke", colour(pen.stroke()));
      attribute("stroke-width", pen.width());
      out.append(" stroke-linejoin=\"round\"");
    }
    if (!pen.dashes().isEmpty()) {
      out.append(" stroke-dasharray=\"");
      pen.dashes().forEach(dash -> Decimals.append(out, dash).append(' '));
      out.setCharAt(out.length() - 1, '"');
    }
    out.append("/>");
  }

  private void link(Mark.Link link, @Nullable String address) {
    if (address == null) {
      return;
    }
    linked = true;
    // A report has hundreds of these, too many to stop at with the Tab key.
    out.append("<a tabindex=\"-1\"");
    attribute("href", address);
    attribute("aria-label", LinearText.of(Atoms.symbol(link.variable().symbol())));
    out.append("><rect");
    attribute("x", link.area().getX());
    attribute("y", link.area().getY());
    attribute("width", link.area().getWidth());
    attribute("height", link.area().getHeight());
    out.append("/></a>");
  }

  private void fill(int colour) {
    if (colour != Pen.INK) {
      attribute("fill", colour(colour));
    }
  }

  private static String colour(int colour) {
    return switch (colour) {
      case Pen.NONE -> "none";
      case Pen.INK -> "currentColor";
      default -> "#" + Integer.toHexString(0x1000000 | colour).substring(1);
    };
  }

  private void attribute(String name, double value) {
    Decimals.append(out.append(' ').append(name).append("=\""), value).append('"');
  }

  private void attribute(String name, String value) {
    out.append(' ').append(name).append("=\"");
    escaped(value);
    out.append('"');
  }

  private void escaped(String content) {
    for (int at = 0; at < content.length(); at++) {
      char next = content.charAt(at);
      switch (next) {
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '&' -> out.append("&amp;");
        case '"' -> out.append("&quot;");
        default -> out.append(next < ' ' ? ' ' : next);
      }
    }
  }
}
