package io.pilebook.input.ground;

import io.pilebook.model.Soil;
import io.pilebook.units.QuantityParser;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Tells the soil from a layer's name and description, where they leave no doubt.
 *
 * <p>Qualifiers (실트질, 자갈 섞인, silty, with gravel) are dropped, and exactly one main soil must
 * remain. A class of rock or residual soil outranks what it crumbles into. Loose stones and
 * cavities are logged by the rock that they are made of or lie in, and are never taken for that
 * rock.
 */
public final class SoilWords {
  private static final int LONGEST = 2_000;
  private static final String GRAIN = "(?:모래|자갈|점토|실트|호박돌|전석|암편|패각|사질토|점성토)";
  private static final Pattern QUALIFIER =
      Pattern.compile(
          "\\([^()]{0,200}\\)|(?:"
              + GRAIN
              + " ?(?:및|과|와|·)? ?){0,3}"
              + GRAIN
              + "[이가을를]? ?(?:소량|다량|약간|일부)? ?(?:섞|혼재|혼입|포함|협재|함유)|"
              + GRAIN
              + "질|(?:풍화암|연암|경암) ?(?:파?편|버력)");
  private static final Pattern MINOR_PART =
      Pattern.compile("(?:\\.(?!\\d)| (?:with|of|containing|trace|some|occasional) ).*");
  private static final Pattern OTHER_ROCK =
      Pattern.compile(
          "암(?![갈회녹청흑황적편])|분해|recovered as|stone\\b|rock\\b|\\b(?:shale|chalk|coal|granite|gneiss|schist|basalt|marl|slate|tuff)\\b");
  private static final Pattern NAMED_ROCK =
      Pattern.compile(
          "보통암|극경암|기반암|\\b(?:[a-z]{3,12}stone|shale|chalk|coal|granite|gneiss|schist|basalt|marl|slate|tuff)\\b");
  private static final Pattern OTHER_GROUND =
      Pattern.compile(
          "호박돌|전석|이탄|폐기물|쓰레기|콘크리트|\\b(?:peat|topsoil|cobbles?|boulders?|bricks?|ash(?:es)?|concrete|rubble|waste|asphalt|slag)\\b");
  private static final Pattern TRANSPORTED =
      Pattern.compile("매립|성토층|퇴적(?!암)|붕적|충적|\\bfill\\b|made ground");
  private static final String STONES =
      "사석|전석|轉石|호박돌|핵석|核石|피복석|잡석|쇄석|옥석|부석|거력|암괴(?!상)|버력|암버럭|암성토|석축|애추|테일러스|콘크리트"
          + "|\\b(?:boulders?|bouldery|cobbles?|rip[ -]?rap|rock[ -]?fill|armou?r(?:stone)?|core[ -]?stones?"
          + "|floaters?|rubble|scree|talus|colluvium|ballast|hardcore|gabions?|concrete|masonry)\\b";
  private static final Pattern ANY_STONES = Pattern.compile(STONES);
  private static final Pattern MAINLY_STONES =
      Pattern.compile("(?:" + STONES + ")(?![^;,.]{0,12}(?:섞|혼재|혼입|포함|협재|함유|존재|분포|발달|잔존|출현|산재))");
  private static final Pattern CAVITY =
      Pattern.compile(
          "(?:공동(?!주택)|空洞|빈 ?공간|동공|동굴|채굴적|폐갱|갱도)(?![은는이]? ?(?:없|미발달|미확인))"
              + "|(?<!\\bno )\\b(?:cavit(?:y|ies)|voids?|caves?|caverns?|cavernous|sinkholes?|workings?)\\b(?! ratio)");
  private static final String USCS = "(?:[GS][WPMC]|[MC][LH])";
  private static final Pattern USCS_SYMBOLS =
      Pattern.compile(USCS + "(?: ?[-~/,] ?" + USCS + "){0,3}");

  private static final Map<Soil, Pattern> CLASSES =
      Map.of(
          Soil.RESIDUAL_SOIL, Pattern.compile("풍화토|잔류토|잔적토|residual soil|weathered soil"),
          Soil.WEATHERED_ROCK, Pattern.compile("풍화암|weathered rock"),
          Soil.SOFT_ROCK, Pattern.compile("연암|soft rock"),
          Soil.HARD_ROCK, Pattern.compile("경암|hard rock"),
          Soil.FRACTURED_ROCK, Pattern.compile("파쇄대|fractured rock"));
  private static final Map<Soil, Pattern> GRAINS =
      Map.of(
          Soil.CLAY, Pattern.compile("점토|점성토|\\bclays?\\b"),
          Soil.SILT, Pattern.compile("실트|\\bsilts?\\b"),
          Soil.SAND, Pattern.compile("모래(?!자갈)|사질토|\\bsands?\\b"),
          Soil.GRAVEL, Pattern.compile("자갈|사력|역질토|\\bgravels?\\b"));
  private static final Map<Character, Soil> USCS_LETTERS =
      Map.of('G', Soil.GRAVEL, 'S', Soil.SAND, 'M', Soil.SILT, 'C', Soil.CLAY);

