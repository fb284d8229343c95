package io.pilebook.input.ground;

import io.pilebook.input.BadFileException;
import io.pilebook.input.table.Grid;
import io.pilebook.input.table.HeadedTable;
import io.pilebook.input.table.Heading;
import io.pilebook.input.yaml.Tree;
import io.pilebook.model.Soil;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One row of a table of design values (설계지반정수), which serves every layer of its kind.
 *
 * @param hole empty if it is for all holes
 * @param fault why its values could not be read, which matters only to the holes that use it
 */
public record SoilParameters(
    String hole,
    String name,
    String description,
    Optional<Soil> soil,
    Tree.Mapping values,
    Optional<BadFileException> fault) {

  /** How closely a row picks out a layer, the closest first. */
  private enum Fit {
    DESCRIPTION,
    NAME_AND_SOIL,
    NAME,
    SOIL
  }

  static void read(HoleTable holes) {
    HeadedTable table = holes.table();
    holes
        .rows()
        .forEach(
            (id, rows) -> {
              List<String> above = List.of();
              for (Grid.Row row : rows) {
                List<String> own = LayerRows.words(table, "name", List.of(row));
                above = own.isEmpty() ? above : own;
                holes.survey().add(row(holes, id, above, row));
              }
            });
  }

  private static SoilParameters row(HoleTable holes, String id, List<String> names, Grid.Row row) {
    HeadedTable table = holes.table();
    List<String> descriptions =
        new ArrayList<>(LayerRows.words(table, "description", List.of(row)));
    descriptions.addAll(LayerRows.words(table, "uscs", List.of(row)));
    // The soil of 퇴적층(점토) stands in brackets, where a description has only its qualifiers.
    Optional<Soil> soil =
        SoilWords.settle(
            Stream.concat(
                    names.stream().map(name -> name.replaceAll("[()]", " ")), descriptions.stream())
                .toList());
    Tree.Mapping values = Tree.Mapping.empty(row.position(row.first()));
    Optional<BadFileException> fault = Optional.empty();
    try {
      table.requireWidth(row);
      values =
          new LayerValues(table, List.of(row), holes.ledger())
              .read(soil, true)
              .at(values.position());
    } catch (BadFileException bad) {
      fault = Optional.of(bad);
    }
    return new SoilParameters(
        id, String.join(" ", names), String.join(" ", descriptions), soil, values, fault);
  }

  /** Its name, or else its description. */
  public String label() {
    return name.isEmpty() ? description : name;
  }

  /** The rows that fit a layer most closely; more than one leave it open. */
  static List<SoilParameters> closest(List<SoilParameters> all, String hole, Stratum layer) {
    List<SoilParameters> fitting =
        all.stream()
            .filter(
                row -> (row.hole.isEmpty() || row.hole.equals(hole)) && row.fit(layer).isPresent())
            .toList();
    Comparator<SoilParameters> closer =
        Comparator.<SoilParameters, Fit>comparing(row -> row.fit(layer).orElseThrow())
            .thenComparing(row -> row.hole.isEmpty());
    return fitting.stream().min(closer).stream()
        .flatMap(best -> fitting.stream().filter(row -> closer.compare(row, best) == 0))
        .toList();
  }

  /** The layer with these values, under those of its own row. */
  Stratum appliedTo(Stratum layer) {
    if (fault.isPresent()) {
      throw fault.get();
    }
    // Only a layer that the log does not describe at all takes its soil from here.
    return new Stratum(
        layer.top(),
        layer.bottom(),
        layer.name(),
        layer.description(),
        layer.soil().or(() -> soil.filter(unused -> layer.description().isEmpty())),
        layer.properties().over(values));
  }

  private Optional<Fit> fit(Stratum layer) {
    if (soil.isPresent() && layer.soil().isPresent() && !soil.equals(layer.soil())) {
      return Optional.empty();
    }
    String own = stem(name);
    String its = stem(layer.name());
    boolean sameSoil = soil.isPresent() && soil.equals(layer.soil());
    boolean sameName = !own.isEmpty() && own.equals(its);
    String described = Heading.fold(layer.description());
    if (!described.isEmpty()
        && (sameName || own.isEmpty() ? Heading.fold(description) : Heading.fold(name))
            .equals(described)) {
      return Optional.of(Fit.DESCRIPTION);
    } else if (sameSoil
        && !its.isEmpty()
        && own.startsWith(its)
        && (sameName || isSoilWord(own.substring(its.length())))) {
      return Optional.of(Fit.NAME_AND_SOIL);
    } else if (sameName) {
      return Optional.of(Fit.NAME);
    }
    // Fill is never given the values of a natural soil of the same grain.
    return sameSoil && isSoilWord(stem(label())) && !its.matches("매립.*|성토.*|.*fill|madeground")
        ? Optional.of(Fit.SOIL)
        : Optional.empty();
  }

  private static boolean isSoilWord(String words) {
    return Soil.TYPE.find(words).isPresent();
  }

  /** 매립층 and 매립 are one name, and so are 퇴적층(점토) and 퇴적점토. */
  private static String stem(String name) {
    return Heading.fold(name).replaceAll("[층()]", "");
  }
}
