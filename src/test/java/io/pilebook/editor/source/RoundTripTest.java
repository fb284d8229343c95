package io.pilebook.editor.source;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.files.Folders;
import io.pilebook.input.Diagnostics;
import io.pilebook.input.decoding.SourceText;
import io.pilebook.input.yaml.YamlParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Whatever the file's style and the change, the inputs come back and the rest is untouched. */
class RoundTripTest {
  private static final Path FILE = Path.of("design.md");

  @Property(seed = "20", tries = 400)
  void anyChangesAreReadBackInTheSameEncodingAndLineEnds(
      @ForAll long seed, @ForAll boolean sharing) {
    RandomDesign design = new RandomDesign(seed, sharing);
    DesignText text = DesignText.of(FILE, design.bytes());
    assertThat(text.inputs()).as(design.stored).contains(design.inputs);

    Value wanted = design.inputs;
    for (int save = 0; save < 3; save++) {
      for (int change = design.random.nextInt(3); change >= 0; change--) {
        wanted = somewhere(wanted, design, value -> anyChange(value, design));
      }
      wanted = wanted instanceof Value.Entries ? wanted : design.inputs;
      text = text.withInputs((Value.Entries) wanted);
      assertThat(read(text.bytes())).as(design.stored).isEqualTo(wanted);
    }

    String stored = new String(text.bytes(), design.charset);
    String before = new String(design.bytes(), design.charset);
    int comment = before.indexOf(design.lineEnd, before.indexOf('#'));
    assertThat(stored)
        .startsWith(before.substring(0, comment))
        .endsWith(("\n---\n" + design.body).replace("\n", design.lineEnd));
    assertThat(stored.replace(design.lineEnd, "")).doesNotContain("\r", "\n");
  }

  @Property(seed = "21", tries = 400)
  void oneValueIsOneLineAndChangingItBackRestoresEveryByte(@ForAll long seed) {
    RandomDesign design = new RandomDesign(seed, false);
    Value.Entries wanted = (Value.Entries) oneWord(design.inputs, design);

    DesignText changed = DesignText.of(FILE, design.bytes()).withInputs(wanted);

    assertThat(changedLines(design.bytes(), changed.bytes())).as(design.stored).isEqualTo(1);
    // A number with a comma is the one value that the editor would spell otherwise: in quotes.
    String restored = new String(changed.withInputs(design.inputs).bytes(), design.charset);
    assertThat(restored.replace("\"1,200 kN\"", "1,200 kN"))
        .isEqualTo(new String(design.bytes(), design.charset).replace("\"1,200 kN\"", "1,200 kN"));
  }

  @Property(seed = "22", tries = 400)
  void addingAKeyOrARowAndRemovingItRestoresEveryByte(@ForAll long seed) {
    RandomDesign design = new RandomDesign(seed, false);
    Value fresh = new Value.Items(List.of(new Value.Word("new"), design.anyValue(1)));
    Value wanted =
        somewhere(
            design.inputs,
            design,
            value -> value instanceof Value.Word ? value : with(value, fresh, design));

    DesignText changed = DesignText.of(FILE, design.bytes()).withInputs((Value.Entries) wanted);

    assertThat(changed.withInputs(design.inputs).bytes())
        .as(design.stored)
        .isEqualTo(design.bytes());
  }

  @Property(seed = "23", tries = 10)
  void aChangeToAnExampleIsOneLine(@ForAll long seed) throws IOException {
    RandomDesign dice = new RandomDesign(seed, false);
    for (Path file : Folders.markdownIn(Path.of("content"))) {
      DesignText text = DesignText.of(file, Files.readAllBytes(file));
      Value wanted = oneWord(text.inputs().orElseThrow(), dice);
      assertThat(changedLines(text.bytes(), text.withInputs((Value.Entries) wanted).bytes()))
          .as("%s", file)
          .isEqualTo(1);
    }
  }

  /** As a build reads it. */
  private static Value read(byte[] bytes) {
    SourceText text = SourceText.decode(FILE, bytes);
    int end = text.lines().subList(1, text.lines().size()).indexOf("---") + 1;
    Diagnostics errors = new Diagnostics();
    Value inputs = Value.of(YamlParser.parse(text, 1, end, errors));
    assertThat(errors.all()).isEmpty();
    return inputs;
  }

  private static long changedLines(byte[] before, byte[] after) {
    List<String> old = SourceText.decode(FILE, before).lines();
    List<String> now = SourceText.decode(FILE, after).lines();
    assertThat(now).hasSameSizeAs(old);
    return IntStream.range(0, old.size()).filter(i -> !old.get(i).equals(now.get(i))).count();
  }

  private static Value oneWord(Value value, RandomDesign design) {
    return value instanceof Value.Word
        ? new Value.Word("새 값")
        : inChild(value, design, child -> oneWord(child, design));
  }

  private static Value somewhere(Value value, RandomDesign design, UnaryOperator<Value> change) {
    return size(value) == 0 || design.random.nextInt(4) == 0
        ? change.apply(value)
        : inChild(value, design, child -> somewhere(child, design, change));
  }

  private static Value inChild(Value value, RandomDesign design, UnaryOperator<Value> change) {
    if (value instanceof Value.Entries mapping) {
      String name = design.pick(List.copyOf(mapping.entries().keySet()));
      return mapping.with(name, change.apply(mapping.get(name).orElseThrow()));
    }
    List<Value> items = new ArrayList<>(value.asList());
    int index = design.random.nextInt(items.size());
    items.set(index, change.apply(items.get(index)));
    return new Value.Items(items);
  }

  private static Value anyChange(Value value, RandomDesign design) {
    int kind = design.random.nextInt(5);
    if (value instanceof Value.Word || kind == 0) {
      return design.anyValue(0);
    } else if (kind < 3 || size(value) == 0) {
      return with(value, design.anyValue(1), design);
    } else if (value instanceof Value.Entries mapping) {
      return mapping.without(design.pick(List.copyOf(mapping.entries().keySet())));
    }
    List<Value> items = new ArrayList<>(value.asList());
    items.remove(design.random.nextInt(items.size()));
    return new Value.Items(items);
  }

  private static Value with(Value collection, Value added, RandomDesign design) {
    if (collection instanceof Value.Entries mapping) {
      return mapping.with(design.name(), added);
    }
    List<Value> items = new ArrayList<>(collection.asList());
    items.add(design.random.nextInt(items.size() + 1), added);
    return new Value.Items(items);
  }

  private static int size(Value value) {
    return value instanceof Value.Entries mapping
        ? mapping.entries().size()
        : value instanceof Value.Items list ? list.items().size() : 0;
  }
}
