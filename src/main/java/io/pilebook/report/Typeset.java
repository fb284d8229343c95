package io.pilebook.report;

import io.pilebook.drawing.Svg;
import io.pilebook.report.flow.Artwork;
import io.pilebook.report.flow.Flow;
import io.pilebook.report.flow.Markup;
import io.pilebook.report.flow.Numbering;
import io.pilebook.report.flow.Variables;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A report that has been set out, ready to be written as a page and as a PDF. */
public final class Typeset {
  private final Report report;
  private final Press press;
  private final String pageTemplate;
  private final Artwork artwork;
  private final Flow flow;
  private final BodyHtml body;
  private final @Nullable String logo;

  private Typeset(Report report, Press press, String pageTemplate, Consumer<Flow> writing) {
    this.report = report;
    this.press = press;
    this.pageTemplate = pageTemplate;
    this.artwork = new Artwork();
    this.flow = new Flow(report.wording(), report.isFull(), artwork, press.styles().steps(), "");
    writing.accept(flow);
    this.body = new BodyHtml(flow.finish(), press, report.wording().language());
    this.logo = Press.logo(report.logo(), report.fields(), artwork);
  }

  static Typeset ofDesign(Report report, Press press) {
    return new Typeset(
        report,
        press,
        "report/page",
        flow -> {
          new Body(report, flow, press.prose(report, flow, true)).write();
          Appendices appendices = new Appendices(flow);
          appendices.caveats();
          if (!Appendices.verifications(report).isEmpty()) {
            appendices.verification(report.verifications(), report.provenance().version());
          }
          appendices.changes(report.changes());
        });
  }

  static Typeset ofPlainPage(Report page, Press press) {
    return new Typeset(
        page,
        press,
        "report/plain",
        flow -> page.prose().parts().forEach(press.prose(page, flow, false)::add));
  }

  /** {@code index.html} and the images that it shows, by file name. */
  public Map<String, byte[]> html(Navigation navigation) {
    List<Numbering.Heading> outline = flow.numbering().outline();
    Variables variables =
        variables(body.forPage())
            .with("root", navigation.root())
            .with("site_title", navigation.siteTitle())
            .with("downloads", links(navigation.downloads()))
            .with("tags", navigation.tags().isEmpty() ? null : links(navigation.tags()))
            .with("contents", outline.isEmpty() ? null : Contents.entries(outline));
    String page =
        press.templates().render(pageTemplate, report.wording().language(), variables.map());
    Map<String, byte[]> files = new LinkedHashMap<>();
    String filled = artwork.fill(page, item -> markup(item, files));
    files.put("index.html", filled.getBytes(StandardCharsets.UTF_8));
    return files;
  }

  public byte[] pdf() {
    List<Numbering.Heading> outline = flow.numbering().outline();
    Variables variables =
        variables(body.signed()).with("columns", Contents.columns(outline, report.isFull()));
    return Press.printable(
        () ->
            press.pdf(
                "report/pdf",
                variables,
                report.fields(),
                report.provenance(),
                artwork,
                Contents.bookmarks(outline, 0)));
  }

  private Variables variables(String html) {
    return DocumentFacts.of(report.fields(), report.provenance())
        .with("logo", logo)
        .with("body", html);
  }

  private String markup(Artwork.Item item, Map<String, byte[]> files) {
    if (item instanceof Artwork.Pictured image) {
      String name = "image-" + (files.size() + 1) + "." + image.picture().extension();
      files.put(name, image.picture().bytes());
      return "<img src=\""
          + name
          + "\" alt=\""
          + Markup.escape(image.description())
          + "\" style=\"width:"
          + Math.round(image.width())
          + "pt\">";
    }
    return Svg.of(
        ((Artwork.Drawn) item).drawing(),
        variable -> Optional.ofNullable(flow.target(variable)).map(id -> "#" + id).orElse(null));
  }

  private List<Map<String, String>> links(List<Navigation.Link> links) {
    return links.stream()
        .map(link -> Map.of("label", report.wording().plain(link.label()), "href", link.href()))
        .toList();
  }
}
