package io.pilebook.site.archive;

import io.pilebook.calc.Check;
import io.pilebook.calc.PrintedCheck;
import io.pilebook.calc.Section;
import io.pilebook.model.Design;
import io.pilebook.model.DocumentKeys;
import io.pilebook.model.PileKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.project.Outcome;
import io.pilebook.prose.Prose;
import io.pilebook.site.archive.Summary.Fact;
import io.pilebook.studies.footings.FootingResult;
import io.pilebook.studies.footings.Schedule;
import io.pilebook.text.Wording;
import io.pilebook.units.Measure;
import io.pilebook.units.UnitSystem;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jsoup.Jsoup;

/** Boils an outcome down to its {@link Summary}. */
public final class Summariser {
  private Summariser() {}

  public static Summary.Kind kindOf(Outcome outcome) {
    if (!outcome.isPlainPage()) {
      return Summary.Kind.DESIGN;
    }
    return outcome.fields().get(DocumentKeys.VOLUME) ? Summary.Kind.VOLUME : Summary.Kind.PAGE;
  }

  public static Summary of(Outcome outcome, List<String> downloads) {
    Fields fields = outcome.fields();
    Map<Fact, String> facts = new EnumMap<>(Fact.class);
    facts.put(Fact.TITLE, outcome.title());
    fields.given(DocumentKeys.PROJECT).ifPresent(project -> facts.put(Fact.PROJECT, project));
    fields.given(DocumentKeys.NUMBER).ifPresent(number -> facts.put(Fact.NUMBER, number));
    revision(fields).ifPresent(revision -> facts.put(Fact.REVISION, revision));
    fields.given(DocumentKeys.DATE).ifPresent(date -> facts.put(Fact.DATE, date.toString()));
    fields.given(PileKeys.TYPE).ifPresent(type -> facts.put(Fact.PILE_TYPE, type.id()));
    outcome
        .design()
        .filter(design -> !outcome.isPlainPage())
        .ifPresent(design -> facts.put(Fact.PILE_SIZE, size(design, outcome)));
    outcome
        .calculation()
        .governing()
        .ifPresent(check -> governing(check, outcome.wording(), facts));
    if (!outcome.calculation().outstanding().isEmpty()) {
      facts.put(Fact.NOT_CHECKED, Integer.toString(outcome.calculation().outstanding().size()));
    }
    facts.put(Fact.WORDS, words(outcome));
    return new Summary(
        outcome.source(),
        kindOf(outcome),
        outcome.verdict(),
        outcome.wording().language(),
        fields.items(DocumentKeys.TAGS),
        downloads,
        facts);
  }

  private static Optional<String> revision(Fields fields) {
    List<Fields> revisions = fields.items(DocumentKeys.REVISIONS);
    return fields
        .given(DocumentKeys.REVISION)
        .or(
            () ->
                revisions.isEmpty()
                    ? Optional.empty()
                    : revisions.get(revisions.size() - 1).given(DocumentKeys.REVISION_NAME));
  }

  private static void governing(Check check, Wording wording, Map<Fact, String> facts) {
    facts.put(
        Fact.GOVERNING,
        wording.plain(check.footing() == null ? check.title() : check.placedTitle()));
    facts.put(Fact.LOAD, Objects.requireNonNullElse(check.load(), ""));
    PrintedCheck.of(check, wording.units())
        .ratio()
        .ifPresent(ratio -> facts.put(Fact.RATIO, ratio.rounded().toPlainString()));
  }

  private static String size(Design design, Outcome outcome) {
    Fields fields = design.fields();
    List<String> parts = new ArrayList<>();
    fields.given(PileKeys.DIAMETER).ifPresent(diameter -> parts.add(diameter.print(UnitSystem.SI)));
    if (!outcome.footings().isEmpty()) {
      DoubleSummaryStatistics lengths =
          outcome.footings().stream().mapToDouble(FootingResult::length).summaryStatistics();
      String longest = Measure.LENGTH.base(lengths.getMax()).print(UnitSystem.SI);
      parts.add(
          lengths.getMin() < lengths.getMax()
              ? Measure.LENGTH.base(lengths.getMin()).digits(UnitSystem.SI) + "–" + longest
              : longest);
      parts.add(Integer.toString(new Schedule(outcome.footings()).piles()));
      return String.join(" × ", parts);
    }
    fields.given(PileKeys.LENGTH).ifPresent(length -> parts.add(length.print(UnitSystem.SI)));
    if (design.pileCount() > 1) {
      parts.add(Integer.toString(design.pileCount()));
    }
    return String.join(" × ", parts);
  }

  /** What the engineer wrote: the text, and every input that is a name, a remark or a choice. */
  private static String words(Outcome outcome) {
    Set<String> words = new LinkedHashSet<>();
    outcome.prose().parts().forEach(part -> words.add(Jsoup.parseBodyFragment(part.html()).text()));
    for (Prose.Embed embed : outcome.prose().embeds()) {
      if (embed instanceof Prose.Image image) {
        words.add(image.caption());
      }
    }
    Wording wording = outcome.wording();
    outcome
        .fields()
        .given(PileKeys.MATERIAL)
        .ifPresent(material -> words.add(wording.plain(material.label())));
    collect(outcome.fields(), words);
    for (Section section : outcome.calculation().sections()) {
      words.add(wording.plain(section.title()));
    }
    words.remove("");
    return String.join(" · ", words);
  }

  private static void collect(Object value, Set<String> words) {
    if (value instanceof String text) {
      words.add(text);
    } else if (value instanceof Enum<?> choice) {
      words.add(choice.name());
    } else if (value instanceof Fields fields) {
      fields.values().values().forEach(inner -> collect(inner, words));
    } else if (value instanceof List<?> items) {
      items.forEach(item -> collect(item, words));
    }
  }
}
