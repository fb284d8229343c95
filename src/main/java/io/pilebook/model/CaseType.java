package io.pilebook.model;

import static io.pilebook.text.Text.text;

import io.pilebook.model.keys.ChoiceType;
import io.pilebook.text.Text;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The kinds of load that the codes for buildings and for bridges know, by their symbols. */
public enum CaseType {
  D,
  L,
  /** A building's roof live load Lr, and a railway's long-rail force LR: case does not matter. */
  LR,
  S,
  R,
  W,
  E,
  F,
  T,
  H,
  DC,
  DW,
  EH,
  EV,
  ES,
  EL,
  PS,
  CR,
  SH,
  LL,
  IM,
  BR,
  PL,
  LS,
  CF,
  SB,
  WA,
  BP,
  WP,
  WS,
  WL,
  FR,
  TU,
  TG,
  GD,
  SD,
  EQ,
  IC,
  CT,
  CV,
  DR;

  public static final ChoiceType<CaseType> TYPE =
      ChoiceType.of(List.of(values()), CaseType::symbol)
          .withSynonyms(
              Map.of(
                  "고정", D, "고정하중", D, "활", L, "활하중", L, "지붕활하중", LR, "설하중", S, "풍", W, "풍하중", W,
                  "지진", E, "지진하중", E));

  private static final Set<CaseType> LASTING =
      Set.of(D, F, H, DC, DW, EH, EV, ES, EL, PS, CR, SH, WA, BP);

  private static final Set<CaseType> NEVER_ABSENT = Set.of(D, DC, DW, EH, EV, ES, EL, PS, CR, SH);

  public String symbol() {
    return this == LR ? "Lr" : name();
  }

  public Text label() {
    return text("loads.choice.load_cases[].type." + symbol());
  }

  /** Whether it acts long enough to join the drag of settling ground. */
  boolean lasts() {
    return LASTING.contains(this);
  }

  /** Whether a code's combinations also come without it. */
  boolean mayBeAbsent() {
    return !NEVER_ABSENT.contains(this);
  }

  public boolean isEarthquake() {
    return this == E || this == EQ;
  }

  /** Wind and earthquake come from one side at a time, and from either. */
  public boolean reverses() {
    return isEarthquake() || this == W || this == WS || this == WL;
  }
}
