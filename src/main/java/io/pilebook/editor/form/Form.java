package io.pilebook.editor.form;

import io.pilebook.model.keys.AmountType;
import io.pilebook.model.keys.ChoiceType;
import io.pilebook.model.keys.DateType;
import io.pilebook.model.keys.EitherType;
import io.pilebook.model.keys.ItemsType;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.ListType;
import io.pilebook.model.keys.NamedType;
import io.pilebook.model.keys.Schema;
import io.pilebook.model.keys.TextType;
import io.pilebook.model.keys.ValueType;
import io.pilebook.results.Json;
import io.pilebook.text.Bundles;
import io.pilebook.text.Text;
import io.pilebook.text.Wording;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A schema as a tree for the page. A node may be several things at once, as its key may: a value, a
 * mapping of {@code members}, and a list whose rows hold {@code columns}.
 */
public final class Form {
  private final Schema schema;
  private final Wording wording;
  private final FormWording words;
  private final List<String> common = FormLayout.common();

  public Form(Schema schema, Wording wording) {
    this.schema = schema;
    this.wording = wording;
    this.words = new FormWording(schema, wording);
  }

  /** The pages, each with its top-level nodes. */
  public List<Json.Members> json() {
    List<String> pages = FormLayout.pages();
    List<String> unplaced = new ArrayList<>(schema.members(""));
    pages.forEach(page -> unplaced.removeAll(FormLayout.page(page)));
    return pages.stream()
        .map(
            page -> {
              List<String> names = new ArrayList<>(FormLayout.page(page));
              names.retainAll(schema.members(""));
              unplaced.stream()
                  .filter(name -> page.equals(pages.get(isSingle(name) ? 0 : pages.size() - 1)))
                  .forEach(names::add);
              return Json.object()
                  .put("id", page)
                  .put("nodes", names.stream().map(name -> node("", name)).toList());
            })
        .toList();
  }

  private boolean isSingle(String path) {
    return schema.members(path).isEmpty() && schema.members(path + "[]").isEmpty();
  }

  private List<Json.Members> nodes(String parent, Collection<String> names) {
    return names.stream()
        .sorted(Comparator.comparingInt(name -> rank(Schema.join(parent, name))))
        .map(name -> node(parent, name))
        .toList();
  }

  /** A key that a row repeats, as a footing does the loads, ranks as the original. */
  private int rank(String path) {
    int rank = common.indexOf(common.contains(path) ? path : path.replaceFirst("^\\w+\\[]\\.", ""));
    return rank < 0 ? common.size() : rank;
  }

  /** Of what a row repeats, its lists are common; its single values would crowd the grid. */
  private boolean isOfAList(String path) {
    String repeated = path.replaceFirst("^(\\w+\\[]\\.\\w+).*", "$1");
    return !schema.members(repeated + "[]").isEmpty();
  }

  private Json.Members node(String parent, String name) {
    String path = Schema.join(parent, name);
    Optional<Key<?>> key = schema.key(path);
    Json.Members node =
        Json.object()
            .put("name", name)
            .put("path", path)
            .put("label", said("editor.section." + path).orElse(name))
            .put("kind", "section")
            .put("common", common.contains(path) || (rank(path) < common.size() && isOfAList(path)))
            .put("manual", FormLayout.manual(path))
            .put("takesCode", schema.takesCode(path))
            .put("passive", FormLayout.passive().contains(path))
            .put("members", nodes(path, schema.members(path)))
            .put("columns", columns(parent, name));
    key.ifPresent(declared -> describe(declared, node));
    return node;
  }

  /** Rows that declare no keys repeat the mapping that holds them, as boreholes do the ground. */
  private List<Json.Members> columns(String parent, String name) {
    String path = Schema.join(parent, name);
    boolean repeats =
        schema.members(path + "[]").isEmpty()
            && schema.key(path).filter(key -> key.type() instanceof ItemsType).isPresent();
    return repeats
        ? nodes(
            parent, schema.members(parent).stream().filter(other -> !other.equals(name)).toList())
        : nodes(path + "[]", schema.members(path + "[]"));
  }

  private void describe(Key<?> key, Json.Members node) {
    ValueType<?> type =
        key.type() instanceof ListType<?> list
            ? list.element()
            : key.type() instanceof NamedType<?> named ? named.element() : key.type();
    node.put("label", wording.plain(key.label()))
        .put(
            "help",
            said("editor.help." + key.path())
                .or(() -> key.help().map(help -> words.say(help, key.path())))
                .orElse(""))
        .put("expected", words.say(type.expected(), key.path()))
        .put("reference", "keys.html#key-" + key.origin())
        .put("kind", kind(type))
        .put("many", key.type() instanceof ListType)
        .put("named", key.type() instanceof NamedType)
        .put("namesFrom", FormLayout.namesOf(key.name()))
        .put("fallback", key.fallback())
        .put("choices", Choices.of(type).map(own -> Choices.json(key, own, wording)).orElse(null));
    measure(key, type)
        .ifPresent(
            measure ->
                node.put(
                    "units",
                    Json.object()
                        .put("si", measure.si().symbol())
                        .put("tf", measure.tf().symbol())));
  }

  /** Any other type is typed as text, and its own parser judges it. */
  private static String kind(ValueType<?> type) {
    if (type instanceof ItemsType) {
      return "rows";
    } else if (type instanceof ChoiceType) {
      return "choice";
    } else if (type instanceof DateType) {
      return "date";
    }
    return type instanceof TextType ? "text" : "number";
  }

  private static Optional<Measure> measure(Key<?> key, ValueType<?> type) {
    if (type instanceof EitherType<?> either) {
      return Optional.of(either.amounts().measure());
    } else if (type instanceof AmountType amount) {
      return Optional.of(amount.measure());
    }
    return key.defaultValue().orElse(null) instanceof Amount usual
        ? Optional.of(usual.measure())
        : Optional.empty();
  }

  private Optional<String> said(String key) {
    return Bundles.has(key, wording.language())
        ? Optional.of(wording.plain(Text.text(key)))
        : Optional.empty();
  }
}
