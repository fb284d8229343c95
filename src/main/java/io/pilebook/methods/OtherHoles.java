package io.pilebook.methods;

import io.pilebook.methods.analyses.reactions.Reactions;
import io.pilebook.model.Design;
import io.pilebook.model.Group;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the boreholes so far have found for one layout of one footing, and the next need not work
 * out again. Not safe for several threads.
 */
public final class OtherHoles {
  /** The same, as seen from a borehole in which the pile has this strength. */
  public record From(OtherHoles all, Object strength) {}

  private final boolean verdictOnly;
  private final CheckedStructures structures = new CheckedStructures();
  private final Map<Optional<Group>, Reactions.Shared> shares = new HashMap<>();
  private @Nullable LoadFront front;

  /**
   * With {@code verdictOnly}, a layout that fails in the ground gets no checks of body and head.
   */
  public OtherHoles(boolean verdictOnly) {
    this.verdictOnly = verdictOnly;
  }

  boolean verdictOnly() {
    return verdictOnly;
  }

  CheckedStructures structures() {
    return structures;
  }

  /** A rigid cap shares out its loads alike in any ground. */
  Reactions.Shared shares(Design design) {
    return shares.computeIfAbsent(design.group(), unused -> new Reactions.Shared());
  }

  LoadFront front(Design design) {
    if (front == null || !front.holdsFor(design)) {
      front = new LoadFront(design);
    }
    return front;
  }
}
