package io.pilebook.methods.catalogue;

import io.pilebook.model.keys.Key;
import java.util.List;

/** What a method tells the rest of the program about itself. */
public interface Method {
  /** The keys that this method alone declares. */
  default List<Key<?>> keys() {
    return List.of();
  }

  /**
   * Top-level keys or mappings, such as a measured resistance, that hold only for the pile as it is
   * given. Trials of another section or bearing layer leave them out.
   */
  default List<String> boundToGivenPile() {
    return List.of();
  }

  /** The clauses that it covers, for {@code pilebook methods} and the manual. */
  default List<Provision> provisions() {
    return List.of();
  }

  /** The published examples that verify it. */
  default List<PublishedExample> examples() {
    return List.of();
  }
}
