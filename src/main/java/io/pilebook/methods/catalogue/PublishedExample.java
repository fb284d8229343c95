package io.pilebook.methods.catalogue;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Verification;
import io.pilebook.model.Design;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * A worked example from the literature.
 *
 * @param relevant whether a design uses the method that the example verifies
 * @param recompute runs the example through the same code as a design
 */
public record PublishedExample(
    BiPredicate<Design, Calculation> relevant, Supplier<Verification> recompute) {
  /** An example whose relevance follows from the inputs alone. */
  public PublishedExample(Predicate<Design> relevant, Supplier<Verification> recompute) {
    this((design, calculation) -> relevant.test(design), recompute);
  }
}
