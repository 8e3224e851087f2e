package org.betashear.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.betashear.study.Studies.BEAM;
import static org.betashear.study.Studies.assertFault;

import java.util.List;
import org.betashear.input.BadInputException;
import org.betashear.input.Fault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyFaultsTest {
  private static final String PLAIN = "variables:\n  x: {distribution: normal, mean: 0, sd: 1}\n";

  private static List<Fault> faults(String study, String... settings) {
    var thrown =
        catchThrowableOfType(BadInputException.class, () -> Studies.check(study, settings));
    assertThat(thrown).as("a refusal").isNotNull();
    return thrown.faults();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      UNKNOWN     | target_beta:             | target_betta:          | s.yaml:13: target_betta | Did you mean target_beta?
      UNKNOWN     | model:                   | modle:                 | s.yaml:2: modle         | Did you mean model?
      UNKNOWN     | ec2-2004                 | ec2-2040               | s.yaml:2: model         | ec2-2004
      WRONG_UNIT  | mean: 500 mm, sd: 10 mm  | mean: 0.5, sd: 0.01    | s.yaml:5: variables.d   | length
      BAD_VALUE   | mean: 500 mm             | mean: -500 mm          | s.yaml:5: variables.d   | above 0
      BAD_VALUE   | sd: 6 mm                 | sd: -6 mm              | s.yaml:4: variables.bw  | sd
      UNKNOWN     | 38 MPa                   | 38 MPx                 | variables.fc.mean       | Did you mean MPa?
      MISSING     | '  fc:  '                | '  fck: '              | s.yaml:2: model         | fck
      NOT_COVERED | mean: 30 kN              | mean: 0.6*G            | variables.Q.mean        | mean(G)
      MALFORMED   | {distribution: gumbel, mean: 30 kN, cov: 0.35} | gumbel(30 kN, 9 kN) | s.yaml:10: variables.Q | {distribution: normal
      WRONG_UNIT  | G + Q                    | G + fc                 | s.yaml:12: load         | a force and a stress
      WRONG_UNIT  | G + Q                    | fc                     | s.yaml:12: load         | resistance and load
      UNKNOWN     | G + Q                    | G + Qk                 | s.yaml:12: load         | Did you mean Q?
      MALFORMED   | theta * V                | theta * (V             | s.yaml:11: resistance   | never closed
      CONFLICT    | '  G:  '                 | '  V: 1 kN\\n  G:  '   | variables.V             | another name
      """)
  void oneSlipGivesOneFault(Fault.Key key, String right, String wrong, String place, String cure) {
    assertThat(faults(BEAM.replace(right, wrong.replace("\\n", "\n"))))
        .singleElement()
        .returns(key, Fault::key)
        .asString()
        .contains(place, cure);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      AMBIGUOUS   | limit_state: x > 3                                        | which side is failure
      BAD_VALUE   | limit_state: sqrt(-1)                                     | undefined whatever
      MISSING     | limit_state: V - x                                        | model: ec2-2004
      MISSING     | load: x                                                   | needs a resistance
      CONFLICT    | limit_state: x\\nresistance: x\\nload: 1                  | one way
      MISSING     | limit_states: {a: x, b: x}                                | system: series
      MISSING     | title: Nothing                                            | nothing to compute
      BAD_VALUE   | limit_state: x\\nsamples: 1e30                            | 1e15
      BAD_VALUE   | limit_state: x\\nsamples: 2.5                             | whole number
      BAD_VALUE   | limit_state: x\\nseed: 1e99                               | whole number
      BAD_VALUE   | limit_state: x\\ntarget_cov: 2                            | between 0 and 1
      UNKNOWN     | limit_state: x\\nmethod: montecarlo                       | Did you mean monte-carlo?
      NOT_COVERED | limit_state: x\\ngiven: x > -1\\nmethod: form             | given
      MALFORMED   | limit_state: x\\ngiven: x                                 | must be a condition
      UNKNOWN     | limit_state: x\\ncorrelation: [[x, y, 0.5]]               | y is not defined
      CONFLICT    | limit_state: x\\ncalibrate: [g]                           | kind: calibration
      CONFLICT    | limit_state: x\\nsweep: {x: [1, 2]}                       | only constants
      WRONG_UNIT  | limit_state: x - k\\nsweep: {k: [1 m, 2]}                 | every value its unit
      MISSING     | limit_state: x - k - j\\nsweep: [{k: 1, j: 1}, {k: 2}]    | j is missing from a case
      UNKNOWN     | limit_state: x\\ndesign: {solve: z, equation: x}          | starting value
      MALFORMED   | kind: size-effect\\nstrength: x\\nsweep: {k: [1, 2]}      | one length
      """)
  void keysThatDoNotFitTogether(Fault.Key key, String keys, String cure) {
    assertThat(faults(PLAIN + keys.replace("\\n", "\n")))
        .singleElement()
        .returns(key, Fault::key)
        .asString()
        .contains(cure);
  }

  @Test
  void everyFaultIsToldAtOnceInLineOrder() {
    String study =
        BEAM.replace("6 mm", "6 mx").replace("cov: 0.35", "cov: -1").replace("G + Q", "G + Qk")
            + "seeed: 2\nunits: metric\n";
    assertThat(faults(study))
        .map(fault -> fault.toString().split(":")[1])
        .containsExactly("4", "10", "12", "14", "15");
  }

  @Test
  void aCircleIsToldOnce() {
    assertThat(faults(PLAIN + "  lever: span + 1\n  span: lever - 1\nlimit_state: span - x"))
        .singleElement()
        .returns(Fault.Key.CIRCULAR, Fault::key)
        .asString()
        .contains("lever, span");
    assertThat(
            faults("variables: {x: {distribution: normal, mean: mean(x), sd: 1}}\nlimit_state: x"))
        .singleElement()
        .returns(Fault.Key.CIRCULAR, Fault::key)
        .asString()
        .contains("variables.x");
  }

  @Test
  void aFaultInALaterCaseIsFoundBeforeSampling() {
    assertThat(faults(BEAM + "sweep: {depth: [500 mm, -1 mm]}", "d=depth"))
        .singleElement()
        .returns(Fault.Key.BAD_VALUE, Fault::key)
        .asString()
        .contains("at depth = -1 mm");
  }

  @Test
  void aFaultOfAnOptionNamesTheOption() {
    assertThat(faults(BEAM, "G=120 kn"))
        .singleElement()
        .returns(Fault.Key.UNKNOWN, Fault::key)
        .asString()
        .startsWith("--set G: ")
        .contains("kN");
    assertThat(faults(BEAM, "fk.mean=1"))
        .singleElement()
        .returns(Fault.Key.UNKNOWN, Fault::key)
        .asString()
        .contains("Did you mean fc?");
  }

  @Test
  void aSweepThatWouldFillTheHeapIsRefusedBeforeItRuns() {
    CheckedStudy sweep =
        Studies.check(PLAIN + "limit_state: a - x\nsweep: {a: [" + "1, ".repeat(1000) + "]}");
    HeapCheck.requireRoom(sweep, 256 << 20);
    assertFault(Fault.Key.OVER_LIMIT, () -> HeapCheck.requireRoom(sweep, 4 << 20))
        .hasMessageContainingAll("s.yaml: sweep", "1,000 cases", "-Xmx");
  }

  @Test
  void limitsAreStated() {
    String hundred = "[" + "1, ".repeat(100) + "]";
    assertThat(
            faults(
                PLAIN
                    + "limit_state: x\nsweep: {a: %s, b: %s, c: %s}"
                        .formatted(hundred, hundred, hundred)))
        .singleElement()
        .returns(Fault.Key.OVER_LIMIT, Fault::key)
        .asString()
        .contains("sweep", "200,000");
    StringBuilder chain = new StringBuilder(PLAIN + "  x0: x\n");
    for (int i = 1; i < 400; i++) {
      chain.append("  x" + i + ": x" + (i - 1) + " + 1\n");
    }
    assertThat(faults(chain + "limit_state: x399").get(0))
        .returns(Fault.Key.OVER_LIMIT, Fault::key)
        .asString()
        .contains("chain of 150");
  }
}
