package io.pilebook.verification;

import io.pilebook.calc.Block;
import io.pilebook.calc.Calculation;
import io.pilebook.calc.Verification;
import io.pilebook.calc.expression.Symbol;
import io.pilebook.calc.expression.Variable;
import io.pilebook.input.DesignFile;
import io.pilebook.input.DesignReader;
import io.pilebook.methods.Calculator;
import io.pilebook.model.Design;
import io.pilebook.project.ProjectKeys;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An example's design file, read and calculated as a user's would be. */
final class ExampleFile {
  private final String name;
  private final String content;
  private final Map<String, Calculation> byChanges = new HashMap<>();

  ExampleFile(String name) {
    this.name = name;
    try (InputStream in =
        Objects.requireNonNull(getClass().getResourceAsStream(name + ".md"), name)) {
      content = new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  List<PrintedFigure> figures() {
    return PrintedFigure.in(content);
  }

  synchronized Verification.Line recompute(PrintedFigure figure) {
    Calculation calculation = byChanges.computeIfAbsent(figure.changes(), this::calculate);
    Optional<Variable> result =
        figure.hasId()
            ? Optional.ofNullable(calculation.values().get(figure.result()))
            : step(calculation, Symbol.parse(figure.result()));
    return figure.beside(
        result.orElseThrow(() -> new IllegalStateException(name + " gives no " + figure.result())));
  }

  private static Optional<Variable> step(Calculation calculation, Symbol symbol) {
    return calculation
        .blocks()
        .filter(Block.Step.class::isInstance)
        .map(block -> ((Block.Step) block).result())
        .filter(result -> result.symbol().equals(symbol))
        .findFirst();
  }

  private Calculation calculate(String changes) {
    byte[] bytes = changed(changes).getBytes(StandardCharsets.UTF_8);
    try {
      DesignFile file =
          new DesignReader(ProjectKeys.SCHEMA, any -> bytes)
              .read(Path.of(name + ".md").toAbsolutePath());
      if (!file.errors().isEmpty()) {
        throw new IllegalStateException(name + ": " + file.errors());
      }
      return Calculator.withSteps(Design.from(file.fields()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** With each "key: value" in place of every value of that key, or without the key if bare. */
  private String changed(String changes) {
    String text = content.substring(0, content.indexOf("\n|"));
    for (String change : changes.isEmpty() ? List.<String>of() : List.of(changes.split("; "))) {
      String key = change.split(":", 2)[0];
      Matcher values = Pattern.compile("(,?) " + key + ": (\\{[^}]*}|[^,}\n]+)").matcher(text);
      if (!values.find()) {
        throw new IllegalStateException(name + " has no " + key);
      }
      text = values.replaceAll(change.endsWith(":") ? "" : "$1 " + change);
    }
    return text;
  }
}
