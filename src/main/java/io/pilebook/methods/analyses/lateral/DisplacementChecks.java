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
import io.pilebook.text.Text;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Holds the head's displacement under service and extreme loads to their limits. */
final class DisplacementChecks {
  static final String ID = "lateral.displacement";
  private static final String EXTREME_ID = "lateral.extreme_displacement";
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

  /** Checks the service and extreme loads among these; {@code displacement} may write steps. */
  static void write(
      Design design,
      List<Load> loads,
      BiFunction<Load, Sheet, Variable> displacement,
      Sheet sheet) {
    sheet.section(Chapter.LATERAL, text("lateral.limit.title"));
    List<Load> service = those(loads, Load.LimitState.SERVICE);
    List<Load> extreme = those(loads, Load.LimitState.EXTREME);
    Optional<Variable> extremeLimit =
        extreme.stream().findFirst().flatMap(load -> limitOf(design, load));
    if (Tripod.applies(design) && (!service.isEmpty() || extremeLimit.isPresent())) {
      sheet.note(text("lateral.tripod.basis"));
    }
    if (!service.isEmpty()) {
      check(ID, service, displacement, limit(design, sheet), CLAUSE, sheet);
    }
    if (extremeLimit.isPresent()) {
      check(EXTREME_ID, extreme, displacement, sheet.given(extremeLimit.get()), null, sheet);
    } else if (!extreme.isEmpty()) {
      sheet.notChecked(
          EXTREME_ID,
          text("lateral.extreme_displacement.unchecked"),
          LateralKeys.EXTREME_DISPLACEMENT_LIMIT.path());
    }
  }

  private static List<Load> those(List<Load> loads, Load.LimitState state) {
    return loads.stream().filter(load -> load.limitState() == state).toList();
  }

  private static void check(
      String id,
      List<Load> loads,
      BiFunction<Load, Sheet, Variable> displacement,
      Variable limit,
      @Nullable Citation clause,
      Sheet sheet) {
    LoadChecks.write(
            loads,
            (load, page) ->
                Check.ofLoad(
                    id, text(id), load.name(), displacement.apply(load, page), limit, clause),
            sheet)
        .stream()
        .map(Check::demand)
        .max(Comparator.comparingDouble(Variable::value))
        .ifPresent(largest -> sheet.publish(id, largest));
  }

  static Optional<Variable> limitOf(Design design, Load load) {
    return switch (load.limitState()) {
      case SERVICE -> Optional.of(limit(design, Sheet.SCRAP));
      case EXTREME ->
          Inputs.override(design.fields(), LateralKeys.EXTREME_DISPLACEMENT_LIMIT, "y_a,e");
      case STRENGTH -> Optional.empty();
    };
  }

  private static Variable limit(Design design, Sheet sheet) {
    Optional<Variable> own =
        Inputs.override(design.fields(), LateralKeys.DISPLACEMENT_LIMIT, "y_a");
    if (own.isPresent()) {
      if (Relation.GREATER.holds(own.get().value(), CODE_LIMIT.value())) {
        sheet.warn(text("lateral.limit.beyond", CODE_LIMIT));
      }
      return sheet.given(own.get());
    }
    Text name = LateralKeys.DISPLACEMENT_LIMIT.label();
    if (design.structure() == Structure.RAILWAY_BRIDGE) {
      Expr byWidth = Inputs.required(design.fields(), PileKeys.DIAMETER, "D").times(0.01);
      return sheet.step(
          "y_a",
          name,
          Expr.max(byWidth, Expr.constant(15, Unit.MM)),
          Measure.SIZE,
          Sources.KDS_FACTORS.clause("3.3.2.2"));
    }
    boolean building = design.structure() == Structure.BUILDING;
    return sheet.given(
        Inputs.tabulated("y_a", name, building ? BUILDING_LIMIT : CODE_LIMIT),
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
