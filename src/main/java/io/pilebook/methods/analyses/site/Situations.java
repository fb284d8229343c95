package io.pilebook.methods.analyses.site;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Chapter;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Source;
import io.pilebook.methods.analyses.displacement.StructuralSprings;
import io.pilebook.methods.analyses.downdrag.DowndragAnalysis;
import io.pilebook.methods.basis.DesignBasis;
import io.pilebook.methods.steps.Recheck;
import io.pilebook.model.Design;
import io.pilebook.model.Ground;
import io.pilebook.model.Layer;
import io.pilebook.model.LevelKeys;
import io.pilebook.model.Liquefied;
import io.pilebook.model.Load;
import io.pilebook.model.LoadKeys;
import io.pilebook.model.Loading;
import io.pilebook.model.Pile;
import io.pilebook.model.PileKeys;
import io.pilebook.model.Slice;
import io.pilebook.model.keys.Fields;
import io.pilebook.text.Text;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Checks the foundation again on the ground that a check flood or an earthquake leaves. Each check
 * that comes out worse counts as one of its own.
 *
 * @param analyses writes every check of a design on a sheet
 * @param axially writes them without the ground's lateral limits on a shear
 * @param body writes those of the body alone
 */
public record Situations(
    Design design,
    List<Layer> liquefied,
    BiConsumer<Design, Sheet> analyses,
    BiConsumer<Design, Sheet> axially,
    BiConsumer<Design, Sheet> body) {
  static final Source FOUNDATIONS = new Source("seismic.source.kds115025");

  private record Situation(Text condition, Calculation calculation) {}

  public void write(Sheet sheet) {
    Optional<Amount> flood = extremeScour();
    Predicate<Load> flooded =
        load -> flood.isPresent() && load.limitState() == Load.LimitState.EXTREME;
    Design scoured = flood.map(this::scouredTo).orElse(design);
    List<Situation> made = new ArrayList<>();
    if (flood.isPresent()) {
      recheck(
              "scour",
              text("seismic.condition.scour", flood.get()),
              scoured,
              design.loads().stream().filter(flooded).toList(),
              analyses,
              sheet)
          .ifPresent(made::add);
    }
    if (!liquefied.isEmpty()) {
      sheet.section(Chapter.SEISMIC, text("seismic.effects.title"));
      sheet.note(text("seismic.effects"), FOUNDATIONS.clause("4.5(5)④"));
      List<Load> seismic = design.loads().stream().filter(Load::seismic).toList();
      if (seismic.isEmpty()) {
        sheet.notChecked("liquefaction.loads", text("seismic.no_load"), LoadKeys.LOADS.path());
      }
      shake(design, seismic.stream().filter(flooded.negate()).toList(), sheet).ifPresent(made::add);
      shake(scoured, seismic.stream().filter(flooded).toList(), sheet).ifPresent(made::add);
      settle(sheet);
    }
    if (!made.isEmpty()) {
      Situation weakest = made.get(made.size() - 1);
      StructuralSprings.weakened(weakest.calculation, weakest.condition, sheet);
    }
  }

  private Optional<Amount> extremeScour() {
    Fields fields = design.fields();
    Optional<Amount> depth =
        design.loads(Load.LimitState.EXTREME).isEmpty()
            ? Optional.empty()
            : fields.given(SeismicKeys.EXTREME_SCOUR);
    if (depth.isPresent() && !fields.has(LevelKeys.SCOUR)) {
      throw fields.missing(LevelKeys.SCOUR).exception();
    }
    return depth.filter(deeper -> deeper.value() > design.levels().removed());
  }

  /** The pile keeps its length, though an embedment would now start lower. */
  private Design scouredTo(Amount depth) {
    if (design.levels().belowSurface(depth.value()) >= design.pile().tipDepth()) {
      throw design.fields().refusal(SeismicKeys.EXTREME_SCOUR, "seismic.scoured_out");
    }
    return Design.from(design.fields().toBuilder().put(LevelKeys.SCOUR, depth).build());
  }

  private Design with(Design ground, boolean wholeLayers) {
    return ground.with(
        Liquefied.KEY,
        new Liquefied(
            liquefied.stream()
                .collect(
                    Collectors.toMap(
                        layer -> layer.fields().location(),
                        layer -> layer.fields().get(SeismicKeys.LIQUEFIED_FACTOR).value(),
                        Math::min)),
            wholeLayers));
  }

  private Optional<Situation> shake(Design ground, List<Load> loads, Sheet sheet) {
    Optional<Situation> shaken =
        recheck(
            "liquefied",
            text("seismic.condition.liquefied"),
            with(ground, true),
            loads,
            analyses,
            sheet);
    unsupported()
        .filter(any -> !loads.isEmpty())
        .ifPresent(run -> buckle(ground, run, loads, sheet));
    return shaken;
  }

  /**
   * The longest run of liquefied layers along the shaft that keep nothing, in depths of the log.
   */
  private Optional<Slice> unsupported() {
    Predicate<Layer> fluid =
        layer ->
            liquefied.stream().anyMatch(each -> each.number() == layer.number())
                && layer.fields().get(SeismicKeys.LIQUEFIED_FACTOR).value() == 0;
    Ground ground = design.ground();
    Pile pile = design.pile();
    double removed = design.levels().removed();
    return liquefied.stream()
        .filter(fluid)
        .filter(layer -> layer.bottom() > pile.shaftTop())
        .map(
            layer ->
                new Slice(
                    0,
                    layer,
                    ground.topOfRun(layer, fluid).top() + removed,
                    ground.bottomOfRun(layer, fluid).bottom() + removed))
        .filter(run -> run.bottom() < pile.tipDepth() + removed)
        .max(Comparator.comparingDouble(Slice::length));
  }

  /**
   * Through that run the pile is a column: it stands free from the base of any crust, under its
   * axial force alone. Vertical piles sway together, under a sum that no shear changes; leaning
   * ones brace the cap, so each buckles by itself with the shear that it carries.
   */
  private void buckle(Design ground, Slice run, List<Load> loads, Sheet sheet) {
    double removed = ground.levels().removed();
    Pile pile = ground.pile();
    double head = run.top() > pile.shaftTop() + removed ? run.top() : pile.headDepth() + removed;
    Fields.Builder column =
        ground.fields().toBuilder()
            .put(LevelKeys.SCOUR, Measure.LENGTH.base(Math.max(removed, run.bottom())))
            .put(PileKeys.HEAD_DEPTH, Measure.LENGTH.base(head))
            .put(PileKeys.LENGTH, Measure.LENGTH.base(pile.tipDepth() + removed - head));
    Design standing =
        under(
            Design.from(column.build()),
            loads.stream().map(load -> AxialShear.ofLeaningPiles(design, load)).toList());
    new Recheck("unsupported", text("seismic.condition.unsupported"), sheet)
        .write(Chapter.SEISMIC, page -> write(standing, body, page));
  }

  private Design under(Design ground, List<Load> loads) {
    return ground.under(new Loading(design.loading().cases(), loads, List.of()));
  }

  private static List<Load> usualLoads(Design design) {
    return design.loads(DesignBasis.of(design).usualState()).stream()
        .filter(load -> !load.seismic())
        .toList();
  }

  /**
   * The loads that act after liquefaction, each with its permanent part. As under any drag, a shear
   * stays if it adds to the axial force of a pile.
   */
  public static Map<Load, Load> afterLiquefaction(Design design) {
    boolean shearPresses = AxialShear.arises(design);
    Map<Load, Load> parts = new LinkedHashMap<>();
    for (Load load : usualLoads(design)) {
      // A combination's transient shear would stay too, so its twin stands for it.
      if (load.joinsDrag() || !shearPresses) {
        Load part = load.givesPileReactions() ? load : load.withAxial(load.permanentAxial());
        parts.put(load, shearPresses ? part : part.withoutShear());
      }
    }
    return parts;
  }

  /** The soil above the lowest liquefied layer sinks as that drains, and drags on the pile. */
  private void settle(Sheet sheet) {
    Pile pile = design.pile();
    OptionalDouble plane =
        liquefied.stream()
            .mapToDouble(
                layer ->
                    Math.max(layer.top(), Math.min(layer.bottom(), design.ground().waterTable())))
            .max();
    if (usualLoads(design).isEmpty()) {
      sheet.notChecked("liquefaction.drag", text("seismic.no_permanent"), LoadKeys.LOADS.path());
    }
    List<Load> lasting = List.copyOf(afterLiquefaction(design).values());
    double depth = Math.min(plane.orElseThrow(), pile.tipDepth());
    Fields dragged =
        DowndragAnalysis.withNeutralPlane(
            design.fields(),
            Optional.of(depth + design.levels().removed()).filter(any -> depth > pile.shaftTop()));
    recheck(
        "after_liquefaction",
        text("seismic.condition.after"),
        with(Design.from(dragged), false),
        lasting,
        axially,
        sheet);
  }

  private Optional<Situation> recheck(
      String name,
      Text condition,
      Design ground,
      List<Load> loads,
      BiConsumer<Design, Sheet> work,
      Sheet sheet) {
    if (loads.isEmpty()) {
      return Optional.empty();
    }
    Calculation again =
        new Recheck(name, condition, sheet)
            .write(Chapter.SEISMIC, page -> write(under(ground, loads), work, page));
    return Optional.of(new Situation(condition, again));
  }

  /** With some of the loads only, what is said of absent loads is not true of the design. */
  private static void write(Design situation, BiConsumer<Design, Sheet> work, Sheet page) {
    Sheet all = page.blank();
    work.accept(situation, all);
    page.include(
        all.finish()
            .without(
                item ->
                    item.keys().stream().anyMatch(key -> key.startsWith(LoadKeys.LOADS.path()))));
  }
}
