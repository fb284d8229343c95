package io.pilebook.project;

import static io.pilebook.text.Text.text;

import io.pilebook.input.DesignFile;
import io.pilebook.input.Diagnostic;
import io.pilebook.input.Diagnostics;
import io.pilebook.input.Position;
import io.pilebook.input.yaml.KeyHints;
import io.pilebook.model.DocumentKeys;
import io.pilebook.model.GroundKeys;
import io.pilebook.model.LevelKeys;
import io.pilebook.model.PileKeys;
import io.pilebook.model.keys.InputException;
import io.pilebook.model.keys.Problem;
import io.pilebook.model.keys.Schema;
import io.pilebook.prose.ProseError;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The errors of one file, without those that merely follow from an earlier one. */
final class ErrorLog {
  private final DesignFile file;
  private final Diagnostics errors = new Diagnostics();

  ErrorLog(DesignFile file) {
    this.file = file;
    file.errors().forEach(errors::add);
  }

  /** False when the front matter could not be read at all, so that nothing can be calculated. */
  boolean inputsUsable() {
    return file.errors().stream()
        .noneMatch(
            error -> error.key().isEmpty() || error.key().equals(DocumentKeys.FORMAT.path()));
  }

  <T> Optional<T> attempt(DesignFile.Variant variant, Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (InputException e) {
      e.problems().forEach(problem -> add(variant, problem));
    } catch (ArithmeticException e) {
      add(variant, new Problem("pile", text("project.no_value"), text("project.no_value.hint")));
    }
    return Optional.empty();
  }

  void add(DesignFile.Variant variant, Problem problem) {
    if (file.errors().stream().noneMatch(error -> explains(error.key(), problem.key()))) {
      errors.add(variant.sources().diagnose(inBorehole(variant, problem)));
    }
  }

  void add(ProseError error) {
    errors.add(new Diagnostic(inBody(error.offset()), "body", error.message(), error.hint()));
  }

  /** Layers may share their lines between boreholes, so the line alone does not say which. */
  private Problem inBorehole(DesignFile.Variant variant, Problem problem) {
    boolean aboutGround =
        problem.key().startsWith("ground.")
            || problem.key().equals(PileKeys.LENGTH.path())
            || problem.key().startsWith(LevelKeys.EMBEDMENT)
            || problem.key().equals(LevelKeys.HEAD_ELEVATION.path());
    return variant
        .fields()
        .given(GroundKeys.NAME)
        .filter(unused -> aboutGround && file.variants().size() > 1)
        .map(
            name ->
                new Problem(
                    problem.key(),
                    text("project.in_borehole", name, problem.message()),
                    problem.hint()))
        .orElse(problem);
  }

  /** A refused, misspelt or misplaced value is left out of the inputs, and so is missed again. */
  private static boolean explains(String refused, String missed) {
    if (within(refused, missed)) {
      return true;
    }
    int dot = refused.lastIndexOf('.');
    String parent = refused.substring(0, Math.max(0, dot));
    String name = refused.substring(dot + 1);
    String declared = Schema.declared(parent);
    if (ProjectKeys.SCHEMA.members(declared).contains(name)) {
      return name.equals("bottom") && missed.equals(Schema.join(parent, "thickness"));
    }
    String meant = KeyHints.meant(ProjectKeys.SCHEMA, declared, name).orElse(name);
    return within(Schema.join(parent, meant), missed)
        || (meant.equals("bottom") && missed.equals(Schema.join(parent, "thickness")))
        || (!missed.contains("[") && List.of(missed.split("\\.", -1)).contains(name));
  }

  private static boolean within(String outer, String key) {
    return key.equals(outer) || key.startsWith(outer + ".") || key.startsWith(outer + "[");
  }

  int lineOf(ProseError error) {
    return inBody(error.offset()).line();
  }

  private Position inBody(int offset) {
    String body = file.body();
    int at = Math.max(0, Math.min(offset, body.length()));
    int start = body.lastIndexOf('\n', at - 1) + 1;
    int end = body.indexOf('\n', at);
    int line = file.bodyLine() + (int) body.chars().limit(start).filter(c -> c == '\n').count();
    return new Position(
        file.path(),
        line,
        body.codePointCount(start, at) + 1,
        body.substring(start, end < 0 ? body.length() : end));
  }

  List<Diagnostic> all() {
    return errors.all();
  }
}
