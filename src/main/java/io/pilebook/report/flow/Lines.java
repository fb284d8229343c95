package io.pilebook.report.flow;

import io.pilebook.calc.Block;
import io.pilebook.calc.Check;
import io.pilebook.calc.Citation;
import io.pilebook.calc.PrintedCheck;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Node;
import io.pilebook.calc.expression.Variable;
import io.pilebook.calc.notation.Atoms;
import io.pilebook.calc.notation.ExprPrinter;
import io.pilebook.calc.notation.Notation;
import io.pilebook.calc.notation.PrintedStep;
import io.pilebook.drawing.Drawing;
import io.pilebook.drawing.Mark;
import io.pilebook.drawing.formula.Formulas;
import io.pilebook.text.Text;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Sets steps, given values and checks as lines: description, formula, clause and number. */
final class Lines {
  static final double FORMULA_SIZE = 8.5;
  private static final double SOURCE_SIZE = 7;
  private static final double CLAUSE_GAP = 12;
  private static final double NEGLIGIBLE_RESIDUAL = 1e-9;

  private final Phrases phrases;
  private final Numbering numbering;
  private final Glossary glossary;
  private final Artwork artwork;
  private final StepColumns columns;
  private final boolean full;
  private final Precedents precedents = new Precedents();
  private final Conversions conversions;
  private final Set<String> unitsStated = new HashSet<>();
  private final Set<Citation> authorsNamed = new HashSet<>();
  private @Nullable Citation lastCited;

  Lines(
      Phrases phrases,
      Numbering numbering,
      Glossary glossary,
      Artwork artwork,
      StepColumns columns,
      boolean full) {
    this.full = full;
    this.phrases = phrases;
    this.numbering = numbering;
    this.glossary = glossary;
    this.artwork = artwork;
    this.columns = columns;
    this.conversions = new Conversions(phrases.units());
  }

  void newChapter() {
    conversions.newChapter();
    unitsStated.clear();
  }

  void newSection() {
    authorsNamed.clear();
    lastCited = null;
    if (full) {
      unitsStated.clear();
    }
  }

  /** Call after each block, which later ones may then refer to. */
  void saw(Block block) {
    if (!full) {
      precedents.saw(block);
    }
  }

  Variables step(Block.Step step) {
    Optional<String> precedent = precedents.equationOf(step);
    if (precedent.isPresent()) {
      Markup equation = phrases.of("report.equation.again", precedent.get());
      return valueLine(
          step.result(), equation.linkedTo(numbering.id("equation-" + precedent.get())));
    }
    PrintedStep whole = PrintedStep.of(step.result(), step.formula(), phrases.units());
    PrintedStep printed =
        full
            ? whole
            : precedents.needsNoNumbers(step) ? whole.withoutSubstitution() : whole.onOneLine();
    List<Variable> used = use(step);
    String number = numbering.next(Numbering.Counter.EQUATION);
    Variables line = numbered(number, step.result());
    if (!full) {
      precedents.numbered(step, number);
    }
    return set(
            line,
            printed.line(),
            source(full ? phrases.of(step.citation()) : briefly(step.citation()), used))
        .with("description", phrases.of(step.result().description()))
        .with(
            "remark",
            Markup.join(
                    List.of(
                        assumedUnits(step.result().description(), List.of(step.formula())),
                        conversions.of(step.result(), step.formula())),
                    "; ")
                .orNull());
  }

  /**
   * A step's clause: nothing if it is that of the step above or an author whom the section has
   * named, and "ibid." if the code is.
   */
  private Markup briefly(@Nullable Citation citation) {
    if (citation != null
        && citation.equals(citation.source().whole())
        && !authorsNamed.add(citation)) {
      return Markup.EMPTY;
    }
    Citation above = lastCited;
    lastCited = citation;
    if (citation == null || above == null || !above.source().equals(citation.source())) {
      return phrases.of(citation);
    }
    return above.equals(citation) ? Markup.EMPTY : phrases.again(citation);
  }

  Variables given(Block.Given given) {
    lastCited = null;
    Variable value = given.value();
    return valueLine(
        value,
        value.overridden()
            ? Phrases.starred(phrases.of("report.override"), true)
            : phrases.of(given.citation()));
  }

  private Variables valueLine(Variable value, Markup source) {
    String id = numbering.anchor("value");
    glossary.define(value, id, "");
    return set(new Variables().with("id", id), valued(value), source)
        .with("description", phrases.of(value.description()));
  }

  Variables equation(Block.Equation equation) {
    List<Expr> sides = List.of(equation.left(), equation.right());
    List<Variable> used = Operands.of(equation).toList();
    used.forEach(glossary::mention);
    return set(numbered(null), equated(sides), source(phrases.of(equation.citation()), used))
        .with("description", phrases.of(equation.description()))
        .with("remark", assumedUnits(equation.description(), sides).orNull());
  }

  Variables solved(Block.Solved solved) {
    Variables line = numbered(solved.result());
    List<Expr> sides = List.of(solved.left(), solved.right());
    List<Variable> used = use(solved);
    Markup residual =
        solved.residual() < NEGLIGIBLE_RESIDUAL
            ? phrases.of("report.solved.exactly", amount(solved.left()))
            : phrases.of("report.solved", amount(solved.left()), amount(solved.right()));
    Markup units = assumedUnits(solved.result().description(), sides);
    Notation gap = new Notation.Space(0.6);
    Notation root =
        Notation.row(equated(sides), gap, Notation.relation("→"), gap, valued(solved.result()));
    return set(line, root, source(phrases.of(solved.citation()), used))
        .with("description", phrases.of(solved.result().description()))
        .with("remark", Markup.join(List.of(residual, units), "; "));
  }

