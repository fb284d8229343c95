package io.pilebook.methods.codes;

import io.pilebook.calc.Citation;
import io.pilebook.model.CombinationRules;
import io.pilebook.model.LoadCase;
import io.pilebook.model.keys.Fields;
import io.pilebook.text.Text;
import java.util.List;
import java.util.Optional;

/** A code's load combinations, with what a report says of them. */
public interface CombinationCode extends CombinationRules {
  /** Its name in a design file. */
  String word();

  Citation citation();

  /** How the rules were read for these cases. */
  Text summary(List<LoadCase> cases, Fields design);

  /** What they take for granted until the engineer confirms it. */
  default Optional<Text> assumption(List<LoadCase> cases, Fields design) {
    return Optional.empty();
  }
}
