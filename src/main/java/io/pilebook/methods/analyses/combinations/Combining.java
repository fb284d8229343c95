package io.pilebook.methods.analyses.combinations;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.reactions.PileForces;
import io.pilebook.methods.basis.DesignBasis;
import io.pilebook.methods.catalogue.Method;
import io.pilebook.methods.catalogue.Provision;
import io.pilebook.methods.codes.CombinationCode;
import io.pilebook.methods.codes.CombinationKeys;
import io.pilebook.methods.codes.kds241211_2021.BridgeCombinations;
import io.pilebook.methods.codes.kds411200_2022.BuildingCombinations;
import io.pilebook.model.CaseType;
import io.pilebook.model.CombinationRules;
import io.pilebook.model.Design;
import io.pilebook.model.Load;
import io.pilebook.model.LoadCase;
import io.pilebook.model.LoadCaseKeys;
import io.pilebook.model.Loading;
import io.pilebook.model.Structure;
import io.pilebook.model.keys.ChoiceType;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Key;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The codes that combine load cases. The model applies whichever of them a design names. */
public final class Combining implements Method {
  public static final Key<CombinationCode> CODE =
      new Key<>(
          "loads",
          CombinationRules.CODE,
          ChoiceType.<CombinationCode>of(
              List.of(new BuildingCombinations(), new BridgeCombinations()), CombinationCode::word),
          null);

  /** How MIDAS marks an accidental torsion and an across-wind load, which add to another case. */
  private static final Pattern COMPANION = Pattern.compile("\\((?:ES|A)\\)");

  @Override
  public List<Key<?>> keys() {
    return Stream.concat(Stream.of(CODE), CombinationKeys.KEYS.all().stream()).toList();
  }

  @Override
  public List<Provision> provisions() {
    return List.of(
        Provision.calculated(BuildingCombinations.CODE.clause("1.7.1"), "loads.provision.strength"),
        Provision.calculated(
            BuildingCombinations.CODE.clause("1.7.2"), "loads.provision.allowable"),
        Provision.leftToEngineer(
            BuildingCombinations.CODE.clause("1.7.3"), "loads.provision.accidental"),
        Provision.calculated(BridgeCombinations.CODE.clause("4.1"), "loads.provision.bridge"),
        Provision.leftToEngineer(
            BridgeCombinations.CODE.clause("4.1.2"), "loads.provision.erection"));
  }

  /** The code that combines the cases, unless the engineer's own list does. */
  public static Optional<CombinationCode> code(Fields design) {
    return design.items(LoadCaseKeys.COMBINATIONS).isEmpty()
        ? design.given(CODE)
        : Optional.empty();
  }

  /** Warns of what the combinations assume or leave out. */
  public static void check(Design design, Sheet sheet) {
    Loading loading = design.loading();
    if (loading.cases().isEmpty()) {
      return;
    }
    sheet.section(Chapter.CONDITIONS, text("loads.conditions.title"));
    code(design.fields())
        .flatMap(code -> code.assumption(loading.cases(), design.fields()))
        .ifPresent(sheet::warn);
    code(design.fields()).ifPresent(code -> checkFit(code, design, sheet));
    if (!loading.unusedCases().isEmpty()) {
      sheet.warn(text("loads.own.unused", loading.unusedCases()));
    }
  }

  /** Where a code's combinations do not suit the structure, the basis or the cases. */
  private static void checkFit(CombinationCode code, Design design, Sheet sheet) {
    List<LoadCase> cases = design.loading().cases();
    Structure structure = design.structure();
    if (structure != Structure.UNKNOWN
        && structure.isBridge() != (code instanceof BridgeCombinations)) {
      sheet.warn(text("loads.other_structure"));
    }
    if (!DesignBasis.of(design).factorsLoads()
        && cases.stream().anyMatch(each -> each.is(CaseType.WS))) {
      sheet.notChecked(
          "loads.full_wind", text("loads.bridge.full_wind"), LoadCaseKeys.COMBINATIONS.path());
    }
    List<String> companions =
        cases.stream()
            .filter(each -> each.type().filter(CaseType::reverses).isPresent())
            .map(LoadCase::family)
            .filter(COMPANION.asPredicate())
            .distinct()
            .toList();
    if (!companions.isEmpty()) {
      sheet.warn(text("loads.companions", companions));
    }
  }

  /** Names the range of the force in a pile under each limit state. */
  public static void publish(PileForces forces, Sheet sheet) {
    Comparator<Variable> bySize = Comparator.comparingDouble(Variable::value);
    for (Load.LimitState state : Load.LimitState.values()) {
      String id = "load." + state.name().toLowerCase(Locale.ROOT);
      List<PileForces.Case> cases =
          forces.cases().stream().filter(each -> each.load().limitState() == state).toList();
      cases.stream()
          .map(PileForces.Case::largest)
          .max(bySize)
          .ifPresent(
              force ->
                  sheet.publish(
                      id + "_max",
                      Variable.of(
                          "P_max", text("loads.range.max", state.label()), force.amount())));
      cases.stream()
          .map(PileForces.Case::smallest)
          .min(bySize)
          .ifPresent(
              force ->
                  sheet.publish(
                      id + "_min",
                      Variable.of(
                          "P_min", text("loads.range.min", state.label()), force.amount())));
    }
  }
}
