package io.pilebook.methods.analyses.head;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.methods.analyses.section.PileStructure;
import io.pilebook.methods.steps.Missing;
import io.pilebook.model.PileKeys;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The head of a steel pipe, and the bolts or weld of a composite connection on it. */
record SteelConnection(Joint joint, PileStructure structure) {
  void check(CapConcrete cap, Interaction diagram) {
    joint.sheet().section(Chapter.HEAD, text("head.pipe.title"));
    Optional<Strength> pipe = pipe();
    pipe.ifPresent(diagram::pipe);
    if (!joint.kind().composite()) {
      return;
    }
    joint.sheet().section(Chapter.HEAD, text("head.connection.title"));
    if (joint.kind() == HeadKeys.Kind.COMPOSITE_WELDED) {
      weld(diagram);
    } else {
      Bolts.of(joint)
          .ifPresent(bolts -> bolts(bolts, pipe.orElse(bolts.total()).axial().value(), diagram));
    }
    joint.sheet().section(Chapter.HEAD, text("head.compression.title"));
    Bars.compression(joint, cap).ifPresent(diagram::compression);
  }

  private Optional<Strength> pipe() {
    if (!joint.has("pipe", lackingWithStress(structure.section().missing()))) {
      return Optional.empty();
    }
    Strength pipe =
        Strength.ofPipe(
            structure.section().result().orElseThrow(),
            structure.steel().result().orElseThrow().normal(),
            joint.sheet());
    pipe.check("pipe", joint);
    return Optional.of(pipe);
  }

  private void weld(Interaction diagram) {
    if (joint.has(
        "connection", lackingWithStress(Missing.among(joint.fields(), PileKeys.THICKNESS)))) {
      Strength weld = Strength.ofWeld(joint, structure.steel().result().orElseThrow().normal());
      weld.check("connection", joint);
      tension(weld);
      diagram.connection(weld.moment(), weld.envelope());
    }
  }

  private void bolts(Bolts bolts, double highestForce, Interaction diagram) {
    bolts.check();
    tension(bolts.total());
    diagram.connection(bolts.total().moment(), bolts.envelope(highestForce));
  }

  private void tension(Strength connection) {
    joint.sheet().publish("head.moment", connection.moment());
    joint.sheet().publish("head.tension", connection.axial());
    joint.compare(
        "tension",
        joint.where(HeadForces::pulled),
        Joint.PAPER.table("3"),
        (under, unused) -> new Joint.Comparison(under.tension(), connection.axial()));
  }

  private List<String> lackingWithStress(List<String> keys) {
    return Stream.concat(keys.stream(), structure.steel().missing().stream()).toList();
  }
}
