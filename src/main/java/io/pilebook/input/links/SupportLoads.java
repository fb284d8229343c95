package io.pilebook.input.links;

import static io.pilebook.text.Text.text;

import io.pilebook.input.BadFileException;
import io.pilebook.input.Diagnostic;
import io.pilebook.input.Diagnostics;
import io.pilebook.input.Position;
import io.pilebook.input.yaml.Binder;
import io.pilebook.input.yaml.Tree;
import io.pilebook.model.FootingKeys;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns reactions into loads. A reaction acts on the structure, in right-handed global axes with z
 * upward, so the load on the footing is its opposite. A positive moment_x presses the +y side,
 * which is a left-handed turn about x, so of the two moments only MY changes its sign.
 */
record SupportLoads(ReactionFile file, List<FileCase> cases) {
  /** Less than this, in kN or kN·m, is an analysis's noise. */
  private static final double NOISE = 0.5;

  /** A pile of a mat may take this much more shear than the mean before it is pointed out. */
  private static final double UNEVEN = 1.1;

  private static final Pattern ZERO = Pattern.compile("-?0(?:[.,]0*)?");

  /** The footing under one support. */
  Tree.Mapping footing(Tree.Mapping common, ReactionFile.Support support) {
    Map<String, List<Tree>> lists = new LinkedHashMap<>();
    for (FileCase each : cases) {
      Map<String, ReactionFile.Reaction> steps = each.steps(support);
      ReactionFile.Reaction first = steps.values().iterator().next();
      if (steps.values().stream()
          .allMatch(step -> step.equals(first) || FileCase.agree(first, step))) {
        steps = Map.of("", first);
      }
      steps.forEach(
          (step, row) ->
              lists
                  .computeIfAbsent(each.list(), unused -> new ArrayList<>())
                  .add(load(each, step, row)));
    }
    return with(lists, file.placeOf(support).map(common::over).orElse(common));
  }

  private static Tree.Mapping load(FileCase read, String step, ReactionFile.Reaction row) {
    try {
      return load(read.heading(step, row.at("case")), row);
    } catch (BadFileException e) {
      Diagnostic error = e.errors().get(0);
      throw new BadFileException(
          error.position(),
          text("footings.read.in_case", read.name().text(), error.message()),
          error.hint());
    }
  }

  private static Tree.Mapping load(Tree.Mapping heading, ReactionFile.Reaction row) {
    Map<String, Tree.Entry> load = new LinkedHashMap<>(heading.entries());
    BiConsumer<String, Optional<Tree.Scalar>> put =
        (key, force) ->
            force.ifPresent(cell -> load.put(key, new Tree.Entry(cell.position(), cell)));
    put.accept("axial", row.force("fz"));
    put.accept("shear_x", row.force("fx").map(SupportLoads::opposite));
    put.accept("shear_y", row.force("fy").map(SupportLoads::opposite));
    put.accept("moment_x", row.force("mx"));
    put.accept("moment_y", row.force("my").map(SupportLoads::opposite));
    return new Tree.Mapping(load, heading.position());
  }

  /** What is no number stays as it is, to be refused in its own words. */
  private static Tree.Scalar opposite(Tree.Scalar force) {
    String typed = force.text();
    char first = typed.charAt(0);
    String turned =
        first == '-'
            ? typed.substring(1)
            : first == '+'
                ? "-" + typed.substring(1)
                : Character.isDigit(first) || first == '.' ? "-" + typed : typed;
    return new Tree.Scalar(turned, force.position());
  }

  /** One mat, whose piles are these supports. */
  Tree.Mapping mat(Tree.Mapping common, List<ReactionFile.Support> piles) {
    Map<String, List<Tree>> lists = new LinkedHashMap<>();
    for (FileCase each : cases) {
      List<Map<String, ReactionFile.Reaction>> steps = piles.stream().map(each::steps).toList();
      for (String step : steps.get(0).keySet()) {
        List<ReactionFile.Reaction> rows =
            IntStream.range(0, piles.size())
                .mapToObj(
                    i ->
                        Optional.ofNullable(steps.get(i).get(step))
                            .orElseThrow(
                                () ->
                                    BadFileException.at(
                                        piles.get(i).name().position(),
                                        "footings.read.no_row",
                                        each.inFile() + "/" + step)))
                .toList();
        Tree.Mapping heading =
            each.heading(steps.get(0).size() == 1 ? "" : step, rows.get(0).at("case"));
        lists.computeIfAbsent(each.list(), unused -> new ArrayList<>()).add(onPiles(heading, rows));
      }
    }
    return with(lists, laidOut(common, piles));
  }

