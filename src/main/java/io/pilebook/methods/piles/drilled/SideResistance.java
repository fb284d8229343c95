package io.pilebook.methods.piles.drilled;

import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.codes.kds115020_2016.DrilledInClay;
import io.pilebook.methods.codes.kds115020_2016.DrilledInRock;
import io.pilebook.methods.codes.kds115020_2016.DrilledInSand;
import io.pilebook.methods.contact.Overburden;
import io.pilebook.methods.numerics.Curve;
import io.pilebook.methods.numerics.DataTable;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Design;
import io.pilebook.model.Ground;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.PileKeys;
import io.pilebook.model.Slice;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Problems;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;
import java.util.Optional;

/** The nominal unit friction on a drilled shaft, in clay, granular soil and rock. */
final class SideResistance {
  private static final DataTable JOINT_REDUCTION =
      DataTable.load(SideResistance.class, "joint_reduction.csv");

  private SideResistance() {}

  /** Writes the steps for any slice, whether or not the shaft's resistance counts it. */
  static Variable unit(Design design, Slice slice, Sheet sheet) {
    return switch (Geomaterial.of(slice.layer())) {
      case CLAY -> inClay(slice, sheet);
      case SAND, INTERMEDIATE -> inSand(design.ground(), slice, sheet);
      case ROCK -> inRock(design, slice, sheet);
    };
  }

  /** The default resistance factor on that friction in compression. */
  static Variable factor(Slice slice) {
    return Geomaterial.of(slice.layer()).sideFactor();
  }

  private static Variable inClay(Slice slice, Sheet sheet) {
    Fields layer = slice.layer().fields();
    Variable strength = Inputs.required(layer, LayerKeys.SU, "S_u");
    String symbol = "α#" + slice.number();
    Variable alpha =
        Inputs.written(layer, DrilledKeys.ALPHA, symbol, sheet)
            .orElseGet(
                () ->
                    DrilledInClay.alpha(
                        symbol,
                        strength,
                        ratio -> layer.problem(DrilledKeys.ALPHA, "drilled.alpha.range", ratio),
                        sheet));
    return DrilledInClay.friction(slice, alpha, strength, sheet);
  }

  private static Variable inSand(Ground ground, Slice slice, Sheet sheet) {
    Variable beta =
        Inputs.written(slice.layer().fields(), DrilledKeys.BETA, "β#" + slice.number(), sheet)
            .orElseGet(() -> DrilledInSand.beta(ground, slice, sheet));
    return DrilledInSand.friction(slice, beta, Overburden.atMiddle(ground, slice, sheet), sheet);
  }

  private static Variable inRock(Design design, Slice slice, Sheet sheet) {
    Fields layer = slice.layer().fields();
    Problems problems = new Problems();
    problems.run(() -> layer.require(LayerKeys.QU));
    problems.run(() -> design.fields().require(PileKeys.CONCRETE_STRENGTH));
    Optional<Variable> reduction = problems.attempt(() -> jointReduction(slice, sheet));
    problems.throwIfAny();

    Variable rock = Inputs.required(layer, LayerKeys.QU, "q_u");
    Variable concrete = Inputs.required(design.fields(), PileKeys.CONCRETE_STRENGTH, "f′_c");
    return DrilledInRock.friction(slice, reduction.orElseThrow(), rock, concrete, sheet);
  }

  private static Variable jointReduction(Slice slice, Sheet sheet) {
    Fields layer = slice.layer().fields();
    String symbol = "α_E#" + slice.number();
    Optional<Variable> own = Inputs.written(layer, DrilledKeys.JOINT_REDUCTION, symbol, sheet);
    if (own.isPresent()) {
      return own.get();
    }
    Variable ratio = Inputs.required(layer, DrilledKeys.MODULUS_RATIO, "r_E");
    Curve curve = JOINT_REDUCTION.curve("modulus_ratio", "reduction");
    if (!curve.covers(ratio.value())) {
      throw layer.refusal(DrilledKeys.MODULUS_RATIO, "drilled.ratio.range");
    }
    return sheet.step(
        symbol,
        text("drilled.reduction", ratio.amount()),
        curve.at(ratio, Unit.ONE, Unit.ONE),
        Measure.FACTOR,
        KDS.table("3.3-1"));
  }
}
