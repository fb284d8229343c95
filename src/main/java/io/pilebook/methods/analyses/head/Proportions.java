package io.pilebook.methods.analyses.head;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.expression.Relation;
import io.pilebook.model.Design;
import io.pilebook.model.GroupKeys;
import io.pilebook.model.Pile;
import io.pilebook.model.PileKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Problems;
import io.pilebook.text.Text;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.List;

/** Refuses parts that cannot fit, and counts that the formulas do not cover. */
final class Proportions {
  private final Fields fields;
  private final Problems problems = new Problems();

  private Proportions(Fields fields) {
    this.fields = fields;
  }

  static void verify(Design design, HeadKeys.Kind kind) {
    Proportions proportions = new Proportions(design.fields().unrecorded());
    Pile pile = design.pile();
    if (kind.composite()) {
      proportions.composite(pile, kind);
    }
    if (kind == HeadKeys.Kind.METHOD_A) {
      design
          .fields()
          .given(HeadKeys.EMBEDMENT)
          .ifPresent(depth -> proportions.atMost(HeadKeys.PULLOUT_DEPTH, depth));
    } else {
      proportions.atMost(HeadKeys.ANCHOR_CIRCLE, widestCircle(design));
    }
    Amount radius = Measure.SIZE.base(pile.diameter() / 2);
    for (Key<Amount> edge : List.of(HeadKeys.CAP_EDGE, GroupKeys.EDGE_DISTANCE)) {
      if (design
          .fields()
          .given(edge)
          .filter(distance -> Relation.AT_MOST.holds(distance.value(), radius.value()))
          .isPresent()) {
        proportions.refuse(edge, text("head.error.edge", radius), "head.error.edge.hint");
      }
    }
    proportions.problems.throwIfAny();
  }

  /** Anchor bars stand in the pile, or at the furthest are welded to its face. */
  private static Amount widestCircle(Design design) {
    Fields fields = design.fields().unrecorded();
    double bar =
        fields.given(HeadKeys.ANCHOR_SIZE).map(size -> size.diameter("d").value()).orElse(0.0);
    double onFace = design.pile().diameter() + bar;
    double column = fields.given(HeadKeys.VIRTUAL_DIAMETER).map(Amount::value).orElse(onFace);
    return Measure.SIZE.base(Math.min(onFace, column));
  }

  private void composite(Pile pile, HeadKeys.Kind kind) {
    if (pile.material().filter(material -> material != Pile.Material.STEEL_PIPE).isPresent()) {
      refuse(HeadKeys.METHOD, text("head.error.not_pipe"), "head.error.not_pipe.hint");
    }
    atMost(
        HeadKeys.PLATE_AREA,
        Measure.SECTION_AREA.base(Math.PI * pile.diameter() * pile.diameter() / 4));
    if (kind == HeadKeys.Kind.COMPOSITE_WELDED) {
      return;
    }
    double wall = fields.given(PileKeys.THICKNESS).map(Amount::value).orElse(0.0);
    atMost(HeadKeys.SUPPORT_ARM, Measure.SIZE.base(pile.diameter() - 2 * wall));
    for (Key<Integer> count : List.of(HeadKeys.BOLT_COUNT, HeadKeys.SUPPORT_COUNT)) {
      if (fields.given(count).filter(number -> number % 2 != 0).isPresent()) {
        refuse(count, text("head.error.odd"), "head.error.odd.hint");
      }
    }
    if (fields.has(HeadKeys.BOLT_DIAMETER)
        && fields.given(HeadKeys.BOLT_COUNT).orElse(0) > mostBolts(fields)) {
      refuse(HeadKeys.BOLT_COUNT, text("head.error.crowded"), "model.pile.check_units");
    }
  }

  /** So many would touch one another around the pipe. */
  static int mostBolts(Fields fields) {
    double around =
        Math.PI
            * fields.get(PileKeys.DIAMETER).value()
            / fields.get(HeadKeys.BOLT_DIAMETER).value();
    return Math.min(HeadKeys.MOST_FASTENERS, (int) around);
  }

  private void atMost(Key<Amount> key, Amount limit) {
    if (fields
        .given(key)
        .filter(given -> Relation.GREATER.holds(given.value(), limit.value()))
        .isPresent()) {
      refuse(key, text("head.error.large", key.label(), limit), "model.pile.check_units");
    }
  }

  private void refuse(Key<?> key, Text message, String hint) {
    problems.add(fields.problem(key, message, text(hint)));
  }
}
