package io.pilebook.model;

import static io.pilebook.text.Text.text;

import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Problems;
import io.pilebook.text.Text;
import io.pilebook.units.Amount;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * One pile; lengths are in m.
 *
 * @param diameter the side of a square pile, and the depth of an H section
 * @param headDepth negative when the head stands above the ground
 * @param fields the design's top-level fields, which hold the other {@link PileKeys}
 */
public record Pile(Type type, double diameter, double headDepth, Fields fields) {
  /** The message of a pile too short to reach the ground. */
  public static final String AIRBORNE = "model.pile.airborne";

  public enum Type {
    DRIVEN,
    DRILLED,
    AUGERED,
    MICROPILE,
    GRANULAR;

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }

    public Text label() {
      return Text.text("model.pile." + id());
    }

    Basis usualBasis() {
      return this == AUGERED || this == GRANULAR ? Basis.ALLOWABLE_STRESS : Basis.LIMIT_STATE;
    }

    boolean isDriven() {
      return this == DRIVEN;
    }
  }

  public enum Material {
    STEEL_PIPE,
    STEEL_H,
    PHC,
    CONCRETE;

    public Text label() {
      return Text.text("model.material." + name().toLowerCase(Locale.ROOT));
    }

    public boolean isSteel() {
      return this == STEEL_PIPE || this == STEEL_H;
    }
  }

  public enum Shape {
    ROUND,
    SQUARE
  }

  static Pile from(Levels levels) {
    Fields design = levels.placed();
    design.require(PileKeys.TYPE, PileKeys.DIAMETER);
    Pile pile =
        new Pile(
            design.get(PileKeys.TYPE),
            design.get(PileKeys.DIAMETER).value(),
            levels.belowSurface(design.get(PileKeys.HEAD_DEPTH).value()),
            design);
    Problems problems = new Problems();
    Optional<Double> wall = design.given(PileKeys.THICKNESS).map(Amount::value);
    if (wall.isPresent() && 2 * wall.get() > pile.diameter) {
      problems.add(
          design.problem(
              PileKeys.THICKNESS, text("model.pile.wall"), text("model.pile.check_units")));
    }
    if (wall.isPresent()
        && design
            .given(PileKeys.CORROSION)
            .filter(loss -> loss.value() >= wall.get())
            .isPresent()) {
      problems.add(
          design.problem(
              PileKeys.CORROSION, text("model.pile.corroded"), text("model.pile.check_units")));
    }
    for (Key<Amount> around : List.of(PileKeys.HOLE_DIAMETER, PileKeys.BELL_DIAMETER)) {
      if (design
          .unrecorded()
          .given(around)
          .filter(size -> Depths.snap(size.value() - pile.diameter) < 0)
          .isPresent()) {
        problems.add(
            design.problem(
                around,
                text("model.pile.narrower", around.label()),
                text("model.pile.check_units")));
      }
    }
    if (design.get(PileKeys.SHAPE) == Shape.SQUARE
        && (pile.type != Type.DRIVEN
            || pile.material().filter(made -> made != Material.CONCRETE).isPresent())) {
      problems.add(design.problem(PileKeys.SHAPE, "model.pile.square"));
    }
    if (design.has(PileKeys.LENGTH) && pile.tipDepth() <= 0) {
      problems.add(design.problem(PileKeys.LENGTH, AIRBORNE));
    }
    problems.throwIfAny();
    return pile;
  }

  /** As given; a drilled shaft is concrete and a micropile a steel pipe unless said otherwise. */
  public Optional<Material> material() {
    return fields
        .given(PileKeys.MATERIAL)
        .or(
            () ->
                switch (type) {
                  case DRILLED -> Optional.of(Material.CONCRETE);
                  case MICROPILE -> Optional.of(Material.STEEL_PIPE);
                  default -> Optional.empty();
                });
  }

  public boolean isH() {
    return material().equals(Optional.of(Material.STEEL_H));
  }

  public boolean isSquare() {
    return fields.get(PileKeys.SHAPE) == Shape.SQUARE;
  }

  /** Head to tip. A head connection alone needs none, so this may ask for it. */
  public double length() {
    return fields.get(PileKeys.LENGTH).value();
  }

  public double tipDepth() {
    return Depths.snap(headDepth + length());
  }

  /** The depth where the pile enters the ground. */
  public double shaftTop() {
    return Math.max(0, headDepth);
  }

  public double embeddedLength() {
    return Depths.snap(tipDepth() - shaftTop());
  }

  /** The length that stands above the ground. */
  public double freeLength() {
    return Math.max(0, -headDepth);
  }

  /** The width that meets the ground: the hole of a micropile, else the pile itself. */
  public double groundWidth() {
    return type == Type.MICROPILE ? fields.get(PileKeys.HOLE_DIAMETER).value() : diameter;
  }

  /** Whether it has a body that carries load, and is not a column of improved ground. */
  public boolean hasBody() {
    return type != Type.GRANULAR;
  }

  /** Whether its body is concrete that is poured in the ground. */
  public boolean castInPlace() {
    return type == Type.DRILLED;
  }

  /** Whether its body is a steel core in a grouted hole. */
  public boolean grouted() {
    return type == Type.MICROPILE;
  }
}
