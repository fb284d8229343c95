package io.pilebook.input.links;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.input.MemoryProject;
import io.pilebook.input.Workbooks;
import io.pilebook.input.ground.Numbers;
import io.pilebook.model.LoadKeys;
import io.pilebook.model.keys.Fields;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LoadRowsTest {
  private static MemoryProject table(String content) {
    return new MemoryProject().with("loads.csv", content.replace('¶', '\n'));
  }

  /** Each as {@code name state axial moment}. */
  private static List<String> loads(Fields design) {
    return design.items(LoadKeys.LOADS).stream()
        .map(
            load ->
                load.get(LoadKeys.NAME)
                    + " "
                    + load.get(LoadKeys.LIMIT_STATE)
                    + " "
                    + Numbers.plain(load.get(LoadKeys.AXIAL).value())
                    + " "
                    + Numbers.plain(load.get(LoadKeys.MOMENT_X).value()))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,limit_state,axial (kN),moment_x (kN*m)¶A,strength,\"1,200\",80.5¶Max,service,-30,",
        "No,하중조합,한계상태,연직력(MN),Mx[kN·m],비고¶1,A,극한,1.2,80.5,지배¶2,Max,사용,-0.03,-,¶최대,,,1.2,80.5,",
        "Name;Limit State;axial_kN;moment_x_kN_m¶A;Strength;1.200,0;80,5¶Max;Service;-30;0",
        "\"교각 반력 (단위: kN, kN·m)\"¶하중명\t한계상태\tP\tMx¶A\t극한\t1,200\t80.5¶Max\t사용\t(30)\t0",
        "name,limit state,axial,Mx¶,,kN,kN.m¶A,strength,1 200,80.5¶Max,service,−30,0",
        "name,limit state,axial,Mx¶A,strength,1.2 MN,80.5 kN*m¶Max,service,-30 kN,0 kN*m"
      })
  void readsTheSameLoadsFromEveryShape(String content) {
    assertThat(loads(table(content).fields("loads: loads.csv")))
        .containsExactly("A STRENGTH 1200 80.5", "Max SERVICE -30 0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          name,axial (kN)¶A,1                                       | 2:1 input.loads.no_state
          name,limit state,P¶A,service,1                            | 1:18 input.table.no_unit
          name,limit state,P (ton)¶A,service,1                      | 1:18 input.table.word
          name,limit state,P (kN),Mz (kN*m)¶A,service,1,2           | 1:25 input.loads.column
          name,limit state,P (kN),H (kN)¶A,service,1,200,           | 2:17 input.table.too_wide
          name;limit state;P (kN)¶A;service;1.200                   | 2:11 input.table.decimal
          name,limit state,P (kN),H (kN)¶A,service,1,NaN            | 2:13 model.quantity.not_a_number
          name,limit state,P (kN)¶A,usual,1                         | 2:3 model.value.invalid
          name,limit state,P (kN)¶A,service,1¶*B,service,1 kN¶#C,x,2 kN | 4:4 model.value.invalid
          name,limit state,P (kN),H (kN)¶A,service,1,2¶B,service,1  | 3:1 input.ground.row_width
          """)
  void losesNoForce(String content, String error) {
    assertThat(table(content).errors("loads: loads.csv")).containsExactly("loads.csv:" + error);
  }

  @Test
  void readsTheNamedSheetAndRefusesAFormulaWithoutAValue() {
    String headings = "하중명|한계상태|축력(tf)|Mx(tf·m)\n";
    MemoryProject project =
        new MemoryProject()
            .with(
                "loads.xlsx",
                Workbooks.of(
                    "P1", headings + "A|극한|100|10", "P2", headings + "B|극한|100|<f>P1!C2*2</f>"));
    assertThat(loads(project.fields("loads: { file: loads.xlsx, sheet: P1 }")))
        .containsExactly("A STRENGTH 980.665 98.0665");
    assertThat(project.errors("loads: loads.xlsx"))
        .containsExactly("design.md:3:8 input.loads.which_sheet");
    assertThat(project.errors("loads: { file: loads.xlsx, sheet: P3 }"))
        .containsExactly("design.md:3:35 input.loads.no_sheet");
    assertThat(project.errors("loads: { file: loads.xlsx, sheet: P2 }"))
        .containsExactly("loads.xlsx:2:4 input.cell.formula");
  }

  @Test
  void doubtsAWorkbooksThreeDecimalsOnlyWhereTheyAreText() {
    String rows = "name|limit state|P (kN)\nA|service|";
    assertThat(
            loads(
                new MemoryProject()
                    .with("a.xlsx", Workbooks.of("A", rows + "9.125"))
                    .fields("loads: a.xlsx")))
        .containsExactly("A SERVICE 9.125 0");
    assertThat(
            new MemoryProject()
                .with("a.xlsx", Workbooks.of("A", rows + " 9.800"))
                .errors("loads: a.xlsx"))
        .containsExactly("a.xlsx:2:3 input.table.decimal");
  }
}
