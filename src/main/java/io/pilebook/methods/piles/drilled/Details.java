package io.pilebook.methods.piles.drilled;

import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Check;
import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.MathFunction;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.contact.Batter;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.methods.steps.Missing;
import io.pilebook.model.Design;
import io.pilebook.model.PileKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Key;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;
import java.util.Optional;

/** The numeric rules of 3.1 and 3.5 that concern one shaft. */
final class Details {
  private static final double LEAST_TOE = 0.15;

  private final ShaftGeometry shaft;
  private final Fields fields;
  private final Sheet sheet;
  private final Variable diameter;

  Details(ShaftGeometry shaft, Sheet sheet) {
    this.shaft = shaft;
    this.fields = shaft.design().fields();
    this.sheet = sheet;
    this.diameter = shaft.diameter().printedAs(Measure.SIZE);
  }

  static boolean passesExpansiveSoil(Design design) {
    return design.shaftSlices().stream()
        .anyMatch(slice -> slice.layer().fields().get(DrilledKeys.EXPANSIVE));
  }

  void check() {
    sheet.section(Chapter.RULES, text("drilled.rules.title"));
    if (shaft.socketed() && fields.hasSection("pile.casing")) {
      socket();
    }
    if (fields.get(DrilledKeys.MANUAL_INSPECTION)) {
      Variable narrowest = shaft.socketed() ? shaft.socketDiameter() : diameter;
      atLeast("inspection_diameter", narrowest, size("D_min", 0.75), "3.5(1)");
    }
    column();
    if (fields.get(DrilledKeys.CASING_SHARES_LOAD)) {
      casing();
    }
    aggregate();
    shaft.bell().ifPresent(this::bell);
    advise();
  }

  private void socket() {
    Optional<Variable> bore = Inputs.optional(fields, DrilledKeys.CASING_BORE, "D_c");
    if (bore.isEmpty()) {
      notChecked("socket_diameter", DrilledKeys.CASING_BORE);
      return;
    }
    Variable largest =
        sheet.step(
            "D_s,max",
            "drilled.socket.largest",
            bore.get().minus(Expr.constant(150, Unit.MM)),
            Measure.SIZE,
            KDS.clause("3.1(3)①"));
    atMost("socket_diameter", shaft.socketDiameter(), largest, "3.1(3)①");
  }

  /** Under a cap that joins several shafts, no column stands on any one of them. */
  private void column() {
    Optional<Variable> column = Inputs.optional(fields, DrilledKeys.COLUMN_DIAMETER, "D_col");
    if (column.isPresent()) {
      atMost("column_diameter", column.get(), diameter, "3.5(1)");
    } else if (shaft.design().pileCount() == 1) {
      notChecked("column_diameter", DrilledKeys.COLUMN_DIAMETER);
    }
  }

  private void casing() {
    if (!fields.get(DrilledKeys.CASING_PERMANENT)) {
      throw fields.refusal(DrilledKeys.CASING_SHARES_LOAD, "drilled.casing.temporary");
    }
    Inputs.optional(fields, DrilledKeys.CASING_THICKNESS, "t_c")
        .ifPresentOrElse(
            wall -> atLeast("casing_thickness", wall, size("t_min", 0.003), "3.5(2)②"),
            () -> notChecked("casing_thickness", DrilledKeys.CASING_THICKNESS));
    sheet.remark(text("drilled.casing.corrosion"), KDS.clause("3.5(2)②"));
  }

  private void aggregate() {
    if (!fields.has(DrilledKeys.AGGREGATE_SIZE) || !fields.has(DrilledKeys.BAR_CLEARANCE)) {
      notChecked("aggregate_size", DrilledKeys.AGGREGATE_SIZE, DrilledKeys.BAR_CLEARANCE);
      return;
    }
    Variable clearance = Inputs.required(fields, DrilledKeys.BAR_CLEARANCE, "s_b");
    Variable largest =
        sheet.step(
            "d_a,max",
            "drilled.aggregate.largest",
            clearance.over(5),
            Measure.SIZE,
            KDS.clause("3.5(4)"));
    atMost(
        "aggregate_size",
        Inputs.required(fields, DrilledKeys.AGGREGATE_SIZE, "d_a"),
        largest,
        "3.5(4)");
  }

