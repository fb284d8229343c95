package io.pilebook.methods.piles.driven;

import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Check;
import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Relation;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.contact.Blows;
import io.pilebook.methods.contact.Tip;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.methods.steps.Missing;
import io.pilebook.model.Depths;
import io.pilebook.model.Design;
import io.pilebook.model.GroundKeys;
import io.pilebook.model.Layer;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.Pile;
import io.pilebook.model.Slice;
import io.pilebook.model.Soil;
import io.pilebook.model.keys.Fields;
import io.pilebook.text.Text;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.regex.Pattern;

/** The rules of KDS 2.1 on how far, and how hard, one pile is driven. */
final class DrivingRules {
  private static final double FIRM_PENETRATION = 3;
  private static final double SOFT_PENETRATION = 6;
  private static final double BELOW_EMBANKMENT = 3;
  private static final Amount LARGEST_PARTICLE = Measure.SIZE.base(0.15);

  /** How far a hammer may be expected to drive a pile into rock. The bounds are ours. */
  private static final double WIDTHS_IN_HARD_ROCK = 1;

  private static final double WIDTHS_IN_ROCK = 3;

  /** The code does not say where firm clay and dense sand begin. */
  private static final Amount FIRM_CLAY = Measure.STRESS.base(95);

  private static final double DENSE_SAND = 30;

  /** 점성토 (clay) ends in the same two syllables as 성토 (embankment). */
  private static final Pattern EMBANKMENT_NAME = Pattern.compile("(?i)(?<![점사])성토|embankment");

  private final Design design;
  private final Fields fields;
  private final Sheet sheet;

  DrivingRules(Design design, Sheet sheet) {
    this.design = design;
    this.fields = design.fields();
    this.sheet = sheet;
  }

  void write() {
    penetration();
    embankment();
    drivingLoad();
    rock();
  }

  private void penetration() {
    Citation clause = KDS.clause("2.1(1)");
    Pile pile = design.pile();
    boolean firm = bearsOnFirmGround();
    sheet.section(Chapter.RULES, text("driven.penetration.title"));
    sheet.note(
        design.bearingLayer().fields().has(RuleKeys.FIRM)
            ? text("driven.penetration.own")
            : text("driven.penetration.basis", FIRM_CLAY, DENSE_SAND));
    Variable embedded = Inputs.length("L_e", "driven.penetration.embedded", pile.embeddedLength());
    Variable least =
        Inputs.tabulated(
            "L_min",
            firm ? "driven.penetration.firm" : "driven.penetration.soft",
            Measure.LENGTH.base(firm ? FIRM_PENETRATION : SOFT_PENETRATION));
    sheet.add(
        Check.atLeast(
            "driven.penetration",
            text("driven.penetration.title"),
            embedded,
            sheet.given(least, clause),
            clause));
    if (pile.freeLength() > 0) {
      Variable third =
          sheet.step(
              "L_req",
              "driven.bent.least",
              Inputs.length("L_u", "driven.bent.free", pile.freeLength()).over(3),
              Measure.LENGTH,
              clause);
      sheet.add(
          Check.atLeast(
              "driven.bent_penetration", text("driven.bent.title"), embedded, third, clause));
    }
  }

  /** Ground that the inputs do not show to be firm counts as soft. */
  private boolean bearsOnFirmGround() {
    Layer layer = design.bearingLayer();
    Fields soil = layer.fields();
    if (soil.has(RuleKeys.FIRM)) {
      return soil.get(RuleKeys.FIRM);
    }
    if (layer.cohesive()) {
      return soil.has(LayerKeys.SU)
          && Relation.AT_LEAST.holds(soil.get(LayerKeys.SU).value(), FIRM_CLAY.value());
    }
    return layer.soil().isRock()
        || (soil.has(LayerKeys.N)
            && Relation.AT_LEAST.holds(Blows.loggedAtTip(design), DENSE_SAND));
  }

