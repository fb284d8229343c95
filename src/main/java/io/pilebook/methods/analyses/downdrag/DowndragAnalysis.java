package io.pilebook.methods.analyses.downdrag;

import static io.pilebook.methods.catalogue.Provision.calculated;
import static io.pilebook.methods.catalogue.Provision.checked;
import static io.pilebook.methods.catalogue.Provision.leftToEngineer;
import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Check;
import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.basis.AxialResistance;
import io.pilebook.methods.basis.DesignBasis;
import io.pilebook.methods.catalogue.Method;
import io.pilebook.methods.catalogue.Provision;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.piles.DragRules;
import io.pilebook.methods.steps.Finding;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.methods.steps.Missing;
import io.pilebook.model.Design;
import io.pilebook.model.Ground;
import io.pilebook.model.Layer;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.Pile;
import io.pilebook.model.PileKeys;
import io.pilebook.model.Slice;
import io.pilebook.model.Soil;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Key;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the {@link Downdrag}, or says that the ground makes it likely. */
public final class DowndragAnalysis implements Method {
  static final Citation CLAUSE = KDS.clause("2.1(3)");

  private static final Pattern FILL_OR_PEAT =
      Pattern.compile(
          "매립|성토(?<!점성토)|이탄|\\b(?:(?:back|land)?fill|embankment|made ground|peat)\\b",
          Pattern.CASE_INSENSITIVE);

  /** Clay or silt under this strength in kPa, or without one under this N, may settle. */
  private static final double SOFT_STRENGTH = 50;

  private static final double SOFT_BLOWS = 8;

  @Override
  public List<Key<?>> keys() {
    return DowndragKeys.KEYS.all();
  }

  public static Finding<Downdrag> of(
      Design design, DragRules rules, AxialResistance axial, Sheet sheet) {
    Fields fields = design.fields();
    sheet.section(Chapter.DOWNDRAG, text("downdrag.title"));
    if (fields.has(DowndragKeys.NONE)) {
      sheet.note(text("downdrag.none"), CLAUSE);
      return Finding.notApplicable();
    }
    return fields.has(DowndragKeys.NEUTRAL_PLANE)
        ? calculate(design, rules, axial, sheet)
        : screen(design, sheet);
  }

  private static Finding<Downdrag> screen(Design design, Sheet sheet) {
    List<Text> settling =
        design.ground().layers().stream()
            .filter(
                layer ->
                    layer.top() < design.pile().tipDepth() && maySettle(design.ground(), layer))
            .map(Layer::label)
            .distinct()
            .toList();
    String plane = DowndragKeys.NEUTRAL_PLANE.path();
    if (!settling.isEmpty()) {
      return Finding.listed(
          "downdrag",
          text("downdrag.likely", settling),
          List.of(plane, DowndragKeys.NONE.path()),
          sheet);
    }
    return design.fields().hasSection(DowndragKeys.NONE.path())
        ? Finding.listed("downdrag", text("downdrag.no_plane"), List.of(plane), sheet)
        : Finding.notApplicable();
  }

  private static boolean maySettle(Ground ground, Layer layer) {
    Fields fields = layer.fields();
    if (fields.has(DowndragKeys.BETA)
        || fields
            .given(LayerKeys.NAME)
            .filter(name -> FILL_OR_PEAT.matcher(name).find())
            .isPresent()) {
      return true;
    }
    if (!layer.cohesive() && layer.soil() != Soil.SILT) {
      return false;
    }
    return fields
        .given(LayerKeys.SU)
        .map(strength -> Relation.LESS.holds(strength.value(), SOFT_STRENGTH))
        .orElseGet(() -> !fields.has(LayerKeys.N) || ground.blows(layer.whole()) < SOFT_BLOWS);
  }

  private static Finding<Downdrag> calculate(
      Design design, DragRules rules, AxialResistance axial, Sheet sheet) {
    Pile pile = design.pile();
    Variable plane =
        sheet.given(Inputs.required(design.fields(), DowndragKeys.NEUTRAL_PLANE, "z_n"));
    double depth = Math.min(design.levels().belowSurface(plane.value()), pile.tipDepth());
    if (depth <= pile.shaftTop()) {
      sheet.warn(text("downdrag.above_head"));
      return Finding.notApplicable();
    }
    if (depth >= pile.tipDepth()) {
      sheet.warn(text("downdrag.below_tip"));
    }
    sheet.note(text("downdrag.basis"), CLAUSE);
    List<Slice> slices = DragForce.slices(design, axial, depth);
    Finding<Downdrag> downdrag =
        Missing.resultIfPossible(
                "downdrag",
                text("downdrag.no_friction"),
                page -> DragForce.of(design, rules, axial, slices, page),
                sheet)
            .map(
                force -> new Downdrag(depth, force, factored(design, rules, slices, force, sheet)));
    downdrag.result().ifPresent(found -> sheet.publish("downdrag.force", found.force()));
    downdrag
        .result()
        .flatMap(Downdrag::factored)
        .ifPresent(force -> sheet.publish("downdrag.factored", force));
    batter(pile, rules, sheet);
    return downdrag;
  }

  private static Optional<Variable> factored(
      Design design, DragRules rules, List<Slice> slices, Variable force, Sheet sheet) {

    Optional<Variable> factor =
        Inputs.written(design.fields(), DowndragKeys.LOAD_FACTOR, "γ_DD", sheet)
            .or(() -> rules.loadFactor(slices, sheet));
    if (factor.isPresent()) {
      return Optional.of(
          sheet.step("DD_f", "downdrag.factored", factor.get().times(force), Measure.FORCE));
    }
    if (!DesignBasis.of(design).factorsLoads()) {
      return Optional.of(force);
    }
    sheet.notChecked("downdrag", text("downdrag.no_factor"), DowndragKeys.LOAD_FACTOR.path());
    return Optional.empty();
  }

  private static void batter(Pile pile, DragRules rules, Sheet sheet) {
    Variable batter = Inputs.required(pile.fields(), PileKeys.BATTER, "θ");
    if (batter.value() == 0) {
      return;
    }
    if (!rules.forbidsBatter()) {
      sheet.warn(text("downdrag.batter.warning"));
      return;
    }
    sheet.section(Chapter.RULES, text("downdrag.batter"));
    Variable allowed = Inputs.tabulated("θ_max", "downdrag.batter.allowed", Measure.ANGLE.base(0));
    sheet.add(
        Check.atMost(
            "downdrag.batter", text("downdrag.batter"), batter, allowed, KDS.clause("2.1(5)")));
  }

  @Override
  public List<Provision> provisions() {
    return List.of(
        checked(CLAUSE, "downdrag.provision.load"),
        leftToEngineer(KDS.clause("2.1(3)①"), "downdrag.provision.plane"),
        checked(KDS.clause("2.1(5)"), "downdrag.provision.batter"),
        calculated(KDS.clause("3.1(5)"), "downdrag.provision.factor"),
        checked(Sources.KDS_ALLOWABLE.clause("4.1.1.7"), "downdrag.provision.augered"));
  }
}
