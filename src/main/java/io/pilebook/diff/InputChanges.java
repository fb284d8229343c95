package io.pilebook.diff;

import io.pilebook.input.DesignFile;
import io.pilebook.model.Footing;
import io.pilebook.model.FootingKeys;
import io.pilebook.model.GroundKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.ItemsType;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Schema;
import io.pilebook.project.ProjectKeys;
import io.pilebook.units.Amount;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Compares the inputs of two revisions as they were read, so that 0.5 m equals 500 mm. */
final class InputChanges {
  private static final Fields NOTHING = Fields.builder().build();

  private final List<InputChange> changes = new ArrayList<>();

  /** The footing that is being compared; else empty. */
  private String footing = "";

  private InputChanges() {}

  static List<InputChange> between(DesignFile before, DesignFile after) {
    InputChanges found = new InputChanges();
    boolean several = before.variants().size() > 1 || after.variants().size() > 1;
    found.compare(before.fields(), after.fields(), "", name -> !several || !isGround(name));
    if (several) {
      Map<String, Fields> old = boreholes(before);
      Map<String, Fields> now = boreholes(after);
      for (String hole : union(old.keySet(), now.keySet())) {
        found.compare(
            old.getOrDefault(hole, NOTHING),
            now.getOrDefault(hole, NOTHING),
            hole,
            InputChanges::isGround);
      }
    }
    return found.changes;
  }

  static <T> Set<T> union(Set<T> before, Set<T> after) {
    Set<T> all = new LinkedHashSet<>(after);
    all.addAll(before);
    return all;
  }

  /** Equal but for the noise of converting units. */
  static boolean same(double before, double after) {
    return Math.abs(before - after) <= 1e-12 * Math.max(Math.abs(before), Math.abs(after));
  }

  private void compare(Fields before, Fields after, String hole, Predicate<String> wanted) {
    String location = after.location().isEmpty() ? before.location() : after.location();
    for (String name : union(before.values().keySet(), after.values().keySet())) {
      Object old = before.values().get(name);
      Object now = after.values().get(name);
      String path = Schema.join(location, name);
      Optional<Key<?>> key = ProjectKeys.SCHEMA.key(Schema.declared(path));
      if (key.isEmpty() || !wanted.test(name) || same(old, now)) {
        continue;
      }
      if (key.get().equals(FootingKeys.FOOTINGS)) {
        compareFootings(named(before), named(after));
      } else if (key.get().type() instanceof ItemsType) {
        compareItems(items(old), items(now), hole);
      } else {
        changes.add(new InputChange(path, hole, footing, key.get(), old, now));
      }
    }
  }

  /** The items that both lists end with are set aside, so that an insertion shifts nothing. */
  private void compareItems(List<Fields> before, List<Fields> after, String hole) {
    int old = before.size();
    int now = after.size();
    while (old > 0 && now > 0 && same(before.get(old - 1), after.get(now - 1))) {
      old--;
      now--;
    }
    for (int i = 0; i < Math.max(old, now); i++) {
      compare(
          i < old ? before.get(i) : NOTHING, i < now ? after.get(i) : NOTHING, hole, name -> true);
    }
  }

  private static boolean same(@Nullable Object before, @Nullable Object after) {
    if (before instanceof Amount old && after instanceof Amount now) {
      return same(old.value(), now.value());
    } else if (before instanceof Fields old && after instanceof Fields now) {
      return union(old.values().keySet(), now.values().keySet()).stream()
          .allMatch(name -> same(old.values().get(name), now.values().get(name)));
    } else if (before instanceof List<?> old && after instanceof List<?> now) {
      return old.size() == now.size()
          && IntStream.range(0, old.size()).allMatch(i -> same(old.get(i), now.get(i)));
    }
    return Objects.equals(before, after);
  }

  private static List<Fields> items(@Nullable Object value) {
    return value instanceof List<?> items
        ? items.stream().map(Fields.class::cast).toList()
        : List.of();
  }

  private static Map<String, Fields> boreholes(DesignFile file) {
    Map<String, Fields> holes = new LinkedHashMap<>();
    for (DesignFile.Variant variant : file.variants()) {
      String name =
          variant
              .fields()
              .given(GroundKeys.NAME)
              .filter(given -> !holes.containsKey(given))
              .orElse("#" + (holes.size() + 1));
      holes.put(name, variant.fields());
    }
    return holes;
  }

  private static boolean isGround(String name) {
    return name.startsWith("ground.");
  }

  /** Footings are matched by name, since a new export may list them in another order. */
  private void compareFootings(Map<String, Fields> before, Map<String, Fields> after) {
    for (String name : union(before.keySet(), after.keySet())) {
      footing = name;
      compare(
          before.getOrDefault(name, NOTHING), after.getOrDefault(name, NOTHING), "", key -> true);
    }
    footing = "";
  }

  private static Map<String, Fields> named(Fields design) {
    Map<String, Fields> footings = new LinkedHashMap<>();
    Footing.of(design).forEach(each -> footings.put(each.name(), each.fields()));
    return footings;
  }
}
