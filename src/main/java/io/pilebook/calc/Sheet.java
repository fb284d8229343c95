package io.pilebook.calc;

import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Symbol;
import io.pilebook.calc.expression.Variable;
import io.pilebook.calc.figure.Figure;
import io.pilebook.text.Text;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a method writes its calculation on. A trial that should not be printed takes {@link #SCRAP}.
 *
 * <pre>{@code
 * sheet.section(Chapter.AXIAL, text("x.tip"));
 * Variable tip = sheet.step("Q_p", "x.tip_resistance", unit.times(area), FORCE, KDS.equation("2.3-3"));
 * sheet.publish("axial.tip", tip);
 * }</pre>
 */
public final class Sheet {
  /** What a sheet holds on to. */
  private enum Keeps {
    NOTHING,
    RESULTS,
    ALL
  }

  /** Keeps nothing: for a trial of which only the value that it returns is wanted. */
  public static final Sheet SCRAP = new Sheet(Keeps.NOTHING);

  private final Keeps keeps;
  private final List<Section> sections = new ArrayList<>();
  private final Map<String, Variable> values = new TreeMap<>();
  private final Map<String, Table> tables = new TreeMap<>();
  private final List<Check> checks = new ArrayList<>();
  private final Set<NotChecked> notChecked = new LinkedHashSet<>();
  private final Set<Text> warnings = new LinkedHashSet<>();
  private final Set<Block.Note> remarks = new LinkedHashSet<>();
  private List<Block> blocks = new ArrayList<>();

  public Sheet() {
    this(Keeps.ALL);
  }

  private Sheet(Keeps keeps) {
    this.keeps = keeps;
    section(Chapter.CONDITIONS, Text.EMPTY);
  }

  /** A sheet that keeps values, checks, omissions and warnings, and none of the working. */
  public static Sheet unprinted() {
    return new Sheet(Keeps.RESULTS);
  }

  /** If not, whatever merely shows a result may be spared. */
  public boolean isPrinted() {
    return keeps == Keeps.ALL;
  }

  /** A new sheet, which is printed if this one is. */
  public Sheet blank() {
    return isPrinted() ? new Sheet() : unprinted();
  }

  /** Does work that may throw, in which case none of it is written here. */
  public <T> T allOrNothing(Function<Sheet, T> work) {
    Sheet draft = blank();
    T result = work.apply(draft);
    if (isPrinted()) {
      // The working goes on from this sheet's section, and repeats none of its notes.
      return work.apply(this);
    }
    include(draft.finish());
    return result;
  }

  /** A sheet that holds a finished calculation, to add to. */
  public static Sheet continuing(Calculation calculation) {
    Sheet sheet = new Sheet();
    sheet.include(calculation);
    return sheet;
  }

  /** Adds all of a finished calculation after the sections that are here. */
  public void include(Calculation calculation) {
    if (keeps == Keeps.NOTHING) {
      return;
    }
    if (isPrinted()) {
      sections.addAll(calculation.sections());
    }
    values.putAll(calculation.values());
    tables.putAll(calculation.tables());
    checks.addAll(calculation.checks());
    notChecked.addAll(calculation.notChecked());
    warnings.addAll(calculation.warnings());
    remarks.addAll(calculation.remarks());
  }

  /** Keeps this place for a block that can be written only later. */
  public Consumer<Block> reserve() {

    if (!isPrinted()) {
      return block -> {};
    }
    List<Block> here = Objects.requireNonNull(blocks);
    int place = here.size();
    return block -> here.add(place, block);
  }

  /** Starts a section. Chapters may be written in any order, and an empty section is dropped. */
  public void section(Chapter chapter, Text title) {
    if (isPrinted()) {
      blocks = new ArrayList<>();
      sections.add(new Section(chapter, title, blocks));
    }
  }

  public void heading(Text title) {
    add(new Block.Heading(title));
  }

  /** Evaluates and records a formula; its dimension must be that of {@code measure}. */
  public Variable step(
      String symbol, Text description, Expr formula, Measure measure, @Nullable Citation citation) {
    Variable result =
        new Variable(
            Symbol.parse(symbol),
            description,
            new Amount(formula.quantity(), measure),
            Variable.Origin.CALCULATED);
    if (isPrinted()) {
      add(new Block.Step(result, formula, citation));
    }
    return result;
  }

  public Variable step(
      String symbol,
      String descriptionKey,
      Expr formula,
      Measure measure,
      @Nullable Citation citation) {
    return step(symbol, Text.text(descriptionKey), formula, measure, citation);
  }

  /** A step that cites nothing. */
  public Variable step(String symbol, Text description, Expr formula, Measure measure) {
    return step(symbol, description, formula, measure, null);
  }

  public Variable step(String symbol, String descriptionKey, Expr formula, Measure measure) {
    return step(symbol, descriptionKey, formula, measure, null);
  }

  public Variable given(Variable value) {
    return given(value, null);
  }

  /** Records a value on a line of its own. The engineer's override takes no citation. */
  public Variable given(Variable value, @Nullable Citation citation) {
    add(new Block.Given(value, value.overridden() ? null : citation));
    return value;
  }

  /** Records a solver's result; {@code left} and {@code right} hold it, and should be equal. */
  public Variable solved(Variable result, Expr left, Expr right, @Nullable Citation citation) {
    add(new Block.Solved(result, left, right, citation));
    return result;
  }

  public void note(Text text) {
    note(text, null);
  }

  public void note(Text text, @Nullable Citation citation) {
    add(new Block.Note(Block.Note.Kind.PLAIN, text, citation));
  }

  public void departure(Text text) {
    departure(text, null);
  }

  /** A departure from the source, or an assumption beyond it. The report's appendix has these. */
  public void departure(Text text, @Nullable Citation citation) {
    Block note = new Block.Note(Block.Note.Kind.DEPARTURE, text, citation);
    if (!blocks.contains(note)) {
      add(note);
    }
  }

  /** Warns here, in the summary and in results.json, once however often it is called. */
  public void warn(Text text) {
    if (keeps != Keeps.NOTHING && warnings.add(text)) {
      add(new Block.Note(Block.Note.Kind.WARNING, text, null));
    }
  }

  /** Adds to the report's special notes. */
  public void remark(Text text, @Nullable Citation citation) {
    if (keeps != Keeps.NOTHING) {
      remarks.add(new Block.Note(Block.Note.Kind.PLAIN, text, citation));
    }
  }

  public void notChecked(String id, Text text, String... enablingKeys) {
    notChecked(id, text, List.of(enablingKeys));
  }

  public void notChecked(String id, Text text, List<String> enablingKeys) {
    if (keeps != Keeps.NOTHING) {
      notChecked.add(new NotChecked(id, text, List.copyOf(enablingKeys)));
    }
  }

  public void figure(Figure figure, @Nullable Citation citation) {
    add(new Block.Illustration(figure, citation));
  }

  /** Adds any block. A {@link Check} also joins the summary and the verdict. */
  public void add(Block block) {
    if (isPrinted()) {
      blocks.add(block);
    }
    if (block instanceof Check check) {
      count(check);
    }
  }

  /**
   * Counts a check in the summary and the verdict when a table, not a line of its own, shows it.
   */
  public void count(Check check) {
    if (keeps != Keeps.NOTHING) {
      checks.add(check);
    }
  }

  /** Whether any check so far has failed. */
  public boolean hasFailed() {
    return !checks.stream().allMatch(Check::passes);
  }

  /** Names a result for results.json and the engineer's text. An id never changes once released. */
  public void publish(String id, Variable value) {
    if (keeps != Keeps.NOTHING) {
      values.put(id, value);
    }
  }

  /**
   * Offers a table to other programs, in results.json and as NAME.csv beside it. It is not printed
   * unless it is also added. A name never changes once released, and its link's label is the
   * message {@code archive.download.NAME.csv}.
   */
  public void offer(String name, Table table) {
    if (keeps != Keeps.NOTHING) {
      tables.put(name, table);
    }
  }

  public Calculation finish() {
    if (keeps == Keeps.NOTHING) {
      throw new IllegalStateException("scrap keeps no results");
    }
    List<Section> ordered =
        sections.stream()
            .filter(section -> !section.blocks().isEmpty())
            .map(
                section ->
                    new Section(section.chapter(), section.title(), List.copyOf(section.blocks())))
            .sorted(Comparator.comparing(Section::chapter))
            .toList();
    return new Calculation(
        ordered,
        Collections.unmodifiableMap(new TreeMap<>(values)),
        List.copyOf(checks),
        List.copyOf(notChecked),
        List.copyOf(warnings),
        List.copyOf(remarks),
        Collections.unmodifiableMap(new TreeMap<>(tables)));
  }
}
