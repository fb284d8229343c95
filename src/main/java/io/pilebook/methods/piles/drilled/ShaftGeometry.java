package io.pilebook.methods.piles.drilled;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.contact.Outline;
import io.pilebook.methods.contact.Tip;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Depths;
import io.pilebook.model.Design;
import io.pilebook.model.PileKeys;
import io.pilebook.model.Slice;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Problem;
import io.pilebook.model.keys.Problems;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.Optional;

/**
 * The bell, socket and casing of a shaft; depths are in m.
 *
 * @param socketTop where the unbroken run of rock that holds the tip begins; the tip if it is in
 *     soil
 * @param casingBottom the foot of a permanent casing; the head if there is none
 */
record ShaftGeometry(
    Design design, Optional<Bell> bell, boolean socketed, double socketTop, double casingBottom) {
  record Bell(Variable diameter, Variable height) {}

  static ShaftGeometry of(Design design) {
    Problems problems = new Problems();
    Optional<Bell> bell =
        design.fields().hasSection("pile.bell")
            ? problems.attempt(() -> bell(design))
            : Optional.empty();
    Optional<Double> casingBottom = problems.attempt(() -> casingBottom(design));
    design
        .fields()
        .given(DrilledKeys.SOCKET_DIAMETER)
        .filter(socket -> Relation.GREATER.holds(socket.value(), design.pile().diameter()))
        .ifPresent(
            unused -> problems.add(misfit(design, DrilledKeys.SOCKET_DIAMETER, PileKeys.DIAMETER)));
    problems.throwIfAny();
    boolean socketed = design.bearingLayer().soil().isBedrock();
    return new ShaftGeometry(
        design,
        bell,
        socketed,
        socketed ? design.entryInto(layer -> layer.soil().isBedrock()) : design.pile().tipDepth(),
        casingBottom.orElseThrow());
  }

  private static Bell bell(Design design) {
    Fields fields = design.fields();
    fields.require(PileKeys.BELL_DIAMETER, PileKeys.BELL_HEIGHT);
    Variable height = Inputs.required(fields, PileKeys.BELL_HEIGHT, "h_b");
    if (height.value() >= design.pile().embeddedLength()) {
      throw fields
          .problem(PileKeys.BELL_HEIGHT, text("drilled.bell.tall"), text("drilled.misfit.hint"))
          .exception();
    }
    return new Bell(
        Inputs.required(fields, PileKeys.BELL_DIAMETER, "D_p").printedAs(Measure.LENGTH), height);
  }

  /** A casing that is longer than the shaft covers all of it, so that trial lengths still work. */
  private static double casingBottom(Design design) {
    Fields fields = design.fields();
    boolean permanent =
        fields.hasSection("pile.casing") && fields.get(DrilledKeys.CASING_PERMANENT);
    double length = permanent ? fields.get(DrilledKeys.CASING_LENGTH).value() : 0;
    return Math.min(Depths.snap(design.pile().headDepth() + length), design.pile().tipDepth());
  }

  static Problem misfit(Design design, Key<?> part, Key<?> whole) {
    return design.fields().problem(part, "drilled.misfit", part.label(), whole.label());
  }

  Variable diameter() {
    return Outline.width(design.pile());
  }

  Variable socketDiameter() {
    return Inputs.optional(design.fields(), DrilledKeys.SOCKET_DIAMETER, "D_s")
        .map(socket -> socket.printedAs(Measure.LENGTH))
        .orElseGet(this::diameter);
  }

  Variable diameterAt(Slice slice) {
    return slice.middle() > socketTop && !cased(slice.middle()) ? socketDiameter() : diameter();
  }

  Variable baseDiameter() {
    return bell.map(Bell::diameter).orElseGet(() -> socketed ? socketDiameter() : diameter());
  }

  double socketLength() {
    return Depths.snap(design.pile().tipDepth() - socketTop);
  }

  boolean cased(double depth) {
    return depth < casingBottom;
  }

  /** The ground within two diameters below the tip, which its formulas look at. */
  List<Slice> belowTip(Sheet sheet) {
    double tip = design.pile().tipDepth();
    double reach = tip + 2 * Math.max(baseDiameter().value(), design.pile().diameter());
    Tip.lookDownTo(design, reach, sheet);
    return design.ground().slices(tip, reach);
  }
}
