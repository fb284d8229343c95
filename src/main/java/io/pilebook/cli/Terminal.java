package io.pilebook.cli;

import io.pilebook.input.BadFileException;
import io.pilebook.input.Diagnostic;
import io.pilebook.project.RefusalException;
import io.pilebook.results.DiagnosticText;
import io.pilebook.text.Language;
import io.pilebook.text.Text;
import io.pilebook.text.Wording;
import io.pilebook.units.UnitSystem;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.stream.Stream;

/**
 * The surroundings of one run.
 *
 * @param folder the working folder, absolute
 * @param interactive whether a person is watching, so that progress is worth showing
 */
public record Terminal(
    Path folder, Channel out, Channel err, Language language, boolean interactive) {
  /** Standard output or standard error. */
  public record Channel(OutputStream stream, Charset charset) {
    /** Control characters in a user's text are shown, never obeyed. */
    void line(String line) {
      StringBuilder shown = new StringBuilder();
      line.codePoints()
          .forEach(c -> shown.appendCodePoint(Character.isISOControl(c) && c != '\n' ? '?' : c));
      print(shown + "\n");
    }

    /** Code page 949 has no true minus sign, and a lost sign would mislead. */
    void print(String words) {
      boolean unicode = charset.equals(StandardCharsets.UTF_8);
      write((unicode ? words : words.replace('−', '-')).getBytes(charset));
    }

    /** JSON and scripts are UTF-8 whatever the console is. */
    void data(String data) {
      write(data.getBytes(StandardCharsets.UTF_8));
    }

    private void write(byte[] bytes) {
      try {
        stream.write(bytes);
        stream.flush();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  Terminal speaking(Language other) {
    return new Terminal(folder, out, err, other, interactive);
  }

  Wording wording() {
    return new Wording(language, UnitSystem.SI);
  }

  String word(String key, Object... arguments) {
    return wording().plain(Text.text(key, arguments));
  }

  void say(String key, Object... arguments) {
    out.line(word(key, arguments));
  }

  void complain(Throwable failure) {
    if (failure instanceof BadFileException bad) {
      complain(bad.errors());
    } else {
      err.line(DiagnosticText.failure(failure, wording()));
    }
  }

  void complain(List<Diagnostic> errors) {
    complain(errors, "");
  }

  /** The prefix goes before each file's name, as a git revision does. */
  void complain(List<Diagnostic> errors, String prefix) {
    for (Diagnostic error : errors) {
      err.line(DiagnosticText.error(error, prefix + show(error.position().file()), wording()));
    }
  }

  void warn(List<Diagnostic> warnings) {
    for (Diagnostic warning : warnings) {
      err.line(DiagnosticText.warning(warning, show(warning.position().file()), wording()));
    }
  }

  Path requireFile(Path path) {
    if (!Files.isRegularFile(path)) {
      throw new RefusalException(Files.isDirectory(path) ? "cli.folder" : "cli.nofile", show(path));
    }
    return path;
  }

  /** A Hangul name that came from macOS is decomposed on disk, and a keyboard cannot type that. */
  Path resolve(String typed) {
    return Stream.of(
            typed,
            Normalizer.normalize(typed, Normalizer.Form.NFD),
            Normalizer.normalize(typed, Normalizer.Form.NFC))
        .map(name -> folder.resolve(name).normalize())
        .filter(Files::exists)
        .findFirst()
        .orElse(folder.resolve(typed).normalize());
  }

  /** A path within a command that the user may copy. */
  String quote(Path path) {
    return show(path).contains(" ") ? '"' + show(path) + '"' : show(path);
  }

  /** A path as the user would type it from the working folder. */
  String show(Path path) {
    String shown = (path.startsWith(folder) ? folder.relativize(path) : path).toString();
    return shown.isEmpty() ? "." : Normalizer.normalize(shown, Normalizer.Form.NFC);
  }
}
