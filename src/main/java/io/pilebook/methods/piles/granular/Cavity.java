package io.pilebook.methods.piles.granular;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.Source;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Layer;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.Soil;
import io.pilebook.model.keys.Fields;
import io.pilebook.units.Measure;

/** Vesic's expansion of a cylindrical cavity in the soil of one layer (equations 1 to 5). */
final class Cavity {
  /** The steps at one confining stress. */
  record Expansion(
      Variable confinement, Variable stressFactor, Variable cohesionFactor, Variable pressure) {}

  final Layer layer;
  final Variable cohesion;
  final Variable friction;
  final Variable modulus;
  final Variable poisson;
  final Variable atRest;
  private final Variable strain;
  private final double sin;
  private final double cos;

  Cavity(Layer layer) {
    Fields fields = layer.fields();
    fields.require(
        hasCohesion(layer) ? LayerKeys.SU : LayerKeys.FRICTION_ANGLE,
        LayerKeys.MODULUS,
        LayerKeys.POISSON,
        LayerKeys.K0);
    this.layer = layer;
    cohesion =
        Variable.of(
            "c",
            "granular.cohesion",
            hasCohesion(layer) ? fields.get(LayerKeys.SU) : Measure.STRESS.base(0));
    friction =
        Variable.of(
            "φ",
            LayerKeys.FRICTION_ANGLE.label(),
            fields.find(LayerKeys.FRICTION_ANGLE).orElse(Measure.ANGLE.base(0)));
    modulus = Inputs.required(fields, LayerKeys.MODULUS, "E_s");
    poisson = Inputs.required(fields, LayerKeys.POISSON, "ν");
    atRest = Inputs.required(fields, LayerKeys.K0, "K_0");
    strain = Inputs.required(fields, GranularKeys.VOLUMETRIC_STRAIN, "Δ");
    sin = friction.sin().value();
    cos = friction.cos().value();
    if (cohesion.value() == 0 && sin == 0) {
      throw fields.missing(LayerKeys.SU).exception();
    }
  }

  /** Whether the cavity's c is the layer's Su. A soil with friction may have one too. */
  static boolean hasCohesion(Layer layer) {
    return layer.cohesive() || (layer.soil() != Soil.SILT && layer.fields().has(LayerKeys.SU));
  }

  /** The ultimate pressure, in kPa, were the soil to have the given modulus. */
  double pressure(double confinement, double soilModulus) {
    double rigidity = reducedRigidity(confinement, soilModulus);
    double stressFactor = stressFactor(rigidity);
    double cohesionFactor =
        sin == 0 ? StrictMath.log(rigidity) + 1 : (stressFactor - 1) * cos / sin;
    return stressFactor * confinement + cohesionFactor * cohesion.value();
  }

  double stressFactorAt(double confinement) {
    return stressFactor(reducedRigidity(confinement, modulus.value()));
  }

  /** The theory holds only while a plastic zone forms around the cavity. */
  boolean yieldsAt(double confinement) {
    return reducedRigidity(confinement, modulus.value()) >= cos;
  }

  /** The radius of influence over that of the column (equation 17). */
  Expr reach(Expr confinement) {
    return modulus.over(shearTerm(confinement).times(friction.cos())).sqrt();
  }

  Expansion write(Expr confining, Sheet sheet) {
    Source paper = GranularAnalysis.PAPER;
    Variable confinement =
        sheet.step("q", "granular.confinement", confining, Measure.STRESS, paper.equation("1"));
    Variable rigidity =
        sheet.step(
            "I_r",
            "granular.rigidity",
            modulus.over(shearTerm(confinement)),
            Measure.FACTOR,
            paper.equation("5"));
    if (strain.value() > 0) {
      Expr reduced =
          rigidity.over(Expr.number(1).plus(rigidity.times(strain).over(friction.cos())));
      rigidity =
          sheet.step(
              "I_rr", "granular.rigidity.reduced", reduced, Measure.FACTOR, paper.equation("4"));
    }
    sheet.departure(text("granular.departure.vesic"), paper.equation("3, 4"));
    Variable stressFactor;
    Expr cohesionFormula;
    if (sin == 0) {
      stressFactor =
          sheet.given(
              Variable.of("F_q", "granular.fq.undrained", Measure.FACTOR.base(1)),
              paper.equation("2"));
      cohesionFormula = rigidity.ln().plus(1);
    } else {
      Expr rise = Expr.number(1).plus(friction.sin());
      Expr formula = rise.times(rigidity.over(friction.cos()).pow(friction.sin().over(rise)));
      stressFactor = sheet.step("F_q", "granular.fq", formula, Measure.FACTOR, paper.equation("2"));
      cohesionFormula = stressFactor.minus(1).over(friction.tan());
    }
    Variable cohesionFactor =
        sheet.step("F_c", "granular.fc", cohesionFormula, Measure.FACTOR, paper.equation("3"));
    Expr pressure = stressFactor.times(confinement).plus(cohesionFactor.times(cohesion));
    return new Expansion(
        confinement,
        stressFactor,
        cohesionFactor,
        sheet.step("p_u", "granular.pressure", pressure, Measure.STRESS, paper.equation("1")));
  }

  private Expr shearTerm(Expr confinement) {
    Expr strength = sin == 0 ? cohesion : cohesion.plus(confinement.times(friction.tan()));
    return Expr.number(1).plus(poisson).times(2).times(strength);
  }

  private double reducedRigidity(double confinement, double soilModulus) {
    double rigidity =
        soilModulus / (2 * (1 + poisson.value()) * (cohesion.value() + confinement * sin / cos));
    return rigidity / (1 + rigidity * strain.value() / cos);
  }

  private double stressFactor(double rigidity) {
    return (1 + sin) * StrictMath.pow(rigidity / cos, sin / (1 + sin));
  }
}
