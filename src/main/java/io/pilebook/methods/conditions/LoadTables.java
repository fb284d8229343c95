package io.pilebook.methods.conditions;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Block;
import io.pilebook.calc.Cell;
import io.pilebook.calc.Chapter;
import io.pilebook.calc.Check;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Table;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.combinations.Combining;
import io.pilebook.methods.basis.DesignBasis;
import io.pilebook.methods.codes.CombinationCode;
import io.pilebook.model.CaseForces;
import io.pilebook.model.Combination;
import io.pilebook.model.Design;
import io.pilebook.model.DocumentKeys;
import io.pilebook.model.Load;
import io.pilebook.model.LoadCase;
import io.pilebook.model.LoadCaseKeys;
import io.pilebook.model.LoadKeys;
import io.pilebook.model.Loading;
import io.pilebook.model.keys.AmountType;
import io.pilebook.model.keys.Key;
import io.pilebook.text.Text;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The loads as the report restates them: the cases, their rules, and the loads that are shown. */
public final class LoadTables {
  public static final Text TITLE = text("conditions.loads.title");

  /** The engineer's own list is printed whole up to this length. */
  private static final int MOST_RULES = 40;

  private LoadTables() {}

  /** {@code design} holds the loads that the report shows, out of {@code all}. */
  static void write(Design design, Loading all, Sheet sheet) {
    sheet.section(Chapter.CONDITIONS, TITLE);
    if (all.loads().isEmpty()) {
      sheet.note(text("conditions.loads.none"));
      return;
    }
    String place = design.group().isPresent() ? "cap" : "head";
    if (all.cases().isEmpty()) {
      sheet.note(text("conditions.loads." + place));
    } else {
      sheet.note(text("loads.cases." + place));
      cases(all.cases(), sheet);
      rules(design, all, sheet);
    }
    boolean abridged = design.loads().size() < all.loads().size();
    if (abridged
        && all.cases().isEmpty()
        && design.fields().get(DocumentKeys.DETAIL) == DocumentKeys.Detail.FULL) {
      loads(TITLE, all.loads(), sheet);
    }
    if (abridged) {
      sheet.note(text("loads.governing.note", all.loads().size(), design.loads().size()));
    }
    loads(
        text(abridged ? "loads.governing.title" : "conditions.loads.title"), design.loads(), sheet);
    design.loads().stream()
        .filter(
            load ->
                load.isCombined() && (!design.hasGround() || DesignBasis.of(design).checks(load)))
        .max(Comparator.comparingDouble(Load::axial))
        .ifPresent(load -> work(load, sheet));
  }

  /** Whether a block of this section is a table of forces, and not about the rules. */
  public static boolean statesForces(Block block) {
    return block instanceof Table table && !table.caption().equals(text("loads.rules.title"));
  }

  /** The formulas of the combinations that these checks name, where the name is not one. */
  public static Map<String, String> sums(List<Load> loads, Collection<Check> checks) {
    Set<String> named = checks.stream().map(Check::load).collect(Collectors.toSet());
    return sums(loads.stream().filter(load -> named.contains(load.name())).toList());
  }

  private static Map<String, String> sums(List<Load> loads) {
    Map<String, String> sums = new LinkedHashMap<>();
    for (Load load : loads) {
      load.combination()
          .map(Combination::formula)
          .filter(formula -> !load.name().startsWith(formula))
          .ifPresent(formula -> sums.put(load.name(), formula));
    }
    return sums;
  }

  private static void cases(List<LoadCase> cases, Sheet sheet) {
    Table.Builder table =
        withForces(
            Table.titled(LoadCaseKeys.CASES.label())
                .column(LoadCaseKeys.NAME.label(), null)
                .column(LoadCaseKeys.TYPE.label(), null));
    for (LoadCase each : cases) {
      table.row(
          row(
              each.name(),
              each.type().map(type -> cell(type.symbol())).orElse(Cell.NONE),
              each.actions()),
          false);
    }
    sheet.add(table.build().withoutEmptyColumns());
    List<String> spectra = cases.stream().filter(LoadCase::isSpectrum).map(LoadCase::name).toList();
    if (!spectra.isEmpty()) {
      sheet.note(text("loads.cases.spectrum", spectra));
    }
  }

  private static void rules(Design design, Loading all, Sheet sheet) {
    Optional<CombinationCode> code = Combining.code(design.fields());
    sheet.note(
        code.map(known -> known.summary(all.cases(), design.fields()))
            .orElse(text("loads.own.rule")),
        code.map(CombinationCode::citation).orElse(null));
    Map<Combination.Rule, Long> counts = count(all.loads());
    if (counts.size() > MOST_RULES) {
      sheet.note(text("loads.rules.abridged", counts.size()));
      counts.keySet().retainAll(count(design.loads()).keySet());
    }
    Table.Builder table =
        Table.titled(text("loads.rules.title"))
            .column("loads.column.rule")
            .column(LoadKeys.LIMIT_STATE.label(), null)
            .column("loads.column.formula")
            .column("loads.column.count");
    counts.forEach(
        (rule, count) ->
            table.row(
                cell(rule.title()),
                cell(
                    rule.limitState() == Load.LimitState.SERVICE
                        ? text("model.limit_state.unfactored")
                        : rule.limitState().label()),
                cell(rule.formula()),
                cell(count.doubleValue())));
    sheet.add(table.build());
    if (code.isPresent()) {
      boolean orthogonal = counts.keySet().stream().anyMatch(rule -> rule.formula().contains("′"));
      sheet.note(text(orthogonal ? "loads.rules.orthogonal" : "loads.rules.legend"));
    }
  }

