package io.pilebook.methods.analyses.lateral;

import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Check;
import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.reactions.Tripod;
import io.pilebook.methods.analyses.section.SectionProperties;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.methods.steps.LoadChecks;
import io.pilebook.model.Design;
import io.pilebook.model.Load;
import io.pilebook.model.PileKeys;
import io.pilebook.model.Structure;
import io.pilebook.model.keys.Fields;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** Holds the head's displacement under service loads to its limit. */
final class DisplacementChecks {
  static final String ID = "lateral.displacement";
  private static final Citation CLAUSE = KDS.clause("2.2(2)");
  private static final Amount CODE_LIMIT = Measure.SIZE.base(0.038);
  private static final Amount BUILDING_LIMIT = Measure.SIZE.base(0.025);

  private DisplacementChecks() {}

  /** Only a p–y analysis may go beyond the code's limit. */
  static void refuseLooseLimit(Design design) {
    Fields fields = design.fields();
    boolean loose =
        fields
            .given(LateralKeys.DISPLACEMENT_LIMIT)
            .filter(limit -> Relation.GREATER.holds(limit.value(), CODE_LIMIT.value()))
            .isPresent();
    if (loose
        && (fields.get(LateralKeys.METHOD) != LateralKeys.Springs.PY || Tripod.applies(design))) {
      throw fields.refusal(LateralKeys.DISPLACEMENT_LIMIT, "lateral.limit.loose", CODE_LIMIT);
    }
  }

  /** Checks those of the loads that are service loads; {@code displacement} may write steps. */
  static void write(
      Design design,
      List<Load> loads,
      BiFunction<Load, Sheet, Variable> displacement,
      Sheet sheet) {
    List<Load> service =
        loads.stream().filter(load -> load.limitState() == Load.LimitState.SERVICE).toList();
    if (service.isEmpty()) {
      return;
    }
    sheet.section(Chapter.LATERAL, text("lateral.limit.title"));
    if (Tripod.applies(design)) {
      sheet.note(text("lateral.tripod.basis"));
    }
    Variable limit = limit(design.fields(), sheet);
    LoadChecks.write(
            service,
            (load, page) ->
                Check.ofLoad(
                    ID, text(ID), load.name(), displacement.apply(load, page), limit, CLAUSE),
            sheet)
        .stream()
        .map(Check::demand)
        .max(Comparator.comparingDouble(Variable::value))
        .ifPresent(largest -> sheet.publish(ID, largest));
  }

  private static Variable limit(Fields fields, Sheet sheet) {
    Optional<Variable> own = Inputs.override(fields, LateralKeys.DISPLACEMENT_LIMIT, "y_a");
    if (own.isPresent()) {
      if (Relation.GREATER.holds(own.get().value(), CODE_LIMIT.value())) {
        sheet.warn(text("lateral.limit.beyond", CODE_LIMIT));
      }
      return sheet.given(own.get());
    }
    boolean building = Structure.of(fields) == Structure.BUILDING;
    return sheet.given(
        Inputs.tabulated(
            "y_a",
            "lateral.key.lateral.displacement_limit",
            building ? BUILDING_LIMIT : CODE_LIMIT),
        building ? Sources.KDS_BUILDINGS.clause("4.5.3") : CLAUSE);
  }

  /** The sway of a tripod whose legs strain over their whole length, by virtual work. */
  static Variable ofTripod(Design design, SectionProperties section, Load load, Sheet sheet) {
    Variable angle = Inputs.required(design.fields(), PileKeys.BATTER, "θ");
    Variable shear =
        Variable.of(
            "H",
            "lateral.tripod.shear",
            Measure.FORCE.base(Math.abs(load.shear()) / design.pileCount()));
    Expr stiffness =
        section
            .modulus()
            .times(3)
            .times(section.area())
            .times(angle.sin().squared())
            .times(angle.cos());
    Expr sway =
        shear
            .times(2)
            .times(Inputs.required(design.fields(), PileKeys.LENGTH, "L"))
            .over(stiffness);
    return sheet.step("y_0", ID, sway, Measure.SIZE);
  }
}
