package io.pilebook.report;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Check;
import io.pilebook.calc.PrintedCheck;
import io.pilebook.calc.Verification;
import io.pilebook.model.DocumentKeys;
import io.pilebook.report.flow.Artwork;
import io.pilebook.report.flow.Flow;
import io.pilebook.report.flow.Markup;
import io.pilebook.report.flow.Numbering;
import io.pilebook.report.flow.Phrases;
import io.pilebook.report.flow.Variables;
import io.pilebook.report.flow.WordedTable;
import io.pilebook.report.pdf.Bookmark;
import io.pilebook.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Binds the reports of a volume behind one cover, contents and summary. */
final class Binding {
  private final Volume volume;
  private final Press press;
  private final Wording wording;
  private final Artwork artwork = new Artwork();
  private final List<Numbering.Heading> contents = new ArrayList<>();
  private final List<Bookmark> bookmarks = new ArrayList<>();

  Binding(Volume volume, Press press) {
    this.volume =
        new Volume(
            volume.fields(),
            volume.provenance(),
            volume.logo(),
            Companions.informed(volume.reports()));
    this.press = press;
    this.wording = DocumentKeys.wording(volume.fields());
  }

  byte[] pdf() {
    Variables variables =
        DocumentFacts.of(volume.fields(), volume.provenance()).with("summary", summary());
    List<Map<String, Object>> designs = new ArrayList<>();
    for (Report report : volume.reports()) {
      designs.add(design(report, designs.size() + 1).map());
    }
    variables
        .with("designs", designs)
        .with("appendix", appendix())
        .with("logo", Press.logo(volume.logo(), volume.fields(), artwork))
        .with("columns", Contents.columns(contents, true));
    return press.pdf(
        "report/volume", variables, volume.fields(), volume.provenance(), artwork, bookmarks);
  }

  private String summary() {
    Flow flow =
        new Flow(
            wording, Report.isFull(volume.fields()), artwork, press.styles().steps(), "volume-");
    Phrases phrases = flow.phrases();
    flow.unnumberedChapter(text("report.volume.summary"));
    List<WordedTable.Row> rows = new ArrayList<>();
    for (Report report : volume.reports()) {
      rows.add(new WordedTable.Row(cells(report, rows.size() + 1, phrases), false));
    }
    WordedTable grid =
        new WordedTable(
            Stream.of(
                    "part",
                    "foundation",
                    "pile",
                    "governing",
                    "ratio",
                    "verdict",
                    "not_checked",
                    "page")
                .map(column -> phrases.of("report.column." + column))
                .toList(),
            List.of(
                WordedTable.Align.AUTO,
                WordedTable.Align.LEFT,
                WordedTable.Align.LEFT,
                WordedTable.Align.LEFT,
                WordedTable.Align.NUMBER,
                WordedTable.Align.AUTO,
                WordedTable.Align.AUTO,
                WordedTable.Align.AUTO),
            rows);
    flow.table(Markup.EMPTY, grid::variables, Markup.EMPTY, phrases.of("report.volume.note"));
    return listed(flow);
  }

  private static List<Markup> cells(Report report, int number, Phrases phrases) {
    Calculation calculation = report.calculation();
    Optional<Check> governing = Judgement.governing(calculation);
    Markup dash = Markup.of(Phrases.DASH);
    Markup title =
        DocumentFacts.isDraft(report.fields())
            ? phrases.of("report.volume.draft", report.title())
            : Markup.of(report.title());
    return List.of(
        Markup.of(Integer.toString(number)),
        title.linkedTo(id(number)),
        Judgement.pile(report).map(phrases::of).orElse(dash),
        governing.map(phrases::titleAndLoad).map(phrases::of).orElse(dash),
        governing
            .flatMap(check -> PrintedCheck.of(check, phrases.units()).ratio())
            .map(ratio -> Markup.of(ratio.toString()))
            .orElse(dash),
        phrases.of(calculation.verdict()),
        Markup.of(Integer.toString(calculation.outstanding().size())),
        new Markup("<a class=\"page-of\" href=\"#" + id(number) + "\"></a>", "0000"));
  }

  private Variables design(Report report, int number) {
    Flow flow =
        new Flow(
            report.wording(), report.isFull(), artwork, press.styles().steps(), id(number) + "-");
    new Body(report, flow, press.prose(report, flow, true)).write();
    Appendices appendices = new Appendices(flow);
    appendices.caveats();
    appendices.changes(report.changes());
    String label = wording.plain(text("report.volume.part", Integer.toString(number)));
    Numbering.Heading title =
        new Numbering.Heading(1, id(number), label, Markup.of(report.title()));
    contents.add(title);
    for (Numbering.Heading heading : flow.numbering().outline()) {
      if (heading.level() == 1) {
        contents.add(new Numbering.Heading(2, heading.id(), heading.number(), heading.title()));
      }
    }
    bookmarks.addAll(Contents.bookmarks(List.of(title), 0));
    bookmarks.addAll(Contents.bookmarks(flow.numbering().outline(), 1));
    return DocumentFacts.of(report.fields(), report.provenance())
        .with("id", id(number))
        .with("number", label)
        .with("body", press.blocks(Flow.signed(flow.finish()), report.wording().language()));
  }

  /** The examples of every method that the volume uses, each once. */
  private @Nullable String appendix() {
    Flow flow =
        new Flow(
            wording, Report.isFull(volume.fields()), artwork, press.styles().steps(), "volume-");
    boolean wanted = volume.fields().get(DocumentKeys.VERIFICATION);
    List<Verification> examples =
        volume.reports().stream()
            .filter(unused -> wanted)
            .flatMap(report -> Appendices.verifications(report).stream())
            .distinct()
            .toList();
    if (examples.isEmpty()) {
      return null;
    }
    new Appendices(flow).verification(examples, volume.provenance().version());
    return listed(flow);
  }

  private String listed(Flow flow) {
    contents.addAll(flow.numbering().outline());
    bookmarks.addAll(Contents.bookmarks(flow.numbering().outline(), 0));
    return press.blocks(Flow.signed(flow.finish()), wording.language());
  }

  private static String id(int number) {
    return "design-" + number;
  }
}
