package io.pilebook.methods.piles;

import io.pilebook.text.Text;
import java.util.Locale;

/**
 * The formulas for a pile's unit resistances: those of Hong, Lee and Chai's paper, and those per
 * blow.
 */
public enum Formula {
  SDA,
  KGS2003,
  AIK2005,
  COPITA_DRIVEN,
  COPITA_TAPPED,
  COPITA_ROOT,
  COPITA_ENLARGED_ROOT,
  N300,
  N250,
  N200,
  CUSTOM;

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Text label() {
    return FormulaKeys.FORMULA.choiceLabel(this);
  }

  public boolean isPerBlow() {
    return compareTo(N300) >= 0;
  }
}
