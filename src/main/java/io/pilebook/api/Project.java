package io.pilebook.api;

import io.pilebook.files.Folders;
import io.pilebook.input.BadFileException;
import io.pilebook.input.Diagnostic;
import io.pilebook.project.RefusalException;
import io.pilebook.results.DiagnosticText;
import io.pilebook.site.build.LoneReport;
import io.pilebook.site.build.Pdfs;
import io.pilebook.site.build.SiteBuilder;
import io.pilebook.text.Language;
import io.pilebook.text.Wording;
import io.pilebook.units.UnitSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

/**
 * A Pilebook project on disk.
 *
 * <pre>{@code
 * Result result = Project.open(Path.of("bridge")).calculate(Path.of("content/p1.md"));
 * if (result.verdict() == Result.Verdict.OK) {
 *   Files.write(Path.of("p1.pdf"), result.pdf());
 * }
 * }</pre>
 */
public final class Project {
  private static final Wording ENGLISH = new Wording(Language.EN, UnitSystem.SI);

  private final Path folder;

  private Project(Path folder) {
    this.folder = folder;
  }

  /**
   * The folder that holds the designs, and any pilebook.yaml and templates. Nothing outside it is
   * read.
   */
  public static Project open(Path folder) throws IOException {
    return new Project(folder.toRealPath());
  }

  /**
   * Loads and calculates a design. Its input errors are in the result, and are not thrown.
   *
   * @param design relative to the project's folder
   * @throws PilebookException if the project's templates cannot be read
   */
  public Result calculate(Path design) throws IOException {
    Path file =
        Folders.parentOf(folder.resolve(design))
            .toRealPath()
            .resolve(String.valueOf(design.getFileName()));
    if (!Files.isRegularFile(file)) {
      throw new NoSuchFileException(file.toString());
    }
    Path content = folder.resolve(Folders.CONTENT);
    Path base = file.startsWith(content) ? content : folder;
    try {
      return new Result(this, base, new LoneReport(folder, file, Folders.nameOf(base, file)));
    } catch (BadFileException e) {
      throw new PilebookException(describe(e.errors()));
    }
  }

  /**
   * Builds the whole site, as {@code pilebook build --out} does.
   *
   * @throws PilebookException after building the rest, if a file has errors or the folder is
   *     refused
   */
  public void build(Path site) throws IOException {
    try (SiteBuilder builder = new SiteBuilder(folder, site.toAbsolutePath())) {
      List<String> errors =
          builder.build(() -> Pdfs.NOW, (done, total) -> {}).complaints(folder, ENGLISH);
      if (!errors.isEmpty()) {
        throw new PilebookException(errors);
      }
    } catch (RefusalException e) {
      throw new PilebookException(List.of(DiagnosticText.failure(e, ENGLISH)));
    } catch (BadFileException e) {
      throw new PilebookException(describe(e.errors()));
    }
  }

  List<String> describe(List<Diagnostic> errors) {
    return DiagnosticText.errors(errors, folder, ENGLISH);
  }
}
