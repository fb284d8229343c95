package io.pilebook.input.ground;

import io.pilebook.input.BadFileException;
import io.pilebook.input.Limit;
import io.pilebook.input.Position;
import io.pilebook.input.decoding.SourceText;
import io.pilebook.units.Measure;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a cone penetration test in the Geotechnical Exchange Format. */
final class GefReader {
  private static final String PENETRATION_LENGTH = "1";
  private static final String CONE_RESISTANCE = "2";
  private static final String SLEEVE_FRICTION = "3";
  private static final String CORRECTED_DEPTH = "11";
  private static final String PRE_EXCAVATED_DEPTH = "13";
  private static final Pattern KEYWORD = Pattern.compile("\\s*+#\\s*+(\\w++)\\s*+=?(.*)");

  /** The values of one line of the header. */
  private record Entry(String whole, Position position) {
    String get(int index) {
      String[] values = whole.split(",", -1);
      return index < values.length ? values[index].strip() : "";
    }

    /** A column's name may hold commas; its quantity number comes last. */
    String last() {
      return whole.substring(whole.lastIndexOf(',') + 1).strip();
    }
  }

  private record Channel(int index, double factor, OptionalDouble voidValue) {
    OptionalDouble in(String[] record, Position position) {
      double number = Numbers.parse(index < record.length ? record[index].strip() : "", position);
      return voidValue.isPresent()
              && Math.abs(number - voidValue.getAsDouble()) <= 1e-9 * Math.abs(number)
          ? OptionalDouble.empty()
          : OptionalDouble.of(number * factor);
    }
  }

  private final SourceText text;
  private final Survey survey;
  private final Map<String, List<Entry>> header = new HashMap<>();

  private GefReader(SourceText text, Survey survey) {
    this.survey = survey;
    this.text = text;
  }

  static void read(SourceText text, String fileName, Survey survey) {
    GefReader reader = new GefReader(text, survey);
    int end = reader.readHeader();
    String id = reader.value("TESTID").orElse(fileName);
    survey.forHole(id, () -> reader.readSounding(end, id));
  }

  /** Whether a level was given by a GEF header, which describes no borehole. */
  static boolean isHeader(Position position) {
    return KEYWORD.matcher(position.sourceLine()).matches();
  }

  private void readSounding(int headerEnd, String id) {
    if (value("REPORTCODE")
        .or(() -> value("PROCEDURECODE"))
        .orElse("")
        .toUpperCase(Locale.ROOT)
        .matches(".*(BORE|DISS).*")) {
      throw BadFileException.at(text.at(1, 0), "input.gef.no_cone");
    }
    int rows = readData(headerEnd, id);
    double promised = scan("LASTSCAN").orElse(0) - scan("FIRSTSCAN").orElse(1) + 1;
    if (rows < promised) {
      survey.note(
          text.at(text.lines().size(), 0), "logs.gef.short", id, rows, Numbers.plain(promised));
    }
    for (Entry entry : entries("MEASUREMENTVAR")) {
      if (entry.get(0).equals(PRE_EXCAVATED_DEPTH)
          && Numbers.isNumber(entry.get(1))
          && Double.parseDouble(entry.get(1)) > 0) {
        survey.setPredrilled(
            id,
            Double.parseDouble(entry.get(1))
                * factor(entry.get(2), Measure.LENGTH, "MEASUREMENTVAR 13", entry));
      }
    }
    for (Entry level : entries("ZID")) {
      if (Numbers.isNumber(level.get(1))) {
        GroundLevel.add(survey, id, Double.parseDouble(level.get(1)), level.position());
      } else {
        survey.note(level.position(), "logs.level", id);
      }
    }
  }

  private OptionalDouble scan(String keyword) {
    return value(keyword).filter(Numbers::isNumber).stream()
        .mapToDouble(Double::parseDouble)
        .findFirst();
  }

  /**
   * A unit may have its name after it, as in {@code m (meter)}. Lengths are in m if it is blank.
   */
  private double factor(String typed, Measure measure, String column, Entry entry) {
    String unit = typed.replaceFirst(" ?\\(.*", "");
    if (measure.equals(Measure.LENGTH) && (unit.isEmpty() || unit.equals("-"))) {
      survey.note(entry.position(), "logs.unit", column, "m");
      return 1;
    }
    return Numbers.factor(unit, measure, column, entry.position());
  }

