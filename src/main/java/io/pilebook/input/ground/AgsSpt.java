package io.pilebook.input.ground;

import io.pilebook.model.BlowCount;
import io.pilebook.model.Depths;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One row of the ISPT group. A refusal may have a blank N, an N of 0, or its blows as N, so the
 * blows and the penetration of the test drive decide. Any other N that is stated is an upper bound.
 */
record AgsSpt(AgsRow row) {
  private static final String N = "ISPT_NVAL";
  private static final String REPORT = "ISPT_REP";
  private static final int INCREMENTS = 6;
  private static final double SEATING_DRIVE = 15;
  private static final double FULL_DRIVE = BlowCount.FULL_DRIVE;

  /** The blows at which the seating drive is stopped. */
  private static final int SEATING_BLOWS = 25;

  private static final Pattern TEST_DRIVE = Pattern.compile("/ ?(\\d{1,3}) for (\\d{1,3}) ?mm");
  private static final Pattern FRACTION =
      Pattern.compile("(?i)(?:N ?= ?)?(\\d{1,3}) ?(?:/|(?:blows )?for) ?(\\d{1,3}) ?(mm)?");
  private static final Pattern SEATING =
      Pattern.compile("\\((\\d{1,3})(?:,(\\d{1,3})| for (\\d{1,3}) ?mm) ?/");
  private static final Pattern REPORTED_N = Pattern.compile("(?i)\\bN ?= ?(\\d{1,3})(?: ?\\(|$)");
  private static final Pattern REFUSED = Pattern.compile("(?i)^(?:r|ref\\.?)$|(?<!no )\\brefus");

  /** Nothing for a row that records no blows at all. */
  Optional<SptReading> reading() {
    double depth = row.depth("ISPT_TOP");
    String value = row.words(N);
    if (row.has(N) && !Numbers.isNumber(value)) {
      return Optional.of(BlowNotation.read(depth, inMillimetres(value), row.at(N)));
    }
    String report = row.words(REPORT);
    return byReport(report)
        .or(() -> byTestDrive())
        .or(() -> withoutTestBlows(report))
        .map(typed -> BlowNotation.read(depth, typed, row.at(row.has(N) ? N : REPORT)))
        .map(this::withinStated);
  }

  private SptReading withinStated(SptReading read) {
    double stated = stated();
    BlowCount count = read.count();
    if (stated == 0 || Math.max(count.blows(), count.n(BlowNotation.REFUSAL_BLOWS)) <= stated) {
      return read;
    }
    row.survey().note(read.position(), "logs.ags.stated", read.typed(), Numbers.plain(stated));
    return new SptReading(
        read.depth(), new BlowCount(stated, null), read.refusal(), read.position());
  }

  /** The N of its own field, or else that of a report such as {@code 4,5,7 N=12}; 0 for none. */
  private double stated() {
    Matcher reported = REPORTED_N.matcher(row.words(REPORT));
    return row.blows(N) == 0 && reported.find()
        ? Double.parseDouble(reported.group(1))
        : row.blows(N);
  }

  /** In AGS the penetration of 50/280 is in mm. */
  private static String inMillimetres(String typed) {
    return typed.matches("\\d+ ?/ ?\\d+") ? typed + " mm" : typed;
  }

  /** As in {@code 50 (25 for 70mm/50 for 70mm)} or {@code 25/0mm}. */
  private Optional<String> byReport(String report) {
    Matcher test = TEST_DRIVE.matcher(report);
    if (!test.find()) {
      test = FRACTION.matcher(report);
      // Few blows over a bare number, as in 8/30, may be in cm.
      if (!test.matches()
          || (test.group(3) == null
              && Integer.parseInt(test.group(1)) < BlowNotation.REFUSAL_BLOWS)) {
        return Optional.empty();
      }
    }
    double blows = Double.parseDouble(test.group(1));
    double penetration = Double.parseDouble(test.group(2)) / 10;
    return blows == 0 && penetration < FULL_DRIVE
        ? Optional.empty()
        : Optional.of(count(blows, penetration));
  }

  private Optional<String> byTestDrive() {
    int first = seatingIncrements() + 1;
    double driven = row.blows("ISPT_MAIN") > 0 ? row.blows("ISPT_MAIN") : blows(first, INCREMENTS);
    double penetration = penetration(first, INCREMENTS);
    boolean stopped = driven >= BlowNotation.REFUSAL_BLOWS || total() < SEATING_DRIVE + FULL_DRIVE;
    if (driven > 0 && penetration > 0 && penetration < FULL_DRIVE && stopped) {
      return Optional.of(count(driven, penetration));
    }
    double blows = stated() > 0 ? stated() : driven;
    if (blows == 0) {
      return Optional.empty();
    }
    // A penetration beside an increment with no blows may have been filled in by default.
    boolean full = penetration >= FULL_DRIVE && row.has("ISPT_INC6");
    return Optional.of(full ? Numbers.plain(blows) : byTotalPenetration(blows));
  }

