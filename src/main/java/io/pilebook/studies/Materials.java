package io.pilebook.studies;

import static io.pilebook.text.Text.text;

import io.pilebook.methods.contact.Outline;
import io.pilebook.model.Design;
import io.pilebook.model.Pile;
import io.pilebook.model.PileKeys;
import io.pilebook.model.keys.Key;
import io.pilebook.text.Text;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.Optional;
import java.util.function.Function;

/**
 * The main material in all the piles of a design, from the nominal section, for comparing
 * alternatives.
 */
final class Materials {
  /** In kg/m³. */
  private static final double STEEL_DENSITY = 7850;

  private Materials() {}

  /** Nothing when the section is not fully given. */
  static Optional<Text> of(Design design) {
    Pile pile = design.pile();
    double length = pile.length() * design.pileCount();
    if (!pile.hasBody()) {
      return Optional.of(
          text(
              "studies.material.aggregate",
              Measure.VOLUME.base(Outline.area(pile).value() * length)));
    }
    return pile.material()
        .flatMap(
            material ->
                area(pile, material)
                    .map(
                        area ->
                            material.isSteel()
                                ? text(
                                    "studies.material.steel", area * length * STEEL_DENSITY / 1000)
                                : text(
                                    "studies.material.concrete",
                                    Measure.VOLUME.base(area * length))));
  }

  private static Optional<Double> area(Pile pile, Pile.Material material) {
    Function<Key<Amount>, Optional<Double>> size =
        key -> pile.fields().given(key).map(Amount::value);
    return switch (material) {
      case CONCRETE -> Optional.of(Outline.area(pile).value());
      case STEEL_PIPE, PHC ->
          size.apply(PileKeys.THICKNESS).map(wall -> Math.PI * wall * (pile.diameter() - wall));
      case STEEL_H ->
          size.apply(PileKeys.FLANGE_WIDTH)
              .flatMap(
                  width ->
                      size.apply(PileKeys.FLANGE_THICKNESS)
                          .flatMap(
                              flange ->
                                  size.apply(PileKeys.WEB_THICKNESS)
                                      .map(
                                          web ->
                                              2 * width * flange
                                                  + web * (pile.diameter() - 2 * flange))));
    };
  }
}
