package io.pilebook.report.flow;

import io.pilebook.units.Amount;
import io.pilebook.units.Digits;
import io.pilebook.units.UnitSystem;
import java.util.List;

/** Rounds the numbers of a column to the same decimals, so that their points line up. */
final class NumberColumn {
  /** How many decimals the small numbers of a column may add to those of its largest. */
  private static final int MOST_ADDED = 2;

  private final UnitSystem units;
  private final int decimals;

  NumberColumn(List<Amount> amounts, UnitSystem units) {
    this.units = units;
    List<Amount> ordinary =
        amounts.stream().filter(amount -> amount.digits(units).exponent() == 0).toList();
    double largest =
        ordinary.stream().mapToDouble(amount -> Math.abs(amount.in(units))).max().orElse(0);
    int ofLargest = largest == 0 ? 0 : Math.max(0, 3 - magnitude(largest));
    int common = 0;
    for (Amount amount : ordinary) {
      int wanted = Math.min(Math.max(ofLargest, needed(amount)), ofLargest + MOST_ADDED);
      common =
          Math.max(
              common,
              Math.max(
                  Math.min(amount.measure().decimals(), amount.digits(units).decimals()),
                  Math.min(wanted, amount.digits(units).decimals())));
    }
    this.decimals = common;
  }

  /** A number too small for the column's decimals keeps its own. */
  Digits digits(Amount amount) {
    Digits own = amount.digits(units);
    return own.exponent() != 0 || needed(amount) > decimals
        ? own
        : Digits.fixed(amount.in(units), decimals);
  }

  /** The decimals that show three significant digits, or all that there are. */
  private int needed(Amount amount) {
    double size = Math.abs(amount.in(units));
    return size == 0 ? 0 : Math.min(amount.digits(units).decimals(), 2 - magnitude(size));
  }

  private static int magnitude(double size) {
    return (int) Math.floor(StrictMath.log10(size));
  }
}
