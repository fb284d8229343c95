package io.pilebook.methods.conditions;

import io.pilebook.model.Design;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Schema;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The coefficients, factors and options that were given, and that no method read. Whoever gave one
 * may believe that it has made the design safer.
 *
 * @param read the paths that the methods asked for, whether or not they were given
 */
public record UnusedInputs(List<Key<?>> keys, Set<String> read) {

  /**
   * One such input, at a path such as {@code ground.layers[2].alpha}, and the key probably meant.
   */
  public record Unused(String path, Key<?> key, Optional<Key<?>> meant) {}

  /** Whether a report may list a given key among the design's values. */
  public boolean counts(Fields fields, Key<?> key) {
    return key.isFact() || read.contains(fields.pathOf(key));
  }

  /**
   * A layer's coefficient that is read in another layer is no mistake in one that the pile does not
   * reach.
   */
  public List<Unused> in(Design design) {
    List<Unused> unused = new ArrayList<>();
    collect(design.fields(), unused);
    List<String> reached =
        design.hasGround()
            ? design.shaftSlices().stream()
                .map(slice -> slice.layer().fields().location() + ".")
                .toList()
            : List.of();
    Set<String> readAnywhere = read.stream().map(Schema::declared).collect(Collectors.toSet());
    return unused.stream()
        .filter(
            each ->
                !each.key.scope().equals(LayerKeys.SOIL.scope())
                    || !readAnywhere.contains(each.key.path())
                    || reached.stream().anyMatch(each.path::startsWith))
        .toList();
  }

  private void collect(Fields fields, List<Unused> unused) {
    String scope = Schema.declared(fields.location());
    List<Key<?>> here = keys.stream().filter(key -> key.scope().equals(scope)).toList();
    for (Key<?> key : here) {
      Object value = fields.values().get(key.name());
      if (value != null && !counts(fields, key)) {
        unused.add(new Unused(fields.pathOf(key), key, meant(key, here, fields)));
      } else if (value instanceof List<?> items
          && keys.stream()
              .anyMatch(inner -> !inner.isFact() && inner.scope().startsWith(key.path() + "[]"))) {
        items.stream()
            .filter(Fields.class::isInstance)
            .forEach(item -> collect((Fields) item, unused));
      }
    }
  }

  /**
   * Of the keys beside it that a method asked for in vain, the nearest that ends in the same word.
   */
  private Optional<Key<?>> meant(Key<?> unused, List<Key<?>> beside, Fields fields) {
    List<String> words = words(unused);
    return beside.stream()
        .filter(
            key -> read.contains(fields.pathOf(key)) && !fields.values().containsKey(key.name()))
        .filter(
            key ->
                words(key).get(words(key).size() - 1).equals(words.get(words.size() - 1))
                    && (!key.scope().isEmpty() || words(key).get(0).equals(words.get(0))))
        .max(
            Comparator.comparingLong(
                    (Key<?> key) -> words(key).stream().filter(words::contains).count())
                .thenComparingInt(key -> -words(key).size()));
  }

  private static List<String> words(Key<?> key) {
    return List.of(key.name().split("[._]"));
  }
}
