package org.betashear.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.betashear.study.Studies.assertFault;
import static org.betashear.table.Fixtures.table;
import static org.betashear.table.Fixtures.values;

import java.nio.charset.Charset;
import org.betashear.input.Fault;
import org.betashear.input.InputFile;
import org.betashear.input.Warning;
import org.betashear.table.cell.TableLimits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people save them give what the clean one gives. */
class LayoutTest {
  private static final String ROWS = "A,370,30.5\nB,1930,28.4\nC,500,55\n";
  private static final String CLEAN = "beam,d_mm,fc_MPa\n" + ROWS;

  @ParameterizedTest
  @ValueSource(
      strings = {
        CLEAN,
        "Shear tests 2019,,\n\n" + CLEAN + ",,\n\n",
        "# Exported: 2021\n# By: a lab\n" + CLEAN,
        "Age:,28\nLab:,Delft\n" + CLEAN,
        "sep=,\n" + CLEAN,
        "beam,d.mm,fc-MPa\n" + ROWS,
        "beam,d (mm)*,fc (MPa)¹\n" + ROWS,
        "beam,d,fc\nname,depth,strength\n,mm,MPa\n" + ROWS,
        ",mm,MPa\nbeam,d,fc\n" + ROWS,
        "beam,d_mm,fc_MPa,age\n1,2,3,4\n" + ROWS,
        "beam,d_mm,fc_MPa,note\nA,370,30.5,\"1; 2; 3; 4; 5; 6; 7; 8; 9\"\nB,1930,28.4,\nC,500,55,\n",
        "```csv\n" + CLEAN + "```\n",
        "# " + CLEAN,
        CLEAN + "\nNotes: all failed in shear, by day 28\n* see the report\n",
        ",Section,Concrete\n" + CLEAN,
        "beam,Section,Concrete\n,d_mm,fc_MPa\n" + ROWS,
        "beam,d,fc\n,mm,MPa\n" + ROWS,
        "beam,d,fc\n[-],[mm],[N/mm²]\n" + ROWS,
        "beam,d, mm,f'c, MPa\n" + ROWS,
        "beam,\"d\n(mm)\",\"f'c, MPa\"\n" + ROWS,
        "BEAM,D_MM,FC_MPA\n" + ROWS,
        "Beam,D Mm,Fc Mpa\n" + ROWS,
        "beam,\"Effective depth, d (mm)\",f_cm [MPa]\n" + ROWS,
        "beam,d/mm,fc in MPa\n" + ROWS,
        "beam,d_mm,fc_MPa\rA,370,30.5\rB,1930,28.4\rC,500,55",
        "beam, d_mm, fc_MPa\n\"A, 1\", 370, \"30.5\"\n  \nB, \"1,930\", 28.4\nC, 5e2, ５５\n",
        "beam;d_mm;fc_MPa\nA;370;30,5\nB;1.930;28,4\nC;500;55\n",
        "beam;d_mm;fc_MPa\nA;370;30,5\nB;1\u00a0930;28,4\nC;500;55\n",
        "beam\td_mm\tnote\tfc_MPa\nA\t370\t\t30.5\nB\t1930\ta, b\t28.4\nC\t500\t\t55\n",
        "beam   d (mm)  fc (MPa)\nA      370     30.5\nB     1930     28.4\nC      500     55\n",
        "| beam | d_mm | fc_MPa |\n|---|---|---|\n| A | 370 | 30.5 |\n| B | 1930 | 28.4 |\n| C | 500 | 55 |\n",
        "beam,d,fc\nA,37 cm,30.5 MPa\nB,1.93m,28.4 MPa\nC,500 mm,55 N/mm2\n",
        "beam,d_mm,fc_MPa\nA,370,30.5\nbeam,d_mm,fc_MPa\nB,1930,28.4\nC,500,55,retested\n",
        ",beam,d_mm,fc_MPa,,d = depth\n,A,370,30.5,,\n,B,1930,28.4,,\n,C,500,55,,\n,,,,,fc = strength\n",
        "beam,d_mm,fc_MPa,,d_mm,fc_MPa\nA,370,30.5,min,370,28.4\nB,1930,28.4,,,\nC,500,55,,,\n",
        "beam,D_mm,d_mm,d'_mm,fc_MPa\nA,400,370,30,30.5\nB,2000,1930,30,28.4\nC,550,500,30,55\n"
      })
  void readsTheSameBeams(String text) {
    Table table = table(text);
    assertThat(values(table, "d")).containsExactly(370, 1930, 500);
    assertThat(values(table, "fc")).containsExactly(30.5, 28.4, 55);
    assertThat(table.size()).isEqualTo(3);
    assertThat(table.label(1)).isEqualTo("B");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
  void findsTheEncoding(String charset) {
    byte[] bytes = "beam;As (mm²)\r\nTräger;402,5\r\n".getBytes(Charset.forName(charset));
    Table table = Tables.read(InputFile.of("t.txt", bytes), TableOptions.NONE);
    assertThat(values(table, "As")).containsExactly(402.5);
    assertThat(table.label(0)).isEqualTo("Träger");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Total,2800,113.9",
        "Avg. of 3,933,38",
        ",933,38",
        ",2800,113.9",
        "Mean,933,38\nSD,866,14.8\nCoV (%),93,39",
        "#D,600,40",
        "D,600,40,5",
        "D,600,",
        "D,,",
        "D,600,40*",
        "D,600,40¹",
        "D,600,2019-04-01",
        "D,600,40 kN",
        "D,600,inf"
      })
  void skipsAndNamesARowThatIsNoUse(String row) {
    Table table = table(CLEAN + row + "\n");
    UsableRows usable = table.usable(table.beamQuantity("fc"));
    assertThat(usable.rows()).containsExactly(0, 1, 2);
    assertThat(usable.skipped().warnings())
        .singleElement()
        .returns(Warning.Key.ROWS_SKIPPED, Warning::key)
        .asString()
        .contains("line 5 ");
  }

