package io.pilebook.input;

import io.pilebook.input.links.Expander;
import io.pilebook.input.yaml.Binder;
import io.pilebook.input.yaml.Tree;
import io.pilebook.model.DocumentKeys;
import io.pilebook.model.Estimate;
import io.pilebook.model.Footing;
import io.pilebook.model.FootingKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Problems;
import io.pilebook.model.keys.Schema;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the design files of one project. Safe for use from several threads. */
public final class DesignReader {
  private final Schema schema;
  private final FileSource files;
  private final @Nullable Path root;

  /** For files that belong to no project. */
  public DesignReader(Schema schema, FileSource files) {
    this(schema, files, null);
  }

  /** For the project at {@code root}, whose settings are read anew with each design. */
  public DesignReader(Schema schema, FileSource files, @Nullable Path root) {
    this.schema = schema;
    this.files = files;
    this.root = root;
  }

  /**
   * Bad input never throws: it comes back as the file's errors.
   *
   * @throws IOException if the design file or the settings cannot be read from their source
   */
  public DesignFile read(Path file) throws IOException {
    Diagnostics errors = new Diagnostics();
    ProjectSettings settings =
        root == null
            ? ProjectSettings.none(schema, file)
            : ProjectSettings.read(schema, files, root);
    settings.errors().forEach(errors::add);
    Optional<FrontMatter> read = frontMatter(file, errors);
    FrontMatter front =
        read.orElse(new FrontMatter(Tree.Mapping.empty(Position.startOf(file)), "", 1));
    Expander.Expansion expansion =
        Expander.expand(
            settings.defaults().under(front.inputs()),
            settings.defaults().groundConstants(),
            files,
            errors);
    List<DesignFile.Variant> variants =
        expansion.designs().stream()
            .map(design -> Binder.bind(schema, design, errors))
            .map(bound -> derived(bound, errors))
            .toList();
    if (expansion.footings().isPresent()) {
      variants = withFootings(variants, expansion.footings().get(), expansion.faults(), errors);
    }
    if (read.isPresent()
        && front.inputs().get(DocumentKeys.TITLE.path()).map(Tree::isBlank).orElse(true)) {
      DesignFile.Variant first = variants.get(0);
      errors.add(first.sources().diagnose(first.fields().missing(DocumentKeys.TITLE)));
    }
    return new DesignFile(
        file, variants, front.body(), front.bodyLine(), expansion.files(), errors.all());
  }

  private static DesignFile.Variant derived(DesignFile.Variant bound, Diagnostics errors) {
    Problems problems = new Problems();
    Fields fields = Estimate.adopt(LayerBlows.derive(bound.fields()), problems);
    problems.all().forEach(problem -> errors.add(bound.sources().diagnose(problem)));
    return new DesignFile.Variant(fields, bound.sources());
  }

  private Optional<FrontMatter> frontMatter(Path file, Diagnostics errors) throws IOException {
    try {
      LinkedFile design = new LinkedFile(file, files.read(file));
      return errors.attempt("", () -> FrontMatter.of(design, errors));
    } catch (RefusedFileException e) {
      e.at(Position.startOf(file)).errors().forEach(errors::add);
      return Optional.empty();
    }
  }

  /** They are bound once for all boreholes. Only the first variant knows where they are written. */
  private List<DesignFile.Variant> withFootings(
      List<DesignFile.Variant> variants, Tree written, Diagnostics faults, Diagnostics errors) {
    DesignFile.Variant bound =
        Binder.bind(
            schema,
            Tree.Mapping.empty(written.position()).with(FootingKeys.FOOTINGS.path(), written),
            faults);
    List<Fields> footings = bound.fields().items(FootingKeys.FOOTINGS);
    for (Diagnostic fault : faults.all()) {
      int index = Footing.indexIn(fault.key()).orElse(footings.size());
      errors.add(
          index < footings.size()
              ? new Diagnostic(
                  fault.position(),
                  fault.key(),
                  new Footing(footings.get(index)).named(fault.key(), fault.message()),
                  fault.hint())
              : fault);
    }
    Map<String, Position> positions = bound.sources().positions();
    positions.putAll(variants.get(0).sources().positions());
    return IntStream.range(0, variants.size())
        .mapToObj(
            i ->
                new DesignFile.Variant(
                    variants.get(i).fields().toBuilder()
                        .put(FootingKeys.FOOTINGS, footings)
                        .build(),
                    i == 0
                        ? new SourceMap(variants.get(0).sources().top(), positions)
                        : variants.get(i).sources()))
        .toList();
  }
}
