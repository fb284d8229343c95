package io.pilebook.input.ground;

import io.pilebook.input.BadFileException;
import io.pilebook.input.Position;
import io.pilebook.input.yaml.Tree;
import io.pilebook.model.keys.TextType;
import io.pilebook.units.Measure;
import io.pilebook.units.Unit;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;

/** The fields of one row of an AGS group, by heading. */
record AgsRow(AgsGroup group, List<AgsLines.Row> lines, Survey survey) {
  private static final Set<String> NO_VALUE = Set.of("", "-", "n/a", "na", "null");

  /** In m. No sampler is driven this far, or less than a thousandth of it. */
  private static final double LONGEST_DRIVE = 1;

  /** Empty if the row names none. */
  String hole() {
    return words("LOCA_ID", "HOLE_ID");
  }

  /** A row with a cell too many or too few has its values under the wrong headings. */
  void requireWhole() {
    for (AgsLines.Row line : lines) {
      int size = line.typed().size() - (line.whole() ? 0 : 1);
      if (size < group.width() || line.filled() > group.width()) {
        throw BadFileException.at(position(), "input.ground.row_width", size, group.width());
      }
    }
  }

  /** The first of these fields that is not empty. */
  String words(String... headings) {
    for (String heading : headings) {
      String found = "";
      for (int column : group.columns(heading)) {
        String cell = joined(column);
        if (!found.isEmpty() && !cell.isEmpty() && !found.equals(cell)) {
          throw BadFileException.at(
              lines.get(0).position(column), "logs.ags.repeated", heading, found, cell);
        }
        found = cell.isEmpty() ? found : cell;
      }
      if (!found.isEmpty()) {
        return found;
      }
    }
    return "";
  }

  /**
   * AGS 3 cuts a long text anywhere, even in SAND|STONE, but some writers drop the space between
   * two words. A change of case, or the end of a sentence, shows where one was.
   */
  private String joined(int column) {
    if (lines.size() == 1 || column == 0) {
      return lines.get(0).cell(column);
    }
    StringBuilder whole = new StringBuilder();
    for (AgsLines.Row line : lines) {
      String part = column < line.typed().size() ? line.typed().get(column) : "";
      if (!part.isEmpty() && whole.length() < 10 * TextType.LONGEST) {
        String seam = whole.substring(Math.max(0, whole.length() - 2)) + "|" + part.charAt(0);
        boolean spaced = seam.matches(".?[a-z.,;]\\|[A-Z(]|[A-Z]{2}\\|[a-z(]");
        whole.append(spaced ? " " : "").append(part);
      }
    }
    return whole.toString().strip();
  }

  Position position() {
    return lines.get(0).position(0);
  }

  Position at(String heading) {
    return lines.get(0).position(group.columns(heading).stream().findFirst().orElse(0));
  }

  boolean has(String heading) {
    return !NO_VALUE.contains(words(heading).toLowerCase(Locale.ROOT));
  }

  OptionalDouble number(String heading) {
    if (!has(heading)) {
      return OptionalDouble.empty();
    }
    String typed = words(heading);
    return OptionalDouble.of(
        Numbers.isNumber(typed) ? Double.parseDouble(typed) : Numbers.parse(typed, at(heading)));
  }

  /** A stress, whose unit is never assumed: files give them in both MPa and kPa. */
  OptionalDouble stress(String heading) {
    return number(heading).stream()
        .map(number -> number == 0 ? 0 : number * group.factor(heading, Measure.STRENGTH))
        .findAny();
  }

  /** A depth or level, in m. */
  double metres(String heading) {
    double number =
        number(heading)
            .orElseThrow(() -> BadFileException.at(at(heading), "input.ground.blank", heading));
    if (group.unit(heading).isEmpty()) {
      survey.note(group.position(), "logs.unit", heading, "m");
      return number;
    }
    return number * group.factor(heading, Measure.LENGTH);
  }

  double depth(String heading) {
    return Numbers.depth(new Tree.Scalar(Numbers.plain(metres(heading)) + " m", at(heading)));
  }

  /** A count of blows; 0 if there is none. */
  double blows(String heading) {
    double blows = number(heading).orElse(0);
    if (blows < 0) {
      throw BadFileException.at(at(heading), "logs.ags.negative", heading);
    }
    return blows;
  }

  /** A penetration in cm; 0 if there is none. Files mix up m and mm, which its size tells apart. */
  double centimetres(String heading) {
    double number = blows(heading);
    if (number == 0) {
      return 0;
    }
    double metres =
        group.unit(heading).isEmpty() ? 0 : number * group.factor(heading, Measure.LENGTH);
    if (metres < LONGEST_DRIVE / 1000
        || (metres > LONGEST_DRIVE && group.unit(heading).equals("m"))) {
      Unit unit = number < LONGEST_DRIVE ? Unit.M : Unit.MM;
      survey.note(group.position(), "logs.unit", heading, unit.symbol());
      metres = number * unit.factor();
    }
    return metres / Unit.CM.factor();
  }
}
