package io.pilebook.model;

import io.pilebook.model.keys.Fields;
import io.pilebook.text.Text;
import java.util.List;

/** A way to combine load cases: a code's, which is the value of its key, or the engineer's own. */
public interface CombinationRules {
  /** The key whose value is a code's rules. The methods declare it, since they hold the codes. */
  String CODE = "combinations.code";

  /** A rule, and the sums that it allows. */
  record Line(Text title, Load.LimitState limitState, SumChoices choices) {}

  /**
   * The rules as they apply to these cases.
   *
   * @throws io.pilebook.model.keys.InputException for cases that they cannot combine
   */
  List<Line> lines(List<LoadCase> cases, Fields design);

  /** What to call the combination that comes {@code number}th under its rule, from 1. */
  String name(Combination combination, int number, Fields design);

  /** The type under which a cap's own weight is combined. */
  CaseType deadLoad();
}
