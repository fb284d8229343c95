package io.pilebook.drawing.figure;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;

/** Shapes from coordinates. */
final class Shapes {
  private Shapes() {}

  /** Through the points x, y, x, y and so on. */
  static Path2D line(double... coordinates) {
    Path2D path = new Path2D.Double();
    extend(path, coordinates);
    return path;
  }

  static Path2D polygon(double... coordinates) {
    Path2D path = line(coordinates);
    if (coordinates.length > 0) {
      path.closePath();
    }
    return path;
  }

  /** Adds a separate line to a path. */
  static void extend(Path2D path, double... coordinates) {
    for (int i = 0; i < coordinates.length; i += 2) {
      if (i == 0) {
        path.moveTo(coordinates[0], coordinates[1]);
      } else {
        path.lineTo(coordinates[i], coordinates[i + 1]);
      }
    }
  }

  /** Between two opposite corners. */
  static Rectangle2D box(double x, double y, double otherX, double otherY) {
    Rectangle2D box = new Rectangle2D.Double();
    box.setFrameFromDiagonal(x, y, otherX, otherY);
    return box;
  }

  static Shape circle(double x, double y, double radius) {
    return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  static Shape square(double x, double y, double half) {
    return box(x - half, y - half, x + half, y + half);
  }

  /** A line with the zigzag that says that something is left out. */
  static Path2D broken(double x, double y, double otherX, double otherY) {
    double half = StrictMath.hypot(otherX - x, otherY - y) / 2;
    Path2D path = line(-half, 0, -4, 0, -1.5, -3.5, 1.5, 3.5, 4, 0, half, 0);
    AffineTransform place =
        AffineTransform.getTranslateInstance((x + otherX) / 2, (y + otherY) / 2);
    place.rotate(otherX - x, otherY - y);
    path.transform(place);
    return path;
  }

  /** The head of an arrow that comes from one point and ends at another. */
  static Shape arrowhead(double fromX, double fromY, double x, double y, double length) {
    double distance = Math.max(1e-9, StrictMath.hypot(x - fromX, y - fromY));
    double backX = (fromX - x) / distance * length;
    double backY = (fromY - y) / distance * length;
    return polygon(
        x,
        y,
        x + backX - 0.3 * backY,
        y + backY + 0.3 * backX,
        x + backX + 0.3 * backY,
        y + backY - 0.3 * backX);
  }
}
