package io.pilebook.site.build;

import io.pilebook.files.Folders;
import io.pilebook.project.RefusalException;
import io.pilebook.site.archive.Addresses;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A Markdown file, and its name within {@code content/}. */
record ContentFile(Path path, String source) {
  static List<ContentFile> in(Path content) throws IOException {
    return Folders.markdownIn(content).stream()
        .map(path -> new ContentFile(path, Folders.nameOf(content, path)))
        .toList();
  }

  /** The files that cannot have a page, with the reason. Of two that collide, neither has one. */
  static Map<ContentFile, RefusalException> clashes(List<ContentFile> files) {
    Map<ContentFile, RefusalException> clashes = new HashMap<>();
    Map<String, ContentFile> taken = new HashMap<>();
    for (ContentFile file : files) {
      ContentFile other = taken.putIfAbsent(Folders.folded(file.folder()), file);
      if (other != null) {
        clashes.put(file, new RefusalException("site.page.collision", other.source()));
        clashes.put(other, new RefusalException("site.page.collision", file.source()));
      } else if (Addresses.isReserved(file.folder())) {
        clashes.put(file, new RefusalException("site.page.reserved", file.folder()));
      }
    }
    return clashes;
  }

  /** Its page's folder in the site. */
  String folder() {
    return Addresses.folderOf(source);
  }
}
