package io.pilebook.methods.laws;

import io.pilebook.model.Correlation;
import io.pilebook.model.Estimate;
import io.pilebook.model.Soil;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Draws what must fit together: a log, a pile in it, their layout and loads. */
final class Sketches {
  private static final String LAYERS = "ground.layers";

  private final Random random;
  private final Map<String, List<String>> decks = new HashMap<>();

  Sketches(Random random) {
    this.random = random;
  }

  Draft next(String type) {
    Draft design = Draft.of("pile.type: " + type);
    pile(design, type);
    ground(design, type);
    place(design, type);
    layout(design, type);
    if (oneOf("cases loads loads loads").equals("cases")) {
      loadCases(design);
    } else {
      loads(design);
    }
    if (!type.equals("granular")) {
      analyses(design);
    }
    return design;
  }

  /** Deals a key's words like cards, so that a few designs hold them all. */
  String deal(String path) {
    return deal(path, Ordinary.ALL.get(path).words());
  }

  private String deal(String name, List<String> words) {
    List<String> deck = decks.computeIfAbsent(name, unused -> new ArrayList<>());
    if (deck.isEmpty()) {
      deck.addAll(words);
      Collections.shuffle(deck, random);
    }
    return deck.remove(0);
  }

  private String oneOf(String words) {
    return deal(words, List.of(words.split(" ", -1)));
  }

  private boolean chance(double share) {
    return random.nextDouble() < share;
  }

  private double between(double least, double most) {
    return Math.round(100 * (least + random.nextDouble() * (most - least))) / 100.0;
  }

  private void draw(Draft design, String... paths) {
    for (String path : paths) {
      design.put(path, Ordinary.ALL.get(path).draw(design, random));
    }
  }

  private void pile(Draft design, String type) {
    switch (type) {
      case "drilled" -> {
        design.with("pile.diameter: %s m", between(0.8, 1.8));
        concrete(design);
      }
      case "micropile" -> {
        design.with("pile.diameter: %s m", between(0.12, 0.24));
        draw(design, "pile.thickness", "pile.hole_diameter", "pile.yield_strength");
      }
      case "granular" ->
          design.with(
              "pile.diameter: %s m; pile.modulus: %s MPa", between(0.6, 1), between(60, 150));
      default ->
          preformed(
              design, type.equals("driven") ? deal("pile.material") : oneOf("phc steel_pipe"));
    }
  }

  private void preformed(Draft design, String material) {
    design.with("pile.material: %s; pile.diameter: %s m", material, oneOf("0.4 0.5 0.6"));
    switch (material) {
      case "steel_pipe" -> draw(design, "pile.thickness", "pile.corrosion", "pile.grade");
      case "steel_h" ->
          draw(
              design,
              "pile.flange_width",
              "pile.flange_thickness",
              "pile.web_thickness",
              "pile.corrosion",
              "pile.grade");
      case "phc" -> draw(design, "pile.prestress_class");
      default -> concrete(design.put("pile.shape", deal("pile.shape")));
    }
  }

  private void concrete(Draft design) {
    String bars = "pile.reinforcement.";
    draw(design, "pile.concrete_strength", bars + "count", bars + "size", bars + "cover");
    if (chance(0.7)) {
      draw(design, bars + "hoops.size", bars + "hoops.spacing");
    }
  }

  /** Soil over rock, with weak layers anywhere. */
  private void ground(Draft design, String type) {
    draw(design, "ground.water_table");
    boolean profiled = chance(0.4);
    boolean estimated = chance(0.25);
    int count = 3 + random.nextInt(3);
    int rock = chance(0.5) && !type.equals("granular") ? count - 1 - random.nextInt(2) : count;
    double top = 0;
    for (int i = 0; i < count; i++) {
      String soil =
          type.equals("granular")
              ? oneOf("clay clay clay silt")
              : i >= rock
                  ? oneOf("weathered_rock weathered_rock soft_rock hard_rock fractured_rock")
                  : oneOf("clay clay silt sand sand gravel residual_soil");
      double bottom = i == count - 1 ? top + 25 : top + between(2, 7.5);
      Draft layer = layer(soil, type).with("bottom: %s m", bottom);
      double n = layer.number("n");
      if (profiled) {
        readings(design, top, bottom, n);
        layer.remove("n");
      }
      if (estimated && !soil.endsWith("rock")) {
        estimates(layer, n);
      }
      if (i == 0 && chance(0.2)) {
        layer.with("thickness: %s m", bottom);
      }
      if (i == 0 && !profiled && chance(0.2)) {
        layer.put("untested_n", layer.get("n")).remove("n");
      }
      design.add(LAYERS, layer);
      top = bottom;
    }
  }

