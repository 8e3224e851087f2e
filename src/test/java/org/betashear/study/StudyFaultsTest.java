package org.betashear.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.betashear.study.Studies.BEAM;

import java.util.List;
import org.betashear.input.BadInputException;
import org.betashear.input.Fault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyFaultsTest {
  private static final String PLAIN = "variables:\n  x: {distribution: normal, mean: 0, sd: 1}\n";

  private static List<String> faults(String study, String... settings) {
    var thrown =
        catchThrowableOfType(BadInputException.class, () -> Studies.check(study, settings));
    assertThat(thrown).as("a refusal").isNotNull();
    return thrown.faults().stream().map(Fault::toString).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      target_beta:             | target_betta:          | s.yaml:13: target_betta | Did you mean target_beta?
      model:                   | modle:                 | s.yaml:2: modle         | Did you mean model?
      ec2-2004                 | ec2-2040               | s.yaml:2: model         | ec2-2004
      mean: 500 mm, sd: 10 mm  | mean: 0.5, sd: 0.01    | s.yaml:5: variables.d   | length
      mean: 500 mm             | mean: -500 mm          | s.yaml:5: variables.d   | above 0
      sd: 6 mm                 | sd: -6 mm              | s.yaml:4: variables.bw  | sd
      38 MPa                   | 38 MPx                 | variables.fc.mean       | Did you mean MPa?
      '  fc:  '                | '  fck: '              | s.yaml:2: model         | fck
      mean: 30 kN              | mean: 0.6*G            | variables.Q.mean        | mean(G)
      {distribution: gumbel, mean: 30 kN, cov: 0.35} | gumbel(30 kN, 9 kN) | s.yaml:10: variables.Q | {distribution: normal
      G + Q                    | G + fc                 | s.yaml:12: load         | a force and a stress
      G + Q                    | fc                     | s.yaml:12: load         | resistance and load
      G + Q                    | G + Qk                 | s.yaml:12: load         | Did you mean Q?
      theta * V                | theta * (V             | s.yaml:11: resistance   | never closed
      '  G:  '                 | '  V: 1 kN\\n  G:  '   | variables.V             | another name
      """)
  void oneSlipGivesOneFault(String right, String wrong, String place, String cure) {
    assertThat(faults(BEAM.replace(right, wrong.replace("\\n", "\n"))))
        .singleElement()
        .asString()
        .contains(place, cure);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      limit_state: x > 3                                        | which side is failure
      limit_state: sqrt(-1)                                     | undefined whatever
      limit_state: V - x                                        | model: ec2-2004
      load: x                                                   | needs a resistance
      limit_state: x\\nresistance: x\\nload: 1                  | one way
      limit_states: {a: x, b: x}                                | system: series
      title: Nothing                                            | nothing to compute
      limit_state: x\\nsamples: 1e30                            | 1e15
      limit_state: x\\nsamples: 2.5                             | whole number
      limit_state: x\\nseed: 1e99                               | whole number
      limit_state: x\\ntarget_cov: 2                            | between 0 and 1
      limit_state: x\\nmethod: montecarlo                       | Did you mean monte-carlo?
      limit_state: x\\ngiven: x > -1\\nmethod: form             | given
      limit_state: x\\ngiven: x                                 | must be a condition
      limit_state: x\\ncorrelation: [[x, y, 0.5]]               | y is not defined
      limit_state: x\\ncalibrate: [g]                           | kind: calibration
      limit_state: x\\nsweep: {x: [1, 2]}                       | only constants
      limit_state: x - k\\nsweep: {k: [1 m, 2]}                 | every value its unit
      limit_state: x - k - j\\nsweep: [{k: 1, j: 1}, {k: 2}]    | j is missing from a case
      limit_state: x\\ndesign: {solve: z, equation: x}          | starting value
      kind: size-effect\\nstrength: x\\nsweep: {k: [1, 2]}      | one length
      """)
  void keysThatDoNotFitTogether(String keys, String cure) {
    assertThat(faults(PLAIN + keys.replace("\\n", "\n"))).singleElement().asString().contains(cure);
  }

  @Test
  void everyFaultIsToldAtOnceInLineOrder() {
    String study =
        BEAM.replace("6 mm", "6 mx").replace("cov: 0.35", "cov: -1").replace("G + Q", "G + Qk")
            + "seeed: 2\nunits: metric\n";
    assertThat(faults(study))
        .map(fault -> fault.split(":")[1])
        .containsExactly("4", "10", "12", "14", "15");
  }

  @Test
  void aCircleIsToldOnce() {
    assertThat(faults(PLAIN + "  lever: span + 1\n  span: lever - 1\nlimit_state: span - x"))
        .singleElement()
        .asString()
        .contains("lever, span");
    assertThat(
            faults("variables: {x: {distribution: normal, mean: mean(x), sd: 1}}\nlimit_state: x"))
        .singleElement()
        .asString()
        .contains("by itself");
  }

  @Test
  void aFaultInALaterCaseIsFoundBeforeSampling() {
    assertThat(faults(BEAM + "sweep: {depth: [500 mm, -1 mm]}", "d=depth"))
        .singleElement()
        .asString()
        .contains("at depth = -1 mm");
  }

  @Test
  void aFaultOfAnOptionNamesTheOption() {
    assertThat(faults(BEAM, "G=120 kn"))
        .singleElement()
        .asString()
        .startsWith("--set G: ")
        .contains("kN");
    assertThat(faults(BEAM, "fk.mean=1")).singleElement().asString().contains("Did you mean fc?");
  }

  @Test
  void aSweepThatWouldFillTheHeapIsRefusedBeforeItRuns() {
    CheckedStudy sweep =
        Studies.check(PLAIN + "limit_state: a - x\nsweep: {a: [" + "1, ".repeat(1000) + "]}");
    HeapCheck.requireRoom(sweep, 256 << 20);
    assertThat(
            catchThrowableOfType(
                BadInputException.class, () -> HeapCheck.requireRoom(sweep, 4 << 20)))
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
        .asString()
        .contains("sweep", "200,000");
    StringBuilder chain = new StringBuilder(PLAIN + "  x0: x\n");
    for (int i = 1; i < 400; i++) {
      chain.append("  x" + i + ": x" + (i - 1) + " + 1\n");
    }
    assertThat(faults(chain + "limit_state: x399").get(0)).contains("chain of 150");
  }
}
