package io.pilebook.project;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Chapter;
import io.pilebook.calc.NotChecked;
import io.pilebook.calc.Sheet;
import io.pilebook.input.DesignFile;
import io.pilebook.input.ProjectSettings;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Keys;
import io.pilebook.model.keys.Problems;
import io.pilebook.model.keys.Schema;
import io.pilebook.text.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The engineer's statements on items that the calculation leaves unchecked. */
final class Declarations {
  static final Keys KEYS = new Keys("declarations");

  private static final Key<List<Fields>> ALL = KEYS.items("declarations", 100);
  private static final Key<String> ID = KEYS.text("declarations[]." + Schema.ID);
  private static final Key<String> ELSEWHERE = KEYS.text("declarations[].elsewhere");
  private static final Key<String> NOT_APPLICABLE = KEYS.text("declarations[].not_applicable");

  /** They answer "does it apply?" either way, and name no place and no reason. */
  private static final Pattern NO_STATEMENT =
      Pattern.compile("(?i)true|false|yes|no|null|예|아니[요오]|[~-]?");

  private Declarations() {}

  /** Declared items stay in the list of those not checked, so no verdict can change. */
  static Calculation apply(DesignFile.Variant variant, Calculation calculation) {
    Problems problems = new Problems();
    Map<String, NotChecked.Declaration> byId = new HashMap<>();
    Sheet sheet = Sheet.continuing(calculation);
    sheet.section(Chapter.CONDITIONS, Text.EMPTY);
    for (Fields row : variant.fields().items(ALL)) {
      problems.run(
          () -> {
            String id = row.get(ID);
            if (byId.put(id, read(row)) != null) {
              throw row.refusal(ID, "declarations.twice", id);
            }
            // A project's defaults serve every design, and most have no such item.
            if (!variant
                .sources()
                .locate(row.location())
                .file()
                .endsWith(ProjectSettings.FILE_NAME)) {
              unmatched(id, calculation).ifPresent(sheet::warn);
            }
          });
    }
    problems.throwIfAny();
    return sheet.finish().declaring(item -> Optional.ofNullable(byId.get(item.id())));
  }

  private static NotChecked.Declaration read(Fields row) {
    if (row.has(ELSEWHERE) == row.has(NOT_APPLICABLE)) {
      throw row.refusal(ID, "declarations.one_of", row.get(ID));
    }
    boolean elsewhere = row.has(ELSEWHERE);
    Key<String> key = elsewhere ? ELSEWHERE : NOT_APPLICABLE;
    String statement = row.get(key).strip();
    if (NO_STATEMENT.matcher(statement).matches()) {
      throw row.refusal(key, "declarations.no_statement", statement);
    }
    return new NotChecked.Declaration(
        elsewhere
            ? NotChecked.Declaration.Kind.ELSEWHERE
            : NotChecked.Declaration.Kind.NOT_APPLICABLE,
        Text.literal(statement));
  }

  private static Optional<Text> unmatched(String id, Calculation calculation) {
    List<String> ids = calculation.notChecked().stream().map(NotChecked::id).distinct().toList();
    if (ids.contains(id)) {
      return Optional.empty();
    }
    if (calculation.checks().stream().anyMatch(check -> check.isPartOf(id))) {
      return Optional.of(text("declarations.checked.advice", id));
    }
    return Optional.of(
        ids.isEmpty()
            ? text("declarations.needless.advice", id)
            : text("declarations.unknown.advice", id, ids));
  }
}
