package io.pilebook.methods.analyses.head;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.calc.figure.Plot;
import io.pilebook.calc.figure.Point;
import io.pilebook.methods.analyses.section.InteractionPlot;
import io.pilebook.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers the parts of a connection, for the P–M diagram and the order of their strengths. */
final class Interaction {
  private final Joint joint;
  private final List<Plot.Series> envelopes = new ArrayList<>();
  private @Nullable Variable pipe;
  private @Nullable Variable connection;
  private @Nullable Variable column;

  Interaction(Joint joint) {
    this.joint = joint;
  }

  void pipe(Strength strength) {
    pipe = strength.moment();
    envelopes.add(new Plot.Series(text("head.part.pipe"), strength.envelope(), Plot.Style.LINE));
  }

  void connection(Variable moment, List<Point> envelope) {
    connection = moment;
    envelopes.add(new Plot.Series(text("head.part.connection"), envelope, Plot.Style.MAIN));
  }

  void column(Variable moment, List<Point> envelope) {
    column = moment;
    envelopes.add(
        new Plot.Series(
            text("head.part.column"),
            envelope,
            connection == null ? Plot.Style.MAIN : Plot.Style.LINE));
  }

  void compression(Variable allowable) {
    double widest =
        envelopes.stream()
            .flatMap(series -> series.points().stream())
            .mapToDouble(Point::x)
            .max()
            .orElse(0);
    if (widest > 0) {
      List<Point> level =
          List.of(new Point(0, allowable.value()), new Point(widest, allowable.value()));
      envelopes.add(new Plot.Series(allowable.description(), level, Plot.Style.LIMIT));
    }
  }

  void write() {
    if (envelopes.isEmpty()) {
      return;
    }
    Sheet sheet = joint.sheet();
    sheet.section(Chapter.HEAD, text("head.diagram"));
    List<InteractionPlot.Demand> loads =
        joint.where(HeadForces::momentKnown).stream()
            .map(under -> under.plotted(joint.increase(under)))
            .toList();
    if (sheet.isPrinted()) {
      sheet.figure(
          InteractionPlot.of(
              text("head.diagram"),
              envelopes,
              loads,
              loads.stream().max(Comparator.comparingDouble(InteractionPlot.Demand::moment))),
          null);
    }
    if (joint.forces().stream().anyMatch(under -> joint.increase(under) != 1)) {
      sheet.note(text("head.diagram.extreme"));
    }
    hierarchy(sheet);
  }

  /** The paper's premise for method B. It is reported, but only the loads decide the verdict. */
  private void hierarchy(Sheet sheet) {
    List<Variable> order = Stream.of(column, connection, pipe).filter(Objects::nonNull).toList();
    if (order.size() < 2) {
      return;
    }
    sheet.heading(text("head.hierarchy"));
    Citation citation = Joint.PAPER.section("3");
    sheet.note(text("head.hierarchy.basis"), citation);
    for (int i = 1; i < order.size(); i++) {
      Variable weaker = order.get(i - 1);
      Variable stronger = order.get(i);
      boolean holds = Relation.AT_MOST.holds(weaker.value(), stronger.value());
      sheet.note(
          text(
              holds ? "head.hierarchy.holds" : "head.hierarchy.fails",
              part(weaker),
              weaker.amount(),
              part(stronger),
              stronger.amount()));
      if (!holds && stronger.equals(connection)) {
        sheet.warn(text("head.hierarchy.weak"));
      }
    }
  }

  private Text part(Variable moment) {
    return text(
        moment.equals(pipe)
            ? "head.part.pipe"
            : moment.equals(column) ? "head.part.column" : "head.part.connection");
  }
}
