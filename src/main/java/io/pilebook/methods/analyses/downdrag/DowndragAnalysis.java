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
import io.pilebook.calc.Source;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.basis.AxialResistance;
import io.pilebook.methods.basis.DesignBasis;
import io.pilebook.methods.catalogue.Method;
import io.pilebook.methods.catalogue.Provision;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.contact.Batter;
import io.pilebook.methods.piles.DragRules;
import io.pilebook.methods.steps.Finding;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Design;
import io.pilebook.model.Layer;
import io.pilebook.model.Pile;
import io.pilebook.model.Slice;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Key;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.Optional;

/** Finds the {@link Downdrag}, or says that the ground makes it likely. */
public final class DowndragAnalysis implements Method {
  static final Citation CLAUSE = KDS.clause("2.1(3)");

  private static final Citation LOAD_FACTORS =
      new Source("downdrag.source.kds241211").table("4.1-2");

  @Override
  public List<Key<?>> keys() {
    return DowndragKeys.KEYS.all();
  }

  /** The same inputs with the drag of another cause, down to a depth in the log, or with none. */
  public static Fields withNeutralPlane(Fields fields, Optional<Double> depth) {
    Fields.Builder other =
        fields.toBuilder().remove(DowndragKeys.NONE).remove(DowndragKeys.NEUTRAL_PLANE);
    return depth
        .map(plane -> other.put(DowndragKeys.NEUTRAL_PLANE, Measure.LENGTH.base(plane)))
        .orElseGet(() -> other.set(DowndragKeys.NONE, "none"))
        .build();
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
    List<Text> settling = SettlingGround.of(design).stream().map(Layer::label).distinct().toList();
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
    DragForce drag = new DragForce(design, rules, axial, sheet);
    Variable force = drag.over(slices);
    Variable factored =
        loadFactor(design, rules, slices, sheet)
            .map(
                factor ->
                    sheet.step("DD_f", "downdrag.factored", factor.times(force), Measure.FORCE))
            .orElse(force);
    if (drag.missing().isEmpty()) {
      sheet.publish("downdrag.force", force);
      sheet.publish("downdrag.factored", factored);
    } else {
      sheet.notChecked("downdrag", text("downdrag.no_friction"), drag.missing());
    }
    batter(design, rules, sheet);
    return Finding.done(new Downdrag(depth, force, factored, drag.missing().isEmpty()));
  }

  /** None under allowable stress, unless the engineer gives one. */
  private static Optional<Variable> loadFactor(
      Design design, DragRules rules, List<Slice> slices, Sheet sheet) {
    Optional<Variable> own =
        Inputs.written(design.fields(), DowndragKeys.LOAD_FACTOR, "γ_DD", sheet);
    if (own.isPresent() || !DesignBasis.of(design).factorsLoads()) {
      return own;
    }
    Variable usual = Downdrag.usualFactor();
    return Optional.of(
        rules.loadFactor(slices, sheet).orElseGet(() -> sheet.given(usual, LOAD_FACTORS)));
  }

  private static void batter(Design design, DragRules rules, Sheet sheet) {
    Variable batter = Batter.steepest(design);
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