  /** Two of 75 mm, or one where the test was counted in three of 150 mm. */
  private int seatingIncrements() {
    boolean threeMakeAll =
        penetration(1, INCREMENTS) == 0
            && total() == SEATING_DRIVE + FULL_DRIVE
            && !row.has("ISPT_INC4")
            && row.has("ISPT_INC3");
    return threeMakeAll || (penetration(1, 1) == SEATING_DRIVE && penetration(2, 2) > 0) ? 1 : 2;
  }

  /**
   * Files differ on whether the total includes the seating drive. Too few blows for a refusal are
   * therefore never scaled up, and a total under 30 cm is all counted as test drive.
   */
  private String byTotalPenetration(double blows) {
    double total = total();
    return blows < BlowNotation.REFUSAL_BLOWS
            || total >= SEATING_DRIVE + FULL_DRIVE
            || total == FULL_DRIVE
            || total == 0
        ? Numbers.plain(blows)
        : count(blows, total > FULL_DRIVE ? total - SEATING_DRIVE : total);
  }

  /** The sampler either sank, or never got through the seating drive. */
  private Optional<String> withoutTestBlows(String report) {
    boolean complete =
        penetration(seatingIncrements() + 1, INCREMENTS) >= FULL_DRIVE
            || total() >= SEATING_DRIVE + FULL_DRIVE;
    Optional<String> seating = seatingByReport(report).or(() -> seatingByFields(complete));
    if (seating.isPresent()) {
      return seating;
    }
    if (REFUSED.matcher(report).find()
        || (!complete && REFUSED.matcher(row.words("ISPT_REM")).find())) {
      return Optional.of("refusal");
    }
    boolean reportsBlows = report.matches("(?i)(N ?= ?)?[>≥]?[1-9].*");
    if ((row.has(N) || complete) && !reportsBlows) {
      return Optional.of("0");
    }
    return Optional.of(inMillimetres(report)).filter(typed -> typed.matches(".*\\d.*"));
  }

  /** As in {@code 0 (70 for 80mm/,,,)}, where no test drive follows the slash. */
  private static Optional<String> seatingByReport(String report) {
    Matcher seating = SEATING.matcher(report);
    if (!seating.find() || !report.substring(seating.end()).matches(" ?(,*|0 for 0 ?mm)\\)?")) {
      return Optional.empty();
    }
    double blows = Double.parseDouble(seating.group(1));
    if (seating.group(2) != null) {
      return Optional.of(count(blows + Double.parseDouble(seating.group(2)), SEATING_DRIVE));
    }
    return blows == 0
        ? Optional.empty()
        : Optional.of(count(blows, Double.parseDouble(seating.group(3)) / 10));
  }

  /** Some programs fill in 75 mm for increments that were never driven, and add them up. */
  private Optional<String> seatingByFields(boolean seemsComplete) {
    int last = seatingIncrements();
    double blows = Math.max(row.blows("ISPT_SEAT"), blows(1, last));
    double seated = penetration(1, last);
    if (seemsComplete) {
      return blows >= SEATING_BLOWS && seated > 0 && seated < SEATING_DRIVE
          ? Optional.of(count(blows, seated))
          : Optional.empty();
    }
    if (blows > 0 && total() > 0) {
      return Optional.of(count(blows, Math.max(seated, total())));
    }
    double penetration = seated > 0 ? seated : SEATING_DRIVE;
    return blows / penetration >= SEATING_BLOWS / SEATING_DRIVE
        ? Optional.of(count(blows, penetration))
        : Optional.empty();
  }

  private static String count(double blows, double centimetres) {
    return Numbers.plain(blows)
        + (centimetres == FULL_DRIVE ? "" : "/" + Numbers.plain(centimetres) + " cm");
  }

  private double blows(int first, int last) {
    return IntStream.rangeClosed(first, last).mapToDouble(i -> row.blows("ISPT_INC" + i)).sum();
  }

  private double penetration(int first, int last) {
    return Depths.snap(
        IntStream.rangeClosed(first, last).mapToDouble(i -> row.centimetres("ISPT_PEN" + i)).sum());
  }

  private double total() {
    return Depths.snap(row.centimetres("ISPT_NPEN"));
  }
}
