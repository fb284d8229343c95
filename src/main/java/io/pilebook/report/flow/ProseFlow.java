package io.pilebook.report.flow;

import io.pilebook.calc.notation.LinearText;
import io.pilebook.drawing.formula.Formulas;
import io.pilebook.prose.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/**
 * Sets the engineer's text into a flow, numbering its headings, tables and figures with the rest.
 */
public final class ProseFlow {
  private static final String EMBED = "data-embed";
  private static final Pattern HEADING = Pattern.compile("h[1-6]");
  private static final double TEXT_SIZE = 9.5;
  private static final double TALLEST_IMAGE = 560;
  private static final double TALLEST_INLINE_IMAGE = 120;
  private static final double INDENT = 22;

  private final Flow flow;
  private final List<Prose.Embed> embeds;
  private final boolean numbered;
  private final Function<List<Map<String, Object>>, String> render;
  private final StringBuilder run = new StringBuilder();

  /** {@code render} turns blocks into HTML, for those that stand within a list or a quotation. */
  public ProseFlow(
      Flow flow,
      Prose prose,
      boolean numbered,
      Function<List<Map<String, Object>>, String> render) {
    this.flow = flow;
    this.embeds = prose.embeds();
    this.numbered = numbered;
    this.render = render;
  }

  public static boolean opensWithChapter(Prose.Part part) {
    return part.html().stripLeading().startsWith("<h1");
  }

  public static boolean hasChapter(Prose.Part part) {
    return part.html().contains("<h1");
  }

  public void add(Prose.Part part) {
    Document document = Jsoup.parseBodyFragment(part.html());
    document.outputSettings().prettyPrint(false);
    Element body = document.body();
    body.select("[id]").forEach(element -> element.id(flow.numbering().id(element.id())));
    for (Element link : body.select("a[href^=#]")) {
      link.attr("href", "#" + flow.numbering().id(link.attr("href").substring(1)));
    }
    for (Node node : List.copyOf(body.childNodes())) {
      if (node instanceof Element element) {
        add(element);
      } else if (!node.outerHtml().isBlank()) {
        run.append(node.outerHtml());
      }
    }
    endRun();
  }

  private void add(Element element) {
    if (HEADING.matcher(element.normalName()).matches()) {
      endRun();
      heading(element);
    } else if (isBlock(element)) {
      endRun();
      block(element, Flow.WIDTH);
    } else {
      fill(element, TEXT_SIZE, Flow.WIDTH);
      run.append(element.outerHtml());
    }
  }

  private void endRun() {
    if (!run.isEmpty()) {
      flow.add(Variables.block("prose").with("html", run.toString()));
      run.setLength(0);
    }
  }

  private void heading(Element element) {
    int level = Math.min(3, element.normalName().charAt(1) - '0');
    Markup title = inline(element, TEXT_SIZE, Flow.WIDTH - 2 * INDENT);
    Numbering numbering = flow.numbering();
    Numbering.Heading heading;
    if (!numbered) {
      heading = numbering.unnumbered(level, title);
    } else if (level == 1) {
      heading = numbering.chapter(null, title);
    } else {
      heading = level == 2 ? numbering.section(title) : numbering.minor(title);
    }
    flow.heading(heading, element.id().isEmpty() ? null : element.id());
  }

  private static boolean isBlock(Element element) {
    return element.nameIs("table") || (element.nameIs("div") && element.hasAttr(EMBED));
  }

  private void block(Element element, double width) {
    if (element.nameIs("table")) {
      table(element);
    } else if (embed(element) instanceof Prose.Steps steps) {
      steps.blocks().forEach(flow::add);
    } else if (embed(element) instanceof Prose.Image image) {
      String artwork = flow.artwork().place(image.picture(), image.caption(), width, TALLEST_IMAGE);
      flow.figure(artwork, Markup.of(image.caption()), Markup.EMPTY);
    } else if (embed(element) instanceof Prose.Formula formula) {
      String lines =
          Formulas.display(formula.notation(), TEXT_SIZE, width - 2 * INDENT).stream()
              .map(flow.artwork()::place)
              .collect(Collectors.joining("<br>"));
      String number = flow.numbering().next(Numbering.Counter.EQUATION);
      flow.add(Variables.block("formula").with("formula", lines).with("mark", "(" + number + ")"));
    }
  }

