package io.pilebook.report.flow;

import io.pilebook.calc.Block;
import io.pilebook.calc.Check;
import io.pilebook.calc.Table;
import io.pilebook.calc.expression.Variable;
import io.pilebook.calc.figure.BoreholeLog;
import io.pilebook.calc.figure.Figure;
import io.pilebook.calc.figure.PilePlan;
import io.pilebook.calc.figure.Plot;
import io.pilebook.calc.figure.SitePlan;
import io.pilebook.calc.figure.Sketch;
import io.pilebook.drawing.figure.Figures;
import io.pilebook.text.Text;
import io.pilebook.text.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The body of a report as it is written, block after block. */
public final class Flow {
  /** The width of the text on an A4 page, in points. */
  static final double WIDTH = 480;

  private static final double TALLEST_LOG = 270;
  private static final double SITE_ROW = 40;
  private static final double TALLEST_FIGURE = 220;
  private static final double SMALL_FIGURE = 165;
  private static final double PLAN_MARGINS = 100;
  private static final double PLAN_ROW = 32;
  private static final String ADVICE = "advice";
  private static final int MOST_KEPT_NOTES = 2;
  private static final int MOST_KEPT_ITEMS = 3;

  private final Phrases phrases;
  private final Artwork artwork;
  private final Numbering numbering;
  private final Glossary glossary;
  private final Lines lines;
  private final List<Supplier<Variables>> blocks = new ArrayList<>();
  private final Map<Check, Numbering.Heading> places = new HashMap<>();
  private final Caveats caveats;
  private final boolean full;
  private final Set<Text> advised = new HashSet<>();
  private int symbolsPassed;
  private int afterLastSymbol;
  private @Nullable List<Map<String, Object>> openLines;

  /** The notes since the last heading, while nothing else has followed it. */
  private @Nullable List<Variables> opening;

  /** Unless {@code full}, it explains each symbol once, and keeps its figures small. */
  public Flow(
      Wording wording, boolean full, Artwork artwork, StepColumns columns, String idPrefix) {
    this.full = full;
    this.phrases = new Phrases(wording);
    this.artwork = artwork;
    this.numbering = new Numbering(idPrefix);
    this.caveats = new Caveats(phrases, numbering);
    this.glossary = new Glossary(phrases, numbering, full);
    this.lines = new Lines(phrases, numbering, glossary, artwork, columns, full);
  }

  public Phrases phrases() {
    return phrases;
  }

  public Numbering numbering() {
    return numbering;
  }

  public Caveats caveats() {
    return caveats;
  }

  Artwork artwork() {
    return artwork;
  }

  /** Starts a chapter; its name, if it has one, is an id that other pages may link to. */
  public void chapter(@Nullable String name, Text title) {
    heading(numbering.chapter(name, phrases.of(title)));
  }

  public void unnumberedChapter(Text title) {
    heading(numbering.unnumbered(1, phrases.of(title)));
  }

  public void appendix(String name, String letter, Text title) {
    heading(
        numbering.appendix(name, letter, phrases.of("report.appendix", letter), phrases.of(title)));
  }

  public void section(Text title) {
    heading(numbering.section(phrases.of(title)));
  }

  /** A section that other pages may link to by name, as they would to a chapter. */
  public void section(Text title, String name) {
    heading(numbering.section(phrases.of(title)), numbering.id(name));
  }

  private void heading(Numbering.Heading heading) {
    heading(heading, null);
  }

  /** The alias is a second id, which the engineer's own links lead to. */
  void heading(Numbering.Heading heading, @Nullable String alias) {
    if (heading.level() == 1) {
      endChapter();
    }
    add(
        Variables.block("heading")
            .with("level", heading.level())
            .with("id", heading.id())
            .with("alias", alias)
            .with("number", heading.number().isEmpty() ? null : heading.number())
            .with("title", heading.title()));
    opening = new ArrayList<>();
    if (heading.level() == 1) {
      glossary.newChapter();
      lines.newChapter();
    }
    if (heading.level() <= 2) {
      lines.newSection();
    }
  }

  /** A section's blocks. Its tables hold the terms of its sums, even where they follow them. */
  public void addAll(List<Block> section) {
    section.stream().filter(Table.class::isInstance).forEach(lines::saw);
    section.forEach(this::add);
  }

  /** The notes of a section that has no heading, whose departures so have no place to link to. */
  public void addAside(Text title, List<Block> notes) {
    for (Block block : notes) {
      if (block instanceof Block.Note note
          && note.kind() == Block.Note.Kind.DEPARTURE
          && !title.equals(Text.EMPTY)) {
        caveats.addUnder(title, note);
      } else {
        add(block);
      }
    }
  }

