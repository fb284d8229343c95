package io.pilebook.input.table;

import io.pilebook.input.BadFileException;
import io.pilebook.input.Limit;
import io.pilebook.input.LinkedFile;
import io.pilebook.input.Position;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** The XML files in a workbook's zip. Names are matched without namespace, which Strict changes. */
final class WorkbookParts {
  /** Sees each element as it starts, and may read on to its end. */
  interface Visitor {
    void visit(String name, Element element) throws XMLStreamException;
  }

  /** The element that a reader stands at. */
  record Element(XMLStreamReader xml) {
    /** Empty if it is absent. */
    String get(String attribute) {
      for (int i = 0; i < xml.getAttributeCount(); i++) {
        if (xml.getAttributeLocalName(i).equals(attribute)) {
          return xml.getAttributeValue(i);
        }
      }
      return "";
    }

    boolean is(String attribute) {
      return get(attribute).equals("1") || get(attribute).equals("true");
    }

    boolean isNot(String attribute) {
      return !get(attribute).isEmpty() && !is(attribute);
    }

    int number(String attribute, int otherwise) {
      return get(attribute).isEmpty() ? otherwise : Integer.parseInt(get(attribute));
    }

    String text() throws XMLStreamException {
      return xml.getElementText();
    }

    /** Visits all that the element holds, at any depth. */
    void within(Visitor visitor) throws XMLStreamException {
      for (int depth = 1; depth > 0 && xml.hasNext(); ) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT) {
          depth++;
          visitor.visit(xml.getLocalName(), this);
        }
        depth -= xml.isEndElement() ? 1 : 0;
        if (depth > Limit.NESTING.most()) {
          throw new XMLStreamException("nested too deeply");
        }
      }
    }
  }

  private final Map<String, byte[]> parts = new HashMap<>();
  private final XMLInputFactory factory = XMLInputFactory.newDefaultFactory();

  /** Counts what really comes out, since the sizes in a zip's directory can lie. */
  WorkbookParts(LinkedFile file) throws IOException {
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    long left = Limit.UNZIPPED_MEGABYTES.bytes();
    try (ZipFile zip =
        ZipFile.builder()
            .setSeekableByteChannel(new SeekableInMemoryByteChannel(file.bytes()))
            .get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        Optional<String> other = OtherFormats.ofPart(key(entry.getName()));
        if (other.isPresent()) {
          throw BadFileException.at(Position.startOf(file.path()), other.get());
        }
        try (InputStream in = zip.getInputStream(entry)) {
          byte[] part = in.readNBytes((int) left + 1);
          left -= part.length;
          if (left < 0) {
            throw Limit.UNZIPPED_MEGABYTES.exceededAt(Position.startOf(file.path()));
          }
          parts.put(key(entry.getName()), part);
        }
      }
    }
  }

  boolean has(String name) {
    return parts.containsKey(key(name));
  }

  /** A part is given up as it is read, so that no workbook can have one read many times. */
  void read(String name, Visitor visitor) throws XMLStreamException {
    byte[] part = parts.remove(key(name));
    if (part == null) {
      throw new XMLStreamException("no part " + name);
    }
    boolean utf16 = part.length > 1 && (part[0] == (byte) 0xFF || part[0] == (byte) 0xFE);
    // Decoded here, since the parser prints to the console when it meets a bad byte.
    String text = new String(part, utf16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    new Element(
            factory.createXMLStreamReader(
                new StringReader(text.startsWith("\uFEFF") ? text.substring(1) : text)))
        .within(visitor);
  }

  private static String key(String name) {
    return name.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
  }
}
