package io.pilebook.input.ground;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.pilebook.input.LinkedFile;
import io.pilebook.input.Position;
import io.pilebook.input.yaml.Tree;
import io.pilebook.model.GroundKeys;
import io.pilebook.model.Soil;
import io.pilebook.model.keys.Fields;
import io.pilebook.text.Wording;
import io.pilebook.units.QuantityParser;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;

/** Ground files as {@code pilebook import} prints them. */
public final class GroundImport {
  private final GroundData data;

  private GroundImport(GroundData data) {
    this.data = data;
  }

  /**
   * Reads one or more files and joins them by hole.
   *
   * @param hole the one hole or sounding to keep
   * @throws BadFileException if a file is bad or the hole is not in them
   */
  public static GroundImport read(List<LinkedFile> files, Optional<String> hole) {
    GroundData all = GroundData.read(files);
    if (hole.isEmpty()) {
      return new GroundImport(all);
    }
    String id = QuantityParser.normalise(hole.get());
    return new GroundImport(all.only(id, Position.startOf(files.get(0).path())));
  }

  public GroundData data() {
    return data;
  }

  /** A {@code ground:} block that ends in a line break, with TODO for what the files leave open. */
  public String yaml(Wording wording) {
    return data.ids().isEmpty()
        ? ParameterBlock.write(data.parameters(), wording)
        : new GroundBlock(data, wording).write();
  }

  /** One line without a line break, in m and kPa. */
  public String json() {
    StringWriter out = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.writeStartObject();
      json.writeArrayFieldStart("holes");
      for (Borehole hole : data.holes()) {
        if (!isOnlySounded(hole)) {
          write(json, hole);
        }
      }
      json.writeEndArray();
      json.writeArrayFieldStart("soundings");
      for (Sounding sounding : data.soundings()) {
        write(json, sounding);
      }
      json.writeEndArray();
      if (!data.parameters().isEmpty()) {
        json.writeArrayFieldStart("parameters");
        for (SoilParameters row : data.parameters()) {
          write(json, row);
        }
        json.writeEndArray();
      }
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }

  private static boolean isOnlySounded(Borehole hole) {
    return hole.strata().isEmpty()
        && hole.spt().isEmpty()
        && hole.elevation().filter(level -> GefReader.isHeader(level.position())).isPresent();
  }

  private static void write(JsonGenerator json, Borehole hole) throws IOException {
    double cap = Fields.builder().build().get(GroundKeys.REFUSAL_CAP).value();
    json.writeStartObject();
    json.writeStringField("id", hole.id());
    json.writeArrayFieldStart("layers");
    for (Stratum stratum : hole.strata()) {
      json.writeStartObject();
      number(json, "top", stratum.top());
      number(json, "bottom", stratum.bottom());
      json.writeStringField("name", stratum.name());
      json.writeStringField(
          "description", stratum.description().isEmpty() ? stratum.name() : stratum.description());
      json.writeStringField("soil", stratum.soil().map(Soil::id).orElse(null));
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("spt");
    for (SptReading reading : hole.spt()) {
      json.writeStartObject();
      number(json, "depth", reading.depth());
      number(json, "n", reading.count().n(cap));
      json.writeBooleanField("refusal", reading.refusal());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  /** The values keep their units, as a design would give them. */
  private static void write(JsonGenerator json, SoilParameters row) throws IOException {
    json.writeStartObject();
    json.writeStringField("hole", row.hole().isEmpty() ? null : row.hole());
    json.writeStringField("name", row.label());
    json.writeStringField("soil", row.soil().map(Soil::id).orElse(null));
    json.writeObjectFieldStart("values");
    for (String key : row.values().entries().keySet()) {
      json.writeStringField(key, ((Tree.Scalar) row.values().get(key).orElseThrow()).text());
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  private static void write(JsonGenerator json, Sounding sounding) throws IOException {
    DoubleSummaryStatistics depths =
        sounding.readings().stream().mapToDouble(Sounding.Reading::depth).summaryStatistics();
    json.writeStartObject();
    json.writeStringField("id", sounding.id());
    json.writeNumberField("readings", depths.getCount());
    number(json, "depth_from", depths.getMin());
    number(json, "depth_to", depths.getMax());
    number(
        json,
        "qc_max",
        sounding.readings().stream().mapToDouble(Sounding.Reading::qc).max().orElseThrow());
    json.writeEndObject();
  }

  private static void number(JsonGenerator json, String name, double value) throws IOException {
    json.writeFieldName(name);
    json.writeNumber(Numbers.plain(value));
  }
}
