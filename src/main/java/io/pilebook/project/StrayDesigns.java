package io.pilebook.project;

import static io.pilebook.text.Text.text;

import io.pilebook.files.Folders;
import io.pilebook.input.Diagnostic;
import io.pilebook.input.Position;
import io.pilebook.input.decoding.SourceText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Files that were meant as designs, but whose names keep them from being calculated. */
public final class StrayDesigns {
  /** What Notepad and word processors add to a name. Backups and exports are left alone. */
  private static final Pattern SAVED_AS =
      Pattern.compile("(?is)(.+)\\.md(\\.(txt|text|rtf|docx?|hwpx?)|[. ]+)");

  private static final Pattern MAY_BE_TEXT =
      Pattern.compile("(?is)(.+)\\.(txt|text|markdown|mdown|mkdn?|mdx)|([^.]+)");
  private static final Pattern FRONT_MATTER =
      Pattern.compile("(?sm)[\\s\\uFEFF]*+---.*^(title|pile|ground|head):");
  private static final int OPENING_BYTES = 4_000;

  private StrayDesigns() {}

  /** A warning for each, at any depth. */
  public static List<Diagnostic> in(Path folder) throws IOException {
    List<Diagnostic> strays = new ArrayList<>();
    for (Path file : Folders.filesIn(folder)) {
      String name = Folders.composed(String.valueOf(file.getFileName()));
      Matcher saved = SAVED_AS.matcher(name);
      if (saved.matches() || (MAY_BE_TEXT.matcher(name).matches() && hasFrontMatter(file))) {
        String meant =
            (saved.matches() ? saved.group(1) : name.replaceFirst("\\.[^.]*$", "")) + ".md";
        strays.add(
            new Diagnostic(
                Position.startOf(file), "", text("site.stray"), text("site.stray.hint", meant)));
      }
    }
    return strays;
  }

  private static boolean hasFrontMatter(Path file) {
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return FRONT_MATTER.matcher(SourceText.opening(in.readNBytes(OPENING_BYTES))).lookingAt();
    } catch (IOException goneOrLocked) {
      return false;
    }
  }
}
