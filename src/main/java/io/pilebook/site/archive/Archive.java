package io.pilebook.site.archive;

import static io.pilebook.text.Text.text;

import io.pilebook.files.NaturalOrder;
import io.pilebook.input.ProjectSettings;
import io.pilebook.model.DocumentKeys;
import io.pilebook.project.Outcome;
import io.pilebook.project.Program;
import io.pilebook.report.Navigation;
import io.pilebook.report.Renderer;
import io.pilebook.results.DiagnosticText;
import io.pilebook.text.Language;
import io.pilebook.text.Text;
import io.pilebook.text.Wording;
import io.pilebook.units.UnitSystem;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Renders the archive's own pages. */
public final class Archive {
  private final Renderer renderer;
  private final ProjectSettings settings;

  public Archive(Renderer renderer, ProjectSettings settings) {
    this.renderer = renderer;
    this.settings = settings;
  }

  static Text downloadLabel(String file) {
    return text("archive.download." + file);
  }

  /** The fonts, style sheets and scripts that all pages share. */
  public Map<String, Supplier<byte[]>> assets() {
    Map<String, Supplier<byte[]>> assets = new TreeMap<>(renderer.assets());
    for (String name : List.of("archive", "reader")) {
      assets.put("assets/" + name + ".css", () -> renderer.file("archive/" + name + ".css"));
      assets.put("assets/" + name + ".js", () -> script(renderer, name));
    }
    return assets;
  }

  /** The index, the tag pages, the search data and the CSV, each made when it is asked for. */
  public Map<String, Supplier<byte[]>> listings(List<Summary> pages) {
    Wording wording = new Wording(languageOf(pages), UnitSystem.SI);
    Map<String, String> tags = new LinkedHashMap<>();
    Map<String, Set<Summary>> tagged = new HashMap<>();
    for (Summary page : pages) {
      for (String tag : page.tags()) {
        String path = Addresses.ofTag(tag);
        tags.putIfAbsent(path, tag);
        tagged.computeIfAbsent(path, unused -> new LinkedHashSet<>()).add(page);
      }
    }
    List<String> names = tags.values().stream().sorted(NaturalOrder.NAMES).toList();
    Map<String, Supplier<byte[]>> files = new LinkedHashMap<>();
    files.put(Addresses.PAGE, () -> listing("", pages, names, wording));
    tags.forEach(
        (path, tag) ->
            files.put(
                path,
                () ->
                    listing(
                        tag,
                        List.copyOf(tagged.getOrDefault(path, Set.of())),
                        List.of(),
                        wording)));
    files.put("assets/pages.js", () -> SearchData.pages(pages));
    files.put("assets/search.js", () -> SearchData.text(pages));
    files.put(
        Addresses.SUMMARY,
        () -> SummaryCsv.of(pages.stream().filter(Summary::isListedAsDesign).toList(), wording));
    return files;
  }

  /** The links at the top of a page. */
  public Navigation navigation(Summary page) {
    String root = Addresses.rootFrom(Addresses.folderOf(page.source()));
    return new Navigation(
        root,
        title(page.language()),
        page.downloads().stream()
            .filter(name -> !name.equals(Addresses.PAGE))
            .map(name -> new Navigation.Link(downloadLabel(name), name))
            .toList(),
        page.tags().stream()
            .map(
                tag ->
                    new Navigation.Link(
                        Text.literal(tag), root + Addresses.href(Addresses.ofTag(tag))))
            .toList());
  }

  /** What stands in place of the report of a broken design. */
  public byte[] errorPage(Outcome outcome, Path project) {
    Wording wording = outcome.wording();
    List<String> errors = DiagnosticText.errors(outcome.errors(), project, wording);
    return render(
        "archive/error",
        wording.language(),
        Map.of(
            "root", Addresses.rootFrom(Addresses.folderOf(outcome.source())),
            "title", outcome.title(),
            "source", outcome.source(),
            "errors", errors));
  }

  private byte[] listing(String tag, List<Summary> pages, List<String> allTags, Wording wording) {
    Listing listing = new Listing(tag.isEmpty() ? Addresses.PAGE : Addresses.ofTag(tag), wording);
    Map<String, Object> variables = listing.variables(pages);
    variables.put("tag", tag);
    variables.put("tags", allTags.stream().map(listing::tag).toList());
    return render("archive/index", wording.language(), variables);
  }

  private byte[] render(String template, Language language, Map<String, Object> own) {
    Map<String, Object> variables = new HashMap<>(own);
    variables.put("site_title", title(language));
    variables.put("company", settings.company().orElse(""));
    variables.put("version", Program.VERSION);
    return renderer.template(template, language, variables).getBytes(StandardCharsets.UTF_8);
  }

  /** A script of the archive, with the search in front of it. */
  public static byte[] script(Renderer renderer, String name) {
    ByteArrayOutputStream both = new ByteArrayOutputStream();
    both.writeBytes(renderer.file("archive/finder.js"));
    both.write('\n');
    both.writeBytes(renderer.file("archive/" + name + ".js"));
    return both.toByteArray();
  }

  private String title(Language language) {
    return settings
        .title()
        .orElseGet(() -> new Wording(language, UnitSystem.SI).plain(text("archive.title")));
  }

  /** The project's default language or, without one, that of most pages. */
  private Language languageOf(List<Summary> pages) {
    long english = pages.stream().filter(page -> page.language() == Language.EN).count();
    return settings
        .fields()
        .given(DocumentKeys.LANG)
        .orElse(2 * english > pages.size() ? Language.EN : Language.KO);
  }
}
