package io.pilebook.site.cache;

/**
 * A file that a page read, or looked for.
 *
 * @param path from the project's root
 * @param hash of its bytes; empty if there was no such file
 * @param content its {@link io.pilebook.files.Hashes#ofContent}
 */
public record InputFile(String path, String hash, String content) {
  public boolean exists() {
    return !hash.isEmpty();
  }
}
