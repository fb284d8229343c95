package io.pilebook.methods.piles.augered;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.Source;
import io.pilebook.model.Design;
import io.pilebook.text.Text;
import java.util.Locale;

/** The paper's own formula, the two Korean codes of its table 1 and the Japanese of table 2. */
enum Formula {
  SDA,
  KGS2003,
  AIK2005,
  COPITA_DRIVEN,
  COPITA_TAPPED,
  COPITA_ROOT,
  COPITA_ENLARGED_ROOT;

  static final Source PAPER = new Source("augered.source.hong2008");

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  Text label() {
    return AugeredKeys.FORMULA.choiceLabel(this);
  }

  UnitResistance on(Design design, Sheet sheet) {
    return switch (this) {
      case SDA -> new SdaFormula(design, Mix.of(design.fields()), sheet);
      case KGS2003, AIK2005 -> new KoreanFormula(design, this, sheet);
      default -> new JapaneseFormula(design, this, sheet);
    };
  }
}
