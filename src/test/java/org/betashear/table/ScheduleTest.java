package org.betashear.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.betashear.formula.Quantities;
import org.betashear.input.BadInputException;
import org.betashear.input.Fault;
import org.betashear.input.InputFile;
import org.betashear.input.Node;
import org.betashear.input.Place;
import org.betashear.input.Warning;
import org.betashear.table.Schedule.Key;
import org.betashear.units.Dimension;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScheduleTest {
  private static final List<Key> KEYS =
      List.of(
          new Key("spans", List.of("span"), Dimension.LENGTH),
          new Key("h", List.of(), Dimension.LENGTH),
          new Key("support_width", List.of(), Dimension.LENGTH),
          new Key("x_m", List.of(), Dimension.NONE),
          new Key("gk", List.of(), null),
          new Key("Gk", List.of(), null),
          new Key("ends", List.of(), null),
          new Key("bottom", List.of(), null),
          new Key("top", List.of(), null),
          new Key("concrete", List.of(), null),
          new Key("links", List.of("stirrups"), null),
          new Key("floor", List.of(), null));

  private static Schedule read(byte[] file, String options) {
    return Schedule.read(
        new TableSource("s.csv", Place.NOWHERE, Fixtures.options(options)),
        path -> Optional.of(InputFile.of(path, file)),
        KEYS);
  }

  /** A tilde ends a line. */
  private static Schedule read(String text, String options) {
    return read(text.replace('~', '\n').getBytes(UTF_8), options);
  }

  private static String shown(Schedule schedule) {
    return schedule.rows().stream()
        .map(
            row ->
                row.label()
                    + ":"
                    + (row.fault() != null
                        ? "fault"
                        : row.cells().entrySet().stream()
                            .map(
                                cell ->
                                    cell.getKey()
                                        + "="
                                        + cell.getValue().items().stream()
                                            .map(Node::text)
                                            .collect(Collectors.joining("&")))
                            .collect(Collectors.joining(","))))
        .collect(Collectors.joining("~"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Mark,Span (m),Support Width [cm]~007,6.5,30~008,7000 mm,n/a | | 007:spans=6.5 m,support_width=30 cm~008:spans=7000 mm |
      mark;span;h~;m;mm~B1;6 + 7,5;1.200,5~B2;"6; 7";600 | | B1:spans=6 m&7.5 m,h=1200.5 mm~B2:spans=6 m&7 m,h=600 mm |
      span (m)~6,5~6+7,250 | | :spans=6.5 m~:spans=6 m&7.25 m |
      mark;links~T1;φ8@200 to 1.75 m, φ8@300~H12;none | | T1:links=φ8@200 to 1.75 m, φ8@300~H12:links=none |
      Beams~Job 12~mark,top,bottom,links~M2,-,4-25,-~M3,-,3#8,#4@12 in | | M2:bottom=4-25~M3:bottom=3#8,links=#4@12 in |
      mark,floor,x_m~A,5 kN/m2,1~B,12 kN,2~C,3,2*k | | A:floor=5 kN/m2,x_m=1~B:floor=12 kN,x_m=2~C:floor=3,x_m=2*k |
      gk,Gk~1,2 | | :gk=1,Gk=2 |
      mark,h,support_width~B1,24,0 | {units: us} | B1:h=24 in,support_width=0 in |
      mark,support_width~B1,0 | | B1:support_width=0 mm |
      Pos;L;Bügel~1;6,5;φ8@200 | {map: {span: 'L:m', links: Bügel, label: Pos}} | 1:spans=6.5 m,links=φ8@200 |
      mark,storey,span (m)~B1,1,6~B2,2,7~B3,2,5 | {where: storey == 2 and spans > 6 m} | B2:spans=7 m |
      mark;span (m)~B1;6,500~B2;6.5 | {decimal: comma} | B1:spans=6.5 m~B2:fault |
      Element,bottom~C30,4T25~H12,3T20 | | C30:bottom=4T25~H12:bottom=3T20 |
      mark,ends~Edge beam,fixed pinned | | Edge beam:ends=fixed pinned |
      Mark,Bars,,Links~,bottom,top,~B1,4φ25,2φ16,none | | B1:bottom=4φ25,top=2φ16,links=none |
      mark,bottom~B1,25-Apr~B2,#REF!~B3,4/25/2026~B4,4-25 | | B1:fault~B2:fault~B3:fault~B4:bottom=4-25 |
      mark,span~B1,20 ft + 6 in~B2,6 m + 7 m | | B1:fault~B2:spans=6 m&7 m |
      mark,links~B1,φ8@200 to 2 m, φ8@300~B2,none | | B1:fault~B2:links=none |
      mark,bottom~B1,4φ25~~mark,bottom~B2,3φ25 | | B1:bottom=4φ25~B2:bottom=3φ25 |
      mark,span (m)~B1,6~mark,span (ft)~B2,20 | | B1:spans=6 m~B2:fault | ROWS_SKIPPED
      mark,span (m)~Level 2~B1,6~Total,6~Note: unfactored, see sheet 4 | | B1:spans=6 m | ROWS_SKIPPED
      bottom,links~Level 2~4φ25,none | | :bottom=4φ25,links=none | ROWS_SKIPPED
      Concrete,C30/37~mark,bottom~B1,4φ25 | | B1:bottom=4φ25 | ROWS_SKIPPED
      mark,bottom~B1,4φ25~B2, | | B1:bottom=4φ25~B2: | ROW_IN_DOUBT
      mark,top,depth~,,mm~B1,4φ25,1~B2,,2 | {where: depth > 0 mm} | B1:top=4φ25~B2: | ROW_IN_DOUBT
      mark,bottom~B1,4φ25~B1,3φ25 | | B1:bottom=4φ25~B1:bottom=3φ25 | ROW_IN_DOUBT
      mark,span (m)~B1,6~,7 | | B1:spans=6 m~:spans=7 m | ROW_IN_DOUBT
      no,mark,type,hw,bottom~1,B1,edge,3,4φ25 | | B1:bottom=4φ25 | COLUMN_OVERLOOKED
      mark,links,stirrups~B1,φ8@200,none | {map: {links: '#3'}} | B1:links=none | COLUMN_OVERLOOKED
      """)
  void reads(String text, String options, String rows, Warning.Key warning) {
    Schedule schedule = read(text, options == null ? "" : options);
    assertThat(shown(schedule)).isEqualTo(rows);
    assertThat(schedule.warnings().stream().map(Warning::key).distinct())
        .isEqualTo(Optional.ofNullable(warning).stream().toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      mark,span~B1,6 | | WRONG_UNIT
      mark,span~B1,6+7 | | WRONG_UNIT
      mark,span (kN)~B1,6 | | WRONG_UNIT
      mark,floor (t/sqm)~B1,6 | | WRONG_UNIT
      mark,h~B1,0.6 | {units: si} | WRONG_UNIT
      mark;span (mm)~B1;6,500+7,000 | | AMBIGUOUS
      mark,links,stirrups~B1,none,none | | AMBIGUOUS
      mark,GK~B1,1 | | AMBIGUOUS
      stirups,bottom~none,4φ25 | | UNKNOWN
      mark,bottom,shear steel~B1,4φ25,H10@200 | | UNKNOWN
      mix,bottom~C30/37,4φ25 | | UNKNOWN
      mark,mix,bottom~B1,C30,4φ25 | | UNKNOWN
      mark,colour~B1,red | | MISSING
      mark,bottom | | NO_DATA
      mark,bottom~B1,4φ25 | {assume: {h: 600 mm}} | CONFLICT
      """)
  void refuses(String text, String options, Fault.Key key) {
    assertThatExceptionOfType(BadInputException.class)
        .isThrownBy(() -> read(text, options == null ? "" : options))
        .satisfies(refusal -> assertThat(refusal.faults().get(0).key()).isEqualTo(key));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "KN/M2", "kN/m²", "kn/m", "Kips", "kip-ft", "kN·m", "PSF", "%", "°", "N/mm^2", "inches"
      })
  void everyUnitIsOneThatAStudyReads(String unit) {
    Node cell = read("mark,floor (" + unit + ")~B1,-2.5", "").rows().get(0).cells().get("floor");
    assertThat(Quantities.parse(cell.text(), cell.place()).value()).isNegative();
    assertThat(cell.place()).isEqualTo(new Place("s.csv", 2, "floor (" + unit + ")"));
  }

  @Test
  void findsTheSheetAndWhatASpreadsheetSpoils() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(out, "test", null)) {
      workbook.newWorksheet("Cover").value(0, 0, 2026);
      Worksheet sheet = workbook.newWorksheet("Beams");
      String[][] rows = {{"mark", "bottom"}, {"B1", "4φ25"}, {"B2"}, {"B3"}};
      for (int row = 0; row < rows.length; row++) {
        for (int column = 0; column < rows[row].length; column++) {
          sheet.value(row, column, rows[row][column]);
        }
      }
      sheet.range(1, 1, 2, 1).merge();
      sheet.value(3, 1, LocalDate.of(2026, 4, 25));
      sheet.style(3, 1).format("d-mmm").set();
    }
    Schedule schedule = read(out.toByteArray(), "");
    assertThat(shown(schedule)).isEqualTo("B1:bottom=4φ25~B2:fault~B3:fault");
    assertThat(schedule.explanation()).contains("Beams", "bottom");
  }

  @ParameterizedTest
  @ValueSource(ints = {200_001, 1_000_000})
  void refusesTooManyRows(int rows) {
    refuses("top~" + "4φ25~".repeat(rows), "", Fault.Key.OVER_LIMIT);
  }

  @Test
  void aDamagedScheduleIsReadOrRefused() {
    List<String> pieces =
        List.of(
            ",", ";", "\t", " ", "~", "\"", "(", "#", "+", "-", "1e999", "m", "h", "\1", "4φ25",
            "");
    List<String> whole =
        List.of(
            "Beams~mark;span;links~;m;~Level 1~B1;6+7,5;none~Total;13,5",
            "span (m),h,floor~6,600 mm,5~");
    Random random = new Random(1);
    for (int trial = 0; trial < Integer.getInteger("trials", 1000); trial++) {
      StringBuilder text = new StringBuilder(whole.get(trial % 2));
      for (int change = random.nextInt(5); change >= 0; change--) {
        int at = random.nextInt(text.length() + 1);
        text.replace(at, at + random.nextInt(6), pieces.get(random.nextInt(pieces.size())));
      }
      try {
        assertThat(read(text.toString(), trial % 3 == 0 ? "{where: spans > 1 m}" : "").rows())
            .isNotNull();
      } catch (BadInputException refusal) {
        assertThat(refusal).message().isNotBlank();
      } catch (RuntimeException crash) {
        throw new AssertionError(text.toString(), crash);
      }
    }
  }
}
