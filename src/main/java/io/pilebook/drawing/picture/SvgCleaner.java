package io.pilebook.drawing.picture;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Entities;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;

/**
 * Rewrites an SVG so that it stands alone and looks the same everywhere: known elements only, no
 * script, no reference to another file, styles as attributes, and text as outlines.
 */
final class SvgCleaner {
  private static final Set<String> ELEMENTS =
      Set.of(
          ("svg g a defs symbol use path rect circle ellipse line polyline polygon text tspan"
                  + " image marker pattern clipPath mask linearGradient radialGradient stop filter")
              .split(" "));
  private static final Set<String> LOST_IF_DROPPED =
      Set.of("foreignObject", "textPath", "flowRoot", "textArea", "altGlyph");
  private static final Pattern FILTER_STEP = Pattern.compile("fe[A-Z]\\w+");
  private static final Pattern PLAIN_NAME = Pattern.compile("(?!on|xmlns)[A-Za-z][A-Za-z0-9-]*");
  private static final Pattern OUTSIDE_URL =
      Pattern.compile("(?i)url\\(\\s*+['\"]?+\\s*+(?!#)([^)'\"]*)");
  private static final Pattern EMBEDDED = Pattern.compile("data:image/(png|jpe?g);base64,");
  private static final int QUOTED_LENGTH = 60;

  private int elements;

  private SvgCleaner() {}

  static byte[] clean(byte[] file) {
    Element root = root(file);
    new SvgCleaner().checkSize(root, 0);
    SvgStyles.inline(root);
    SvgSwitches.settle(root);
    Document clean = new Document("");
    clean.outputSettings().syntax(Document.OutputSettings.Syntax.xml).prettyPrint(false);
    clean.outputSettings().escapeMode(Entities.EscapeMode.xhtml);
    prune(root);
    // JSVG clips the arrowheads of thin lines too tightly.
    root.getElementsByTag("marker").attr("overflow", "visible");
    root.getElementsByTag("text").forEach(SvgText::outline);
    clean.appendChild(root.attr("xmlns", "http://www.w3.org/2000/svg"));
    return clean.outerHtml().getBytes(StandardCharsets.UTF_8);
  }

  /** This parser knows nothing of DTDs, so no entity is ever expanded or fetched. */
  private static Element root(byte[] file) {
    try {
      Element root =
          Jsoup.parse(new ByteArrayInputStream(file), null, "", Parser.xmlParser())
              .firstElementChild();
      if (root == null || !root.tagName().equals("svg")) {
        throw new PictureException("format");
      } else if (!root.children().isEmpty() && !isComplete(file)) {
        throw new PictureException("damaged", "SVG");
      }
      return root;
    } catch (IOException e) {
      throw PictureException.damaged(Picture.Format.SVG, e);
    }
  }

  /** The parser forgives a file that was cut short. Zero bytes are those of UTF-16. */
  private static boolean isComplete(byte[] file) {
    return new String(file, StandardCharsets.ISO_8859_1).replace("\0", "").contains("</svg");
  }

  private void checkSize(Element element, int depth) {
    if (depth > VectorPicture.MAX_DEPTH || ++elements > VectorPicture.MAX_ELEMENTS) {
      throw new PictureException("complex", VectorPicture.MAX_ELEMENTS, VectorPicture.MAX_DEPTH);
    }
    element.children().forEach(child -> checkSize(child, depth + 1));
  }

  private static void prune(Element element) {
    for (Attribute attribute : element.attributes().asList()) {
      cleanAttribute(element, attribute.getKey(), attribute.getValue());
    }
    boolean holdsText = element.nameIs("text") || element.nameIs("tspan");
    for (Node node : element.childNodes()) {
      if (node instanceof Element child && isKept(child)) {
        prune(child.nameIs("a") ? asGroup(child, holdsText) : child);
      } else if (!(holdsText && node instanceof TextNode)) {
        node.remove();
      }
    }
  }

  private static Element asGroup(Element link, boolean inText) {
    return link.removeAttr("href").removeAttr("xlink:href").tagName(inText ? "tspan" : "g");
  }

  private static boolean isKept(Element element) {
    String name = element.tagName();
    if (LOST_IF_DROPPED.contains(name)
        && (element.hasText() || !element.getElementsByTag("img").isEmpty())) {
      throw new PictureException("element", name);
    }
    return ELEMENTS.contains(name) || FILTER_STEP.matcher(name).matches();
  }

  private static void cleanAttribute(Element element, String name, String value) {
    Matcher outside = OUTSIDE_URL.matcher(value);
    if (name.equals("href") || name.endsWith(":href")) {
      element.removeAttr(name).attr("href", reference(value.strip()));
    } else if (!PLAIN_NAME.matcher(name).matches() || value.contains("\\")) {
      element.removeAttr(name);
    } else if (outside.find()) {
      throw external(outside.group(1));
    }
  }

  private static String reference(String target) {
    Matcher embedded = EMBEDDED.matcher(target);
    if (target.startsWith("#")) {
      return target;
    } else if (!embedded.lookingAt()) {
      throw external(target);
    }
    try {
      Picture picture =
          Pictures.read(Base64.getMimeDecoder().decode(target.substring(embedded.end())));
      if (picture.format() == Picture.Format.SVG) {
        throw external(target);
      }
      return embedded.group() + Base64.getEncoder().encodeToString(picture.bytes());
    } catch (IllegalArgumentException e) {
      throw PictureException.damaged(Picture.Format.SVG, e);
    }
  }

  private static PictureException external(String target) {
    return new PictureException(
        "external", target.substring(0, Math.min(target.length(), QUOTED_LENGTH)));
  }
}