  /** Replaces whatever stands for an embed, and any table, within an element. */
  private void fill(Element parent, double size, double width) {
    if (parent.hasAttr(EMBED)) {
      parent.html(inline(embed(parent), size, width)).removeAttr(EMBED);
      return;
    }
    double inner =
        parent.nameIs("li") || parent.nameIs("blockquote") ? Math.max(width - INDENT, 60) : width;
    for (Element child : parent.children()) {
      if (isBlock(child)) {
        child.before(render.apply(flow.aside(() -> block(child, inner)))).remove();
      } else {
        fill(child, size, inner);
      }
    }
  }

  private String inline(Prose.Embed embed, double size, double width) {
    if (embed instanceof Prose.Image image) {
      return flow.artwork().place(image.picture(), image.caption(), width, TALLEST_INLINE_IMAGE);
    }
    return Formulas.inline(((Prose.Formula) embed).notation(), size, width).stream()
        .map(flow.artwork()::place)
        .collect(Collectors.joining(" "));
  }

  private Markup inline(Element element, double size, double width) {
    for (Element span : element.select("span[" + EMBED + "]")) {
      span.text(
          embed(span) instanceof Prose.Formula formula ? LinearText.of(formula.notation()) : "");
    }
    String plain = element.text();
    fill(element, size, width);
    return new Markup(element.html(), plain);
  }

  private void table(Element table) {
    List<Element> rows = table.select("> * > tr");
    int columns = rows.stream().mapToInt(Element::childrenSize).max().orElse(1);
    double cellWidth = Math.max(Flow.WIDTH / Math.max(1, columns) - 10, 30);
    Element title = table.selectFirst("> caption");
    Markup caption =
        title == null ? Markup.EMPTY : inline(title, ColumnWidths.SIZE, Flow.WIDTH / 2);
    table.select("> caption").remove();
    if (isRegular(table, rows, columns)) {
      WordedTable grid = grid(rows, cellWidth);
      flow.table(caption, grid::variables, Markup.EMPTY, Markup.EMPTY);
    } else {
      table
          .select("[align]")
          .forEach(cell -> cell.addClass(cell.attr("align").equals("right") ? "number" : "left"));
      fill(table.addClass("grid free"), ColumnWidths.SIZE, cellWidth);
      flow.table(
          caption,
          () -> Variables.block("table").with("html", table.outerHtml()),
          Markup.EMPTY,
          Markup.EMPTY);
    }
  }

  /** Whether a table is one row of headings over rows of the same length, with no merged cell. */
  private static boolean isRegular(Element table, List<Element> rows, int columns) {
    return table.select("> thead > tr").size() == 1
        && table.select("[colspan], [rowspan]").isEmpty()
        && rows.stream().allMatch(row -> row.childrenSize() == columns);
  }

  private WordedTable grid(List<Element> rows, double cellWidth) {
    List<WordedTable.Align> alignments =
        rows.get(0).children().stream()
            .map(
                heading ->
                    switch (heading.attr("align")) {
                      case "right" -> WordedTable.Align.NUMBER;
                      case "left" -> WordedTable.Align.LEFT;
                      default -> WordedTable.Align.AUTO;
                    })
            .toList();
    List<WordedTable.Row> worded = new ArrayList<>();
    for (Element row : rows) {
      worded.add(
          new WordedTable.Row(
              row.children().stream()
                  .map(cell -> inline(cell, ColumnWidths.SIZE, cellWidth))
                  .toList(),
              false));
    }
    return new WordedTable(worded.get(0).cells(), alignments, worded.subList(1, worded.size()));
  }

  private Prose.Embed embed(Element element) {
    return embeds.get(Integer.parseInt(element.attr(EMBED)));
  }
}
