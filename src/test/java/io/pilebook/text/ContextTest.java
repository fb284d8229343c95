package io.pilebook.text;

import static io.pilebook.text.Text.text;
import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.units.UnitSystem;
import org.junit.jupiter.api.Test;

class ContextTest {
  private static final Wording KOREAN = new Wording(Language.KO, UnitSystem.SI);

  @Test
  void aTermTakesTheParticleThatFitsIt() {
    assertThat(
            ContextTerms.apply(
                "확대기초가, 확대기초는 확대기초를 확대기초와 확대기초로 확대기초의 등가 확대기초를", Context.NOT_BRIDGE, Language.KO))
        .isEqualTo("기초판이, 기초판은 기초판을 기초판과 기초판으로 기초판의 등가 기초를");
    assertThat(ContextTerms.apply("기초판이 기초판으로 기초판이다", Context.BRIDGE, Language.KO))
        .isEqualTo("확대기초가 확대기초로 확대기초이다");
  }

  @Test
  void theEngineersOwnWordsAreNeverReplaced() {
    assertThat(
            KOREAN
                .in(Context.ALLOWABLE)
                .plain(text("reactions.load", "극단상황 I", text("model.limit_state.extreme"))))
        .isEqualTo("극단상황 I — 지진시(단기)");
  }
}
