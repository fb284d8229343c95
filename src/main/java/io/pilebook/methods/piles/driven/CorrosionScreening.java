package io.pilebook.methods.piles.driven;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Table;
import io.pilebook.calc.expression.Relation;
import io.pilebook.model.Design;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Key;
import io.pilebook.text.Text;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The signs that ground or water may attack a pile (KDS 2.1(7)). They warn, and fail nothing. */
final class CorrosionScreening {
  /** A measurement is a sign when it stands in this relation to the limit. */
  private record Sign(Key<Amount> key, Relation relation, Amount limit, boolean ofWater) {}

  private static final List<Sign> SIGNS =
      List.of(
          new Sign(RuleKeys.RESISTIVITY, Relation.AT_MOST, LabValue.RESISTIVITY.of(2000), false),
          new Sign(RuleKeys.PH, Relation.AT_MOST, Measure.NUMBER.base(5.5), false),
          new Sign(RuleKeys.SULFATE, Relation.AT_LEAST, LabValue.CONCENTRATION.of(1000), false),
          new Sign(
              RuleKeys.WATER_CHLORIDE, Relation.AT_LEAST, LabValue.CONCENTRATION.of(500), true),
          new Sign(RuleKeys.WATER_SULFATE, Relation.AT_LEAST, LabValue.CONCENTRATION.of(500), true),
          new Sign(RuleKeys.WATER_PH, Relation.AT_MOST, Measure.NUMBER.base(5.5), true));

  private CorrosionScreening() {}

  static void write(Design design, Sheet sheet) {
    Fields fields = design.fields();
    boolean wet = design.ground().waterTable() < design.pile().tipDepth();
    List<String> missing =
        SIGNS.stream()
            .filter(sign -> !fields.has(sign.key()) && (wet || !sign.ofWater()))
            .map(sign -> sign.key().path())
            .toList();
    Citation clause = KDS.clause("2.1(7)");
    sheet.section(Chapter.RULES, text("driven.corrosion.title"));
    if (!missing.isEmpty()) {
      sheet.notChecked("driven.corrosion", text("driven.corrosion.title"), missing);
    }
    List<Sign> measured = SIGNS.stream().filter(sign -> fields.has(sign.key())).toList();
    List<Text> found = new ArrayList<>();
    if (!measured.isEmpty()) {
      sheet.add(table(measured, fields).build(clause));
      measured.stream()
          .filter(sign -> shows(sign, fields))
          .forEach(sign -> found.add(sign.key().label()));
    }
    if (fields.has(RuleKeys.RESISTIVITY)) {
      sheet.departure(text("driven.corrosion.resistivity"), clause);
    }
    List<RuleKeys.Hazard> hazards = fields.items(RuleKeys.HAZARDS);
    hazards.stream()
        .distinct()
        .forEach(
            hazard ->
                found.add(
                    text(
                        "driven.choice.ground.chemistry.hazards."
                            + hazard.name().toLowerCase(Locale.ROOT))));
    if (!found.isEmpty()) {
      sheet.warn(text("driven.corrosion.found", found));
    } else if (missing.isEmpty()) {
      sheet.note(text("driven.corrosion.clear"), clause);
    }
    if (hazards.contains(RuleKeys.Hazard.CHEMICAL_WASTE)) {
      sheet.remark(text("driven.corrosion.analysis"), clause);
    }
  }

  private static boolean shows(Sign sign, Fields fields) {
    return sign.relation().holds(fields.get(sign.key()).value(), sign.limit().value());
  }

  private static Table.Builder table(List<Sign> signs, Fields fields) {
    Table.Builder table =
        Table.titled(text("driven.corrosion.title"))
            .column("driven.corrosion.item")
            .column("driven.corrosion.measured")
            .column("driven.corrosion.limit")
            .column("driven.corrosion.applies");
    for (Sign sign : signs) {
      boolean shows = shows(sign, fields);
      table.row(
          List.of(
              cell(sign.key().label()),
              cell(fields.get(sign.key())),
              cell(text("driven.corrosion.bound", sign.relation().sign(), sign.limit())),
              cell(text(shows ? "common.yes" : "common.no"))),
          shows);
    }
    return table;
  }
}
