package io.pilebook.methods.piles.drilled;

import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.codes.kds115020_2016.DrilledInRock;
import io.pilebook.methods.contact.Strata;
import io.pilebook.methods.numerics.DataTable;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Depths;
import io.pilebook.model.Layer;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.PileKeys;
import io.pilebook.model.Slice;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Problems;
import io.pilebook.text.Text;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.Optional;

/** The unit tip resistance of a rock socket: that of the weakest rock within two diameters. */
final class SocketTip {
  private static final DataTable HOEK_BROWN = DataTable.load(SocketTip.class, "hoek_brown.csv");
  private static final Citation CLAUSE = KDS.clause("3.3(5)③");
  private static final double MISPRINTED_RATING = 23;

  private SocketTip() {}

  static Variable unit(ShaftGeometry shaft, Sheet sheet) {
    List<Layer> layers = shaft.belowTip(sheet).stream().map(Slice::layer).distinct().toList();
    for (Layer layer : layers) {
      if (!layer.soil().isBedrock()) {
        throw shaft.design().fields().refusal(PileKeys.LENGTH, "drilled.rock.thin", layer.label());
      }
    }
    Amount socket =
        Measure.LENGTH.base(
            Depths.snap(shaft.design().pile().tipDepth() - Strata.entry(shaft.design())));
    Amount needed = Measure.LENGTH.base(1.5 * shaft.design().pile().diameter());
    boolean deep = Relation.AT_LEAST.holds(socket.value(), needed.value());
    sheet.note(
        text(deep ? "drilled.socket.deep" : "drilled.socket.shallow", socket, needed), CLAUSE);
    if (layers.size() == 1) {
      return in(layers.get(0), "q_p", deep, sheet);
    }
    List<Variable> candidates =
        Problems.each(
            layers,
            layer -> {
              sheet.heading(text("drilled.layer", layer.number(), layer.label()));
              return in(layer, "q_p#" + layer.number(), deep, sheet);
            });
    return sheet.step(
        "q_p",
        "drilled.rock.weakest",
        Expr.min(candidates.toArray(Expr[]::new)),
        Measure.STRESS,
        CLAUSE);
  }

  private static Variable in(Layer layer, String symbol, boolean deep, Sheet sheet) {
    Fields fields = layer.fields();
    if (deep && fields.get(DrilledKeys.JOINTS) == DrilledKeys.Joints.CLOSED) {
      return DrilledInRock.intactTip(symbol, Inputs.required(fields, LayerKeys.QU, "q_u"), sheet);
    }
    Optional<Variable> ownM = Inputs.override(fields, DrilledKeys.HOEK_BROWN_M, "m");
    Optional<Variable> ownS = Inputs.override(fields, DrilledKeys.HOEK_BROWN_S, "s");
    fields.require(
        LayerKeys.QU,
        ownM.isPresent() ? DrilledKeys.HOEK_BROWN_M : DrilledKeys.ROCK_TYPE,
        ownM.isPresent() && ownS.isPresent() ? DrilledKeys.HOEK_BROWN_S : DrilledKeys.RMR);
    Citation table = KDS.table("3.3-2");
    Variable s = sheet.given(ownS.orElseGet(() -> tabulatedS(fields)), table);
    Variable m = sheet.given(ownM.orElseGet(() -> tabulatedM(fields)), table);
    if (ownM.isEmpty()
        && fields.get(DrilledKeys.ROCK_TYPE) == DrilledKeys.RockType.A
        && row(fields).number("rmr") == MISPRINTED_RATING) {
      sheet.departure(text("drilled.departure.hoek_brown"), table);
    }
    return DrilledInRock.jointedTip(
        symbol, m, s, Inputs.required(fields, LayerKeys.QU, "q_u"), sheet);
  }

  private static Variable tabulatedS(Fields layer) {
    DataTable.Row row = row(layer);
    Text description = text("drilled.hoek_brown.s", layer.get(DrilledKeys.RMR), row.number("rmr"));
    return Inputs.tabulated("s", description, Measure.FACTOR.base(row.number("s")));
  }

  private static Variable tabulatedM(Fields layer) {
    DataTable.Row row = row(layer);
    String type = layer.get(DrilledKeys.ROCK_TYPE).name();
    Text description = text("drilled.hoek_brown.m", type, row.number("rmr"));
    return Inputs.tabulated("m", description, Measure.FACTOR.base(row.number(type)));
  }

  /** The row at or below the rating; the table runs from the best rock down. */
  private static DataTable.Row row(Fields layer) {
    double rating = layer.get(DrilledKeys.RMR).value();
    return HOEK_BROWN.rows().stream()
        .filter(row -> row.number("rmr") <= rating)
        .findFirst()
        .orElseThrow(() -> layer.refusal(DrilledKeys.RMR, "drilled.rmr.range"));
  }
}
