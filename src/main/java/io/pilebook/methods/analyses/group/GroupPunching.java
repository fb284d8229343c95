package io.pilebook.methods.analyses.group;

import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Check;
import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.downdrag.Downdrag;
import io.pilebook.methods.basis.DesignBasis;
import io.pilebook.methods.codes.kds115020_2016.BlockInClay;
import io.pilebook.methods.contact.Strata;
import io.pilebook.methods.piles.GroupRules;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.methods.steps.LoadChecks;
import io.pilebook.methods.steps.Missing;
import io.pilebook.model.Design;
import io.pilebook.model.Layer;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.Load;
import io.pilebook.model.LoadKeys;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The stress that a group spreads onto a weak layer below, against that layer's resistance. */
record GroupPunching(
    Design design,
    GroupRules rules,
    Footprint footprint,
    Optional<WeakLayer> weak,
    Optional<Downdrag> downdrag) {
  private static final Citation CLAUSE = KDS.clause("2.3(10)④");

  /** A clay deeper than this many group widths below the tips need not give its strength. */
  private static final int WIDTHS = 2;

  private record Loaded(Layer layer, Expr area, Variable bearing) {}

  List<Check> check(Sheet sheet) {
    List<Layer> layers =
        Stream.concat(weak.map(WeakLayer::layer).stream(), WeakLayer.below(design, rules).stream())
            .distinct()
            .filter(this::isWeak)
            .toList();
    List<Load> loads =
        design.loads().stream()
            .filter(load -> DesignBasis.of(design).checks(load) && demand(load).value() > 0)
            .toList();
    if (layers.isEmpty() || loads.isEmpty()) {
      return List.of();
    }
    sheet.section(Chapter.GROUP, text("group.punching.title"));
    List<Loaded> known = new ArrayList<>();
    for (Layer layer : layers) {
      Missing.resultIfPossible(
              "group.weak_layer",
              text("group.punching.missing", layer.number(), layer.label()),
              page -> onto(layer, Sheet.SCRAP),
              sheet)
          .result()
          .ifPresent(known::add);
    }
    return known.stream()
        .min(Comparator.comparingDouble(each -> each.area().times(each.bearing()).value()))
        .map(worst -> onto(worst.layer(), sheet))
        .map(worst -> LoadChecks.write(loads, (load, page) -> check(load, worst, page), sheet))
        .orElse(List.of());
  }

  private boolean isWeak(Layer layer) {
    if (!layer.cohesive()) {
      return weak.filter(
              found -> found.layer().number() == layer.number() && found.layerTip().value() > 0)
          .isPresent();
    }
    Optional<Amount> strength = layer.fields().given(LayerKeys.SU);
    if (strength.isEmpty()) {
      return layer.top() > design.pile().tipDepth()
          && layer.top() < design.pile().tipDepth() + WIDTHS * footprint.width().value();
    }
    Layer bearing = design.bearingLayer();
    return !bearing.cohesive()
        || bearing
            .fields()
            .given(LayerKeys.SU)
            .filter(above -> Strata.SCATTER * above.value() <= strength.get().value())
            .isEmpty();
  }

  private Loaded onto(Layer layer, Sheet sheet) {
    sheet.note(text("group.punching.basis", layer.number(), layer.label()), CLAUSE);
    EquivalentFooting spread =
        EquivalentFooting.of(design, footprint, downdrag, sheet)
            .spreadTo(layer.cohesive() ? layer.top() : weak.orElseThrow().top(), sheet);
    Variable bearing =
        layer.cohesive()
            ? sheet.step(
                "q_w",
                "group.punching.bearing",
                BlockInClay.bearing(layer, spread.width(), spread.length(), spread.depth(), sheet),
                Measure.STRESS)
            : sheet.given(weak.orElseThrow().layerTip());
    return new Loaded(layer, spread.width().times(spread.length()), bearing);
  }

  /** The whole load, or its permanent part with downdrag if that is more. */
  private Expr demand(Load load) {
    Variable axial = Inputs.required(load.fields(), LoadKeys.AXIAL, "P");
    return downdrag
        .map(Downdrag::atStrength)
        .filter(drag -> load.limitState() != Load.LimitState.EXTREME)
        .map(drag -> Expr.max(axial, Downdrag.onGroup(design, load, drag)))
        .orElse(axial);
  }

  private Check check(Load load, Loaded loaded, Sheet sheet) {
    Variable stress =
        sheet.step("Δσ", "group.punching.stress", demand(load).over(loaded.area()), Measure.STRESS);
    Variable resistance =
        sheet.step(
            "q_R",
            "group.punching.design",
            new BlockReduction(design, rules.blockFactors())
                .compression(loaded.bearing(), load, sheet),
            Measure.STRESS);
    return Check.ofLoad(
        "group.weak_layer", text("group.punching.title"), load.name(), stress, resistance, CLAUSE);
  }
}
