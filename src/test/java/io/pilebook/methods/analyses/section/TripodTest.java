package io.pilebook.methods.analyses.section;

import static io.pilebook.methods.analyses.section.Piles.PIPE;
import static io.pilebook.methods.analyses.section.Piles.SAND;
import static io.pilebook.methods.analyses.section.Piles.calculate;
import static io.pilebook.methods.analyses.section.Piles.file;
import static io.pilebook.methods.analyses.section.Piles.near;
import static io.pilebook.methods.analyses.section.Piles.wanted;
import static io.pilebook.testing.Designs.only;
import static io.pilebook.testing.Designs.value;
import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.calc.Calculation;
import io.pilebook.testing.Designs;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Test;

class TripodTest {
  private static final String LEG =
      "type: micropile, diameter: 114.3 mm, thickness: 9 mm, corrosion: 0 mm, length: 10 m,"
          + " hole_diameter: 165 mm, yield_strength: 550 MPa, tripod: true";
  private static final String LEANING = LEG + ", batter: 15 deg";

  /** Solves the three equations of the joint. */
  private static RealVector legs(double vertical, double shear, double direction) {
    double lean = Math.toRadians(15);
    double[][] axes = new double[3][3];
    for (int leg = 0; leg < 3; leg++) {
      axes[0][leg] = Math.sin(lean) * Math.cos(leg * 2 * Math.PI / 3);
      axes[1][leg] = Math.sin(lean) * Math.sin(leg * 2 * Math.PI / 3);
      axes[2][leg] = Math.cos(lean);
    }
    double[] load = {shear * Math.cos(direction), shear * Math.sin(direction), vertical};
    return new LUDecomposition(MatrixUtils.createRealMatrix(axes))
        .getSolver()
        .solve(new ArrayRealVector(load));
  }

  @Test
  void legsAreCheckedAtTheirExtremesOverAllDirections() {
    List<RealVector> all =
        IntStream.range(0, 360).mapToObj(degree -> legs(300, 80, Math.toRadians(degree))).toList();
    double most = all.stream().mapToDouble(RealVector::getMaxValue).max().orElseThrow();
    double least = all.stream().mapToDouble(RealVector::getMinValue).min().orElseThrow();
    Calculation result = calculate(SAND, LEANING, "", "extreme, axial: 300 kN, shear: 80 kN");
    near(only(result, "axial").demand().value(), most);
    near(only(result, "body.compression").demand().value(), most);
    near(only(result, "uplift").demand().value(), -least);
    near(only(result, "body.tension").demand().value(), -least);
    assertThat(Designs.checks(result, "lateral.resistance")).isEmpty();
  }

  @Test
  void swayIsThatOfTheTruss() {
    RealVector unit = legs(0, 1, 0.3);
    double stiffness = 2e8 * Math.PI * 0.1053 * 0.009 / (10 / Math.cos(Math.toRadians(15)));
    Calculation result = calculate(SAND, LEANING, "", "service, axial: 300 kN, shear: 20 kN");
    near(value(result, "lateral.displacement"), 20 * unit.dotProduct(unit) / stiffness);
  }

  @Test
  void momentOnThePinIsNotChecked() {
    Calculation result = calculate(SAND, LEANING, "", "service, axial: 300 kN, moment_x: 2 kN*m");
    assertThat(wanted(result, "lateral.moment")).contains("group.rows");
  }

  @Test
  void needsLeaningMicropiles() {
    assertThat(Designs.refusedKeys(file(List.of(SAND), LEG, ""))).containsExactly("pile.batter");
    assertThat(Designs.refusedKeys(file(List.of(SAND), PIPE + ", length: 9 m, tripod: true", "")))
        .containsExactly("pile.tripod");
  }
}
