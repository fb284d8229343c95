package io.pilebook.methods.conditions;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.figure.BoreholeLog;
import io.pilebook.calc.figure.BoreholeLog.Leg;
import io.pilebook.calc.figure.BoreholeLog.Station;
import io.pilebook.methods.analyses.downdrag.DowndragKeys;
import io.pilebook.methods.analyses.head.HeadKeys;
import io.pilebook.methods.analyses.site.SeismicKeys;
import io.pilebook.model.BlowCount;
import io.pilebook.model.Design;
import io.pilebook.model.Ground;
import io.pilebook.model.GroundKeys;
import io.pilebook.model.Group;
import io.pilebook.model.GroupKeys;
import io.pilebook.model.Layer;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.Levels;
import io.pilebook.model.Pile;
import io.pilebook.model.PileKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Key;
import io.pilebook.text.Text;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The cap and its piles in section against the borehole log, as figure data. */
public final class LogFigure {
  /**
   * What the drawing takes from the calculation.
   *
   * @param socket the width of the pile in rock, in m, where that is less than above
   */
  public record Found(
      List<BoreholeLog.Zone> zones, Optional<Double> socket, List<Layer> liquefied) {
    public static final Found NOTHING = new Found(List.of(), Optional.empty(), List.of());
  }

  private final Design design;
  private final Found found;
  private final Pile pile;
  private final Group group;

  private LogFigure(Design design, Found found) {
    this.design = design;
    this.found = found;
    pile = design.pile();
    group = design.group().orElse(Group.ONE);
  }

  public static BoreholeLog of(Design design, Found found) {
    return new LogFigure(design, found).figure();
  }

  private BoreholeLog figure() {
    Ground ground = design.ground();
    Levels levels = design.levels();
    boolean alongY = alongY();
    return new BoreholeLog(
        group.count() == 1
            ? text("figure.log.caption")
            : text("figure.log.caption.along", text(alongY ? "figure.plan.y" : "figure.plan.x")),
        new BoreholeLog.Surface(levels.at(levels.removed()).orElse(null), levels.removed()),
        ground.layers().stream().map(this::stratum).toList(),
        Double.isFinite(ground.waterTable()) ? ground.waterTable() : null,
        readings(),
        shaft(),
        legs(alongY),
        cap(),
        found.zones(),
        planes());
  }

  /** The section runs along x, unless y shows more batter or the only row. */
  private boolean alongY() {
    double x = steepest(Group.Position::batterX);
    double y = steepest(Group.Position::batterY);
    return y > x || (y == x && group.spanX() == 0 && group.spanY() > 0);
  }

  private double steepest(ToDoubleFunction<Group.Position> batter) {
    return group.piles().stream().mapToDouble(batter).map(Math::abs).max().orElse(0);
  }

  private List<Leg> legs(boolean alongY) {
    double undirected = design.fields().get(PileKeys.BATTER).value();
    return group.piles().stream()
        .map(
            at ->
                new Leg(
                    alongY ? at.y() : at.x(),
                    StrictMath.tan(
                        Math.toRadians(undirected + (alongY ? at.batterY() : at.batterX())))))
        .distinct()
        .sorted(Comparator.comparingDouble(Leg::at).thenComparingDouble(Leg::lean))
        .toList();
  }

  private BoreholeLog.Shaft shaft() {
    Layer bearing = design.bearingLayer();
    double entry =
        design.entryInto(
            layer ->
                bearing.soil().isBedrock()
                    ? layer.soil().isBedrock()
                    : layer.soil() == bearing.soil());
    double width = pile.diameter();
    double atTip = width;
    List<Station> outline = new ArrayList<>(List.of(new Station(pile.headDepth(), width)));
    Optional<Double> bell = length(PileKeys.BELL_DIAMETER).filter(any -> pile.castInPlace());
    if (bell.isPresent()) {
      atTip = bell.get();
      outline.add(new Station(pile.tipDepth() - length(PileKeys.BELL_HEIGHT).orElse(0.0), width));
    } else if (found.socket().isPresent() && bearing.soil().isBedrock()) {
      atTip = found.socket().get();
      outline.addAll(List.of(new Station(entry, width), new Station(entry, atTip)));
    }
    outline.add(new Station(pile.tipDepth(), atTip));
    return new BoreholeLog.Shaft(List.copyOf(outline), entry, label(bell.isPresent(), atTip));
  }

