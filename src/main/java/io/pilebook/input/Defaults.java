package io.pilebook.input;

import io.pilebook.input.yaml.Tree;
import io.pilebook.model.keys.Schema;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The design keys of {@code pilebook.yaml}. They fill in values, and never switch on a check. */
final class Defaults {
  private static final String GROUND = "ground";

  /** Sections whose presence means nothing, and which therefore need not be in the design. */
  private static final Set<String> PASSIVE = Set.of("document", "axial", "declarations");

  private static final Set<String> FOR_PLAIN_PAGES =
      Set.of("lang", "units", "date", "tags", "document");

  private final Schema schema;
  private final Tree.Mapping defaults;

  Defaults(Schema schema, Tree.Mapping defaults) {
    this.schema = schema;
    this.defaults = defaults;
  }

  /** The design with the defaults under it, apart from those of {@link #groundConstants}. */
  Tree.Mapping under(Tree.Mapping design) {
    if (Stream.of("pile", GROUND, "head").noneMatch(design::has)) {
      String[] others =
          defaults.entries().keySet().stream()
              .filter(name -> !FOR_PLAIN_PAGES.contains(name))
              .toArray(String[]::new);
      return merge(design, defaults.without(others), "");
    }
    return merge(withGround(design), defaults.without(GROUND), "");
  }

  /** What holds for any borehole, and yields to what the borehole's own file says. */
  Tree.Mapping groundConstants() {
    return defaults.get(GROUND).orElse(defaults) instanceof Tree.Mapping ground
            && defaults.has(GROUND)
        ? ground.without("name", "file", "hole", "boreholes", "layers", "spt", "cpt")
        : Tree.Mapping.empty(defaults.position());
  }

  /** The defaults that can be checked without a design, and without reading other files. */
  Tree.Mapping selfContained() {
    Tree.Mapping kept = defaults.has(GROUND) ? defaults.with(GROUND, groundConstants()) : defaults;
    return kept.without("loads", "load_cases", "footings");
  }

  /** The project's boreholes serve a design that needs ground and describes none of its own. */
  private Tree.Mapping withGround(Tree.Mapping design) {
    Optional<Tree> shared = defaults.get(GROUND).filter(ground -> !ground.isBlank());
    if (shared.isEmpty() || (design.has("head") && !design.has(GROUND))) {
      return design;
    }
    Tree.Mapping base =
        shared.get() instanceof Tree.Mapping mapping
            ? mapping
            : Tree.Mapping.empty(shared.get().position()).with("file", shared.get());
    Tree own = design.get(GROUND).filter(ground -> !ground.isBlank()).orElse(base);
    return own instanceof Tree.Mapping ground
            && (!design.has(GROUND)
                || own.equals(base)
                || Stream.of("file", "boreholes", "layers").noneMatch(ground::has))
        ? design.with(GROUND, ground.over(base))
        : design;
  }

  /** Whether a default would add a section, and not only a value. */
  private boolean switchesOn(String path, Tree value) {
    boolean section =
        schema.key(path).isEmpty() || (value instanceof Tree.Mapping && !path.equals("loads"));
    return section && !PASSIVE.contains(path.split("\\.", -1)[0]);
  }

  private Tree.Mapping merge(Tree.Mapping own, Tree.Mapping base, String path) {
    Map<String, Tree.Entry> merged = new LinkedHashMap<>(own.entries());
    base.entries()
        .forEach(
            (name, inherited) -> {
              String child = Schema.join(path, name);
              Tree.Entry given = merged.get(name);
              if (!schema.members(path).contains(name)) {
                return;
              }
              if (given == null && !switchesOn(child, inherited.value())) {
                merged.put(name, inherited);
              } else if (given != null && schema.isById(child)) {
                merged.put(
                    name,
                    new Tree.Entry(given.position(), mergeById(given.value(), inherited.value())));
              } else if (given != null
                  && inherited.value() instanceof Tree.Mapping inner
                  && !child.equals("loads")) {
                Tree value =
                    given.value().isBlank() ? Tree.Mapping.empty(given.position()) : given.value();
                if (value instanceof Tree.Mapping mapping) {
                  merged.put(name, new Tree.Entry(given.position(), merge(mapping, inner, child)));
                }
              }
            });
    return new Tree.Mapping(merged, own.position());
  }

  /** The design's own rows, then the project's for other ids. */
  private static Tree mergeById(Tree own, Tree base) {
    List<Tree> rows = new ArrayList<>(rows(own));
    List<String> ids = rows.stream().map(Defaults::id).toList();
    rows(base).stream().filter(row -> !ids.contains(id(row))).forEach(rows::add);
    return new Tree.Sequence(rows, own.position());
  }

  private static List<Tree> rows(Tree list) {
    return list.isBlank()
        ? List.of()
        : (list instanceof Tree.Mapping byId ? byId.asRows(Schema.ID) : list).asList();
  }

  private static String id(Tree row) {
    return row instanceof Tree.Mapping mapping
            && mapping.get(Schema.ID).orElse(row) instanceof Tree.Scalar id
        ? id.text()
        : "";
  }
}