  private Draft layer(String soil, String type) {
    Draft layer = Draft.of("soil: %s; unit_weight: %s kN/m3", soil, between(17, 20.5));
    if (soil.matches("(soft|hard|fractured)_rock")) {
      layer.with("modulus: %s MPa; friction_angle: 40 deg", between(400, 4000));
      return layer.with("qu: %s MPa; n: 50", between(5, 60));
    }
    boolean fine = soil.matches("clay|silt");
    double n = fine ? between(2, 18) : soil.endsWith("rock") ? between(45, 70) : between(5, 48);
    layer.with("n: %s; modulus: %s MPa", n, n * between(0.8, 1.6));
    if (!soil.equals("clay")) {
      layer.with("friction_angle: %s deg", Math.min(40, 27 + 0.25 * n + between(0, 2)));
    }
    if (soil.equals("clay") || (fine && (type.equals("granular") || chance(0.7)))) {
      layer.with("su: %s kPa", 6 + n * between(4.5, 7));
    }
    return layer;
  }

  private void readings(Draft design, double top, double bottom, double mean) {
    double trend = between(0, 0.5);
    for (double depth = 1.5 * Math.ceil(top / 1.5 + 0.01); depth < bottom; depth += 1.5) {
      double share = 1 + trend * (2 * (depth - top) / (bottom - top) - 1);
      long n = Math.max(1, Math.round(mean * share * between(0.85, 1.15)));
      design.add("ground.spt", Draft.of("depth: %s m; n: %s", depth, n));
    }
  }

  private void estimates(Draft layer, double n) {
    Soil soil = Soil.TYPE.parse(layer.get("soil"));
    for (Estimate estimate : Estimate.ALL) {
      List<String> names = estimate.candidates(soil, n / 2).stream().map(Correlation::id).toList();
      if (layer.has(estimate.property().name()) && !names.isEmpty()) {
        layer.remove(estimate.property().name());
        layer.put(estimate.source().name(), deal(estimate.source().name() + names, names));
      }
    }
  }

  /** A cone's readings, after the strength of each layer. */
  void sounding(Draft design) {
    double depth = 0;
    for (Draft layer : design.list(LAYERS)) {
      double mean = layer.is("soil", "clay|silt") ? between(0.6, 2.5) : between(4, 18);
      for (; depth < layer.number("bottom"); depth += 0.75) {
        double cone = mean * between(0.85, 1.15);
        design.add(
            "ground.cpt",
            Draft.of("depth: %s m; qc: %s MPa; fs: %s kPa", depth, cone, 20 + 6 * cone));
      }
    }
  }

  /** The tip is often near the top of its layer, where the rules have their thresholds. */
  private void place(Draft design, String type) {
    List<Draft> layers = design.list(LAYERS);
    if (type.equals("granular")) {
      design.with("pile.length: %s m", between(5, 12));
      return;
    }
    double head = chance(0.4) ? 0 : chance(0.25) ? between(-3, -0.5) : between(0.5, 4.5);
    double boundary = layers.get(layers.size() - 2 - random.nextInt(2)).number("bottom");
    double tip = Math.max(head + 7, boundary + (chance(0.3) ? between(0.05, 1) : between(1, 7)));
    if (chance(0.2)) {
      design.with("ground.elevation: 20 m; pile.head_elevation: %s m", 20 - head);
    } else {
      design.with("pile.head_depth: %s m", head);
    }
    Draft last = layers.get(layers.size() - 1);
    if (last.is("soil", "(weathered|soft)_rock") && chance(0.3)) {
      design.put("pile.embedment.soil", last.get("soil"));
      draw(design, "pile.embedment.length");
    } else {
      design.with("pile.length: %s m", tip - head);
    }
    if (chance(0.25)) {
      for (String test : List.of("static", "dynamic", "uplift")) {
        if (chance(0.6)) {
          double force = between(0.4, 2) * 3 * onOnePile(design) / (test.equals("uplift") ? 3 : 1);
          design.add(
              "load_tests.results",
              Draft.of(
                  "type: %s; tip_depth: %s m; resistance: %s kN",
                  test, chance(0.5) ? tip : tip + between(-2, 1), force));
        }
      }
    }
  }

