package io.pilebook.site.build;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Verification;
import io.pilebook.methods.Registry;
import io.pilebook.methods.catalogue.PublishedExample;
import io.pilebook.model.Design;
import io.pilebook.site.Lazy;
import java.util.List;

/** The published examples, each recomputed at most once in a process. */
final class Verifications {
  private record Example(PublishedExample published, Lazy<Verification> recomputed) {}

  private static final List<Example> EXAMPLES =
      Registry.examples().stream()
          .map(example -> new Example(example, new Lazy<>(example.recompute()::get)))
          .toList();

  private Verifications() {}

  static List<Verification> relevantTo(Design design, Calculation calculation) {
    return EXAMPLES.stream()
        .filter(example -> example.published().relevant().test(design, calculation))
        .map(example -> example.recomputed().get())
        .toList();
  }
}
