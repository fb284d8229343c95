package io.pilebook.editor.http;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import io.pilebook.editor.source.Value;
import io.pilebook.input.Limit;
import io.pilebook.project.RefusalException;
import io.pilebook.results.Json;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Values as JSON. As in a design, every single value is text. */
public final class ValueJson {
  /** The largest files that a design may read, in Base64, and a little for the rest. */
  private static final int MOST_BYTES = (int) (Limit.FILE_MEGABYTES.bytes() * 3 / 2);

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(2 * Limit.NESTING.most())
                  .maxStringLength(MOST_BYTES)
                  .maxTokenCount(4L * Limit.VALUES.most())
                  .build())
          .build();

  private ValueJson() {}

  /** A request's object. */
  public static Value.Entries read(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(MOST_BYTES + 1);
    if (bytes.length > MOST_BYTES) {
      throw new RefusalException("editor.too_large", Limit.FILE_MEGABYTES.most());
    }
    try (JsonParser json = FACTORY.createParser(bytes)) {
      if (json.nextToken() == JsonToken.START_OBJECT) {
        return (Value.Entries) value(json);
      }
    } catch (JsonProcessingException malformed) {
      // Refused below, like anything else that is no object.
    }
    throw new RefusalException("editor.bad_request");
  }

  /** What {@link Json} writes as this value. */
  public static Object of(Value value) {
    if (value instanceof Value.Entries mapping) {
      Json.Members members = Json.object();
      mapping.entries().forEach((name, own) -> members.put(name, of(own)));
      return members;
    }
    return value instanceof Value.Word word
        ? word.text()
        : value.asList().stream().map(ValueJson::of).toList();
  }

  private static Value value(JsonParser json) throws IOException {
    if (json.hasToken(JsonToken.START_OBJECT)) {
      Map<String, Value> entries = new LinkedHashMap<>();
      for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
        json.nextToken();
        entries.put(name, value(json));
      }
      return new Value.Entries(entries);
    } else if (json.hasToken(JsonToken.START_ARRAY)) {
      List<Value> items = new ArrayList<>();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        items.add(value(json));
      }
      return new Value.Items(items);
    }
    return new Value.Word(json.getValueAsString(""));
  }
}
