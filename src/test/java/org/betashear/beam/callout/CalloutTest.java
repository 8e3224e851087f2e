package org.betashear.beam.callout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.betashear.study.Studies.assertFault;

import org.betashear.formula.Quantities;
import org.betashear.formula.Term;
import org.betashear.input.Fault;
import org.betashear.input.Node;
import org.betashear.input.Place;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Areas are by the closed form, or as ASTM A615 tabulates them. */
class CalloutTest {
  /** Every name is 150 mm. */
  private static final Constants CONSTANTS =
      formula ->
          formula.bind((name, place) -> Term.of(Quantities.parse("150 mm", place))).quantity();

  /** The area of bars in a strip of 1 m, that of links per metre, or a strength. */
  private static double read(String kind, String text) {
    Node node = new Node.Scalar(Place.NOWHERE, text);
    return switch (kind) {
      case "bars" -> Bars.parse(node, 1000, CONSTANTS).area();
      case "links" -> {
        Links links = Links.parse(node, CONSTANTS);
        yield links.exist() ? links.area() * 1000 / links.spacing() : 0;
      }
      case "steel" -> Grade.steel(node, CONSTANTS).strength();
      default -> Grade.concrete(node, kind.equals("cubes"), CONSTANTS).strength();
    };
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bars     | 1963.5 | 4φ25; 4Ø25; 4T25; 4H25; 4N25; 4-25; 4 φ 25; 4 - 25; 2φ25+2T25; 1963.5 mm2
          bars     | 1529.0 | 3#8; 3 # 8; 2.37 in2
          bars     | 1610.1 | 2φ25 + 2φ20; 2-25 + 2-20
          bars     | 1340.4 | φ16@150; φ16 @ 15 cm; T16@s
          bars     | 0      | none
          links    | 502.65 | φ8@200; Ø 8 @ 200; T8@20 cm; 2φ8@200; φ8@0.2 m; φ8@(s + 50 mm)
          links    | 1005.3 | 4φ8@200; 4 legs φ8@200; 6 legs φ8@300
          links    | 3351.0 | φ8@30 mm
          links    | 846.67 | #4@12 in; #4@12; #4 @ 304.8 mm; #4@1 ft
          links    | 0      | none
          concrete | 30     | C30/37; C30; C 30 / 37; 30 MPa
          concrete | 27.579 | 4 ksi; 4000 psi
          cubes    | 30     | C30/37; 30 MPa
          steel    | 500    | B500; B500B; B 500 B; 500 MPa; Grade 500
          steel    | 413.69 | Grade 60; 60 ksi
          steel    | 827.37 | Grade 120
          """)
  void readsEachForm(String kind, double expected, String forms) {
    for (String form : forms.split("; ", -1)) {
      assertThat(read(kind, form)).as(form).isCloseTo(expected, withinPercentage(0.01));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          links    | AMBIGUOUS  | φ8@30; φ8@49; 5φ8@300; 6φ8@300; #4@200
          links    | MALFORMED  | φ8; 200; φ8@
          links    | BAD_VALUE  | 0φ8@200; φ80@200; φ8@5 mm; #12@12; φ8@-200 mm
          links    | WRONG_UNIT | φ8@200 kN
          bars     | AMBIGUOUS  | φ16@15; 4φ16@150
          bars     | BAD_VALUE  | 0φ25; 4φ250; 4#25; -5 mm2
          bars     | WRONG_UNIT | 1963; 25 mm
          cubes    | AMBIGUOUS  | C30
          concrete | BAD_VALUE  | C37/30; 30 psi; 4000 MPa
          concrete | WRONG_UNIT | 30
          steel    | BAD_VALUE  | Grade 10; 60 MPa
          """)
  void refusesWhatIsWrongOrMeansTwoThings(String kind, Fault.Key key, String forms) {
    for (String form : forms.split("; ", -1)) {
      assertFault(key, () -> read(kind, form));
    }
  }
}
