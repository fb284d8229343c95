package io.pilebook.methods.piles.drilled;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.Table;
import io.pilebook.calc.figure.BoreholeLog.Zone;
import io.pilebook.model.Depths;
import io.pilebook.model.Layer;
import io.pilebook.model.Pile;
import io.pilebook.model.Slice;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The lengths of a shaft on which no friction is counted. */
final class Exclusions {
  private static final double BELOW_HEAD = 1.5;

  private final ShaftGeometry shaft;
  private final Pile pile;
  private final List<Zone> zones = new ArrayList<>();

  /** Earlier reasons take precedence where two overlap. */
  Exclusions(ShaftGeometry shaft) {
    this.shaft = shaft;
    this.pile = shaft.design().pile();
    if (shaft.socketed()) {
      exclude(pile.shaftTop(), shaft.socketTop(), "drilled.zone.overburden");
    }
    if (pile.fields().get(DrilledKeys.CASING_FRICTION).value() == 0) {
      exclude(pile.shaftTop(), shaft.casingBottom(), "drilled.zone.casing");
    }
    double bellTop = pile.tipDepth() - shaft.bell().map(bell -> bell.height().value()).orElse(0.0);
    // Under a head that stands in the air, it is the top 1.5 m of ground that shrinks away.
    excludeClay(pile.shaftTop(), pile.shaftTop() + BELOW_HEAD, "drilled.zone.head");
    excludeClay(bellTop, pile.tipDepth(), "drilled.zone.bell");
    excludeClay(
        bellTop - pile.diameter(),
        bellTop,
        shaft.bell().isPresent() ? "drilled.zone.above_bell" : "drilled.zone.above_tip");
  }

  /** Top down, and none overlapping. */
  List<Zone> zones() {
    return List.copyOf(zones);
  }

  /** The slices that remain, numbered from 1. */
  List<Slice> countedSlices() {
    double[] cuts =
        Stream.concat(
                Stream.of(shaft.casingBottom()),
                zones.stream().flatMap(zone -> Stream.of(zone.top(), zone.bottom())))
            .mapToDouble(Double::doubleValue)
            .toArray();
    List<Slice> counted = new ArrayList<>();
    for (Slice slice : shaft.design().shaftSlices(cuts)) {
      if (zones.stream()
          .noneMatch(zone -> zone.top() < slice.middle() && slice.middle() < zone.bottom())) {
        counted.add(new Slice(counted.size() + 1, slice.layer(), slice.top(), slice.bottom()));
      }
    }
    return counted;
  }

  void tabulate(Sheet sheet) {
    if (zones.isEmpty()) {
      return;
    }
    Table.Builder table =
        Table.titled(text("drilled.zone.table"))
            .column("drilled.zone.reason")
            .column("common.column.top", Measure.LENGTH)
            .column("common.column.bottom", Measure.LENGTH);
    for (Zone zone : zones) {
      table.row(
          cell(zone.label()),
          cell(Measure.LENGTH.base(zone.top())),
          cell(Measure.LENGTH.base(zone.bottom())));
    }
    sheet.add(table.build(KDS.clause(shaft.socketed() ? "3.3(5)①" : "3.3(3)①")));
  }

  private void excludeClay(double top, double bottom, String reason) {
    for (Layer layer : shaft.design().ground().layers()) {
      if (layer.cohesive()) {
        exclude(Math.max(top, layer.top()), Math.min(bottom, layer.bottom()), reason);
      }
    }
  }

  private void exclude(double top, double bottom, String reason) {
    double from = Math.max(Depths.snap(top), pile.shaftTop());
    double to = Math.min(Depths.snap(bottom), pile.tipDepth());
    for (Zone taken : zones()) {
      addIfAny(from, Math.min(to, taken.top()), reason);
      from = Math.max(from, taken.bottom());
    }
    addIfAny(from, to, reason);
    zones.sort(Comparator.comparingDouble(Zone::top));
  }

  private void addIfAny(double top, double bottom, String reason) {
    if (bottom > top) {
      zones.add(new Zone(top, bottom, text(reason)));
    }
  }
}
