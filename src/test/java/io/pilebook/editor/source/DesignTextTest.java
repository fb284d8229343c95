package io.pilebook.editor.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pilebook.project.RefusalException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DesignTextTest {
  private static final Charset KOREAN = Charset.forName("x-windows-949");

  static Stream<Arguments> changes() {
    return Stream.of(
        Arguments.of("a: 1 m  # note\nb: 2", "{a: 15 m, b: 2}", "a: 15 m  # note\nb: 2"),
        Arguments.of("a: 'x'", "{a: it's}", "a: 'it''s'"),
        Arguments.of("a: x", "{a: 'Pier #3'}", "a: \"Pier #3\""),
        Arguments.of("a:  # note\nb: 2", "{a: {c: 1}, b: 2}", "a:  # note\n  c: 1\nb: 2"),
        Arguments.of("a:  # note\n  - {x: 1}", "{a: f.csv}", "a: f.csv  # note"),
        Arguments.of(
            "a:\n  x: 1\n\n# b\nb: 2",
            "{a: {x: 1, y: 2}, b: 2}",
            "a:\n  x: 1\n  y: 2\n\n# b\nb: 2"),
        Arguments.of("a: { x: 1,200 kN, y: 2 }", "{a: {x: 9 kN, y: 2}}", "a: { x: 9 kN, y: 2 }"),
        Arguments.of("a:\n- 1 # i\n- 2 # ii\n- 3 # iii", "{a: [1, 3]}", "a:\n- 1 # i\n- 3 # iii"),
        Arguments.of(
            "a:\n  - x: 1\n    y: 2", "{a: [{y: 2}, {x: 3}]}", "a:\n  - y: 2\n  - { x: 3 }"),
        Arguments.of("a: >\n  long\n  text\n\nb: 2", "{a: short, b: 2}", "a: short\n\nb: 2"),
        Arguments.of("a: &s {x: 1}\nb: *s", "{a: {x: 2}, b: {x: 1}}", "a: &s {x: 2}\nb:\n  x: 1"),
        Arguments.of(
            "a: &s {x: 1}\nb: {<<: *s}",
            "{a: {x: 1}, b: {x: 3}}",
            "a: &s {x: 1}\nb: {<<: *s, x: 3}"),
        Arguments.of(
            "f:\n  - { name: F1 }",
            "{f: [{name: F1}, {name: F2, loads: [{axial: 1}]}]}",
            "f:\n  - { name: F1 }\n  - name: F2\n    loads:\n      - { axial: 1 }"),
        Arguments.of("# nothing yet", "{a: 1}", "# nothing yet\na: 1"));
  }

  @ParameterizedTest
  @MethodSource("changes")
  void writesAsAPersonWould(String before, String wanted, String after) {
    assertThat(front(before).withInputs(front(wanted).inputs().orElseThrow()).text())
        .isEqualTo("---\n" + after + "\n---\n");
  }

  @Test
  void mixedLineEndsStayWhereTheyAre() {
    DesignText text = of("---\r\na: 1\nb: 2\r\n---\nold\r\nend");
    assertThat(text.withInputs(Value.Entries.EMPTY.with("a", "1")).withBody("new\nend").bytes())
        .asString(UTF_8)
        .isEqualTo("---\r\na: 1\n---\nnew\r\nend");
  }

  @Test
  void aPageGainsFrontMatterAndAFileWithoutALastLineEndGainsABody() {
    assertThat(of("# 메모\n").withInputs(Value.Entries.EMPTY.with("title", "T")).text())
        .isEqualTo("---\ntitle: T\n---\n# 메모\n");
    assertThat(of("---\na: 1\n---").withBody("text").text()).isEqualTo("---\na: 1\n---\ntext");
  }

  @Test
  void cp949BecomesUtf8OnlyForACharacterThatItLacks() {
    DesignText text = DesignText.of(Path.of("a.md"), "---\ntitle: 교대\n---\n".getBytes(KOREAN));
    assertThat(text.withBody("말뚝").bytes()).asString(KOREAN).isEqualTo("---\ntitle: 교대\n---\n말뚝");
    assertThat(text.withBody("ϕ").bytes()).asString(UTF_8).isEqualTo("---\ntitle: 교대\n---\nϕ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"---\na: [1\n---\n", "---\na: 1\n", "---\na: 1\na: 2\n---\n"})
  void brokenFrontMatterCanBeMendedOnlyAsText(String broken) {
    DesignText text = of(broken);
    assertThat(text.inputs()).isEmpty();
    assertThatThrownBy(() -> text.withInputs(Value.Entries.EMPTY))
        .isInstanceOf(RefusalException.class);
    assertThat(text.withText("---\na: 1\n---\n").inputs())
        .contains(Value.Entries.EMPTY.with("a", "1"));
  }

  private static DesignText front(String yaml) {
    return of("---\n" + yaml + "\n---\n");
  }

  private static DesignText of(String text) {
    return DesignText.of(Path.of("a.md"), text.getBytes(UTF_8));
  }
}
