package io.pilebook.editor.view;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Finds an error's field. Its key counts the layers of a borehole as they were assembled, while the
 * form shows what the design itself holds, so only the error's position says which row is meant.
 */
final class Places {
  private static final Pattern STEP = Pattern.compile("\\[\\d+]|[^.\\[]+");

  private Places() {}

  /** {@code written} are the places at the error's position, the outermost first. */
  static String of(String key, List<String> written) {
    if (written.contains(key)) {
      return key;
    }
    List<String> wanted = steps(key);
    if (written.isEmpty()) {
      return join(untilRow(wanted));
    }
    String name = wanted.isEmpty() ? "" : wanted.get(wanted.size() - 1);
    List<String> found =
        steps(
            written.stream()
                .filter(place -> place.endsWith("." + name))
                .findFirst()
                .orElse(written.get(0)));
    // The key is followed for as long as its steps are found in the place, in their order.
    int matched = 0;
    int reached = 0;
    for (int i = 0; i < found.size() && matched < wanted.size(); i++) {
      boolean sameRow = isRow(found.get(i)) && isRow(wanted.get(matched)) && reached == i;
      if (sameRow || found.get(i).equals(wanted.get(matched))) {
        matched++;
        reached = i + 1;
      }
    }
    boolean inRow = isRow(found.get(found.size() - 1));
    List<String> place = new ArrayList<>(inRow ? found : found.subList(0, reached));
    place.addAll(untilRow(wanted.subList(matched, wanted.size())));
    return join(place);
  }

  private static List<String> untilRow(List<String> steps) {
    return steps.stream().takeWhile(step -> !isRow(step)).toList();
  }

  private static boolean isRow(String step) {
    return step.startsWith("[");
  }

  private static List<String> steps(String place) {
    return STEP.matcher(place).results().map(MatchResult::group).toList();
  }

  private static String join(List<String> steps) {
    return String.join(".", steps).replace(".[", "[");
  }
}
