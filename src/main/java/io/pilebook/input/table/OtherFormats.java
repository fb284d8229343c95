package io.pilebook.input.table;

import io.pilebook.input.BadFileException;
import io.pilebook.input.LinkedFile;
import io.pilebook.input.Position;
import io.pilebook.input.decoding.SourceText;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;

/** Names the formats that are taken for tables but are not read, each with its own remedy. */
final class OtherFormats {
  private OtherFormats() {}

  static void refuse(LinkedFile file) {
    Optional<String> format = of(file.bytes());
    if (format.isPresent()) {
      throw BadFileException.at(Position.startOf(file.path()), format.get());
    }
  }

  private static Optional<String> of(byte[] bytes) {
    String start = new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1);
    if (start.startsWith("\u00D0\u00CF\u0011")) {
      String whole = new String(bytes, StandardCharsets.ISO_8859_1);
      return Optional.of(
          whole.contains("HWP Document File")
              ? "input.format.document"
              : whole.replace("\0", "").contains("EncryptedPackage")
                  ? "input.format.password"
                  : "input.format.xls");
    }
    if (start.startsWith("%PDF-")) {
      return Optional.of("input.format.document");
    }
    if (Workbook.isWorkbook(bytes) || HtmlSheet.isHtml(bytes)) {
      return Optional.empty();
    }
    String opening =
        SourceText.opening(bytes).replace("\uFEFF", "").strip().toLowerCase(Locale.ROOT);
    if (opening.startsWith("mime-version:") || opening.contains("office:spreadsheet")) {
      return Optional.of("input.format.spreadsheet");
    }
    return opening.startsWith("<?xml") || opening.matches("(?s)<[\\w:]+\\s+xmlns.*")
        ? Optional.of("input.format.xml")
        : Optional.empty();
  }

  /** The message for a zip file that is no XLSX workbook, from the name of one of its parts. */
  static Optional<String> ofPart(String name) {
    return switch (name) {
      case "xl/workbook.bin", "content.xml" -> Optional.of("input.format.spreadsheet");
      case "word/document.xml", "contents/section0.xml" -> Optional.of("input.format.document");
      default -> Optional.empty();
    };
  }
}
