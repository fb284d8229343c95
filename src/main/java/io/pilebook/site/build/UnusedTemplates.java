package io.pilebook.site.build;

import static io.pilebook.text.Text.text;

import io.pilebook.files.Folders;
import io.pilebook.input.Diagnostic;
import io.pilebook.input.Position;
import io.pilebook.model.keys.Spelling;
import io.pilebook.report.BuiltInTemplates;
import io.pilebook.text.Text;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The files of a project's {@code templates/} that replace nothing, and that no template names. */
final class UnusedTemplates {
  private static final Pattern TEMPLATE = Pattern.compile("(?is).*\\.(html?|css|js)(\\.txt)?");

  private UnusedTemplates() {}

  static List<Diagnostic> in(Workshop workshop) throws IOException {
    Path folder = workshop.project().resolve(Folders.TEMPLATES);
    List<Path> files =
        Folders.filesIn(folder).stream()
            .filter(file -> TEMPLATE.matcher(file.toString()).matches())
            .toList();
    if (files.isEmpty()) {
      return List.of();
    }
    StringBuilder texts = new StringBuilder();
    for (Path file : files) {
      texts.append(Folders.folded(new String(workshop.files().read(file), StandardCharsets.UTF_8)));
    }
    List<String> builtIn = BuiltInTemplates.names();
    List<Diagnostic> warnings = new ArrayList<>();
    for (Path file : files) {
      String name = Folders.folded(Folders.nameOf(folder, file));
      if (!builtIn.contains(name) && !isIncluded(name, texts)) {
        Text hint =
            meant(name, builtIn)
                .map(known -> text("site.template.unused.meant", known))
                .orElse(text("site.template.unused.hint"));
        warnings.add(
            new Diagnostic(Position.startOf(file), "", text("site.template.unused"), hint));
      }
    }
    return warnings;
  }

  /** As in {@code th:insert="~{name}"} or {@code th:replace="name :: part"}. */
  private static boolean isIncluded(String name, CharSequence templates) {
    String template = Pattern.quote(name.replaceFirst("\\.html$", ""));
    return name.endsWith(".html")
        && Pattern.compile("(~\\{\\s*'?|th[:-](insert|replace)=.)" + template + "\\s*['\":}(]")
            .matcher(templates)
            .find();
  }

  private static Optional<String> meant(String name, List<String> builtIn) {
    String file =
        name.substring(name.lastIndexOf('/') + 1)
            .replaceFirst("\\.txt$", "")
            .replaceFirst("\\.htm$", ".html");
    return builtIn.stream()
        .filter(known -> ("/" + known).endsWith("/" + file))
        .findFirst()
        .or(() -> Spelling.nearest(name, builtIn));
  }
}
