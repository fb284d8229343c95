package io.pilebook.methods.codes.kds115020_2016;

import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.contact.Overburden;
import io.pilebook.methods.contact.Tip;
import io.pilebook.model.AxialKeys;
import io.pilebook.model.Design;
import io.pilebook.model.PileKeys;
import io.pilebook.model.keys.Key;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;
import java.util.Objects;

/** Meyerhof's tip resistance from the SPT (KDS 2.3-11 and -12), for driven piles and micropiles. */
public final class SptTip {
  private SptTip() {}

  public static Variable unitResistance(Design design, Sheet sheet) {
    Variable atTip = Tip.blows(design, sheet);
    BearingStratum best = null;
    double most = 0;
    for (BearingStratum stratum : BearingStratum.candidates(design, atTip.value())) {
      double unit = in(stratum, atTip, design, Sheet.SCRAP).value();
      if (best == null || Relation.GREATER.holds(unit, most)) {
        best = stratum;
        most = unit;
      }
    }
    return in(Objects.requireNonNull(best), atTip, design, sheet);
  }

  private static Variable in(BearingStratum stratum, Variable atTip, Design design, Sheet sheet) {
    Variable blows = atTip;
    boolean looser = stratum.blows() < atTip.value();
    if (looser || stratum.entry() < design.bearingLayer().top()) {
      sheet.note(text("common.spt.stratum", Measure.LENGTH.base(stratum.entry())));
    }
    if (looser) {
      blows =
          sheet.given(
              Variable.of("N_b", "common.spt.stratum.n", Measure.NUMBER.base(stratum.blows())));
    }
    Variable stress = Overburden.atTip(design, sheet);
    Key<Amount> cause = stress.overridden() ? AxialKeys.TIP_STRESS : PileKeys.LENGTH;
    Variable corrected =
        OverburdenCorrection.of(
            "N_corr",
            blows,
            Overburden.asMeasured(design.ground(), stress, sheet),
            KDS.equation("2.3-12"),
            cause.path(),
            sheet);
    boolean silt = stratum.silty();
    Variable limit =
        sheet.step(
            "q_l",
            silt ? "common.spt.limit.silt" : "common.spt.limit.sand",
            corrected.times(silt ? 0.3 : 0.4).as(Unit.MPA),
            Measure.STRESS,
            KDS.clause("2.3(4)②"));
    Expr unlimited =
        corrected
            .times(0.038)
            .times(Tip.embedment(design, stratum.entry(), sheet))
            .over(Tip.width(design, sheet))
            .as(Unit.MPA);
    return Tip.cappedUnit(unlimited, limit, KDS.equation("2.3-11"), sheet);
  }
}
