package io.pilebook.methods.analyses.head;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Check;
import io.pilebook.calc.Citation;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.head.Joint.Comparison;
import io.pilebook.methods.materials.BarSize;
import io.pilebook.model.keys.Key;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The axial strength and the anchorage of the bars that hold a pile by method B. */
final class Bars {
  private static final List<Key<?>> ANCHORS =
      List.of(HeadKeys.ANCHOR_COUNT, HeadKeys.ANCHOR_SIZE, HeadKeys.ANCHOR_STRESS);

  private Bars() {}

  /** What the top plate and both sets of bars pass into a pipe, with no bond on its fill. */
  static Optional<Variable> compression(Joint joint, CapConcrete cap) {
    if (!joint.has(
        "compression",
        HeadKeys.PLATE_AREA,
        joint.sourceOf(HeadKeys.BEARING),
        HeadKeys.ANCHOR_COUNT,
        HeadKeys.ANCHOR_SIZE,
        HeadKeys.ANCHOR_STRESS,
        HeadKeys.SUPPORT_COUNT,
        HeadKeys.SUPPORT_SIZE,
        HeadKeys.SUPPORT_STRESS)) {
      return Optional.empty();
    }
    Citation citation = Joint.PAPER.section("5.2");
    Expr plate = cap.bearing().times(joint.input(HeadKeys.PLATE_AREA, "A_pl"));
    Expr support =
        joint
            .count(HeadKeys.SUPPORT_COUNT, "n_s")
            .times(joint.fields().get(HeadKeys.SUPPORT_SIZE).area("A_ss"))
            .times(joint.input(HeadKeys.SUPPORT_STRESS, "f_ssa"));
    Variable allowable =
        joint
            .sheet()
            .step(
                "C_a",
                "head.compression",
                plate.plus(anchorForce(joint)).plus(support),
                Measure.FORCE,
                citation);
    joint.sheet().publish("head.compression", allowable);
    joint.compare(
        "compression",
        joint.where(HeadForces::compressed),
        citation,
        (under, unused) -> new Comparison(under.largest(), allowable));
    return Optional.of(allowable);
  }

  static void check(Joint joint) {
    joint.sheet().section(Chapter.HEAD, text("head.bars.title"));
    tension(joint);
    Map<Key<BarSize>, Variable> needed = new HashMap<>();
    anchorage(joint, "anchorage_cap", HeadKeys.ANCHOR_IN_CAP, needed);
    if (joint.kind().composite()) {
      anchorage(joint, "anchorage_support", HeadKeys.SUPPORT_LENGTH, needed);
    } else {
      anchorage(joint, "anchorage_pile", HeadKeys.ANCHOR_IN_PILE, needed);
    }
  }

  private static void tension(Joint joint) {
    List<HeadForces> loads = joint.where(HeadForces::pulled);
    boolean wanted = !loads.isEmpty() || ANCHORS.stream().allMatch(joint.fields()::has);
    if (wanted && joint.has("anchor_tension", ANCHORS.toArray(Key<?>[]::new))) {
      Citation citation = Joint.CODE;
      Variable allowable =
          joint.sheet().step("T_ra", "head.anchor.tension", anchorForce(joint), Measure.FORCE);
      joint.sheet().publish("head.anchor_tension", allowable);
      joint.compare(
          "anchor_tension",
          loads,
          citation,
          (under, unused) -> new Comparison(under.tension(), allowable));
    }
  }

  private static Expr anchorForce(Joint joint) {
    return joint
        .count(HeadKeys.ANCHOR_COUNT, "n_r")
        .times(joint.fields().get(HeadKeys.ANCHOR_SIZE).area("A_b"))
        .times(joint.input(HeadKeys.ANCHOR_STRESS, "f_sa"));
  }

  /** {@code needed} keeps each kind of bar's length, which serves both of its ends. */
  private static void anchorage(
      Joint joint, String check, Key<Amount> length, Map<Key<BarSize>, Variable> needed) {
    boolean support = length.equals(HeadKeys.SUPPORT_LENGTH);
    Key<BarSize> size = support ? HeadKeys.SUPPORT_SIZE : HeadKeys.ANCHOR_SIZE;
    Key<Amount> stress = support ? HeadKeys.SUPPORT_STRESS : HeadKeys.ANCHOR_STRESS;
    if (!joint.has(check, size, stress, length, HeadKeys.BOND)) {
      return;
    }
    Variable least =
        needed.computeIfAbsent(size, unused -> bondLength(joint, size, stress, support));
    joint
        .sheet()
        .add(
            Check.atLeast(
                "head." + check,
                text("head.check." + check),
                joint.input(length, length.equals(HeadKeys.ANCHOR_IN_CAP) ? "L_dc" : "L_dp"),
                least,
                Joint.CODE));
  }

  /** The length over which uniform bond develops a bar's allowable force. */
  private static Variable bondLength(
      Joint joint, Key<BarSize> size, Key<Amount> stress, boolean support) {
    BarSize bar = joint.fields().get(size);
    Expr force =
        joint.input(stress, support ? "f_ssa" : "f_sa").times(bar.area(support ? "A_ss" : "A_b"));
    Expr grip =
        joint
            .input(HeadKeys.BOND, "τ_0a")
            .times(Expr.pi())
            .times(bar.diameter(support ? "d_ss" : "d_r"));
    String symbol = support ? "L_0s" : "L_0";
    return joint.sheet().step(symbol, "head.anchorage.needed", force.over(grip), Measure.SIZE);
  }
}
