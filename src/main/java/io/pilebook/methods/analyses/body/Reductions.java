package io.pilebook.methods.analyses.body;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.contact.Outline;
import io.pilebook.methods.piles.Conventions;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Pile;
import io.pilebook.model.PileKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;
import java.util.Optional;

/** Reduces the allowable compression for slenderness and joints. */
final class Reductions {
  private static final Citation CLAUSE = Sources.KDS_ALLOWABLE.clause("4.1.1.2");
  private static final Citation JOINTS = Sources.KDS_BRIDGES.table("4.6-1");

  /** The longest piece that is usually delivered, in m. */
  private static final double LONGEST_PIECE = 15;

  /** The L/D that costs nothing, and the largest that is advised. */
  private record Slenderness(double free, double advised) {
    static Slenderness of(Pile pile) {
      return switch (pile.material().orElseThrow()) {
        case STEEL_PIPE, STEEL_H -> new Slenderness(100, 130);
        case PHC -> new Slenderness(85, 110);
        case CONCRETE -> pile.castInPlace() ? new Slenderness(60, 80) : new Slenderness(70, 90);
      };
    }
  }

  private Reductions() {}

  static Variable apply(Pile pile, Conventions conventions, Variable basic, Sheet sheet) {
    Expr kept =
        Expr.number(1)
            .minus(slenderness(pile, sheet))
            .minus(joints(pile, conventions.has(Conventions.Trait.UNSTRUCK_JOINTS), sheet));
    return sheet.step("P_a", "body.allowable", kept.times(basic), Measure.FORCE, CLAUSE);
  }

  private static Variable slenderness(Pile pile, Sheet sheet) {
    Fields fields = pile.fields();
    Slenderness usual = Slenderness.of(pile);
    Variable width = Outline.narrowSide(pile);
    Expr ratio =
        Inputs.required(fields, PileKeys.LENGTH, "L").over(width.printedAs(Measure.LENGTH));
    Variable free =
        Inputs.override(fields, BodyKeys.SLENDERNESS_LIMIT, "n_L")
            .orElse(
                Inputs.tabulated(
                    "n_L", "body.slenderness.customary", Measure.NUMBER.base(usual.free)));
    Expr excess = Expr.max(ratio.minus(sheet.given(free)), Expr.number(0)).over(100);
    Variable reduction = sheet.step("μ_1", "body.slenderness", excess, Measure.PERCENT);
    if (Relation.GREATER.holds(ratio.value(), usual.advised)) {
      sheet.warn(text("body.slenderness.advised", ratio.value(), usual.advised));
    }
    return reduction;
  }

  private static Variable joints(Pile pile, boolean halved, Sheet sheet) {
    Fields fields = pile.fields();
    Optional<Variable> own = Inputs.written(fields, BodyKeys.JOINT_REDUCTION, "μ_2", sheet);
    if (own.isPresent()) {
      return own.get();
    }
    boolean spliced = pile.length() > LONGEST_PIECE && !pile.castInPlace();
    if (!fields.has(BodyKeys.JOINT_COUNT) && (spliced || fields.has(BodyKeys.JOINT_TYPE))) {
      sheet.notChecked("body.joints", text("body.joints.unknown"), BodyKeys.JOINT_COUNT.path());
    }
    int count = fields.given(BodyKeys.JOINT_COUNT).orElse(0);
    if (pile.material().orElseThrow() == Pile.Material.PHC
        && fields.has(BodyKeys.JOINT_COUNT)
        && pile.length() > LONGEST_PIECE * (count + 1)) {
      sheet.warn(text("body.joints.few", Measure.LENGTH.base(LONGEST_PIECE)));
    }
    if (count == 0) {
      return sheet.given(Variable.of("μ_2", "body.joints.none", Measure.PERCENT.base(0)));
    }
    Variable joints = Variable.of("n_j", BodyKeys.JOINT_COUNT.label(), Measure.NUMBER.base(count));
    BodyKeys.Joint type = fields.get(BodyKeys.JOINT_TYPE);
    Expr sum =
        switch (type) {
          case WELDED -> percent(5).times(joints);
          case BOLTED -> percent(10).times(joints);
          case FILLED ->
              count <= 2
                  ? percent(20).times(joints)
                  : percent(40).plus(percent(30).times(joints.minus(2)));
        };

    Text name =
        text(halved ? "body.joints.halved" : "body.joints", BodyKeys.JOINT_TYPE.choiceLabel(type));
    return sheet.step("μ_2", name, halved ? sum.over(2) : sum, Measure.PERCENT, JOINTS);
  }

  private static Expr percent(double number) {
    return Expr.constant(number, Unit.PERCENT);
  }
}
