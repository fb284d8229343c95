package io.pilebook.report;

import io.pilebook.drawing.font.WebFonts;
import io.pilebook.report.flow.StepColumns;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.xhtmlrenderer.css.parser.CSSParser;
import org.xhtmlrenderer.css.sheet.StylesheetInfo;

/** Joins the style sheets of {@code templates/} into those of the site and the PDF. */
final class StyleSheets {
  private static final String THEME = "theme.css";
  private static final String CONTENT = "report/content.css";
  private static final String PDF = "report/pdf.css";
  private static final Pattern COMMENT = Pattern.compile("/\\*.*?\\*/", Pattern.DOTALL);
  private static final Pattern DEFINITION = Pattern.compile("(--[\\w-]+)\\s*:\\s*([^;}]+)");
  private static final Pattern USE = Pattern.compile("var\\(\\s*(--[\\w-]+)\\s*\\)");
  private static final Pattern LINE = Pattern.compile("\\s*at line (\\d+)\\.?.*", Pattern.DOTALL);

  private final TemplateFiles files;
  private volatile @Nullable String pdf;
  private volatile @Nullable StepColumns steps;

  StyleSheets(TemplateFiles files) {
    this.files = files;
  }

  String base() {
    return WebFonts.css("fonts/") + theme() + files.text("base.css");
  }

  String page() {
    return files.text(CONTENT) + "\n" + files.text("report/page.css");
  }

  StepColumns steps() {
    StepColumns known = steps;
    if (known == null) {
      known = StepColumns.of(files.builtIn(CONTENT) + withoutComments(files.text(CONTENT)));
      steps = known;
    }
    return known;
  }

  /** The PDF engine knows no custom properties, so the theme's values are written in. */
  String pdf() {
    String joined = pdf;
    if (joined == null) {
      Map<String, String> theme = new HashMap<>();
      DEFINITION
          .matcher(COMMENT.matcher(theme()).replaceAll(""))
          .results()
          .forEach(definition -> theme.put(definition.group(1), definition.group(2).strip()));
      if (files.isOverridden(THEME)) {
        checkColours(files.text(THEME));
      }
      joined = resolved(CONTENT, theme) + "\n" + resolved(PDF, theme);
      pdf = joined;
    }
    return joined;
  }

  /** A project's theme need only name the colours that it changes. */
  private String theme() {
    return files.builtIn(THEME) + (files.isOverridden(THEME) ? files.text(THEME) + "\n" : "");
  }

  private static void checkColours(String theme) {
    check(
        THEME,
        DEFINITION
            .matcher(withoutComments(theme))
            .replaceAll("color: $2")
            .replace(":root", "html"));
  }

  private String resolved(String name, Map<String, String> theme) {
    String css = withoutComments(files.text(name));
    String resolved =
        USE.matcher(css)
            .replaceAll(
                use -> {
                  String value = theme.get(use.group(1));
                  if (value == null) {
                    int line = TemplateFiles.lineOf(css, use.start());
                    throw new TemplateException(
                        name, line, 1, THEME + " does not define " + use.group(1));
                  }
                  return Matcher.quoteReplacement(value);
                });
    if (files.isOverridden(name)) {
      check(name, resolved);
    }
    return resolved;
  }

  /** Keeps the line breaks, so that errors name the right line. */
  private static String withoutComments(String css) {
    return COMMENT
        .matcher(css)
        .replaceAll(comment -> "\n".repeat((int) comment.group().lines().count() - 1));
  }

  /** The PDF engine would skip what it cannot read, and say nothing. */
  private static void check(String name, String css) {
    CSSParser parser =
        new CSSParser(
            (uri, message) -> {
              Matcher line = LINE.matcher(message);
              // The parser counts lines from 0 in this one kind of message.
              int first = message.contains("Ignoring declaration") ? 1 : 0;
              throw line.find()
                  ? new TemplateException(
                      name,
                      Integer.parseInt(line.group(1)) + first,
                      1,
                      message.substring(0, line.start()))
                  : new TemplateException(name, 1, 1, message);
            });
    try {
      var unused =
          parser.parseStylesheet(name, StylesheetInfo.Origin.AUTHOR, new StringReader(css));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
