package io.pilebook.methods.piles.driven;

import io.pilebook.calc.Source;
import io.pilebook.methods.catalogue.PublishedExample;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.piles.FormulaKeys;
import io.pilebook.model.Design;
import io.pilebook.model.Pile;
import io.pilebook.model.Slice;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The published examples of the driven methods, and the designs that each concerns. */
final class DrivenExamples {
  private static final Source USACE = new Source("verification.source.em1905");

  private DrivenExamples() {}

  static List<PublishedExample> all() {
    Predicate<Design> alpha = uses(Technique.ALPHA);
    Predicate<Design> nordlund = uses(Technique.NORDLUND);
    return List.of(
        new PublishedExample(
            "spt-overburden", Sources.FHWA_GEC_12.table("D-4"), uses(Technique.SPT)),
        new PublishedExample("alpha-two-clays", Sources.FHWA_SOILS.clause("Ex. 9-3"), alpha),
        new PublishedExample("alpha-layered", Sources.FHWA_GEC_12.table("D-100"), alpha),
        new PublishedExample("alpha-drag", Sources.UFC.clause("B-5"), alpha),
        new PublishedExample("nordlund-concrete", Sources.FHWA_SOILS.clause("Ex. 9-2"), nordlund),
        new PublishedExample("nordlund-layered", Sources.FHWA_GEC_12.clause("D-6, D.17"), nordlund),
        new PublishedExample("nordlund-tip", USACE.clause("5-7e"), nordlund));
  }

  private static Predicate<Design> uses(Technique technique) {
    return design ->
        design.hasGround()
            && design.pile().type() == Pile.Type.DRIVEN
            && !design.fields().get(FormulaKeys.FORMULA).isPerBlow()
            && Stream.concat(
                    design.shaftSlices().stream().map(Slice::layer),
                    Stream.of(design.bearingLayer()))
                .anyMatch(layer -> Technique.of(layer, design.fields()) == technique);
  }
}
