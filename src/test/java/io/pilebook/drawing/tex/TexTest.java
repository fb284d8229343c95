package io.pilebook.drawing.tex;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.calc.notation.LinearText;
import io.pilebook.calc.notation.Notation;
import io.pilebook.calc.notation.Notation.Operator;
import io.pilebook.drawing.Svg;
import io.pilebook.drawing.formula.Formulas;
import io.pilebook.text.Language;
import io.pilebook.text.Wording;
import io.pilebook.units.UnitSystem;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TexTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          Q_p = q_p \\frac{\\pi D^2}{4}          | Q_p = q_p(πD^2)/4
          \\frac12 + \\dfrac a b                 | 1/2 + a/b
          x^23                                   | x^23
          -a - (-b) \\times -2                   | −a − (−b) × −2
          \\sqrt[4]{k/EI} \\le \\sqrt2           | (k/EI)^(1/4) ≤ √(2)
          \\sigma'_v \\approx 1,234.5            | σ_v′ ≈ 1,234.5
          \\min(1, 2)                            | min(1, 2)
          c \\tan\\phi                           | c tan ϕ
          \\tan^2 30^\\circ                      | tan^2 30°
          \\text{허용 지지력 (50\\%)} \\ge P      | 허용 지지력 (50%) ≥ P
          \\left[ a \\right. \\big( b \\big)     | [a(b)
          \\sum\\limits_{i} x ≥ γ                | ∑ _ix ≥ γ
          a &= 1 \\\\[2pt] b &= 2 \\\\           | "a  = 1; b  = 2"
          """)
  void readsWhatEngineersWrite(String source, String linear) {
    assertThat(LinearText.of(Tex.parse(source))).isEqualTo(linear);
  }

  @Test
  void tellsLettersFromWordsAndSignsFromOperators() {
    assertThat(Tex.parse("x^23"))
        .isEqualTo(
            Notation.row(
                new Notation.Scripts(new Notation.Letters("x"), null, new Notation.Numeral("2")),
                new Notation.Numeral("3")));
    assertThat(Tex.parse("-\\mathrm{m}m"))
        .isEqualTo(
            Notation.row(
                new Operator("−", Operator.Role.PREFIX),
                new Notation.Words("m"),
                new Notation.Letters("m")));
    assertThat(Tex.parse("(\\bar N)^2"))
        .isEqualTo(
            new Notation.Scripts(
                Notation.parenthesised(new Notation.Overline(new Notation.Letters("N"))),
                null,
                new Notation.Numeral("2")));
  }

  @Test
  void readsCasesAndMatrices() {
    Notation grid =
        new Notation.Grid(
            List.of(
                List.of(new Notation.Numeral("1"), new Notation.Letters("a")),
                List.of(new Notation.Numeral("0"), new Notation.Letters("b"))));
    assertThat(Tex.parse("\\begin{cases} 1 & a \\\\ 0 & b \\end{cases}"))
        .isEqualTo(new Notation.Fenced("{", grid, ""));
    assertThat(Tex.parse("\\begin{bmatrix} 1 & a \\\\ 0 & b \\\\ \\end{bmatrix}"))
        .isEqualTo(new Notation.Fenced("[", grid, "]"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a + \\input{x}                    | 4 | unknown
          \\text{a \\foo}                   | 8 | unknown
          \\frac{a}{b                       | 8 | unclosed
          a }                               | 2 | stray
          \\frac{a & b}{c}                  | 8 | stray
          1 + \\frac{a}                     | 4 | argument
          x^                                | 1 | argument
          q_s_i                             | 3 | twice
          \\left( a                         | 0 | unclosed
          \\left a \\right)                 | 0 | delimiter
          a \\right)                        | 2 | stray
          \\hat{ab}                         | 0 | accent
          \\begin{tikz}\\end{tikz}          | 0 | environment
          x \\begin{cases} 1 \\end{matrix}  | 2 | unclosed
          """)
  void locatesFaults(String source, int offset, String fault) {
    assertThat(failure(source).offset()).isEqualTo(offset);
    assertThat(failure(source).message().key()).isEqualTo("tex." + fault);
  }

  @ParameterizedTest
  @CsvSource({"\\fraq, \\frac", "\\sqtr, \\sqrt", "\\lamda, \\lambda", "\\Times, \\times"})
  void suggestsTheCommandThatWasMeant(String typed, String meant) {
    assertThat(failure(typed).hint().arguments()).containsExactly(meant);
  }

  @Test
  void refusesWhatIsTooLongOrTooDeep() {
    assertThat(failure("1".repeat(Tex.MAX_LENGTH + 1)).message().key()).isEqualTo("tex.long");
    for (String opening : List.of("{", "\\sqrt", "\\left(", "x^{", "\\rm ", "\\sqrt[")) {
      assertThat(failure(opening.repeat(1000)).message().key()).isEqualTo("tex.deep");
    }
    String rows = "1\\\\".repeat(TexCommands.MAX_ROWS + 1);
    assertThat(failure("\\begin{matrix}" + rows + "\\end{matrix}").message().key())
        .isEqualTo("tex.rows");
  }

  @Test
  void theLongestAndDeepestSourcesCanBeTypeset() {
    for (String source :
        List.of(
            "(".repeat(4000) + "x" + ")".repeat(4000),
            "1" + ",000".repeat(2400),
            "가 ".repeat(4900),
            "\\frac{1}{((((((a+".repeat(11) + "x+".repeat(500) + "))))))}".repeat(11))) {
      assertThat(Formulas.display(Tex.parse(source), 10, 400))
          .allMatch(line -> line.width() <= 400.001);
    }
  }

  @Test
  void everySymbolHasAGlyph() {
    for (String token : Symbols.tokens()) {
      assertThat(Formulas.inline(Tex.parse("a" + token + " b"), 10).width()).as(token).isPositive();
    }
  }

  @Test
  void anySourceIsEitherTypesetOrRefusedInBothLanguages() {
    String[] tokens =
        ("{ } { } ^ _ ' ( ) [ ] & \\\\ \\ x 1 2.5 , = - + | 말뚝 \\frac \\sqrt \\left \\right \\text"
                + " \\hat \\bar \\sum \\sin \\rm \\! \\begin{cases} \\end{cases} \\{ \\} . # \\alpha")
            .split(" ");
    Random random = new Random(5);
    int typeset = 0;
    for (int i = 0; i < 10_000; i++) {
      StringBuilder source = new StringBuilder();
      random.ints(1 + i % 9, 0, tokens.length).forEach(at -> source.append(tokens[at]).append(' '));
      try {
        assertThat(Formulas.display(Tex.parse(source.toString()), 10, 40))
            .as(source.toString())
            .isNotEmpty()
            .allMatch(line -> line.width() <= 40.001 && Svg.of(line).endsWith("</svg>"));
        typeset++;
      } catch (TexException e) {
        assertThat(e.offset()).isBetween(0, source.length());
        for (Language language : Language.values()) {
          Wording wording = new Wording(language, UnitSystem.SI);
          assertThat(List.of(wording.plain(e.message()), wording.plain(e.hint())))
              .noneMatch(String::isBlank);
        }
      }
    }
    assertThat(typeset).isGreaterThan(1000);
  }

  private static TexException failure(String source) {
    return org.junit.jupiter.api.Assertions.assertThrows(
        TexException.class, () -> Tex.parse(source));
  }
}
