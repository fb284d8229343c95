package io.pilebook.methods.analyses.reactions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.pilebook.calc.Calculation;
import java.util.List;

/** Parts of designs that the tests of groups, downdrag and settlement share. */
public final class Foundations {
  /** With 20 kN/m3 and no water, the effective stress is 20 kPa a metre. */
  public static final String SAND = "soil: sand, unit_weight: 20 kN/m3, n: 30";

  /** Too loose to join the stratum of {@link #SAND} below it. */
  public static final String LOOSE = "soil: sand, unit_weight: 20 kN/m3, n: 10";

  private Foundations() {}

  public static String clay(double strength) {
    return "soil: clay, unit_weight: 20 kN/m3, alpha: 1, su: " + strength + " kPa";
  }

  public static String layer(double thickness, String properties) {
    return "    - { thickness: " + thickness + " m, " + properties + " }\n";
  }

  public static String ground(String... layers) {
    return "ground:\n  water_table: none\n  layers:\n" + String.join("", layers);
  }

  /** A solid pile 0.5 m across and 10 m long, with E = 25 GPa. */
  public static String pile(String type, String... more) {
    String own =
        type.equals("micropile")
            ? "diameter: 150 mm, hole_diameter: 200 mm, thickness: 10 mm, corrosion: 0 mm"
            : "diameter: 500 mm, material: concrete, concrete_strength: 30 MPa, modulus: 25 GPa";
    return "pile: { type: "
        + type
        + ", length: 10 m, "
        + own
        + (type.equals("augered") ? ", water_cement: 68 %" : "")
        + tail(more)
        + " }\n";
  }

  public static String grid(int rows, int columns, double spacing, String... more) {
    return "group: { rows: "
        + rows
        + ", columns: "
        + columns
        + ", spacing: "
        + spacing
        + " m"
        + tail(more)
        + " }\n";
  }

  /** Piles at x1, y1, x2, y2 and so on. */
  public static String at(double... coordinates) {
    StringBuilder group = new StringBuilder("group:\n  piles:\n");
    for (int i = 0; i < coordinates.length; i += 2) {
      group.append("    - { x: " + coordinates[i] + " m, y: " + coordinates[i + 1] + " m }\n");
    }
    return group.toString();
  }

  /** A load that is named after its limit state. */
  public static String load(String limitState, double axial, String... more) {
    return "  - { name: "
        + limitState
        + ", limit_state: "
        + limitState
        + ", axial: "
        + axial
        + " kN"
        + tail(more)
        + " }\n";
  }

  public static String loads(String... loads) {
    return "loads:\n" + String.join("", loads);
  }

  /** The keys that would enable a check; none if it is not listed. */
  public static List<String> wanted(Calculation calculation, String id) {
    return calculation.notChecked().stream()
        .filter(item -> item.id().equals(id))
        .flatMap(item -> item.keys().stream())
        .toList();
  }

  /** Within a millionth. */
  public static void assertClose(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, within(1e-6 * Math.abs(expected) + 1e-9));
  }

  private static String tail(String... more) {
    return more.length == 0 ? "" : ", " + String.join(", ", more);
  }
}
