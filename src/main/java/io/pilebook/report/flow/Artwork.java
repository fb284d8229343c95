package io.pilebook.report.flow;

import io.pilebook.calc.figure.Figure;
import io.pilebook.drawing.Drawing;
import io.pilebook.drawing.Mark;
import io.pilebook.drawing.figure.Figures;
import io.pilebook.drawing.picture.Picture;
import io.pilebook.text.Wording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/**
 * The formulas, figures and pictures of a document. Its HTML holds a placeholder for each, which
 * the page replaces with SVG or an image, and the PDF with the thing itself.
 */
public final class Artwork {
  public static final String ATTRIBUTE = "data-art";
  private static final String PLACEHOLDER = "<img " + ATTRIBUTE + "=\"";
  private static final String END = "\">";
  private static final double SHORTEST_FIGURE = 125;
  private static final double LEAST_FIGURE_SHARE = 0.6;
  private static final double LEAST_SCALE = 0.85;

  /** One thing to draw; sizes are in points. */
  public sealed interface Item {
    double width();

    double height();

    /** This, made to fit a height if it can be without becoming hard to read. */
    Item fitting(double height);
  }

  /** A formula, or a figure that {@code shorter} draws again within a height. */
  public record Drawn(Drawing drawing, DoubleFunction<Drawing> shorter) implements Item {
    @Override
    public Item fitting(double height) {
      if (height >= height() || height < Math.max(SHORTEST_FIGURE, LEAST_FIGURE_SHARE * height())) {
        return this;
      }
      Drawn fitted = new Drawn(shorter.apply(height), shorter);
      return fitted.smallestLettering() >= LEAST_SCALE * smallestLettering() ? fitted : this;
    }

    private double smallestLettering() {
      return drawing.marks().stream()
          .filter(Mark.Run.class::isInstance)
          .mapToDouble(run -> ((Mark.Run) run).size())
          .min()
          .orElse(0);
    }

    @Override
    public double width() {
      return drawing.width();
    }

    @Override
    public double height() {
      return drawing.height();
    }
  }

  public record Pictured(Picture picture, double width, String description) implements Item {
    @Override
    public Item fitting(double height) {
      double scale = height / height();
      return scale < 1 && scale >= LEAST_SCALE
          ? new Pictured(picture, width * scale, description)
          : this;
    }

    @Override
    public double height() {
      return width * picture.height() / picture.width();
    }
  }

  private final List<Item> items = new ArrayList<>();

  public String place(Drawing drawing) {
    return place(new Drawn(drawing, unused -> drawing));
  }

  public String place(Figure figure, Wording wording, double tallest) {
    return place(
        new Drawn(
            Figures.draw(figure, wording, tallest),
            height -> Figures.draw(figure, wording, height)));
  }

  /** A picture at its natural size, or as much smaller as it takes to fit. */
  public String place(Picture picture, String description, double widest, double tallest) {
    double scale = Math.min(1, Math.min(widest / picture.width(), tallest / picture.height()));
    return place(new Pictured(picture, picture.width() * scale, description));
  }

  private String place(Item item) {
    items.add(item);
    return PLACEHOLDER + (items.size() - 1) + END;
  }

  public List<Item> items() {
    return Collections.unmodifiableList(items);
  }

  /** The HTML with each placeholder replaced. */
  public String fill(String html, Function<Item, String> markup) {
    StringBuilder filled = new StringBuilder(html.length() * 4);
    int done = 0;
    for (int at = html.indexOf(PLACEHOLDER); at >= 0; at = html.indexOf(PLACEHOLDER, done)) {
      int end = html.indexOf(END, at);
      Item item = items.get(Integer.parseInt(html, at + PLACEHOLDER.length(), end, 10));
      filled.append(html, done, at).append(markup.apply(item));
      done = end + END.length();
    }
    return filled.append(html, done, html.length()).toString();
  }
}
