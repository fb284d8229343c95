package io.pilebook.input.links;

import io.pilebook.input.DesignFile;
import io.pilebook.input.Diagnostics;
import io.pilebook.input.FileSource;
import io.pilebook.input.InputKeys;
import io.pilebook.input.Limit;
import io.pilebook.input.yaml.Tree;
import io.pilebook.model.FootingKeys;
import io.pilebook.model.LoadCaseKeys;
import io.pilebook.model.LoadKeys;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Turns a design as written into one self-contained design for each of its boreholes. */
public final class Expander {
  private static final String GROUND = InputKeys.GROUND.path();
  private static final String FOOTINGS = FootingKeys.FOOTINGS.path();

  /**
   * What a design came to.
   *
   * @param designs at least one, even where files are bad: what could not be read is left out
   * @param footings apart from the designs, since they are the same in every borehole
   * @param faults those of the footings, which do not name their footing yet
   */
  public record Expansion(
      List<Tree.Mapping> designs,
      Optional<Tree> footings,
      Diagnostics faults,
      DesignFile.DataFiles files) {}

  private Expander() {}

  /**
   * Reads the files that the design names.
   *
   * @param groundDefaults what a borehole takes if neither the design nor its file says otherwise
   */
  public static Expansion expand(
      Tree.Mapping design, Tree.Mapping groundDefaults, FileSource files, Diagnostics errors) {
    Links links = new Links(files, errors);
    Tree.Mapping loaded = design.without(FOOTINGS);
    for (String name : List.of(LoadKeys.LOADS.path(), LoadCaseKeys.CASES.path())) {
      Tree.Mapping holder = loaded;
      loaded =
          errors
              .attempt(name, () -> LoadRows.into(holder, name, links))
              .orElse(holder.without(name));
    }
    Diagnostics faults = new Diagnostics();
    Optional<Tree> footings =
        design
            .get(FOOTINGS)
            .filter(written -> !written.isBlank())
            .map(
                written ->
                    faults
                        .attempt(FOOTINGS, () -> FootingRows.read(written, links, faults))
                        .orElse(new Tree.Sequence(List.of(), written.position())));
    List<Path> loadFiles = links.takeRead();
    List<Tree.Mapping> designs =
        design.has(GROUND) ? withGround(loaded, groundDefaults, links, errors) : List.of(loaded);
    return new Expansion(
        designs,
        footings,
        faults,
        new DesignFile.DataFiles(links.takeRead(), loadFiles, links.notes()));
  }

  private static List<Tree.Mapping> withGround(
      Tree.Mapping design, Tree.Mapping defaults, Links links, Diagnostics errors) {
    Tree ground = design.get(GROUND).orElseThrow();
    List<Tree.Mapping> variants =
        errors
            .attempt(GROUND, () -> variants(design, ground, defaults, links, errors))
            .orElse(List.of());
    return variants.isEmpty()
        ? List.of(design.with(GROUND, Tree.Mapping.empty(ground.position())))
        : variants;
  }

  private static List<Tree.Mapping> variants(
      Tree.Mapping design, Tree ground, Tree.Mapping defaults, Links links, Diagnostics errors) {
    List<Tree.Mapping> variants = new ArrayList<>();
    List<Tree.Mapping> boreholes = new NamedBoreholes(links, errors).of(ground);
    LoggedHole holes = new LoggedHole(links, errors);
    int values = 0;
    for (Tree.Mapping borehole : boreholes) {
      Tree.Mapping expanded = holes.expand(borehole).over(defaults);
      Tree.Mapping variant = design.with(GROUND, expanded);
      if (boreholes.size() > 1 || !borehole.position().file().equals(design.position().file())) {
        // A key that is missing is missing from this borehole, wherever that is written.
        variant = variant.without(GROUND).with(GROUND, expanded);
      }
      values += size(variant);
      if (values > Limit.VALUES.most()) {
        throw Limit.VALUES.exceededAt(ground.position());
      }
      variants.add(variant);
    }
    return variants;
  }

  /** Counted without recursion, since aliases can stack deeper than the text nests. */
  private static int size(Tree tree) {
    Deque<Tree> open = new ArrayDeque<>(List.of(tree));
    int size = 0;
    for (; !open.isEmpty(); size++) {
      Tree next = open.pop();
      if (next instanceof Tree.Mapping mapping) {
        mapping.entries().values().forEach(entry -> open.push(entry.value()));
      } else if (next instanceof Tree.Sequence sequence) {
        sequence.items().forEach(open::push);
      }
    }
    return size;
  }
}
