package io.pilebook.input.ground;

import io.pilebook.input.Position;
import io.pilebook.input.yaml.Tree;
import io.pilebook.model.Soil;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;

/**
 * A layer as a ground file logs it, with depths in m.
 *
 * @param soil present only if the file's words settle it
 * @param properties the layer keys that the file gives, placed at the layer's row
 */
public record Stratum(
    double top,
    double bottom,
    String name,
    String description,
    Optional<Soil> soil,
    Tree.Mapping properties) {
  private static final int LONGEST_LABEL = 60;

  public Position position() {
    return properties.position();
  }

  /** The same layer without the properties whose key and value pass a test. */
  public Stratum without(BiPredicate<String, Tree> unwanted) {
    String[] keys =
        properties.entries().entrySet().stream()
            .filter(entry -> unwanted.test(entry.getKey(), entry.getValue().value()))
            .map(Map.Entry::getKey)
            .toArray(String[]::new);
    return new Stratum(top, bottom, name, description, soil, properties.without(keys));
  }

  /** Its name, or else the start of its description. */
  public String label() {
    String label = name.isEmpty() ? description : name;
    return label.codePointCount(0, label.length()) <= LONGEST_LABEL
        ? label
        : label.substring(0, label.offsetByCodePoints(0, LONGEST_LABEL - 1)).strip() + "…";
  }

  /** Its name and description together. */
  public String fullText() {
    return name.equals(description) ? name : (name + " " + description).strip();
  }
}
