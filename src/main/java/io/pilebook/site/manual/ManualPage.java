package io.pilebook.site.manual;

import com.vladsch.flexmark.util.ast.Document;
import com.vladsch.flexmark.util.ast.Node;
import io.pilebook.files.Folders;
import io.pilebook.prose.markdown.Markdown;
import io.pilebook.prose.markdown.ReadyHtml;
import io.pilebook.prose.markdown.Snippet;
import io.pilebook.site.archive.Addresses;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.StreamSupport;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Entities;

/** A page's body, whose links are still those of its {@code source}. */
record ManualPage(Path source, Element body) {
  private static final String HEADINGS = "h1, h2, h3, h4";

  static ManualPage ofMarkdown(Path source) throws IOException {
    Document markdown = Markdown.parse(Files.readString(source));
    // The manual speaks of maths and quoted values, and has none.
    for (Node node :
        StreamSupport.stream(markdown.getDescendants().spliterator(), false).toList()) {
      if (node instanceof Snippet) {
        ReadyHtml.replace(node, Entities.escape(node.getChars().toString()));
      }
    }
    Element body = bodyOf(Markdown.render(markdown));
    body.select(HEADINGS).forEach(heading -> heading.id(anchorOf(heading.text())));
    body.select("table").wrap("<div class=\"scroll\"></div>");
    body.select("pre, .scroll").attr("tabindex", "0");
    // The bar has the way to the other language.
    body.select("h1 + p:matches(^(English|한국어)$)").remove();
    if (source.endsWith("keys.md") || source.endsWith("keys.ko.md")) {
      nameKeys(body);
    }
    return new ManualPage(source, body);
  }

  /** An example or a folder that a page links to. A browser would download or garble the file. */
  static ManualPage ofLinked(Path source, String name) throws IOException {
    Element body = bodyOf("");
    body.appendElement("h1").text(name);
    if (Files.isDirectory(source)) {
      Element list = body.appendElement("ul");
      for (Path file : Folders.filesIn(source)) {
        list.appendElement("li")
            .appendElement("a")
            .attr("href", Addresses.href(Folders.pathOf(Folders.parentOf(source), file)))
            .text(Folders.nameOf(source, file));
      }
    } else {
      body.appendElement("pre").addClass("file").text(Files.readString(source));
    }
    return new ManualPage(source, body);
  }

  /** Lets a link to one of the twin's sections reach the same section here. */
  ManualPage withAnchorsOf(ManualPage twin) {
    List<Element> own = body.select(HEADINGS);
    List<String> anchors = twin.body.select(HEADINGS).eachAttr("id");
    for (int i = 0; i < Math.min(own.size(), anchors.size()); i++) {
      if (body.getElementById(anchors.get(i)) == null) {
        own.get(i).prependElement("span").id(anchors.get(i));
      }
    }
    return this;
  }

  String title() {
    return body.select("h1").text();
  }

  private static Element bodyOf(String html) {
    org.jsoup.nodes.Document page = Jsoup.parseBodyFragment(html);
    page.outputSettings().prettyPrint(false);
    return page.body();
  }

  /** As code hosts name a heading, so that one link serves in both. */
  private static String anchorOf(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N} _-]", "").replace(' ', '-');
  }

  /** The editor links to a key's row as {@code #key-pile.diameter}. */
  private static void nameKeys(Element body) {
    String section = "";
    for (Element element : body.select("h2, tbody tr")) {
      if (element.nameIs("h2")) {
        section = element.select("code").text();
      } else {
        element.id("key-" + (section.isEmpty() ? "" : section + ".") + element.child(0).text());
      }
    }
  }
}
