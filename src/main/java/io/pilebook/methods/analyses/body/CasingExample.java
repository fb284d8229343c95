package io.pilebook.methods.analyses.body;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.Verification;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.section.SectionProperties;
import io.pilebook.methods.materials.SectionKeys;
import io.pilebook.model.Design;
import io.pilebook.model.LoadKeys;
import io.pilebook.model.PileKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.Optional;

/** Sample problem 2 of the FHWA micropile manual: a cased length under axial force and bending. */
final class CasingExample {
  private static final double TOLERANCE = 0.005;

  private CasingExample() {}

  static Verification recompute() {
    Fields fields =
        Fields.builder()
            .section("head")
            .set(PileKeys.TYPE, "micropile")
            .set(PileKeys.DIAMETER, "196.9 mm")
            .set(PileKeys.THICKNESS, "15.1 mm")
            .set(PileKeys.CORROSION, "0 mm")
            .set(SectionKeys.YIELD_STRENGTH, "552 MPa")
            .set(BodyKeys.GROUT_STRENGTH, "27.6 MPa")
            .build();
    Sheet sheet = new Sheet();
    SectionProperties section =
        SectionProperties.of(Design.from(fields).pile(), Optional.empty(), sheet)
            .result()
            .orElseThrow();
    CasingMember casing = CasingMember.write(fields, section, sheet);
    Variable axial = Variable.of("P", LoadKeys.AXIAL.label(), Measure.FORCE.base(1_423));
    Variable moment = Variable.of("M", "lateral.largest_moment", Measure.MOMENT.base(37.3));
    return new Verification(
        text("body.example"),
        CasingMember.MANUAL.whole(),
        List.of(
            line(section.area(), 0.00863),
            line(section.inertia(), 3.587e-5),
            line(casing.compression(), 2_479),
            line(casing.moment(sheet), 110.5),
            line(casing.use(axial, axial, moment, sheet), 0.91)),
        List.of());
  }

  private static Verification.Line line(Variable computed, double printed) {
    return Verification.Line.of(computed, printed, TOLERANCE);
  }
}
