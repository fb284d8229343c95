package io.pilebook.methods.analyses.body;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.section.GoverningCode;
import io.pilebook.methods.analyses.section.SectionProperties;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.codes.kds241210_2016.RailwayIncreases;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Design;
import io.pilebook.model.Pile;
import io.pilebook.model.Structure;
import io.pilebook.model.keys.Fields;
import io.pilebook.units.Measure;
import java.util.Optional;

/** What allowable stresses are multiplied by under extreme loads. */
final class Increase {
  private static final double SHORT_TERM = 1.5;

  private Increase() {}

  /** Empty if they are not raised. */
  static Optional<Variable> write(Design design, SectionProperties section, Sheet sheet) {
    Fields fields = design.fields();
    Optional<Variable> own = Inputs.override(fields, BodyKeys.EXTREME_FACTOR, "k_e");
    if (GoverningCode.ofBuildings(fields)) {
      sheet.note(text("body.no_increase"), Sources.KDS_BUILDINGS.clause("4.5.3.2(6)"));
      if (own.filter(factor -> factor.value() > 1).isPresent()) {
        sheet.warn(text("body.no_increase.ignored"));
      }
      return Optional.empty();
    }
    if (own.isPresent()) {
      return own.map(sheet::given);
    }
    if (design.structure() == Structure.RAILWAY_BRIDGE && !design.pile().grouted()) {
      double factor =
          section.material().isSteel() ? RailwayIncreases.STEEL : RailwayIncreases.CONCRETE;
      return Optional.of(sheet.given(tabulated(factor), RailwayIncreases.FACTORS));
    }
    // The general code raises the limits of steel and PHC piles alone.
    if (section.material() != Pile.Material.CONCRETE && !design.pile().grouted()) {
      return Optional.of(sheet.given(tabulated(SHORT_TERM), Sources.KDS_ALLOWABLE.clause("4.1.4")));
    }
    sheet.note(text("body.no_increase"));
    return Optional.empty();
  }

  private static Variable tabulated(double factor) {
    return Inputs.tabulated("k_e", BodyKeys.EXTREME_FACTOR.label(), Measure.FACTOR.base(factor));
  }
}
