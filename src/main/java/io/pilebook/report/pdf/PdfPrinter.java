package io.pilebook.report.pdf;

import io.pilebook.drawing.font.Face;
import io.pilebook.drawing.font.Glyphs;
import io.pilebook.drawing.font.PdfFonts;
import io.pilebook.drawing.picture.Picture;
import io.pilebook.report.flow.Artwork;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.function.Function;
import org.jsoup.Jsoup;
import org.jspecify.annotations.Nullable;
import org.xhtmlrenderer.pdf.ITextRenderer;
import org.xhtmlrenderer.util.XRLog;

/** Prints one HTML document. It reads nothing but what it is given. */
public final class PdfPrinter {
  /** The engine works in whole dots. */
  static final float DOTS_PER_POINT = ITextRenderer.DEFAULT_DOTS_PER_POINT;

  static {
    XRLog.setLoggerImpl(new Silence());
  }

  private final String css;
  private final List<Artwork.Item> artwork;
  private final Function<String, Picture> pictures;

  /** {@code pictures} finds the image that an {@code img} element of a template names. */
  public PdfPrinter(String css, List<Artwork.Item> artwork, Function<String, Picture> pictures) {
    this.css = css;
    this.artwork = artwork;
    this.pictures = pictures;
  }

  /** Throws {@link io.pilebook.drawing.font.MissingGlyphException} rather than lose a character. */
  public byte[] print(String html, List<Bookmark> bookmarks, PdfMetadata metadata) {
    PageSource source = new PageSource(Jsoup.parse(html), bookmarks);
    PrintStyles sheet = PrintStyles.of(css + source.styles());
    String styles = sheet.css();
    PdfFonts fonts = fonts(source.text(), sheet.characters());
    Device device = new Device(fonts);
    NoResources resources = new NoResources(device);
    ITextRenderer renderer =
        new ITextRenderer(
            DOTS_PER_POINT,
            ITextRenderer.DEFAULT_DOTS_PER_PIXEL,
            device,
            resources,
            new Typefaces(),
            new ArtworkElements(artwork, pictures, fonts),
            new TextMeasure());
    renderer.getSharedContext().setLineBreakingStrategy(new WordBreaks());
    if (sheet.shared()) {
      renderer.getSharedContext().setCss(new SharedStyles(resources, styles));
    }
    renderer.setListener(new Archival(metadata, html + styles));
    renderer.setDocument(source.document(), null, new Styling(styles));
    renderer.layout();
    ByteArrayOutputStream pdf = new ByteArrayOutputStream();
    renderer.createPDF(pdf);
    return pdf.toByteArray();
  }

  /**
   * A style sheet with what is asked of it for every PDF. Most builds have only one.
   *
   * @param shared whether {@link SharedStyles} can match it
   */
  private record PrintStyles(String given, String css, String characters, boolean shared) {
    private static volatile @Nullable PrintStyles last;

    static PrintStyles of(String given) {
      PrintStyles known = last;
      if (known == null || !known.given.equals(given)) {
        String css = Glyphs.normalise(given);
        known = new PrintStyles(given, css, Glyphs.distinct(css), SharedStyles.suit(css));
        last = known;
      }
      return known;
    }
  }

  private PdfFonts fonts(String text, String generated) {
    String characters = Glyphs.distinct(text) + generated;
    Glyphs.runs(characters, Face.TEXT); // Names all the missing characters at once.
    PdfFonts fonts = new PdfFonts();
    fonts.include(characters);
    for (Artwork.Item item : artwork) {
      if (item instanceof Artwork.Drawn drawn) {
        fonts.include(drawn.drawing().characters());
      }
    }
    return fonts;
  }
}
