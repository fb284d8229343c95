package io.pilebook.files;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/** SHA-256, in hexadecimal. */
public final class Hashes {
  private Hashes() {}

  public static String of(byte[] bytes) {
    return HexFormat.of().formatHex(digest().digest(bytes));
  }

  public static String of(List<String> parts) {
    MessageDigest digest = digest();
    for (String part : parts) {
      digest.update((part.length() + ":" + part).getBytes(StandardCharsets.UTF_8));
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  /** The same for both kinds of line end, which git on Windows changes at checkout. */
  public static String ofContent(byte[] bytes) {
    String raw = new String(bytes, StandardCharsets.ISO_8859_1);
    boolean binary = raw.indexOf('\0') >= 0;
    return of(binary ? bytes : raw.replace("\r\n", "\n").getBytes(StandardCharsets.ISO_8859_1));
  }

  private static MessageDigest digest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java runtime has SHA-256", e);
    }
  }
}