  private static Map<Combination.Rule, Long> count(List<Load> loads) {
    return loads.stream()
        .flatMap(load -> load.combination().stream())
        .collect(
            Collectors.groupingBy(Combination::rule, LinkedHashMap::new, Collectors.counting()));
  }

  private static void loads(Text caption, List<Load> loads, Sheet sheet) {
    Map<String, String> sums = sums(loads);
    if (!sums.isEmpty()) {
      Table.Builder spelt =
          Table.titled(text("loads.governing.sums"))
              .column(LoadKeys.NAME.label(), null)
              .column("loads.column.formula");
      sums.forEach((name, formula) -> spelt.row(cell(name), cell(formula)));
      sheet.add(spelt.build());
    }
    Table.Builder table =
        withForces(
                Table.titled(caption)
                    .column(LoadKeys.NAME.label(), null)
                    .column(LoadKeys.LIMIT_STATE.label(), null))
            .column("conditions.loads.permanent", Measure.FORCE);
    for (Load load : loads) {
      CaseForces forces =
          new CaseForces(
              load.axial(),
              load.hasShearDirection() ? 0 : load.shear(),
              load.shearX(),
              load.shearY(),
              load.momentX(),
              load.momentY());
      List<Cell> cells = new ArrayList<>(row(load.name(), cell(load.stateLabel()), forces));
      cells.add(
          load.fields()
              .given(LoadKeys.PERMANENT_AXIAL)
              .filter(unused -> !load.isCombined())
              .map(Cell::cell)
              .orElse(Cell.NONE));
      table.row(cells, false);
    }
    sheet.add(table.build().withoutEmptyColumns());
  }

  private static Table.Builder withForces(Table.Builder table) {
    return table
        .column("conditions.loads.axial", Measure.FORCE)
        .column("conditions.loads.shear", Measure.FORCE)
        .column("loads.column.shear_x", Measure.FORCE)
        .column("loads.column.shear_y", Measure.FORCE)
        .column("conditions.loads.moment_x", Measure.MOMENT)
        .column("conditions.loads.moment_y", Measure.MOMENT);
  }

  private static List<Cell> row(String name, Cell kind, CaseForces forces) {
    return List.of(
        cell(name),
        kind,
        cell(Measure.FORCE.base(forces.axial())),
        unlessZero(Measure.FORCE, forces.bareShear()),
        unlessZero(Measure.FORCE, forces.shearX()),
        unlessZero(Measure.FORCE, forces.shearY()),
        unlessZero(Measure.MOMENT, forces.momentX()),
        unlessZero(Measure.MOMENT, forces.momentY()));
  }

  /** An analysis leaves traces of forces, whose digits would widen a whole column. */
  private static Cell unlessZero(Measure measure, double value) {
    double rounded = Math.rint(value * 100) / 100;
    return rounded == 0 ? Cell.NONE : cell(measure.base(rounded));
  }

  /** One combination in full, as a pattern for the rest of the table. */
  private static void work(Load load, Sheet sheet) {
    Combination sum = load.combination().orElseThrow();
    sheet.heading(text("reactions.only", load.name()));
    step("P", LoadKeys.AXIAL, CaseForces::axial, sum, sheet);
    step("H_x", LoadKeys.SHEAR_X, CaseForces::shearX, sum, sheet);
    step("H_y", LoadKeys.SHEAR_Y, CaseForces::shearY, sum, sheet);
    step("M_x", LoadKeys.MOMENT_X, CaseForces::momentX, sum, sheet);
    step("M_y", LoadKeys.MOMENT_Y, CaseForces::momentY, sum, sheet);
  }

  private static void step(
      String symbol,
      Key<Amount> key,
      ToDoubleFunction<CaseForces> force,
      Combination sum,
      Sheet sheet) {
    Measure measure = ((AmountType) key.type()).measure();
    List<Expr> terms = new ArrayList<>();
    for (Combination.Term term : sum.terms()) {
      double value = force.applyAsDouble(term.of().actions());
      String index = "#" + (terms.size() + 1);
      if (value != 0) {
        terms.add(
            Variable.of("γ" + index, "loads.step.factor", Measure.NUMBER.base(term.factor()))
                .times(
                    Variable.of(
                        symbol + index,
                        text("loads.step.case", key.label()),
                        measure.base(value))));
      }
    }
    if (!terms.isEmpty()) {
      sheet.step(symbol, key.label(), Expr.sum(terms), measure);
    }
  }
}
