package io.pilebook.cli;

import io.pilebook.files.Folders;
import io.pilebook.input.DiskFiles;
import io.pilebook.input.FileNote;
import io.pilebook.input.LinkedFile;
import io.pilebook.input.Position;
import io.pilebook.input.RefusedFileException;
import io.pilebook.input.ground.GroundData;
import io.pilebook.input.ground.GroundImport;
import io.pilebook.project.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads borehole and sounding files. */
final class ImportCommand implements Command {
  @Override
  public void declare(Syntax syntax) {
    syntax.parameter("FILE", "1..*").option("hole", "ID").flag("json");
  }

  @Override
  public Status run(Arguments arguments, Terminal terminal) throws IOException {
    List<LinkedFile> files = new ArrayList<>();
    for (String typed : arguments.all()) {
      files.add(read(terminal.requireFile(terminal.resolve(typed))));
    }
    GroundImport ground = GroundImport.read(files, arguments.option("hole"));
    GroundData data = ground.data();
    FileNoteText.print(data.notes(), terminal);
    terminal.warn(FileNote.warnings(data.notes()));
    terminal.warn(FileNote.warnings(data.refusals()));
    if (arguments.has("json")) {
      terminal.out().data(ground.json().stripTrailing() + "\n");
    } else {
      terminal.out().line(ground.yaml(terminal.wording()).stripTrailing());
    }
    return Status.DONE;
  }

  /** The user named the file, so it may be anywhere; its size is still limited. */
  private static LinkedFile read(Path file) throws IOException {
    Path real = file.toRealPath();
    try {
      return new LinkedFile(file, new DiskFiles(Folders.parentOf(real)).read(real));
    } catch (RefusedFileException e) {
      throw e.at(Position.startOf(file));
    }
  }
}
