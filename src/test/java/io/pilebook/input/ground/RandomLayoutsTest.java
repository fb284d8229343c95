package io.pilebook.input.ground;

import static io.pilebook.input.Spreadsheet.Merged.LEFT;
import static io.pilebook.input.Spreadsheet.Merged.UP;
import static io.pilebook.input.Spreadsheet.shown;
import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.input.BadFileException;
import io.pilebook.input.Spreadsheet;
import io.pilebook.input.Spreadsheet.Formatted;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A known site, written in a random layout and format, is read back whole. */
class RandomLayoutsTest {
  private static final int ROUNDS = 200;
  private static final List<String> STRATA =
      List.of("매립", "사석", "퇴적점토", "퇴적모래", "풍화토", "풍화암", "연암");

  /** Lengths are in decimetres, so that they add up exactly. */
  private record Layer(String name, int top, int bottom) {}

  private record Blows(int blows, int penetration) {}

  private record Hole(String id, int level, List<Layer> layers, TreeMap<Integer, Blows> tests) {
    @Override
    public String toString() {
      return Stream.concat(
              layers.stream()
                  .map(
                      layer ->
                          layer.name() + " " + metres(layer.top()) + "~" + metres(layer.bottom())),
              tests.entrySet().stream()
                  .map(
                      test ->
                          metres(test.getKey())
                              + "@"
                              + test.getValue().blows()
                              + "/"
                              + test.getValue().penetration()))
          .collect(Collectors.joining(", ", id + " EL" + metres(level) + ": ", ""));
    }
  }

  private Random random = new Random(0);
  private Spreadsheet sheet = new Spreadsheet();
  private final List<Hole> holes = new ArrayList<>();

  @Test
  void readsBackWhatWasWritten() {
    for (int seed = 0; seed < ROUNDS; seed++) {
      write(seed);
      assertThat(read(sheet.inAnyFormat(random)))
          .as("seed %d%n%s", seed, asText())
          .isEqualTo(expected());
    }
  }

  /**
   * Whatever else the sheet holds, the site stays the same, and the stranger is named or refused.
   */
  @Test
  void accountsForANumberThatDoesNotBelong() {
    int named = 0;
    for (int seed = 0; seed < ROUNDS / 2; seed++) {
      write(seed);
      sheet.row();
      sheet.row("시료", "함수비", "액성한계").row(pick("BH-1", "S-1", 3), 27.5, 41);
      try {
        GroundData data = GroundData.read(Logs.file(sheet.inAnyFormat(random)));
        assertThat(Sites.of(data)).as("seed %d%n%s", seed, asText()).isEqualTo(expected());
        assertThat(Sites.warnings(data))
            .as("seed %d%n%s", seed, asText())
            .anyMatch(id -> id.startsWith("input.left"));
        named++;
      } catch (BadFileException refused) {
        assertThat(refused.errors()).isNotEmpty();
      }
    }
    assertThat(named).isGreaterThan(ROUNDS / 4);
  }

  private static String read(byte[] content) {
    try {
      return Sites.of(GroundData.read(Logs.file(content)));
    } catch (BadFileException refused) {
      return refused.getMessage();
    }
  }

  private String expected() {
    return holes.stream().map(Hole::toString).collect(Collectors.joining("; "));
  }

  private String asText() {
    return new String(sheet.csv(',', "UTF-8"), StandardCharsets.UTF_8);
  }

  private void write(int seed) {
    random = new Random(seed * 7919L);
    sheet = new Spreadsheet();
    holes.clear();
    for (int count = 2 + random.nextInt(3); holes.size() < count; ) {
      holes.add(hole("BH-" + (holes.size() + 1)));
    }
    if (random.nextBoolean()) {
      sheet.row("○○지구 지반조사", LEFT, LEFT).row();
    }
    List<Runnable> tables = new ArrayList<>();
    tables.add(
        pick(
            this::layerRows,
            this::layerRows,
            this::layerBlocks,
            () -> wide(false),
            () -> wide(true)));
    tables.add(
        pick(
            this::testRows, this::testRows, this::testBlocks, () -> grid(false), () -> grid(true)));
    tables.add(this::levels);
    Collections.shuffle(tables, random);
    for (Runnable table : tables) {
      table.run();
      if (random.nextInt(4) == 0) {
        sheet.row("※ 주상도 참조");
      }
      sheet.row();
    }
  }