  private Tree.Mapping onPiles(Tree.Mapping heading, List<ReactionFile.Reaction> rows) {
    Position place = heading.position();
    double alongX = -rows.stream().mapToDouble(row -> row.size("fx")).sum();
    double alongY = -rows.stream().mapToDouble(row -> row.size("fy")).sum();
    double mean = StrictMath.hypot(alongX, alongY) / rows.size();
    if (rows.stream()
        .anyMatch(
            row ->
                StrictMath.hypot(row.size("mx"), row.size("my")) > NOISE
                    || StrictMath.hypot(row.size("fx"), row.size("fy")) > UNEVEN * mean + NOISE)) {
      file.ledger().say(rows.get(0).table().position(), "footings.unchecked.pile_heads");
    }
    Tree.Mapping load =
        heading.with(
            "pile_reactions",
            new Tree.Sequence(
                rows.stream().<Tree>map(row -> row.force("fz").orElseThrow()).toList(), place));
    return rows.get(0).table().has("fx", "fy")
        ? load.with("shear_x", amount(alongX, "kN", place))
            .with("shear_y", amount(alongY, "kN", place))
        : load;
  }

  /** The piles stand where the model has them, unless the engineer lays them out. */
  private Tree.Mapping laidOut(Tree.Mapping mat, List<ReactionFile.Support> piles) {
    Tree.Mapping group =
        mat.get("group").orElse(mat) instanceof Tree.Mapping given && mat.has("group")
            ? given
            : Tree.Mapping.empty(mat.position());
    if (group.has("piles") || group.has("rows")) {
      return mat;
    }
    List<Tree.Mapping> places =
        piles.stream()
            .map(
                pile ->
                    file.placeOf(pile)
                        .orElseThrow(
                            () ->
                                BadFileException.at(
                                    mat.position(), "footings.read.no_place", pile.name().text())))
            .toList();
    double centreX =
        places.stream().mapToDouble(place -> metres(place, "x")).average().orElseThrow();
    double centreY =
        places.stream().mapToDouble(place -> metres(place, "y")).average().orElseThrow();
    List<Tree> offsets =
        places.stream()
            .<Tree>map(
                place ->
                    point(
                        metres(place, "x") - centreX,
                        metres(place, "y") - centreY,
                        place.position()))
            .toList();
    return mat.with("group", group.with("piles", new Tree.Sequence(offsets, mat.position())))
        .over(point(centreX, centreY, mat.position()));
  }

  private static double metres(Tree.Mapping place, String axis) {
    return Binder.value(FootingKeys.X.type(), place.get(axis).orElseThrow(), "").value();
  }

  private static Tree.Mapping point(double x, double y, Position place) {
    return Tree.Mapping.empty(place)
        .with("x", amount(x, "m", place))
        .with("y", amount(y, "m", place));
  }

  private static Tree.Scalar amount(double value, String unit, Position place) {
    return new Tree.Scalar(String.format(Locale.ROOT, "%.6f %s", value, unit), place);
  }

  /** Cases that the engineer types beside the file's, such as a surcharge, come after them. */
  private static Tree.Mapping with(Map<String, List<Tree>> lists, Tree.Mapping footing) {
    Tree.Mapping loaded = footing;
    for (Map.Entry<String, List<Tree>> list : lists.entrySet()) {
      footing.get(list.getKey()).ifPresent(typed -> list.getValue().addAll(typed.asList()));
      loaded =
          loaded.with(
              list.getKey(), new Tree.Sequence(list.getValue(), list.getValue().get(0).position()));
    }
    return loaded;
  }

