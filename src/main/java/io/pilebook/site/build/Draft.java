package io.pilebook.site.build;

import io.pilebook.calc.Block;
import io.pilebook.diff.DiffSection;
import io.pilebook.diff.Difference;
import io.pilebook.diff.Revision;
import io.pilebook.drawing.picture.Picture;
import io.pilebook.drawing.picture.PictureException;
import io.pilebook.drawing.picture.Pictures;
import io.pilebook.history.History;
import io.pilebook.input.BadFileException;
import io.pilebook.input.DesignFile;
import io.pilebook.input.DesignReader;
import io.pilebook.input.Diagnostic;
import io.pilebook.input.LinkedFile;
import io.pilebook.input.Position;
import io.pilebook.input.decoding.SourceText;
import io.pilebook.model.DocumentKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Key;
import io.pilebook.project.Attempt;
import io.pilebook.project.Outcome;
import io.pilebook.project.ProjectKeys;
import io.pilebook.project.RefusalException;
import io.pilebook.prose.Prose;
import io.pilebook.report.Provenance;
import io.pilebook.report.Report;
import io.pilebook.report.TemplateException;
import io.pilebook.report.UnprintableException;
import io.pilebook.report.Volume;
import io.pilebook.site.archive.Summary;
import io.pilebook.site.cache.CachedPage;
import io.pilebook.site.cache.InputFile;
import io.pilebook.site.cache.RecordingSource;
import io.pilebook.site.output.OutputFile;
import io.pilebook.verification.Verifications;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** One file on its way to a page: its outcome, and every file that was read for it. */
final class Draft {
  private final ContentFile file;
  private final Workshop workshop;
  private final GitView git;
  private final RecordingSource files;
  private final PageLinks links;
  private final Attempt attempt;

  Draft(ContentFile file, Workshop workshop, GitView git, Set<String> sources) {
    this.file = file;
    this.workshop = workshop;
    this.git = git;
    this.files = new RecordingSource(workshop.project(), workshop.files());
    this.links = new PageLinks(file, workshop.content(), files, sources);
    this.attempt = Attempt.of(workshop.project(), files, file.path(), file.source());
  }

  ContentFile file() {
    return file;
  }

  Attempt attempt() {
    return attempt;
  }

  List<Diagnostic> warnings() {
    return Stream.concat(attempt.outcome().notices().stream(), links.warnings().stream()).toList();
  }

  PageLinks links() {
    return links;
  }

  /** Gathers the rest of what a report shows. Throws {@link BadFileException}. */
  Report report() throws IOException {
    Outcome outcome = attempt.outcome();
    if (!outcome.errors().isEmpty()) {
      throw new BadFileException(outcome.errors());
    }
    Fields fields = outcome.fields();
    if (!outcome.isPlainPage() && fields.get(DocumentKeys.VOLUME)) {
      throw errorAt(DocumentKeys.VOLUME, new RefusalException("site.volume.design"));
    }
    Prose prose = links.rewrite(outcome.prose());
    Optional<Picture> logo = fields.given(DocumentKeys.LOGO).map(this::logo);
    boolean verified = !outcome.isPlainPage() && fields.get(DocumentKeys.VERIFICATION);
    return new Report(
        fields,
        outcome.calculation(),
        prose,
        git.provenance(file.path(), files.inputs()),
        since().isEmpty() ? List.of() : changes(),
        verified
            ? Verifications.relevantTo(outcome.design().orElseThrow(), outcome.calculation())
            : List.of(),
        logo);
  }

  /** The volume that this page is the cover of. Its origin is that of all their inputs together. */
  Volume volume(Report cover, List<Draft> designs) throws IOException {
    List<Report> reports = new ArrayList<>();
    Set<InputFile> inputs = new LinkedHashSet<>(files.inputs());
    for (Draft design : designs) {
      reports.add(design.report());
      inputs.addAll(design.files.inputs());
    }
    return new Volume(
        cover.fields(), git.provenance(file.path(), List.copyOf(inputs)), cover.logo(), reports);
  }

  /** The source as UTF-8 with a byte-order mark, without which a browser guesses the encoding. */
  byte[] sourceText() throws IOException {
    List<String> lines = SourceText.decode(file.path(), files.read(file.path())).lines();
    return ("\uFEFF" + String.join("\n", lines)).getBytes(StandardCharsets.UTF_8);
  }

  CachedPage cached(Summary summary, String key, Provenance provenance, List<OutputFile> outputs)
      throws IOException {
    return new CachedPage(
        summary, key, files.inputs(), links.linked(), git.state(provenance, since()), outputs);
  }

  /** The file with an error that came to light in rendering, located as well as it can be. */
  Attempt failing(Throwable failure) {
    if (failure instanceof UnprintableException unprintable) {
      return attempt.failing(
          new BadFileException(
              unprintable.codePoints().stream().map(this::locateCharacter).toList()));
    } else if (failure instanceof TemplateException fault) {
      return attempt.failing(new BadFileException(List.of(workshop.diagnose(fault))));
    }
    return attempt.failing(failure);
  }

  BadFileException errorAt(Key<?> key, RefusalException refusal) {
    return new BadFileException(
        List.of(new Diagnostic(locate(key), key.path(), refusal.reason(), refusal.hint())));
  }

  private String since() {
    Outcome outcome = attempt.outcome();
    return outcome.isPlainPage()
        ? ""
        : outcome.fields().given(DocumentKeys.CHANGES_SINCE).orElse("");
  }

  private List<Block> changes() throws IOException {
    try {
      History history = git.history().orElseThrow(() -> new RefusalException("diff.repository"));
      Optional<Revision> before = Revision.committed(history, since(), file.path(), file.source());
      return before.isEmpty()
          ? DiffSection.ofNewDesign(since())
          : DiffSection.of(
              Difference.between(
                  before.get(), Revision.working(attempt, workshop.project(), files)));
    } catch (RefusalException e) {
      throw errorAt(DocumentKeys.CHANGES_SINCE, e);
    }
  }

  private Picture logo(String typed) {
    Position place = locate(DocumentKeys.LOGO);
    try {
      return Pictures.read(LinkedFile.read(files, place, typed).bytes());
    } catch (PictureException e) {
      throw new BadFileException(
          List.of(new Diagnostic(place, DocumentKeys.LOGO.path(), e.message(), e.hint())));
    }
  }

  private Position locate(Key<?> key) {
    try {
      DesignFile read =
          new DesignReader(ProjectKeys.SCHEMA, files, workshop.project()).read(file.path());
      return read.variants().get(0).sources().locate(key.path());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Diagnostic locateCharacter(int codePoint) {
    Position place = TextSearch.find(files, file.path(), Character.toString(codePoint));
    return new Diagnostic(
        place, "", UnprintableException.problem(codePoint), UnprintableException.hint());
  }
}
