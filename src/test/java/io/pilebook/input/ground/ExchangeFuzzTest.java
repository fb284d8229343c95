package io.pilebook.input.ground;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.input.BadFileException;
import io.pilebook.input.Samples;
import io.pilebook.testing.Audit;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded trials of what must hold for any AGS or GEF file. */
class ExchangeFuzzTest {
  private static final int ROUNDS = 1_500;
  private static final List<String> PIECES =
      List.of(
          "", "\"", "\"\"", ",", "\",\"", " ", "-", "0", "1e99", "99999999999", "x", "가", "(", "/");
  private static final String TESTS =
      "GROUP,ISPT¶HEADING,LOCA_ID,ISPT_TOP,ISPT_NVAL,ISPT_SEAT,ISPT_MAIN,ISPT_NPEN,"
          + numbered("ISPT_INC")
          + ","
          + numbered("ISPT_PEN")
          + ",ISPT_REP¶UNIT,,m,,,,mm,,,,,,,mm,mm,mm,mm,mm,mm,¶DATA,B,1,";

  private static String numbered(String heading) {
    return IntStream.rangeClosed(1, 6).mapToObj(i -> heading + i).collect(Collectors.joining(","));
  }

  private static String any(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static String damaged(String text, int from, Random random) {
    int at = from + random.nextInt(text.length() - from + 1);
    return text.substring(0, at)
        + PIECES.get(random.nextInt(PIECES.size()))
        + text.substring(Math.min(text.length(), at + random.nextInt(4)));
  }

  @Test
  void damageToOneHolesRowsLeavesTheOthersAsTheyWere() {
    Random random = new Random(1);
    String key = "\"DATA\",\"BAD\",";
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      String row = key + "\"0.00\",\"2.50\",\"Firm, brown CLAY\"";
      String file =
          "GROUP,GEOL¶HEADING,LOCA_ID,GEOL_TOP,GEOL_BASE,GEOL_DESC¶UNIT,,m,m,¶"
              + "\"DATA\",\"A\",\"0\",\"3\",\"SAND\"¶"
              + damaged(damaged(row, key.length(), random), key.length(), random)
              + "¶\"DATA\",\"B\",\"0\",\"4\",\"SILT\"";
      GroundData data = Logs.read(file);
      assertThat(Logs.layers(data)).as(file).contains("A 0.0-3.0 sand", "B 0.0-4.0 silt");
      refused += data.refused().size();
    }
    assertThat(refused).isBetween(1, ROUNDS - 1);
  }

  @Test
  void noMixOfFieldsRaisesAStatedN() {
    Random random = new Random(2);
    for (int round = 0; round < ROUNDS; round++) {
      int stated = 1 + random.nextInt(60);
      List<String> fields = new ArrayList<>(List.of(String.valueOf(stated)));
      fields.add(any(random, "", "0", "4", "25"));
      fields.add(any(random, "", "0", "12", "50", "80"));
      fields.add(any(random, "", "0", "40", "300", "365", "450"));
      IntStream.range(0, 6).forEach(i -> fields.add(any(random, "", "0", "3", "25")));
      IntStream.range(0, 6).forEach(i -> fields.add(any(random, "", "0", "20", "75", "150")));
      fields.add(any(random, "", "N=70", "50/10", "25/0mm", "Refusal", "50 (25/50 for 70mm)"));
      String file = TESTS + String.join(",", fields);
      assertThat(Logs.read(file).holes().get(0).spt().get(0).count().n(50))
          .as(file)
          .isLessThanOrEqualTo(stated);
    }
  }

  /** A drive of 50 blows that stopped short, written with any of the fields that can say so. */
  @Test
  void aRefusalIsKeptHoweverItIsWritten() {
    Random random = new Random(3);
    for (int round = 0; round < ROUNDS; round++) {
      int short75 = 5 + random.nextInt(70);
      int told = 1 + random.nextInt(7);
      String file =
          TESTS
              + String.join(
                  ",",
                  any(random, "", "0", "50"),
                  any(random, "", "20"),
                  "50",
                  (told & 1) == 0 ? "" : String.valueOf(150 + short75),
                  any(random, ",,,,,", "8,12,50,,,", "8,12,50,0,0,0"),
                  (told & 2) == 0 ? ",,,,," : "75,75," + short75 + any(random, ",,,", ",0,0,0"),
                  (told & 4) == 0
                      ? ""
                      : any(random, "50/%dmm", "N=50/%d", "\"50 (8,12/50 for %dmm)\"")
                          .replace("%d", String.valueOf(short75)));
      SptReading read = Logs.read(file).holes().get(0).spt().get(0);
      assertThat(read.refusal()).as(file).isTrue();
      assertThat(read.count().n(50)).as(file).isEqualTo(50);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {Samples.AGS4, Samples.AGS3, Samples.GEF})
  void linesThatAreLostRepeatedOrDamagedGiveDataOrWordedErrors(String sample) {
    Random random = new Random(sample.hashCode());
    int refused = 0;
    for (int round = 0; round < ROUNDS / 3; round++) {
      List<String> lines = new ArrayList<>(sample.lines().toList());
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = 1 + random.nextInt(lines.size() - 1);
        switch (random.nextInt(4)) {
          case 0 -> lines.remove(at);
          case 1 -> lines.add(1 + random.nextInt(lines.size()), lines.get(at));
          default -> lines.set(at, damaged(lines.get(at), 0, random));
        }
      }
      try {
        GroundData data = Logs.read(String.join("\n", lines));
        Audit.wording(List.of(data.notes(), List.copyOf(data.refused().values())));
      } catch (BadFileException e) {
        Audit.wording(e.errors());
        refused++;
      }
    }
    assertThat(refused).isBetween(1, ROUNDS / 3 - 1);
  }
}
