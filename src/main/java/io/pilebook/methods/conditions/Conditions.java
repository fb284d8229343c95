package io.pilebook.methods.conditions;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.Table;
import io.pilebook.methods.basis.DesignBasis;
import io.pilebook.methods.codes.Sources;
import io.pilebook.model.Design;
import io.pilebook.model.GroupKeys;
import io.pilebook.model.Loading;
import io.pilebook.model.PileKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Key;
import io.pilebook.units.Measure;

/** Restates the inputs, so that the report stands without its source file. */
public final class Conditions {
  private Conditions() {}

  /** Runs after the resistance is known, since the drawing shows the zones that it leaves out. */
  public static void write(
      Design design, Loading all, UnusedInputs inputs, LogFigure.Found found, Sheet sheet) {
    basis(design, sheet);
    LoadTables.write(design, all, sheet);
    if (design.hasGround()) {
      LevelsTable.write(design, sheet);
      LayerTables.write(design.ground(), inputs, sheet);
      EstimateTables.write(design.ground(), sheet);
      sheet.section(Chapter.GROUND, text("conditions.log.title"));
      sheet.figure(LogFigure.of(design, found), null);
    }
    pile(design, inputs, sheet);
  }

  private static void basis(Design design, Sheet sheet) {
    sheet.section(Chapter.CONDITIONS, text("conditions.basis.title"));
    if (design.hasGround()) {
      String basis = DesignBasis.of(design).term("factored", "allowable");
      sheet.note(text("conditions.basis." + basis, design.pile().type().label()));
      sheet.note(
          text(design.pile().hasBody() ? "conditions.basis.slices" : "conditions.basis.depths"));
      sheet.remark(text("conditions.remark.load_test"), Sources.KDS_ALLOWABLE.clause("4.1.1.3(3)"));
      sheet.remark(
          text("conditions.remark.test_count"), Sources.KDS_ALLOWABLE.clause("4.1.5.5(4)"));
    }
  }

  private static void pile(Design design, UnusedInputs inputs, Sheet sheet) {
    sheet.section(Chapter.PILE, text("conditions.pile.title"));
    Table.Builder table =
        Table.titled(text("conditions.pile.title"))
            .column("conditions.item")
            .column("conditions.value");
    for (Key<?> key : inputs.keys()) {
      if (key.equals(GroupKeys.ROWS) || key.equals(GroupKeys.COLUMNS)) {
        continue;
      }
      if (key.equals(PileKeys.HEAD_DEPTH) && design.hasGround() && design.levels().removed() > 0) {
        // From the design surface, like the tip and the layers; it is typed from the original one.
        table.row(cell(key.label()), cell(Measure.LENGTH.base(design.pile().headDepth())));
      } else if (key.scope().isEmpty()
          && inputs.counts(design.fields(), key)
          && (key.path().startsWith("pile.") || key.path().startsWith("group."))) {
        InputCells.of(design.fields(), key).ifPresent(value -> table.row(cell(key.label()), value));
      }
    }
    if (design.hasGround()) {
      table.row(
          cell(text("common.tip.depth")), cell(Measure.LENGTH.base(design.pile().tipDepth())));
    }
    Fields fields = design.fields();
    if (fields.has(GroupKeys.ROWS) || fields.has(GroupKeys.COLUMNS)) {
      table.row(
          cell(text("conditions.pile.grid")),
          cell(
              fields.given(GroupKeys.ROWS).orElse(1)
                  + "×"
                  + fields.given(GroupKeys.COLUMNS).orElse(1)));
    }
    design
        .group()
        .ifPresent(group -> table.row(cell(text("conditions.pile.count")), cell(group.count())));
    sheet.add(table.build());
  }
}
