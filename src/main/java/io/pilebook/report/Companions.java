package io.pilebook.report;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Chapter;
import io.pilebook.calc.NotChecked;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Relation;
import io.pilebook.model.DocumentKeys;
import io.pilebook.model.PileKeys;
import io.pilebook.model.keys.Key;
import io.pilebook.text.Text;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.List;
import java.util.Optional;

/** What the parts of one volume check for each other. */
final class Companions {
  private static final List<Key<?>> SAME_PILE =
      List.of(PileKeys.TYPE, PileKeys.MATERIAL, PileKeys.DIAMETER);

  /** The cap's edge as a foundation gives it, and as a head connection on its own does. */
  private static final List<String> EDGES =
      List.of("group.edge_distance", "head.cap.edge_distance");

  private final List<Report> parts;

  private Companions(List<Report> parts) {
    this.parts = parts;
  }

  /** The parts, each saying which of its unchecked items another part checks. */
  static List<Report> informed(List<Report> parts) {
    Companions all = new Companions(parts);
    return parts.stream()
        .map(part -> part.with(all.compared(part).declaring(item -> all.whereChecked(part, item))))
        .toList();
  }

  /** A head connection says where it differs from its foundation. */
  private Calculation compared(Report part) {
    Sheet sheet = Sheet.continuing(part.calculation());
    sheet.section(Chapter.CONDITIONS, Text.EMPTY);
    Report foundation = companion(part).filter(Companions::hasGround).orElse(part);
    Amount own = edge(part).orElse(null);
    Amount other = edge(foundation).orElse(null);
    if (own != null && other != null) {
      Object[] both = {name(foundation), Measure.SIZE.base(other.value()), own};
      if (Relation.LESS.holds(own.value(), other.value())) {
        sheet.remark(text("declarations.edge.smaller", both), null);
      } else if (Relation.GREATER.holds(own.value(), other.value())) {
        sheet.warn(text("declarations.edge.larger", both));
      }
    }
    return sheet.finish();
  }

  private static Optional<Amount> edge(Report part) {
    return EDGES.stream()
        .map(part.fields().values()::get)
        .filter(Amount.class::isInstance)
        .map(Amount.class::cast)
        .findFirst();
  }

  private Optional<NotChecked.Declaration> whereChecked(Report part, NotChecked item) {
    NotChecked.Declaration declared = item.declared();
    Optional<Report> other =
        declared == null
            ? companion(part).filter(found -> checks(found, item.id()))
            : named(declared);
    return other.map(
        found -> new NotChecked.Declaration(NotChecked.Declaration.Kind.ELSEWHERE, name(found)));
  }

  private Optional<Report> named(NotChecked.Declaration declared) {
    return parts.stream()
        .filter(part -> declared.kind() == NotChecked.Declaration.Kind.ELSEWHERE)
        .filter(
            part ->
                part.fields()
                    .given(DocumentKeys.NUMBER)
                    .map(Text::literal)
                    .equals(Optional.of(declared.statement())))
        .findFirst();
  }

  /**
   * A foundation and the head connection of the same pile. With a third part of that pile, nothing
   * says which two belong together, so the engineer must.
   */
  private Optional<Report> companion(Report part) {
    List<Report> alike =
        parts.stream()
            .filter(other -> SAME_PILE.stream().allMatch(key -> same(key, part, other)))
            .toList();
    return alike.stream()
        .filter(other -> alike.size() == 2 && hasGround(other) != hasGround(part))
        .findFirst();
  }

  private static boolean same(Key<?> key, Report one, Report other) {
    return one.fields().find(key).equals(other.fields().find(key));
  }

  private static boolean hasGround(Report part) {
    return part.fields().hasSection("ground");
  }

  private static boolean checks(Report part, String id) {
    return part.calculation().checks().stream()
            .anyMatch(check -> check.isPartOf(id) && check.load() != null)
        && part.calculation().notChecked().stream().noneMatch(item -> item.id().equals(id));
  }

  private Text name(Report part) {
    Text ordinal = text("report.volume.part", Integer.toString(parts.indexOf(part) + 1));
    return part.fields()
        .given(DocumentKeys.NUMBER)
        .map(number -> text("declarations.numbered_part", ordinal, number))
        .orElse(text("declarations.part", ordinal));
  }
}
