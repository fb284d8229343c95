package io.pilebook.methods.codes.kds241211_2021;

import static io.pilebook.model.CaseType.CR;
import static io.pilebook.model.CaseType.DC;
import static io.pilebook.model.CaseType.DW;
import static io.pilebook.model.CaseType.EH;
import static io.pilebook.model.CaseType.EL;
import static io.pilebook.model.CaseType.ES;
import static io.pilebook.model.CaseType.EV;
import static io.pilebook.model.CaseType.PS;
import static io.pilebook.model.CaseType.SH;

import io.pilebook.methods.codes.CaseTable;
import io.pilebook.methods.codes.CombinationKeys;
import io.pilebook.model.CaseType;
import io.pilebook.model.SumChoices;
import io.pilebook.model.keys.Fields;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** KDS 24 12 11 table 4.1-2: each type of permanent load with its largest and its least factor. */
record PermanentFactors(CaseTable cases, double eta) {
  static SumChoices of(CaseTable cases, Fields design, double eta, boolean strengthFour) {
    PermanentFactors table = new PermanentFactors(cases, eta);
    double structure = strengthFour ? 1.50 : 1.25;
    List<SumChoices> parts =
        new ArrayList<>(List.of(table.row(DC, structure, 0.90), table.row(DW, 1.50, 0.65)));
    if (cases.has(EH)) {
      boolean active =
          design.get(CombinationKeys.EARTH_PRESSURE) == CombinationKeys.EarthPressure.ACTIVE;
      parts.add(table.row(EH, active ? 1.50 : 1.35, 0.90));
    }
    if (cases.has(EV)) {
      parts.add(
          switch (design.get(CombinationKeys.VERTICAL_EARTH)) {
            case ABUTMENT -> table.row(EV, 1.35, 1.00);
            case RIGID_CULVERT -> table.row(EV, 1.30, 0.90);
            case FRAME -> table.row(EV, 1.35, 0.90);
            case FLEXIBLE_CULVERT -> table.row(EV, 1.95, 0.90);
            case STEEL_BOX -> table.row(EV, 1.50, 0.90);
          });
    }
    parts.add(table.row(ES, 1.50, 0.75));
    if (!strengthFour) {
      parts.add(table.row(EL, 1, 1));
      Stream.of(PS, CR, SH)
          .filter(cases::has)
          .forEach(
              type ->
                  parts.add(
                      switch (design.get(CombinationKeys.RESTRAINTS)) {
                        case EFFECTIVE -> table.row(type, 1, 1);
                        case GROSS -> table.row(type, 0.5, 0.5);
                        case SEGMENTAL ->
                            type == PS ? table.row(type, 1, 1) : table.row(type, structure, 0.90);
                      }));
    }
    return SumChoices.all(parts);
  }

  /** KDS 24 10 11 1.3.2: η goes on the largest factor, and 1/η, at most 1, on the least. */
  private SumChoices row(CaseType type, double largest, double least) {
    return cases.permanent(type, largest * eta, least * Math.min(1, 1 / eta));
  }
}
