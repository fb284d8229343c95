package io.pilebook.input.links;

import io.pilebook.input.BadFileException;
import io.pilebook.input.Diagnostics;
import io.pilebook.input.LinkedFile;
import io.pilebook.input.ReactionKeys;
import io.pilebook.input.yaml.Binder;
import io.pilebook.input.yaml.Tree;
import io.pilebook.model.FootingKeys;
import io.pilebook.model.keys.ChoiceType;
import io.pilebook.model.keys.Key;
import io.pilebook.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Expands {@code footings} into one entry for each footing, with the files that they name read. */
final class FootingRows {
  private static final String FOOTINGS = FootingKeys.FOOTINGS.path();
  private static final String[] OF_THE_FILE =
      Stream.of(
              ReactionKeys.SHEET,
              ReactionKeys.CASES,
              ReactionKeys.SUPPORTS,
              ReactionKeys.COORDINATES,
              ReactionKeys.MAT)
          .map(Key::name)
          .toArray(String[]::new);

  /** A file, with the supports that entries list and the cases that each names. */
  private record Opened(
      ReactionFile file, Set<String> listed, Set<String> taken, List<Set<String>> named) {}

  private final Links links;
  private final Diagnostics errors;
  private final Map<List<Object>, Opened> opened = new LinkedHashMap<>();
  private final List<Tree> footings = new ArrayList<>();

  private FootingRows(Links links, Diagnostics errors) {
    this.links = links;
    this.errors = errors;
  }

  /** A fault of one footing is logged under its key, and the footing keeps its place. */
  static Tree read(Tree written, Links links, Diagnostics errors) {
    FootingRows rows = new FootingRows(links, errors);
    List<Tree> entries =
        written instanceof Tree.Sequence
            ? Links.listOf(FootingKeys.FOOTINGS, written)
            : List.of(Links.asMapping(written));
    for (Tree entry : entries) {
      if (entry instanceof Tree.Mapping mapping && mapping.has("file")) {
        mapping
            .get("supports")
            .ifPresent(
                listed ->
                    listed
                        .asList()
                        .forEach(name -> rows.open(mapping).listed.add(Links.words(name))));
      }
    }
    entries.forEach(rows::expand);
    rows.opened.values().forEach(rows::close);
    return new Tree.Sequence(rows.footings, written.position());
  }

  private Opened open(Tree.Mapping entry) {
    Tree path = entry.get("file").orElseThrow();
    List<Object> identity =
        List.of(
            LinkedFile.resolve(path.position(), Links.words(path)),
            entry.get("sheet").map(Links::words),
            entry.get("coordinates").map(Links::words));
    return opened.computeIfAbsent(
        identity,
        unused ->
            new Opened(
                new ReactionFile(
                    links.file(path),
                    entry.get("sheet"),
                    entry.get("coordinates").map(links::file)),
                new HashSet<>(),
                new HashSet<>(),
                new ArrayList<>()));
  }

  private void expand(Tree entry) {
    if (!(entry instanceof Tree.Mapping mapping)) {
      footings.add(entry);
    } else if (mapping.has("file")) {
      fromFile(mapping);
    } else {
      add(
          mapping.without("loads", "load_cases"),
          () -> {
            Stream.of(OF_THE_FILE)
                .flatMap(name -> mapping.entry(name).stream())
                .findFirst()
                .ifPresent(
                    stray -> {
                      throw BadFileException.at(stray.position(), "footings.read.no_file");
                    });
            return LoadRows.into(LoadRows.into(mapping, "loads", links), "load_cases", links);
          });
    }
  }

