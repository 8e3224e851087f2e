package org.betashear.study.kind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import org.betashear.input.BadInputException;
import org.betashear.input.Fault;
import org.betashear.input.Faults;
import org.betashear.input.FileSource;
import org.betashear.study.definition.KindDemands;
import org.betashear.study.definition.StudySource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefinedStudyTest {
  private static final String PLAIN =
      "variables: {x: {distribution: normal, mean: 0, sd: 1}}\nlimit_state: 3 - x\n";

  private static DefinedStudy read(String keys) {
    Faults faults = new Faults();
    DefinedStudy study =
        DefinedStudy.read(
            StudySource.of("s.yaml", PLAIN + keys.replace("; ", "\n"), FileSource.workingFolder()),
            faults);
    faults.throwIfAny();
    return study;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "strength: x | strength | CONFLICT",
        "penalty: squared | penalty | CONFLICT",
        "kind: sized; strength: x | kind | UNKNOWN",
        "kind: size-effect | sweep | MALFORMED",
        "kind: size-effect; sweep: {d: [1, 2]} | sweep | MALFORMED",
        "kind: size-effect; sweep: {d: [0 mm, 2 mm]} | sweep.d[1] | BAD_VALUE",
        "kind: calibration; target_beta: 3 | kind | MISSING",
        "kind: calibration; target_beta: 3; calibrate: [k] | calibrate[1] | UNKNOWN",
        "kind: calibration; target_beta: 3; calibrate: [k]; factors: {k: 1}; sweep: {k: [1]} | calibrate[1] | CONFLICT",
        "sweep: {x: [1, 2]} | sweep.x[1] | CONFLICT",
        "sweep: {a: [1 mm, 2 kN]} | sweep.a[2] | WRONG_UNIT",
        "design: {solve: x} | design | MISSING",
        "samples: 0.5 | samples | BAD_VALUE",
        "correlation: [[x, x, 1]] | correlation[1] | CONFLICT",
        "given: x > | given | MALFORMED"
      })
  void eachFaultHasItsPlaceAndItsKey(String keys, String place, Fault.Key key) {
    assertThat(catchThrowableOfType(BadInputException.class, () -> read(keys)).faults())
        .singleElement()
        .extracting(fault -> fault.place().key(), Fault::key)
        .containsExactly(place, key);
  }

  @Test
  void aKindStatesWhatItAsksOfTheRest() {
    assertThat(read("").definition().demands()).isEqualTo(KindDemands.NONE);
    assertThat(
            read("kind: size-effect; sweep: {d: [1 mm, 2 mm]}")
                .definition()
                .demands()
                .outputs()
                .get("strength")
                .text())
        .isEqualTo("V/(bw*d)");
    DefinedStudy calibration =
        read("kind: Calibration; target_beta: 3; calibrate: k; factors: {k: 1}");
    assertThat(calibration.id()).isEqualTo(StudyKind.Id.CALIBRATION);
    assertThat(calibration.definition().demands().searched()).containsOnlyKeys("k");
  }
}
