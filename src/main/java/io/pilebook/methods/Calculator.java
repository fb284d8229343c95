package io.pilebook.methods;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Chapter;
import io.pilebook.calc.Sheet;
import io.pilebook.methods.analyses.reactions.HeadEffects;
import io.pilebook.methods.basis.AxialResistance;
import io.pilebook.methods.basis.DesignBasis;
import io.pilebook.methods.conditions.Conditions;
import io.pilebook.methods.conditions.UnusedInputs;
import io.pilebook.methods.steps.Finding;
import io.pilebook.model.Design;
import io.pilebook.model.Load;
import io.pilebook.model.Loading;
import io.pilebook.text.Text;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Calculates a design: in full for a report, or only its checks for a trial. */
public final class Calculator {

  private Calculator() {}

  /**
   * The whole calculation, with its design conditions and comparisons.
   *
   * @throws InputException with the problems of every method
   */
  public static Calculation calculate(Design design) {
    return work(design).calculation();
  }

  /** A whole calculation, and what it read. */
  public record Worked(Calculation calculation, UnusedInputs inputs) {}

  /**
   * As {@link #calculate}. What only the comparisons read decides nothing, and counts as unused.
   */
  public static Worked work(Design given) {
    Set<String> read = new HashSet<>();
    UndecidedSilt.Decision silt = UndecidedSilt.decide(given.recording(read), Calculator::checksOf);
    Design recorded = silt.design();
    if (!Abridgement.isNeeded(recorded)) {
      return work(recorded, recorded.loading(), silt.warnings(), read);
    }
    Abridgement abridgement = new Abridgement(recorded, checksOf(recorded));
    Design shown = abridgement.governing();
    Worked worked = work(shown, recorded.loading(), silt.warnings(), read);
    return new Worked(abridgement.behind(worked.calculation(), shown), worked.inputs());
  }

  private static Worked work(Design design, Loading all, List<Text> onSilt, Set<String> read) {
    Sheet sheet = new Sheet();
    Analyses analyses = new Analyses(design, sheet, null);
    sheet.section(Chapter.GROUND, text("common.silt.title"));
    onSilt.forEach(sheet::warn);
    Optional<AxialResistance> axial = analyses.decide().result();
    UnusedInputs inputs = new UnusedInputs(Registry.inputs(), Set.copyOf(read));
    if (axial.isPresent()) {
      Registry.methodFor(design.pile().type()).orElseThrow().compare(design, sheet);
    }
    Sheet whole = new Sheet();
    Conditions.write(design, all, inputs, analyses.drawn(axial), whole);
    whole.include(sheet.finish());
    return new Worked(whole.finish(), inputs);
  }

  /** The checks and their steps, without the design conditions and comparisons. */
  public static Calculation withSteps(Design design) {
    return run(decided(design), new Sheet(), null);
  }

  /** The same checks and values, and no steps, for trials such as sizing. */
  public static Calculation checksOnly(Design design) {
    return checksOf(decided(design));
  }

  /** The design with each silt that may act as clay or as sand taken the worse way. */
  public static Design decided(Design design) {
    return UndecidedSilt.decide(design, Calculator::checksOf).design();
  }

  private static Calculation checksOf(Design design) {
    return Screening.check(design, Load::isCombined, LoadFront::new, Calculator::checkEachLoad);
  }

  /**
   * As {@link #checksOnly}, for a caller that wants only the worst of each check over the loads and
   * boreholes of one footing.
   */
  public static Calculation worstOnly(Design design, Optional<OtherHoles.From> elsewhere) {
    Design decided = decided(design);
    boolean asLogged = decided.equals(design) && Screening.applies(design);
    OtherHoles.From known = asLogged ? elsewhere.orElse(null) : null;
    return Screening.check(
        decided,
        load -> true,
        known == null ? LoadFront::new : known.all()::front,
        screened -> run(screened, Sheet.unprinted(), known));
  }

  /**
   * Whether an everyday load plainly puts more than {@code resistance}, in kN, on a pile. If so the
   * design fails, and needs no calculation to show it.
   */
  public static boolean overloads(Design design, double resistance) {
    Load.LimitState usual = DesignBasis.of(design).usualState();
    List<Load> everyday =
        design.loads().stream()
            .filter(load -> load.limitState() == usual && !load.seismic() && !load.holdsWind())
            .toList();
    return Screening.applies(design)
        && HeadEffects.of(design, everyday).stream()
            .anyMatch(each -> each.pressed().force() > resistance * (1 + 1e-6));
  }

  /** As {@link #checksOnly}, with the checks of every combination. */
  static Calculation checkEachLoad(Design design) {
    return run(design, Sheet.unprinted(), null);
  }

  private static Calculation run(Design design, Sheet sheet, OtherHoles.@Nullable From elsewhere) {
    Finding<AxialResistance> unused = new Analyses(design, sheet, elsewhere).decide();
    return sheet.finish();
  }
}
