package io.pilebook.prose;

import static io.pilebook.text.Text.text;

import com.vladsch.flexmark.ast.FencedCodeBlock;
import com.vladsch.flexmark.util.ast.Document;
import com.vladsch.flexmark.util.ast.Node;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import io.pilebook.calc.Block;
import io.pilebook.calc.Calculation;
import io.pilebook.calc.Sheet;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Schema;
import io.pilebook.prose.language.FormulaException;
import io.pilebook.prose.language.Scope;
import io.pilebook.prose.language.UnavailableException;
import io.pilebook.prose.language.Worksheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The calc blocks of a body, which can be evaluated against any calculation: sizing tries many. */
public final class CalcBlocks {
  static final CalcBlocks NONE = new CalcBlocks(List.of());

  private static final int MOST_LINES = 5_000;

  private record Line(String code, int offset) {}

  /**
   * What the blocks came to.
   *
   * @param calculation the one that they were evaluated against, with their values and checks
   * @param steps what to print for each block
   */
  public record Result(
      Calculation calculation,
      List<List<Block>> steps,
      Worksheet worksheet,
      List<ProseError> errors) {}

  private final List<List<Line>> blocks;

  private CalcBlocks(List<List<Line>> blocks) {
    this.blocks = blocks;
  }

  static boolean isCalc(Node node) {
    return node instanceof FencedCodeBlock fenced
        && fenced.getInfo().toString().strip().matches("(?i)calc(\\s.*)?");
  }

  static CalcBlocks of(Document document) {
    List<List<Line>> blocks = new ArrayList<>();
    for (Node node : document.getDescendants()) {
      if (node instanceof FencedCodeBlock fenced && isCalc(node)) {
        List<BasedSequence> lines = fenced.getContentLines();
        blocks.add(
            lines.stream()
                .map(line -> new Line(line.toString().stripTrailing(), line.getStartOffset()))
                .toList());
      }
    }
    return new CalcBlocks(blocks);
  }

  /**
   * {@code calculation} is absent when the design has errors; the formulas are still read for
   * theirs.
   */
  public Result evaluate(Schema schema, Fields inputs, Optional<Calculation> calculation) {
    Calculation base = calculation.orElse(Calculation.EMPTY);
    Sheet sheet = Sheet.continuing(base);
    Worksheet worksheet =
        new Worksheet(new Scope(schema, inputs, base.values(), calculation.isPresent()), sheet);
    List<ProseError> errors = new ArrayList<>();
    Optional<Line> excess = blocks.stream().flatMap(List::stream).skip(MOST_LINES).findFirst();
    excess.ifPresent(
        line ->
            errors.add(
                new ProseError(
                    line.offset,
                    text("prose.calc.too_many", MOST_LINES),
                    text("prose.calc.too_many.hint"))));
    List<List<Block>> steps = new ArrayList<>();
    for (List<Line> block : blocks) {
      List<Block> printed = new ArrayList<>();
      for (Line line : excess.isPresent() ? List.<Line>of() : block) {
        attempt(() -> worksheet.line(line.code), line.offset, errors::add)
            .ifPresent(printed::addAll);
      }
      steps.add(List.copyOf(printed));
    }
    return new Result(sheet.finish(), List.copyOf(steps), worksheet, List.copyOf(errors));
  }

  static <T> Optional<T> attempt(Supplier<T> formula, int offset, Consumer<ProseError> errors) {
    try {
      return Optional.of(formula.get());
    } catch (FormulaException e) {
      errors.accept(new ProseError(offset + e.offset(), e.reason(), e.hint()));
      return Optional.empty();
    } catch (UnavailableException alreadyReported) {
      return Optional.empty();
    }
  }

  public boolean isEmpty() {
    return blocks.isEmpty();
  }
}
