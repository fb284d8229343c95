package io.pilebook.verification;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Verification;
import io.pilebook.methods.Registry;
import io.pilebook.methods.catalogue.PublishedExample;
import io.pilebook.model.Design;
import io.pilebook.text.Text;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/** The published examples, each recomputed at most once in a process. */
public final class Verifications {
  private static final Map<String, ExampleFile> FILES = new ConcurrentHashMap<>();

  private Verifications() {}

  public static List<Verification> all() {
    return Registry.examples().stream().map(example -> recompute(example, any -> true)).toList();
  }

  /** The examples of a design's methods, without the results that the design does not have. */
  public static List<Verification> relevantTo(Design design, Calculation calculation) {
    Predicate<PrintedFigure> used =
        figure -> !figure.hasId() || calculation.values().containsKey(figure.result());
    return Registry.examples().stream()
        .filter(example -> example.relevant().test(design, calculation))
        .map(example -> recompute(example, used))
        .filter(example -> !example.lines().isEmpty())
        .toList();
  }

  private static Verification recompute(PublishedExample example, Predicate<PrintedFigure> wanted) {
    ExampleFile file = FILES.computeIfAbsent(example.name(), ExampleFile::new);
    return new Verification(
        Text.text("verification.example." + example.name().replace('-', '_')),
        example.citation(),
        file.figures().stream().filter(wanted).map(file::recompute).toList());
  }
}
