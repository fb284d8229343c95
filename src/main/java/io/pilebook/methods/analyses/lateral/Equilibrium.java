package io.pilebook.methods.analyses.lateral;

import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Check;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.steps.LoadChecks;
import io.pilebook.model.Load;
import io.pilebook.units.Measure;
import java.util.List;

/** A load of which the ground carries only a share before it moves by the pile's width. */
public record Equilibrium(Load load, double carried) {
  private static final String ID = "lateral.equilibrium";

  public static void write(List<Equilibrium> failed, Sheet sheet) {
    if (failed.isEmpty()) {
      return;
    }
    sheet.section(Chapter.LATERAL, text(ID));
    sheet.note(text("lateral.equilibrium.basis"));
    LoadChecks.write(
        failed,
        (each, page) ->
            Check.ofLoad(
                ID,
                text(ID),
                each.load.name(),
                Variable.of("λ", "lateral.equilibrium.applied", Measure.PERCENT.base(1)),
                Variable.of(
                    "λ_u", "lateral.equilibrium.carried", Measure.PERCENT.base(each.carried)),
                KDS.clause("2.3(8)")),
        sheet);
  }
}
