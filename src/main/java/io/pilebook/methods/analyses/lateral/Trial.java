package io.pilebook.methods.analyses.lateral;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.reactions.PileForces;
import io.pilebook.model.Load;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;

/** One load on a pile whose head is held in one way. */
record Trial(PileForces.Case forces, Restraint head) {
  Load load() {
    return forces.load();
  }

  Variable shear() {
    return forces.shear().named("H");
  }

  /** The applied moment that bends the pile in this trial; a fixed head passes none on. */
  Variable moment() {
    return head == Restraint.FREE
        ? forces.moment().named("M")
        : Variable.of("M", forces.moment().description(), Measure.MOMENT.base(0));
  }

  Text label() {
    return text("lateral.trial", load().name(), head.label());
  }
}
