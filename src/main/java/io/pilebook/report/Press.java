package io.pilebook.report;

import io.pilebook.drawing.font.MissingGlyphException;
import io.pilebook.drawing.picture.Picture;
import io.pilebook.drawing.picture.PictureException;
import io.pilebook.drawing.picture.Pictures;
import io.pilebook.model.DocumentKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.report.flow.Artwork;
import io.pilebook.report.flow.Flow;
import io.pilebook.report.flow.ProseFlow;
import io.pilebook.report.flow.Variables;
import io.pilebook.report.pdf.Bookmark;
import io.pilebook.report.pdf.PdfMetadata;
import io.pilebook.report.pdf.PdfPrinter;
import io.pilebook.text.Language;
import io.pilebook.text.Wording;
import io.pilebook.units.UnitSystem;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The templates and style sheets of one project, and the making of a PDF from them. */
final class Press {
  private static final double LOGO_WIDTH = 170;
  private static final double LOGO_HEIGHT = 48;

  private final TemplateFiles files;
  private final Templates templates;
  private final StyleSheets styles;

  Press(Optional<Path> overrides) {
    this.files = new TemplateFiles(overrides);
    this.templates = new Templates(files);
    this.styles = new StyleSheets(files);
  }

  TemplateFiles files() {
    return files;
  }

  Templates templates() {
    return templates;
  }

  StyleSheets styles() {
    return styles;
  }

  boolean hasOwnBlocks() {
    return Stream.of("blocks", "heading", "caption")
        .anyMatch(name -> files.isOverridden("report/" + name + ".html"));
  }

  String blocks(List<Map<String, Object>> blocks, Language language) {
    return templates.render("report/blocks", language, Map.of("blocks", blocks));
  }

  ProseFlow prose(Report report, Flow flow, boolean numbered) {
    return new ProseFlow(
        flow, report.prose(), numbered, blocks -> blocks(blocks, report.wording().language()));
  }

  static @Nullable String logo(Optional<Picture> logo, Fields fields, Artwork artwork) {
    String company = fields.given(DocumentKeys.COMPANY).orElse("");
    return logo.map(picture -> artwork.place(picture, company, LOGO_WIDTH, LOGO_HEIGHT))
        .orElse(null);
  }

  byte[] pdf(
      String template,
      Variables variables,
      Fields fields,
      Provenance provenance,
      Artwork artwork,
      List<Bookmark> bookmarks) {
    Language language = fields.get(DocumentKeys.LANG);
    PdfMetadata metadata =
        new PdfMetadata(
            fields.get(DocumentKeys.TITLE),
            fields.given(DocumentKeys.COMPANY).orElse(""),
            fields.given(DocumentKeys.DATE),
            language,
            "Pilebook " + provenance.version());
    String html = templates.render(template, language, variables.map());
    return new PdfPrinter(styles.pdf(), artwork.items(), this::picture)
        .print(html, bookmarks, metadata);
  }

  /** An image that a template names. Only {@code templates/} is looked in, never the network. */
  private Picture picture(String name) {
    byte[] file =
        files
            .bytes(name)
            .orElseThrow(() -> files.at(name, "there is no image \"" + name + "\" in templates/"));
    try {
      return Pictures.read(file);
    } catch (PictureException e) {
      throw files.at(name, new Wording(Language.EN, UnitSystem.SI).plain(e.message()));
    }
  }

  /** Turns the fonts' complaint into the report's. */
  static <T> T printable(Supplier<T> work) {
    try {
      return work.get();
    } catch (MissingGlyphException e) {
      throw new UnprintableException(e.codePoints());
    }
  }
}
