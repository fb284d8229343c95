package io.pilebook.methods.piles.augered;

import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Source;
import io.pilebook.methods.piles.Formula;
import io.pilebook.methods.piles.PerBlowFormula;
import io.pilebook.methods.piles.UnitResistance;
import io.pilebook.model.Design;

/** A formula from the tables of Hong, Lee and Chai's paper. */
abstract class PaperFormula extends UnitResistance {
  static final Source PAPER = new Source("augered.source.hong2008");

  PaperFormula(Design design, Sheet sheet) {
    super(design, sheet);
  }

  /** Any formula, as an augered pile takes it. */
  static UnitResistance of(Formula formula, Design design, Sheet sheet) {
    return switch (formula) {
      case SDA -> new SdaFormula(design, Mix.of(design.fields()), sheet);
      case KGS2003, AIK2005 -> new KoreanFormula(design, formula, sheet);
      case N300, N250, N200, CUSTOM -> new PerBlowFormula(design, true, sheet);
      default -> new JapaneseFormula(design, formula, sheet);
    };
  }

  @Override
  protected Citation sum() {
    return PAPER.equation("1");
  }
}
