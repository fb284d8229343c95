package io.pilebook.methods.analyses.body;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Cell;
import io.pilebook.calc.Chapter;
import io.pilebook.calc.Check;
import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Table;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.axial.AdoptedLoad;
import io.pilebook.methods.analyses.axial.Bearing;
import io.pilebook.methods.basis.AxialResistance;
import io.pilebook.methods.basis.DesignBasis;
import io.pilebook.methods.codes.Sources;
import io.pilebook.model.Design;
import io.pilebook.model.LoadKeys;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Says whether the ground or the body limits the compression that a pile may take. */
public final class Governing {
  private static final Citation CLAUSE = Sources.KDS_ALLOWABLE.clause("4.1.1.1");

  private Governing() {}

  public static void write(
      Design design, AxialResistance axial, Bearing bearing, BodyStrength body, Sheet sheet) {
    sheet.section(Chapter.BODY, text("body.governing.title"));
    if (DesignBasis.of(design).factorsLoads()) {
      byUse(
          worst(Stream.concat(bearing.ofGroup().stream(), bearing.ofPile().stream())),
          worst(body.compression().stream()),
          sheet);
    } else if (body.allowable().isPresent()) {
      Variable allowable = body.allowable().get();
      Expr least = Expr.min(axial.design(), allowable);
      sheet.publish(
          "body.governing", sheet.step("R_a", "body.governing.load", least, Measure.FORCE, CLAUSE));
      sheet.note(verdict(allowable.value() < axial.design().value()));
      AdoptedLoad.checkAgainstBody(design, allowable, CLAUSE, sheet);
    }
  }

  /**
   * A factored resistance and an allowable load cannot be compared, but their ratios of use can.
   */
  private static void byUse(Optional<Check> ground, Optional<Check> body, Sheet sheet) {
    if (ground.isEmpty() || body.isEmpty()) {
      return;
    }
    boolean bodyGoverns = body.get().severity() > ground.get().severity();
    sheet.note(text("body.governing.use"));
    sheet.add(
        Table.titled(text("body.governing.title"))
            .column("body.governing.part")
            .column("body.governing.check")
            .column(LoadKeys.NAME.label(), null)
            .column("body.governing.ratio")
            .row(row("body.governing.ground", ground.get()), !bodyGoverns)
            .row(row("body.governing.body", body.get()), bodyGoverns)
            .build(CLAUSE));
    sheet.note(verdict(bodyGoverns));
  }

  private static Optional<Check> worst(Stream<Check> checks) {
    return checks.max(Comparator.comparingDouble(Check::severity));
  }

  private static List<Cell> row(String part, Check check) {
    return List.of(
        cell(text(part)),
        cell(check.title()),
        cell(Objects.requireNonNull(check.load())),
        cell(check));
  }

  private static Text verdict(boolean body) {
    return text(body ? "body.governing.by_body" : "body.governing.by_ground");
  }
}