  private void bell(ShaftGeometry.Bell bell) {
    Citation clause = KDS.clause("3.5(6)");
    Variable least = size("t_min", LEAST_TOE);
    Optional<Variable> given = Inputs.optional(fields, DrilledKeys.BELL_TOE, "t_b");
    Variable toe = given.orElse(least);
    if (Relation.AT_LEAST.holds(toe.value(), bell.height().value())) {
      throw fields
          .problem(
              PileKeys.BELL_HEIGHT,
              text("drilled.bell.flat", toe.amount()),
              text("drilled.misfit.hint"))
          .exception();
    }
    if (given.isPresent()) {
      atLeast("bell_toe", toe, least, "3.5(6)");
    } else {
      notChecked("bell_toe", DrilledKeys.BELL_TOE);
    }
    Expr flare = bell.diameter().minus(shaft.diameter());
    Expr slope =
        flare.over(
            given
                .map(own -> bell.height().minus(own.printedAs(Measure.LENGTH)))
                .orElse(bell.height())
                .times(2));
    Variable angle =
        sheet.step(
            "θ_b", "drilled.bell.angle", slope.apply(MathFunction.ATAN), Measure.ANGLE, clause);
    Variable steepest = Inputs.tabulated("θ_max", "drilled.limit.upper", Measure.ANGLE.base(30));
    atMost("bell_angle", angle, steepest, "3.5(6)");
    Expr withToe = flare.over(bell.height().minus(toe).times(2)).apply(MathFunction.ATAN);
    if (given.isEmpty() && Relation.GREATER.holds(withToe.value(), steepest.value())) {
      sheet.warn(text("drilled.bell.toe.steep", Measure.ANGLE.base(withToe.value())));
    }
    Variable widest =
        sheet.step("D_p,max", "drilled.bell.widest", diameter.times(3), Measure.SIZE, clause);
    atMost("bell_diameter", bell.diameter(), widest, "3.5(6)");
    sheet.remark(text("drilled.bell.clean"), KDS.clause("3.1(3)②"));
  }

  private void advise() {
    if (Batter.steepest(shaft.design()).value() != 0) {
      sheet.warn(text("drilled.batter"));
    }
    if (reliesOnClay()) {
      sheet.remark(text("drilled.drained"), KDS.clause("3.3(3)"));
    }
    if (passesExpansiveSoil(shaft.design())) {
      sheet.remark(text("drilled.expansive"), KDS.clause("3.1(9)"));
    }
  }

  private boolean reliesOnClay() {
    return shaft.design().bearingLayer().cohesive()
        || new Exclusions(shaft).countedSlices().stream().anyMatch(slice -> slice.cohesive());
  }

  private static Variable size(String symbol, double metres) {
    return Inputs.tabulated(symbol, "drilled.limit.lower", Measure.SIZE.base(metres));
  }

  private void atMost(String rule, Variable actual, Variable limit, String clause) {
    sheet.add(
        Check.atMost(
            "drilled." + rule, text("drilled.rule." + rule), actual, limit, KDS.clause(clause)));
  }

  private void atLeast(String rule, Variable provided, Variable required, String clause) {
    sheet.add(
        Check.atLeast(
            "drilled." + rule,
            text("drilled.rule." + rule),
            provided.printedAs(Measure.SIZE),
            required,
            KDS.clause(clause)));
  }

  private void notChecked(String rule, Key<?>... needed) {
    sheet.notChecked(
        "drilled." + rule, text("drilled.rule." + rule), Missing.among(fields, needed));
  }
}
