package io.pilebook.methods.analyses.displacement;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.lateral.ElasticPile;
import io.pilebook.methods.analyses.lateral.Restraint;
import java.util.List;

/**
 * The cap's supports under normal or under seismic loads.
 *
 * @param caps one for each joint that is solved; the first is the one that the design has
 */
record Supports(ElasticPile pile, HeadSprings rigid, HeadSprings hinged, List<CapOnSprings> caps) {
  static Supports write(
      List<Leg> legs,
      List<Restraint> joints,
      Variable axial,
      ElasticPile pile,
      Variable freeLength,
      Sheet sheet) {
    HeadSprings rigid = HeadSprings.rigid(axial, pile, freeLength, sheet);
    HeadSprings hinged = rigid.hinged(sheet);
    return new Supports(
        pile,
        rigid,
        hinged,
        joints.stream()
            .map(
                joint ->
                    new CapOnSprings(legs, joint, joint == Restraint.FIXED ? rigid : hinged, pile))
            .toList());
  }

  CapOnSprings designed() {
    return caps.get(0);
  }
}
