package io.pilebook.report;

import io.pilebook.calc.Calculation;
import io.pilebook.drawing.font.Glyphs;
import io.pilebook.drawing.font.WebFonts;
import io.pilebook.model.DocumentKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.prose.Prose;
import io.pilebook.text.Language;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * Renders reports, volumes and pages. One renderer serves a whole build, from any number of
 * threads; it reads each template once, so a changed template needs a new renderer.
 *
 * <pre>{@code
 * Renderer renderer = new Renderer(Optional.of(project.resolve("templates")));
 * Typeset typeset = renderer.typeset(report);
 * Map<String, byte[]> page = typeset.html(navigation);
 * byte[] pdf = typeset.pdf();
 * }</pre>
 *
 * Rendering throws {@link TemplateException} and {@link UnprintableException}.
 */
public final class Renderer {
  private final Press press;

  /**
   * Files in the folder {@code overrides}, which need not exist, replace the built-in templates.
   */
  public Renderer(Optional<Path> overrides) {
    this.press = new Press(overrides);
  }

  /** The characters of a text that no font has, each once. */
  public static List<Integer> unprintable(String text) {
    return Glyphs.missing(text);
  }

  /**
   * Renders a nearly empty report and discards it. On a spare thread, while the first design is
   * being calculated, this loads the fonts, templates and classes that the real one will need.
   */
  public void warmUp(boolean withPdf) {
    Fields fields = Fields.builder().put(DocumentKeys.TITLE, "Pilebook").build();
    Provenance provenance = new Provenance("", "", List.of(), false);
    Typeset blank =
        typeset(
            new Report(
                fields,
                Calculation.EMPTY,
                Prose.EMPTY,
                provenance,
                List.of(),
                List.of(),
                Optional.empty()));
    if (withPdf) {
      blank.pdf();
    }
  }

  /** Sets a report out once, for both its page and its PDF. */
  public Typeset typeset(Report report) {
    return Press.printable(() -> Typeset.ofDesign(report, press));
  }

  /** A page that has text but no foundation: {@code index.html} and its images, by file name. */
  public Map<String, byte[]> plainPage(Report page, Navigation navigation) {
    return Press.printable(() -> Typeset.ofPlainPage(page, press)).html(navigation);
  }

  public byte[] volume(Volume volume) {
    return Press.printable(() -> new Binding(volume, press).pdf());
  }

  /** What every page needs, by its path from the site's root; each is read when it is asked for. */
  public Map<String, Supplier<byte[]>> assets() {
    Map<String, Supplier<byte[]>> assets = new TreeMap<>();
    assets.put("assets/base.css", () -> utf8(press.styles().base()));
    assets.put("assets/report.css", () -> utf8(press.styles().page()));
    for (String font : WebFonts.files()) {
      assets.put("assets/fonts/" + font, () -> WebFonts.read(font));
    }
    return assets;
  }

  /** Renders {@code templates/NAME.html}, with {@code lang} added to its variables. */
  public String template(String name, Language language, Map<String, Object> variables) {
    return press.templates().render(name, language, variables);
  }

  /** A style sheet or script of {@code templates/}, as it is. */
  public byte[] file(String name) {
    return utf8(press.files().text(name));
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
