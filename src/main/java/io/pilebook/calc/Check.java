package io.pilebook.calc;

import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.text.Text;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A comparison that passes when demand ≤ capacity. For a required minimum, the demand is what is
 * required and the capacity what is provided.
 *
 * @param id stable name in results.json
 * @param load the name of the load, or null for a rule that no load enters
 * @param borehole where it was made, if not in the borehole that the report follows
 * @param footing whose check it is, in a design of many
 */
public record Check(
    String id,
    Text title,
    @Nullable String load,
    Variable demand,
    Variable capacity,
    Form form,
    boolean engineersOwn,
    @Nullable Citation citation,
    @Nullable String borehole,
    @Nullable String footing)
    implements Block {
  /** The message that joins the title of a check to a condition that it is repeated under. */
  public static final String REPEATED = "reactions.recheck";

  /** A check that fails ranks above any that passes, whatever their ratios. */
  public static final Comparator<Check> WORSE =
      Comparator.comparing((Check check) -> !check.passes()).thenComparingDouble(Check::severity);

  /** How the comparison reads: demand ≤ capacity, capacity ≥ demand, or either without equality. */
  public enum Form {
    AT_MOST(Relation.AT_MOST),
    AT_LEAST(Relation.AT_LEAST),
    LESS(Relation.LESS),
    GREATER(Relation.GREATER);

    private final Relation relation;

    Form(Relation relation) {
      this.relation = relation;
    }

    public Relation relation() {
      return relation;
    }

    public boolean capacityFirst() {
      return this == AT_LEAST || this == GREATER;
    }

    public boolean passes(double demand, double capacity) {
      return capacityFirst() ? relation.holds(capacity, demand) : relation.holds(demand, capacity);
    }
  }

  public Check {
    demand = demand.printedAs(capacity.amount().measure());
  }

  public Check(
      String id,
      Text title,
      @Nullable String load,
      Variable demand,
      Variable capacity,
      Form form,
      boolean engineersOwn,
      @Nullable Citation citation) {
    this(id, title, load, demand, capacity, form, engineersOwn, citation, null, null);
  }

  public Check in(String otherBorehole) {
    return new Check(
        id, title, load, demand, capacity, form, engineersOwn, citation, otherBorehole, footing);
  }

  public Check at(@Nullable String otherFooting, @Nullable String otherBorehole) {
    return new Check(
        id,
        title,
        load,
        demand,
        capacity,
        form,
        engineersOwn,
        citation,
        otherBorehole,
        otherFooting);
  }

  /** The title, with the borehole if it is another than the report's. */
  public Text placedTitle() {
    if (footing != null) {
      Text place = Text.text("footings.named", footing);
      return Text.text(
          "studies.boreholes.named",
          title,
          borehole == null ? List.of(place) : List.of(place, borehole));
    }
    return borehole == null ? title : Text.text("studies.boreholes.named", title, borehole);
  }

  /** The words that a repeated check's title gains, such as "with the fixing moments". */
  public Optional<Text> condition() {
    return title.key().equals(REPEATED)
        ? Optional.of((Text) title.arguments().get(1))
        : Optional.empty();
  }

  /** What is checked, under whatever load or condition. */
  public Text subject() {
    return title.key().equals(REPEATED) ? (Text) title.arguments().get(0) : title;
  }

  /** An effect of a load against the resistance or limit that it must not exceed. */
  public static Check ofLoad(
      String id,
      Text title,
      String load,
      Variable demand,
      Variable capacity,
      @Nullable Citation citation) {
    return new Check(id, title, load, demand, capacity, Form.AT_MOST, false, citation);
  }

  /** A rule that something be no greater than a limit. */
  public static Check atMost(
      String id, Text title, Variable actual, Variable limit, @Nullable Citation citation) {
    return new Check(id, title, null, actual, limit, Form.AT_MOST, false, citation);
  }

  /** A rule that something be no smaller than a minimum. */
  public static Check atLeast(
      String id, Text title, Variable provided, Variable required, @Nullable Citation citation) {
    return new Check(id, title, null, required, provided, Form.AT_LEAST, false, citation);
  }

  /** Decided by the values themselves, since a ratio misleads when the capacity is negative. */
  public boolean passes() {
    return form.passes(demand.value(), capacity.value());
  }

  /**
   * Whether this is the check {@code other}, or one under it as {@code head.bolts} is of {@code
   * head}.
   */
  public boolean isPartOf(String other) {
    return id.startsWith(other)
        && (id.length() == other.length() || id.charAt(other.length()) == '.');
  }

  public Verdict verdict() {
    return passes() ? Verdict.OK : Verdict.NG;
  }

  /** Demand over capacity; empty when there is no positive capacity to divide by. */
  public OptionalDouble ratio() {
    return hasRatio()
        ? OptionalDouble.of(demand.value() / capacity.value())
        : OptionalDouble.empty();
  }

  private boolean hasRatio() {
    return capacity.value() > 0 && Double.isFinite(demand.value() / capacity.value());
  }

  /** For ranking checks: the ratio, or where there is none, above or below every ratio. */
  public double severity() {
    if (hasRatio()) {
      return demand.value() / capacity.value();
    }
    return passes() ? -Double.MAX_VALUE : Double.MAX_VALUE;
  }
}
