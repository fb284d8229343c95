package io.pilebook.methods.piles.drilled;

import static io.pilebook.methods.piles.drilled.Shafts.resistance;
import static io.pilebook.methods.piles.drilled.Shafts.shaft;
import static io.pilebook.testing.Designs.calculate;
import static io.pilebook.testing.Designs.checks;
import static io.pilebook.testing.Designs.refusedKeys;
import static io.pilebook.testing.Designs.value;
import static io.pilebook.testing.Designs.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Check;
import io.pilebook.calc.NotChecked;
import io.pilebook.methods.basis.AxialResistance;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BellAndDetailsTest {
  private static final String BELL = "length: 10 m, bell: { diameter: 2 m, height: 1.2 m }";
  private static final String CLAY = "soil: clay, thickness: 30 m, su: 100 kPa";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      soil: clay, su: 20 kPa, bottom: 8.5 m                   | 0    | 0 | 50
      soil: clay, su: 20 kPa, bottom: 6.75 m                  | 0    | 4 | 85
      soil: clay, su: 20 kPa, bottom: 6.75 m, expansive: true | 0    | 4 | 100
      soil: sand, n: 20, bottom: 6.75 m                       | 0    | 4 | 81.25
      soil: clay, su: 20 kPa, bottom: 5 m                     | 0    | 8 | 100
      soil: clay, su: 20 kPa, bottom: 2 m                     | 0    | 8 | 100
      soil: clay, su: 20 kPa, bottom: 2 m                     | 6.75 | 4 | 100
      """)
  void aBellIsAnAnchor(String upper, String seasonal, double adhesion, double strength) {
    String uplift = "uplift: { resistance_factor: 0.5, seasonal_depth: " + seasonal + " m }";
    Calculation result = calculate(shaft(upper + ";" + CLAY, BELL, uplift));
    assertThat(value(result, "uplift.design"))
        .isCloseTo(0.5 * adhesion * strength * Math.PI * 3 / 4, within(1e-9));
  }

  @Test
  void theUpliftOfABellNeedsAFactorAndClay() {
    assertThat(refusedKeys(shaft(CLAY, BELL, "uplift: {}")))
        .containsExactly("uplift.resistance_factor");
    assertThat(
            refusedKeys(
                shaft(
                    "soil: sand, thickness: 30 m, n: 20",
                    BELL,
                    "uplift: { resistance_factor: 0.4 }")))
        .containsExactly("pile.bell.diameter");
  }

  @Test
  void theBellSetsTheBearingFactorAndTheArea() {
    AxialResistance axial = resistance(shaft(CLAY, BELL.replace("10 m", "4 m"), ""));
    assertThat(axial.tip().value()).isCloseTo(6 * 1.4 * 100 * Math.PI, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      socket_diameter     | casing: { length: 5 m, inner_diameter: 1 m }, socket_diameter: %s mm | 850  | 851
      inspection_diameter | manual_inspection: true, socket_diameter: %s mm                      | 750  | 749
      column_diameter     | column_diameter: %s mm                                               | 1000 | 1001
      casing_thickness    | casing: { length: 5 m, shares_load: true, thickness: %s mm }         | 3    | 2.9
      aggregate_size      | aggregate_size: 25 mm, clear_bar_spacing: %s mm                      | 125  | 124
      bell_toe            | bell: { diameter: 2 m, height: 2 m, toe_thickness: %s mm }           | 150  | 149
      bell_diameter       | bell: { diameter: %s mm, height: 2 m }                               | 3000 | 3001
      bell_angle          | bell: { diameter: 2 m, height: %s mm, toe_thickness: 200 mm }        | 1067 | 1066
      """)
  void eachRuleTurnsAtItsLimit(String rule, String pile, String passing, String failing) {
    String rock = "soil: hard_rock, thickness: 30 m, qu: 50 MPa, modulus_ratio: 0.5";
    for (String size : List.of(passing, failing)) {
      Calculation result = calculate(shaft(rock, "length: 10 m, " + pile.replace("%s", size), ""));
      assertThat(checks(result, "drilled." + rule))
          .map(Check::passes)
          .containsExactly(size.equals(passing));
    }
  }

  /** A flare of 0.5 m reaches 30° over 866 mm, or over 1,016 mm with the least toe. */
  @ParameterizedTest
  @CsvSource({"866, false, true", "867, true, true", "1016, true, true", "1017, true, false"})
  void anAssumedToeWarnsButFailsNoBell(int height, boolean passes, boolean warned) {
    Calculation result =
        calculate(
            shaft(CLAY, "length: 10 m, bell: { diameter: 2 m, height: " + height + " mm }", ""));
    assertThat(checks(result, "drilled.bell_angle")).map(Check::passes).containsExactly(passes);
    assertThat(warnings(result).contains("drilled.bell.toe.steep")).isEqualTo(warned);
  }

  @Test
  void rulesThatLackInputAreListed() {
    assertThat(calculate(shaft(CLAY, BELL, "")).notChecked())
        .map(NotChecked::id)
        .filteredOn(id -> id.startsWith("drilled."))
        .containsExactly("drilled.column_diameter", "drilled.aggregate_size", "drilled.bell_toe");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      bell: { diameter: 2 m }                             | pile.bell.height
      bell: { diameter: 2 m, height: 10 m }               | pile.bell.height
      bell: { diameter: 2 m, height: 0.15 m }             | pile.bell.height
      socket_diameter: 1.1 m                              | pile.socket_diameter
      casing: { thickness: 9 mm }                         | pile.casing.length
      casing: { permanent: false, shares_load: true }     | pile.casing.shares_load
      """)
  void impossibleGeometryIsRefused(String pile, String key) {
    assertThat(refusedKeys(shaft(CLAY, "length: 10 m, " + pile, ""))).containsExactly(key);
  }
}
