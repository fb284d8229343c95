package io.pilebook.methods.analyses.section;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.codes.AllowableSteel;
import io.pilebook.methods.steps.Finding;
import io.pilebook.model.Design;
import io.pilebook.model.Pile;
import io.pilebook.model.keys.Fields;
import java.util.Optional;

/** The pile as a member. It is written once, before the analyses that share it. */
public record PileStructure(
    Finding<SectionProperties> section,
    Finding<Reinforcement> bars,
    Finding<AllowableSteel> steel) {
  /**
   * With {@code pipeHead}, the head connection needs the steel's allowable stress, whatever the
   * body does.
   */
  public static PileStructure of(
      Design design, Optional<Variable> narrowing, boolean pipeHead, Sheet sheet) {
    Fields fields = design.fields();
    Pile pile = design.pile();
    Finding<SectionProperties> section =
        design.hasGround() || pipeHead
            ? SectionProperties.of(pile, narrowing, sheet)
            : Finding.notApplicable();
    Optional<SectionProperties> known = section.result();
    boolean steelBody =
        design.hasGround()
            && pile.material().filter(Pile.Material::isSteel).isPresent()
            && !isCasing(pile);
    return new PileStructure(
        section,
        known.map(each -> Reinforcement.of(fields, each, sheet)).orElse(Finding.notApplicable()),
        steelBody || pipeHead
            ? GoverningCode.steel(fields, known.isPresent() || pipeHead ? sheet : Sheet.SCRAP)
            : Finding.notApplicable());
  }

  /** A pipe in a grouted hole, whose stresses have rules of their own. */
  public static boolean isCasing(Pile pile) {
    return pile.grouted() && pile.material().equals(Optional.of(Pile.Material.STEEL_PIPE));
  }
}
