package io.pilebook.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Writes JSON from lists, ordered maps and scalars, the same on every system and Java version. */
public final class Json {
  private static final JsonFactory FACTORY =
      JsonFactory.builder().enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER).build();

  private Json() {}

  /** An object whose members stay in the order that they were put. */
  public static final class Members {
    private final Map<String, @Nullable Object> members = new LinkedHashMap<>();

    public Members put(String name, @Nullable Object value) {
      members.put(name, value);
      return this;
    }
  }

  public static Members object() {
    return new Members();
  }

  public static String line(Object value) {
    return write(value, null);
  }

  /** One member a line, so that a change of one number is a change of one line. */
  public static String indented(Object value) {
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withObjectEmptySeparator("")
            .withArrayEmptySeparator("");
    return write(
        value,
        new DefaultPrettyPrinter(separators)
            .withObjectIndenter(indenter)
            .withArrayIndenter(indenter));
  }

  private static String write(Object value, @Nullable DefaultPrettyPrinter printer) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      append(value, json.setPrettyPrinter(printer));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  private static void append(@Nullable Object value, JsonGenerator json) throws IOException {
    if (value instanceof Members object) {
      json.writeStartObject();
      for (Map.Entry<String, @Nullable Object> member : object.members.entrySet()) {
        json.writeFieldName(member.getKey());
        append(member.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof Collection<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        append(item, json);
      }
      json.writeEndArray();
    } else if (value instanceof OptionalDouble number) {
      append(number.isPresent() ? number.getAsDouble() : null, json);
    } else if (value instanceof Enum<?> constant) {
      json.writeString(constant.name());
    } else {
      json.writeObject(value);
    }
  }
}
