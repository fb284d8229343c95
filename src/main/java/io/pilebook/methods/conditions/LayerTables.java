package io.pilebook.methods.conditions;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Cell;
import io.pilebook.calc.Chapter;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Table;
import io.pilebook.methods.contact.Blows;
import io.pilebook.model.BlowProfile;
import io.pilebook.model.Estimate;
import io.pilebook.model.Ground;
import io.pilebook.model.GroundKeys;
import io.pilebook.model.Layer;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Key;
import io.pilebook.text.Text;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The layers, their design values, and the effective stress with depth. */
public final class LayerTables {
  /** The properties that have a column in the table of layers; the rest are listed by layer. */
  private static final List<Key<?>> MAIN =
      List.of(
          LayerKeys.NAME,
          LayerKeys.SOIL,
          LayerKeys.THICKNESS,
          LayerKeys.BOTTOM,
          LayerKeys.UNIT_WEIGHT,
          LayerKeys.N,
          LayerKeys.SU,
          LayerKeys.FRICTION_ANGLE,
          Estimate.SU.source(),
          Estimate.FRICTION_ANGLE.source(),
          Estimate.MODULUS.source());

  private static final int MOST_PROPERTIES = 6;

  private LayerTables() {}

  static void write(Ground ground, UnusedInputs inputs, Sheet sheet) {
    sheet.section(Chapter.GROUND, text("conditions.layers.title"));
    ground
        .fields()
        .given(GroundKeys.NAME)
        .ifPresent(name -> sheet.note(text("conditions.borehole", name)));
    layers(ground, sheet);
    otherProperties(ground, inputs, sheet);
    sheet.add(stresses(ground));
  }

  /** The water table and the table of layers, with the rules that their N follows. */
  public static void layers(Ground ground, Sheet sheet) {
    Fields fields = ground.fields();
    sheet.note(
        Double.isFinite(ground.waterTable())
            ? text(
                ground.waterTable() < 0 ? "conditions.water.above" : "conditions.water",
                Measure.LENGTH.base(Math.abs(ground.waterTable())),
                fields.get(GroundKeys.WATER_UNIT_WEIGHT))
            : text("conditions.water.none"));
    sheet.add(layerTable(ground));
    List<Integer> averaged =
        ground.layers().stream()
            .filter(layer -> layer.fields().has(LayerKeys.N_READINGS))
            .map(Layer::number)
            .toList();
    if (!averaged.isEmpty()) {
      sheet.note(text("conditions.averaged", averaged, fields.get(GroundKeys.REFUSAL_CAP)));
    } else if (ground.layers().stream()
        .flatMap(layer -> layer.fields().given(LayerKeys.N).stream())
        .anyMatch(count -> count.penetration() != null)) {
      sheet.note(text("conditions.refusal", fields.get(GroundKeys.REFUSAL_CAP)));
    }
  }

  private static Table layerTable(Ground ground) {
    Table.Builder table =
        Table.titled(text("conditions.layers.title"))
            .column("conditions.layers.number")
            .column("common.column.layer")
            .column(LayerKeys.SOIL.label(), null)
            .column("common.column.top", Measure.LENGTH)
            .column("common.column.bottom", Measure.LENGTH)
            .column("conditions.layers.weight", Measure.UNIT_WEIGHT)
            .column("common.column.n")
            .column("conditions.layers.su", Measure.STRESS)
            .column("conditions.layers.friction", Measure.ANGLE);
    boolean named = ground.layers().stream().anyMatch(layer -> layer.fields().has(LayerKeys.NAME));
    for (Layer layer : ground.layers()) {
      Fields fields = layer.fields();
      table.row(
          cell(layer.number()),
          named ? cell(layer.label()) : Cell.NONE,
          cell(layer.soil().label()),
          cell(Measure.LENGTH.base(layer.top())),
          cell(Measure.LENGTH.base(layer.bottom())),
          cell(fields.get(LayerKeys.UNIT_WEIGHT)),
          blows(ground, layer),
          InputCells.of(fields, LayerKeys.SU).orElse(Cell.NONE),
          InputCells.of(fields, LayerKeys.FRICTION_ANGLE).orElse(Cell.NONE));
    }
    return table.build().withoutEmptyColumns();
  }

  private static Cell blows(Ground ground, Layer layer) {
    BlowProfile profile = layer.profile();
    if (layer.profiled() && profile.least() < profile.most()) {
      return cell(
          text(
              "common.range",
              Measure.NUMBER.base(profile.least()),
              Measure.NUMBER.base(profile.most())));
    }
    return layer
        .fields()
        .given(LayerKeys.N)
        .map(
            count -> {
              Amount used = Blows.of(ground, layer.whole(), "N").amount();
              return count.penetration() == null
                  ? cell(used)
                  : cell(text("conditions.layers.converted", used, count.logged()));
            })
        .orElse(Cell.NONE);
  }

  private static void otherProperties(Ground ground, UnusedInputs inputs, Sheet sheet) {
    List<Key<?>> others =
        inputs.keys().stream()
            .filter(key -> key.scope().equals(LayerKeys.NAME.scope()) && !MAIN.contains(key))
            .toList();
    List<Key<?>> given =
        others.stream()
            .filter(
                key ->
                    ground.layers().stream()
                        .anyMatch(layer -> property(layer, key, inputs).isPresent()))
            .toList();
    for (int from = 0; from < given.size(); from += MOST_PROPERTIES) {
      List<Key<?>> keys = given.subList(from, Math.min(given.size(), from + MOST_PROPERTIES));
      Table.Builder table =
          Table.titled(text("conditions.properties.title"))
              .column("conditions.layers.number")
              .column("common.column.layer");
      keys.forEach(key -> table.column(key.label(), null));
      for (Layer layer : ground.layers()) {
        List<Cell> values =
            keys.stream().map(key -> property(layer, key, inputs).orElse(Cell.NONE)).toList();
        if (!values.stream().allMatch(Cell.NONE::equals)) {
          table.row(
              Stream.concat(Stream.of(cell(layer.number()), cell(layer.label())), values.stream())
                  .toList(),
              false);
        }
      }
      sheet.add(table.build());
    }
  }

  private static Optional<Cell> property(Layer layer, Key<?> key, UnusedInputs inputs) {
    return InputCells.of(layer.fields(), key).filter(any -> inputs.counts(layer.fields(), key));
  }

  private static Table stresses(Ground ground) {
    Table.Builder table =
        Table.titled(text("conditions.stress.title"))
            .column("conditions.stress.place")
            .column("common.depth", Measure.LENGTH)
            .column("conditions.stress.total", Measure.STRESS)
            .column("conditions.stress.water", Measure.STRESS)
            .column("conditions.stress.effective", Measure.STRESS);
    for (Layer layer : ground.layers()) {
      if (ground.waterTable() > layer.top() && ground.waterTable() < layer.bottom()) {
        stressRow(table, GroundKeys.WATER_TABLE.label(), ground, ground.waterTable());
      }
      stressRow(table, text("conditions.stress.bottom", layer.label()), ground, layer.bottom());
    }
    return table.build();
  }

  private static void stressRow(Table.Builder table, Text place, Ground ground, double depth) {
    double effective = ground.effectiveStress(depth);
    double water = ground.waterUnitWeight() * Math.max(0, depth - ground.waterTable());
    table.row(
        cell(place),
        cell(Measure.LENGTH.base(depth)),
        cell(Measure.STRESS.base(effective + water)),
        cell(Measure.STRESS.base(water)),
        cell(Measure.STRESS.base(effective)));
  }
}
