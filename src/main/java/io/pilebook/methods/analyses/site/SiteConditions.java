package io.pilebook.methods.analyses.site;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Relation;
import io.pilebook.methods.contact.Overburden;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.Design;
import io.pilebook.model.DocumentKeys;
import io.pilebook.model.Layer;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.LevelKeys;
import io.pilebook.model.Levels;
import io.pilebook.model.PileKeys;
import io.pilebook.model.Slice;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Problems;
import io.pilebook.text.Text;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Pattern;

/** Lists what the site may do to the foundation, and the inputs cannot tell. */
public final class SiteConditions {
  /** In m. A head below this is under a basement or a deep cut; the bound is ours. */
  private static final double DEEP_HEAD = 4;

  /**
   * Clay or silt under this strength in kPa, or without one under this N, may be squeezed sideways.
   */
  private static final double SOFT_STRENGTH = 50;

  private static final double SOFT_BLOWS = 8;
  private static final Pattern ABUTMENT = Pattern.compile("(?i)교대|abutment");

  private SiteConditions() {}

  /**
   * @param resistance writes the pile's nominal resistance in a design, and returns it in kN
   */
  public static void check(
      Design design, BiFunction<Design, Sheet, Double> resistance, Sheet sheet) {
    Fields fields = design.fields();
    embedment(design, sheet);
    if (!fields.has(LevelKeys.EXCAVATION)
        && design.pile().headDepth() > DEEP_HEAD
        && feelsOverburden(design, resistance)) {
      sheet.notChecked(
          "excavation",
          text("levels.excavation", fields.get(PileKeys.HEAD_DEPTH)),
          LevelKeys.EXCAVATION.path());
    }
    if (design.structure().isBridge() && !fields.has(LevelKeys.SCOUR)) {
      sheet.notChecked("scour", text("levels.scour"), LevelKeys.SCOUR.path());
    }

    List<Text> soft =
        design.shaftSlices().stream()
            .map(Slice::layer)
            .distinct()
            .filter(SiteConditions::isSoft)
            .map(Layer::label)
            .distinct()
            .toList();
    if (!soft.isEmpty() && retainsFill(fields)) {
      sheet.notChecked("lateral_movement", text("levels.lateral_movement", soft));
    }
  }

  private static void embedment(Design design, Sheet sheet) {
    design
        .levels()
        .given()
        .given(LevelKeys.EMBEDMENT_SOIL)
        .ifPresent(
            wanted -> {
              sheet.publish("pile.length", Inputs.required(design.fields(), PileKeys.LENGTH, "L"));
              if (!Levels.serves(design.bearingLayer().soil(), wanted)) {
                sheet.warn(text("levels.passed", wanted.label(), design.bearingLayer().label()));
              }
            });
  }

  private static boolean feelsOverburden(
      Design design, BiFunction<Design, Sheet, Double> resistance) {
    boolean consolidates =
        design.ground().layers().stream()
            .anyMatch(layer -> layer.cohesive() && layer.bottom() > design.pile().tipDepth());
    if (consolidates && design.fields().hasSection("settlement")) {
      return true;
    }
    Sheet steps = new Sheet();
    double standing = resistance.apply(design, steps);
    return Overburden.isUsedIn(steps.finish())
        || new Problems()
            .attempt(
                () ->
                    resistance.apply(
                        design.with(LevelKeys.EXCAVATION, LevelKeys.Excavation.WIDE), Sheet.SCRAP))
            .map(dug -> Relation.LESS.holds(dug, standing))
            .orElse(true);
  }

  private static boolean retainsFill(Fields fields) {
    return fields.hasSection("ground.embankment")
        || fields
            .given(DocumentKeys.TITLE)
            .filter(title -> ABUTMENT.matcher(title).find())
            .isPresent();
  }

  private static boolean isSoft(Layer layer) {
    Fields fields = layer.fields();
    return layer.cohesive()
        && fields
            .given(LayerKeys.SU)
            .map(su -> su.value() < SOFT_STRENGTH)
            .orElseGet(
                () ->
                    !fields.has(LayerKeys.N)
                        || layer.blows(layer.top(), layer.bottom()) < SOFT_BLOWS);
  }
}
