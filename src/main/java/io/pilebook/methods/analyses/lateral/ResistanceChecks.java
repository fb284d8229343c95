package io.pilebook.methods.analyses.lateral;

import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Check;
import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.reactions.PileForces;
import io.pilebook.methods.analyses.section.YieldMoment;
import io.pilebook.methods.basis.DesignBasis;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.methods.steps.LoadChecks;
import io.pilebook.model.Design;
import io.pilebook.model.Load;
import io.pilebook.model.keys.Fields;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Sets each load against the lateral resistance of one pile, by KDS 2.3-23. */
record ResistanceChecks(Embedment ground, LimitPressure pressure, YieldMoment yieldMoment) {
  private static final String ID = "lateral.resistance";
  private static final Citation EQUATION = KDS.equation("2.3-23");

  static void write(
      Embedment ground, YieldMoment yieldMoment, List<PileForces.Case> bent, Sheet sheet) {
    Design design = ground.design();
    List<PileForces.Case> cases =
        bent.stream().filter(each -> DesignBasis.of(design).checks(each.load())).toList();
    ResistanceChecks checks = new ResistanceChecks(ground, LimitPressure.of(ground), yieldMoment);
    List<String> missing = checks.missing(cases);
    if (!missing.isEmpty()) {
      sheet.notChecked(ID, text("lateral.resistance.unchecked"), missing);
    } else if (!cases.isEmpty()) {
      sheet.section(Chapter.LATERAL, text("lateral.resistance.title"));
      sheet.note(text("lateral.broms.basis"), LimitPressure.BROMS.whole());
      if (!checks.pressure.missing().isEmpty()) {
        sheet.note(text("lateral.broms.cut", Measure.LENGTH.base(checks.pressure.length())));
      }
      if (sheet.isPrinted()) {
        sheet.add(checks.pressure.table());
        checks
            .factors(cases)
            .forEach(
                factor -> sheet.given(factor, checks.basis().cite(Sources.KDS_FACTORS.whole())));
      }
      List<Check> made = LoadChecks.write(cases, checks::check, sheet);
      IntStream.range(0, cases.size())
          .filter(i -> cases.get(i).shear().value() != 0)
          .mapToObj(made::get)
          .max(Comparator.comparingDouble(Check::severity))
          .ifPresent(worst -> sheet.publish("lateral.design", worst.capacity()));
    }
  }

  /** Deep layers need no strength as long as the pile yields before they would move. */
  private List<String> missing(List<PileForces.Case> cases) {
    if (cases.isEmpty()) {
      return List.of();
    }
    List<String> keys =
        new ArrayList<>(YieldMoment.missing(ground.design().fields(), yieldMoment.section()));
    if (pressure.bands().isEmpty()
        || (keys.isEmpty()
            && !pressure.missing().isEmpty()
            && !cases.stream().allMatch(this::yieldsFirst))) {
      keys.addAll(pressure.missing());
    }
    return keys;
  }

  private boolean yieldsFirst(PileForces.Case forces) {

    Variable yields = yieldMoment.under(forces, Sheet.SCRAP);
    return forces.shear().value() == 0
        ? Broms.turningMoment(pressure, Sheet.SCRAP).value() >= yields.value()
        : broms(weakerHead(forces), yields, Sheet.SCRAP).weakest().kind() == Broms.Kind.LONG;
  }

  private Check check(PileForces.Case forces, Sheet sheet) {
    Load load = forces.load();
    Variable yields = yieldMoment.under(forces, sheet);
    if (forces.shear().value() == 0) {
      Expr least = Expr.min(Broms.turningMoment(pressure, sheet), yields);
      Variable design =
          sheet.step(
              "M_R", "lateral.moment.design", reduced(least, load), Measure.MOMENT, EQUATION);
      return Check.ofLoad(
          "lateral.moment", text("lateral.moment"), load.name(), forces.moment(), design, EQUATION);
    }
    Variable ultimate =
        yields.value() > 0
            ? broms(weakerHead(forces), yields, sheet).write(sheet)
            : sheet.given(Variable.of("H_u", "lateral.broms.spent", Measure.FORCE.base(0)));
    DesignBasis basis = basis();
    Variable design =
        sheet.step(
            basis.term("H_R", "H_a"),
            basis.term("lateral.design", "lateral.allowable"),
            reduced(ultimate, load),
            Measure.FORCE,
            basis.cite(EQUATION));
    Citation clause = basis.term(EQUATION, Sources.KDS_ALLOWABLE.clause("4.1.2.1"));
    return Check.ofLoad(ID, text(ID), load.name(), forces.shear(), design, clause);
  }

  /** A free head is never the stronger. */
  private Trial weakerHead(PileForces.Case forces) {
    return new Trial(forces, Restraint.toTry(ground, forces).get(0));
  }

  private Broms broms(Trial trial, Variable yields, Sheet sheet) {
    Variable height = ground.freeLength();
    if (trial.moment().value() > 0) {
      Expr raised = height.plus(trial.moment().over(trial.shear()));
      height = sheet.step("e", "lateral.broms.height", raised, Measure.LENGTH);
    }
    return new Broms(pressure, trial.head(), height, yields);
  }

  private Expr reduced(Expr ultimate, Load load) {
    return basis().reduce(ultimate, factor(load), ground::inGroup);
  }

  private List<Variable> factors(List<PileForces.Case> cases) {
    return cases.stream().map(each -> factor(each.load())).distinct().toList();
  }

  private DesignBasis basis() {
    return DesignBasis.of(ground.design());
  }

  private Variable factor(Load load) {
    Fields fields = ground.design().fields();
    return basis()
        .factor(
            new DesignBasis.Factors(
                () -> Inputs.defaulted(fields, LateralKeys.RESISTANCE_FACTOR, "ϕ_L"),
                () -> Inputs.defaulted(fields, LateralKeys.SAFETY_FACTOR, "F_s"),
                () -> Inputs.defaulted(fields, LateralKeys.EXTREME_SAFETY_FACTOR, "F_s,e")),
            load);
  }
}
