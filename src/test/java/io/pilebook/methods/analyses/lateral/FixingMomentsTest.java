package io.pilebook.methods.analyses.lateral;

import static io.pilebook.methods.analyses.reactions.Foundations.at;
import static io.pilebook.methods.analyses.section.Piles.PIPE;
import static io.pilebook.methods.analyses.section.Piles.PIPE_STIFFNESS;
import static io.pilebook.methods.analyses.section.Piles.SAND;
import static io.pilebook.methods.analyses.section.Piles.calculate;
import static io.pilebook.methods.analyses.section.Piles.near;
import static io.pilebook.testing.Designs.only;
import static io.pilebook.testing.Designs.value;
import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Verdict;
import io.pilebook.methods.analyses.section.Piles;
import io.pilebook.testing.Designs;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FixingMomentsTest {
  private static final String LONG = PIPE + ", length: 25 m, grade: STP275";
  private static final double BETA = Math.pow(20_000 * 0.508 / (4 * PIPE_STIFFNESS), 0.25);
  private static final String SPRINGS =
      "lateral: {subgrade_modulus: 20000 kN/m3, group_efficiency: 1}";
  private static final String GRID = "group: {rows: 2, columns: 3, spacing: 2 m}\n" + SPRINGS;

  /** The sum of the fixing moments under a shear of 100 kN, H/2β. */
  private static final double COUPLE = 50 / BETA;

  @Test
  void aShearLoadsTheOuterPilesInItsDirection() {
    // Two rows of three, 2 m apart; two pairs, 4 m apart.
    near(extra(GRID, "shear_y: -100 kN"), COUPLE / 2 / 3);
    near(extra(GRID, "shear_x: 100 kN"), COUPLE / 4 / 2);
    near(extra(GRID, "shear_x: 60 kN, shear_y: 80 kN"), COUPLE * (0.6 / 8 + 0.8 / 6));
    near(extra(GRID, "shear: 100 kN"), COUPLE * Math.hypot(1.0 / 6, 1.0 / 8));
  }

  /** Three piles are statically determinate: the corner balances the other two. */
  @Test
  void anUnsymmetricalLayoutNeedsTheProductOfInertia() {
    String corner = at(-1, -1, 2, -1, -1, 2) + SPRINGS;
    near(extra(corner, "shear_x: 100 kN"), COUPLE / 3);
    near(extra(corner, "shear: 100 kN"), COUPLE / 3 * Math.sqrt(2));
  }

  @Test
  void aSkewRowTakesThemAlongItself() {
    String row = at(-1.2, -1.6, 1.2, 1.6) + SPRINGS;
    near(extra(row, "shear: 100 kN"), COUPLE / 4);
    near(extra(row, "shear_x: 100 kN"), 0.6 * COUPLE / 4);
  }

  private static double extra(String sections, String shear) {
    return value(
        calculate(SAND, LONG, sections, "strength, axial: 600 kN, " + shear),
        "lateral.extra_axial");
  }

  @Test
  void bearingIsCheckedAgainUnlessTheLoadsHoldThem() {
    double full = Math.floor(6 * value(calculate(SAND, LONG, GRID), "axial.design"));
    String load = "strength, shear_y: 100 kN, axial: " + full + " kN";
    Calculation result = calculate(SAND, LONG, GRID, load);
    assertThat(only(result, "axial").passes()).isTrue();
    near(value(result, "load.pile_max"), full / 6);
    near(only(result, "axial.fixing").demand().value(), full / 6 + COUPLE / 6);
    assertThat(result.verdict()).isEqualTo(Verdict.NG);
    String included =
        GRID.replace("group_efficiency", "fixing_moments: included, group_efficiency");
    assertThat(calculate(SAND, LONG, included, load).verdict()).isEqualTo(Verdict.OK);
  }

  @Test
  void aPullThatOnlyTheyCauseIsChecked() {
    Calculation result = calculate(SAND, LONG, GRID, "strength, shear_y: 100 kN, axial: 60 kN");
    near(only(result, "uplift.fixing").demand().value(), COUPLE / 6 - 10);
  }

  @Test
  void aShearAgainstTheMomentAddsNoCheck() {
    String load = "strength, shear_y: -100 kN, axial: 3000 kN, moment_x: 600 kN*m";
    assertThat(Designs.checks(calculate(SAND, LONG, GRID, load), "axial.fixing")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0.9, false", "1.1, true"})
  void theBodyIsCheckedAgain(double spare, boolean passes) {
    String sections =
        "group: {rows: 2, columns: 2, spacing: 2 m}\nbody: {code: kds241450}\n" + SPRINGS;
    double moment = 50 / (2 * BETA);
    // Four such moments on two pairs of piles 2 m apart add as many kN to each pile.
    double axial = (140e3 - moment / Piles.PIPE_MODULUS) * Piles.PIPE_AREA - spare * moment;
    Calculation result =
        calculate(SAND, LONG, sections, "service, shear_x: 200 kN, axial: " + 4 * axial + " kN");
    assertThat(only(result, "body.bending").passes()).isTrue();
    assertThat(only(result, "body.bending.fixing").passes()).isEqualTo(passes);
  }

  @Test
  void aZigzagIsARowInAnyOrder() {
    List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3, 4, 5, 6, 7));
    Random random = new Random(15);
    for (int i = 0; i < 12; i++) {
      Collections.shuffle(order, random);
      double[] piles =
          order.stream()
              .flatMapToDouble(n -> DoubleStream.of(1.5 * n - 5.25, n % 2 == 0 ? 0.1 : -0.1))
              .toArray();
      Calculation result =
          calculate(SAND, LONG, at(piles) + SPRINGS, "service, axial: 800 kN, shear: 800 kN");
      // A free head under 100 kN.
      near(value(result, "lateral.displacement"), 200 * BETA / (20_000 * 0.508));
    }
  }
}
