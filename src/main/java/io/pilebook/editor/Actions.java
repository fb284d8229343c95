package io.pilebook.editor;

import io.pilebook.editor.form.Form;
import io.pilebook.editor.form.Headings;
import io.pilebook.editor.http.Reply;
import io.pilebook.editor.http.ValueJson;
import io.pilebook.editor.source.Value;
import io.pilebook.editor.view.Faults;
import io.pilebook.editor.view.PageWords;
import io.pilebook.project.Failures;
import io.pilebook.project.Program;
import io.pilebook.project.ProjectKeys;
import io.pilebook.project.RefusalException;
import io.pilebook.project.Status;
import io.pilebook.results.Json;
import io.pilebook.text.Language;
import io.pilebook.text.Wording;
import io.pilebook.units.UnitSystem;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.stream.Stream;

/** All that the page may ask for, by name. A request is a JSON object, and so is its answer. */
final class Actions {
  private final Projects projects;
  private final Language usual;
  private final Printer printer = new Printer();
  private final Downloads downloads = new Downloads();

  Actions(Projects projects, Language usual) {
    this.projects = projects;
    this.usual = usual;
  }

  Reply answer(String action, InputStream body) {
    Wording wording = new Wording(usual, UnitSystem.SI);
    try {
      Value.Entries request = ValueJson.read(body);
      wording = new Wording(language(request.text("lang")), UnitSystem.SI);
      return Reply.json(200, perform(action, request, wording));
    } catch (ChangedElsewhereException changed) {
      return Reply.json(409, Json.object());
    } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError failure) {
      return Reply.json(
          Failures.status(failure) == Status.BAD_INPUT ? 400 : 500,
          Json.object().put("errors", Faults.ofFailure(failure, wording)));
    }
  }

  Optional<Reply> download(String path) {
    return downloads.find(path);
  }

  private Object perform(String action, Value.Entries request, Wording wording) throws IOException {
    Language language = wording.language();
    return switch (action) {
      case "start" -> start(wording);
      case "headings" ->
          Headings.match(ProjectKeys.SCHEMA, request.text("list"), request.texts("headings"));
      case "folders" -> projects.browse(request.text("folder"));
      case "open-project" -> projects.open(request.text("folder"));
      case "new-project" ->
          projects.create(request.text("folder"), request.text("title"), language);
      case "designs" -> projects.find(request.text("project")).listing();
      case "new-design" ->
          projects
              .find(request.text("project"))
              .start(request.text("starter"), request.text("title"), language);
      default ->
          onDesign(
              action,
              projects.find(request.text("project")).design(request.text("design")),
              request,
              wording);
    };
  }

  private Object onDesign(String action, OpenDesign design, Value.Entries request, Wording wording)
      throws IOException {
    Desk desk = new Desk(design, wording);
    String version = request.text("version");
    return switch (action) {
      case "read" -> {
        Object state = desk.state();
        printer.rehearse(design);
        yield state;
      }
      case "change" -> {
        design.change(version, request.text("run"), Changes.of(request));
        yield desk.state();
      }
      case "undo", "redo" -> {
        design.step(version, action.equals("undo"));
        yield desk.state();
      }
      case "attach-ground" -> {
        new GroundDrop(design, request).attach(version);
        yield desk.state();
      }
      case "version" -> design.version();
      case "summary" -> desk.summary();
      case "linked" -> desk.linked();
      case "size" -> desk.size();
      case "pdf" ->
          downloads.keep(design.stem() + ".pdf", "application/pdf", Printer.pdfOf(design));
      case "table" -> {
        String name = request.text("name");
        yield downloads.keep(
            design.stem() + "-" + name, "text/csv; charset=utf-8", desk.table(name));
      }
      case "copy" -> design.workspace().copy(design, request.text("title"));
      case "read-ground" -> new GroundDrop(design, request).preview(wording);
      case "store" -> design.store(Uploads.of(request, design.dataFolder()));
      default -> throw new RefusalException("editor.bad_request");
    };
  }

  private Object start(Wording wording) throws IOException {
    return Json.object()
        .put("lang", wording.language().code())
        .put("version", Program.VERSION)
        .put("words", PageWords.in(wording.language()))
        .put("form", new Form(ProjectKeys.SCHEMA, wording).json())
        .put("starters", Starter.json(wording))
        .put("project", projects.first().orElse(null))
        .put("mayChoose", projects.mayChoose());
  }

  private Language language(String code) {
    return Stream.of(Language.values())
        .filter(language -> language.code().equals(code))
        .findFirst()
        .orElse(usual);
  }
}
