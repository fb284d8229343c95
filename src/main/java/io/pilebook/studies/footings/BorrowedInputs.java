package io.pilebook.studies.footings;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Sheet;
import io.pilebook.methods.analyses.lateral.LateralKeys;
import io.pilebook.methods.loadtest.LoadTestKeys;
import io.pilebook.model.AxialKeys;
import io.pilebook.model.Footing;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Key;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Inputs that were measured or worked out for the design's pile, and reach a footing's other pile.
 */
final class BorrowedInputs {
  private static final Pattern SECTION =
      Pattern.compile("pile\\.(?:type|material|diameter|flange_width|bell\\..*)");
  private static final Pattern LEVELS =
      Pattern.compile("pile\\.(?:length|embedment.*|head_depth|head_elevation)");

  /** A load test states its own tip level, so it holds for another length. */
  private static final List<Key<?>> OF_SECTION =
      List.of(LoadTestKeys.RESULTS, AxialKeys.TIP_AREA, AxialKeys.TIP_WIDTH);

  private static final List<Key<?>> OF_LEVELS =
      List.of(AxialKeys.TIP_N, AxialKeys.TIP_STRESS, AxialKeys.TIP_EMBEDMENT);
  private static final List<Key<?>> OF_BOTH =
      List.of(AxialKeys.PILE_WEIGHT, LateralKeys.AXIAL_SPRING);

  private BorrowedInputs() {}

  static Calculation warnedOf(Footing footing, Fields design, Calculation calculation) {
    boolean section = changes(footing, design, SECTION);
    boolean levels = changes(footing, design, LEVELS);
    List<Key<?>> borrowed =
        Stream.of(
                OF_SECTION.stream().filter(key -> section),
                OF_LEVELS.stream().filter(key -> levels),
                OF_BOTH.stream().filter(key -> section || levels))
            .flatMap(keys -> keys)
            .filter(design::has)
            .toList();
    if (borrowed.isEmpty()) {
      return calculation;
    }
    Sheet sheet = Sheet.continuing(calculation);
    sheet.warn(text("footings.borrowed", borrowed.stream().map(Key::label).toList()));
    return sheet.finish();
  }

  private static boolean changes(Footing footing, Fields design, Pattern keys) {
    Map<String, Object> given = design.values();
    return footing.ownPile().entrySet().stream()
        .anyMatch(
            own ->
                keys.matcher(own.getKey()).matches()
                    && !own.getValue().equals(given.get(own.getKey())));
  }
}
