package io.pilebook.methods.analyses.lateral;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Source;
import io.pilebook.calc.expression.Variable;
import io.pilebook.calc.figure.Point;
import io.pilebook.model.Load;
import java.util.Optional;
import java.util.function.Function;

/** A pile on linear springs: Chang's closed forms if it is long in uniform ground, else a beam. */
record Chang(Embedment ground, Springs normal, Springs seismic) implements Bending {
  static final Source SOURCE = new Source("lateral.source.chang");

  private record Springs(ElasticPile pile, Optional<LongPile> closedForms) {}

  static Chang write(Embedment ground, Variable stiffness, Sheet sheet) {
    sheet.section(Chapter.LATERAL, text("lateral.subgrade.title"));
    Subgrade subgrade = Subgrade.write(ground, stiffness, sheet);
    Function<ElasticPile, Springs> springs =
        pile ->
            new Springs(
                pile, pile.longIn(sheet).map(beta -> new LongPile(ground, stiffness, beta)));
    Springs normal = springs.apply(subgrade.normal());
    Optional<Springs> seismic =
        ground.design().loads().stream().anyMatch(Load::seismic)
            ? subgrade.seismic(sheet).map(springs)
            : Optional.empty();
    sheet.section(Chapter.LATERAL, text("lateral.chang.title"));
    return new Chang(ground, normal, seismic.orElse(normal));
  }

  private Springs springs(Trial trial) {
    return trial.load().seismic() ? seismic : normal;
  }

  private double headMoment(Trial trial) {
    return trial.head() == Restraint.FIXED
        ? springs(trial).pile.fixingMoment(trial.shear().value())
        : trial.moment().value();
  }

  private ElasticPile.Peaks peaks(Trial trial) {
    return springs(trial)
        .pile
        .peaks(new Point(trial.shear().value(), 0), new Point(headMoment(trial), 0));
  }

  @Override
  public double pressure(Trial trial) {
    return springs(trial)
        .pile
        .pressure(new Point(trial.shear().value(), 0), new Point(headMoment(trial), 0));
  }

  /** Linear springs carry any load, but ground that has lost them may not. */
  @Override
  public Optional<Deflected> shape(Trial trial, double share) {
    if (ground.weakened() && share * peaks(trial).movement() > ground.width().value()) {
      return Optional.empty();
    }
    return Optional.of(
        springs(trial).pile.shape(share * trial.shear().value(), share * headMoment(trial)));
  }

  @Override
  public Optional<LateralResponse.Case> respond(Trial trial, Sheet sheet) {
    return springs(trial)
        .closedForms
        .map(pile -> pile.respond(trial, sheet))
        .or(() -> shape(trial, 1).map(pile -> pile.write(trial, trial.shear(), sheet)));
  }
}