  private void layout(Draft design, String type) {
    boolean columns = type.equals("granular");
    String kind = columns ? oneOf("one grid grid") : oneOf("one row grid grid grid list list");
    double spacing = design.number("pile.diameter") * between(2.6, 4.2);
    spacing = type.equals("micropile") ? spacing + 0.5 : spacing;
    if (kind.equals("list")) {
      for (int i = 0, piles = 3 + random.nextInt(4); i < piles; i++) {
        double x = spacing * (i % 3 - 1 + between(0, 0.2));
        double y = spacing * ((i < 2 ? -0.5 : i < 5 ? 0.7 : -0.6) + between(0, 0.1));
        design.add("group.piles", Draft.of("x: %s m; y: %s m", x, y));
      }
    } else if (!kind.equals("one")) {
      design.with(
          "group.rows: %s; group.columns: %s",
          kind.equals("row") ? 1 : 2 + random.nextInt(2), 2 + random.nextInt(2));
      if (chance(0.7) || columns) {
        design.with("group.spacing: %s m", spacing);
      } else {
        design.with("group.spacing.x: %s m; group.spacing.y: %s m", spacing, 1.3 * spacing);
      }
    }
  }

  static int piles(Draft design) {
    double inGrid = design.number("group.rows") * design.number("group.columns");
    return (int) Math.max(1, inGrid + design.list("group.piles").size());
  }

  /** A usual service load, in kN. */
  static double onOnePile(Draft design) {
    double diameter = design.number("pile.diameter");
    return (design.is("pile.type", "granular") ? 200 : 900) * diameter * Math.max(1, diameter);
  }

  private void loads(Draft design) {
    for (String state : Ordinary.ALL.get("loads[].limit_state").words()) {
      boolean extreme = state.equals("extreme");
      if (chance(extreme ? 0.6 : 0.9)) {
        Draft load = actions(design, state.equals("service") ? 1 : 1.3, extreme ? 3 : 1);
        if (chance(0.3)) {
          load.with("permanent_axial: %s kN", 0.7 * load.number("axial"));
        }
        design.add("loads", load.with("name: %s; limit_state: %s", state, state));
      }
    }
    if (chance(0.35)) {
      String state = deal("loads[].limit_state");
      design.add("loads", actions(design, -0.2, 1).with("name: pull; limit_state: %s", state));
    }
    if (piles(design) > 1 && chance(0.15)) {
      design.list("loads").forEach(load -> reactions(load, piles(design), chance(0.5)));
    }
  }

  private Draft actions(Draft design, double weight, double sway) {
    double axial = onOnePile(design) * piles(design) * between(0.5, 1.2);
    Draft load = Draft.of("axial: %s kN", weight * axial);
    double shear = sway * axial * between(0.01, 0.05);
    if (sway > 0 && chance(0.85)) {
      if (chance(0.5)) {
        load.with("shear: %s kN", shear);
      } else {
        load.with("shear_x: %s kN; shear_y: %s kN", shear, shear * between(-1, 1));
      }
      if (chance(0.7)) {
        double moment = shear * design.number("pile.diameter") * Math.sqrt(piles(design));
        load.with(
            "moment_x: %s kN*m; moment_y: %s kN*m",
            moment * between(-2, 2), moment * between(-1, 3));
      }
    }
    return load;
  }

