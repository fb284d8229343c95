package io.pilebook.methods.analyses.section;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.codes.AllowableSteel;
import io.pilebook.methods.codes.BodyStresses;
import io.pilebook.methods.codes.kds115015_2021.GeneralStresses;
import io.pilebook.methods.codes.kds241450_2018.BridgeStresses;
import io.pilebook.methods.codes.kds411900_2022.BuildingStresses;
import io.pilebook.methods.materials.SectionKeys;
import io.pilebook.methods.materials.SteelGrade;
import io.pilebook.methods.steps.Finding;
import io.pilebook.methods.steps.Inputs;
import io.pilebook.model.BodyCode;
import io.pilebook.model.PileKeys;
import io.pilebook.model.Structure;
import io.pilebook.model.StructureKeys;
import io.pilebook.model.keys.Fields;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The code whose allowable stresses the design's pile takes. */
public final class GoverningCode {
  private GoverningCode() {}

  public static BodyStresses of(Fields fields) {
    return switch (BodyCode.of(fields).orElseGet(() -> fields.get(StructureKeys.BODY_CODE))) {
      case KDS115015 -> new GeneralStresses();
      case KDS241450 -> new BridgeStresses();
      case KDS411900 -> new BuildingStresses();
    };
  }

  /** Whether the building code governs, which allows no stress to be raised. */
  public static boolean ofBuildings(Fields fields) {
    return Structure.of(fields) == Structure.BUILDING
        || BodyCode.of(fields).equals(Optional.of(BodyCode.KDS411900));
  }

  /** Null if the engineer's stress replaces it. */
  public static @Nullable Citation clause(Fields fields) {
    return fields.has(PileKeys.ALLOWABLE_STRESS) ? null : of(fields).clause();
  }

  public static List<String> missing(Fields fields) {
    return fields.has(PileKeys.ALLOWABLE_STRESS) || BodyCode.of(fields).isPresent()
        ? List.of()
        : List.of(StructureKeys.BODY_CODE.path());
  }

  /** Writes the allowable stresses of a steel pile. */
  static Finding<AllowableSteel> steel(Fields fields, Sheet sheet) {
    Optional<Variable> own = Inputs.override(fields, PileKeys.ALLOWABLE_STRESS, "f_a");
    List<String> missing = new ArrayList<>(missing(fields));
    if (own.isEmpty() && SteelGrade.yieldOf(fields).isEmpty()) {
      missing.add(SectionKeys.GRADE.path());
    }
    return Finding.unless(
        missing,
        () -> {
          sheet.section(Chapter.PILE, text("section.allowable.title"));
          Variable given = sheet.given(own.or(() -> SteelGrade.yieldOf(fields)).orElseThrow());
          return own.isPresent()
              ? AllowableSteel.withShear(given, sheet)
              : of(fields).steel(fields, given, sheet);
        });
  }
}
