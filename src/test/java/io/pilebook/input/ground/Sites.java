package io.pilebook.input.ground;

import io.pilebook.input.FileNote;
import io.pilebook.input.yaml.Tree;
import io.pilebook.testing.Audit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** All that was read of a site, as one short line. */
final class Sites {
  private Sites() {}

  /** Such as {@code BH-1 EL12.5 W2.1: 매립층 0~3.5 n=8, 1@5/30; BH-2: …}. */
  static String of(GroundData data) {
    return data.holes().stream().map(Sites::of).sorted().collect(Collectors.joining("; "));
  }

  static String of(Borehole hole) {
    List<String> parts = new ArrayList<>();
    for (Stratum layer : hole.strata()) {
      StringBuilder words =
          new StringBuilder(
              layer.label()
                  + " "
                  + Numbers.plain(layer.top())
                  + "~"
                  + Numbers.plain(layer.bottom()));
      layer
          .properties()
          .entries()
          .forEach((key, entry) -> words.append(" " + key + "=" + text(entry.value())));
      parts.add(words.toString());
    }
    hole.spt().forEach(test -> parts.add(Numbers.plain(test.depth()) + "@" + test.typed()));
    return hole.id()
        + hole.elevation().map(level -> " EL" + text(level)).orElse("")
        + hole.waterTable().map(depth -> " W" + text(depth)).orElse("")
        + ": "
        + String.join(", ", parts);
  }

  /** The ids of the warnings, each of which can be worded in both languages. */
  static List<String> warnings(GroundData data) {
    Audit.wording(data.notes().stream().map(FileNote::message).toList());
    return data.notes().stream()
        .filter(FileNote::warning)
        .map(note -> note.message().key())
        .toList();
  }

  private static String text(Tree value) {
    return ((Tree.Scalar) value).text().split(" ", -1)[0];
  }
}