  private void embankment() {
    Text title = text("driven.embankment.title");
    if (!fields.has(GroundKeys.EMBANKMENT)) {
      if (fields.has(RuleKeys.PARTICLE_SIZE) || passesNamedEmbankment()) {
        sheet.notChecked("driven.embankment", title, GroundKeys.EMBANKMENT.path());
      }
      return;
    }
    Variable thickness =
        Variable.of(
            "H_f",
            GroundKeys.EMBANKMENT.label(),
            Measure.LENGTH.base(
                design.levels().belowSurface(fields.get(GroundKeys.EMBANKMENT).value())));
    if (Depths.snap(thickness.value()) <= design.pile().shaftTop()) {
      return;
    }
    Citation clause = KDS.clause("2.1(11)");
    sheet.section(Chapter.RULES, title);
    belowEmbankment(thickness, clause);
    Text particles = text("driven.embankment.particles");
    Variable largest = Inputs.tabulated("d_lim", "driven.embankment.largest", LARGEST_PARTICLE);
    Inputs.optional(fields, RuleKeys.PARTICLE_SIZE, "d_max")
        .ifPresentOrElse(
            size ->
                sheet.add(
                    Check.atMost(
                        "driven.embankment_particle_size", particles, size, largest, clause)),
            () ->
                sheet.notChecked(
                    "driven.embankment_particle_size", particles, RuleKeys.PARTICLE_SIZE.path()));
  }

  private void belowEmbankment(Variable thickness, Citation clause) {
    Variable below =
        sheet.step(
            "L_g",
            "driven.embankment.below",
            Tip.depth(design.pile()).minus(thickness),
            Measure.LENGTH);
    Layer bearing = design.bearingLayer();
    boolean competent = bearing.fields().given(RuleKeys.FIRM).orElse(bearing.soil().isRock());
    if (competent
        && Depths.snap(below.value()) >= 0
        && Relation.LESS.holds(below.value(), BELOW_EMBANKMENT)) {
      sheet.note(text("driven.embankment.waived", bearing.label()), clause);
      return;
    }
    Variable least =
        Inputs.tabulated(
            "L_g,min", "driven.embankment.least", Measure.LENGTH.base(BELOW_EMBANKMENT));
    sheet.add(
        Check.atLeast("driven.embankment_penetration", below.description(), below, least, clause));
  }

  /**
   * A pile that meets refusal higher up has neither the length nor the tip that were calculated.
   */
  private void rock() {
    double width = design.pile().diameter();
    double hard = lengthIn(Soil.HARD_ROCK);
    double all = Depths.snap(hard + lengthIn(Soil.SOFT_ROCK));
    if ((Relation.GREATER.holds(hard, WIDTHS_IN_HARD_ROCK * width)
            || Relation.GREATER.holds(all, WIDTHS_IN_ROCK * width))
        && !fields.has(RuleKeys.DRIVING_LOAD)) {
      sheet.notChecked(
          "driven.refusal",
          text("driven.refusal", Measure.LENGTH.base(all)),
          RuleKeys.DRIVING_LOAD.path());
    }
  }

  private double lengthIn(Soil soil) {
    return design.shaftSlices().stream()
        .filter(slice -> slice.soil() == soil)
        .mapToDouble(Slice::length)
        .sum();
  }

  private boolean passesNamedEmbankment() {
    return design.shaftSlices().stream()
        .flatMap(slice -> slice.layer().fields().given(LayerKeys.NAME).stream())
        .anyMatch(name -> EMBANKMENT_NAME.matcher(name).find());
  }

  private void drivingLoad() {
    Citation clause = KDS.clause("2.1(15)");
    Text title = text("driven.driving.title");
    List<String> missing = Missing.among(fields, RuleKeys.DRIVING_LOAD, RuleKeys.DRIVING_LIMIT);
    switch (missing.size()) {
      case 0 -> {
        sheet.section(Chapter.RULES, title);
        Variable load = sheet.given(Inputs.required(fields, RuleKeys.DRIVING_LOAD, "P_d"));
        Variable limit = sheet.given(Inputs.required(fields, RuleKeys.DRIVING_LIMIT, "P_d,lim"));
        sheet.add(Check.atMost("driven.driving_load", title, load, limit, clause));
      }
      case 1 -> sheet.notChecked("driven.driving_load", title, missing);
      default -> sheet.remark(text("driven.driving.remark"), KDS.clause("2.1(13)"));
    }
  }
}