  private Text label(boolean belled, double atTip) {
    Fields fields = design.fields();
    List<Text> parts = new ArrayList<>();
    parts.add(
        text("conditions.log.pile", fields.get(PileKeys.DIAMETER), fields.get(PileKeys.LENGTH)));
    if (atTip != pile.diameter()) {
      parts.add(text(belled ? "figure.log.bell" : "figure.log.socket", Measure.SIZE.base(atTip)));
    }
    if (group.batter() > 0) {
      parts.add(text("figure.log.batter", Measure.ANGLE.base(group.batter())));
    } else if (fields.get(PileKeys.BATTER).value() > 0) {
      parts.add(text("figure.log.batter.any", fields.get(PileKeys.BATTER)));
    }
    return text("common.literal", parts);
  }

  /** Columns of gravel carry a mat or a fill, which is no part of their inputs. */
  private BoreholeLog.@Nullable Cap cap() {
    Optional<Double> edge = length(GroupKeys.EDGE_DISTANCE).or(() -> length(HeadKeys.CAP_EDGE));
    Optional<Double> height = length(HeadKeys.CAP_ABOVE);
    return pile.hasBody() && (group.count() > 1 || edge.isPresent() || height.isPresent())
        ? new BoreholeLog.Cap(edge.orElse(null), height.orElse(null))
        : null;
  }

  private List<BoreholeLog.Plane> planes() {
    return Stream.of(
            plane(SeismicKeys.EXTREME_SCOUR, "figure.log.scour"),
            plane(DowndragKeys.NEUTRAL_PLANE, "figure.log.neutral"))
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<BoreholeLog.Plane> plane(Key<Amount> depth, String name) {
    return length(depth)
        .map(design.levels()::belowSurface)
        .filter(below -> below > 0)
        .map(below -> new BoreholeLog.Plane(below, text(name)));
  }

  private Optional<Double> length(Key<Amount> key) {
    return design.fields().given(key).map(Amount::value);
  }

  private List<BoreholeLog.Reading> readings() {
    double cap = design.fields().get(GroundKeys.REFUSAL_CAP).value();
    return design.fields().items(GroundKeys.SPT).stream()
        .map(
            row -> {
              BlowCount count = row.get(GroundKeys.SPT_N);
              return new BoreholeLog.Reading(
                  design.levels().belowSurface(row.get(GroundKeys.SPT_DEPTH).value()),
                  count.n(cap),
                  count.refusal(),
                  count.logged());
            })
        .filter(reading -> reading.depth() >= 0)
        .toList();
  }

  private BoreholeLog.Stratum stratum(Layer layer) {
    Fields fields = layer.fields();
    List<Text> facts = new ArrayList<>();
    fields.given(LayerKeys.SU).ifPresent(su -> facts.add(text("conditions.log.su", su)));
    fields
        .given(LayerKeys.FRICTION_ANGLE)
        .ifPresent(angle -> facts.add(text("conditions.log.friction", angle)));
    fields.given(LayerKeys.QU).ifPresent(qu -> facts.add(text("conditions.log.qu", qu)));
    return new BoreholeLog.Stratum(
        layer.top(),
        layer.bottom(),
        layer.label(),
        BoreholeLog.Hatch.valueOf(layer.soil().name()),
        layer.profile().bands().stream()
            .map(band -> new BoreholeLog.Band(band.top(), band.bottom(), band.n()))
            .toList(),
        List.copyOf(facts),
        found.liquefied().stream().anyMatch(other -> other.number() == layer.number()));
  }
}
