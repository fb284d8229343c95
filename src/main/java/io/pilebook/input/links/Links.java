package io.pilebook.input.links;

import static io.pilebook.text.Text.text;

import io.pilebook.input.BadFileException;
import io.pilebook.input.Diagnostic;
import io.pilebook.input.Diagnostics;
import io.pilebook.input.FileNote;
import io.pilebook.input.FileSource;
import io.pilebook.input.InputKeys;
import io.pilebook.input.Limit;
import io.pilebook.input.LinkedFile;
import io.pilebook.input.ground.GroundData;
import io.pilebook.input.yaml.Binder;
import io.pilebook.input.yaml.Tree;
import io.pilebook.input.yaml.YamlParser;
import io.pilebook.model.keys.ItemsType;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.ListType;
import io.pilebook.model.keys.Schema;
import io.pilebook.model.keys.TextType;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The files that one design names: each is read once, and together they keep to the limits. */
final class Links {
  private final FileSource files;
  private final Diagnostics errors;
  private final Map<Path, Tree.Mapping> yaml = new HashMap<>();
  private final Map<List<Path>, GroundData> data = new HashMap<>();
  private final Set<Path> read = new LinkedHashSet<>();
  private final Set<FileNote> notes = new LinkedHashSet<>();
  private long bytes;
  private long yamlBytes;

  Links(FileSource files, Diagnostics errors) {
    this.files = files;
    this.errors = errors;
  }

  static String words(Tree value) {
    return Binder.value(new TextType(), value, "");
  }

  static boolean namesYaml(Tree value) {
    return value instanceof Tree.Scalar path
        && path.text().toLowerCase(Locale.ROOT).matches(".*\\.ya?ml");
  }

  LinkedFile file(Tree path) {
    LinkedFile file = LinkedFile.read(files, path.position(), words(path));
    bytes += file.bytes().length;
    if (bytes > Limit.FILE_MEGABYTES.bytes()) {
      throw Limit.FILE_MEGABYTES.exceededAt(path.position());
    }
    read.add(file.path());
    return file;
  }

  /** The files that were read since the last call, in that order. */
  List<Path> takeRead() {
    List<Path> taken = List.copyOf(read);
    read.clear();
    return taken;
  }

  void note(List<FileNote> more) {
    notes.addAll(more);
  }

  /** What was read from the data files, and what was left out. */
  List<FileNote> notes() {
    return List.copyOf(notes);
  }

  Tree.Mapping yaml(Tree path) {
    return yaml.computeIfAbsent(
        resolve(path),
        unused -> {
          LinkedFile file = file(path);
          yamlBytes += file.bytes().length;
          if (yamlBytes > Limit.DESIGN_MEGABYTES.bytes()) {
            throw Limit.DESIGN_MEGABYTES.exceededAt(path.position());
          }
          return YamlParser.parse(file, errors);
        });
  }

  /** The ground data of one path, or of a list of them. */
  GroundData groundData(Tree paths) {
    Map<Path, Tree> distinct = new LinkedHashMap<>();
    listOf(InputKeys.FILE, paths).forEach(path -> distinct.putIfAbsent(resolve(path), path));
    return data.computeIfAbsent(
        List.copyOf(distinct.keySet()),
        unused -> {
          GroundData ground = GroundData.read(distinct.values().stream().map(this::file).toList());
          note(ground.notes());
          note(ground.refusals());
          return ground;
        });
  }

  /** The items of a list, which must have from one to as many as its key allows. */
  static List<Tree> listOf(Key<?> key, Tree value) {
    int most =
        key.type() instanceof ListType<?> list ? list.most() : ((ItemsType) key.type()).most();
    List<Tree> items = value.asList();
    if (items.size() > most) {
      throw BadFileException.at(
          items.get(most).position(), "input.value.too_many", key.path(), most);
    }
    if (items.isEmpty() || value.isBlank()) {
      throw new BadFileException(
          value.position(),
          text("input.value.empty"),
          text("model.value.write", key.type().expected()));
    }
    return items;
  }

  /** A path alone is short for {@code {file: path}}. */
  static Tree.Mapping asMapping(Tree value) {
    if (value instanceof Tree.Mapping mapping) {
      return mapping;
    }
    Tree.Mapping empty = Tree.Mapping.empty(value.position());
    return value.isBlank() ? empty : empty.with("file", value);
  }

  /** A reference to a table, which has a {@code file} and may have one other key. */
  static Tree.Mapping reference(Tree value, Key<String> file, Key<String> other) {
    Tree.Mapping reference = asMapping(value);
    String parent = file.path().substring(0, file.path().lastIndexOf('.'));
    String optional = other.path().substring(parent.length() + 1);
    if (!reference.has("file")) {
      throw BadFileException.at(value.position(), "input.value.list_or_file", parent);
    }
    Diagnostics unknown = new Diagnostics();
    reference
        .without("file", optional)
        .entries()
        .forEach(
            (name, entry) ->
                unknown.add(
                    new Diagnostic(
                        entry.position(),
                        Schema.join(parent, name),
                        text("input.key.unknown", name),
                        text("input.key.known", List.of("file", optional)))));
    unknown.throwIfAny();
    return reference;
  }

  private static Path resolve(Tree path) {
    return LinkedFile.resolve(path.position(), words(path));
  }
}
