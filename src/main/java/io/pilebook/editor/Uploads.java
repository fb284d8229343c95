package io.pilebook.editor;

import io.pilebook.editor.source.Value;
import io.pilebook.input.Limit;
import io.pilebook.input.LinkedFile;
import io.pilebook.project.RefusalException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;

/** The files of a request, each with the path at which it would be kept. None is yet written. */
final class Uploads {
  private static final int MOST = 20;
  private static final List<String> KINDS =
      List.of(
          "xlsx", "xlsm", "xls", "csv", "tsv", "txt", "ags", "gef", "png", "jpg", "jpeg", "svg");

  private Uploads() {}

  /** A file that is already in the folder is used again; another of its name is never replaced. */
  static List<LinkedFile> of(Value.Entries request, Path folder) throws IOException {
    List<LinkedFile> uploads = new ArrayList<>();
    long total = 0;
    for (Value item : request.list("files")) {
      Value.Entries upload = item instanceof Value.Entries given ? given : Value.Entries.EMPTY;
      byte[] content = decode(upload.text("content"));
      total += content.length;
      if (total > Limit.FILE_MEGABYTES.bytes()) {
        throw new RefusalException("editor.too_large", Limit.FILE_MEGABYTES.most());
      } else if (uploads.size() == MOST) {
        throw new RefusalException("editor.too_many", MOST);
      }
      Path path = place(folder, upload.text("name"), content);
      if (uploads.stream().anyMatch(other -> other.path().equals(path))) {
        throw new RefusalException("editor.same_name", String.valueOf(path.getFileName()));
      }
      uploads.add(new LinkedFile(path, content));
    }
    return uploads;
  }

  private static Path place(Path folder, String name, byte[] content) throws IOException {
    int dot = name.lastIndexOf('.');
    String kind = name.substring(dot + 1).toLowerCase(Locale.ROOT);
    if (dot < 0 || !KINDS.contains(kind)) {
      throw new RefusalException("editor.file_kind", name, KINDS);
    }
    return FileNames.free(
        folder, FileNames.stem(name.substring(0, dot)), "." + kind, file -> holds(file, content));
  }

  private static boolean holds(Path file, byte[] content) {
    try {
      return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
          && Files.size(file) == content.length
          && Arrays.equals(Files.readAllBytes(file), content);
    } catch (IOException unreadable) {
      return false;
    }
  }

  private static byte[] decode(String base64) {
    try {
      return Base64.getDecoder().decode(base64);
    } catch (IllegalArgumentException malformed) {
      throw new RefusalException("editor.bad_request");
    }
  }
}
