package io.pilebook.methods.piles;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.basis.NominalResistance;
import io.pilebook.methods.loadtest.LoadTests;
import io.pilebook.model.AxialKeys;
import io.pilebook.model.Design;
import io.pilebook.model.GroundKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.InputException;
import io.pilebook.model.keys.Key;
import io.pilebook.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Warns where the engineer's values give a pile more resistance than those that they replace. No
 * value is favourable by its size alone: a lower stress raises the tip by the SPT and lowers
 * Nordlund's. So each is taken out in turn, and the pile calculated again.
 */
public final class FavourableValues {
  /** A smaller gain is what two readings of one chart differ by. The bound is ours. */
  public static final double NOTABLE = 1.05;

  /** The tip's N, embedment and area are held against the log and the section as they are read. */
  private static final List<Key<?>> AT_TIP = List.of(AxialKeys.TIP_STRESS, AxialKeys.TIP_WIDTH);

  private record Removal(Key<?> key, UnaryOperator<Fields> from) {}

  private record Trial(Fields fields, NominalResistance nominal) {}

  private FavourableValues() {}

  /** {@code own} are the pile type's keys that replace a value, of the design or of a layer. */
  public static void warn(PileMethod pile, List<Key<?>> own, Design design, Sheet sheet) {
    List<Removal> removals =
        removals(design, Stream.concat(AT_TIP.stream(), own.stream()).toList());
    if (removals.isEmpty()) {
      return;
    }
    // What only a trial reads must still count as unused.
    Trial adopted = trial(pile, design.levels().given().recording(new HashSet<>())).orElse(null);
    if (adopted == null || LoadTests.anyInCompression(design)) {
      return;
    }
    Trial least = adopted;
    Set<Key<?>> favourable = new LinkedHashSet<>();
    for (Removal removal : removals) {
      Trial without = trial(pile, removal.from.apply(least.fields)).orElse(null);
      if (without != null && without.nominal.total() <= least.nominal.total()) {
        if (without.nominal.total() < least.nominal.total()) {
          favourable.add(removal.key);
        }
        least = without;
      }
    }
    compare("tip", nominal -> nominal.tip().force(), adopted, least, favourable, sheet);
    compare("shaft", NominalResistance::shaft, adopted, least, favourable, sheet);
  }

  private static List<Removal> removals(Design design, List<Key<?>> keys) {
    List<Removal> removals = new ArrayList<>();
    Fields given = design.levels().given().unrecorded();
    List<Fields> layers = given.items(GroundKeys.LAYERS);
    for (Key<?> key : keys) {
      if (key.scope().isEmpty()) {
        if (given.has(key)) {
          removals.add(new Removal(key, fields -> fields.toBuilder().remove(key).build()));
        }
        continue;
      }
      for (int i = 0; i < layers.size(); i++) {
        int layer = i;
        if (layers.get(layer).values().containsKey(key.name())) {
          removals.add(new Removal(key, fields -> withoutInLayer(fields, layer, key)));
        }
      }
    }
    return removals;
  }

  private static Fields withoutInLayer(Fields fields, int layer, Key<?> key) {
    List<Fields> layers = new ArrayList<>(fields.items(GroundKeys.LAYERS));
    layers.set(layer, layers.get(layer).toBuilder().remove(key).build());
    return fields.toBuilder().put(GroundKeys.LAYERS, List.copyOf(layers)).build();
  }

  /** Empty where the method has no value of its own to compare with. */
  private static Optional<Trial> trial(PileMethod pile, Fields fields) {
    try {
      return Optional.of(new Trial(fields, pile.nominal(Design.from(fields), Sheet.SCRAP)));
    } catch (InputException noValue) {
      return Optional.empty();
    }
  }

  private static void compare(
      String name,
      Function<NominalResistance, Variable> part,
      Trial adopted,
      Trial least,
      Set<Key<?>> favourable,
      Sheet sheet) {
    Variable more = part.apply(adopted.nominal);
    Variable less = part.apply(least.nominal);
    if (!favourable.isEmpty() && more.value() > NOTABLE * less.value()) {
      sheet.section(Chapter.AXIAL, text("axial.own.title"));
      sheet.warn(
          text(
              "axial.own." + name,
              favourable.stream().map(Key::label).toList(),
              more.amount(),
              less.amount(),
              favourable.stream().map(key -> Text.literal(key.name())).toList()));
    }
  }
}
