package io.pilebook.methods.analyses.section;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.reactions.PileForces;
import io.pilebook.methods.materials.Prestress;
import io.pilebook.methods.materials.SectionKeys;
import io.pilebook.methods.materials.SteelGrade;
import io.pilebook.methods.materials.Stresses;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.methods.steps.Missing;
import io.pilebook.model.PileKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The moment at which the pile stops being elastic, under the axial forces of one load. */
public record YieldMoment(Fields fields, SectionProperties section, Optional<Reinforcement> bars) {
  public static List<String> missing(Fields fields, SectionProperties section) {
    if (fields.has(SectionKeys.YIELD_MOMENT)) {
      return List.of();
    }
    return switch (section.material()) {
      case STEEL_PIPE, STEEL_H ->
          SteelGrade.yieldOf(fields).isPresent() ? List.of() : List.of(SectionKeys.GRADE.path());
      case PHC -> Prestress.missing(fields);
      case CONCRETE ->
          Stream.of(
                  Missing.among(fields, PileKeys.CONCRETE_STRENGTH), Reinforcement.missing(fields))
              .flatMap(List::stream)
              .toList();
    };
  }

  /** Zero when the axial force alone uses the section up. */
  public Variable under(PileForces.Case forces, Sheet sheet) {
    Optional<Variable> own = Inputs.written(fields, SectionKeys.YIELD_MOMENT, "M_yield", sheet);
    if (own.isPresent()) {
      return own.get();
    }
    return switch (section.material()) {
      case STEEL_PIPE, STEEL_H -> steel(forces, sheet);
      case PHC -> prestressed(forces, sheet);
      case CONCRETE -> reinforced(forces, sheet);
    };
  }

  private Variable steel(PileForces.Case forces, Sheet sheet) {
    Expr axial =
        forces.largest().value() >= -forces.smallest().value()
            ? forces.largest()
            : forces.smallest().abs();
    Expr reserve = SteelGrade.yieldOf(fields).orElseThrow().minus(axial.over(section.area()));
    return fromReserve("section.yield_moment", reserve, sheet);
  }

  private Variable prestressed(PileForces.Case forces, Sheet sheet) {
    Prestress concrete = Prestress.of(fields);
    Expr opening = concrete.effective().plus(forces.smallest().over(section.area()));
    Expr crushing =
        concrete
            .strength()
            .times(Stresses.CRUSHING)
            .minus(concrete.effective())
            .minus(forces.largest().over(section.area()));
    return fromReserve("section.yield_moment.phc", Expr.min(opening, crushing), sheet);
  }

  private Variable fromReserve(String description, Expr reserve, Sheet sheet) {
    Expr stress = reserve.value() > 0 ? reserve : Expr.max(reserve, Expr.constant(0, Unit.MPA));
    return sheet.step(
        "M_yield", description, stress.times(section.sectionModulus()), Measure.MOMENT);
  }

  private Variable reinforced(PileForces.Case forces, Sheet sheet) {
    Reinforcement ring = bars.orElseThrow();
    Expr crushing =
        Inputs.required(fields, PileKeys.CONCRETE_STRENGTH, "f_ck").times(Stresses.CRUSHING);
    CrackedWorking cracked = ring.cracked();
    Variable axial = forces.smallest();
    double least =
        cracked.section().momentAt(axial.value(), crushing.value(), ring.strength().value());
    if (forces.largest().value() != axial.value()) {
      double other =
          cracked
              .section()
              .momentAt(forces.largest().value(), crushing.value(), ring.strength().value());
      axial = other < least ? forces.largest() : axial;
      least = Math.min(least, other);
    }
    sheet.note(
        text(
            "section.yield_moment.cracked", forces.smallest().amount(), forces.largest().amount()));
    Variable moment =
        Variable.of("M_yield", "section.yield_moment", Measure.MOMENT.base(least))
            .from(Variable.Origin.CALCULATED);
    if (least == 0) {
      return sheet.given(moment);
    }
    CrackedSection.State state = cracked.section().under(axial.value(), least);
    cracked.write(state, axial, sheet.given(moment), sheet);
    CrackedWorking.Plane plane = CrackedWorking.Plane.of(state);
    if (state.concrete() / crushing.value() > state.steelTension() / ring.strength().value()) {
      sheet.step("f_c", "section.yield_moment.concrete", cracked.concrete(plane), Measure.STRENGTH);
    } else {
      sheet.step("f_s", "section.yield_moment.bars", cracked.bars(plane), Measure.STRENGTH);
    }
    return moment;
  }
}
