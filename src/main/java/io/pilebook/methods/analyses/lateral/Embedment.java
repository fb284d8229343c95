package io.pilebook.methods.analyses.lateral;

import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.methods.steps.Missing;
import io.pilebook.model.Depths;
import io.pilebook.model.Design;
import io.pilebook.model.Layer;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.Liquefied;
import io.pilebook.model.Pile;
import io.pilebook.model.PileKeys;
import io.pilebook.model.Slice;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The ground that holds a pile sideways. Its surface is at the head of a buried pile, since the
 * soil above is dug out for the cap.
 */
public final class Embedment {
  /** The depth, in widths, whose soil chooses the group efficiency. */
  private static final double ACTIVE_WIDTHS = 10;

  private final Design design;
  private final List<Slice> slices;
  private final Variable width;
  private final Variable freeLength;

  private final ToDoubleFunction<Layer> shares;
  private final boolean weakened;

  // Found when first asked for, so that until then their inputs count as unread.
  private @Nullable Variable efficiency;
  private @Nullable Boolean surelyFixed;

  public static Embedment of(Design design) {
    return of(design, layer -> Liquefied.share(design, layer));
  }

  static Embedment of(Design design, ToDoubleFunction<Layer> shares) {
    return new Embedment(design, shares);
  }

  private Embedment(Design design, ToDoubleFunction<Layer> shares) {
    Pile pile = design.pile();
    double breadth =
        pile.isH()
            ? Math.min(pile.diameter(), design.fields().get(PileKeys.FLANGE_WIDTH).value())
            : pile.diameter();
    this.design = design;
    this.shares = shares;

    slices = design.shaftSlices();
    width = Inputs.length("D", "lateral.width", breadth);
    freeLength = Inputs.length("h", "lateral.free_length", pile.freeLength());
    weakened = slices.stream().anyMatch(slice -> shares.applyAsDouble(slice.layer()) < 1);
  }

  public Design design() {
    return design;
  }

  public List<Slice> slices() {
    return slices;
  }

  /** What the pile presents to the soil. */
  public Variable width() {
    return width;
  }

  public Variable freeLength() {
    return freeLength;
  }

  /** See {@link Restraint#surelyFixed}. */
  boolean surelyFixed() {
    if (surelyFixed == null) {
      surelyFixed = Restraint.surelyFixed(design);
    }
    return surelyFixed;
  }

  /**
   * The share, from 0 to 1, that a layer keeps of its kh, its limit pressure and its p–y curves.
   */
  double share(Layer layer) {
    return shares.applyAsDouble(layer);
  }

  boolean weakened() {
    return weakened;
  }

  public double length() {
    return design.pile().embeddedLength();
  }

  /** A depth in the borehole, measured from this surface. */
  double below(double depth) {
    return Depths.snap(depth - design.pile().shaftTop());
  }

  /** The depth in the borehole of a point that far below this surface. */
  public double depthOf(double z) {
    return Depths.snap(design.pile().shaftTop() + z);
  }

  /** The effective stress from the soil between this surface and a depth below it. */
  double stress(double z) {
    double top = design.pile().shaftTop();
    return design.ground().effectiveStress(top + z) - design.ground().effectiveStress(top);
  }

  static List<String> missingStrength(Layer layer) {
    return Missing.among(
        layer.fields(), layer.cohesive() ? LayerKeys.SU : LayerKeys.FRICTION_ANGLE);
  }

  List<Layer> layers() {
    List<Layer> layers = new ArrayList<>();
    for (Slice slice : slices) {
      if (layers.isEmpty() || layers.get(layers.size() - 1).number() != slice.layer().number()) {
        layers.add(slice.layer());
      }
    }
    return layers;
  }

  /** The efficiency η of a group; none for a single pile, unless the engineer gives one. */
  public Optional<Variable> efficiency() {
    if (efficiency == null) {
      efficiency = findEfficiency().orElse(null);
    }
    return Optional.ofNullable(efficiency);
  }

  private Optional<Variable> findEfficiency() {
    Optional<Variable> own = Inputs.override(design.fields(), LateralKeys.GROUP_EFFICIENCY, "η_L");
    if (own.isPresent() || design.pileCount() == 1) {
      return own;
    }
    boolean clay =
        slices.stream()
            .filter(slice -> below(slice.top()) < ACTIVE_WIDTHS * width.value())
            .allMatch(slice -> slice.layer().cohesive());
    return Optional.of(
        clay
            ? Inputs.tabulated("η_L", "lateral.efficiency.clay", Measure.FACTOR.base(0.85))
            : Inputs.tabulated("η_L", "lateral.efficiency.sand", Measure.FACTOR.base(0.75)));
  }

  /** Writes what every lateral analysis starts from. */
  public void describe(Variable stiffness, Sheet sheet) {
    sheet.note(
        depthOf(0) > 0
            ? text("lateral.surface.buried", Measure.LENGTH.base(depthOf(0)))
            : text("lateral.surface"));
    sheet.given(width);
    if (freeLength.value() > 0) {
      sheet.given(freeLength);
    }
    sheet.given(stiffness);
    efficiency()
        .ifPresent(
            factor -> {
              sheet.publish("lateral.efficiency", sheet.given(factor, KDS.clause("2.3(11)")));
              sheet.note(
                  text(
                      RowMultipliers.apply(design)
                          ? "lateral.efficiency.resistance"
                          : "lateral.efficiency.use"));
            });
  }

  /** A resistance or stiffness of a lone pile, as one in the group has it. */
  Expr inGroup(Expr alone) {
    return efficiency().isPresent() ? efficiency().get().times(alone) : alone;
  }
}
