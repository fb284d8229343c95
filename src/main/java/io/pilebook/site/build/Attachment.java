package io.pilebook.site.build;

import io.pilebook.drawing.picture.PictureException;
import io.pilebook.drawing.picture.Pictures;
import io.pilebook.files.Folders;
import io.pilebook.input.decoding.SourceText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A linked file, in a form in which it cannot run a script as a page of the site. */
final class Attachment {
  private static final Pattern MARKUP_NAME =
      Pattern.compile("(?s).*\\.([sx]?html?|xht|mht(ml)?|svgz?|xml|xslt?|hta)");
  private static final Pattern NEVER_A_PAGE = Pattern.compile("(?s).*\\.(txt|csv|tsv|xls)");

  /** A browser goes by the content where a server does not know the extension. */
  private static final Pattern MARKUP = Pattern.compile("[\\s\\uFEFF]*+<");

  private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private final String name;
  private final byte[] bytes;

  private Attachment(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
  }

  /** An SVG is rewritten as a figure is. Other markup is zipped, which loses nothing of it. */
  static Attachment of(String name, byte[] bytes) throws IOException {
    String folded = Folders.folded(name);
    if (folded.endsWith(".svg")) {
      try {
        return new Attachment(name, Pictures.read(bytes).bytes());
      } catch (PictureException notWithoutLoss) {
        return zipped(name, bytes);
      }
    }
    boolean markup =
        MARKUP_NAME.matcher(folded).matches()
            || (!NEVER_A_PAGE.matcher(folded).matches()
                && MARKUP.matcher(SourceText.opening(bytes)).lookingAt());
    return markup ? zipped(name, bytes) : new Attachment(name, bytes);
  }

  String name() {
    return name;
  }

  byte[] bytes() {
    return bytes;
  }

  private static Attachment zipped(String name, byte[] bytes) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      ZipEntry entry = new ZipEntry(name);
      entry.setTimeLocal(NO_TIME);
      zip.putNextEntry(entry);
      zip.write(bytes);
    }
    return new Attachment(name + ".zip", out.toByteArray());
  }
}
