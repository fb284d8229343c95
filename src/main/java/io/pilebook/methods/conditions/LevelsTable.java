package io.pilebook.methods.conditions;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Cell;
import io.pilebook.calc.Chapter;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Table;
import io.pilebook.calc.expression.Variable;
import io.pilebook.model.Depths;
import io.pilebook.model.Design;
import io.pilebook.model.LevelKeys;
import io.pilebook.model.Levels;
import io.pilebook.model.PileKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.units.Measure;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * States where the pile stands: the levels, what was dug or scoured away, and how its length came
 * about.
 */
final class LevelsTable {
  private LevelsTable() {}

  static void write(Design design, Sheet sheet) {
    Levels levels = design.levels();
    Fields given = levels.given();
    sheet.section(Chapter.GROUND, text("levels.title"));
    if (levels.removed() > 0) {
      boolean scoured =
          given
              .given(LevelKeys.SCOUR)
              .filter(scour -> Depths.snap(scour.value()) >= levels.removed())
              .isPresent();
      sheet.note(
          text(
              scoured ? "levels.scoured" : "levels.excavated",
              Measure.LENGTH.base(levels.removed())));
      sheet.note(text("levels.surface"));
    } else if (given.has(LevelKeys.EXCAVATION) && design.pile().headDepth() > 0) {
      sheet.note(text("levels.narrow"));
    }
    if (given.hasSection(LevelKeys.EMBEDMENT)) {
      sheet.note(
          text(
              "levels.embedment",
              given.get(LevelKeys.EMBEDMENT_SOIL).label(),
              given.get(LevelKeys.EMBEDMENT_LENGTH),
              design.fields().get(PileKeys.LENGTH)));
    }
    levels.head().ifPresent(level -> publish("head", level, sheet));
    levels.tip().ifPresent(level -> publish("tip", level, sheet));
    if (levels.removed() > 0 || given.has(LevelKeys.ELEVATION)) {
      sheet.add(table(design));
    }
  }

  private static void publish(String place, double level, Sheet sheet) {
    sheet.publish(
        "levels." + place, Variable.of("EL", "levels.place." + place, Measure.LENGTH.base(level)));
  }

  private static Table table(Design design) {
    Levels levels = design.levels();
    Table.Builder table =
        Table.titled(text("levels.title"))
            .column("levels.column.place")
            .column("levels.column.level", Measure.LENGTH)
            .column("levels.column.logged", Measure.LENGTH)
            .column("levels.column.depth", Measure.LENGTH);
    Map<String, Double> depths = new LinkedHashMap<>(Map.of("borehole", 0.0));
    if (levels.removed() > 0) {
      depths.put("surface", levels.removed());
    }
    depths.put("head", design.pile().headDepth() + levels.removed());
    depths.put("tip", design.pile().tipDepth() + levels.removed());
    depths.forEach(
        (place, depth) ->
            table.row(
                cell(text("levels.place." + place)),
                levels.at(depth).map(LevelsTable::metres).orElse(Cell.NONE),
                metres(depth),
                levels.removed() > 0 ? metres(levels.belowSurface(depth)) : Cell.NONE));
    return table.build().withoutEmptyColumns();
  }

  private static Cell metres(double length) {
    return cell(Measure.LENGTH.base(length));
  }
}
