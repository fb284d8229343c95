package io.pilebook.project;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Chapter;
import io.pilebook.calc.Sheet;
import io.pilebook.input.DesignFile;
import io.pilebook.input.FileNote;
import io.pilebook.model.Design;
import io.pilebook.text.Text;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Names the files that a design's ground and loads came from, on the page and not in the PDF. What
 * was assumed of the ground in reading them is a design condition, which the PDF has too.
 */
final class DataFileTable {
  /** A reader's warnings, and the same in the engineer's words. */
  private static final Map<String, String> CONDITIONS =
      Map.of(
          "input.read.grid", "project.ground.grid", "input.left.remark", "project.ground.remark");

  private DataFileTable() {}

  static Calculation add(DesignFile file, Calculation calculation) {
    DesignFile.DataFiles read = file.dataFiles();
    if (!Design.describesFoundation(file.fields())
        || (read.ground().isEmpty() && read.loads().isEmpty())) {
      return calculation;
    }
    List<String> names =
        Stream.concat(read.ground().stream(), read.loads().stream())
            .map(path -> name(file, path))
            .toList();
    Sheet sheet = Sheet.continuing(calculation);
    sheet.section(Chapter.CONDITIONS, text("project.files.title"));
    sheet.note(text("project.files.advice", names));
    sheet.section(Chapter.CONDITIONS, text("project.ground.title"));
    for (FileNote note : read.notes()) {
      String condition = CONDITIONS.get(note.message().key());
      if (condition != null) {
        sheet.warn(text(condition, note.message().arguments().toArray()));
      }
    }
    return sheet.finish();
  }

  static boolean restates(Text warning) {
    return CONDITIONS.containsValue(warning.key());
  }

  /** From the design's folder, and the same on every system. */
  private static String name(DesignFile file, Path path) {
    Path relative = file.path().resolveSibling("").normalize().relativize(path);
    return Normalizer.normalize(relative.toString().replace('\\', '/'), Normalizer.Form.NFC);
  }
}
