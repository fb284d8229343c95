package io.pilebook.methods.laws;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;

/** Collects every breach of a law, each with the designs that show it. */
final class Breaches {
  private final List<String> found = new ArrayList<>();
  private int compared;

  /** Counts a comparison that was really made. */
  void count() {
    compared++;
  }

  void add(String what, Trial before, Trial after) {
    found.add(
        "\n=== %s: %s\n%s--- became\n%s"
            .formatted(before.type(), what, before.draft(), after.draft()));
  }

  /** A law holds only if it was tried. */
  void assertNone(int leastCompared) {
    if (!found.isEmpty()) {
      throw new AssertionError(found.size() + " of " + compared + String.join("", found));
    }
    assertThat(compared).as("comparisons").isGreaterThanOrEqualTo(leastCompared);
  }
}
