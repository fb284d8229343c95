package io.pilebook.input.yaml;

import static io.pilebook.text.Text.text;

import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Schema;
import io.pilebook.model.keys.Spelling;
import io.pilebook.text.Language;
import io.pilebook.text.Text;
import io.pilebook.text.Wording;
import io.pilebook.units.QuantityFormatException;
import io.pilebook.units.QuantityParser;
import io.pilebook.units.Unit;
import io.pilebook.units.UnitSystem;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Works out what an unknown key was meant to be. */
public final class KeyHints {
  private static final int MOST_LISTED = 40;

  private KeyHints() {}

  /**
   * The remedy for a key that the mapping does not have.
   *
   * @param parent the mapping's declared path, such as {@code ground.layers[]}
   */
  public static Text forUnknown(Schema schema, String parent, String name, Tree value) {
    Set<String> members = schema.members(parent);
    if (name.contains(":") || name.contains("：")) {
      return text("input.yaml.colon.hint");
    }
    String plain = plain(name);
    if (name.contains(".") && schema.key(Schema.join(parent, name)).isPresent()) {
      String closing = " }".repeat(name.split("\\.", -1).length - 1);
      return text("input.key.dotted", name.replace(".", ": { ") + ": …" + closing);
    }
    return Optional.of(plain)
        .filter(members::contains)
        .or(() -> byLabel(schema, parent, name))
        .map(meant -> text("input.key.nearest", meant))
        .or(() -> withoutUnit(name, members).map(meant -> text("input.key.unit_in_name", meant)))
        .or(() -> elsewhere(schema, parent, plain, members))
        .orElseGet(
            () ->
                value.isBlank() && value.position().sourceLine().contains("{")
                    ? text("input.key.comma")
                    : text("input.key.known", members.stream().limit(MOST_LISTED).toList()));
  }

  /** The member of the same mapping that an unknown key most likely stands for. */
  public static Optional<String> meant(Schema schema, String parent, String name) {
    Set<String> members = schema.members(parent);
    return byLabel(schema, parent, name)
        .or(() -> withoutUnit(name, members))
        .or(() -> Spelling.nearest(plain(name).split(":", 2)[0], members));
  }

  private static String plain(String name) {
    return QuantityParser.normalise(name).toLowerCase(Locale.ROOT).replaceAll("[ -]", "_");
  }

  /** A key written as the report prints it, such as 단위중량. */
  private static Optional<String> byLabel(Schema schema, String parent, String name) {
    Wording korean = new Wording(Language.KO, UnitSystem.SI);
    String wanted = name.replace(" ", "");
    return schema.members(parent).stream()
        .filter(member -> wanted.length() > 1 && wanted.charAt(0) > 0x7F)
        .filter(
            member ->
                schema
                    .key(Schema.join(parent, member))
                    .filter(
                        key ->
                            korean.plain(key.label()).replaceAll(" |\\(.*\\)", "").endsWith(wanted))
                    .isPresent())
        .findFirst();
  }

  private static Optional<String> withoutUnit(String name, Set<String> members) {
    return members.stream()
        .filter(member -> name.startsWith(member) && name.length() > member.length() + 1)
        .filter(member -> isUnit(name.substring(member.length())))
        .findFirst();
  }

  private static boolean isUnit(String suffix) {
    try {
      Unit unused = Unit.parse(suffix.replaceAll("^[_ (\\[]+|[)\\]]$", "").replace('_', '/'));
      return !Character.isLetter(suffix.charAt(0));
    } catch (QuantityFormatException e) {
      return false;
    }
  }

  /** A near miss here, and the places where the very name is known. */
  private static Optional<Text> elsewhere(
      Schema schema, String parent, String name, Set<String> members) {
    Set<String> homes = new LinkedHashSet<>();
    for (Key<?> key : schema.keys()) {
      String path = key.path();
      Matcher part =
          Pattern.compile("(?:^|\\.)" + Pattern.quote(name) + "(?=$|[.\\[])").matcher(path);
      if (!key.isRepeated()
          && path.contains(name)
          && part.find()
          && !path.substring(0, part.start()).equals(parent)) {
        homes.add(path.substring(0, part.end()));
      }
    }
    Optional<String> near = Spelling.nearest(name, members);
    if (homes.isEmpty()) {
      return near.map(meant -> text("input.key.nearest", meant));
    }
    Text moved = text("input.key.elsewhere", List.copyOf(homes));
    return Optional.of(
        near.map(meant -> text("input.key.nearest_or_elsewhere", meant, moved)).orElse(moved));
  }
}
