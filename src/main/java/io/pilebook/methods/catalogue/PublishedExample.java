package io.pilebook.methods.catalogue;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Citation;
import io.pilebook.model.Design;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/**
 * A worked example from the literature.
 *
 * @param name that of its design file among the resources of {@code io.pilebook.verification}
 * @param relevant whether a design uses the method that the example verifies
 */
public record PublishedExample(
    String name, Citation citation, BiPredicate<Design, Calculation> relevant) {
  /** An example whose relevance follows from the inputs alone. */
  public PublishedExample(String name, Citation citation, Predicate<Design> relevant) {
    this(name, citation, (design, calculation) -> relevant.test(design));
  }
}