  private Hole hole(String id) {
    List<Layer> layers = new ArrayList<>();
    int reached = 0;
    for (String name : STRATA) {
      if (name.startsWith("풍화") || random.nextBoolean()) {
        layers.add(new Layer(name, reached, reached + 5 + random.nextInt(80)));
        reached = layers.get(layers.size() - 1).bottom();
      }
    }
    TreeMap<Integer, Blows> tests = new TreeMap<>();
    for (int depth = 10; depth <= 55; depth += 15) {
      if (depth == 10 || random.nextBoolean()) {
        tests.put(
            depth,
            random.nextInt(4) == 0
                ? new Blows(50, 1 + random.nextInt(29))
                : new Blows(1 + random.nextInt(49), 30));
      }
    }
    return new Hole(id, random.nextInt(500) - 50, layers, tests);
  }

  private void levels() {
    sheet.row(holeHeading(), pick("표고(EL.m)", "지반고", "ground level (m)"));
    holes.forEach(hole -> sheet.row(hole.id(), number(hole.level())));
  }

  private void layerRows() {
    int way = random.nextInt(6);
    if (way == 5) {
      sheet.row(holeHeading(), "지층명", "심도(m)", LEFT).row(UP, UP, "상단", "하단");
    } else {
      sheet.row(join(List.of(holeHeading(), pick("지층명", "지 층", "layer")), extentHeadings(way)));
    }
    for (Hole hole : holes) {
      Object again = pick(hole.id(), UP, "", "〃");
      for (Layer layer : hole.layers()) {
        sheet.row(
            join(
                List.of(layer.top() == 0 ? hole.id() : again, layer.name()),
                extent(way, hole, layer)));
      }
      if (random.nextInt(6) == 0) {
        sheet.hiddenRow(List.of(hole.id(), "경암", 1, 2));
      }
    }
  }

  private void layerBlocks() {
    int way = random.nextInt(5);
    for (Hole hole : holes) {
      caption(hole);
      sheet.row(join(List.of("지층명"), extentHeadings(way)));
      hole.layers()
          .forEach(layer -> sheet.row(join(List.of(layer.name()), extent(way, hole, layer))));
    }
  }

  private List<Object> extentHeadings(int way) {
    return switch (way) {
      case 0 -> List.of(pick("상단심도(m)", "상심도", "from (m)"), pick("하단심도 GL(-m)", "to [m]"));
      case 1 -> List.of(pick("심도(GL.-m)", "심 도", "depth (m)"), pick("층후(m)", "두께"));
      case 2 -> List.of("상단표고(EL.m)", "하단표고(m)");
      case 3 -> List.of("심도(m)", LEFT, LEFT);
      default -> List.of("층후(cm)");
    };
  }

  private List<Object> extent(int way, Hole hole, Layer layer) {
    String top = metres(layer.top());
    String bottom = metres(layer.bottom());
    return switch (way) {
      case 0, 5 -> List.of(depth(layer.top()), depth(layer.bottom()));
      case 1 ->
          List.of(
              pick(
                  top + "~" + bottom,
                  "GL-" + top + " ~ " + bottom + "m",
                  top + "m-" + bottom + "m",
                  number(layer.bottom())),
              number(layer.bottom() - layer.top()));
      case 2 -> List.of(number(hole.level() - layer.top()), number(hole.level() - layer.bottom()));
      case 3 -> List.of(number(layer.top()), "~", number(layer.bottom()));
      default -> List.of(10 * (layer.bottom() - layer.top()));
    };
  }

