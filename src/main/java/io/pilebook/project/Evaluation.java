package io.pilebook.project;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Calculation;
import io.pilebook.input.BadFileException;
import io.pilebook.input.DesignFile;
import io.pilebook.input.Diagnostic;
import io.pilebook.input.FileNote;
import io.pilebook.input.FileSource;
import io.pilebook.input.LinkedFile;
import io.pilebook.input.Position;
import io.pilebook.methods.Calculator;
import io.pilebook.model.Design;
import io.pilebook.model.DocumentKeys;
import io.pilebook.model.FootingKeys;
import io.pilebook.model.GroundKeys;
import io.pilebook.model.LoadKeys;
import io.pilebook.model.Site;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Problem;
import io.pilebook.prose.CalcBlocks;
import io.pilebook.prose.Manuscript;
import io.pilebook.prose.Prose;
import io.pilebook.prose.ProseError;
import io.pilebook.studies.BoreholeComparison;
import io.pilebook.studies.Sizing;
import io.pilebook.studies.Studies;
import io.pilebook.studies.Trials;
import io.pilebook.studies.WorstOfBoreholes;
import io.pilebook.studies.footings.FootingsReport;
import io.pilebook.text.Wording;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One file on its way through the methods, the engineer's formulas and the studies. */
final class Evaluation {
  private final DesignFile file;
  private final FileSource files;
  private final ErrorLog errors;
  private final Manuscript manuscript;
  private final UnusedKeys unread;

  Evaluation(DesignFile file, FileSource files) {
    this.file = file;
    this.files = files;
    this.errors = new ErrorLog(file);
    this.unread = new UnusedKeys(file);
    this.manuscript = Manuscript.parse(file.body());
  }

  /** The calculation in one borehole, before and after the engineer's calc blocks. */
  private record Run(
      DesignFile.Variant variant,
      Optional<Design> design,
      Optional<Calculation> plain,
      CalcBlocks.Result own) {}

  Outcome outcome(String source) {
    return file.fields().has(FootingKeys.FOOTINGS) ? ofFootings(source) : ofOneFoundation(source);
  }

  private Outcome ofFootings(String source) {
    FootingsEvaluation footings = footings();
    Outcome outcome =
        new Outcome(
            file.path(),
            source,
            file.fields(),
            Optional.empty(),
            Calculation.EMPTY,
            Prose.EMPTY,
            List.of(),
            List.of(),
            List.of(),
            file.dataFiles().notes(),
            footings.results());
    Wording wording = DocumentKeys.wording(file.fields());
    if (!errors.all().isEmpty()) {
      manuscript.render(
          ownFormulas(file.variants().get(0), Optional.empty(), Optional.empty()),
          wording,
          this::image,
          errors::add);
      return outcome.failing(errors.all());
    }
    FootingsReport report = footings.report();
    BoreholeComparison.Result followed = footings.work(report.followed(), report.followed().hole());
    DesignFile.Variant variant = file.variants().get(report.followed().hole());
    CalcBlocks.Result own =
        ownFormulas(
            variant,
            Optional.of(followed.design()),
            Optional.of(report.values(followed.calculation())));
    Prose prose = manuscript.render(own, wording, this::image, errors::add);
    Optional<Calculation> calculation =
        errors
            .attempt(
                variant,
                () ->
                    Studies.add(
                        followed.design(),
                        unread.warn(
                            DataFileTable.add(
                                file,
                                footings.withReactionNotes(report.around(own.calculation())))),
                        boreholes(),
                        trials()))
            .flatMap(whole -> errors.attempt(variant, () -> Declarations.apply(variant, whole)));
    return errors.all().isEmpty()
        ? new Outcome(
            file.path(),
            source,
            variant.fields(),
            Optional.of(followed.design()),
            calculation.orElseThrow(),
            prose,
            List.of(),
            notices(Optional.of(followed.design())),
            report.boreholes(),
            file.dataFiles().notes(),
            footings.results())
        : outcome.failing(errors.all());
  }

  private FootingsEvaluation footings() {
    return new FootingsEvaluation(
        file,
        boreholes(),
        manuscript.calcBlocks().isEmpty() ? Optional.empty() : Optional.of(this::withOwnChecks),
        errors,
        unread);
  }

  private List<Diagnostic> notices(Optional<Design> design) {
    return Stream.of(
            FileNote.warnings(file.dataFiles().notes()), Notices.of(file, design), unread.notices())
        .flatMap(List::stream)
        .toList();
  }

