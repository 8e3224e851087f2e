package org.betashear.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.betashear.study.Studies.assertFault;
import static org.betashear.table.Fixtures.table;
import static org.betashear.table.Fixtures.values;

import org.betashear.input.Fault;
import org.betashear.input.Warning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The header and its unit are found, whatever the heading. */
class HeaderTest {
  /** 4000, 5000 and 4700 psi in MPa, at 6.894757 kPa a psi (NIST SP 811). */
  private static final double[] MPA = {27.57903, 34.47379, 32.40536};

  private static final String ALONE = "4000\n5000\n4700\n";
  private static final String NAMED = "A2,4000\nA3,5000\nA4,4700\n";
  private static final String ALIGNED = "4000       1\n5000       1\n4700       2\n";

  private static void assertRead(Table table, NumberColumn column, int skipped) {
    assertThat(values(table, column)).containsExactly(MPA, within(1e-5));
    assertThat(table.usable(column).skipped().count()).isEqualTo(skipped);
    assertThat(table.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Strength (psi)\n4400*\n" + ALONE,
        "Result (psi)\n>6000\n" + ALONE,
        "Result (psi)\n4400 (a)\n" + ALONE,
        "Result (psi)\n4400 psi*\n" + ALONE,
        "Result (psi)\n#DIV/0!\n" + ALONE,
        "Festigkeit in psi\ndefekt\n" + ALONE,
        "Result (psi)\n\nfailed in the grips\n" + ALONE,
        "Result\npsi\nbroken\n" + ALONE,
        "North abutment\nResult_psi\n-----\nbroken\n" + ALONE,
        "cube,Result (psi)\nA1,4400*\n" + NAMED,
        "cube,Result (psi)\nA,broken\n" + NAMED,
        "cube,Result (psi),note\nA1,void,dropped\n" + NAMED,
        "cube    Result (psi)\nA1      not tested\nA2      4000\nA3      5000\nA4      4700\n",
        "Result, psi\n4400,5*\n4000,0\n5000,0\n4700,0\n"
      })
  void aFirstRowWithAMarkOrAWordIsSkippedAndCounted(String text) {
    Table table = table(text);
    assertRead(table, table.onlyNumbers(), 1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Result (psi)\n------------\n" + ALONE,
        "=====\nResult (psi)\n= = = = =\n" + ALONE + "=====\n",
        "cube,Result (psi)\n----,────\n" + NAMED,
        "Cubes of 150 mm\nResult (psi)\n" + ALONE,
        "Poured in week 12\nTested in week 16\nBy the lab\nOn site 2\nResult (psi)\n" + ALONE,
        "\"Result (psi, 28 days)\"\n" + ALONE,
        "Result (psi, 28 days)\n" + ALONE,
        "cube,Result (psi, 28 days)\n" + NAMED,
        "Result [28 days; psi]\n" + ALONE,
        "Result (psi at 28 days)\n" + ALONE,
        "\"Result (psi, 150 mm cubes)\"\n" + ALONE,
        "Result (psi) (28 days)\n" + ALONE,
        "Result (psi) at 28 days\n" + ALONE,
        "Result_psi_28d\n" + ALONE,
        "Result\n\"(psi, cured)\"\n" + ALONE,
        "Result (psi)   Batch no\n" + ALIGNED,
        "Result (psi)   Batch\n------------   -----\n" + ALIGNED,
        "Cubes from the north abutment\nFirst poured in week 12\n\nResult (psi)  Batch\n" + ALIGNED,
        "Poured in week 12, as a trial\nResult psi Batch\n4000 1\n5000 1\n4700 2\n",
        "Specimen   Result (psi)\nCube 1     4000\nCube 2     5000\nCube 3     4700\n",
        "\"cube name\" \"Result (psi)\"\n\"A 1\" 4000\n\"A 2\"  5000\n \"A 3\" 4700 \n",
        "Result (psi),note\n4000,\"halves:\n3900\n4100\n1\n2\n3\n4\n5\"\n5000,\n4700,\n"
      })
  void rulesProseRemarksAndSpacesDoNotHideTheUnit(String text) {
    Table table = table(text);
    assertRead(table, table.numbers("Result"), 0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Lab,Delft\nAge,28\ncube,Result (psi)\n" + NAMED,
        "Site report\nWeek 12\nResult (psi)  Batch\n" + ALIGNED
      })
  void looksPastANumberAboveTheHeader(String text) {
    Table table = table(text);
    assertThat(values(table, "Result")).containsExactly(MPA, within(1e-5));
    assertThat(table.warnings()).singleElement().asString().contains("line 2 holds numbers");
  }

