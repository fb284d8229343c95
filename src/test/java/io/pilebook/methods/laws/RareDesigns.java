package io.pilebook.methods.laws;

import java.util.List;

/** Designs that chance seldom draws, in which some keys alone take effect. */
final class RareDesigns {
  private static final String SAND = "soil: sand; n: 22; friction_angle: 32 deg";
  private static final String CLAY = "soil: clay; su: 70 kPa; n: 11; ocr: 2";
  private static final String ROCK = "qu: 20 MPa; n: 50/5; friction_angle: 40 deg; soil: ";
  private static final String PIPE =
      "pile.material: steel_pipe; pile.diameter: 0.5 m; pile.thickness: 12 mm; pile.corrosion: 1 mm; pile.grade: STP355; pile.type: ";
  private static final String SHAFT =
      "pile.type: drilled; pile.diameter: 1 m; pile.concrete_strength: 30 MPa";
  private static final String OWN_FORMULA =
      "; basis: allowable_stress; axial.formula: n250; axial.custom.source: Site report";

  private RareDesigns() {}

  static List<Draft> all() {
    return List.of(
        design(PIPE + "driven; axial.clay: lambda; head.method: composite_bolted", CLAY, CLAY),
        design(PIPE + "driven; axial.clay: alpha; head.method: composite_welded", SAND, CLAY),
        design(
            PIPE + "driven; axial.clay: beta; axial.sand: nordlund; head.method: method_a",
            CLAY,
            "soil: sand; n: 45; friction_angle: 40 deg; nordlund.ql: 45 MPa"),
        design(PIPE + "driven; axial.clay: cpt; axial.sand: cpt", CLAY, SAND),
        design(
            PIPE + "driven",
            SAND,
            ROCK + "hard_rock; joint_spacing: 1 m; joint_aperture: 10 mm; joints_filled: true"),
        design(PIPE + "driven" + OWN_FORMULA, SAND, CLAY),
        design(
                PIPE + "augered" + OWN_FORMULA,
                SAND,
                "soil: weathered_rock; n: 50/20; friction_angle: 36 deg")
            .remove("pile.length")
            .with("pile.embedment.soil: weathered_rock; pile.embedment.length: 4 m")
            .add(
                "load_tests.results",
                Draft.of("type: static; tip_depth: 12 m; resistance: 9000 kN"))
            .add("load_tests.results", Draft.of("type: dynamic; tip_depth: 12 m; tip: 900 kN")),
        design(
            SHAFT
                + "; pile.bell.diameter: 2 m; pile.bell.height: 1 m; uplift.resistance_factor: 0.4",
            CLAY,
            CLAY),
        design(
                SHAFT
                    + "; axial.rock: both; pile.casing.length: 4 m; pile.casing.inner_diameter: 1.1 m",
                SAND,
                ROCK + "soft_rock")
            .remove("pile.length")
            .with("pile.embedment.soil: soft_rock; pile.embedment.length: 4 m")
            .add(
                "load_tests.results",
                Draft.of("type: static; tip_depth: 12 m; resistance: 9000 kN"))
            .add(
                "load_tests.results",
                Draft.of("type: uplift; tip_depth: 12 m; resistance: 3000 kN")),
        design(
                PIPE
                    + "augered; axial.formula: kgs2003; combinations.code: kds241211; combinations.earthquake_live_factor: 0.5",
                SAND,
                SAND)
            .remove("loads")
            .add("load_cases", Draft.of("name: Dead; type: DC; axial: 1200 kN"))
            .add("load_cases", Draft.of("name: Sinking; type: SD; axial: 90 kN"))
            .add("load_cases", Draft.of("name: Earth; type: EV; axial: 90 kN; permanent: true"))
            .add("load_cases", Draft.of("name: Creep; type: CR; axial: 90 kN; reversible: false"))
            .add(
                "load_cases",
                Draft.of("name: Truck; type: LL; axial: 90 kN; permanent: false; spectrum: false"))
            .add(
                "load_cases",
                Draft.of(
                    "name: X; type: EQ; axial: 0 kN; shear_x: 90 kN; reversible: true; spectrum: true; family: A"))
            .add("load_cases", Draft.of("name: Y; type: EQ; axial: 0 kN; shear_y: 90 kN")));
  }

  private static Draft design(String pile, String upper, String lower) {
    String weight = "; unit_weight: 19 kN/m3; modulus: 30 MPa; bottom: ";
    String sway = "; shear: 60 kN; moment_y: 90 kN*m";
    return Draft.of(pile + "; pile.length: 12 m; ground.water_table: 3 m; structure: road_bridge")
        .with("group.rows: 2; group.columns: 2; group.spacing: 3.5 m")
        .add("ground.layers", Draft.of(upper + weight + "8 m"))
        .add("ground.layers", Draft.of(lower + weight + "30 m"))
        .add("loads", Draft.of("name: strength; limit_state: strength; axial: 2000 kN" + sway))
        .add("loads", Draft.of("name: service; limit_state: service; axial: 1500 kN" + sway))
        .add("loads", Draft.of("name: pull; limit_state: strength; axial: -300 kN"))
        .add("loads", Draft.of("name: flood; limit_state: extreme; axial: -400 kN" + sway))
        .add("loads", Draft.of("name: lift; limit_state: service; axial: -200 kN"));
  }
}
