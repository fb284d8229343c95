package io.pilebook.methods.conditions;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.figure.BoreholeLog;
import io.pilebook.model.BlowCount;
import io.pilebook.model.Design;
import io.pilebook.model.Ground;
import io.pilebook.model.GroundKeys;
import io.pilebook.model.Layer;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.Pile;
import io.pilebook.model.PileKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.text.Text;
import io.pilebook.units.Amount;
import java.util.ArrayList;
import java.util.List;

/** The pile in its borehole log, as figure data. */
final class LogFigure {
  private LogFigure() {}

  static BoreholeLog of(Design design, List<BoreholeLog.Zone> zones) {
    Ground ground = design.ground();
    Pile pile = design.pile();
    Fields fields = design.fields();
    boolean belled = pile.castInPlace();
    BoreholeLog.Shaft shaft =
        new BoreholeLog.Shaft(
            pile.headDepth(),
            pile.tipDepth(),
            pile.diameter(),
            fields
                .given(PileKeys.BELL_DIAMETER)
                .filter(unused -> belled)
                .map(Amount::value)
                .orElse(pile.diameter()),
            fields
                .given(PileKeys.BELL_HEIGHT)
                .filter(unused -> belled)
                .map(Amount::value)
                .orElse(0.0),
            text(
                "conditions.log.pile", fields.get(PileKeys.DIAMETER), fields.get(PileKeys.LENGTH)));
    double cap = fields.get(GroundKeys.REFUSAL_CAP).value();
    List<BoreholeLog.Reading> readings =
        fields.items(GroundKeys.SPT).stream()
            .map(
                row -> {
                  BlowCount count = row.get(GroundKeys.SPT_N);
                  return new BoreholeLog.Reading(
                      design.levels().belowSurface(row.get(GroundKeys.SPT_DEPTH).value()),
                      count.n(cap),
                      count.refusal(),
                      count.logged());
                })
            .filter(reading -> reading.depth() >= 0)
            .toList();
    return new BoreholeLog(
        text("conditions.log.caption"),
        ground.layers().stream().map(LogFigure::stratum).toList(),
        Double.isFinite(ground.waterTable()) ? ground.waterTable() : null,
        shaft,
        readings,
        zones);
  }

  private static BoreholeLog.Stratum stratum(Layer layer) {
    Fields fields = layer.fields();
    List<Text> facts = new ArrayList<>();
    fields.given(LayerKeys.SU).ifPresent(su -> facts.add(text("conditions.log.su", su)));
    fields
        .given(LayerKeys.FRICTION_ANGLE)
        .ifPresent(angle -> facts.add(text("conditions.log.friction", angle)));
    fields.given(LayerKeys.QU).ifPresent(qu -> facts.add(text("conditions.log.qu", qu)));
    return new BoreholeLog.Stratum(
        layer.top(),
        layer.bottom(),
        layer.label(),
        BoreholeLog.Hatch.valueOf(layer.soil().name()),
        layer.profile().bands().stream()
            .map(band -> new BoreholeLog.Band(band.top(), band.bottom(), band.n()))
            .toList(),
        text("common.literal", facts));
  }
}