  @Test
  void countsLinesPastBlankOnesAndBreaksInCells() {
    Table table = table("beam,note,d_mm\n\nA,\"one\ntwo\",1\r\n\r\nB,,2\n");
    assertThat(table.rowName(1)).isEqualTo("line 6 (B)");
  }

  @Test
  void stopsAtASecondTable() {
    Table table = table(CLEAN + "\nbeam,d_in,fc_psi\nD,12,4000\n");
    assertThat(values(table, "d")).containsExactly(370, 1930, 500);
    assertThat(table.warnings())
        .singleElement()
        .returns(Warning.Key.ROW_IN_DOUBT, Warning::key)
        .asString()
        .contains("line 6");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2.9\n3.1\n3\n",
        "ft\n2,9\n3,1\n3\n",
        "Tensile tests\nft\n2.9\n3.1\n3\n",
        "f'c, MPa\n2,9\n3,1\n3\n",
        "ft\nMPa\n2.9\n3.1\n3\n",
        "id,x\n1,2.9\n2,3.1\n3,3\n",
        "A,2.9\nB,3.1\nC,3\n",
        "2.9 MPa\n3.1 MPa\n3 MPa"
      })
  void findsTheOnlyColumnOfNumbers(String text) {
    Table table = table(text);
    assertThat(values(table, table.onlyNumbers())).containsExactly(2.9, 3.1, 3);
  }

  @Test
  void asksWhetherBareCommasAreDecimalMarks() {
    assertFault(Fault.Key.AMBIGUOUS, () -> table("2,9\n3,1\n").onlyNumbers())
        .hasMessageContaining("--decimal comma");
    Table table = table("2,9\n3,1\n", "decimal: comma");
    assertThat(values(table, table.onlyNumbers())).containsExactly(2.9, 3.1);
  }

  @Test
  void refusesWhatIsNoTable() {
    assertThatThrownBy(() -> table("")).hasMessageContaining("empty");
    assertThatThrownBy(() -> table("beam,d_mm\n")).hasMessageContaining("no rows");
    assertFault(Fault.Key.MALFORMED, () -> table("<html><table>"))
        .hasMessageContaining("CSV or xlsx");
    assertFault(Fault.Key.AMBIGUOUS, () -> table("a,b,c\n1,\",3\n4,\",6\n7,8,9\n"))
        .hasMessageContaining("t.csv:2")
        .hasMessageContaining("quotation mark");
    assertFault(Fault.Key.AMBIGUOUS, () -> table("a,b\n1,\"2\n"))
        .hasMessageContaining("quotation mark");
  }

  @Test
  void holdsToItsLimits() {
    assertFault(Fault.Key.OVER_LIMIT, () -> table("1\n".repeat(TableLimits.ROWS + 200)))
        .hasMessageContaining("2,000,000 rows");
    assertFault(Fault.Key.OVER_LIMIT, () -> table("1,".repeat(TableLimits.COLUMNS + 1)))
        .hasMessageContaining("1,000 columns");
  }
}
