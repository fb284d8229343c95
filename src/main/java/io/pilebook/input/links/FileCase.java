package io.pilebook.input.links;

import io.pilebook.input.BadFileException;
import io.pilebook.input.Diagnostics;
import io.pilebook.input.Position;
import io.pilebook.input.ReactionKeys;
import io.pilebook.input.yaml.Binder;
import io.pilebook.input.yaml.Tree;
import io.pilebook.model.Load;
import io.pilebook.model.LoadCaseKeys;
import io.pilebook.model.LoadKeys;
import io.pilebook.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A case of a reaction file that the design names.
 *
 * @param name as the design has it
 * @param inFile as the file has it, where MIDAS adds its kind: DL(ST)
 * @param use a type of load case, a limit state, or none
 */
record FileCase(Tree.Scalar name, String inFile, Tree.Scalar use, boolean spectrum) {
  /** In kN or kN·m: steps that differ by less differ only by the solver's rounding. */
  private static final double SAME = 1e-6;

  private static final Pattern KIND = Pattern.compile("(?i) ?\\((?:ST|CB|CS|RS)\\)$");
  private static final Pattern ENVELOPE = Pattern.compile("(?i).*\\((?:max|min|all)\\)");
  private static final Pattern SPECTRUM = Pattern.compile("(?i).*\\(RS\\)");

  /** Older ETABS tables have no column for the step, and end the name with it: SPECX Max. */
  private static final Pattern BOUND = Pattern.compile("(?i).* (?:max|min)");

  /** A moving load or a settlement is printed as an envelope too, and is a load of its own. */
  private static final Pattern COMBINED =
      Pattern.compile(
          "(?i).*\\(CB\\)|[a-z]?LCB\\d+(?:\\((?:max|min|all)\\))?|.*ENV.*\\((?:max|min|all)\\)");

  /** The cases that {@code cases} names. Those that it does not are noted as left out. */
  static List<FileCase> named(Tree cases, ReactionFile file) {
    if (!(cases instanceof Tree.Mapping mapping) || mapping.entries().isEmpty()) {
      throw BadFileException.at(cases.position(), "footings.read.no_cases", loadsIn(file));
    }
    Diagnostics errors = new Diagnostics();
    List<FileCase> named = new ArrayList<>();
    mapping.entries().forEach((name, entry) -> errors.run(() -> named.add(of(name, entry, file))));
    errors.throwIfAny();
    return named;
  }

  private static FileCase of(String name, Tree.Entry entry, ReactionFile file) {
    List<String> found =
        file.cases().containsKey(name)
            ? List.of(name)
            : file.cases().keySet().stream()
                .filter(each -> KIND.matcher(each).replaceFirst("").equals(name))
                .toList();
    if (found.size() != 1) {
      throw BadFileException.at(entry.position(), "footings.read.no_case", name, loadsIn(file));
    }
    String inFile = found.get(0);
    ReactionFile.Reaction first = Objects.requireNonNull(file.cases().get(inFile));
    String use = Binder.value(ReactionKeys.USE, entry.value(), "");
    boolean spectrum =
        SPECTRUM.matcher(inFile).matches()
            || first.words("case_type").matches("(?i).*resp.*spec.*");
    FileCase read =
        new FileCase(
            new Tree.Scalar(name, entry.position()),
            inFile,
            new Tree.Scalar(use, entry.value().position()),
            spectrum);
    if (read.isLoad() && isMode(first)) {
      throw BadFileException.at(entry.position(), "footings.read.mode", name);
    } else if (read.isLoad() && (isEnvelope(first) || (spectrum && read.isCombined()))) {
      throw BadFileException.at(entry.position(), "footings.read.envelope", name);
    }
    return read;
  }

  private static List<String> loadsIn(ReactionFile file) {
    return file.cases().entrySet().stream()
        .filter(each -> !isMode(each.getValue()))
        .map(Map.Entry::getKey)
        .limit(40)
        .toList();
  }