  private Outcome ofOneFoundation(String source) {
    List<Run> runs = file.variants().stream().map(this::run).toList();
    List<BoreholeComparison.Result> results =
        runs.stream()
            .flatMap(
                run ->
                    run
                        .design
                        .map(design -> new BoreholeComparison.Result(design, run.own.calculation()))
                        .stream())
            .toList();
    int governing = results.size() == runs.size() ? BoreholeComparison.governing(results) : 0;
    Run run = runs.get(governing);
    CalcBlocks.Result own =
        results.size() > 1 && results.size() == runs.size()
            ? ownFormulas(
                run.variant,
                run.design,
                run.plain.map(plain -> WorstOfBoreholes.values(results, governing, plain)))
            : run.own;
    Wording wording = DocumentKeys.wording(file.fields());
    Prose prose = manuscript.render(own, wording, this::image, errors::add);
    Optional<Calculation> calculation =
        run.design
            .filter(unused -> errors.all().isEmpty())
            .flatMap(
                design ->
                    errors.attempt(
                        run.variant,
                        () ->
                            Studies.add(
                                design,
                                BoreholeComparison.compare(
                                    results,
                                    governing,
                                    unread.warn(DataFileTable.add(file, own.calculation()))),
                                boreholes(),
                                trials())))
            .flatMap(
                whole -> errors.attempt(run.variant, () -> Declarations.apply(run.variant, whole)));
    Outcome outcome =
        new Outcome(
            file.path(),
            source,
            run.variant.fields(),
            run.design,
            calculation.orElse(Calculation.EMPTY),
            prose,
            List.of(),
            notices(run.design),
            results,
            file.dataFiles().notes(),
            List.of());
    return calculation.isPresent() ? outcome : outcome.failing(errors.all());
  }

  private Run run(DesignFile.Variant variant) {
    Fields fields = Site.link(variant.fields(), holes());
    Optional<Design> design =
        errors.inputsUsable()
            ? errors.attempt(variant, () -> Design.from(fields))
            : Optional.empty();
    Optional<Calculation> calculation =
        design
            .flatMap(valid -> errors.attempt(variant, () -> calculate(variant, valid)))
            .filter(unused -> file.errors().isEmpty());
    return new Run(
        variant,
        design.filter(unused -> calculation.isPresent()),
        calculation,
        ownFormulas(variant, design, calculation));
  }

  /** They see the head's depth and the length that the pile was placed at. */
  private CalcBlocks.Result ownFormulas(
      DesignFile.Variant variant, Optional<Design> design, Optional<Calculation> calculation) {
    Fields fields = design.map(Design::fields).orElse(variant.fields());
    CalcBlocks.Result own =
        manuscript.calcBlocks().evaluate(ProjectKeys.SCHEMA, fields, calculation);
    own.errors().forEach(errors::add);
    return own;
  }

  private Calculation calculate(DesignFile.Variant variant, Design design) {
    if (!Design.describesFoundation(design.fields())) {
      return Calculation.EMPTY;
    }
    Calculator.Worked worked = Calculator.work(design);
    if (design.hasGround()) {
      unread.add(variant, design, worked.inputs());
    }
    return worked.calculation();
  }

  SizingOutcome sizing(String source) {
    DesignFile.Variant first = file.variants().get(0);
    Optional<Sizing> sizing = Optional.empty();
    List<Integer> sized = IntStream.range(0, file.variants().size()).boxed().toList();
    if (file.errors().isEmpty() && !file.fields().hasSection("ground")) {
      errors.add(first, file.fields().missing(GroundKeys.LAYERS));
    } else if (file.errors().isEmpty() && file.fields().has(FootingKeys.FOOTINGS)) {
      FootingsEvaluation footings = footings();
      sized = sized.stream().filter(footings::hasFootingIn).toList();
      List<Fields> holes = sized.stream().map(boreholes()::get).toList();
      if (errors.all().isEmpty()) {
        sizing = errors.attempt(first, () -> Sizing.of(holes, new Trials(footings.trials())));
      }
    } else if (file.errors().isEmpty()) {
      sizing = errors.attempt(first, () -> Sizing.of(boreholes(), trials()));
    }
    for (int i = 0; sizing.isPresent() && i < sized.size(); i++) {
      for (Problem problem : sizing.get().boreholes().get(i).obstacles()) {
        errors.add(file.variants().get(sized.get(i)), problem);
      }
    }
    if (errors.all().isEmpty() && sizing.filter(Sizing::lacksLoad).isPresent()) {
      errors.add(
          first,
          file.fields()
              .problem(
                  LoadKeys.LOADS, text("project.size.no_load"), text("project.size.no_load.hint")));
    }
    return new SizingOutcome(
        file.path(),
        source,
        file.fields(),
        sizing.filter(unused -> errors.all().isEmpty()),
        errors.all(),
        file.dataFiles().notes());
  }

  private List<Fields> boreholes() {
    List<Fields> holes = holes();
    return holes.stream().map(hole -> Site.link(hole, holes)).toList();
  }

  private List<Fields> holes() {
    return file.variants().stream().map(DesignFile.Variant::fields).toList();
  }

  private Trials trials() {
    return new Trials(this::withOwnChecks);
  }

  /** A trial whose calc blocks fail has not passed their checks, so it counts as not calculated. */
  private Calculation withOwnChecks(Design design, Calculation calculation) {

    CalcBlocks.Result own =
        manuscript
            .calcBlocks()
            .evaluate(ProjectKeys.SCHEMA, design.fields(), Optional.of(calculation));
    if (!own.errors().isEmpty()) {
      ProseError error = own.errors().get(0);
      throw new Problem(
              "body", text("project.in_calc", errors.lineOf(error), error.message()), error.hint())
          .exception();
    }
    return own.calculation();
  }

  private byte[] image(String path) {
    try {
      return LinkedFile.read(files, Position.startOf(file.path()), path).bytes();
    } catch (BadFileException e) {
      throw new Problem("body", e.errors().get(0).message(), e.errors().get(0).hint()).exception();
    }
  }
}
