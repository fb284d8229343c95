package io.pilebook.input.links;

import io.pilebook.input.BadFileException;
import io.pilebook.input.Diagnostics;
import io.pilebook.input.InputKeys;
import io.pilebook.input.Limit;
import io.pilebook.input.ground.Borehole;
import io.pilebook.input.ground.GroundData;
import io.pilebook.input.yaml.Tree;
import io.pilebook.model.GroundKeys;
import io.pilebook.units.QuantityParser;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Lists the boreholes that {@code ground} stands for, each with the keys that it inherits. */
final class NamedBoreholes {
  private static final String FILE = "file";
  private static final String HOLE = "hole";
  private static final String NAME = "name";
  private static final String BOREHOLES = "boreholes";

  private final Links links;
  private final Diagnostics errors;

  NamedBoreholes(Links links, Diagnostics errors) {
    this.links = links;
    this.errors = errors;
  }

  /** Each has at most one {@code hole}, and any {@code file} that it still has is a ground file. */
  List<Tree.Mapping> of(Tree written) {
    if (written instanceof Tree.Sequence) {
      throw BadFileException.at(written.position(), "input.ground.is_list");
    }
    Tree.Mapping ground = included(written, 0);
    List<Tree.Mapping> boreholes = ground.has(BOREHOLES) ? listed(ground) : single(ground);
    if (boreholes.size() > InputKeys.MOST_BOREHOLES) {
      throw BadFileException.at(
          written.position(),
          "input.value.too_many",
          InputKeys.BOREHOLES.path(),
          InputKeys.MOST_BOREHOLES);
    }
    Set<String> names = new HashSet<>();
    for (Tree.Mapping borehole : boreholes.size() > 1 ? boreholes : List.<Tree.Mapping>of()) {
      Tree name = nameOf(borehole).orElse(borehole);
      if (nameOf(borehole).isEmpty() || !names.add(Links.words(name))) {
        errors.add(name.position(), GroundKeys.NAME.path(), "input.ground.unnamed");
      }
    }
    return boreholes;
  }

  /** A YAML file supplies the keys that are not written beside it. */
  private Tree.Mapping included(Tree written, int depth) {
    Tree.Mapping ground = Links.asMapping(written);
    Optional<Tree> path = ground.get(FILE).filter(Links::namesYaml);
    if (path.isEmpty()) {
      return ground;
    }
    if (depth >= Limit.INCLUDES.most()) {
      throw Limit.INCLUDES.exceededAt(path.get().position());
    }
    Tree.Mapping file = links.yaml(path.get());
    Tree.Mapping shared =
        included(file.entries().size() == 1 ? file.get("ground").orElse(file) : file, depth + 1);
    return ground.without(FILE).over(shared).at(shared.position());
  }

  private List<Tree.Mapping> single(Tree.Mapping ground) {
    return TypedLogs.expand(holesOf(ground), List.of(ground), errors);
  }

  private List<Tree.Mapping> listed(Tree.Mapping ground) {
    Tree.Mapping common = ground.without(BOREHOLES, HOLE, NAME);
    List<Tree.Mapping> boreholes = new ArrayList<>();
    List<Tree.Mapping> members = new ArrayList<>();
    Tree list = ground.get(BOREHOLES).orElseThrow();
    for (Tree item : Links.listOf(InputKeys.BOREHOLES, list)) {
      if (boreholes.size() <= InputKeys.MOST_BOREHOLES) {
        Optional<Tree.Mapping> member = errors.attempt("ground", () -> member(item));
        member.ifPresent(members::add);
        member
            .flatMap(own -> errors.attempt("ground", () -> holesOf(own.over(common))))
            .ifPresent(boreholes::addAll);
      }
    }
    if (members.size() == list.asList().size()) {
      refuseUninherited(common, members, list);
    }
    Optional<Tree> chosen = ground.get(HOLE).filter(hole -> !isAll(hole));
    if (chosen.isEmpty() || boreholes.isEmpty()) {
      return TypedLogs.expand(boreholes, boreholes, errors);
    }
    List<String> names =
        boreholes.stream()
            .map(borehole -> nameOf(borehole).map(NamedBoreholes::id).orElse(""))
            .toList();
    return TypedLogs.expand(
        known(chosen.get(), names).stream()
            .map(hole -> boreholes.get(names.indexOf(id(hole))))
            .toList(),
        boreholes,
        errors);
  }

