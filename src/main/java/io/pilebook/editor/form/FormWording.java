package io.pilebook.editor.form;

import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Schema;
import io.pilebook.text.Bundles;
import io.pilebook.text.Language;
import io.pilebook.text.Text;
import io.pilebook.text.Wording;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Help and remedies name keys as a file spells them. The form calls them by their labels. */
public record FormWording(Schema schema, Wording wording) {
  /** A key or a word that is not part of a file's name, with the Korean particle after it. */
  private static final Pattern TERM =
      Pattern.compile(
          "(?<![\\w./\\\\-])([a-z][a-z0-9_]++(?:(?:\\[\\d*])?\\.[a-z][a-z0-9_]*+)*+)(?![\\w/\\\\-]|:\\S)"
              + "(이면|이나|이고|이다|으로|(?:이|가|은|는|을|를|과|와|로|면|나)(?![가-힣]))?");

  /** Each particle after a final consonant, and after a vowel. */
  private static final List<List<String>> PARTICLES =
      Stream.of("이 가", "은 는", "을 를", "과 와", "으로 로", "이면 면", "이나 나")
          .map(pair -> List.of(pair.split(" ")))
          .toList();

  private static final int FINALS = 28;
  private static final int RIEUL = 8;

  /** {@code near} is the key that the sentence is about, whose neighbours it names for short. */
  public String say(Text text, String near) {
    return explain(wording.plain(forTheForm(text)), near);
  }

  /** A message that speaks of YAML may have a twin, {@code editor.say.KEY}, that does not. */
  public Text forTheForm(Text text) {
    String twin = "editor.say." + text.key();
    return new Text(
        Bundles.has(twin, wording.language()) ? twin : text.key(),
        text.arguments().stream()
            .map(argument -> argument instanceof Text inner ? forTheForm(inner) : argument)
            .toList());
  }

  private String explain(String sentence, String near) {
    return TERM.matcher(sentence)
        .replaceAll(
            term ->
                Matcher.quoteReplacement(
                    labelOf(term.group(1), sentence, Schema.declared(near))
                        .map(label -> "‘" + label + "’" + particle(term, label))
                        .orElse(term.group())))
        .replaceAll("‘([^’]+)’\\(\\1\\)", "‘$1’");
  }

  /** In English a plain word, such as length, already reads as one. */
  private Optional<String> labelOf(String term, String sentence, String near) {
    if (wording.language() == Language.EN && term.matches("[a-z]+")) {
      return Optional.empty();
    }
    Stream<Key<?>> named =
        TERM.matcher(sentence).results().flatMap(other -> key(other.group(1), near).stream());
    return key(term, near)
        .map(key -> wording.plain(key.label()))
        .or(
            () ->
                Stream.concat(schema.key(near).stream(), named)
                    .flatMap(key -> choice(key, term).stream())
                    .findFirst());
  }

  private Optional<Key<?>> key(String term, String near) {
    String name = Schema.declared(term);
    for (String parent = near; !parent.isEmpty(); parent = parent.replaceFirst("\\.?[^.]*$", "")) {
      Optional<Key<?>> key = schema.key(Schema.join(parent, name));
      if (key.isPresent()) {
        return key;
      }
    }
    return schema.key(name);
  }

  private Optional<String> choice(Key<?> key, String word) {
    return Choices.of(key.type())
        .filter(type -> type.choices().containsKey(word))
        .flatMap(type -> type.find(word).map(choice -> Choices.label(key, type, choice, wording)))
        .filter(label -> !label.equals(word));
  }

  private static String particle(MatchResult term, String label) {
    String written = term.group(2) == null ? "" : term.group(2);
    String spoken = label.replaceAll("\\(.*\\)$", "").strip();
    char last = spoken.isEmpty() ? ' ' : spoken.charAt(spoken.length() - 1);
    if (last < '가' || last > '힣') {
      return written;
    }
    int consonant = (last - '가') % FINALS;
    boolean open = consonant == 0 || (consonant == RIEUL && written.endsWith("로"));
    return PARTICLES.stream()
        .filter(pair -> pair.contains(written))
        .map(pair -> pair.get(open ? 1 : 0))
        .findFirst()
        .orElse(written);
  }
}
