package io.pilebook.model;

import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Untyped;
import java.util.List;

/** All the boreholes of a design, for a load test that was made in another than the one at hand. */
public record Site(List<Fields> holes) {
  /** Never typed: {@link #link} sets it. */
  private static final Key<Site> KEY = new Key<>("model", "site", new Untyped<>(), null);

  /** The inputs in one of {@code holes}, knowing of the others. */
  public static Fields link(Fields hole, List<Fields> holes) {
    return holes.size() > 1 && hole.hasSection("load_tests")
        ? hole.toBuilder().put(KEY, new Site(holes)).build()
        : hole;
  }

  /** The inputs in each other hole. */
  public static List<Fields> around(Fields hole) {
    return hole.given(KEY).stream()
        .flatMap(site -> site.holes.stream())
        .filter(other -> !other.given(GroundKeys.NAME).equals(hole.given(GroundKeys.NAME)))
        .toList();
  }
}
