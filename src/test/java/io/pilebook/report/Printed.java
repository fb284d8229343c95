package io.pilebook.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineNode;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;

/**
 * A PDF as another library reads it.
 *
 * @param pages the lines of each page, without its header and footer
 * @param margins the header and footer of each page
 * @param bookmarks the page that each bookmark leads to, counted from 1
 * @param left where the leftmost letter of the document starts, in points
 */
record Printed(
    List<List<String>> pages,
    List<String> margins,
    List<Map.Entry<String, Integer>> bookmarks,
    double left,
    double right) {
  private static final double MM = 72 / 25.4;
  private static final double TOP = 20 * MM;
  private static final double BOTTOM = 282 * MM;

  static Printed read(byte[] pdf) {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      Reader reader = new Reader();
      reader.getText(document);
      List<Map.Entry<String, Integer>> bookmarks = new ArrayList<>();
      collect(document.getDocumentCatalog().getDocumentOutline(), document, bookmarks);
      return new Printed(reader.pages, reader.margins, bookmarks, reader.left, reader.right);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void collect(
      PDOutlineNode parent, PDDocument document, List<Map.Entry<String, Integer>> found)
      throws IOException {
    for (PDOutlineItem item : parent.children()) {
      found.add(
          Map.entry(
              item.getTitle(),
              document.getPages().indexOf(item.findDestinationPage(document)) + 1));
      collect(item, document, found);
    }
  }

  String text(int page) {
    return String.join("\n", pages.get(page - 1));
  }

  String text() {
    return pages.stream().flatMap(List::stream).collect(Collectors.joining("\n"));
  }

  /** The pages, counted from 1, that hold some words. */
  List<Integer> pagesWith(String words) {
    return IntStream.rangeClosed(1, pages.size())
        .filter(page -> text(page).contains(words))
        .boxed()
        .toList();
  }

  void assertWithinMargins() {
    assertThat(left).isGreaterThan(20 * MM - 0.5);
    assertThat(right).isLessThan(190 * MM + 0.5);
  }

  private static final class Reader extends PDFTextStripper {
    private final List<List<String>> pages = new ArrayList<>();
    private final List<String> margins = new ArrayList<>();
    private final StringBuilder line = new StringBuilder();
    private double height;
    private double left = Double.MAX_VALUE;
    private double right;

    Reader() {
      setSortByPosition(true);
    }

    @Override
    protected void writePageStart() {
      pages.add(new ArrayList<>());
      margins.add("");
    }

    @Override
    protected void writeString(String words, List<TextPosition> letters) {
      line.append(words).append(' ');
      for (TextPosition letter : letters) {
        if (letter.getDir() == 0 && !letter.getUnicode().isBlank()) {
          height = letter.getY();
          left = Math.min(left, letter.getX());
          right = Math.max(right, letter.getX() + letter.getWidth());
        }
      }
    }

    @Override
    protected void writeLineSeparator() {
      String words = line.toString().strip().replaceAll(" +", " ");
      int page = pages.size() - 1;
      if (height < TOP || height > BOTTOM) {
        margins.set(page, margins.get(page) + words + "\n");
      } else if (!words.isEmpty()) {
        pages.get(page).add(words);
      }
      line.setLength(0);
    }

    @Override
    protected void writePageEnd() {
      writeLineSeparator();
    }
  }
}
