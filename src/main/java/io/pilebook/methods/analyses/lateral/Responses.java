package io.pilebook.methods.analyses.lateral;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.Table;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.reactions.PileForces;
import io.pilebook.model.Load;
import io.pilebook.model.LoadKeys;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Bends the pile under every load: steps and plots for those that govern, and a table of all. */
final class Responses {
  /** Halvings in the search for the share of a load that the ground carries. */
  private static final int HALVINGS = 10;

  private record Solved(Trial trial, LateralResponse.Case response) {}

  private Responses() {}

  static LateralResponse write(
      Embedment ground, Bending bending, List<PileForces.Case> bent, Sheet sheet) {

    List<Solved> solved = new ArrayList<>();
    List<LateralResponse.Case> envelopes = new ArrayList<>();
    List<Trial> failed = new ArrayList<>();
    for (PileForces.Case forces : bent) {
      List<LateralResponse.Case> ofLoad = new ArrayList<>();
      List<Restraint> heads = Restraint.toTry(ground, forces);
      for (Restraint head : heads) {
        Trial trial = new Trial(forces, head);
        Optional<LateralResponse.Case> response = respond(bending, trial, Sheet.SCRAP);
        if (response.isEmpty()) {
          failed.add(trial);
          break;
        }
        ofLoad.add(response.get());
      }
      if (ofLoad.size() == heads.size()) {
        for (int i = 0; i < heads.size(); i++) {
          solved.add(new Solved(new Trial(forces, heads.get(i)), ofLoad.get(i)));
        }
        envelopes.add(envelope(ofLoad));
      }
    }
    for (Trial trial : governing(solved)) {
      sheet.heading(trial.label());
      respond(bending, trial, sheet);
      if (sheet.isPrinted()) {
        bending
            .shape(trial, 1)
            .ifPresent(pile -> sheet.figure(pile.plot(trial.label(), ground), null));
      }
    }
    if (!solved.isEmpty() && sheet.isPrinted()) {
      sheet.add(table(solved));
    }
    solved.stream()
        .map(each -> Map.entry(each.trial.load().name(), bending.pressure(each.trial)))
        .max(Map.Entry.comparingByValue())
        .filter(worst -> worst.getValue() > 1)
        .ifPresent(
            worst ->
                sheet.warn(
                    text(
                        "lateral.beyond_linear",
                        worst.getKey(),
                        Measure.FACTOR.base(worst.getValue()))));
    Equilibrium.write(
        failed.stream()
            .map(trial -> new Equilibrium(trial.load(), carried(bending, trial)))
            .toList(),
        sheet);
    return new LateralResponse(List.copyOf(envelopes));
  }

  /** A cap may be fixed along a row and carry a moment across it, so the two moments are added. */
  private static Optional<LateralResponse.Case> respond(Bending bending, Trial trial, Sheet sheet) {
    Optional<LateralResponse.Case> response = bending.respond(trial, sheet);
    Variable applied = trial.forces().moment().named("M");
    if (trial.head() == Restraint.FREE || applied.value() == 0) {
      return response;
    }
    return response.map(
        alone -> {
          Expr sum = alone.largestMoment().plus(applied);
          Variable moment = sheet.step("M_t", "lateral.total_moment", sum, Measure.MOMENT);
          return new LateralResponse.Case(
              alone.load(),
              moment,
              moment,
              alone.shear(),
              alone.largestShear(),
              alone.displacement());
        });
  }

  private static LateralResponse.Case envelope(List<LateralResponse.Case> cases) {

    return new LateralResponse.Case(
        cases.get(0).load(),
        largest(cases, LateralResponse.Case::headMoment).named("M_0"),
        largest(cases, LateralResponse.Case::largestMoment).named("M_max"),
        cases.get(0).shear(),
        largest(cases, LateralResponse.Case::largestShear).named("V_max"),
        largest(cases, LateralResponse.Case::displacement));
  }

  static Variable largest(
      List<LateralResponse.Case> cases, Function<LateralResponse.Case, Variable> effect) {
    Variable largest = effect.apply(cases.get(0));
    for (int i = 1; i < cases.size(); i++) {
      Variable next = effect.apply(cases.get(i));
      largest = next.value() > largest.value() ? next : largest;
    }
    return largest;
  }

  /** The largest service displacement, the largest service moment and the largest moment of all. */
  private static List<Trial> governing(List<Solved> solved) {
    List<Solved> service =
        solved.stream()
            .filter(each -> each.trial.load().limitState() == Load.LimitState.SERVICE)
            .toList();
    Comparator<Solved> byMoment =
        Comparator.comparingDouble(each -> each.response.largestMoment().value());
    Map<List<Object>, Trial> trials = new LinkedHashMap<>();
    Stream.of(
            service.stream()
                .max(Comparator.comparingDouble(each -> each.response.displacement().value())),
            service.stream().max(byMoment),
            solved.stream().max(byMoment))
        .flatMap(Optional::stream)
        .map(Solved::trial)
        .forEach(trial -> trials.put(List.of(trial.load(), trial.head()), trial));
    return List.copyOf(trials.values());
  }

  private static Table table(List<Solved> solved) {
    Table.Builder table =
        Table.titled(text("lateral.table"))
            .column(LoadKeys.NAME.label(), null)
            .column("lateral.table.head")
            .column("lateral.table.shear", Measure.FORCE)
            .column("lateral.table.displacement", Measure.SIZE)
            .column("lateral.table.head_moment", Measure.MOMENT)
            .column("lateral.table.largest_moment", Measure.MOMENT)
            .column("lateral.table.largest_shear", Measure.FORCE);
    for (Solved each : solved) {
      LateralResponse.Case response = each.response;
      table.row(
          cell(response.load().name()),
          cell(each.trial.head().label()),
          cell(response.shear()),
          cell(response.displacement()),
          cell(response.headMoment()),
          cell(response.largestMoment()),
          cell(response.largestShear()));
    }
    return table.build();
  }

  private static double carried(Bending bending, Trial trial) {
    double share = 0;
    double step = 1;
    for (int i = 0; i < HALVINGS; i++) {
      step /= 2;
      if (bending.shape(trial, share + step).isPresent()) {
        share += step;
      }
    }
    return share;
  }
}
