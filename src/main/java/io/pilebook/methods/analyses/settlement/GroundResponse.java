package io.pilebook.methods.analyses.settlement;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Source;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.basis.AxialResistance;
import io.pilebook.methods.contact.Blows;
import io.pilebook.methods.contact.Outline;
import io.pilebook.methods.contact.Shaft;
import io.pilebook.methods.contact.SliceResistance;
import io.pilebook.methods.numerics.DataTable;
import io.pilebook.methods.piles.Conventions;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.AxialKeys;
import io.pilebook.model.Depths;
import io.pilebook.model.Design;
import io.pilebook.model.Layer;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.Slice;
import io.pilebook.model.Soil;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Problems;
import io.pilebook.text.Text;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How far the tip of one pile sinks under the load on its tip, and under that on its shaft. */
record GroundResponse(UnaryOperator<Expr> tip, UnaryOperator<Expr> shaft) {
  static final Citation VESIC = new Source("settlement.source.vesic").whole();

  private static final double DENSE_BLOWS = 30;
  private static final double STIFF_STRENGTH = 100;

  /** The empirical form divides by the tip's resistance, and has no coefficient for rock. */
  static GroundResponse of(
      Design design,
      Conventions pile,
      AxialResistance axial,
      List<SliceResistance> carrying,
      Sheet sheet) {
    Layer bearing = design.bearingLayer();
    boolean elastic =
        axial.unitTip().value() <= 0
            || (Settling.of(bearing, pile) == Settling.ROCK
                && bearing.fields().has(LayerKeys.MODULUS)
                && !design.fields().has(SettlementKeys.TIP_COEFFICIENT));
    double top = carrying.isEmpty() ? design.pile().shaftTop() : carrying.get(0).slice().top();
    Variable length =
        Inputs.length(
            "L_s", "settlement.shaft.length", Depths.snap(design.pile().tipDepth() - top));
    return elastic
        ? elastic(design, carrying, length, sheet)
        : empirical(design, pile, axial.unitTip(), length, sheet);
  }

  private static GroundResponse empirical(
      Design design, Conventions pile, Variable unitTip, Variable length, Sheet sheet) {
    Variable tip =
        sheet.given(
            Inputs.override(design.fields(), SettlementKeys.TIP_COEFFICIENT, "C_p")
                .orElseGet(() -> tipCoefficient(design, pile, sheet)),
            VESIC);
    Expr slenderness = length.over(Outline.width(design.pile())).sqrt();
    Variable shaft =
        sheet.step(
            "C_s",
            "settlement.shaft.coefficient",
            Expr.number(0.93).plus(slenderness.times(0.16)).times(tip),
            Measure.FACTOR,
            VESIC);
    return new GroundResponse(
        load -> tip.times(load).over(Outline.baseWidth(design.pile()).times(unitTip)),
        load -> shaft.times(load).over(length.times(unitTip)));
  }

  /** The table's ranges run from dense or stiff ground to loose or soft. */
  private static Variable tipCoefficient(Design design, Conventions pile, Sheet sheet) {
    Layer layer = design.bearingLayer();
    Fields fields = layer.fields();
    boolean firm =
        (layer.cohesive() && fields.has(LayerKeys.SU))
            ? Relation.AT_LEAST.holds(fields.get(LayerKeys.SU).value(), STIFF_STRENGTH)
            : layer.soil().isRock()
                || ((fields.has(LayerKeys.N) || design.fields().has(AxialKeys.TIP_N))
                    && Blows.atTip(design).value() >= DENSE_BLOWS);
    Soil soil = layer.cohesive() || layer.soil() == Soil.SILT ? layer.soil() : Soil.SAND;
    String installation = pile.has(Conventions.Trait.HAMMERED) ? "driven" : "bored";
    DataTable.Row row =
        Coefficients.TABLE.where("soil", soil.id()).where("installation", installation).only();
    Text reason =
        text(
            firm ? "settlement.coefficient.firm" : "settlement.coefficient.loose",
            soil.label(),
            text("settlement.installation." + installation),
            Measure.FACTOR.base(row.number("firm")),
            Measure.FACTOR.base(row.number("loose")));
    sheet.note(reason);
    sheet.departure(
        text(
            "settlement.coefficient.rule",
            Measure.NUMBER.base(DENSE_BLOWS),
            Measure.STRESS.base(STIFF_STRENGTH)));
    return Inputs.tabulated(
        "C_p",
        SettlementKeys.TIP_COEFFICIENT.label(),
        Measure.FACTOR.base(row.number(firm ? "firm" : "loose")));
  }

  private static GroundResponse elastic(
      Design design, List<SliceResistance> carrying, Variable length, Sheet sheet) {
    List<Layer> layers =
        Stream.concat(
                carrying.stream().map(row -> row.slice().layer()), Stream.of(design.bearingLayer()))
            .toList();
    List<Variable> moduli =
        Problems.each(layers, layer -> Inputs.required(layer.fields(), LayerKeys.MODULUS, "E_b"));
    Variable base = moduli.get(carrying.size());
    sheet.note(text("settlement.elastic"), VESIC);
    double leastRatio =
        layers.stream()
            .mapToDouble(
                layer -> layer.fields().given(LayerKeys.POISSON).map(Amount::value).orElse(0.0))
            .min()
            .orElseThrow();
    Expr confined =
        Expr.number(1)
            .minus(
                Variable.of("ν", "settlement.poisson", Measure.FACTOR.base(leastRatio)).squared());
    Variable side = carrying.isEmpty() ? base : meanModulus(carrying, moduli, sheet);
    Variable width = Outline.width(design.pile());
    Variable perimeter = Outline.perimeter(design.pile(), sheet);
    Variable influence =
        sheet.step(
            "I_ws",
            "settlement.shaft.influence",
            Expr.number(2).plus(length.over(width).sqrt().times(0.35)),
            Measure.FACTOR,
            VESIC);
    return new GroundResponse(
        load ->
            load.over(Outline.area(design.pile()))
                .times(0.85)
                .times(width.over(base))
                .times(confined),
        load ->
            load.over(perimeter.times(length))
                .times(width.over(side))
                .times(confined)
                .times(influence));
  }

  private static Variable meanModulus(
      List<SliceResistance> carrying, List<Variable> moduli, Sheet sheet) {
    List<Slice> slices = carrying.stream().map(SliceResistance::slice).toList();
    List<Variable> numbered =
        IntStream.range(0, slices.size())
            .mapToObj(i -> moduli.get(i).named("E#" + slices.get(i).number()))
            .toList();
    return sheet.step(
        "E_s", "settlement.shaft.modulus", Shaft.mean(slices, numbered), Measure.STRESS);
  }

  private static final class Coefficients {
    static final DataTable TABLE = DataTable.load(GroundResponse.class, "tip_coefficient.csv");
  }
}
