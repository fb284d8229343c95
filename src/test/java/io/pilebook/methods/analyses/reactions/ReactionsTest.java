package io.pilebook.methods.analyses.reactions;

import static io.pilebook.methods.analyses.reactions.Foundations.SAND;
import static io.pilebook.methods.analyses.reactions.Foundations.assertClose;
import static io.pilebook.methods.analyses.reactions.Foundations.at;
import static io.pilebook.methods.analyses.reactions.Foundations.grid;
import static io.pilebook.methods.analyses.reactions.Foundations.ground;
import static io.pilebook.methods.analyses.reactions.Foundations.layer;
import static io.pilebook.methods.analyses.reactions.Foundations.load;
import static io.pilebook.methods.analyses.reactions.Foundations.loads;
import static io.pilebook.methods.analyses.reactions.Foundations.pile;
import static io.pilebook.testing.Designs.calculate;
import static io.pilebook.testing.Designs.value;
import static io.pilebook.testing.Designs.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.figure.PilePlan;
import io.pilebook.testing.Designs;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ReactionsTest {
  private static final String PILE = ground(layer(40, SAND)) + pile("driven");

  private static PileForces.Case forces(String rest) {
    calculate(PILE + rest);
    return Reactions.of(Designs.design(PILE + rest), new Sheet()).cases().get(0);
  }

  private static List<PilePlan> plans(Calculation calculation) {
    return Designs.figures(calculation, PilePlan.class);
  }

  @Test
  void aGridSharesForceAndBothMoments() {
    PileForces.Case forces =
        forces(
            grid(3, 4, 1.5)
                + loads(
                    load(
                        "strength",
                        9000,
                        "moment_y: -2400 kN*m, moment_x: 600 kN*m, shear: -240 kN")));
    assertClose(forces.largest().value(), 750 + 160 + 50);
    assertClose(forces.smallest().value(), 750 - 160 - 50);
    assertClose(forces.shear().value(), 20);
    assertThat(forces.moment().value()).isZero();
  }

  @Test
  void aLonePileTakesTheResultantMoment() {
    String load = loads(load("strength", 100, "moment_x: 30 kN*m, moment_y: -40 kN*m"));
    assertClose(forces(load).moment().value(), 50);
    assertClose(forces(grid(1, 1, 2) + load).moment().value(), 50);
  }

  @Test
  void aRowBendsUnderTheMomentAboutItsOwnLine() {
    String load = loads(load("strength", 300, "moment_x: -90 kN*m, moment_y: 80 kN*m"));
    PileForces.Case alongX = forces(grid(1, 3, 2) + load);
    assertClose(alongX.largest().value(), 100 + 80 / 4.0);
    assertClose(alongX.moment().value(), 30);
    PileForces.Case alongY = forces(grid(3, 1, 2) + load);
    assertClose(alongY.largest().value(), 100 + 90 / 4.0);
    assertClose(alongY.moment().value(), 80 / 3.0);
  }

  @Test
  void anObliqueRowIsARowEvenWhenItsCoordinatesAreRounded() {
    PileForces.Case forces =
        forces(at(-3, -4, 0, 0.001, 3, 4) + loads(load("strength", 300, "moment_y: 100 kN*m")));
    assertThat(forces.largest().value()).isCloseTo(100 + 60 / 10.0, within(0.05));
    assertThat(forces.moment().value()).isCloseTo(80 / 3.0, within(0.05));
  }

  @Test
  void aLoadBesideThePilesIsEccentric() {
    assertClose(forces(at(1, 0) + loads(load("strength", 100))).moment().value(), 100);
    // The lever rule for a load at the origin, outside two piles.
    PileForces.Case pair = forces(at(1, 0, 3, 0) + loads(load("strength", 100)));
    assertClose(pair.largest().value(), 150);
    assertClose(pair.smallest().value(), -50);
  }

  @Test
  void aLoadRightOverOneOfThreePilesPutsNoTensionInTheOthers() {
    PileForces.Case forces = forces(at(0, 0, 2, 1, -1, 3) + loads(load("strength", 5000)));
    assertClose(forces.largest().value(), 5000);
    assertThat(forces.smallest().value()).isZero();
  }

  @Test
  void anyLayoutIsInEquilibrium() {
    Random random = new Random(7);
    for (int trial = 0; trial < 15; trial++) {
      double[] coordinates = new double[2 * (3 + random.nextInt(5))];
      for (int i = 0; i < coordinates.length; i += 2) {
        coordinates[i] = i - 3;
        coordinates[i + 1] = random.nextInt(500) / 100.0 - 1;
      }
      Calculation result =
          calculate(
              PILE
                  + at(coordinates)
                  + loads(load("strength", 1000, "moment_x: 700 kN*m, moment_y: -300 kN*m")));
      List<PilePlan.Mark> piles = plans(result).get(0).piles();
      assertThat(piles.stream().mapToDouble(pile -> pile.value().value()).sum())
          .isCloseTo(1000, within(0.01));
      assertThat(piles.stream().mapToDouble(pile -> pile.value().value() * pile.centre().y()).sum())
          .isCloseTo(700, within(0.01));
      assertThat(piles.stream().mapToDouble(pile -> pile.value().value() * pile.centre().x()).sum())
          .isCloseTo(-300, within(0.01));
      assertClose(
          value(result, "load.pile_max"),
          piles.stream().mapToDouble(pile -> pile.value().value()).max().orElseThrow());
    }
  }

  @Test
  void aGroupWithoutLoadsStillHasAPlan() {
    Calculation result = calculate(PILE + grid(2, 3, 2));
    assertThat(plans(result))
        .singleElement()
        .satisfies(plan -> assertThat(plan.piles()).hasSize(6));
    assertThat(result.values()).doesNotContainKey("load.pile_max");
  }

  @Test
  void coordinatesFromACornerAreWarnedAbout() {
    String design = ground(layer(40, SAND)) + pile("driven") + loads(load("strength", 100));
    assertThat(warnings(calculate(design + at(0, 0, 2, 0, 0, 2, 2, 2))))
        .contains("reactions.origin");
    assertThat(warnings(calculate(design + at(-1, -1, 2, -1, -1, 2, 2, 2))))
        .doesNotContain("reactions.origin");
    assertThat(warnings(calculate(design + grid(1, 1, 2)))).doesNotContain("reactions.origin");
  }
}
