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

  /** By their paths from the page's folder. */
  Map<String, byte[]> attachments() {
    return attachments;
  }

  List<Diagnostic> warnings() {
    return warnings;
  }

  private Prose.Part rewrite(Prose.Part part) {
    if (!part.html().contains("href=")) {
      return part;
    }
    Document html = Jsoup.parseBodyFragment(part.html());
    html.outputSettings().prettyPrint(false);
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
    Optional<String> target = target(typed);
    if (target.isPresent()) {
      link.attr("href", Addresses.href(target.get()) + (parts.length > 1 ? "#" + parts[1] : ""));
    } else {
      link.unwrap();
      Position place = TextSearch.find(files, page.path(), typed);
      warnings.add(
          new Diagnostic(place, "", text("site.link.dead", typed), text("site.link.dead.hint")));
    }
  }

  private Optional<String> target(String typed) {
    try {
      Path file = LinkedFile.resolve(Position.startOf(page.path()), typed);
      String name = Folders.nameOf(content, file);
      if (sources.contains(name)) {
        linked.add(name);
        return Optional.of(
            Addresses.rootFrom(page.folder()) + Addresses.folderOf(name) + Addresses.PAGE);
      } else if (HIDDEN_OR_OUTSIDE.matcher(name).find()) {
        return Optional.empty();
      }
      byte[] bytes = files.read(file);
      String copy =
          "files/"
              + Hashes.of(bytes).substring(0, 8)
              + "/"
              + name.substring(name.lastIndexOf('/') + 1);
      attachments.put(copy, bytes);
      return Optional.of(copy);
    } catch (IOException | BadFileException e) {
      return Optional.empty();
    }
  }
}
