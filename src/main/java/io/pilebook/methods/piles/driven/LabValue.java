package io.pilebook.methods.piles.driven;

import static io.pilebook.text.Text.text;

import io.pilebook.model.keys.ValueType;
import io.pilebook.text.Text;
import io.pilebook.units.Amount;
import io.pilebook.units.Dimension;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A laboratory result, in units that no formula needs and so the unit system does not hold. */
enum LabValue implements ValueType<Amount> {
  RESISTIVITY("Ω·cm"),
  CONCENTRATION("ppm");

  private static final Pattern FORM =
      Pattern.compile("(\\d{1,3}(?:,\\d{3}){1,2}|\\d{1,9})(\\.\\d{1,9})? ?(\\D.*)");

  private final String symbol;

  LabValue(String symbol) {
    this.symbol = symbol;
  }

  /** A number in the unit that is printed. */
  Amount of(double number) {
    return Measure.of(new Unit(symbol, Dimension.NONE, 1), 0).base(number);
  }

  @Override
  public Amount parse(String typed) {
    Matcher match = FORM.matcher(Normalizer.normalize(typed, Normalizer.Form.NFKC).strip());
    if (!match.matches() || match.group(1).startsWith("0,")) {
      throw invalid(typed);
    }
    String unit =
        match.group(3).toLowerCase(Locale.ROOT).replace("ω", "ohm").replaceAll("[ *·⋅.-]", "");
    Double factor =
        (this == RESISTIVITY
                ? Map.of("ohmcm", 1.0, "ohmm", 100.0, "ohmmm", 0.1)
                : Map.of("ppm", 1.0, "mg/l", 1.0, "mg/kg", 1.0, "%", 10_000.0))
            .get(unit);
    if (factor == null) {
      throw invalid(typed);
    }
    String number =
        match.group(1).replace(",", "") + Objects.requireNonNullElse(match.group(2), "");
    return of(Double.parseDouble(number) * factor);
  }

  @Override
  public Text expected() {
    return text("driven.type." + name().toLowerCase(Locale.ROOT));
  }
}