  private void wide(boolean turned) {
    int way = random.nextInt(4);
    sheet.row(List.of("지층별 층후 (단위: m)", "지층별 하단심도 (단위: GL.-m)", "지층 출현심도", "지층 분포").get(way));
    List<List<Object>> table =
        new ArrayList<>(List.of(join(join(List.of(pick("공번", "구분")), STRATA), List.of("시추심도"))));
    for (Hole hole : holes) {
      Function<Layer, Object> cell =
          layer ->
              way == 3
                  ? metres(layer.top()) + "~" + metres(layer.bottom())
                  : number(
                      List.of(layer.bottom() - layer.top(), layer.bottom(), layer.top()).get(way));
      List<Object> row = new ArrayList<>(List.of(hole.id()));
      STRATA.forEach(
          name ->
              row.add(
                  hole.layers().stream()
                      .filter(layer -> layer.name().equals(name))
                      .map(cell)
                      .findAny()
                      .orElse("-")));
      row.add(number(hole.layers().get(hole.layers().size() - 1).bottom()));
      table.add(row);
    }
    add(table, turned);
  }

  private void testRows() {
    boolean apart = random.nextBoolean();
    boolean byLevel = random.nextInt(4) == 0;
    sheet.row(
        join(
            List.of(holeHeading(), byLevel ? "심도(EL.m)" : pick("심도(m)", "시험심도")),
            apart ? List.of("타격회수", "관입량(cm)") : List.of(pick("N값", "N치(회/cm)", "SPT-N"))));
    for (Hole hole : holes) {
      Object again = pick(hole.id(), UP, "");
      hole.tests()
          .forEach(
              (depth, test) ->
                  sheet.row(
                      join(
                          List.of(
                              depth == 10 ? hole.id() : again,
                              byLevel ? number(hole.level() - depth) : depth(depth)),
                          apart
                              ? List.of(test.blows(), test.penetration())
                              : List.of(count(test)))));
    }
  }

  private void testBlocks() {
    for (Hole hole : holes) {
      caption(hole);
      sheet.row("심도(m)", "N값");
      hole.tests().forEach((depth, test) -> sheet.row(depth(depth), count(test)));
    }
  }

  private void grid(boolean turned) {
    List<List<Object>> table =
        new ArrayList<>(List.of(join(List.of("심도(m)"), holes.stream().map(Hole::id).toList())));
    for (int depth = 10; depth <= 55; depth += 15) {
      List<Object> row = new ArrayList<>(List.of(number(depth)));
      for (Hole hole : holes) {
        row.add(hole.tests().containsKey(depth) ? count(hole.tests().get(depth)) : pick("-", ""));
      }
      table.add(row);
    }
    add(table, turned);
  }

  private void add(List<List<Object>> table, boolean turned) {
    for (int i = 0; i < (turned ? table.get(0).size() : table.size()); i++) {
      int line = i;
      sheet.row(turned ? table.stream().map(row -> row.get(line)).toList() : table.get(line));
    }
  }

  private void caption(Hole hole) {
    sheet.row(
        pick(
            List.of(hole.id()),
            List.of("공번 : " + hole.id()),
            List.of("공번", hole.id()),
            List.of("[" + hole.id() + " 시추 결과]")));
  }

  private Object holeHeading() {
    return pick("공번", "공 번", "시추공", "hole");
  }

  private Object count(Blows test) {
    String typed = test.blows() + "/" + test.penetration();
    return pick(
        typed,
        new Formatted(
            (double) test.blows() / test.penetration(), "??/" + test.penetration(), typed),
        new Formatted(test.blows(), "0\"/" + test.penetration() + "\"", typed));
  }

  private Object depth(int decimetres) {
    return pick(
        number(decimetres),
        new Formatted(decimetres / 10.0, "\"GL-\"0.0\"m\"", "GL-" + metres(decimetres) + "m"));
  }

  private Object number(int decimetres) {
    return pick(
        decimetres / 10.0,
        metres(decimetres),
        new Formatted(decimetres / 10.0, "0.0_ ", metres(decimetres)));
  }

  private static String metres(int decimetres) {
    return shown(decimetres / 10.0);
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static List<Object> join(List<?> first, List<?> second) {
    return Stream.<Object>concat(first.stream(), second.stream()).toList();
  }
}