  public void add(Block block) {
    Operands.of(block)
        .forEach(
            value -> value.description().caveat().ifPresent(caveat -> caveats.add(caveat, null)));
    if (block instanceof Block.Heading heading) {
      heading(numbering.minor(phrases.of(heading.title())));
    } else if (block instanceof Block.Step step) {
      line(lines.step(step));
    } else if (block instanceof Block.Given given) {
      line(lines.given(given));
    } else if (block instanceof Block.Equation equation) {
      line(lines.equation(equation));
    } else if (block instanceof Block.Solved solved) {
      line(lines.solved(solved));
    } else if (block instanceof Check check) {
      locate(check);
      line(lines.check(check));
    } else if (block instanceof Block.Note note) {
      note(note);
    } else if (block instanceof Table table) {
      table(table);
    } else if (block instanceof Block.Illustration illustration) {
      figure(
          artwork.place(illustration.figure(), phrases.wording(), tallest(illustration.figure())),
          phrases.of(illustration.figure().caption()),
          phrases.of(illustration.citation()));
    }
    lines.saw(block);
  }

  private double tallest(Figure figure) {
    if (figure instanceof SitePlan site) {
      return Math.min(
          Figures.HEIGHT, TALLEST_FIGURE + SITE_ROW * Math.sqrt(site.footings().size()));
    }
    if (full) {
      return Figures.HEIGHT;
    } else if (figure instanceof BoreholeLog) {
      return TALLEST_LOG;
    }
    if (figure instanceof PilePlan plan) {
      double rows = plan.piles().stream().map(pile -> pile.centre().y()).distinct().count();
      return Math.min(
          Figures.HEIGHT,
          PLAN_MARGINS
              + PLAN_ROW * Math.max(3.5, Math.min(rows, 2 * Math.sqrt(plan.piles().size()))));
    }
    return figure instanceof Sketch || figure instanceof Plot.Panels
        ? SMALL_FIGURE
        : TALLEST_FIGURE;
  }

  public void add(Variables block) {
    later(() -> block);
  }

  /** Keeps a place for a block that needs to know what follows it. */
  private void later(Supplier<Variables> block) {
    endSteps();
    opening = null;
    blocks.add(block);
  }

  /** A sentence that introduces the next block, and stays on its page. */
  public void lead(Text text) {
    add(Variables.block("note").with("style", "lead").with("html", phrases.of(text)));
  }

  /** A list whose items are numbered (1), (2) or, for references, [1], [2]. */
  public void list(List<Markup> items, String open, String close) {
    list(items, open, close, items.size() <= MOST_KEPT_ITEMS ? "whole" : null);
  }

  /** Short items, two to a line. */
  public void pairs(List<Markup> items) {
    list(items, "(", ")", "whole pairs");
  }

  private void list(List<Markup> items, String open, String close, @Nullable String style) {
    List<Map<String, String>> entries = new ArrayList<>();
    for (Markup item : items) {
      entries.add(Map.of("number", open + (entries.size() + 1) + close, "html", item.html()));
    }
    add(Variables.block("list").with("items", entries).with("style", style));
  }

  /** Sentences that stay on one page. */
  public void paragraph(Markup sentences) {
    add(Variables.block("note").with("style", "whole").with("html", sentences));
  }

  public void table(Markup caption, Supplier<Variables> table, Markup source, Markup footnote) {
    keepOpeningWithNext();
    boolean repeatsHeading =
        !full
            && opening != null
            && source.isEmpty()
            && numbering.current().map(Numbering.Heading::title).equals(Optional.of(caption));
    UnaryOperator<Variables> captioning =
        captioning(Numbering.Counter.TABLE, repeatsHeading ? Markup.EMPTY : caption, source);
    later(() -> captioning.apply(table.get()).with("footnote", footnote.orNull()));
  }

  void figure(String artwork, Markup caption, Markup source) {
    keepOpeningWithNext();
    Variables figure = Variables.block("figure").with("artwork", artwork);
    add(captioning(Numbering.Counter.FIGURE, caption, source).apply(figure));
  }

  /**
   * A heading and its first lines are not left behind when their table or figure turns the page.
   */
  private void keepOpeningWithNext() {
    if (opening != null && opening.size() <= MOST_KEPT_NOTES) {
      opening.forEach(note -> note.with("style", note.map().get("style") + " lead"));
    }
  }

