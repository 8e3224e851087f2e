package org.betashear.beam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.betashear.beam.Drawn.FLOOR;
import static org.betashear.beam.Drawn.assertRefused;

import java.util.List;
import java.util.stream.IntStream;
import org.betashear.input.Fault;
import org.betashear.input.Warning;
import org.betashear.study.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BeamFaultsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          CONFLICT    | beam.ends           | ends: [pinned, free]
          CONFLICT    | beam.ends           | spans: [3 m, 3 m]; ends: [free, free]
          WRONG_UNIT  | beam.spans          | spans: 7
          BAD_VALUE   | beam.spans          | spans: 7 mm
          OVER_LIMIT  | beam.spans          | spans: 7000 m
          BAD_VALUE   | beam.support_width  | support_width: 7 m
          MISSING     | beam.top            | spans: [7 m, 7 m]
          MISSING     | beam.bottom[1]      | bottom: [none to 1 m, 4φ25]
          CONFLICT    | beam.bottom         | bottom: 9φ25
          MISSING     | beam.bottom         | bottom: 2000 mm2
          CONFLICT    | beam.bottom         | section: {bw: 300 mm, h: 600 mm, d: 580 mm}; bottom: 20φ32
          BAD_VALUE   | beam.section.d      | section: {bw: 300 mm, h: 600 mm, d: 600 mm}
          CONFLICT    | beam.section.d      | section: {bw: 300 mm, h: 600 mm, d: 540 mm, cover: 30 mm}
          MISSING     | beam.section        | section: {bw: 300 mm, h: 600 mm, d: 540 mm, b: 1 m}
          AMBIGUOUS   | beam.links          | links: φ8@20
          MISSING     | beam.links          | links: #4@12 in
          CONFLICT    | beam.stirrups       | stirrups: φ8@200
          CONFLICT    | beam.links[2]       | links: [φ8@200 to 5 m, φ8@300 to 2 m, φ8@200]
          MISSING     | beam.links[1]       | links: [φ8@200, φ8@300]
          MISSING     | beam.links[1]       | links: [φ8@200 to 5 m]
          BAD_VALUE   | beam.links[1]       | links: [φ8@200 to 8 m, φ8@300]
          NOT_COVERED | beam.links          | model: csct
          AMBIGUOUS   | beam.concrete       | model: bs8110; concrete: C30
          MISSING     | loads.floor.load    | tributary: ~; loads.offices: ~
          BAD_VALUE   | loads.p.at          | loads.p: {type: dead, load: 9 kN, at: 7002 mm}
          BAD_VALUE   | loads.p.to          | loads.p: {type: dead, load: 9 kN/m, to: 8 m}
          CONFLICT    | loads.p             | loads.p: {type: dead, load: 9 kN/m, from: 4 m, to: 2 m}
          AMBIGUOUS   | loads.p             | loads.p: {type: dead, load: 9 kN}
          UNKNOWN     | loads.p.type        | loads.p: {type: wind, load: 9 kN/m}
          MISSING     | loads.p             | loads.p: {type: storage, load: 9 kN/m}
          CONFLICT    | loads.p.end_moments | ends: [fixed, pinned]; top: 4φ25; loads.p: {type: dead, load: 9 kN/m, end_moments: [-9 kNm, 0]}
          MISSING     | beam                | self_weight: false; loads.floor: ~; loads.offices: ~
          NOT_COVERED | beam                | self_weight: false; loads.offices: ~; loads.floor: {type: dead, load: 0, end_moments: [9 kNm, 9 kNm]}
          CONFLICT    | limit_state         | limit_state: V - 90 kN
          CONFLICT    | variables.d         | variables.d: {distribution: normal, mean: 500 mm, sd: 9 mm}
          UNKNOWN     | basis               | basis: eurocod
          UNKNOWN     | combinations        | combinations: 6.11
          UNKNOWN     | consequence         | consequence: CC4
          """)
  void refusesWithTheKeyAndThePlace(Fault.Key key, String place, String changes) {
    assertRefused(FLOOR.with(changes), key, place);
  }

  /** The change holds a list, whose items are numbered from 1. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          20  | beam.spans | top: 4φ25; spans: [%s]                        | 5 m,
          49  | beam.links | links: [%s φ8@200]                            | φ8@200 to #00 mm,
          98  | loads      | %s                                            | loads.p#: {type: dead, load: 0.1 kN/m};
          10  | loads      | %s                                            | loads.p#: {type: dead, load: 0.1 kN/m, independent: true};
          100 | loads.p.at | loads.p: {type: dead, load: 1 kN, at: [%s]}   | #0 mm,
          """)
  void takesUpToEachLimitAndNoMore(int most, String place, String change, String item) {
    List<String> items =
        IntStream.rangeClosed(1, most + 1).mapToObj(i -> item.replace("#", "" + i)).toList();
    Drawn full = FLOOR.with(change, String.join(" ", items.subList(0, most)));
    assertThat(Studies.check(full.text()).situations().size()).isOne();
    assertRefused(FLOOR.with(change, String.join(" ", items)), Fault.Key.OVER_LIMIT, place);
  }

  private static List<Warning.Key> warnings(String changes) {
    return Studies.check(FLOOR.with(changes).text()).warnings().stream().map(Warning::key).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          STIRRUP_SPACING    | links: φ12@600
          DETAILING          | links: [φ12@900 to 0.5 m, φ8@200]
          MODEL_CAVEAT       | links: φ6@400
          DETAILING          | links: none
          DETAILING          | links: [φ8@200 to 3 m, none to 4 m, φ8@200]
          DETAILING          | links: [none to 0.5 m, φ8@200]
          DETAILING          | bottom: 6φ25
          OUTSIDE_RANGE      | loads.p: {type: dead, load: 50 kN, at: 0.8 m}
          OUTSIDE_RANGE      | spans: 2 m
          OTHER_CODE         | model: aci318-19; basis: eurocode
          NO_PARTIAL_FACTORS | model: zsutty
          DEFAULT_IN_DOUBT   | reference_period: 1
          DEFAULT_IN_DOUBT   | variables.fc: 40 MPa
          """)
  void warns(Warning.Key key, String changes) {
    assertThat(warnings(changes)).contains(key);
  }

  @Test
  void aSoundBeamAndASlabWithoutLinksDrawNoWarning() {
    assertThat(warnings("")).isEmpty();
    assertThat(
            warnings("section: {bw: 1 m, h: 200 mm, cover: 25 mm}; bottom: φ12@150; links: none"))
        .isEmpty();
  }
}
