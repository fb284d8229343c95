package io.pilebook.methods.basis;

import io.pilebook.calc.Citation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.calc.figure.BoreholeLog;
import io.pilebook.methods.contact.SliceResistance;
import io.pilebook.model.Load;
import java.util.List;
import java.util.Optional;

/**
 * The ground's resistance to one pile in compression.
 *
 * @param design factored or allowable, as the basis has it
 * @param extreme the same for extreme loads
 * @param tipFactor the resistance factor that {@code design} holds on the tip, if it holds one
 * @param slices the shaft, top down; a length that is left out carries nothing
 * @param zones lengths of the shaft to hatch in the drawing
 * @param citation the clause that a load is checked by
 */
public record AxialResistance(
    Variable unitTip,
    Variable tip,
    Variable shaft,
    Variable nominal,
    Variable design,
    Variable extreme,
    Optional<Variable> tipFactor,
    List<SliceResistance> slices,
    List<BoreholeLog.Zone> zones,
    Citation citation) {

  public Variable against(Load load) {
    return load.limitState() == Load.LimitState.EXTREME ? extreme : design;
  }
}