  /** The chapter or section that shows a check. */
  public Optional<Numbering.Heading> placeOf(Check check) {
    return Optional.ofNullable(places.get(check.at(null, null)))
        .or(() -> Optional.ofNullable(places.get(check)));
  }

  /** The id that a symbol in a formula links to. */
  public @Nullable String target(Variable variable) {
    return glossary.target(variable);
  }

  public List<Map<String, Object>> finish() {
    return takeFrom(0);
  }

  /** The blocks that {@code writing} adds, taken out of the flow to be set within another block. */
  List<Map<String, Object>> aside(Runnable writing) {
    endChapter();
    int start = blocks.size();
    writing.run();
    return takeFrom(start);
  }

  private List<Map<String, Object>> takeFrom(int start) {
    endChapter();
    List<Supplier<Variables>> taken = blocks.subList(start, blocks.size());
    List<Map<String, Object>> built = taken.stream().map(block -> block.get().map()).toList();
    taken.clear();
    return built;
  }

  /** Only what has a caption takes a number. */
  private UnaryOperator<Variables> captioning(
      Numbering.Counter counter, Markup caption, Markup source) {
    if (caption.isEmpty()) {
      return block -> block;
    }
    String kind = counter.name().toLowerCase(Locale.ROOT);
    String number = numbering.next(counter);
    return block ->
        block
            .with("id", numbering.id(kind + "-" + number))
            .with("number", phrases.of("report." + kind, number))
            .with("caption", caption)
            .with("source", source.orNull());
  }

  private void table(Table table) {
    table.checks().forEach(this::locate);
    TableCells cells = new TableCells(table, phrases);
    Markup footnote =
        cells.hasOverride() ? Phrases.starred(phrases.of("report.override"), true) : Markup.EMPTY;
    table(
        phrases.of(table.caption()),
        () -> cells.grid().folded().variables(),
        phrases.of(table.citation()),
        footnote);
  }

  /** A note stays next to the step that it speaks of, so the list of symbols waits. */
  private void note(Block.Note note) {
    if (note.text().isAdvice()) {
      advise(note.text());
      return;
    }
    if (note.kind() == Block.Note.Kind.DEPARTURE) {
      caveats.add(note.text(), note.citation());
      note.text().advice().ifPresent(this::advise);
      return;
    }
    note.text().caveat().ifPresent(caveat -> caveats.add(caveat, null));
    String style = note.kind().name().toLowerCase(Locale.ROOT);
    Variables block =
        Variables.block("note")
            .with("style", style)
            .with(
                "label",
                note.kind() == Block.Note.Kind.PLAIN ? null : phrases.of("report.note." + style))
            .with("html", phrases.of(note.text()))
            .with("source", phrases.of(note.citation()).orNull());
    openLines = null;
    if (opening != null) {
      opening.add(block);
    }
    blocks.add(() -> block);
    note.text().advice().ifPresent(this::advise);
  }

  /** What the program tells its user: in the page's margin, and never in the PDF. */
  public void advise(Text advice) {
    if (advised.add(advice)) {
      Variables block =
          Variables.block("note")
              .with("style", ADVICE)
              .with("label", phrases.of("report.note.advice"))
              .with("html", phrases.of(advice));
      openLines = null;
      blocks.add(() -> block);
    }
  }

  /** The blocks that the engineer signs. */
  public static List<Map<String, Object>> signed(List<Map<String, Object>> blocks) {
    return blocks.stream().filter(Flow::isSigned).toList();
  }

  public static boolean isSigned(Map<String, Object> block) {
    return !ADVICE.equals(block.get("style"));
  }

  private void line(Variables line) {
    opening = null;
    if (openLines == null) {
      openLines = new ArrayList<>();
      Variables block = Variables.block("steps").with("lines", openLines);
      blocks.add(() -> block);
    }
    openLines.add(line.map());
  }

  private void endSteps() {
    openLines = null;
    if (glossary.waiting() > symbolsPassed) {
      afterLastSymbol = blocks.size();
    }
    glossary.takeList(false).ifPresent(blocks::add);
    symbolsPassed = glossary.waiting();
  }

  /** The few symbols that still wait are explained where the last of them stood. */
  private void endChapter() {
    endSteps();
    glossary.takeList(true).ifPresent(list -> blocks.add(afterLastSymbol, list));
    symbolsPassed = 0;
  }

  private void locate(Check check) {
    numbering.current().ifPresent(place -> places.putIfAbsent(check, place));
  }
}
