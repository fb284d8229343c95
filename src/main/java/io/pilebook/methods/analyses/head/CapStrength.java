package io.pilebook.methods.analyses.head;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Check;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.model.keys.Key;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Bearing and punching of the cap under factored loads, on the areas that {@link Cap} takes. */
record CapStrength(FactoredJoint factored, Cap cap, CapConcrete concrete) {
  void check() {
    Joint joint = factored.joint();
    List<HeadForces> pushed = factored.where(HeadForces::compressed);
    if (begins("bearing", pushed, cap.areaKey())) {
      Variable area = cap.bearingArea();
      // The bridge code's spread, which is the narrower.
      Optional<Variable> spread = concrete.spread(above -> above, null);
      factored.byWorstCode(
          pushed,
          (under, code, page) ->
              compare(
                  "bearing",
                  under,
                  "f_cv",
                  under.largest().over(area),
                  code.bearing(factored.capStrength(), spread, page),
                  page));
    }
    if (begins("punching", pushed, HeadKeys.CAP_ABOVE)) {
      punch("punching", pushed, HeadForces::largest, concrete.above(), "τ_v");
    }
    List<HeadForces> pulled = factored.where(HeadForces::pulled);
    if (joint.kind() == HeadKeys.Kind.METHOD_A
        && begins("pullout", pulled, HeadKeys.PULLOUT_DEPTH)) {
      pullOut(pulled, joint.input(HeadKeys.PULLOUT_DEPTH, "h_t"));
    }
    List<HeadForces> pressed = factored.where(cap::bearsSideways);
    if (begins("side_bearing", pressed, cap.embedmentKey())) {
      factored.byWorstCode(
          pressed,
          (under, code, page) ->
              compare(
                  "side_bearing",
                  under,
                  "f_ch",
                  cap.sideStress(under),
                  code.bearing(factored.capStrength(), Optional.empty(), page),
                  page));
    }
    List<HeadForces> sheared = factored.where(HeadForces::sheared);
    if (begins("edge_punching", sheared, cap.edgeKey(), cap.embedmentKey())) {
      Variable cover = cap.cover(joint.edge().orElseThrow(), joint.sheet());
      Variable faces =
          joint.sheet().step("b_h", "head.strength.wedge", cap.wedge(cover), Measure.SIZE);
      factored.byWorstCode(
          sheared,
          (under, code, page) ->
              compare(
                  "edge_punching",
                  under,
                  "τ_h",
                  under.shear().over(faces.times(cover)),
                  code.breakout(factored.capStrength(), cover, faces, page),
                  page));
    }
  }

  private boolean begins(String check, List<HeadForces> loads, Key<?>... keys) {
    if (loads.isEmpty()) {
      return false;
    }
    factored.joint().sheet().section(Chapter.HEAD, FactoredJoint.title(check));
    boolean strength = factored.has(HeadKeys.CAP_STRENGTH);
    return factored.has(keys) && strength;
  }

  private void punch(
      String check,
      List<HeadForces> loads,
      Function<HeadForces, Variable> force,
      Variable depth,
      String symbol) {
    factored.byWorstCode(
        loads,
        (under, code, page) -> {
          double widths = 2 * code.punchingReach();
          Variable perimeter =
              cap.perimeter("b_u", widths == 1 ? depth : depth.times(widths), page);
          return compare(
              check,
              under,
              symbol,
              force.apply(under).over(perimeter.times(depth)),
              code.punching(factored.capStrength(), depth, perimeter, page),
              page);
        });
  }

  private void pullOut(List<HeadForces> loads, Variable depth) {
    punch("pullout", loads, HeadForces::tension, depth, "τ_t");
    factored.joint().sheet().remark(text("head.pullout.remark"), null);
  }

  private static Check compare(
      String check, HeadForces under, String symbol, Expr stress, Variable strength, Sheet sheet) {
    Variable demand = sheet.step(symbol, "head.stress." + check, stress, Measure.STRENGTH);
    return Check.ofLoad(
        FactoredJoint.id(check),
        FactoredJoint.title(check),
        under.load().name(),
        demand,
        strength,
        null);
  }
}
