package io.pilebook.methods.piles.driven;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Cell;
import io.pilebook.calc.Chapter;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Table;
import io.pilebook.methods.basis.AxialResistance;
import io.pilebook.methods.basis.DesignBasis;
import io.pilebook.methods.codes.Sources;
import io.pilebook.model.AxialKeys;
import io.pilebook.model.Design;
import io.pilebook.model.Layer;
import io.pilebook.model.Slice;
import io.pilebook.model.Soil;
import io.pilebook.model.keys.Problems;
import io.pilebook.text.Text;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The same pile by every method that the inputs allow, each with its default factors. */
final class MethodComparison {
  /** The method in clay and the method in sand. */
  private record Pair(Technique clay, Technique sand) {}

  private final Design design;
  private final Pair adopted;
  private final boolean meetsClay;
  private final boolean meetsSand;

  MethodComparison(Design design) {
    this.design = design;
    this.adopted =
        new Pair(design.fields().get(DrivenKeys.CLAY), design.fields().get(DrivenKeys.SAND));
    List<Layer> layers =
        Stream.concat(
                design.shaftSlices().stream().map(Slice::layer), Stream.of(design.bearingLayer()))
            .toList();
    this.meetsClay = layers.stream().anyMatch(Layer::cohesive);
    this.meetsSand =
        layers.stream().anyMatch(layer -> !layer.cohesive() && layer.soil() != Soil.HARD_ROCK);
  }

  void write(Sheet sheet) {
    Map<Pair, AxialResistance> results = new LinkedHashMap<>();
    Map<Pair, List<Text>> warnings = new LinkedHashMap<>();
    List<Text> lacking = new ArrayList<>();
    for (Pair pair : pairs()) {
      Sheet trial = Sheet.unprinted();
      new Problems()
          .attempt(() -> resistance(with(pair), trial))
          .ifPresentOrElse(
              axial -> {
                results.put(pair, axial);
                warnings.put(pair, trial.finish().warnings());
              },
              () -> onlyChange(pair).ifPresent(lacking::add));
    }
    if (results.size() < 2) {
      return;
    }
    sheet.section(Chapter.STUDIES, text("driven.compare.title"));
    if (DesignBasis.of(design).factorsLoads()) {
      sheet.note(text("driven.compare.basis"), Sources.DRIVEN_FACTORS);
    }
    sheet.add(table(results));
    Set<Text> said = new HashSet<>(warnings.getOrDefault(adopted, List.of()));
    warnings.values().stream().flatMap(List::stream).filter(said::add).forEach(sheet::note);
    if (!lacking.isEmpty()) {
      sheet.note(text("driven.compare.lacking", lacking));
    }
  }

  private static AxialResistance resistance(Design design, Sheet sheet) {
    return DesignBasis.of(design).compression(StaticResistance.of(design, sheet), sheet);
  }

  private List<Pair> pairs() {
    List<Technique> inSand = meetsSand ? Technique.FOR_SAND : List.of(adopted.sand());
    return (meetsClay ? Technique.FOR_CLAY : List.of(adopted.clay()))
        .stream().flatMap(clay -> inSand.stream().map(sand -> new Pair(clay, sand))).toList();
  }

  /** The engineer's factors were chosen for the adopted method, so they are left out. */
  private Design with(Pair pair) {
    return Design.from(
        design.fields().toBuilder()
            .remove(AxialKeys.RESISTANCE_FACTOR)
            .remove(AxialKeys.TIP_FACTOR)
            .remove(AxialKeys.SHAFT_FACTOR)
            .put(DrivenKeys.CLAY, pair.clay())
            .put(DrivenKeys.SAND, pair.sand())
            .build());
  }

  private Table table(Map<Pair, AxialResistance> results) {
    Table.Builder table =
        Table.titled(text("driven.compare.title"))
            .column("driven.compare.method")
            .column("driven.compare.tip", Measure.FORCE)
            .column("driven.compare.shaft", Measure.FORCE)
            .column(
                DesignBasis.of(design).term("driven.compare.nominal", "common.ultimate"),
                Measure.FORCE)
            .column(
                DesignBasis.of(design).term("driven.compare.design", "common.allowable"),
                Measure.FORCE)
            .column("driven.compare.remark");
    results.forEach(
        (pair, axial) ->
            table.row(
                List.of(
                    cell(name(pair)),
                    cell(axial.tip()),
                    cell(axial.shaft()),
                    cell(axial.nominal()),
                    cell(axial.design()),
                    pair.equals(adopted) ? cell(text("driven.compare.adopted")) : Cell.NONE),
                pair.equals(adopted)));
    return table.build();
  }

  private Text name(Pair pair) {
    return meetsClay && meetsSand
        ? text("driven.compare.pair", pair.clay().label(), pair.sand().label())
        : (meetsClay ? pair.clay() : pair.sand()).label();
  }

  /** The one method in which a pair differs from the adopted pair, if it is only one. */
  private Optional<Text> onlyChange(Pair pair) {
    if (pair.sand() == adopted.sand()) {
      return Optional.of(
          meetsSand ? text("driven.compare.in_clay", pair.clay().label()) : pair.clay().label());
    }
    return pair.clay() == adopted.clay()
        ? Optional.of(
            meetsClay ? text("driven.compare.in_sand", pair.sand().label()) : pair.sand().label())
        : Optional.empty();
  }
}
