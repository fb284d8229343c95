package io.pilebook.input.ground;

import io.pilebook.input.BadFileException;
import io.pilebook.input.Diagnostic;
import io.pilebook.input.Diagnostics;
import io.pilebook.input.FileNote;
import io.pilebook.input.Limit;
import io.pilebook.input.LinkedFile;
import io.pilebook.input.Position;
import io.pilebook.input.decoding.SourceText;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The boreholes and soundings of one or more ground files.
 *
 * @param refused the errors of each hole that could not be read, which is in neither list
 * @param notes what was read, assumed and left out
 * @param parameters the rows of any table of design values, which the layers already have
 */
public record GroundData(
    List<Borehole> holes,
    List<Sounding> soundings,
    Map<String, List<Diagnostic>> refused,
    List<FileNote> notes,
    List<SoilParameters> parameters) {
  private static final Pattern AGS = Pattern.compile("(?m)^\\s*+\"?(?:GROUP\"?,|\\*\\*\\w)");
  private static final Pattern GEF = Pattern.compile("(?im)^\\s*+#(?:GEFID|COLUMNINFO)\\s*=");

  /**
   * Reads files, whose formats are told by their content, and joins them by hole.
   *
   * @throws BadFileException with the errors of all the files
   */
  public static GroundData read(List<LinkedFile> files) {
    Survey survey = new Survey();
    Diagnostics errors = new Diagnostics();
    GroundTables tables = new GroundTables(survey);
    for (LinkedFile file : files) {
      String opening = SourceText.opening(file.bytes()).replace("\uFEFF", "");
      errors.run(
          () -> {
            if (GEF.matcher(opening).find()) {
              GefReader.read(
                  SourceText.decodeOrWestern(file.path(), file.bytes()), file.stem(), survey);
            } else if (AGS.matcher(opening).lookingAt()
                || String.valueOf(file.path()).toLowerCase(Locale.ROOT).endsWith(".ags")) {
              AgsReader.read(SourceText.decodeOrWestern(file.path(), file.bytes()), survey);
            } else {
              tables.find(file);
            }
          });
    }
    tables.read(errors);
    errors.throwIfAny();
    if (survey.holeCount() > Limit.HOLES.most()) {
      throw Limit.HOLES.exceededAt(Position.startOf(files.get(0).path()));
    }
    GroundData data = survey.data(files.get(0).stem());
    if (data.ids().isEmpty()) {
      data.requireRead(data.refused().keySet());
      data.parameters().stream()
          .flatMap(row -> row.fault().stream())
          .flatMap(fault -> fault.errors().stream())
          .forEach(errors::add);
      errors.throwIfAny();
    }
    if (data.ids().isEmpty() && data.parameters().isEmpty()) {
      throw BadFileException.at(Position.startOf(files.get(0).path()), "input.ground.nothing");
    }
    return data;
  }

  /** Throws the errors of those among these holes that were refused. */
  public void requireRead(Collection<String> ids) {
    Diagnostics errors = new Diagnostics();
    ids.forEach(
        id ->
            refused
                .getOrDefault(
                    id.replaceFirst(" \\(\\d+\\)$", ""), refused.getOrDefault(id, List.of()))
                .forEach(errors::add));
    errors.throwIfAny();
  }

  /** A warning for each hole that could not be read, with its first error. */
  public List<FileNote> refusals() {
    return refused.entrySet().stream()
        .limit(Limit.ERRORS.most())
        .map(
            hole ->
                FileNote.at(
                    hole.getValue().get(0).position(),
                    "input.left.hole",
                    hole.getKey(),
                    hole.getValue().get(0).message(),
                    hole.getValue().get(0).hint()))
        .toList();
  }

  /** One hole or sounding, which the engineer asked for at a place. */
  public GroundData only(String id, Position askedAt) {
    requireRead(List.of(id));
    if (!ids().contains(id)) {
      throw noSuchHole(askedAt, id, ids());
    }
    return new GroundData(
        hole(id).stream().toList(), sounding(id).stream().toList(), Map.of(), notes, parameters);
  }

  public Optional<Borehole> hole(String id) {
    return holes.stream().filter(hole -> hole.id().equals(id)).findFirst();
  }

  public Optional<Sounding> sounding(String id) {
    return soundings.stream().filter(sounding -> sounding.id().equals(id)).findFirst();
  }

  public List<String> ids() {
    return Stream.concat(holes.stream().map(Borehole::id), soundings.stream().map(Sounding::id))
        .distinct()
        .toList();
  }

  /** The refusal of an id that is not among those known. Ids are compared exactly. */
  public static BadFileException noSuchHole(Position position, String id, List<String> known) {
    return BadFileException.at(position, "input.ground.no_hole", id, listed(known));
  }

  /** Ids for a message, of which a long list shows only its start. */
  public static List<String> listed(List<String> ids) {
    int most = 40;
    return ids.size() <= most
        ? ids
        : Stream.concat(ids.stream().limit(most), Stream.of("…")).toList();
  }
}
