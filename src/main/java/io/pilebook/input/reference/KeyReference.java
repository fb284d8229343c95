package io.pilebook.input.reference;

import io.pilebook.model.keys.AmountType;
import io.pilebook.model.keys.ChoiceType;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Schema;
import io.pilebook.model.keys.ValueType;
import io.pilebook.text.Language;
import io.pilebook.text.Text;
import io.pilebook.text.Wording;
import io.pilebook.units.UnitSystem;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/** The Markdown page that lists every key, section by section. */
public final class KeyReference {
  private static final Wording KOREAN = new Wording(Language.KO, UnitSystem.SI);

  private final Wording wording;

  private KeyReference(Language language) {
    wording = new Wording(language, UnitSystem.SI);
  }

  /** The page's sections, without its title. */
  public static String of(Schema schema, Language language) {
    Map<String, List<Key<?>>> sections = new LinkedHashMap<>();
    collect(schema, "", "", sections);
    KeyReference reference = new KeyReference(language);
    StringBuilder page = new StringBuilder();
    sections.forEach(
        (section, keys) -> {
          page.append("\n## ")
              .append(section.isEmpty() ? reference.say("top") : "`" + section + "`");
          page.append("\n\n| ")
              .append(reference.say("headings"))
              .append(" |\n| --- | --- | --- | --- |\n");
          keys.forEach(key -> page.append(reference.row(key, section)));
        });
    return page.toString();
  }

  /** A top-level mapping and the items of a list each have a section of their own. */
  private static void collect(
      Schema schema, String path, String section, Map<String, List<Key<?>>> sections) {
    for (String name : schema.members(path)) {
      String child = Schema.join(path, name);
      boolean opens = path.isEmpty() && !schema.members(child).isEmpty();
      schema
          .key(child)
          .filter(key -> !key.isRepeated())
          .ifPresent(
              key -> sections.computeIfAbsent(section, unused -> new ArrayList<>()).add(key));
      collect(schema, child, opens ? child : section, sections);
      collect(schema, child + "[]", child + "[]", sections);
    }
  }

  private String row(Key<?> key, String section) {
    String name = section.isEmpty() ? key.path() : key.path().substring(section.length() + 1);
    String meaning =
        wording.plain(key.label())
            + (wording.language() == Language.KO ? "" : " (" + KOREAN.plain(key.label()) + ")")
            + key.help().map(help -> ". " + wording.plain(help)).orElse("");
    String fallback = key.fallback() == null ? "" : "`" + key.fallback() + "`";
    return "| `"
        + name
        + "` | "
        + escaped(meaning)
        + " | "
        + escaped(value(key.type()))
        + " | "
        + fallback
        + " |\n";
  }

  private String value(ValueType<?> type) {
    if (type instanceof AmountType amount) {
      return say("range", String.valueOf(amount.least()), String.valueOf(amount.most()));
    }
    String expected = wording.plain(type.expected());
    return type instanceof ChoiceType<?> choice
            && !choice.synonyms().isEmpty()
            && !type.equals(ChoiceType.FLAG)
        ? say("synonyms", expected, String.join(", ", new TreeSet<>(choice.synonyms().keySet())))
        : expected;
  }

  private String say(String word, Object... arguments) {
    return wording.plain(Text.text("manual.keys." + word, arguments));
  }

  private static String escaped(String cell) {
    return cell.replaceAll("[|*<~]", "\\\\$0");
  }
}