  /** Returns the line that ends the header. */
  private int readHeader() {
    for (int line = 1; line <= text.lines().size(); line++) {
      Matcher match = KEYWORD.matcher(text.lines().get(line - 1));
      if (match.matches()) {
        String keyword = match.group(1).toUpperCase(Locale.ROOT);
        if (keyword.equals("EOH")) {
          return line;
        }
        header
            .computeIfAbsent(keyword, unused -> new ArrayList<>())
            .add(new Entry(match.group(2).strip(), text.at(line, 0)));
      }
    }
    throw BadFileException.at(text.at(text.lines().size(), 0), "input.gef.no_end");
  }

  private List<Entry> entries(String keyword) {
    return header.getOrDefault(keyword, List.of());
  }

  private Optional<String> value(String keyword) {
    return entries(keyword).stream()
        .map(Entry::whole)
        .filter(value -> !value.isEmpty())
        .findFirst();
  }

  private Optional<Channel> channel(String quantity, Measure measure) {
    List<Entry> columns =
        entries("COLUMNINFO").stream()
            .filter(
                info ->
                    info.get(3).equals(quantity)
                        || (!Numbers.isNumber(info.get(3)) && info.last().equals(quantity)))
            .toList();
    if (columns.size() > 1) {
      survey.note(columns.get(1).position(), "logs.gef.repeated", quantity, columns.get(0).get(0));
    }
    return columns.stream().findFirst().map(info -> channel(info, measure));
  }

  private Channel channel(Entry info, Measure measure) {
    if (!info.get(0).matches("[1-9]\\d{0,2}")) {
      throw BadFileException.at(info.position(), "input.ground.number", info.get(0));
    }
    OptionalDouble voidValue =
        entries("COLUMNVOID").stream()
            .filter(entry -> entry.get(0).equals(info.get(0)))
            .mapToDouble(entry -> Numbers.parse(entry.get(1), entry.position()))
            .findFirst();
    return new Channel(
        Integer.parseInt(info.get(0)) - 1,
        factor(info.get(1), measure, info.get(2), info),
        voidValue);
  }

  /** Returns the number of rows, void ones included. */
  private int readData(int headerEnd, String id) {
    Supplier<BadFileException> noCone =
        () -> BadFileException.at(text.at(headerEnd, 0), "input.gef.no_cone");
    Channel depth =
        channel(PENETRATION_LENGTH, Measure.LENGTH)
            .or(() -> channel(CORRECTED_DEPTH, Measure.LENGTH))
            .orElseThrow(noCone);
    Channel qc = channel(CONE_RESISTANCE, Measure.STRENGTH).orElseThrow(noCone);
    Optional<Channel> fs = channel(SLEEVE_FRICTION, Measure.STRENGTH);
    Pattern records = Pattern.compile(Pattern.quote(value("RECORDSEPARATOR").orElse("\n")));
    Pattern columns = Pattern.compile(value("COLUMNSEPARATOR").map(Pattern::quote).orElse("\\s++"));
    int width = entries("COLUMNINFO").size();
    int cells = 0;
    int rows = 0;
    for (int line = headerEnd + 1; line <= text.lines().size(); line++) {
      Position position = text.at(line, 0);
      for (String record : records.split(text.lines().get(line - 1), Limit.CELLS.most())) {
        if (record.isBlank()) {
          continue;
        }
        String[] values = columns.split(record.strip(), Limit.COLUMNS.most());
        rows++;
        cells += values.length;
        if (cells > Limit.CELLS.most()) {
          throw Limit.CELLS.exceededAt(position);
        }
        if (values.length < width) {
          throw BadFileException.at(position, "input.ground.row_width", values.length, width);
        }
        OptionalDouble length = depth.in(values, position);
        OptionalDouble cone = qc.in(values, position);
        if (length.isPresent() && cone.isPresent()) {
          OptionalDouble friction =
              fs.isPresent() ? fs.get().in(values, position) : OptionalDouble.empty();
          survey.add(
              id,
              new Sounding.Reading(length.getAsDouble(), cone.getAsDouble(), friction, position));
        }
      }
    }
    return rows;
  }
}
