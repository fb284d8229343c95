package io.pilebook.methods.analyses.displacement;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Cell;
import io.pilebook.calc.Chapter;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Table;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.lateral.AxialSpring;
import io.pilebook.methods.analyses.lateral.ElasticPile;
import io.pilebook.methods.analyses.lateral.Embedment;
import io.pilebook.methods.codes.Sources;
import io.pilebook.text.Text;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * The springs that stand for the foundation in a structural model: printed, named and as a file.
 */
public final class StructuralSprings {
  /** Between the nodes along the pile, in m. */
  private static final double NODE_SPACING = 1;

  private static final Text TITLE = text("displacement.model.title");

  private static final String FILE = "springs";

  private static final Measure PER_METRE = Measure.of("kN/m2", "tf/m2", 0);

  /** A spring of the head or the cap; {@code id} ends its result's. */
  private record Item(Text part, String id, Variable normal, Variable seismic) {}

  private StructuralSprings() {}

  static void write(Embedment ground, Supports normal, Supports seismic, Sheet sheet) {
    sheet.section(Chapter.REACTIONS, TITLE);
    sheet.note(text("displacement.model.basis"), Sources.KDS_ALLOWABLE.clause("4.1.3"));
    Table.Builder printed =
        Table.titled(text("displacement.model.table"))
            .column("displacement.column.part")
            .column("displacement.column.spring")
            .column("displacement.column.normal")
            .column("displacement.column.seismic");
    Table.Builder file =
        Table.titled(TITLE)
            .column("displacement.column.part")
            .column("displacement.column.symbol")
            .column("displacement.column.spring")
            .column("displacement.column.below_head", Measure.LENGTH)
            .column("displacement.column.tributary", Measure.LENGTH)
            .column("displacement.column.normal")
            .column("displacement.column.seismic");
    for (Item item : items(normal, seismic)) {
      sheet.publish("spring." + item.id, item.normal);
      sheet.publish("spring.seismic_" + item.id, item.seismic);
      Cell name = cell(item.normal.description());
      printed.row(cell(item.part), name, cell(item.normal), cell(item.seismic));
      Cell symbol = cell(item.normal.symbol().base() + item.normal.symbol().subscript());
      file.row(
          cell(item.part),
          symbol,
          name,
          Cell.NONE,
          Cell.NONE,
          cell(item.normal),
          cell(item.seismic));
    }
    sheet.add(printed.build());
    sheet.add(beds(ground, normal.pile(), seismic.pile()));
    nodes(ground, normal.pile(), seismic.pile(), file);
    sheet.offer(FILE, file.build());
  }

  /** Repeats the springs, if any, of a calculation on scoured or liquefied ground. */
  public static void weakened(Calculation other, Text condition, Sheet sheet) {
    Table file = other.tables().get(FILE);
    if (file == null) {
      return;
    }
    sheet.section(Chapter.SEISMIC, text("reactions.recheck", TITLE, condition));
    other.sections().stream()
        .filter(section -> section.title().equals(TITLE))
        .flatMap(section -> section.blocks().stream())
        .filter(Table.class::isInstance)
        .forEach(sheet::add);

    sheet.offer(FILE + "_weakened", file);
  }

  private static List<Item> items(Supports normal, Supports seismic) {
    List<Item> items = new ArrayList<>();
    BiFunction<String, Function<Supports, Variable>, Item> ofHead =
        (id, spring) ->
            new Item(
                text("displacement.part.head"), id, spring.apply(normal), spring.apply(seismic));
    items.add(ofHead.apply("kv", each -> each.rigid().kv()));
    items.add(ofHead.apply("k1", each -> each.rigid().sway()));
    items.add(ofHead.apply("k2", each -> each.rigid().coupled()));
    items.add(ofHead.apply("k4", each -> each.rigid().rotational()));
    items.add(ofHead.apply("k1_hinged", each -> each.hinged().sway()));
    Text cap = text("displacement.part.cap", CapSolution.jointLabel(normal.designed().joint));
    for (Freedom row : Freedom.ALL) {
      for (Freedom column : Freedom.ALL.subList(row.at(), Freedom.COUNT)) {
        Item item =
            new Item(
                cap,
                "cap_" + row.id() + "_" + column.id(),
                normal.designed().stiffness(row, column),
                seismic.designed().stiffness(row, column));
        if (item.normal.value() != 0 || item.seismic.value() != 0) {
          items.add(item);
        }
      }
    }
    return items;
  }

  private static Table beds(Embedment ground, ElasticPile normal, ElasticPile seismic) {
    Table.Builder table =
        Table.titled(text("displacement.model.beds"))
            .column("lateral.layer")
            .column("lateral.depth.top", Measure.LENGTH)
            .column("lateral.depth.bottom", Measure.LENGTH)
            .column("displacement.column.normal", PER_METRE)
            .column("displacement.column.seismic", PER_METRE);
    for (int i = 0; i < normal.beds().size(); i++) {
      ElasticPile.Bed bed = normal.beds().get(i);
      table.row(
          cell(bed.layer().label()),
          cell(Measure.LENGTH.base(ground.depthOf(bed.top()))),
          cell(Measure.LENGTH.base(ground.depthOf(bed.bottom()))),
          cell(PER_METRE.base(bed.spring())),
          cell(PER_METRE.base(seismic.beds().get(i).spring())));
    }
    return table.build();
  }

  /** Each node takes the ground halfway to its neighbours; the last is at the tip. */
  private static void nodes(
      Embedment ground, ElasticPile normal, ElasticPile seismic, Table.Builder file) {
    double length = ground.length();
    double from = 0;
    for (int node = 0; from < length; node++) {
      double at = Math.min(node * NODE_SPACING, length);
      double to = (at + Math.min(at + NODE_SPACING, length)) / 2;
      file.row(
          cell(text("displacement.part.along")),
          cell("k" + (node + 1)),
          cell(ground.design().ground().layerAt(ground.depthOf((from + to) / 2)).label()),
          cell(Measure.LENGTH.base(ground.freeLength().value() + at)),
          cell(Measure.LENGTH.base(to - from)),
          cell(between(normal, from, to)),
          cell(between(seismic, from, to)));
      from = to;
    }
  }

  private static Amount between(ElasticPile pile, double from, double to) {
    return AxialSpring.MEASURE.base(
        pile.beds().stream()
            .mapToDouble(
                bed ->
                    bed.spring()
                        * Math.max(0, Math.min(to, bed.bottom()) - Math.max(from, bed.top())))
            .sum());
  }
}
