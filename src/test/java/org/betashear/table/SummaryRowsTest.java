package org.betashear.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.betashear.table.Fixtures.table;
import static org.betashear.table.Fixtures.values;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.betashear.input.InputFile;
import org.betashear.input.Warning;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * By hand, the five results have a total of 171.6, a mean of 34.32, a median of 35.9, an sd of
 * 3.705 (3.314 over n) and a CoV of 10.8 %. The second column has a total of 165.6 and a mean of
 * 33.12.
 */
class SummaryRowsTest {
  private static final double[] RESULTS = {31.5, 38.2, 35.9, 29.4, 36.6};
  private static final String ALONE = "x\n31.5\n38.2\n35.9\n29.4\n36.6\n";
  private static final String NAMED = "cube,x\nA1,31.5\nA2,38.2\nA3,35.9\nA4,29.4\nA5,36.6\n";
  private static final String WORDY =
      "site,x\nNorth,31.5\nSouth,38.2\nEast,35.9\nWest,29.4\nPier,36.6\n";
  private static final String NUMBERED = "Versuch,x\n1,31.5\n2,38.2\n3,35.9\n4,29.4\n5,36.6\n";
  private static final String PAIRS =
      "x,y\n31.5,33.0\n38.2,30.1\n35.9,36.2\n29.4,34.4\n36.6,31.9\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        NAMED + "Mean,34.32\nStandard deviation,3.70\nCharacteristic strength,25.7",
        NAMED + "Gemiddelde,34.3",
        NAMED + "Среднее,34\nОтклонение,3.7\nНормативное,25.7",
        NAMED + "Kennwert,25.7\nMittel 1-5,34.3",
        NAMED + "Écart-type,3.31",
        NAMED + "Variationskoeffizient,10.8 %",
        NAMED + "Anzahl,5\nKleinstwert,29.4\nGrößtwert,38.2",
        NAMED + "Mediana,35.9",
        NAMED + "Mean,34.3\n5%-Quantil,28.2\n95%-Quantil,40.4",
        NAMED + ",34.3\n,3.7\n,25.7",
        WORDY + "Snitt,34.32",
        WORDY + "Snitt,34.3\nAvvik,3.7\nKarakteristisk,25.7",
        NUMBERED + "Mittel,34.3",
        NUMBERED + ",171.6",
        PAIRS + "171.6,165.6",
        PAIRS + "34.3,33.1",
        PAIRS + "171.6,33.1",
        ALONE + "171.6",
        ALONE + "172",
        ALONE + "34.32",
        ALONE + "-----\n34.3",
        ALONE + "34.3\n3.7\n25.7",
        ALONE + "29.4\n38.2\n34.3\n3.7",
        "cube;x\nA1;31,5\nA2;38,2\nA3;35,9\nA4;29,4\nA5;36,6\nMittel;34,32\ns;3,70",
        "mix,cube,x\nM1,a1,31.5\nM1,a2,38.2\nM1,a3,35.9\nM1,a4,29.4\nM1,a5,36.6\nM1,Mittel,34.3",
        "cube,x\nA1,31.5\nA2,38.2\nA3,35.9\nMittel,35.2\nB1,29.4\nB2,36.6\nMittel,33.0\nAlle,34.3"
      })
  void statisticsAreSkippedAndNamed(String text) {
    Table table = table(text);
    assertThat(values(table, "x")).containsExactly(RESULTS);
    assertThat(table.usable().skipped().some()).contains("sums up the other rows");
    assertThat(table.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        NAMED + "A6,34.32",
        NAMED + "A5b,33.0",
        NAMED + "Spare,29.4\nA6,33.0",
        NAMED + "Wall,29.4\nWall,33.0",
        NAMED + "Wall 1,34.3\nWall 2,38.2\nWall 3,29.4",
        WORDY + "Deck,38.2",
        NUMBERED + "6,34.3",
        ALONE + "38.2\n38.2",
        ALONE + "\n34.3\n30.2\n33.3",
        PAIRS + "34.3,30.5",
        "x,y\n200,30\n300,40\n400,50\n400,50"
      })
  void specimensAreKept(String text) {
    Table table = table(text);
    assertThat(table.usable().skipped().count()).isZero();
    assertThat(table.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ALONE + "34.3",
        ALONE + "205.1",
        WORDY + "Deck,34.3",
        NAMED + "Kennwert,25.7",
        "x,y\n300,30\n500,50\n350,35\n450,45\n400,40\n400,40"
      })
  void aRowThatCouldBeEitherIsCountedWithAWarning(String text) {
    Table table = table(text);
    assertThat(table.usable().rows()).hasSize(6);
    assertThat(table.warnings())
        .singleElement()
        .returns(Warning.Key.ROW_IN_DOUBT, Warning::key)
        .asString()
        .contains("line 7", "is counted");
  }

  @Test
  void noBundledTableLosesARowOrDrawsADoubt() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("data"))) {
      List<Path> tables = files.filter(file -> file.toString().endsWith(".csv")).toList();
      assertThat(tables).isNotEmpty();
      for (Path file : tables) {
        Table table = table(Files.readString(file));
        assertThat(table.usable().rows())
            .as("%s", file)
            .hasSize(Files.readAllLines(file).size() - 1);
        assertThat(table.warnings()).as("%s", file).isEmpty();
      }
    }
  }

  @Test
  void aSpecimenThatTheMeanIncludesIsKept() {
    Table table = table(NAMED + "Spare,34.2\nMittel,34.30\n");
    assertThat(values(table, "x")).hasSize(6).endsWith(34.2);
  }

  /** The rule is set for one in a thousand. At that rate, 6 of 1,000 have a chance of 6e-4. */
  @Test
  void seldomTakesAnUnnamedSpecimenForAStatistic() {
    Random random = new Random(1);
    int mistaken = 0;
    for (int trial = 0; trial < 1000; trial++) {
      StringBuilder text = new StringBuilder("x\n");
      for (int row = 0; row < 4 + trial % 23; row++) {
        text.append(
            String.format(Locale.ROOT, "%." + trial % 3 + "f\n", 35 + 4 * random.nextGaussian()));
      }
      mistaken += Math.min(1, table(text.toString()).usable().skipped().count());
    }
    assertThat(mistaken).isLessThan(6);
  }

  @Test
  void aFormulaMustSumUpRowsLikeItsOwn() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var workbook = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
      Worksheet sheet = workbook.newWorksheet("Beams");
      sheet.value(0, 0, "x");
      sheet.value(0, 1, "y");
      sheet.value(0, 2, "fc_MPa");
      sheet.formula(1, 0, "MAX(A3:A6)*2");
      sheet.value(1, 1, 1);
      for (int row = 2; row < 6; row++) {
        sheet.value(row, 0, RESULTS[row - 2]);
        sheet.value(row, 1, row * row);
        sheet.value(row, 2, 30);
      }
      sheet.formula(3, 2, "AVERAGE(C20:C22)");
      for (int row = 19; row < 22; row++) {
        sheet.value(row, 2, 2 * row);
      }
    }
    Table table = Tables.read(InputFile.of("t.xlsx", bytes.toByteArray()), TableOptions.NONE);
    assertThat(values(table, "x")).containsExactly(31.5, 38.2, 35.9, 29.4);
    assertThat(table.usable().skipped().some()).isEqualTo("row 2 sums up the other rows");
  }
}
