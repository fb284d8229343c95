package io.pilebook.model;

import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Problems;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One foundation in one borehole, or a plain page, with its inputs checked against each other. */
public final class Design {
  private final Fields fields;
  private final @Nullable Ground ground;
  private final @Nullable Pile pile;
  private final @Nullable Group group;
  private final Loading loading;

  private final Levels levels;
  private final @Nullable Ground log;

  private Design(Fields given, @Nullable Ground unchanged) {
    Problems problems = new Problems();
    boolean foundation = describesFoundation(given);
    boolean needsGround = foundation && (given.hasSection("ground") || !given.hasSection("head"));
    Ground logged =
        unchanged != null || !needsGround
            ? unchanged
            : problems.attempt(() -> Ground.from(given)).orElse(null);
    Optional<Levels> placed =
        Optional.ofNullable(logged)
            .flatMap(known -> problems.attempt(() -> Levels.of(given, known)));
    log = logged;
    levels = placed.orElse(Levels.unplaced(given));
    fields = levels.placed();
    ground = logged == null || placed.isEmpty() ? null : logged.below(levels.removed(), fields);
    pile = foundation ? problems.attempt(() -> Pile.from(levels)).orElse(null) : null;
    // The group of a design with footings only holds what they have in common.
    group =
        fields.hasSection("group") && !fields.has(FootingKeys.FOOTINGS)
            ? problems.attempt(() -> Group.from(fields)).orElse(null)
            : null;
    loading = problems.attempt(() -> Loading.from(fields)).orElse(Loading.NONE);
    if (needsGround && !given.hasSection(LevelKeys.EMBEDMENT)) {
      problems.run(() -> fields.require(PileKeys.LENGTH));
    }
    if (ground != null
        && pile != null
        && fields.has(PileKeys.LENGTH)
        && pile.tipDepth() >= ground.bottom()) {
      problems.add(
          fields.problem(
              PileKeys.LENGTH,
              "model.pile.below_log",
              Measure.LENGTH.base(pile.tipDepth() + levels.removed()),
              Measure.LENGTH.base(ground.bottom() + levels.removed())));
    }
    if (pile != null && group != null && group.spacing() < Depths.snap(pile.diameter())) {
      problems.add(
          fields.problem(
              group.grid().isPresent() ? GroupKeys.SPACING : GroupKeys.PILES,
              "model.group.overlap",
              Measure.LENGTH.base(group.spacing())));
    }
    if (pile != null && !pile.hasBody() && basis() == Basis.LIMIT_STATE) {
      problems.add(fields.problem(StructureKeys.BASIS, "allowable.granular"));
    }
    problems.throwIfAny();
    loading.requireReactionsFit(pileCount());
  }

  /**
   * Builds the records and checks them against each other.
   *
   * @throws io.pilebook.model.keys.InputException with every problem found
   */
  public static Design from(Fields fields) {
    return new Design(fields, null);
  }

  /** The keys that belong to no one method. */
  public static List<Key<?>> keys() {
    return Stream.of(
            DocumentKeys.KEYS,
            StructureKeys.KEYS,
            GroundKeys.KEYS,
            LayerKeys.KEYS,
            Estimate.KEYS,
            PileKeys.KEYS,
            LevelKeys.KEYS,
            AxialKeys.KEYS,
            GroupKeys.KEYS,
            LoadKeys.KEYS,
            LoadCaseKeys.KEYS)
        .flatMap(keys -> keys.all().stream())
        .toList();
  }

  /** False for a plain page. */
  public static boolean describesFoundation(Fields fields) {
    return fields.hasSection("pile") || fields.hasSection("ground") || fields.hasSection("head");
  }

  public Levels levels() {
    return levels;
  }

  /** The same design, which adds the path of each key that is read to {@code read}. */
  public Design recording(Set<String> read) {
    return from(levels.given().recording(read));
  }

  /** The inputs, with the pile placed by its head's depth and its length. */
  public Fields fields() {
    return fields;
  }

  /** False for a plain page, and for a head connection on its own. */
  public boolean hasGround() {
    return ground != null;
  }

  public Ground ground() {
    return Objects.requireNonNull(ground, "the design has no ground");
  }

  public Pile pile() {
    return Objects.requireNonNull(pile, "a plain page has no pile");
  }

  public Basis basis() {
    return fields.given(StructureKeys.BASIS).orElse(pile().type().usualBasis());
  }

  public Structure structure() {
    return Structure.of(fields);
  }

  public Optional<Group> group() {
    return Optional.ofNullable(group);
  }

  public int pileCount() {
    return group == null ? 1 : group.count();
  }

  public Loading loading() {
    return loading;
  }

  /** The same design under other loads, which every design that is derived from it keeps. */
  public Design under(Loading other) {
    return with(Loading.KEY, other);
  }

  public List<Load> loads() {
    return loading.loads();
  }

  public List<Load> loads(Load.LimitState limitState) {
    return loads().stream().filter(load -> load.limitState() == limitState).toList();
  }

  /** The layer that holds the tip; on a boundary, the lower one. */
  public Layer bearingLayer() {
    return ground().layerAt(pile().tipDepth());
  }

  /** Where the pile enters its bearing stratum, which runs up through the layers that are alike. */
  public double entryInto(Predicate<Layer> alike) {
    return Math.max(ground().topOfRun(bearingLayer(), alike).top(), pile().shaftTop());
  }

  /** The slices along the pile, also cut at any further depths. */
  public List<Slice> shaftSlices(double... furtherCuts) {
    return ground().slices(pile().shaftTop(), pile().tipDepth(), furtherCuts);
  }

  /** The same design with one input changed, checked anew. */
  public <T> Design with(Key<T> key, T value) {
    return new Design(
        (key.path().startsWith("pile.") ? fields : levels.given())
            .toBuilder().put(key, value).build(),
        key.path().startsWith("ground.") ? null : log);
  }

  /** Other inputs, whose ground is the same. */
  Design inSameGround(Fields other) {
    return new Design(other, log);
  }

  public Design withLength(double length) {
    return with(PileKeys.LENGTH, Measure.LENGTH.base(length));
  }
}
