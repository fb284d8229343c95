package io.pilebook.report;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Block;
import io.pilebook.calc.Calculation;
import io.pilebook.calc.Chapter;
import io.pilebook.calc.Citation;
import io.pilebook.calc.Section;
import io.pilebook.calc.Source;
import io.pilebook.calc.Verification;
import io.pilebook.report.flow.Flow;
import io.pilebook.report.flow.Markup;
import io.pilebook.report.flow.Phrases;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a report cites: the codes among its design conditions, and the rest as references. */
final class Bibliography {
  /** What a reference has around a code's number and title. */
  private static final Pattern ISSUER = Pattern.compile("^.*?(?=KDS )|\\.$");

  private final Flow flow;
  private final Phrases phrases;
  private final List<Source> codes;
  private final List<Source> references;

  Bibliography(Report report, List<Section> printed, Flow flow) {
    this.flow = flow;
    this.phrases = flow.phrases();
    Calculation calculation = report.calculation();
    Stream<Citation> citations =
        Stream.of(
                printed.stream().flatMap(section -> section.blocks().stream()),
                calculation.remarks().stream(),
                calculation.checks().stream())
            .<Block>flatMap(blocks -> blocks)
            .map(Block::citation)
            .filter(Objects::nonNull);
    List<Source> sources =
        Stream.concat(
                citations, Appendices.verifications(report).stream().map(Verification::citation))
            .map(Citation::source)
            .distinct()
            .toList();
    boolean listed = printed.stream().anyMatch(section -> section.chapter() == Chapter.CONDITIONS);
    this.codes =
        sources.stream()
            .filter(source -> listed && name(source).startsWith("KDS "))
            .sorted(Comparator.comparing(this::name))
            .toList();
    this.references = sources.stream().filter(source -> !codes.contains(source)).toList();
  }

  private String name(Source source) {
    return phrases.wording().plain(source.shortName());
  }

  void codes() {
    if (!codes.isEmpty()) {
      flow.section(text("report.codes"));
      flow.pairs(
          names(codes).stream()
              .map(name -> Markup.of(ISSUER.matcher(name.plain()).replaceAll("")))
              .toList());
    }
  }

  boolean hasReferences() {
    return !references.isEmpty();
  }

  void references() {
    flow.list(names(references), "[", "]");
  }

  /** Hands on what is unverified or out of date in the sources. */
  void caveats() {
    Stream.concat(codes.stream(), references.stream())
        .forEach(source -> source.fullName().caveat().ifPresent(flow.caveats()::addGeneral));
  }

  private List<Markup> names(List<Source> sources) {
    return sources.stream().map(source -> phrases.of(source.fullName())).toList();
  }
}
