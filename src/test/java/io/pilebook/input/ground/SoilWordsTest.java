package io.pilebook.input.ground;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.model.Soil;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SoilWordsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          매립층   | 자갈 섞인 실트질 모래                          | sand
          퇴적층   | 암갈색, 모래섞인 점토, 자갈 소량 혼재          | clay
          퇴적층   | 점토질실트                                     | silt
          퇴적층   | 호박돌 및 모래 섞인 자갈                       | gravel
          퇴적층   | 모래자갈                                       | gravel
          퇴적층   | 풍화암편 섞인 사질토                           | sand
          퇴적층   | 사질 점토(CL)                                  | clay
          퇴적층   | GP-GM                                          | gravel
          풍화토   | SM                                             | residual_soil
          풍화암   | 굴진 시 실트질 모래로 분해                     | weathered_rock
          연암층   | 화강암                                         | soft_rock
          Fill     | silty sand with gravel                         | sand
          ''       | Firm sandy CLAY. Sand is fine. (LONDON CLAY)   | clay
          ''       | Dense GRAVEL of sandstone                      | gravel
          ''       | Weathered_Rock                                 | weathered_rock
          퇴적층   | ''                                             | ?
          매립층   | 연암                                           | ?
          퇴적층   | 모래 및 점토                                   | ?
          퇴적층   | 실트질                                         | ?
          퇴적층   | CL-ML                                          | ?
          퇴적점토 | 실트질 모래                                    | ?
          모래층   | 하부에 풍화암 출현                             | ?
          보통암   | ''                                             | ?
          기반암   | 모래로 분해                                    | ?
          풍화대   | 실트질 모래                                    | ?
          ''       | 풍화암~연암                                    | ?
          ''       | SAND and GRAVEL                                | ?
          ''       | Weak MUDSTONE recovered as gravel              | ?
          ''       | clay shale                                     | ?
          ''       | MADE GROUND: brick, ash and sand               | ?
          사석층   | 경암                                           | ?
          전석층   | 경암질 전석                                    | ?
          호박돌층 | 연암 호박돌                                    | ?
          핵석     | 경암                                           | ?
          핵석     | 풍화암                                         | ?
          공동     | 경암 내 공동                                   | ?
          공동     | 점토 충전                                      | ?
          연암     | 석회암(공동 협재)                              | ?
          연암     | 전석 포함                                      | ?
          피복석   | 경암                                           | ?
          ''       | 경암 버력                                      | ?
          애추층   | 연암 암괴                                      | ?
          ''       | BOULDERS of hard rock                          | ?
          ''       | hard rock boulder                              | ?
          Rip-rap  | hard rock                                      | ?
          ''       | Soft rock corestone                            | ?
          Rockfill | weathered rock                                 | ?
          ''       | hard rock with cavities                        | ?
          VOID     | soft rock                                      | ?
          풍화토   | 실트질 모래, 핵석 부분적으로 존재              | residual_soil
          풍화암   | 핵석 협재                                      | weathered_rock
          ''       | weathered rock with core stones                | weathered_rock
          연암     | 암편상~암괴상 코아 회수, 공동 없음             | soft_rock
          ''       | Stiff CLAY with root voids                     | clay
          """)
  void settlesASoilOnlyWhereTheWordsLeaveNoDoubt(String name, String description, String soil) {
    assertThat(SoilWords.settle(List.of(name, description)).map(Soil::id).orElse("?"))
        .isEqualTo(soil);
  }
}