  Variables check(Check check) {
    lastCited = null;
    PrintedCheck printed = PrintedCheck.of(check, phrases.units());
    // The check's own title says what its two sides are.
    List<Variable> used = full ? use(check) : Operands.of(check).toList();
    Notation comparison =
        printed
            .ratio()
            .map(ratio -> phrases.of("report.check.ratio", ratio.toString()).plain())
            .map(
                ratio ->
                    Notation.row(
                        printed.line(), new Notation.Space(0.8), new Notation.Words(ratio)))
            .orElse(printed.line());
    return set(new Variables(), comparison, source(phrases.of(check.citation()), used))
        .with("style", "check")
        .with("description", phrases.of(phrases.titleAndUnbrokenLoad(check)))
        .with("mark", Markup.of("∴\u00a0").plus(phrases.of(check.verdict())));
  }

  private Variables numbered(@Nullable Variable result) {
    return numbered(numbering.next(Numbering.Counter.EQUATION), result);
  }

  private Variables numbered(String number, @Nullable Variable result) {
    String id = numbering.id("equation-" + number);
    if (result != null) {
      glossary.define(result, id, number);
    }
    return new Variables().with("id", id).with("mark", "(" + number + ")");
  }

  private Variables set(Variables line, Notation formula, Markup source) {
    List<Drawing> rows = Formulas.display(formula, FORMULA_SIZE, columns.wide());
    return line.with(
            "formula", rows.stream().map(artwork::place).collect(Collectors.joining("<br>")))
        .with("wide", crowds(rows, source))
        .with("overhang", overhang(rows, source))
        .with("source", source.orNull());
  }

  /** A formula may run on toward, and beneath, a clause that takes one line. */
  private boolean crowds(List<Drawing> rows, Markup source) {
    double clause = source.width(SOURCE_SIZE);
    return clause < columns.source()
        ? reach(rows.get(0)) > Math.max(columns.narrow(), columns.wide() - clause - CLAUSE_GAP)
        : rows.get(0).width() > columns.narrow();
  }

  /** How far a long clause may reach into the room that a short formula leaves, as a CSS length. */
  private @Nullable String overhang(List<Drawing> rows, Markup source) {
    double room = columns.narrow() - rows.get(0).width() - SOURCE_SIZE;
    return source.width(SOURCE_SIZE) > columns.source() && room >= 1 ? (int) room + "pt" : null;
  }

  /** Where a line's lettering ends, with room for a closing bracket; the lines are equally wide. */
  private static double reach(Drawing row) {
    double end = 0;
    for (Mark mark : row.marks()) {
      if (mark instanceof Mark.Run run) {
        end = Math.max(end, run.x() + run.width());
      }
    }
    return Math.min(row.width(), end + FORMULA_SIZE);
  }

  /** The clause, and which of the values in the formula are the engineer's own. */
  private Markup source(Markup clause, List<Variable> used) {
    List<Markup> overridden =
        used.stream()
            .filter(Variable::overridden)
            .map(variable -> Markup.of(variable.symbol().generic()))
            .distinct()
            .toList();
    if (overridden.isEmpty()) {
      return clause;
    }
    Markup mark = phrases.of("report.override").plus(" ").plus(Markup.join(overridden, ", "));
    return Markup.join(List.of(clause, Phrases.starred(mark, true)), " ");
  }

  /** The units that an empirical formula assumes, stated where a section first uses it. */
  private Markup assumedUnits(Text description, List<Expr> formulas) {
    List<Markup> units = new ArrayList<>();
    for (Expr leaf : formulas.stream().flatMap(Expr::leaves).toList()) {
      if (leaf instanceof Node.Stripped stripped && !stripped.unit().symbol().isEmpty()) {
        Markup symbol = Markup.of(stripped.variable().symbol().generic());
        units.add(symbol.plus(" [" + stripped.unit().symbol() + "]"));
      }
    }
    Markup list = Markup.join(units.stream().distinct().toList(), ", ");
    return !list.isEmpty() && unitsStated.add((full ? description.key() : "") + list.plain())
        ? phrases.of("report.assumed_units").plus(" ").plus(list)
        : Markup.EMPTY;
  }

  private List<Variable> use(Block block) {
    List<Variable> variables = Operands.of(block).toList();
    variables.forEach(glossary::use);
    return variables;
  }

  private Notation valued(Variable variable) {
    return Notation.row(
        Atoms.symbol(variable.symbol()),
        Notation.relation("="),
        Atoms.amount(variable.amount(), phrases.units()));
  }

  private static Amount amount(Expr side) {
    return side instanceof Variable variable
        ? variable.amount()
        : Measure.forDimension(side.quantity().dimension()).base(side.value());
  }

  private static Notation equated(List<Expr> sides) {
    return Notation.row(
        ExprPrinter.symbols(sides.get(0)),
        Notation.relation("="),
        ExprPrinter.symbols(sides.get(1)));
  }
}
