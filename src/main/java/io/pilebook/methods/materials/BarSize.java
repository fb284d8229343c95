package io.pilebook.methods.materials;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.keys.ChoiceType;
import io.pilebook.units.Measure;
import java.util.List;

/** Deformed bars of KS D 3504, with their nominal diameters and areas. */
public enum BarSize {
  D10(9.53, 71.33),
  D13(12.7, 126.7),
  D16(15.9, 198.6),
  D19(19.1, 286.5),
  D22(22.2, 387.1),
  D25(25.4, 506.7),
  D29(28.6, 642.4),
  D32(31.8, 794.2),
  D35(34.9, 956.6),
  D38(38.1, 1140),
  D41(41.3, 1340),
  D51(50.8, 2027);

  public static final ChoiceType<BarSize> TYPE = ChoiceType.of(List.of(values()), BarSize::name);

  private final double millimetres;
  private final double squareMillimetres;

  BarSize(double millimetres, double squareMillimetres) {
    this.millimetres = millimetres;
    this.squareMillimetres = squareMillimetres;
  }

  public Variable diameter(String symbol) {
    return Inputs.tabulated(
        symbol, text("section.bar.diameter", name()), Measure.SIZE.base(millimetres / 1e3));
  }

  public Variable area(String symbol) {
    return Inputs.tabulated(
        symbol,
        text("section.bar.area", name()),
        Measure.SECTION_AREA.base(squareMillimetres / 1e6));
  }
}
