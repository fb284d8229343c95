package io.pilebook.project;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Calculation;
import io.pilebook.calc.Chapter;
import io.pilebook.calc.Sheet;
import io.pilebook.input.DesignFile;
import io.pilebook.model.Design;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.stream.Stream;

/** Names the files that a design's ground and loads came from, on the page and not in the PDF. */
final class DataFileTable {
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
    return sheet.finish();
  }

  /** From the design's folder, and the same on every system. */
  private static String name(DesignFile file, Path path) {
    Path relative = file.path().resolveSibling("").normalize().relativize(path);
    return Normalizer.normalize(relative.toString().replace('\\', '/'), Normalizer.Form.NFC);
  }
}
