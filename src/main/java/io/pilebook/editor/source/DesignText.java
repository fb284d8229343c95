package io.pilebook.editor.source;

import io.pilebook.input.BadFileException;
import io.pilebook.input.Diagnostics;
import io.pilebook.input.Position;
import io.pilebook.input.decoding.SourceText;
import io.pilebook.input.yaml.YamlParser;
import io.pilebook.model.keys.Schema;
import io.pilebook.project.RefusalException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** A design's file, and the same file with other inputs, body or text. Immutable. */
public final class DesignText {
  private static final Pattern OPENING = Pattern.compile("\\A[ \\n]*+-{3,}+ *+(?:\\n|\\z)");
  private static final Pattern CLOSING = Pattern.compile("(?dm)^(?:-{3,}+|\\.{3}) *+$");

  /** {@code to} is where the closing line starts in the mended text, or 0 if there is none. */
  private record Front(int to, Value.Entries inputs, Optional<Spelt> root) {}

  private final Path file;
  private final Encoding encoding;
  private final CleanText clean;
  private final CleanText mended;
  private final byte[] bytes;

  /** Absent if the inputs are no valid YAML. */
  private final Optional<Front> front;

  private DesignText(Path file, byte[] bytes, Encoding encoding) {
    this.file = file;
    this.bytes = bytes;
    this.encoding = encoding;
    this.clean = CleanText.of(encoding.decode(bytes));
    this.mended = clean.mended();
    this.front = readFront(SourceText.decode(file, bytes), mended.text());
  }

  /** Throws {@link BadFileException} if the bytes are no text. */
  public static DesignText of(Path file, byte[] bytes) {
    return new DesignText(file, bytes, Encoding.of(file, bytes));
  }

  /** The content, which the caller must not change. */
  public byte[] bytes() {
    return bytes;
  }

  public String charset() {
    return encoding.charset().name();
  }

  /** The whole file. */
  public String text() {
    return clean.text();
  }

  /** Absent if the front matter cannot be read, so that only the text can be edited. */
  public Optional<Value.Entries> inputs() {
    return front.map(Front::inputs);
  }

  public String body() {
    return text().substring(bodyStart());
  }

  /** The line of the file on which the body starts, from 1. */
  public int bodyLine() {
    return lineAt(text(), bodyStart()) + 1;
  }

  public DesignText withText(String wanted) {
    return storing(clean.apply(List.of(Splice.between(0, text(), cleaned(wanted)))));
  }

  public DesignText withBody(String wanted) {
    String before = text().substring(0, bodyStart());
    boolean open = before.isEmpty() || before.endsWith("\n") || wanted.isEmpty();
    return withText(before + (open ? "" : "\n") + wanted);
  }

  /** The result is read again, and refused unless it holds exactly what was wanted. */
  public DesignText withInputs(Value.Entries wanted) {
    Front now = front.orElseThrow(DesignText::unwritable);
    if (now.inputs().equals(wanted)) {
      return this;
    }
    String lines = YamlText.lines(wanted, 0);
    List<Splice> splices =
        now.root()
            .map(root -> Rewriter.splices(mended.text(), root, wanted))
            .orElse(
                List.of(
                    new Splice(
                        now.to(), now.to(), now.to() == 0 ? "---\n" + lines + "---\n" : lines)));
    DesignText changed = storing(mended.apply(splices));
    if (!changed.inputs().equals(Optional.of(wanted)) || !changed.body().equals(body())) {
      throw unwritable();
    }
    return changed;
  }

  /** The places, such as {@code loads[2]}, whose key or value starts here, the outermost first. */
  public List<String> placesAt(Position position) {
    List<String> places = new ArrayList<>();
    int offset = new LineFinder(mended.text()).offset(position.line(), position.column());
    front.flatMap(Front::root).ifPresent(root -> collect(root, "", offset, places));
    return places;
  }

  private static void collect(Spelt node, String path, int offset, List<String> places) {
    for (int i = 0; i < node.children().size(); i++) {
      Spelt.Child child = node.children().get(i);
      if (child.start() <= offset && offset <= child.end()) {
        String place =
            node.value() instanceof Value.Items
                ? path + "[" + i + "]"
                : Schema.join(path, child.name());
        if (child.start() == offset || child.node().start() == offset) {
          places.add(place);
        }
        collect(child.node(), place, offset, places);
      }
    }
  }

  /** Mending adds characters but no lines, so the body is found by its line. */
  private int bodyStart() {
    int closing = front.map(Front::to).orElse(0);
    return closing == 0 ? 0 : new LineFinder(text()).offset(lineAt(mended.text(), closing) + 2, 1);
  }

  private DesignText storing(String stored) {
    Encoding chosen = encoding.holds(file, stored) ? encoding : Encoding.PLAIN;
    return new DesignText(file, chosen.encode(stored), chosen);
  }

  private static String cleaned(String typed) {
    return CleanText.of(typed).text();
  }

  private static Optional<Front> readFront(SourceText lines, String text) {
    Matcher opening = OPENING.matcher(text);
    if (!opening.find()) {
      return Optional.of(new Front(0, Value.Entries.EMPTY, Optional.empty()));
    }
    int from = opening.end();
    Matcher closing = CLOSING.matcher(text);
    if (!closing.find(from)) {
      return Optional.empty();
    }
    int to = closing.start();
    try {
      Diagnostics errors = new Diagnostics();
      Value.Entries inputs =
          (Value.Entries)
              Value.of(YamlParser.parse(lines, lineAt(text, from), lineAt(text, to), errors));
      errors.throwIfAny();
      return Optional.of(new Front(to, inputs, Outliner.outline(text, from, to, inputs)));
    } catch (BadFileException | YamlEngineException notYaml) {
      return Optional.empty();
    }
  }

  private static int lineAt(String text, int offset) {
    return (int) text.chars().limit(offset).filter(c -> c == '\n').count();
  }

  private static RefusalException unwritable() {
    return new RefusalException("editor.unwritable");
  }
}
