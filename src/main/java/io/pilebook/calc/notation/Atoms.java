package io.pilebook.calc.notation;

import io.pilebook.calc.expression.Symbol;
import io.pilebook.units.Amount;
import io.pilebook.units.Digits;
import io.pilebook.units.Unit;
import io.pilebook.units.UnitSystem;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Symbols and numbers as notation. */
public final class Atoms {
  private static final String MACRON = "\u0304";
  private static final Pattern ONE_LETTER = Pattern.compile("Δ?[A-Za-zα-ωϕ]");

  private Atoms() {}

  /**
   * One letter is italic; a name such as OCR, a capital Greek letter and any subscript are upright.
   */
  public static Notation symbol(Symbol symbol) {
    String written = Normalizer.normalize(symbol.base(), Normalizer.Form.NFD);
    String name =
        Normalizer.normalize(written.replace(MACRON, "").replace("′", ""), Normalizer.Form.NFC);
    Notation base =
        ONE_LETTER.matcher(name).matches() || name.equals("EI")
            ? new Notation.Letters(name)
            : new Notation.Words(name);
    if (written.contains(MACRON)) {
      base = new Notation.Overline(base);
    }
    Notation lower = symbol.lowered().isEmpty() ? null : new Notation.Words(symbol.lowered());
    Notation upper = written.contains("′") ? new Notation.Words("′") : null;
    return lower == null && upper == null ? base : new Notation.Scripts(base, lower, upper);
  }

  public static Notation number(Digits digits, Unit unit) {
    List<Notation> items = new ArrayList<>(List.of(new Notation.Numeral(digits.mantissa())));
    if (digits.exponent() != 0) {
      items.add(new Notation.Words("×"));
      items.add(
          new Notation.Scripts(
              new Notation.Numeral("10"),
              null,
              new Notation.Numeral(Digits.exact(digits.exponent()).mantissa())));
    }
    if (!unit.symbol().isEmpty()) {
      items.add(new Notation.UnitName(unit.afterNumber()));
    }
    return Notation.row(items);
  }

  public static Notation amount(Amount amount, UnitSystem units) {
    return number(amount.digits(units), amount.measure().unit(units));
  }
}
