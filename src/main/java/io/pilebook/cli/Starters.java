package io.pilebook.cli;

import io.pilebook.files.Folders;
import io.pilebook.text.Language;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;

/** The files that {@code init} and {@code new} copy, in the user's language. */
final class Starters {
  private Starters() {}

  /** Returns false, and changes nothing, if the target is already there. */
  static boolean copy(String starter, Language language, Path target) throws IOException {
    String resource = "/io/pilebook/starters/" + starter.replace("LANG", language.code());
    try (InputStream in =
        Objects.requireNonNull(Starters.class.getResourceAsStream(resource), resource)) {
      return create(target, in.readAllBytes());
    }
  }

  /** As {@link #copy}, with the content given. */
  static boolean create(Path target, byte[] content) throws IOException {
    Files.createDirectories(Folders.real(Folders.parentOf(target)));
    try {
      Files.write(target, content, StandardOpenOption.CREATE_NEW);
      return true;
    } catch (FileAlreadyExistsException kept) {
      return false;
    }
  }
}
