package org.betashear.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.betashear.study.Studies.assertFault;
import static org.betashear.table.Fixtures.table;
import static org.betashear.table.Fixtures.values;

import org.betashear.input.BadInputException;
import org.betashear.input.Fault;
import org.betashear.input.Warning;
import org.betashear.units.Dimension;
import org.betashear.units.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which column is taken, in which unit, and which rows are kept. */
class ColumnsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      ρ (%)/1.5                 |                      | rho_l  | 0.015
      rho%/1.5                  |                      | rho_l  | 0.015
      rho/1.5%                  |                      | rho_l  | 0.015
      rho_l/0.015               |                      | rho_l  | 0.015
      Vtest(kN)/75.5            |                      | V_test | 75500
      V Test K N/75.5           |                      | V_test | 75500
      Vu_kN,V_test_kN/1,2       |                      | V_test | 2000
      f`c(Mpa)/30               |                      | fc     | 30
      d [in]/10                 |                      | d      | 254
      d/10                      | units: us            | d      | 254
      Depth/0.5                 | map: {d: 'Depth:m'}  | d      | 500
      d_mm,d_mm/300,400         | map: {d: '#2'}       | d      | 400
      d_mm,d_mm/300,300         |                      | d      | 300
      b_mm,bw_mm/600,200        |                      | bw     | 200
      B (mm)/600                |                      | bw     | 600
      a_mm,d_mm/487.68,203.2    |                      | a_d    | 2.4
      As_mm2,b_m,d_m/1500,.3,.5 |                      | rho_l  | 0.01
      Av_mm2,s_m,b_m/60,.1,.3   |                      | rho_w  | 0.002
      bf_mm,bw_mm/600,200       |                      | b      | 600
      d_mm,fy_MPa/300,          | assume: {fy: 500 MPa}| fy     | 500
      """)
  void takes(String text, String options, String quantity, double value) {
    assertThat(values(table(text.replace('/', '\n'), options == null ? "" : options), quantity))
        .containsExactly(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      D_mm,fc_MPa/300,30        |                  | d      | --map "d=D_mm"
      d/300                     |                  | d      | --units si
      d/0.3                     | units: si        | d      | hard to believe
      fy/60                     | units: us        | fy     | hard to believe
      d (furlong)/3             | units: si        | d      | furlong
      d_kN/300                  |                  | d      | is a length
      d_mm/in/12                |                  | d      | mm or in
      rho/1.5/0.9               |                  | rho_l  | --map "rho_l=rho:%"
      rho_v/0.39/0.19/0/0/0     |                  | rho_w  | per cent
      rho (%)/0.015             |                  | rho_l  | fraction
      d_mm,d_mm/300,400         |                  | d      | (#2)
      x,B1/d_mm,300/b_mm,200    |                  | d      | Transpose
      Vexp_kN,Vu_kN/1,2         |                  | V_test | more than one
      fck_MPa/30                |                  | fc     | If fck_MPa is fc
      fc_MPa/30                 | map: {fcu: fc}   | fc     | no column for fc
      As_mm2;n/1.013;2/467;3    |                  | As     | --decimal
      As_mm2;n/1,013;2/2,250;3  |                  | As     | --decimal
      d_mm/300                  | map: {d: Depth}  | d      | no column Depth
      """)
  void refuses(String text, String options, String quantity, String message) {
    assertThatThrownBy(
            () ->
                table(text.replace('/', '\n'), options == null ? "" : options)
                    .beamQuantity(quantity))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void saysWhatItTook() {
    Table table = table("beam,Depth,ρ (%),age\nA,300,1,28\n", "map: {d: 'Depth:mm', rhow: '#1'}");
    table.require("d", Dimension.LENGTH);
    table.require("rho_l", Dimension.NONE);
    assertThat(table.explain())
        .isEqualTo("t.csv: d from Depth [mm]; rho_l from ρ (%) [%]. Not used: age.");
    assertThat(table.warnings())
        .singleElement()
        .returns(Warning.Key.UNUSED_INPUT, Warning::key)
        .asString()
        .contains("rhow", "#1");
  }

  @Test
  void anAngleNeedsAUnit() {
    assertFault(Fault.Key.WRONG_UNIT, () -> table("alpha_w\n45\n").find("alpha_w", Units.of("deg")))
        .hasMessageContaining("alpha_w:deg");
    assertThat(
            table("alpha_w\n90\n", "units: si")
                .find("alpha_w", Units.of("deg"))
                .orElseThrow()
                .value(0))
        .isBetween(1.5707, 1.5708);
  }

  private static final String TESTS =
      """
      beam,a_mm,d_mm,rho_w,mode,cracked,age
      A,900,300,,shear,yes,28
      B,1200,600,0,flexure,no,90
      C,1800,600,0.002,shear,1,
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      d >= 0.6 m                     | BC
      a_d >= 2.4 and mode == 'shear' | AC
      rho_w == 0                     | AB
      mode != 'shear' or beam == 'A' | AB
      age > 30                       | B
      """)
  void keepsTheRowsThatMeetACondition(String where, String beams) {
    Table table = table(TESTS, "where: \"" + where + "\"");
    StringBuilder kept = new StringBuilder();
    for (int row : table.usable().rows()) {
      kept.append(table.label(row));
    }
    assertThat(kept).hasToString(beams);
  }

  @Test
  void aConditionThatCannotHoldIsExplained() {
    assertFault(Fault.Key.NO_DATA, () -> table(TESTS, "where: mode == 'Shear'"))
        .hasMessageContaining("'shear', 'flexure'");
    assertFault(Fault.Key.WRONG_UNIT, () -> table(TESTS, "where: d > 500"))
        .hasMessageContaining("length");
    assertFault(Fault.Key.NO_DATA, () -> table(TESTS, "where: mode == 1"))
        .hasMessageContaining("quotes");
    assertThat(table(TESTS, "where: age > 30").usable().skipped().count()).isEqualTo(1);
  }

  @Test
  void aColumnHasItsUnitUnderEveryName() {
    assertThat(
            table(
                    "p,Vexp\n0.2,90\n1.5,110\n1.5,80\n",
                    "{units: si, map: {rho_l: 'p:%'}, where: p > 0.3 % and Vexp > 85 kN}")
                .size())
        .isEqualTo(1);
  }

  @Test
  void readsFlags() {
    Table table = table(TESTS);
    assertThat(values(table, table.flags("cracked"))).containsExactly(1, 0, 1);
    assertFault(Fault.Key.BAD_VALUE, () -> table.flags("mode")).hasMessageContaining("t.csv:2");
  }

  @Test
  void doubtsWhatUnitsGivesAColumnUnderAnyName() {
    assertFault(
            Fault.Key.WRONG_UNIT,
            () -> table("Es\n200\n", "units: si").find("Es", Dimension.STRESS))
        .hasMessageContaining("Es in MPa");
    assertFault(Fault.Key.WRONG_UNIT, () -> table("f'c\n4.5\n", "units: us").numbers("f'c"))
        .hasMessageContaining("fc in psi");
    assertFault(Fault.Key.WRONG_UNIT, () -> table("result\n4.5\n", "units: us").onlyNumbersAs("fc"))
        .hasMessageContaining("fc in psi");
  }

  @Test
  void aColumnNamedOutrightIsNotTakenForASteelRatio() {
    assertThat(table("rho\n2400\n").numbers("rho").value(0)).isEqualTo(2400);
  }

  @Test
  void saysWhenUnitsOverridesAnUnknownUnit() {
    Table table = table("Vu (ton)\n12\n", "units: si");
    assertThat(table.numbers("Vu").value(0)).isEqualTo(12_000);
    assertThat(table.warnings())
        .singleElement()
        .returns(Warning.Key.UNIT_IN_DOUBT, Warning::key)
        .asString()
        .contains("in kN", "'ton'");
  }

  @Test
  void theOneMappedColumnTakesTheUnitOfItsQuantity() {
    Table table = table("age,result\n28,30\n", "{units: si, map: {x: result}}");
    assertThat(table.onlyNumbersAs("fc").dimension()).isEqualTo(Dimension.STRESS);
  }
}