  /** Whether any named case loads it. A row that is missing or unreadable may. */
  boolean isLoaded(ReactionFile.Support support) {
    return cases.stream()
        .map(each -> rows(each, support))
        .anyMatch(
            rows ->
                rows.isEmpty()
                    || rows.stream()
                        .anyMatch(
                            row ->
                                Stream.of("fz", "fx", "fy", "mx", "my")
                                    .anyMatch(role -> !isZero(row, role))));
  }

  private static boolean isZero(ReactionFile.Reaction row, String role) {
    return row.table()
        .find(role)
        .map(column -> ZERO.matcher(column.peek(row.row())).matches())
        .orElse(true);
  }

  /** Notes a twist, which no check takes, a dead load that points upward, and doubtful cases. */
  void noteDoubts(List<ReactionFile.Support> supports) {
    double twist = 0;
    double dead = 0;
    Diagnostics reportedWithItsFooting = new Diagnostics();
    for (ReactionFile.Support support : supports) {
      for (FileCase each : cases) {
        for (ReactionFile.Reaction row : rows(each, support)) {
          twist =
              isZero(row, "mz")
                  ? twist
                  : Math.max(
                      twist,
                      Math.abs(
                          reportedWithItsFooting.attempt("", () -> row.size("mz")).orElse(0.0)));
          dead +=
              List.of("D", "DC").contains(each.use().text())
                  ? reportedWithItsFooting.attempt("", () -> row.size("fz")).orElse(0.0)
                  : 0;
        }
      }
    }
    Position place = file.cases().values().iterator().next().table().position();
    if (twist > NOISE) {
      file.ledger().say(place, "footings.unchecked.torsion", Measure.MOMENT.base(twist));
    }
    if (dead < 0) {
      file.ledger().warn(place, "footings.stated.upward");
    }
    for (FileCase each : cases) {
      noteLostSteps(each, supports);
      reportedWithItsFooting.run(() -> noteUnsigned(each, supports));
    }
  }

  /** Only a warning, since a support of a later stage of construction has no earlier steps. */
  private void noteLostSteps(FileCase read, List<ReactionFile.Support> supports) {
    long all = steps(supports.stream().flatMap(support -> rows(read, support).stream()));
    List<ReactionFile.Support> lacking =
        supports.stream()
            .filter(
                support ->
                    !rows(read, support).isEmpty() && steps(rows(read, support).stream()) < all)
            .toList();
    if (!lacking.isEmpty()) {
      file.ledger()
          .warn(
              lacking.get(0).name().position(),
              "input.reactions.steps",
              read.inFile(),
              Text.some(lacking.stream().map(support -> support.name().text()).toList()));
    }
  }

  /**
   * A spectrum whose table has lost the type of its cases passes for a static load. A column that
   * is pushed along y has FY and MX of opposite signs; a spectrum prints no sign at all.
   */
  private void noteUnsigned(FileCase read, List<ReactionFile.Support> supports) {
    if (read.spectrum() || !List.of("E", "EQ").contains(read.use().text())) {
      return;
    }
    List<ReactionFile.Reaction> rows =
        supports.stream().flatMap(support -> rows(read, support).stream()).toList();
    if (rows.stream()
            .allMatch(
                row ->
                    !row.table().has("case_type")
                        && Stream.of("fx", "fy", "fz", "mx", "my")
                            .allMatch(role -> row.size(role) >= 0))
        && !read.inFile().endsWith("(ST)")
        && rows.stream().anyMatch(row -> row.size("fy") > NOISE && row.size("mx") > NOISE)) {
      file.ledger().warn(rows.get(0).at("case"), "input.reactions.unsigned", read.inFile());
    }
  }

  private static long steps(Stream<ReactionFile.Reaction> rows) {
    return rows.map(
            row -> row.table().all("step").stream().map(column -> column.peek(row.row())).toList())
        .distinct()
        .count();
  }

  private static List<ReactionFile.Reaction> rows(FileCase read, ReactionFile.Support support) {
    return support.cases().getOrDefault(read.inFile(), List.of());
  }
}
