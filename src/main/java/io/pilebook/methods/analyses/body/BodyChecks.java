package io.pilebook.methods.analyses.body;

import io.pilebook.calc.Check;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.downdrag.Downdrag;
import io.pilebook.methods.analyses.lateral.LateralResponse;
import io.pilebook.methods.analyses.reactions.PileForces;
import io.pilebook.methods.analyses.section.GoverningCode;
import io.pilebook.methods.analyses.section.Reinforcement;
import io.pilebook.methods.analyses.section.SectionProperties;
import io.pilebook.methods.piles.Conventions;
import io.pilebook.model.Design;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Every check of the body that a load enters.
 *
 * @param member absent while the allowable stresses are not known
 * @param critical absent if nothing can buckle
 */
record BodyChecks(
    Design design,
    Conventions pile,
    SectionProperties section,
    Optional<Reinforcement> bars,
    Optional<Member> member,
    Optional<Variable> critical,
    Optional<Downdrag> drag,
    Optional<LateralResponse> response) {

  BodyStrength write(List<PileForces.Case> cases, Sheet sheet) {
    List<BodyForces> loads = cases.stream().map(each -> BodyForces.of(each, response)).toList();
    BodyStrength allowed =
        member
            .map(
                known ->
                    new AllowableChecks(design, pile, section, known, drag)
                        .write(loads, critical, sheet))
            .orElse(new BodyStrength(Optional.empty(), List.of()));
    List<Check> strength = StrengthChecks.write(this, loads, sheet);
    if (GoverningCode.ofBuildings(design.fields())) {
      new BuildingRules(design, section).check(loads, sheet);
    }
    return allowed.compression().isEmpty()
        ? allowed
        : new BodyStrength(
            allowed.allowable(),
            Stream.concat(allowed.compression().stream(), strength.stream()).toList());
  }
}
