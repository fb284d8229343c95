package io.pilebook.methods.analyses.downdrag;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.calc.figure.Point;
import io.pilebook.methods.analyses.reactions.HeadEffects;
import io.pilebook.methods.analyses.reactions.Layout;
import io.pilebook.methods.analyses.reactions.PileForces;
import io.pilebook.methods.analyses.reactions.Tripod;
import io.pilebook.methods.basis.DesignBasis;
import io.pilebook.methods.contact.Shaft;
import io.pilebook.methods.contact.SliceResistance;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Design;
import io.pilebook.model.Load;
import io.pilebook.model.LoadKeys;
import io.pilebook.model.PileKeys;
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

  /**
   * The force in the most loaded pile without the transient axial force. Shears and moments stay.
   */
  public static Expr permanentOnPile(Design design, PileForces.Case forces) {
    if (forces.lasting().isPresent()) {
      return forces.lasting().get();
    }
    Load load = forces.load();
    boolean tripod = Tripod.applies(design);
    if (!load.fields().has(LoadKeys.PERMANENT_AXIAL)) {
      return forces.largest();
    }
    if (design.pileCount() == 1 && !tripod) {
      return permanent(load);
    }
    // In a mat, the most loaded pile may carry none of the transient force. A leg is spared none.
    if ((load.givesPileReactions() || tripod) && load.permanentAxial() <= load.axial()) {
      return forces.largest();
    }
    Expr onHead = transientOnHead(design, load);
    return forces
        .largest()
        .minus(
            tripod
                ? onHead.over(Inputs.required(design.fields(), PileKeys.BATTER, "θ").cos().times(3))
                : onHead);
  }

  /**
   * Off the piles' centroid a force is shared unequally. Any pile may be the most loaded without
   * it, so the least share of a transient push is taken off, and the largest of a pull put back.
   */
  private static Expr transientOnHead(Design design, Load load) {
    Expr part = Inputs.required(load.fields(), LoadKeys.AXIAL, "P").minus(permanent(load));
    if (design.pileCount() == 1) {
      return part;
    }
    if (part.value() == 0 || load.givesPileReactions() || isCentred(design)) {
      return part.over(count(design));
    }
    HeadEffects unit = HeadEffects.of(design, List.of(load.unitAxial())).get(0);
    boolean pushes = part.value() > 0;
    return part.times(
        Variable.of(
            "r",
            pushes ? "downdrag.share.least" : "downdrag.share.largest",
            Measure.FACTOR.base(pushes ? -unit.lifted().force() : unit.pressed().force())));
  }

  private static boolean isCentred(Design design) {
    Point centroid = Layout.of(design.group().orElseThrow()).centroid();
    return centroid.x() == 0 && centroid.y() == 0;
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
