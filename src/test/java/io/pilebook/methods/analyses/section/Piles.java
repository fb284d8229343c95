package io.pilebook.methods.analyses.section;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.pilebook.calc.Calculation;
import io.pilebook.testing.Designs;
import java.util.List;
import java.util.stream.IntStream;

/** Short designs for the structural tests. Every argument is the inside of a YAML flow mapping. */
public final class Piles {
  public static final String SAND =
      "soil: sand, thickness: 80 m, unit_weight: 18 kN/m3, n: 20, friction_angle: 30 deg";
  public static final String CLAY =
      "soil: clay, thickness: 80 m, unit_weight: 18 kN/m3, n: 5, su: 40 kPa, alpha: 0.8";

  /** Corroded to 504 mm outside and 484 mm inside. */
  public static final String PIPE =
      "type: driven, material: steel_pipe, diameter: 508 mm, thickness: 12 mm, corrosion: 2 mm";

  public static final double PIPE_AREA = Math.PI * (0.504 * 0.504 - 0.484 * 0.484) / 4;
  public static final double PIPE_INERTIA =
      Math.PI * (Math.pow(0.504, 4) - Math.pow(0.484, 4)) / 64;
  public static final double PIPE_MODULUS = PIPE_INERTIA / 0.252;
  public static final double PIPE_STIFFNESS = 2e8 * PIPE_INERTIA;

  private Piles() {}

  /** In dry ground; a load takes its position as its name. */
  public static String file(List<String> layers, String pile, String sections, String... loads) {
    String named =
        IntStream.range(0, loads.length)
            .mapToObj(i -> "{name: L" + i + ", limit_state: " + loads[i] + "}")
            .collect(joining(", "));
    return "ground:\n  water_table: none\n  layers: [{%s}]\npile: {%s}\nloads: [%s]\n%s\n"
        .formatted(String.join("}, {", layers), pile, named, sections);
  }

  public static Calculation calculate(String layer, String pile, String sections, String... loads) {
    return Designs.calculate(file(List.of(layer), pile, sections, loads));
  }

  /** The keys that the unchecked items ask for, among those whose id starts as given. */
  public static List<String> wanted(Calculation calculation, String id) {
    return calculation.notChecked().stream()
        .filter(item -> item.id().startsWith(id))
        .peek(item -> assertThat(item.keys()).isNotEmpty())
        .flatMap(item -> item.keys().stream())
        .distinct()
        .toList();
  }

  public static void near(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, withinPercentage(0.01));
  }
}
