package io.pilebook.model.keys;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Every key that a design file may hold, as a tree of mappings. */
public final class Schema {
  public static final String CODE = "code";
  public static final String ID = "id";

  private static final Pattern INDEX = Pattern.compile("\\[\\d+]");

  private final Map<String, Key<?>> keys = new LinkedHashMap<>();
  private final Map<String, Set<String>> members = new HashMap<>();

  public Schema(List<Key<?>> declared) {
    for (Key<?> key : declared) {
      if (keys.put(key.path(), key) != null) {
        throw new IllegalArgumentException(key.path() + " is declared twice");
      }
      String parent = "";
      for (String part : key.path().split("\\.")) {
        members
            .computeIfAbsent(parent, unused -> new LinkedHashSet<>())
            .add(part.replace("[]", ""));
        parent = join(parent, part);
      }
    }
  }

  /**
   * The path that a place is declared under: {@code loads[2].axial} gives {@code loads[].axial}.
   */
  public static String declared(String location) {
    return location.indexOf('[') < 0 ? location : INDEX.matcher(location).replaceAll("[]");
  }

  public static String join(String parent, String name) {
    return parent.isEmpty() ? name : parent + "." + name;
  }

  public List<Key<?>> keys() {
    return List.copyOf(keys.values());
  }

  public Optional<Key<?>> key(String path) {
    return Optional.ofNullable(keys.get(path));
  }

  /** The names that the mapping at {@code path} may hold, such as those of {@code loads[]}. */
  public Set<String> members(String path) {
    return Collections.unmodifiableSet(members.getOrDefault(path, Set.of()));
  }

  /** Whether a word may stand in place of this list, as short for <code>{code: word}</code>. */
  public boolean takesCode(String path) {
    return key(path).filter(key -> key.type() instanceof ItemsType).isPresent()
        && members(path).contains(CODE);
  }

  /** Whether this list may be written as a mapping from each item's id to the rest of the item. */
  public boolean isById(String path) {
    return members(path + "[]").contains(ID);
  }
}
