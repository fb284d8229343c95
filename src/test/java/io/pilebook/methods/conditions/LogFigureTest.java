package io.pilebook.methods.conditions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.pilebook.calc.figure.BoreholeLog;
import io.pilebook.calc.figure.BoreholeLog.Station;
import io.pilebook.testing.Designs;
import org.junit.jupiter.api.Test;

class LogFigureTest {
  private static final String SOCKET =
      """
      ground:
        elevation: 20 m
        water_table: 0 m
        scour: 3 m
        layers:
          - { soil: sand, thickness: 12 m, unit_weight: 18 kN/m3, n: 20, friction_angle: 32 deg }
          - { soil: soft_rock, thickness: 15 m, unit_weight: 23 kN/m3, qu: 20 MPa, modulus_ratio: 0.3 }
      pile: { type: drilled, diameter: 1.5 m, socket_diameter: 1.35 m, concrete_strength: 30 MPa, head_elevation: 19 m, length: 15 m }
      """;

  private static BoreholeLog figure(String design) {
    return Designs.figures(Designs.calculate(design), BoreholeLog.class).get(0);
  }

  @Test
  void depthsStartAtTheScouredSurface() {
    BoreholeLog log = figure(SOCKET + "downdrag: { neutral_plane: 8 m, load_factor: 1.25 }");

    assertThat(log.surface()).isEqualTo(new BoreholeLog.Surface(17.0, 3));
    assertThat(log.pile().outline())
        .containsExactly(
            new Station(-2, 1.5), new Station(9, 1.5), new Station(9, 1.35), new Station(13, 1.35));
    assertThat(log.planes()).extracting(BoreholeLog.Plane::depth).containsExactly(5.0);
    assertThat(log.cap()).isNull();
  }

  @Test
  void marksTheLayerThatLiquefies() {
    BoreholeLog log = figure(SOCKET.replace(" n: 20", " n: 20, liquefiable: true"));

    assertThat(log.strata())
        .extracting(BoreholeLog.Stratum::liquefies)
        .containsExactly(true, false);
  }

  @Test
  void aCapHasOnlyTheSizesThatAreGiven() {
    String row = SOCKET + "group: { rows: 3, columns: 1, spacing: 4 m";

    assertThat(figure(row + " }").cap()).isEqualTo(new BoreholeLog.Cap(null, null));
    assertThat(figure(row + ", edge_distance: 2 m }").cap())
        .isEqualTo(new BoreholeLog.Cap(2.0, null));
    assertThat(figure(row + " }").legs())
        .extracting(BoreholeLog.Leg::at)
        .containsExactly(-4.0, 0.0, 4.0);
  }

  @Test
  void theSectionRunsAlongTheBatter() {
    BoreholeLog log =
        LogFigure.of(
            Designs.design(
                SOCKET + "group: { rows: 2, columns: 3, spacing: 4 m, batter_y: [0, '1:5'] }"),
            LogFigure.Found.NOTHING);

    assertThat(log.legs()).extracting(BoreholeLog.Leg::at).containsExactly(-2.0, 2.0);
    assertThat(log.legs().get(1).lean()).isCloseTo(0.2, within(1e-9));
  }
}
