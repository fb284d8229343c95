package io.pilebook.methods.piles.drilled;

import static io.pilebook.testing.Designs.calculate;

import io.pilebook.calc.Block;
import io.pilebook.calc.Calculation;
import io.pilebook.calc.Sheet;
import io.pilebook.methods.basis.AxialResistance;
import io.pilebook.testing.Designs;
import java.util.List;
import java.util.stream.Stream;

/** Designs of a 1 m shaft in dry ground of 20 kN/m³. */
final class Shafts {
  private Shafts() {}

  /** Layers are separated by semicolons. */
  static String shaft(String layers, String pile, String rest) {
    StringBuilder file = new StringBuilder("ground:\n  water_table: none\n  layers:\n");
    Stream.of(layers.split(";", -1))
        .forEach(
            layer -> file.append("    - { unit_weight: 20 kN/m3, ").append(layer).append(" }\n"));
    return file
        + "pile: { type: drilled, diameter: 1 m, concrete_strength: 30 MPa, "
        + pile
        + " }\n"
        + rest;
  }

  static AxialResistance resistance(String design) {
    calculate(design);
    return new DrilledMethod().compression(Designs.design(design), new Sheet());
  }

  static List<String> departures(Calculation result) {
    return Designs.blocks(result, Block.Note.class)
        .filter(note -> note.kind() == Block.Note.Kind.DEPARTURE)
        .map(note -> note.text().key())
        .toList();
  }
}
