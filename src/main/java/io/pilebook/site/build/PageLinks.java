package io.pilebook.site.build;

import static io.pilebook.text.Text.text;

import io.pilebook.files.Folders;
import io.pilebook.files.Hashes;
import io.pilebook.input.BadFileException;
import io.pilebook.input.Diagnostic;
import io.pilebook.input.LinkedFile;
import io.pilebook.input.Position;
import io.pilebook.prose.Anchors;
import io.pilebook.prose.Prose;
import io.pilebook.site.archive.Addresses;
import io.pilebook.site.cache.RecordingSource;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/**
 * Makes the relative links of one page's text work in the site: a link to a Markdown file leads to
 * its page, any other file of {@code content/} is copied, and a dead link becomes plain text.
 */
final class PageLinks {
  private static final Pattern NOT_A_FILE = Pattern.compile("(?s)(#|/|[A-Za-z][A-Za-z0-9+.-]*:).*");
  private static final Pattern HIDDEN_OR_OUTSIDE = Pattern.compile("(^|/)\\.");

  private final ContentFile page;
  private final Path content;
  private final RecordingSource files;
  private final Set<String> sources;
  private final Set<String> linked = new TreeSet<>();
  private final Set<String> headings = new TreeSet<>();
  private final Map<String, byte[]> attachments = new TreeMap<>();
  private final List<Diagnostic> warnings = new ArrayList<>();

  PageLinks(ContentFile page, Path content, RecordingSource files, Set<String> sources) {
    this.page = page;
    this.content = content;
    this.files = files;
    this.sources = sources;
  }

  Prose rewrite(Prose prose) {
    return new Prose(prose.parts().stream().map(this::rewrite).toList(), prose.embeds());
  }

  List<String> linked() {
    return List.copyOf(linked);
  }

  /** A line for each heading of another page that is linked to: its source, a tab and its id. */
  String headings() {
    return String.join("\n", headings);
  }

  /** By their paths from the page's folder. */
  Map<String, byte[]> attachments() {
    return attachments;
  }

  List<Diagnostic> warnings() {
    return warnings;
  }

  private Prose.Part rewrite(Prose.Part part) {
    if (!part.html().contains("href=") && !part.html().contains(Anchors.DEAD)) {
      return part;
    }
    Document html = Jsoup.parseBodyFragment(part.html());
    html.outputSettings().prettyPrint(false);
    for (Element link : html.getElementsByAttribute(Anchors.DEAD)) {
      leaveAsText(link, link.attr(Anchors.DEAD));
    }
    for (Element link : html.select("a[href]")) {
      if (!NOT_A_FILE.matcher(link.attr("href")).matches()) {
        rewrite(link);
      }
    }
    return new Prose.Part(part.placement(), html.body().html());
  }

  private void rewrite(Element link) {
    String[] parts = link.attr("href").split("#", 2);
    String typed = Anchors.decoded(parts[0]);
    Optional<String> target = target(typed, parts.length > 1 ? parts[1] : "");
    if (target.isPresent()) {
      link.attr("href", Addresses.href(target.get()) + (parts.length > 1 ? "#" + parts[1] : ""));
    } else {
      leaveAsText(link, typed);
    }
  }

  private void leaveAsText(Element link, String typed) {
    link.unwrap();
    String hint = typed.startsWith("#") ? "site.link.heading.hint" : "site.link.dead.hint";
    warnings.add(
        new Diagnostic(
            TextSearch.find(files, page.path(), typed),
            "",
            text("site.link.dead", typed),
            text(hint)));
  }

  /** No two sources differ in letter case alone, so any case will do. */
  private Optional<String> source(String name) {
    String folded = Folders.folded(name);
    return sources.contains(name)
        ? Optional.of(name)
        : sources.stream()
            .filter(source -> folded.endsWith(".md") && Folders.folded(source).equals(folded))
            .findFirst();
  }

  private Optional<String> target(String typed, String heading) {
    try {
      Path file = LinkedFile.resolve(Position.startOf(page.path()), typed);
      String name = Folders.nameOf(content, file);
      Optional<String> source = source(name);
      if (source.isPresent()) {
        linked.add(source.get());
        if (!heading.isEmpty()) {
          headings.add(source.get() + "\t" + heading.replaceAll("\\s", " "));
        }
        return Optional.of(
            Addresses.rootFrom(page.folder()) + Addresses.folderOf(source.get()) + Addresses.PAGE);
      } else if (HIDDEN_OR_OUTSIDE.matcher(name).find()) {
        return Optional.empty();
      }
      byte[] bytes = files.read(file);
      Attachment safe = Attachment.of(name.substring(name.lastIndexOf('/') + 1), bytes);
      String copy = "files/" + Hashes.of(bytes).substring(0, 8) + "/" + safe.name();
      attachments.put(copy, safe.bytes());
      return Optional.of(copy);
    } catch (IOException | BadFileException e) {
      return Optional.empty();
    }
  }
}
