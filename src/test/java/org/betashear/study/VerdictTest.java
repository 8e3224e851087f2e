package org.betashear.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.util.Objects;
import java.util.Optional;
import org.betashear.reliability.Estimate;
import org.betashear.report.run.RunOutput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.json.JsonMapper;

/** The verdict is part of the result. Each β is a closed form. */
class VerdictTest {
  private static final String STUDY =
      """
      variables:
        x: {distribution: normal, mean: 0, sd: 1}
        y: {distribution: normal, mean: 0, sd: 1}
        c: 3
      limit_state: c - x
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "target_beta=2.9 | meets",
        "target_beta=2.999; method=form | meets",
        "target_beta=3.1 | below",
        "target_beta=3; method=monte-carlo; samples=1e4 | too-close",
        "target_beta=5; c=6; method=monte-carlo; samples=1e4 | too-few-samples",
        "target_beta=3; c=6; method=monte-carlo; samples=1e4 | meets",
        "target_beta=3.5; design={solve: c} | by-design",
        "target_beta=2.9; method=form; limit_state=c^2 - x^2 | in-doubt",
        "target_beta=2.7; method=sorm; limit_state=c^2 - x^2 | meets",
        // By quadrature β is 2.77, though FORM finds one design point, at 3.
        "target_beta=2.95; method=form; limit_state=c - x - 0.14*y^2 | in-doubt",
        "seed=1 | "
      })
  void isInTheJsonTheCsvAndTheApi(String settings, String verdict) {
    org.betashear.Study study = org.betashear.Study.parse(STUDY);
    for (String setting : settings.split("; ")) {
      study = study.set(setting.split("=")[0], setting.split("=")[1]);
    }
    org.betashear.Results results = study.run();
    assertThat(results.cases().get(0).verdict()).isEqualTo(Optional.ofNullable(verdict));
    assertThat(JsonMapper.shared().readTree(results.json()).at("/results/0/verdict").stringValue())
        .isEqualTo(verdict);
    StringWriter csv = new StringWriter();
    RunOutput.csv(Studies.run(STUDY, settings.split("; ")), csv);
    assertThat(csv.toString())
        .contains(",verdict,", "," + Objects.toString(verdict, "") + ",false,");
  }

  @Test
  void afterADesignEquationItNamesTheSolvedValue() {
    String study = STUDY + "design: {solve: c, equation: c - k}\ntarget_beta: 3\nmethod: form\n";
    assertThat(RunOutput.summary(Studies.run(study, "k=4")))
        .contains("meets the target of 3 at c = 4");
    assertThat(RunOutput.summary(Studies.run(study + "sweep: {k: [4, 5]}")))
        .contains("At c = 4.000 to 5.000, which solves");
  }

  /** By quadrature the two pf are 1.09 and 2.07 times FORM's. */
  @Test
  void formAgreesOnlyWithinAFactorOfTwo() {
    assertThat(Studies.estimate(STUDY, "limit_state=5 - x - 0.015*y^2").steps())
        .anyMatch(step -> step.contains("FORM agrees"));
    Estimate curved = Studies.estimate(STUDY, "limit_state=5 - x - 0.08*y^2");
    assertThat(curved.steps()).noneMatch(step -> step.contains("FORM agrees"));
    assertThat(curved.designPoints()).isNotEmpty();
  }
}
