package io.pilebook.model;

import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Problems;
import io.pilebook.units.Amount;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * One unfactored load.
 *
 * @param family cases of one family are alternatives; a case that names none is its own
 * @param actions at the underside of the cap
 * @param pileReactions in kN, if an analysis of the mat gave them; else empty
 */
public record LoadCase(
    String name,
    String family,
    Optional<CaseType> type,
    CaseForces actions,
    List<Double> pileReactions,
    Fields fields) {
  /** The cases of a design, whose shears act {@code height} above the underside of the cap. */
  static List<LoadCase> from(Fields design, double height) {
    Set<String> names = new HashSet<>();
    Map<String, Optional<CaseType>> families = new HashMap<>();
    return Problems.each(
        design.items(LoadCaseKeys.CASES),
        fields -> {
          LoadCase read = of(fields, height);
          if (!names.add(read.name)) {
            throw fields.refusal(LoadCaseKeys.NAME, "model.load.repeated", read.name);
          }
          if (!families.computeIfAbsent(read.family, unused -> read.type).equals(read.type)) {
            throw fields.refusal(LoadCaseKeys.TYPE, "loads.case.family", read.family);
          }
          return read;
        });
  }

  static LoadCase of(Fields fields, double height) {
    String name = fields.get(LoadCaseKeys.NAME);
    List<Double> onPiles =
        fields.items(LoadCaseKeys.PILE_REACTIONS).stream().map(Amount::value).toList();
    CaseForces typed =
        new CaseForces(
            Load.axialOf(fields, LoadCaseKeys.AXIAL, onPiles),
            Math.abs(fields.get(LoadCaseKeys.SHEAR).value()),
            fields.get(LoadCaseKeys.SHEAR_X).value(),
            fields.get(LoadCaseKeys.SHEAR_Y).value(),
            fields.get(LoadCaseKeys.MOMENT_X).value(),
            fields.get(LoadCaseKeys.MOMENT_Y).value());
    if (fields.has(LoadCaseKeys.SHEAR)
        && (fields.has(LoadCaseKeys.SHEAR_X) || fields.has(LoadCaseKeys.SHEAR_Y))) {
      throw fields.refusal(LoadCaseKeys.SHEAR, "model.load.two_shears", name);
    }
    if (height > 0 && typed.bareShear() > 0) {
      throw fields.refusal(LoadCaseKeys.SHEAR, "loads.case.bare_shear", name);
    }
    boolean spectrum = fields.get(LoadCaseKeys.SPECTRUM);
    if (spectrum && !onPiles.isEmpty()) {
      throw fields.refusal(LoadCaseKeys.SPECTRUM, "loads.case.spectrum_on_piles", name);
    }
    return new LoadCase(
        name,
        fields.given(LoadCaseKeys.FAMILY).orElse(name),
        fields.given(LoadCaseKeys.TYPE),
        (spectrum ? typed.sizes() : typed).lowered(height),
        onPiles,
        fields);
  }

  public boolean is(CaseType other) {
    return type.isPresent() && type.get() == other;
  }

  public boolean isSpectrum() {
    return fields.get(LoadCaseKeys.SPECTRUM);
  }

  /** Whether a code's combinations take it with both signs. */
  public boolean reverses() {
    return isSpectrum()
        || fields
            .given(LoadCaseKeys.REVERSIBLE)
            .orElseGet(() -> type.filter(CaseType::reverses).isPresent());
  }

  /** Whether the engineer vouches that it never goes away, so that it may relieve other loads. */
  public boolean isAlwaysThere() {
    return fields.given(LoadCaseKeys.PERMANENT).orElse(false);
  }

  /** Whether it joins a drag. A case of no type is taken to, where that is the safe side. */
  boolean lasts(double factor) {
    return fields
        .given(LoadCaseKeys.PERMANENT)
        .or(() -> type.map(CaseType::lasts))
        .orElse(factor * actions.axial() > 0);
  }

  /**
   * The ways that it can act, apart from being reversed whole. A response spectrum gives sizes
   * only, so its sway along x and along y each take either sign beside its axial force.
   */
  List<LoadCase> patterns() {
    if (!isSpectrum()) {
      return List.of(this);
    }
    Map<CaseForces, LoadCase> patterns = new LinkedHashMap<>();
    for (int alongX : List.of(1, -1)) {
      for (int alongY : List.of(1, -1)) {
        String signs = "(" + (alongX > 0 ? "+" : "−") + (alongY > 0 ? "+" : "−") + ")";
        patterns.computeIfAbsent(
            actions.swayed(alongX, alongY),
            swayed -> new LoadCase(name + signs, family, type, swayed, pileReactions, fields));
      }
    }
    return List.copyOf(patterns.values());
  }
}
