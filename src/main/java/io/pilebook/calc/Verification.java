package io.pilebook.calc;

import io.pilebook.text.Text;
import io.pilebook.units.Amount;
import io.pilebook.units.Dimension;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A published example, recomputed, beside its printed values. */
public record Verification(Text title, Citation citation, List<Line> lines) {
  /** How much an agreement shows. */
  public enum Kind {
    /** Only the source's problem was entered. */
    INDEPENDENT,
    /** One of the source's own coefficients or steps was entered, or its figure was reworked. */
    ASSISTED,
    /** An input or the figure itself was worked back from the source's results. */
    FITTED;

    public Text label() {
      return Text.text("verification.kind." + name().toLowerCase(Locale.ROOT));
    }
  }

  public enum Outcome {
    AGREES,
    /** It differs as it is known to, for the reason in its note. */
    EXPLAINED,
    FAILS;

    public Text label() {
      return Text.text("verification.outcome." + name().toLowerCase(Locale.ROOT));
    }
  }

  /**
   * One figure.
   *
   * @param tolerance the relative difference that counts as agreement
   * @param note what was assisted or fitted, or why it differs
   * @param known the relative difference of a figure that is known to differ
   */
  public record Line(
      Text label,
      Amount printed,
      Amount computed,
      double tolerance,
      Kind kind,
      @Nullable Text note,
      @Nullable Double known) {
    public double difference() {
      return computed.quantity().over(printed.quantity()).as(Dimension.NONE) - 1;
    }

    /** A known difference that moves is a regression like any other. */
    public Outcome outcome() {
      double expected = 1 + Objects.requireNonNullElse(known, 0.0);
      if (Math.abs((1 + difference()) / expected - 1) <= tolerance) {
        return Math.abs(difference()) <= tolerance ? Outcome.AGREES : Outcome.EXPLAINED;
      }
      return Outcome.FAILS;
    }
  }

  /** Whether every figure agrees, or differs as it is known to. */
  public boolean holds() {
    return lines.stream().noneMatch(line -> line.outcome() == Outcome.FAILS);
  }

  /** The notes of its lines, each once. */
  public List<Text> notes() {
    return lines.stream().map(Line::note).filter(Objects::nonNull).distinct().toList();
  }
}
