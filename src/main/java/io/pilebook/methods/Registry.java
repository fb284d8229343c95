package io.pilebook.methods;

import io.pilebook.methods.analyses.body.BodyAnalysis;
import io.pilebook.methods.analyses.combinations.Combining;
import io.pilebook.methods.analyses.displacement.DisplacementMethod;
import io.pilebook.methods.analyses.downdrag.DowndragAnalysis;
import io.pilebook.methods.analyses.group.GroupAnalysis;
import io.pilebook.methods.analyses.head.HeadAnalysis;
import io.pilebook.methods.analyses.lateral.LateralAnalysis;
import io.pilebook.methods.analyses.reactions.Reactions;
import io.pilebook.methods.analyses.settlement.SettlementAnalysis;
import io.pilebook.methods.analyses.site.SiteMethods;
import io.pilebook.methods.basis.AllowableProvisions;
import io.pilebook.methods.catalogue.Method;
import io.pilebook.methods.catalogue.Provision;
import io.pilebook.methods.catalogue.PublishedExample;
import io.pilebook.methods.piles.PileMethod;
import io.pilebook.methods.piles.augered.AugeredMethod;
import io.pilebook.methods.piles.drilled.DrilledMethod;
import io.pilebook.methods.piles.driven.DrivenMethod;
import io.pilebook.methods.piles.granular.GranularAnalysis;
import io.pilebook.methods.piles.micropile.MicropileMethod;
import io.pilebook.model.Design;
import io.pilebook.model.DocumentKeys;
import io.pilebook.model.Pile;
import io.pilebook.model.keys.Key;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What the methods declare. The order is that of the manual; {@link Calculator} runs them. */
public final class Registry {
  private static final List<PileMethod> PILE_METHODS =
      List.of(new DrivenMethod(), new DrilledMethod(), new AugeredMethod(), new MicropileMethod());

  private static final List<Method> ANALYSES =
      List.of(
          new Combining(),
          new Reactions(),
          new AllowableProvisions(),
          new GranularAnalysis(),
          new DowndragAnalysis(),
          new GroupAnalysis(),
          new SettlementAnalysis(),
          new LateralAnalysis(),
          new DisplacementMethod(),
          new BodyAnalysis(),
          new HeadAnalysis(),
          new SiteMethods());

  private static final List<Key<?>> KEYS =
      Stream.concat(Design.keys().stream(), methods().flatMap(method -> method.keys().stream()))
          .toList();

  private static final List<Key<?>> INPUTS =
      KEYS.stream().filter(Predicate.not(Set.copyOf(DocumentKeys.KEYS.all())::contains)).toList();

  private Registry() {}

  /**
   * Granular piles have none: they are a foundation as a whole, not piles with a tip and a shaft.
   */
  public static Optional<PileMethod> methodFor(Pile.Type type) {
    return PILE_METHODS.stream().filter(method -> method.type() == type).findFirst();
  }

  /** The keys of the model and of every method. */
  public static List<Key<?>> keys() {
    return KEYS;
  }

  /** Those that a calculation may read: all but the document's. */
  public static List<Key<?>> inputs() {
    return INPUTS;
  }

  /** See {@link Method#boundToGivenPile}. */
  public static List<String> boundToGivenPile() {
    return methods().flatMap(method -> method.boundToGivenPile().stream()).distinct().toList();
  }

  public static List<Provision> provisions() {
    return methods().flatMap(method -> method.provisions().stream()).toList();
  }

  public static List<PublishedExample> examples() {
    return methods().flatMap(method -> method.examples().stream()).toList();
  }

  private static Stream<Method> methods() {
    return Stream.concat(PILE_METHODS.stream(), ANALYSES.stream());
  }
}
