package io.pilebook.methods;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Check;
import io.pilebook.calc.Sheet;
import io.pilebook.model.Design;
import io.pilebook.model.Load;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Analyses under a shear that stays only for the axial force that it causes, so without what they
 * say of its sway and lateral resistance. The seismic loads meet those limits on the same ground.
 */
final class AxialOnly {
  private AxialOnly() {}

  static BiConsumer<Design, Sheet> of(BiConsumer<Design, Sheet> work) {
    return (situation, page) -> {
      Sheet all = page.blank();
      work.accept(situation, all);
      Calculation done = all.finish();
      Set<String> sheared =
          situation.loads().stream()
              .filter(load -> load.shear() != 0)
              .map(Load::name)
              .collect(Collectors.toSet());
      // Without equilibrium there are no fixing moments, and so no axial forces to rely on.
      Predicate<Check> sideways =
          check ->
              check.isPartOf("lateral")
                  && !check.isPartOf("lateral.equilibrium")
                  && sheared.contains(check.load());
      page.include(
          new Calculation(
              done.sections(),
              done.values(),
              done.checks().stream().filter(sideways.negate()).toList(),
              done.notChecked(),
              done.warnings().stream()
                  .filter(warning -> !warning.key().equals("displacement.leaning_free"))
                  .toList(),
              done.remarks(),
              done.tables()));
    };
  }
}
