package io.pilebook.methods.codes.kds115020_2016;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * The path that climbs a trace from its bottom and never rises in value (KDS figure 2.3-13). It is
 * built top down, so that every trial depth of the bottom costs only its own span.
 */
final class MinimumPath {
  /** Top down, and so never falling in value. */
  private final Deque<Span> path = new ArrayDeque<>();

  private double area;

  static MinimumPath of(Trace trace) {
    MinimumPath path = new MinimumPath();
    trace.spans().forEach(path::extend);
    return path;
  }

  /** Moves the bottom down over the next span. */
  void extend(Span span) {
    limitTo(Math.min(span.upper(), span.lower()));
    push(span.lower() > span.upper() ? span : Span.level(span.top(), span.bottom(), span.lower()));
  }

  /** Lowers whatever lies above a value to it, as when the path starts from that value. */
  void limitTo(double limit) {
    if (path.isEmpty() || path.getLast().lower() <= limit) {
      return;
    }
    double bottom = path.getLast().bottom();
    double top = bottom;
    while (!path.isEmpty() && path.getLast().lower() > limit) {
      Span last = path.removeLast();
      area -= last.area();
      top = last.top();
      if (last.upper() < limit) {
        top = last.depthOf(limit);
        push(new Span(last.top(), top, last.upper(), limit));
      }
    }
    push(Span.level(top, bottom, limit));
  }

  double area() {
    return Math.max(0, area);
  }

  /** The value at the top, which is the lowest. */
  double least() {
    return path.getFirst().upper();
  }

  Trace trace() {
    return new Trace(List.copyOf(path));
  }

  private void push(Span span) {
    path.addLast(span);
    area += span.area();
  }
}
