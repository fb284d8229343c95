package io.pilebook.drawing.picture;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jsoup.nodes.Element;

/**
 * Settles each {@code switch}, which the renderer would skip. Diagram editors offer an HTML label
 * in one, with plain text to fall back on, and Illustrator wraps the whole drawing in one.
 */
final class SvgSwitches {
  private static final String HTML = "foreignObject";
  private static final Set<String> DRAWN =
      Set.of(
          "svg g a use switch path rect circle ellipse line polyline polygon text image"
              .split(" "));

  private SvgSwitches() {}

  static void settle(Element root) {
    for (Element choice : root.getElementsByTag("switch")) {
      List<Element> offers =
          choice.children().stream()
              .filter(child -> DRAWN.contains(child.tagName()))
              .filter(child -> !child.hasAttr("requiredExtensions"))
              .toList();
      // No reader's language is known, so what is meant for everyone comes first.
      Optional<Element> chosen =
          offers.stream()
              .filter(offer -> !offer.hasAttr("systemLanguage"))
              .findFirst()
              .or(() -> offers.stream().findFirst());
      if (chosen.isPresent()) {
        choice.children().stream()
            .filter(child -> child.tagName().equals(HTML))
            .forEach(label -> checkFallback(label, chosen.get()));
        choice.empty().appendChild(chosen.get().removeAttr("systemLanguage"));
      }
      choice.tagName("g");
    }
  }

  /** draw.io cuts the plain text of a long label short, and ends it with three dots. */
  private static void checkFallback(Element label, Element fallback) {
    if (label.hasText() && !fallback.hasText() && fallback.select("image, path, use").isEmpty()) {
      throw new PictureException("element", HTML);
    }
    if (fallback.text().endsWith("...") && !label.text().endsWith("...") && label.hasText()) {
      throw new PictureException("label", fallback.text());
    }
  }
}
