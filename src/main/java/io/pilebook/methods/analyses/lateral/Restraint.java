package io.pilebook.methods.analyses.lateral;

import io.pilebook.methods.analyses.reactions.Layout;
import io.pilebook.methods.analyses.reactions.PileForces;
import io.pilebook.model.Design;
import io.pilebook.model.keys.ChoiceType;
import io.pilebook.text.Text;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Whether the head can rotate. It can always sway. */
public enum Restraint {
  FIXED,
  FREE;

  static final ChoiceType<Restraint> TYPE =
      ChoiceType.of(Restraint.class)
          .withSynonyms(
              Map.of(
                  "rigid", FIXED, "고정", FIXED, "강결", FIXED, "hinged", FREE, "자유", FREE, "힌지",
                  FREE));

  /**
   * Whether the head is known to be fixed: the engineer says so, or rows both ways hold the cap. In
   * the displacement method the engineer speaks only of the joint, which turns with a loose cap.
   */
  public static boolean surelyFixed(Design design) {
    return design
        .fields()
        .given(LateralKeys.HEAD)
        .filter(head -> head == FREE || !LateralKeys.byDisplacement(design))
        .map(head -> head == FIXED)
        .orElseGet(() -> design.group().filter(Layout::spreadsBothWays).isPresent());
  }

  /** The cases to analyse for a load. Only a head that rotates passes a moment into the pile. */
  static List<Restraint> toTry(Embedment ground, PileForces.Case forces) {
    if (ground.design().fields().given(LateralKeys.HEAD).equals(Optional.of(FREE))
        || forces.shear().value() == 0) {
      return List.of(FREE);
    }
    return forces.moment().value() == 0 && ground.surelyFixed()
        ? List.of(FIXED)
        : List.of(FREE, FIXED);
  }

  public Text label() {
    return LateralKeys.HEAD.choiceLabel(this);
  }
}