  @Test
  void aTableWithNoHeaderKeepsItsFirstRow() {
    for (String text : new String[] {"4400*\n" + ALONE, "A1,broken\n" + NAMED}) {
      Table table = table(text);
      assertThat(table.usable(table.onlyNumbers()).skipped().some()).startsWith("line 1 ");
    }
    Table table = table("Cubes from the north abutment\n\n" + ALIGNED);
    assertThat(values(table, table.numbers("#1"))).containsExactly(4000, 5000, 4700);
    assertThat(table.warnings()).singleElement().asString().contains("line 1 does not split");
  }

  @Test
  void saysWhenEitherOfTwoRowsCouldBeTheHeader() {
    assertThat(table("Result\nbroken\n" + ALONE).warnings())
        .singleElement()
        .asString()
        .contains("line 2 is taken for the header", "line 1");
    Table titled = table("Cube tests (psi)\nResult\n" + ALONE);
    assertRead(titled, titled.numbers("Result"), 1);
  }

  @Test
  void aHeaderThatFitsNoRowDoesNotLoseItsUnit() {
    Table table = table("Specimen Cube strength (psi)\nA1 4000\nA2 5000\n");
    assertThat(table.usable().rows()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x (1000 psi)",
        "x (psi; thousands)",
        "x (kN x 10)",
        "x (kN per m)",
        "x (psi; MPa)"
      })
  void aFactorOrASecondUnitIsNoRemark(String heading) {
    Table table = table("\"" + heading + "\"\n" + ALONE);
    assertThat(values(table, table.onlyNumbers())).containsExactly(4000, 5000, 4700);
    assertThat(table.warnings())
        .singleElement()
        .returns(Warning.Key.UNIT_IN_DOUBT, Warning::key)
        .asString()
        .contains("plain numbers", "--map");
  }

  @Test
  void saysWhenAColumnWithARemarkIsTakenForAQuantity() {
    Table table = table("beam,\"fc (MPa, cube)\"\nA,30\n");
    assertThat(values(table, "fc")).containsExactly(30);
    assertThat(table.warnings())
        .singleElement()
        .returns(Warning.Key.COLUMN_IN_DOUBT, Warning::key)
        .asString()
        .contains("for fc");
  }

  @Test
  void warnsOfAQuotedCellThatMayHaveSwallowedRows() {
    assertThat(table("x,bar,y\n1,\"thick,3\n4,1\",6\n7,thin,9\n").warnings())
        .singleElement()
        .returns(Warning.Key.LAYOUT_IN_DOUBT, Warning::key)
        .asString()
        .contains("lines 2 to 3");
  }

  @Test
  void aMessageOffersWhatCanBePasted() {
    Table table = table("age,Concrete compressive strength after curing in water,f`c\n28,31,30\n");
    assertThatThrownBy(table::onlyNumbers).hasMessageContaining("… (#2)");
    assertThatThrownBy(() -> table.numbers("y")).hasMessageContaining("… (#2)");
    assertThatThrownBy(() -> table.beamQuantity("fc")).hasMessageContaining("--map \"fc=#3:MPa\"");
    assertThat(table.explain()).contains("… (#2)");
  }

  @Test
  void noControlCharacterOfATableEntersAMessage() {
    Table table = table("core,x\u009B31m,y\u001B[2J\nC\u009B1,3\u0090,1\nC2,35,2\nC3,31,4\n");
    String said = table.usable(table.numbers("#2")).skipped().some() + table.explain();
    assertThat(said).contains("x 31m", "y [2J", "C 1").doesNotContainPattern("\\p{Cc}");
  }

  @Test
  void aLineJustPastTheLimitIsRefused() {
    assertThat(table("x,note\n1," + "a".repeat(999_998) + "\n").size()).isEqualTo(1);
    assertFault(Fault.Key.OVER_LIMIT, () -> table("x,note\n1," + "a".repeat(999_999) + "\n"))
        .hasMessageContaining("1,000,000 characters");
  }
}