  /**
   * Layers beside the list look like one more borehole, and a key beside a shared file looks like
   * an override. Where every borehole has its own, neither would count.
   */
  private void refuseUninherited(Tree.Mapping common, List<Tree.Mapping> members, Tree list) {
    common
        .entries()
        .forEach(
            (key, entry) -> {
              boolean misleads =
                  key.equals("layers") || !entry.position().file().equals(list.position().file());
              if (misleads && members.stream().allMatch(member -> member.has(key))) {
                errors.add(entry.position(), "ground." + key, "input.ground.uninherited", key);
              }
            });
  }

  /** A borehole in a YAML file of its own is named after the file, unless it has a name. */
  private Tree.Mapping member(Tree item) {
    Tree.Mapping member = included(item, 0);
    if (member.has(BOREHOLES)) {
      throw BadFileException.at(item.position(), "input.ground.nested");
    }
    Optional<Tree> path = Links.asMapping(item).get(FILE).filter(Links::namesYaml);
    return path.isEmpty() || member.has(FILE) || nameOf(member).isPresent()
        ? member
        : member.with(
            NAME,
            new Tree.Scalar(
                Links.words(path.get()).replaceAll(".*[/\\\\]|\\.\\w+$", ""), item.position()));
  }

  private List<Tree.Mapping> holesOf(Tree.Mapping ground) {
    Optional<Tree> chosen = ground.get(HOLE);
    if (!ground.has(FILE)) {
      if (chosen.isPresent()) {
        throw BadFileException.at(chosen.get().position(), "input.ground.no_file");
      }
      return List.of(ground);
    }
    Tree file = ground.get(FILE).orElseThrow();
    GroundData data = links.groundData(file);
    data.requireRead(
        chosen.isEmpty() || isAll(chosen.get())
            ? data.refused().keySet()
            : Links.listOf(InputKeys.HOLE, chosen.get()).stream().map(NamedBoreholes::id).toList());
    List<String> ids =
        data.holes().stream().filter(hole -> !hole.strata().isEmpty()).map(Borehole::id).toList();
    if (ids.isEmpty()) {
      throw BadFileException.at(file.position(), "input.ground.no_layers");
    }
    if (chosen.isEmpty() && ids.size() > 1) {
      throw BadFileException.at(file.position(), "input.ground.which_hole", GroundData.listed(ids));
    }
    List<Tree> holes =
        chosen.isEmpty() || isAll(chosen.get())
            ? ids.stream()
                .<Tree>map(id -> new Tree.Scalar(id, chosen.orElse(file).position()))
                .toList()
            : known(chosen.get(), ids);
    return holes.stream()
        .map(hole -> (holes.size() > 1 ? ground.without(NAME) : ground).with(HOLE, hole))
        .toList();
  }

  private static List<Tree> known(Tree chosen, List<String> ids) {
    List<Tree> holes = Links.listOf(InputKeys.HOLE, chosen);
    for (Tree hole : holes) {
      if (!ids.contains(id(hole))) {
        throw GroundData.noSuchHole(hole.position(), id(hole), ids);
      }
    }
    return holes;
  }

  private static boolean isAll(Tree hole) {
    return hole instanceof Tree.Scalar word && word.text().equalsIgnoreCase("all");
  }

  static String id(Tree hole) {
    return QuantityParser.normalise(Links.words(hole));
  }

  private static Optional<Tree> nameOf(Tree.Mapping borehole) {
    return borehole.get(NAME).filter(name -> !name.isBlank()).or(() -> borehole.get(HOLE));
  }
}
