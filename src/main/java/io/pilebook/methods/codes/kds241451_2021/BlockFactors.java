package io.pilebook.methods.codes.kds241451_2021;

import io.pilebook.calc.Citation;
import io.pilebook.methods.codes.Sources;
import io.pilebook.text.Text;
import java.util.Optional;

/**
 * Tables 3.1-2 and 3.1-3: the resistance factors on a group as one block.
 *
 * @param caveat what to say when a pile borrows the factors of another type
 */
public record BlockFactors(
    double compression, double uplift, Citation table, Optional<Text> caveat) {
  public static final BlockFactors DRIVEN =
      new BlockFactors(0.60, 0.50, Sources.DRIVEN_FACTORS, Optional.empty());
  public static final BlockFactors DRILLED =
      new BlockFactors(0.55, 0.45, Sources.DRILLED_FACTORS, Optional.empty());

  public BlockFactors borrowed(Text note) {
    return new BlockFactors(compression, uplift, table, Optional.of(note));
  }
}