  private static final Pattern MATTER =
      Pattern.compile(
          Stream.concat(
                  Stream.of(ANY_STONES, CAVITY, OTHER_GROUND, NAMED_ROCK),
                  Stream.concat(CLASSES.values().stream(), GRAINS.values().stream()))
              .map(Pattern::pattern)
              .sorted()
              .collect(Collectors.joining("|")));

  private SoilWords() {}

  /** What a description says that a layer is mainly made of, in alphabetical order. */
  static List<String> matter(String description) {
    String whole = plain(description);
    String main = mainPart(description);
    // A named rock is of one kind, whatever the drill broke it into.
    List<String> found =
        Stream.of(found(NAMED_ROCK, main), found(MATTER, main), found(MATTER, whole))
            .filter(words -> !words.isEmpty())
            .findFirst()
            .orElse(List.of());
    return Stream.concat(found.stream(), found(CAVITY, whole).stream())
        .distinct()
        .sorted()
        .toList();
  }

  private static List<String> found(Pattern pattern, String words) {
    return pattern.matcher(words).results().map(MatchResult::group).toList();
  }

  /** Whether the words speak of loose stones or of a cavity. */
  public static boolean isLooseOrHollow(String words) {
    return ANY_STONES.matcher(plain(words)).find() || isHollow(words);
  }

  static boolean isHollow(String words) {
    return CAVITY.matcher(plain(words)).find();
  }

  /** The soil that all the texts of one layer agree on. */
  public static Optional<Soil> settle(List<String> texts) {
    String words = texts.stream().map(SoilWords::mainPart).collect(Collectors.joining(" ; "));
    Set<Soil> classes = named(CLASSES, words);
    if (CAVITY.matcher(words).find()) {
      return Optional.empty();
    }
    if (!classes.isEmpty()) {
      // A soil that is named first, as in "sand over weathered rock", may be the layer's own.
      return only(classes)
          .filter(
              soil ->
                  named(GRAINS, Objects.requireNonNull(CLASSES.get(soil)).split(words, 2)[0])
                      .isEmpty())
          .filter(soil -> !words.contains("보통암") && !TRANSPORTED.matcher(words).find())
          .filter(soil -> isInPlace(soil, texts, words));
    }
    if (OTHER_ROCK.matcher(words).find()
        || OTHER_GROUND.matcher(words).find()
        || words.contains("풍화")) {
      return Optional.empty();
    }
    Set<Soil> grains = named(GRAINS, words);
    for (String symbols : texts) {
      if (USCS_SYMBOLS.matcher(symbols).matches()) {
        Stream.of(symbols.split("[-~/, ]+"))
            .forEach(symbol -> grains.add(USCS_LETTERS.get(symbol.charAt(0))));
      }
    }
    return only(grains);
  }

  /** Stones may be a minor part of weathered ground, which is the weaker; never of bedrock. */
  private static boolean isInPlace(Soil soil, List<String> texts, String mainParts) {
    String whole = texts.stream().map(SoilWords::plain).collect(Collectors.joining(" ; "));
    if (soil.isBedrock()) {
      return texts.stream().noneMatch(SoilWords::isLooseOrHollow);
    }
    return !(soil.isRock() && CAVITY.matcher(whole).find())
        && !MAINLY_STONES.matcher(mainParts).find();
  }

  private static String plain(String typed) {
    return QuantityParser.normalise(typed.substring(0, Math.min(typed.length(), LONGEST)))
        .toLowerCase(Locale.ROOT)
        .replace('_', ' ');
  }

  private static String mainPart(String typed) {
    String plain = plain(typed);
    String bracketed = named(CLASSES, plain).isEmpty() ? plain : plain.replaceAll("[()]", " ");
    String unqualified = QUALIFIER.matcher(bracketed).replaceAll(" ");
    return plain.chars().anyMatch(c -> c >= '가' && c <= '힣')
        ? unqualified
        : MINOR_PART.matcher(unqualified).replaceFirst("");
  }

  private static Set<Soil> named(Map<Soil, Pattern> names, String words) {
    Set<Soil> found = EnumSet.noneOf(Soil.class);
    names.forEach(
        (soil, pattern) -> {
          if (pattern.matcher(words).find()) {
            found.add(soil);
          }
        });
    return found;
  }

  private static Optional<Soil> only(Set<Soil> soils) {
    return soils.size() == 1 ? soils.stream().findAny() : Optional.empty();
  }
}