  private void fromFile(Tree.Mapping entry) {
    Opened source = open(entry);
    List<FileCase> named =
        FileCase.named(
            entry.get("cases").orElse(new Tree.Scalar("", entry.position())), source.file);
    List<String> inFile = named.stream().map(FileCase::inFile).sorted().toList();
    source.named.add(Set.copyOf(inFile));
    SupportLoads loads =
        new SupportLoads(source.file, named.stream().filter(FileCase::isLoad).toList());
    if (loads.cases().isEmpty()) {
      throw BadFileException.at(entry.position(), "footings.read.no_cases", inFile);
    }
    noteCases(named, source.file);
    Tree.Mapping common = entry.without(OF_THE_FILE);
    List<ReactionFile.Support> supports = chosen(entry, source);
    if (entry.get("mat").map(flag -> Binder.value(ChoiceType.FLAG, flag, "")).orElse(false)) {
      add(common, () -> loads.mat(common, supports));
    } else {
      String prefix = entry.get("name").map(Links::words).orElse("");
      List<String> idle = new ArrayList<>();
      for (ReactionFile.Support support : supports) {
        Tree.Scalar name =
            new Tree.Scalar(prefix + support.name().text(), support.name().position());
        Tree.Mapping own = common.without("name").with("name", name);
        if (loads.isLoaded(support)) {
          add(own, () -> loads.footing(own, support));
        } else {
          idle.add(support.name().text());
        }
      }
      if (!idle.isEmpty()) {
        source.file.ledger().say(entry.position(), "footings.stated.idle", Text.some(idle));
      }
    }
    loads.noteDoubts(supports);
  }

  private static void noteCases(List<FileCase> named, ReactionFile file) {
    List<String> none =
        named.stream().filter(each -> !each.isLoad()).map(FileCase::inFile).toList();
    if (!none.isEmpty()) {
      file.ledger()
          .say(
              file.cases().values().iterator().next().table().position(),
              "footings.stated.none",
              Text.some(none));
    }
  }

  /** The supports that an entry lists, or else those that no entry does. */
  private static List<ReactionFile.Support> chosen(Tree.Mapping entry, Opened source) {
    List<ReactionFile.Support> all = source.file.supports();
    Map<String, ReactionFile.Support> byName = new HashMap<>();
    all.forEach(support -> byName.put(support.name().text(), support));
    List<ReactionFile.Support> chosen =
        entry
            .get("supports")
            .map(
                listed ->
                    Links.listOf(ReactionKeys.SUPPORTS, listed).stream()
                        .map(
                            name ->
                                Optional.ofNullable(byName.get(Links.words(name)))
                                    .orElseThrow(
                                        () ->
                                            BadFileException.at(
                                                name.position(),
                                                "footings.read.no_support",
                                                Links.words(name),
                                                Text.some(
                                                    all.stream()
                                                        .map(each -> each.name().text())
                                                        .toList()))))
                        .toList())
            .orElseGet(
                () ->
                    all.stream()
                        .filter(support -> !source.listed.contains(support.name().text()))
                        .toList());
    if (chosen.isEmpty()) {
      throw BadFileException.at(entry.position(), "footings.read.none_left");
    }
    chosen.forEach(support -> source.taken.add(support.name().text()));
    return chosen;
  }

  private void add(Tree.Mapping bare, Supplier<Tree.Mapping> whole) {
    if (footings.size() == FootingKeys.MOST) {
      throw BadFileException.at(
          bare.position(), "input.value.too_many", FOOTINGS, FootingKeys.MOST);
    }
    footings.add(errors.attempt(FOOTINGS + "[" + footings.size() + "]", whole).orElse(bare));
  }

  private void close(Opened source) {
    FileCase.noteLeftOut(source.named, source.file);
    List<ReactionFile.Support> left =
        source.file.supports().stream()
            .filter(support -> !source.taken.contains(support.name().text()))
            .toList();
    if (!left.isEmpty()) {
      source
          .file
          .ledger()
          .say(
              left.get(0).name().position(),
              "footings.stated.supports",
              Text.some(left.stream().map(support -> support.name().text()).toList()));
    }
    links.note(source.file.ledger().close());
  }
}
