package io.pilebook.site.build;

import io.pilebook.input.BadFileException;
import io.pilebook.input.LinkedFile;
import io.pilebook.input.Position;
import io.pilebook.input.decoding.SourceText;
import io.pilebook.site.cache.RecordingSource;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds where something that came to light in rendering was written. */
final class TextSearch {
  private TextSearch() {}

  /** The first place in the design or else in a file that it reads; failing that, its top. */
  static Position find(RecordingSource files, Path design, String wanted) {
    return files.files().stream()
        .sorted(Comparator.comparing(file -> !file.path().equals(design)))
        .flatMap(file -> find(file, wanted).stream())
        .findFirst()
        .orElse(Position.startOf(design));
  }

  static Optional<Position> find(LinkedFile file, String wanted) {
    try {
      SourceText text = SourceText.decode(file.path(), file.bytes());
      return IntStream.range(0, text.lines().size())
          .filter(i -> text.lines().get(i).contains(wanted))
          .mapToObj(i -> text.at(i + 1, text.lines().get(i).indexOf(wanted)))
          .findFirst();
    } catch (BadFileException notText) {
      return Optional.empty();
    }
  }
}
