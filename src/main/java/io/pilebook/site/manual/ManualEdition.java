package io.pilebook.site.manual;

import io.pilebook.calc.Verdict;
import io.pilebook.files.Folders;
import io.pilebook.project.Program;
import io.pilebook.prose.Anchors;
import io.pilebook.report.Renderer;
import io.pilebook.site.archive.Addresses;
import io.pilebook.site.archive.Archive;
import io.pilebook.site.archive.PageText;
import io.pilebook.site.archive.SearchData;
import io.pilebook.site.archive.Summary;
import io.pilebook.text.Language;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** The manual in one language. Its contents page gives the order of the pages and their groups. */
final class ManualEdition {
  private static final Pattern OUTSIDE = Pattern.compile("[a-z]+:.*|#.*");
  private static final String KOREAN = ".ko.md";

  private final Path home;
  private final Path docs;
  private final Language language;
  private final Renderer renderer;
  private final Map<String, ManualPage> pages = new LinkedHashMap<>();
  private final Map<String, Supplier<byte[]>> pictures = new HashMap<>();
  private final Map<String, String> groupOfPage = new LinkedHashMap<>();

  ManualEdition(Path home, Language language, Renderer renderer) throws IOException {
    this.home = home;
    this.docs = home.resolve(Manual.DOCS);
    this.language = language;
    this.renderer = renderer;
    add(docs.resolve("README.md"));
    String group = "";
    for (Element element : page(Addresses.PAGE).body().select("h2, td:first-child a")) {
      if (element.nameIs("h2")) {
        group = element.text();
      } else if (pages.containsKey(element.attr("href"))) {
        groupOfPage.putIfAbsent(element.attr("href"), group);
      }
    }
  }

  Map<String, Supplier<byte[]>> files() {
    Map<String, Supplier<byte[]>> files = new HashMap<>(pictures);
    pages.keySet().forEach(address -> files.put(address, () -> render(address)));
    files.put("assets/reader.js", () -> Archive.script(renderer, "reader"));
    files.put(
        "assets/pages.js", () -> SearchData.pages(summaries(false), UnaryOperator.identity()));
    files.put("assets/search.js", () -> SearchData.text(summaries(true)));
    return files;
  }

  /** Takes in a file and all that it leads to, and gives its address. */
  private String add(Path file) throws IOException {
    String name = Folders.nameOf(home, file);
    if (name.endsWith(".png")) {
      byte[] picture = Files.readAllBytes(file);
      pictures.put(name, () -> picture);
      return name;
    }
    boolean isPage = file.startsWith(docs) && name.endsWith(".md");
    String stem = Folders.nameOf(docs, file).replaceFirst("(\\.ko)?\\.md$", "");
    String address = isPage ? stem.replace("README", "index") + ".html" : "files/" + name + ".html";
    if (!pages.containsKey(address)) {
      ManualPage page = isPage ? read(stem) : ManualPage.ofLinked(file, name);
      pages.put(address, page);
      relink(page, Addresses.rootFrom(address));
    }
    return address;
  }

  /** The pages for programmers are in English alone. */
  private ManualPage read(String stem) throws IOException {
    ManualPage english = ManualPage.ofMarkdown(docs.resolve(stem + ".md"));
    Path korean = docs.resolve(stem + KOREAN);
    return language == Language.KO && Files.exists(korean)
        ? ManualPage.ofMarkdown(korean).withAnchorsOf(english)
        : english;
  }

  private void relink(ManualPage page, String root) throws IOException {
    for (Element link : page.body().select("a[href], img[src]")) {
      String attribute = link.nameIs("a") ? "href" : "src";
      if (!OUTSIDE.matcher(link.attr(attribute)).matches()) {
        String[] parts = link.attr(attribute).split("(?=#)", 2);
        String address = add(page.source().resolveSibling(Anchors.decoded(parts[0])).normalize());
        link.attr(attribute, root + Addresses.href(address) + (parts.length > 1 ? parts[1] : ""));
      }
    }
  }

  private byte[] render(String address) {
    ManualPage page = page(address);
    boolean korean = page.source().toString().endsWith(KOREAN);
    Language other = language == Language.KO ? Language.EN : Language.KO;
    String root = Addresses.rootFrom(address);
    String twin = groupOfPage.containsKey(address) ? address : Addresses.PAGE;
    Map<String, Object> variables =
        Map.of(
            "root", root,
            "title", page.title(),
            "body", page.body().html(),
            "body_lang", (korean ? Language.KO : Language.EN).code(),
            "other_lang", other.code(),
            "twin", root + "../" + other.code() + "/" + twin,
            "contents", contents(address),
            "version", Program.VERSION);
    return renderer.template("manual", language, variables).getBytes(StandardCharsets.UTF_8);
  }

  /** Every group and page, with the sections of the page that is open. */
  private List<Map<String, String>> contents(String open) {
    List<Map<String, String>> entries = new ArrayList<>();
    String last = "";
    for (Map.Entry<String, String> listed : groupOfPage.entrySet()) {
      if (!listed.getValue().equals(last)) {
        last = listed.getValue();
        entries.add(entry("group", last, ""));
      }
      String address = listed.getKey();
      boolean here = address.equals(open);
      entries.add(
          entry(here ? "here" : "page", page(address).title(), Addresses.rootFrom(open) + address));
      if (here) {
        for (Element heading : page(address).body().select("h2")) {
          entries.add(entry("entry2", heading.text(), "#" + heading.id()));
        }
      }
    }
    return entries;
  }

  private static Map<String, String> entry(String kind, String title, String href) {
    return Map.of("kind", kind, "title", title, "href", href);
  }

  private List<Summary> summaries(boolean withText) {
    List<String> addresses = new ArrayList<>(List.of(Addresses.PAGE));
    addresses.addAll(groupOfPage.keySet());
    List<Summary> summaries = new ArrayList<>();
    for (String address : addresses) {
      ManualPage page = page(address);
      Summary summary =
          new Summary(
              address,
              Summary.Kind.PAGE,
              Verdict.NONE,
              language,
              List.of(),
              List.of(Addresses.PAGE),
              Map.of(Summary.Fact.TITLE, page.title()));
      summaries.add(withText ? summary.with(PageText.of(page.body().html())) : summary);
    }
    return summaries;
  }

  private ManualPage page(String address) {
    return Objects.requireNonNull(pages.get(address));
  }
}