  /** The forces of a mat's analysis, in place of the moments. */
  private void reactions(Draft load, int piles, boolean each) {
    double mean = load.number("axial") / piles;
    load.remove("moment_x", "moment_y", "permanent_axial");
    if (each) {
      List<String> forces = new ArrayList<>();
      for (int i = 0; i < piles; i++) {
        forces.add(Math.round(mean * between(0.6, 1.4)) + " kN");
      }
      load.remove("axial").put("pile_reactions", forces.toString());
    } else {
      double spread = 0.4 * Math.abs(mean);
      load.with("pile_max: %s kN; pile_min: %s kN", mean + spread, mean - spread);
    }
  }

  private void loadCases(Draft design) {
    String rules = oneOf("own code code").equals("own") ? "own" : deal("combinations.code");
    List<String> types =
        rules.equals("kds241211")
            ? List.of("DC", "LL", oneOf("EQ EH"), oneOf("EV SD CR"))
            : List.of("D", "L", oneOf("W E"));
    List<String> names = List.of("Dead", "Live", "Third", "Fourth");
    boolean mat = piles(design) > 1 && oneOf("cap cap cap mat").equals("mat");
    for (int i = 0; i < types.size(); i++) {
      Draft load =
          actions(
              design, i == 0 ? 0.7 : 0.2, i == 0 ? 0.3 : types.get(i).matches("W|E|EQ") ? 2 : 0.5);
      if (mat) {
        reactions(load, piles(design), true);
      }
      if (i == 2) {
        for (String key : List.of("family", "reversible", "spectrum", "permanent")) {
          if (chance(0.4)) {
            load.put(key, deal("load_cases[]." + key));
          }
        }
      }
      design.add("load_cases", load.with("name: %s; type: %s", names.get(i), types.get(i)));
    }
    if (!rules.equals("own")) {
      design.put("combinations.code", rules);
      return;
    }
    for (String state : Ordinary.ALL.get("combinations[].limit_state").words()) {
      String factors =
          state.equals("strength") ? "{ Dead: 1.2, Live: 1.6 }" : "{ Dead: 1, Live: 1, Third: 1 }";
      design.add(
          "combinations",
          Draft.of("name: %s; limit_state: %s; factors: %s", state, state, factors));
    }
  }

  private void analyses(Draft design) {
    if (chance(0.85)) {
      design.put("structure", deal("structure"));
    }
    if (chance(0.3)) {
      draw(design, "downdrag.neutral_plane");
    } else if (chance(0.7)) {
      design.put("downdrag", "none");
    }
    if (chance(0.7)) {
      draw(design, "settlement.limit");
    }
    if (chance(0.7)) {
      design.put(
          "head.method",
          design.is("pile.material", "steel_pipe")
              ? deal("head.method")
              : oneOf("method_a method_b"));
    }
    if (design.is("pile.type", "driven") && chance(0.8)) {
      design.put("axial.clay", deal("axial.clay")).put("axial.sand", deal("axial.sand"));
    }
    design.put("lateral.method", deal("lateral.method"));
    if (design.is("lateral.method", "displacement") && chance(0.6)) {
      batters(design);
    }
    if (design.has("ground.spt") && chance(0.5)) {
      draw(design, "seismic.acceleration");
    }
    for (Draft layer : design.list(LAYERS)) {
      if (layer.is("soil", "sand|silt") && layer.number("bottom") < 10 && chance(0.3)) {
        layer.put("liquefiable", deal(LAYERS + "[].liquefiable"));
      }
    }
  }

  private void batters(Draft design) {
    for (Draft pile : design.list("group.piles")) {
      pile.with("batter_x: %s; batter_y: %s", oneOf("0 1:6 -1:6"), oneOf("0 0 1:6"));
    }
    if (design.number("group.rows") > 1) {
      boolean alongX = oneOf("x y").equals("x");
      double lines = design.number(alongX ? "group.columns" : "group.rows");
      design.put(
          alongX ? "group.batter_x" : "group.batter_y", lines == 2 ? "[0, 1:5]" : "[-1:6, 0, 1:6]");
    }
  }
}
