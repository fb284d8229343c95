package io.pilebook.report.pdf;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xhtmlrenderer.context.StyleReference;
import org.xhtmlrenderer.css.newmatch.CascadedStyle;
import org.xhtmlrenderer.css.newmatch.PageInfo;
import org.xhtmlrenderer.css.sheet.FontFaceRule;
import org.xhtmlrenderer.extend.NamespaceHandler;
import org.xhtmlrenderer.extend.UserAgentCallback;
import org.xhtmlrenderer.extend.UserInterface;
import org.xhtmlrenderer.layout.SharedContext;

/**
 * Matches selectors once for all the elements that no selector can tell apart, such as the cells of
 * a column. Matching each element would take a quarter of the time of a PDF.
 */
final class SharedStyles extends StyleReference {
  private static final Pattern DECLARATIONS = Pattern.compile("[\\w-]+\\s*:[^;{}]*(;|(?=}))");

  /**
   * Selectors and at-rules that ask only for the names and classes of an element and its ancestors.
   */
  private static final Pattern ALLOWED =
      Pattern.compile(
          "@page[^{]*|@[\\w-]+|::?(before|after)(?![\\w-])|\\["
              + Specimens.LINK
              + "]|[\\p{L}\\w\\s.,*>{};-]+");

  private final Specimens specimens;
  private final IdentityHashMap<Element, Specimens.Specimen> known = new IdentityHashMap<>();

  SharedStyles(UserAgentCallback resources, String css) {
    super(resources);
    this.specimens = Specimens.of(css);
  }

  static boolean suit(String css) {
    return ALLOWED.matcher(DECLARATIONS.matcher(css).replaceAll("")).replaceAll("").isEmpty();
  }

  @Override
  public void setDocumentContext(
      SharedContext context, NamespaceHandler styling, Document document, UserInterface user) {
    specimens.readStyleSheet(context, styling, user);
  }

  @Override
  public CascadedStyle getCascadedStyle(@Nullable Element element, boolean restyle) {
    return element == null
        ? CascadedStyle.emptyCascadedStyle
        : specimen(element).style(element.getAttribute("style"));
  }

  @Override
  public @Nullable CascadedStyle getPseudoElementStyle(Node node, String pseudoElement) {
    Node element = node instanceof Element ? node : node.getParentNode();
    return specimen((Element) element).pseudoElementStyle(pseudoElement);
  }

  @Override
  public PageInfo getPageStyle(@Nullable String pageName, String pseudoPage) {
    return specimens.engine().getPageStyle(pageName, pseudoPage);
  }

  @Override
  public List<FontFaceRule> getFontFaceRules() {
    return specimens.engine().getFontFaceRules();
  }

  private Specimens.Specimen specimen(Element element) {
    Specimens.Specimen specimen = known.get(element);
    if (specimen == null) {
      Specimens.Specimen parent =
          element.getParentNode() instanceof Element above ? specimen(above) : specimens.root();
      specimen = parent.childLike(element);
      known.put(element, specimen);
    }
    return specimen;
  }
}