  /**
   * Says which cases no entry names, and warns of those that may be loads of their own if any entry
   * leaves them out.
   *
   * @param named the cases that each entry names
   */
  static void noteLeftOut(List<Set<String>> named, ReactionFile file) {
    Map<Boolean, List<ReactionFile.Reaction>> left =
        file.cases().values().stream()
            .filter(
                first -> {
                  long entries =
                      named.stream().filter(own -> own.contains(first.words("case"))).count();
                  return entries < (isHarmless(first) ? 1 : named.size());
                })
            .collect(Collectors.partitioningBy(FileCase::isHarmless));
    left.forEach(
        (harmless, rows) -> {
          List<String> names = rows.stream().map(first -> first.words("case")).toList();
          if (!names.isEmpty() && harmless) {
            file.ledger().say(rows.get(0).at("case"), "footings.stated.left_out", Text.some(names));
          } else if (!names.isEmpty()) {
            file.ledger().warn(rows.get(0).at("case"), "footings.stated.unnamed", Text.some(names));
          }
        });
  }

  private static boolean isHarmless(ReactionFile.Reaction first) {
    return isMode(first)
        || first.words("case_type").matches("(?i)comb.*")
        || COMBINED.matcher(first.words("case")).matches();
  }

  static boolean isUnsigned(String inFile) {
    return ENVELOPE.matcher(inFile).matches() || SPECTRUM.matcher(inFile).matches();
  }

  private static boolean isEnvelope(ReactionFile.Reaction row) {
    String name = row.words("case");
    return ENVELOPE.matcher(name).matches()
        || (!row.table().has("step_type", "case_type") && BOUND.matcher(name).matches());
  }

  private static boolean isMode(ReactionFile.Reaction row) {
    return row.words("step_type").equalsIgnoreCase("mode")
        || row.words("case_type").matches("(?i)(?:lin)?(?:modal|mod(?:eigen|ritz)|buckling).*");
  }

  boolean isLoad() {
    return !use.text().equals(ReactionKeys.NO_LOAD);
  }

  boolean isCombined() {
    return Load.LimitState.TYPE.choices().containsKey(use.text());
  }

  /** Its rows at one support, by their step. Steps are alternatives, and are never added. */
  Map<String, ReactionFile.Reaction> steps(ReactionFile.Support support) {
    List<ReactionFile.Reaction> rows = support.cases().getOrDefault(inFile, List.of());
    if (rows.isEmpty()) {
      throw BadFileException.at(support.name().position(), "footings.read.no_row", inFile);
    }
    Map<String, ReactionFile.Reaction> steps = new LinkedHashMap<>();
    for (ReactionFile.Reaction row : rows) {
      ReactionFile.Reaction same = steps.putIfAbsent(row.words("step"), row);
      boolean bound = !spectrum && row.words("step_type").matches("(?i)max|min");
      if (bound && (rows.size() % 2 == 1 || (same != null && !agree(same, row)))) {
        throw BadFileException.at(row.at("step_type"), "footings.read.envelope", inFile);
      } else if (same != null && !agree(same, row)) {
        throw BadFileException.at(
            row.at("case"), "footings.read.twice", inFile, same.at("case").line());
      }
    }
    return steps;
  }

  static boolean agree(ReactionFile.Reaction first, ReactionFile.Reaction second) {
    return Stream.of("fx", "fy", "fz", "mx", "my")
        .allMatch(
            role ->
                first.words(role).equals(second.words(role))
                    || Math.abs(first.size(role) - second.size(role)) < SAME);
  }

  /** A load or load case without its forces; {@code step} is empty if it has only one. */
  Tree.Mapping heading(String step, Position place) {
    Tree.Mapping load =
        Tree.Mapping.empty(place)
            .with(
                "name",
                new Tree.Scalar(step.isEmpty() ? name.text() : name.text() + "/" + step, place))
            .with(isCombined() ? "limit_state" : "type", use);
    load = step.isEmpty() || isCombined() ? load : load.with("family", name);
    return spectrum ? load.with("spectrum", new Tree.Scalar("true", place)) : load;
  }

  String list() {
    return isCombined() ? LoadKeys.LOADS.path() : LoadCaseKeys.CASES.path();
  }
}
