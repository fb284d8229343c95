package io.pilebook.studies;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Check;
import io.pilebook.calc.Sheet;
import io.pilebook.model.Design;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Key;
import io.pilebook.text.Text;
import java.util.List;
import java.util.stream.Stream;

/** Adds the studies to a finished calculation. They inform, and never change its verdict. */
public final class Studies {
  private Studies() {}

  public static List<Key<?>> keys() {
    return Stream.of(Alternatives.KEYS, Sensitivity.KEYS)
        .flatMap(keys -> keys.all().stream())
        .toList();
  }

  /**
   * Studies the design in its governing borehole; an alternative's length must pass in all.
   *
   * @throws io.pilebook.model.keys.InputException for a study that is asked for wrongly
   */
  public static Calculation add(
      Design design, Calculation calculation, List<Fields> boreholes, Trials trials) {
    if (!design.hasGround()) {
      return calculation;
    }
    Sheet sheet = Sheet.continuing(calculation);
    ResistanceProfile.write(design, calculation, sheet);
    Alternatives.write(design, boreholes, trials, sheet);
    Sensitivity.write(design, trials, sheet);
    return sheet.finish();
  }

  /** A check's name with its load. */
  public static Text describe(Check check) {
    String load = check.load();
    Text described = load == null ? check.title() : text("studies.check", check.title(), load);
    String footing = check.footing();
    return footing == null ? described : text("footings.in", footing, described);
  }

  static void noteLeftOut(Fields fields, Sheet sheet) {
    List<String> leftOut = Trials.leftOut(fields);
    if (!leftOut.isEmpty()) {
      sheet.note(text("studies.left_out", leftOut));
    }
  }
}
