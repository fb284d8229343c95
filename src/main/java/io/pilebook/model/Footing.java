package io.pilebook.model;

import static io.pilebook.text.Text.text;

import io.pilebook.model.keys.Fields;
import io.pilebook.text.Text;
import io.pilebook.units.Amount;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One of a design's footings. It takes from the design whatever it does not give itself. */
public record Footing(Fields fields) {
  /** KDS 11 50 20 2.1(4) and KDS 11 50 15 4.1.5.2 allow no less, in diameters and in m. */
  private static final double USUAL_SPACING = 2.5;

  private static final double LEAST_SPACING = 0.75;

  private static final List<String> GRID = List.of("group.rows", "group.columns");

  /** Keys of the design that give way to any of the footing's in the same set. */
  private static final List<List<String>> RIVALS =
      List.of(
          List.of("pile.length", "pile.embedment"),
          List.of("pile.head_depth", "pile.head_elevation"));

  private static final Pattern PLACE =
      Pattern.compile("footings\\[(\\d+)](?:\\.(loads|load_cases)\\[(\\d+)])?.*");

  public static List<Footing> of(Fields design) {
    return design.items(FootingKeys.FOOTINGS).stream().map(Footing::new).toList();
  }

  /** The index of the footing that a key such as {@code footings[2].weight} lies in. */
  public static OptionalInt indexIn(String key) {
    Matcher place = PLACE.matcher(key);
    return place.matches() ? OptionalInt.of(Integer.parseInt(place.group(1))) : OptionalInt.empty();
  }

  /** A fault's message, led by the footing and the load that its key lies in. */
  public Text named(String key, Text message) {
    Matcher place = PLACE.matcher(key);
    if (place.matches()
        && place.group(2) != null
        && fields.values().get(place.group(2)) instanceof List<?> loads) {
      int index = Integer.parseInt(place.group(3));
      if (index < loads.size()
          && ((Fields) loads.get(index)).values().get("name") instanceof String load) {
        return text("footings.in_load", name(), load, message);
      }
    }
    return text("footings.in", name(), message);
  }

  public String name() {
    return fields
        .given(FootingKeys.NAME)
        .orElseGet(() -> "#" + (indexIn(fields.location()).orElseThrow() + 1));
  }

  /** Whether it gives this key of a design for itself, or the list that holds it. */
  public boolean gives(String key) {
    String name = key.contains("[") ? key.substring(0, key.indexOf('[')) : key;
    return (fields.values().containsKey(name) || fields.hasSection(name))
        && FootingKeys.isRepeated(name);
  }

  /** What it changes of the design's pile. */
  public Map<String, Object> ownPile() {
    Map<String, Object> own = new TreeMap<>(fields.values());
    own.keySet().removeIf(name -> !name.startsWith("pile."));
    return own;
  }

  private boolean laysOutPiles() {
    return gives("group.piles") || GRID.stream().anyMatch(this::gives);
  }

  /** The layouts to choose among, by their number of piles; none if its group is given. */
  public List<CustomaryLayout> layouts() {
    PileCount piles = fields.given(FootingKeys.PILES).orElse(null);
    if (piles == null && fields.has(FootingKeys.LEAST_PILES)) {
      throw fields.missing(FootingKeys.PILES).exception();
    } else if (piles == null) {
      return List.of();
    }
    if (laysOutPiles()) {
      throw fields.refusal(FootingKeys.PILES, "footings.two_layouts");
    }
    int least = fields.get(FootingKeys.LEAST_PILES);
    List<CustomaryLayout> layouts =
        CustomaryLayout.ALL.stream()
            .filter(
                layout ->
                    layout.count() >= least
                        && layout.count() == piles.fixed().orElse(layout.count()))
            .toList();
    if (layouts.isEmpty()) {
      throw fields.refusal(
          FootingKeys.PILES,
          "footings.no_layout",
          piles.toString(),
          CustomaryLayout.ALL.stream()
              .map(CustomaryLayout::count)
              .filter(count -> count >= least)
              .distinct()
              .toList());
    }
    return layouts;
  }

  /** Its loads at the underside of the cap, with the cap's own weight. */
  public Loading loading(Fields design) {
    fields.require(FootingKeys.NAME);
    if (fields.has(FootingKeys.X) || fields.has(FootingKeys.Y)) {
      fields.require(FootingKeys.X, FootingKeys.Y);
    }
    Loading loading = Loading.of(over(design).build(), this);
    if (loading.loads().isEmpty()) {
      throw fields.refusal(FootingKeys.NAME, "footings.no_loads");
    }
    if (fields.has(FootingKeys.PILES)
        && loading.loads().stream().anyMatch(Load::givesPileReactions)) {
      throw fields.refusal(FootingKeys.PILES, "footings.mat_layout");
    }
    return loading;
  }

  /** This footing alone, in the borehole of {@code site}. */
  public Design in(Design site, Loading loading, Optional<CustomaryLayout> layout) {
    return site.inSameGround(
        inputs(site.levels().given(), layout).put(Loading.KEY, loading).build());
  }

  /** One of its piles alone and without loads, whatever its group. */
  public Design lonePile(Design site) {
    return site.inSameGround(
        over(site.levels().given()).removeAll("group").put(Loading.KEY, Loading.NONE).build());
  }

  private Fields.Builder inputs(Fields design, Optional<CustomaryLayout> layout) {
    Fields.Builder inputs = over(design);
    if (layout.isPresent()) {
      double spacing = spacing(inputs.build());
      GRID.forEach(inputs::removeAll);
      layout.get().write(spacing, inputs.removeAll("group.piles").removeAll("group.spacing"));
    }
    return inputs;
  }

  private static double spacing(Fields inputs) {
    if (inputs.hasSection(GroupKeys.SPACING.path())) {
      throw inputs.refusal(GroupKeys.SPACING, "footings.one_spacing");
    }
    double width =
        Math.max(
            inputs.get(PileKeys.DIAMETER).value(),
            inputs.given(PileKeys.FLANGE_WIDTH).map(Amount::value).orElse(0.0));
    return inputs
        .given(GroupKeys.SPACING)
        .map(Amount::value)
        .orElse(CustomaryLayout.roundUp(Math.max(LEAST_SPACING, USUAL_SPACING * width), 0.05));
  }

  private Fields.Builder over(Fields design) {
    Fields.Builder inputs = design.toBuilder().remove(FootingKeys.FOOTINGS);
    RIVALS.stream()
        .filter(rivals -> rivals.stream().anyMatch(this::gives))
        .flatMap(List::stream)
        .forEach(inputs::removeAll);
    if (laysOutPiles()) {
      inputs.removeAll("group.piles");
    }
    if (gives("group.piles")) {
      GRID.forEach(inputs::removeAll);
    }
    if (gives("group.piles") || gives("group.spacing")) {
      inputs.removeAll("group.spacing");
    }
    if (gives(CombinationRules.CODE)
        || fields.values().containsKey(LoadCaseKeys.COMBINATIONS.path())) {
      inputs.removeAll(LoadCaseKeys.COMBINATIONS.path());
    }
    return inputs.take(fields, FootingKeys::isRepeated);
  }

  /** Whether its number of piles is the fewest that pass. */
  public boolean choosesPiles() {
    return fields.given(FootingKeys.PILES).filter(piles -> piles.fixed().isEmpty()).isPresent();
  }
}
