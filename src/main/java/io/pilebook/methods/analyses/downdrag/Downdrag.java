package io.pilebook.methods.analyses.downdrag;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.reactions.PileForces;
import io.pilebook.methods.analyses.reactions.Tripod;
import io.pilebook.methods.basis.DesignBasis;
import io.pilebook.methods.contact.Shaft;
import io.pilebook.methods.contact.SliceResistance;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Design;
import io.pilebook.model.Load;
import io.pilebook.model.LoadKeys;
import io.pilebook.model.Slice;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.List;

/**
 * The drag of settling ground on one pile. It is greatest at the neutral plane, and joins the
 * permanent loads only.
 *
 * @param depth of the neutral plane, in m
 * @param force nominal, for service loads
 * @param atStrength for the check of resistance, with the load factor if the basis has one
 * @param whole false if a layer's drag is unknown; what fails without it fails with it too
 */
public record Downdrag(double depth, Variable force, Variable atStrength, boolean whole) {
  /** The title of a check against {@link #atStrength}, which says so if some drag is left out. */
  public Text title(Text check) {
    return whole ? check : Text.text("downdrag.partial", check);
  }

  /** The factor of KDS 24 12 11 table 4.1-2. */
  static Variable usualFactor() {
    return Inputs.tabulated("γ_DD", DowndragKeys.LOAD_FACTOR.label(), Measure.FACTOR.base(1.8));
  }

  /** The drag beside factored loads. It takes a factor even where the ground's check has none. */
  public Expr factored(Design design) {
    Expr usual = usualFactor().times(force);
    return DesignBasis.of(design).factorsLoads() || atStrength.value() > usual.value()
        ? atStrength
        : usual;
  }

  /** The permanent part of a load's axial force; all of it, unless the engineer says otherwise. */
  public static Variable permanent(Load load) {
    return Inputs.optional(load.fields(), LoadKeys.PERMANENT_AXIAL, "P_D")
        .orElseGet(() -> Inputs.required(load.fields(), LoadKeys.AXIAL, "P"));
  }

  /** The force in the most loaded pile without the transient axial force. Moments all stay. */
  public static Expr permanentOnPile(Design design, PileForces.Case forces) {
    Load load = forces.load();
    if (!load.fields().has(LoadKeys.PERMANENT_AXIAL) || Tripod.applies(design)) {
      return forces.largest();
    }
    if (design.pileCount() == 1) {
      return permanent(load);
    }
    // In a mat, the most loaded pile may carry none of the transient force.
    if (load.givesPileReactions() && permanent(load).value() <= load.axial()) {
      return forces.largest();
    }
    Expr transientPart = Inputs.required(load.fields(), LoadKeys.AXIAL, "P").minus(permanent(load));
    return forces.largest().minus(transientPart.over(count(design)));
  }

  /** The permanent load on the whole group with {@code drag} on every pile. */
  public static Expr onGroup(Design design, Load load, Variable drag) {
    Expr all = design.pileCount() == 1 ? drag : count(design).times(drag);
    return permanent(load).plus(Tripod.applies(design) ? all.times(3) : all);
  }

  /** The friction that still resists: the slices cut off at the neutral plane. */
  public List<SliceResistance> below(List<SliceResistance> slices, Sheet sheet) {
    List<SliceResistance> kept = new ArrayList<>();
    for (SliceResistance row : slices) {
      Slice whole = row.slice();
      if (whole.top() >= depth) {
        kept.add(row);
      } else if (whole.bottom() > depth) {
        Slice part = new Slice(whole.number(), whole.layer(), depth, whole.bottom());
        Variable length =
            Inputs.length("L_b#" + whole.number(), "downdrag.length_below", part.length());
        Variable force =
            sheet.step(
                "Q′_s#" + whole.number(),
                "downdrag.remaining",
                row.force().times(length.over(Shaft.length(whole))),
                Measure.FORCE);
        kept.add(new SliceResistance(part, row.unit(), force, row.factor(), row.upliftFactor()));
      }
    }
    return List.copyOf(kept);
  }

  private static Variable count(Design design) {
    return Variable.of("n", "reactions.count", Measure.NUMBER.base(design.pileCount()));
  }
}
